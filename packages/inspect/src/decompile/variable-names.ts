import { type Input, operatorOf, type Vertex } from '@typecollider/ge-core'
import { camelCase } from './names.ts'
import type { Reference } from './syntax.ts'

/** UGens whose variables are not named after the UGen itself. */
const NAMES = new Map(
  Object.entries({ EnvGen: 'env', LocalBuf: 'buffer', In: 'input', LocalIn: 'feedback', Sum3: 'mix', Sum4: 'mix' }),
)

/** Names of arguments that would say nothing as the name of a variable. */
const VAGUE_ROLES = new Set(['in', 'a', 'b', 'x', 'y', 'multi', 'seq', 'values', 'left', 'right', 'inA', 'inB'])

// Positions among the inputs of EnvGen.
const FIRST_LEVEL = 5
const NUM_SEGMENTS = 6

/** The signal that an EnvGen smooths, if its envelope has one segment and starts at a signal. */
function smoothedSignal({ kind, inputs }: Vertex): Exclude<Input, number> | undefined {
  const start = inputs[FIRST_LEVEL]
  return kind.name === 'EnvGen' && inputs[NUM_SEGMENTS] === 1 && typeof start !== 'number' ? start : undefined
}

/** The operand that a UGen works on: the signal that it smooths, else the first at its own rate, else the first. */
function mainOperand(vertex: Vertex, operands: readonly Reference[]): Reference | undefined {
  const smoothed = smoothedSignal(vertex)
  return (
    operands.find((each) => each.vertex === smoothed?.vertex && each.output === smoothed.output) ??
    operands.find((each) => each.vertex.rate === vertex.rate) ??
    operands[0]
  )
}

/** `role` is the argument that receives the UGen's signal, and `operandName` the name of its main operand. */
function nameFor(vertex: Vertex, role: string | undefined, operandName: string | undefined): string {
  const { name, spec } = vertex.kind
  if (spec?.fftOutput) return 'chain'
  const isLag = name.startsWith('Lag') || smoothedSignal(vertex) !== undefined
  if (operandName !== undefined && isLag) return camelCase(`${operandName} lagged`)
  if (operandName !== undefined && name === 'Clip') return camelCase(`${operandName} clipped`)
  const operator = operatorOf(vertex)?.name
  if (operator === undefined && name !== 'MulAdd') return NAMES.get(name) ?? camelCase(name)
  if (operator === 'midiCps') return 'freq'
  return role ?? operandName ?? 'value'
}

/**
 * A name for the variable of each UGen, should it get one. The names need not differ. `operands` holds the signals that
 * each UGen reads, in the order of the def, and leaves out the UGens that hold controls.
 */
export function suggestNames(
  operands: ReadonlyMap<Vertex, readonly Reference[]>,
  controlName: (reference: Reference) => string,
  authorsNames: readonly (string | undefined)[],
): Map<Vertex, string> {
  const roles = new Map<Vertex, string>()
  for (const { vertex, role } of [...operands.values()].flat()) {
    if (role !== undefined && !VAGUE_ROLES.has(role) && !roles.has(vertex)) roles.set(vertex, role)
  }
  const names = new Map<Vertex, string>()
  for (const [vertex, references] of operands) {
    const main = mainOperand(vertex, references)
    const operandName = main && (names.get(main.vertex) ?? controlName(main))
    const suggested = nameFor(vertex, roles.get(vertex), operandName?.replace(/(Lagged|Clipped)$/, ''))
    names.set(vertex, authorsNames[vertex.index] ?? suggested)
  }
  return names
}
