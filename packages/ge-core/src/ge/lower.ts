import { describeValue } from '@typecollider/common'
import { graphError } from '../graph/builder.ts'
import { describeTree } from '../graph/describe.ts'
import { checkChannels, checkDepth, countChannels } from '../graph/expand.ts'
import type { Tree } from '../graph/vertex.ts'

/** The part of a GE that the rest of the compiler needs, apart from the operators that are built on that rest. */
export abstract class Element {
  /** @internal */
  declare readonly tree: Tree
}

/** The part of an `Env` that a UGen needs. */
export abstract class Envelope {
  /** @internal The inputs that stand for this envelope in EnvGen or IEnvGen. */
  abstract inputsFor(type: 'env' | 'ienv'): readonly Tree[]
}

/** The key of the method by which a buffer or a bus gives its number to a graph. */
export const AS_INPUT: unique symbol = Symbol.for('typecollider.asInput')

/** Something that stands for a number in a graph, as a buffer and a bus do. */
export interface InputSource {
  readonly [AS_INPUT]: () => number
}

/** Any value as an error message shows it. */
export const describeArg = (value: unknown): string =>
  value instanceof Element ? describeTree(value.tree) : describeValue(value)

/** Checks what a user gave as the signal `arg` of `call`, and takes it to the compiler's own form. */
export function lower(value: unknown, call: string, arg: string): Tree {
  if (value instanceof Element) return value.tree
  if (typeof value === 'number' && !Number.isNaN(value)) return value
  return lowerOther(value, call, arg, 1, { channels: 0 })
}

function lowerOther(value: unknown, call: string, arg: string, depth: number, seen: { channels: number }): Tree {
  if (isList(value) && value.length > 0) {
    checkDepth(depth)
    checkChannels(value.length)
    const group: Tree[] = []
    for (let i = 0; i < value.length; i++) group.push(lowerOther(value[i], call, arg, depth + 1, seen))
    return group
  }
  seen.channels += value instanceof Element ? countChannels(value.tree, depth) : 1
  checkChannels(seen.channels)
  if (value instanceof Element) return value.tree
  if (typeof value === 'number' && !Number.isNaN(value)) return value
  if (typeof value === 'boolean') return Number(value)
  if (typeof value === 'object' && value !== null && AS_INPUT in value) return (value as InputSource)[AS_INPUT]()
  const where = depth > 1 ? ' inside an array' : ''
  throw graphError(
    'bad-argument',
    `${call} ${arg} must be a signal, a number or an array of them, but got ${describeValue(value)}${where}.${remedy(value)}`,
  )
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || value instanceof Float32Array || value instanceof Float64Array
}

function remedy(value: unknown): string {
  if (value instanceof Envelope) return ' Play the envelope with env.kr() or env.ar().'
  if (value instanceof Promise) return ' Await it before the graph function starts.'
  if (typeof value === 'function') return ' Call it, as in SinOsc.ar() or x.midiCps().'
  if (typeof value === 'number')
    return ' Look for arithmetic on undefined, for 0 / 0, or for * on an array, which needs ge(array).mul(x).'
  if (value === undefined) return ' Look for a misspelt control, or a function that returns nothing.'
  if (typeof value === 'object' && value !== null && ('ar' in value || 'kr' in value)) {
    return ' Call one of its rates: add .ar() or .kr().'
  }
  return ''
}
