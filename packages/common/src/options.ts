import { describeValue } from './describe.ts'
import { TypeColliderError } from './error.ts'
import { didYouMean } from './nearest.ts'

/** Whether `value` is an object literal, and not an array or an instance of some class. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null
}

/** Refuses options that are no object or have a key that `owner` does not know. */
export function checkOptions(owner: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeColliderError('bad-option', `${owner} takes an object of options, but got ${describeValue(options)}.`)
  }
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue
    const remedy = didYouMean(key, known) || ` Its options are ${known.join(', ')}.`
    throw new TypeColliderError('unknown-option', `${owner} has no option ${JSON.stringify(key)}.${remedy}`)
  }
}
