// What can be told of an audio-rate trigger, and of the values that change with it, from the UGens that make them.
import type { ArgSpec } from '../spec/types.ts'
import { BINARY_OP, MUL_ADD, SUM3, SUM4, UNARY_OP } from './kind.ts'
import { ADD, MUL, operatorIndex } from './operators.ts'
import { AUDIO, SCALAR } from './rate.ts'
import { spansOf } from './signature.ts'
import type { Input, Vertex } from './vertex.ts'

const GREATER = operatorIndex('gt')
const MAX = operatorIndex('max')

/** A signal is followed back through no more UGens than this, so that a huge graph still compiles quickly. */
const MOST_STEPS = 64

export const takesTriggers = (arg: ArgSpec): boolean => arg.type === 'trig' || arg.type === 'gate'

const isSum = ({ kind, special }: Vertex): boolean =>
  kind === SUM3 || kind === SUM4 || (kind === BINARY_OP && (special === ADD || special === MAX))

const isBinary = (vertex: Vertex, operator: number): boolean => vertex.kind === BINARY_OP && vertex.special === operator

/** Whether `vertex` is arithmetic that rises when its input does, and so leaves a trigger on its sample. */
const keepsRises = (vertex: Vertex): boolean =>
  isSum(vertex) || isBinary(vertex, MUL) || isBinary(vertex, GREATER) || vertex.kind === MUL_ADD

const isArithmetic = (vertex: Vertex): boolean =>
  vertex.kind === UNARY_OP || vertex.kind === BINARY_OP || keepsRises(vertex)

/** The inputs of `vertex` that take triggers or gates. */
export const triggerInputs = (vertex: Vertex): Input[] =>
  spansOf(vertex).flatMap(({ arg, from, to }) => (takesTriggers(arg) ? vertex.inputs.slice(from, to) : []))

/** The inputs whose changes show in the output of an `immediate` UGen on the same sample. Other UGens have none. */
function immediateInputs(vertex: Vertex): readonly Input[] {
  if (!vertex.kind.spec?.immediate) return []
  const triggers = triggerInputs(vertex)
  return triggers.length > 0 ? triggers : vertex.inputs
}

/** The UGens of `inputs`, and those behind them, as far as they are immediate or `passes` lets the search through. */
function upstream(inputs: readonly Input[], passes: (vertex: Vertex) => boolean): Set<Vertex> {
  const found = new Set<Vertex>()
  const add = (input: Input): void => {
    if (typeof input !== 'number' && input.rate !== SCALAR && found.size < MOST_STEPS) found.add(input.vertex)
  }
  inputs.forEach(add)
  for (const vertex of found) (passes(vertex) ? vertex.inputs : immediateInputs(vertex)).forEach(add)
  return found
}

/** Whether `source` may fire after the first sample of a block. */
function firesWithinBlocks(source: Vertex): boolean {
  return [...upstream([source], keepsRises)].some((vertex) => {
    if (vertex.rate !== AUDIO || keepsRises(vertex) || vertex.kind.spec?.immediate) return false
    // An audio-rate UGen whose triggers are all slower, or that has no frequency, only acts as a block starts.
    const relaysSlowTrigger = vertex.kind.name === 'T2A' && vertex.inputs[1] === 0
    const isIdle = vertex.inputs.length > 0 && vertex.inputs.every((input) => input === 0)
    return !relaysSlowTrigger && !isIdle
  })
}

/** Whether `input` is known to be single samples with 0 between them, most of which a look at each block would miss. */
export function isPulsesWithinBlocks(input: Input): boolean {
  let steps = 0
  const isPulses = (signal: Input): boolean => {
    if (typeof signal === 'number' || signal.rate !== AUDIO || ++steps > MOST_STEPS) return false
    const { vertex } = signal
    const [a, b, c] = vertex.inputs
    if (isSum(vertex)) return vertex.inputs.every(isPulses)
    if (isBinary(vertex, MUL)) return isPulses(a) || isPulses(b)
    if (isBinary(vertex, GREATER)) return typeof b === 'number' && b >= 0 && isPulses(a)
    if (vertex.kind === MUL_ADD) return (c === 0 || isPulses(c)) && (isPulses(a) || isPulses(b))
    return vertex.kind.spec?.pulses === true
  }
  return typeof input !== 'number' && isPulses(input) && firesWithinBlocks(input.vertex)
}

/** Whether one of `values` changes on the very sample at which one of `triggers` fires, in the middle of a block. */
export function changesWithTrigger(values: readonly Input[], triggers: readonly Input[]): boolean {
  const fired = upstream(triggers, keepsRises)
  const isShared = (cause: Input): boolean =>
    typeof cause !== 'number' && fired.has(cause.vertex) && firesWithinBlocks(cause.vertex)
  return [...upstream(values, isArithmetic)].some((vertex) => {
    if (vertex.rate !== AUDIO) return false
    const { pulses, immediate } = vertex.kind.spec ?? {}
    return (pulses && isShared(vertex)) || (immediate && triggerInputs(vertex).some(isShared))
  })
}
