import { describeValue } from './describe.ts'
import { TypeColliderError } from './error.ts'

export function checkWhole(what: string, value: unknown, least: number, most = 2 ** 31 - 1): void {
  if (Number.isInteger(value) && (value as number) >= least && (value as number) <= most) return
  throw new TypeColliderError(
    'out-of-range',
    `${what} must be a whole number from ${least} to ${most}, but got ${describeValue(value)}.`,
  )
}

export function checkPath(owner: string, path: unknown): void {
  if (typeof path === 'string' && path !== '' && !path.includes('\0')) return
  const got = describeValue(path)
  const remedy = got === 'a URL' ? " Give fileURLToPath(url) from 'node:url', or in a page url.href." : ''
  throw new TypeColliderError('bad-argument', `${owner} takes the path of a file, but got ${got}.${remedy}`)
}

export function checkFunction(owner: string, listener: unknown): void {
  if (typeof listener === 'function') return
  throw new TypeColliderError('bad-argument', `${owner} takes a function, but got ${describeValue(listener)}.`)
}
