import { describeValue, TypeColliderError } from '@typecollider/common'
import { isSynthDef } from '@typecollider/ge-core'

export function checkDef(owner: string, def: unknown): void {
  if (isSynthDef(def)) return
  const remedy = Array.isArray(def) ? 'Pass one def of the array.' : 'Make one with synthDef or SynthDef.fromBytes.'
  throw new TypeColliderError('bad-argument', `${owner} takes a SynthDef, but got ${describeValue(def)}. ${remedy}`)
}

/** Whatever is no number becomes NaN. */
function singlePrecision(values: ArrayLike<unknown>): Float32Array {
  if (values instanceof Float32Array || values instanceof Float64Array) return new Float32Array(values)
  const floats = new Float32Array(values.length)
  for (let i = 0; i < floats.length; i++) floats[i] = typeof values[i] === 'number' ? (values[i] as number) : Number.NaN
  return floats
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
  const floats = singlePrecision(given)
  for (let i = 0; i < floats.length; i++) {
    if (Number.isFinite(floats[i])) continue
    const where = floats.length > 1 ? ` at index ${i}` : ''
    throw new TypeColliderError('bad-argument', `${what} must be finite, but got ${describeValue(given[i])}${where}.`)
  }
  return floats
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
