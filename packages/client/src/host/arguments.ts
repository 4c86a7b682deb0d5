import { describeValue, TypeColliderError } from '@typecollider/common'
import { SynthDef } from '@typecollider/ge-core'

export function checkDef(owner: string, def: unknown): void {
  if (def instanceof SynthDef) return
  if (Array.isArray((def as { defs?: unknown } | undefined)?.defs)) {
    const message = `${owner} takes a SynthDef, but got a branching def. Play it with new Patch(def) from typecollider/studio.`
    throw new TypeColliderError('bad-argument', message)
  }
  const remedy = Array.isArray(def) ? 'Pass one def of the array.' : 'Make one with synthDef or SynthDef.fromBytes.'
  throw new TypeColliderError('bad-argument', `${owner} takes a SynthDef, but got ${describeValue(def)}. ${remedy}`)
}

export function checkWhole(what: string, value: unknown, least: number, most = 2 ** 31 - 1): void {
  if (Number.isInteger(value) && (value as number) >= least && (value as number) <= most) return
  throw new TypeColliderError(
    'out-of-range',
    `${what} must be a whole number from ${least} to ${most}, but got ${describeValue(value)}.`,
  )
}

/** A copy of the values in single precision. One that is not finite there would silence all that it reaches. */
export function finiteFloats(what: string, values: unknown): Float32Array {
  if (!Array.isArray(values) && !(ArrayBuffer.isView(values) && 'length' in values)) {
    throw new TypeColliderError(
      'bad-argument',
      `${what} must be an array of numbers, but got ${describeValue(values)}.`,
    )
  }
  const given = values as ArrayLike<number>
  const floats = new Float32Array(given.length)
  for (let i = 0; i < floats.length; i++) {
    floats[i] = typeof given[i] === 'number' ? given[i] : Number.NaN
    if (Number.isFinite(floats[i])) continue
    const where = floats.length > 1 ? ` at index ${i}` : ''
    throw new TypeColliderError('bad-argument', `${what} must be finite, but got ${describeValue(given[i])}${where}.`)
  }
  return floats
}

export function checkPath(owner: string, path: unknown): void {
  if (typeof path === 'string' && path !== '' && !path.includes('\0')) return
  throw new TypeColliderError('bad-argument', `${owner} takes the path of a file, but got ${describeValue(path)}.`)
}

export function checkFunction(owner: string, listener: unknown): void {
  if (typeof listener === 'function') return
  throw new TypeColliderError('bad-argument', `${owner} takes a function, but got ${describeValue(listener)}.`)
}

export function checkSynchronous(verb: string, fn: unknown): void {
  if (typeof fn !== 'function') {
    throw new TypeColliderError('bad-argument', `${verb} takes a function, but got ${describeValue(fn)}.`)
  }
  if (Object.prototype.toString.call(fn) !== '[object AsyncFunction]') return
  throw new TypeColliderError(
    'async-at',
    `${verb} takes a synchronous function, because commands after an await would lose their time. Await before calling ${verb}.`,
  )
}
