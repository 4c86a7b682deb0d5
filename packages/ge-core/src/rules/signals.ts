// What can be known of a signal before it runs.
import { kindNamed, MUL_ADD, RANDOM, TRIG_CONTROL } from '../graph/kind.ts'
import { operatorOf } from '../graph/operators.ts'
import { AUDIO, CONTROL, DEMAND } from '../graph/rate.ts'
import { inputsNamed, spansOf } from '../graph/signature.ts'
import type { Input, Port, Vertex } from '../graph/vertex.ts'
import { onServer } from '../math/functions.ts'

/** How many UGens back a signal is followed. The limit keeps the cost of a check from growing with the graph. */
const MOST_STEPS = 5

/** The constant that `input` is, or that the optimiser folds it to. NaN stands for a value that is not known. */
export function constantOf(input: Input, steps = MOST_STEPS): number {
  if (typeof input === 'number') return input
  const { vertex } = input
  const { kind, inputs } = vertex
  if (steps === 0 || vertex.rate === DEMAND || vertex.effects !== 0 || inputs.length === 0) return Number.NaN
  const at = (index: number): number => constantOf(inputs[index] ?? Number.NaN, steps - 1)
  if (kind === kindNamed('DC') || kind === kindNamed('K2A')) return at(input.output)
  if (kind === kindNamed('Select')) return at(1 + Math.max(0, Math.min(Math.trunc(at(0)), inputs.length - 2)))
  if (kind === MUL_ADD) return at(0) * at(1) + at(2)
  const operator = operatorOf(vertex)
  if (operator === undefined) return Number.NaN
  const operands = inputs.map((_, i) => at(i))
  return operands.some(Number.isNaN) ? Number.NaN : onServer(operator.name, ...operands)
}

/** Whether `test` holds for the UGen of `input`, or for one that reaches it through arithmetic or a plain filter. */
function comesFrom(input: Input, test: (source: Vertex) => boolean, steps = MOST_STEPS): boolean {
  if (typeof input === 'number' || (input.rate !== AUDIO && input.rate !== CONTROL)) return false
  const { vertex } = input
  if (test(vertex)) return true
  if (steps === 0 || vertex.effects & ~RANDOM) return false
  const args = vertex.kind.spec?.args
  if (args === undefined) return vertex.inputs.some((each) => comesFrom(each, test, steps - 1))
  const isFilter = args[0]?.name === 'in' && !args.some(({ type }) => type === 'trig' || type === 'gate')
  return isFilter && comesFrom(vertex.inputs[0] ?? 0, test, steps - 1)
}

/** An oscillator at 0 Hz stands still, and an envelope that starts from a signal only smooths it, as VarLag does. */
function isMotion(source: Vertex): boolean {
  if (source.kind.spec?.gives !== 'motion' || inputsNamed(source, 'freq')[0] === 0) return false
  const envelope = spansOf(source).find(({ arg }) => arg.type === 'env')
  return envelope === undefined || typeof source.inputs[envelope.from] === 'number'
}

/**
 * Whether `input` comes from an oscillator or a ramp, whose first value alone is of no use. Noise, buses and controls
 * do not count: to take their value as a synth starts makes sense.
 */
export const surelyMoves = (input: Input): boolean => comesFrom(input, isMotion)

/** Whether `input` is more than controls, constants and arithmetic on them. */
export const mayMove = (input: Input): boolean =>
  comesFrom(input, ({ kind }) => kind.spec !== undefined && kind.spec.args[0]?.name !== 'in') ||
  (typeof input !== 'number' && input.rate === AUDIO)

export const isTrigger = ({ vertex: { kind } }: Port): boolean =>
  kind === TRIG_CONTROL || kind.spec?.gives === 'triggers'
