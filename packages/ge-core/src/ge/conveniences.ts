import { add, mul, mulAdd, operate, sub, sum } from '../graph/arithmetic.ts'
import { activeBuilder, graphError } from '../graph/builder.ts'
import { describeTree } from '../graph/describe.ts'
import { channelsOf, checkChannels, countChannels, expand } from '../graph/expand.ts'
import { nyquist, ugen } from '../graph/instantiate.ts'
import { isUnipolar } from '../graph/operators.ts'
import { AUDIO, CONTROL, DEMAND, SCALAR } from '../graph/rate.ts'
import { type Input, isGroup, rateOf, type Tree } from '../graph/vertex.ts'
import { linExp, linLin } from './mappings.ts'

const bottomOf = (x: Input): number => (isUnipolar(x) ? 0 : -1)

export const range = (...args: Tree[]): Tree => expand(args, ([x, low, high]) => linLin(x, bottomOf(x), 1, low, high))

export const expRange = (...args: Tree[]): Tree =>
  expand(args, ([x, low, high]) => linExp(x, bottomOf(x), 1, low, high))

export const minNyquist = (x: Tree): Tree => operate('min', x, nyquist())

export function ifElse(...args: Tree[]): Tree {
  return expand(args, ([x, whenOne, whenZero]) => {
    if (rateOf(whenZero) !== DEMAND || activeBuilder()?.strict === false) {
      return mulAdd(x, sub(whenOne, whenZero), whenZero)
    }
    throw graphError('rate-mismatch', `if cannot blend ${describeTree(whenZero)}. Choose among streams with Dswitch1.`)
  })
}

export function dup(x: Tree, count: number): Tree {
  if (count < 1) throw graphError('bad-argument', `dup n must be at least 1, but got ${count}.`)
  checkChannels(count * countChannels(x, 2))
  return new Array<Tree>(count).fill(x)
}

/** `items`, each moved `places` later, with the last coming round to the start. */
export function rotated<T>(items: readonly T[], places: number): T[] {
  const cut = -places % items.length
  return items.slice(cut).concat(items.slice(0, cut))
}

export const sumChannels = (x: Tree): Tree => sum(channelsOf(x))

/** A LocalBuf that holds these values. */
export function localTable(values: Tree): Tree {
  const frames = channelsOf(values)
  const width = channelsOf(frames[0]).length
  const samples = frames.flatMap(channelsOf)
  if (frames.some((frame) => channelsOf(frame).length !== width) || samples.some(isGroup)) {
    throw graphError('bad-argument', 'a table takes a list of values, or a list of frames that are equally long.')
  }
  const buffer = ugen('LocalBuf', SCALAR, frames.length, width)
  ugen('SetBuf', SCALAR, buffer, samples)
  return buffer
}

export function degreeToKey(degree: Tree, scale: Tree, steps: Tree): Tree {
  let buffer: Tree | undefined
  return expand([degree, steps], ([x, octave]) => {
    if (typeof x === 'number' && isGroup(scale)) {
      const octaves = Math.floor(Math.floor(x) / scale.length)
      return add(scale[Math.floor(x) - octaves * scale.length], mul(octave, octaves))
    }
    buffer ??= isGroup(scale) ? localTable(scale) : scale
    return ugen('DegreeToKey', rateOf(x) === AUDIO ? AUDIO : CONTROL, buffer, x, octave)
  })
}
