import { DC_SPEC, K2A_SPEC, Select_SPEC } from '../generated/ugen-specs.ts'
import { BINARY_OP, kindOfSpec, MUL_ADD, RANDOM, UNARY_OP } from '../graph/kind.ts'
import { ADD, DIV, MUL, NEG, operatorOf, SUB } from '../graph/operators.ts'
import { DEMAND } from '../graph/rate.ts'
import { type Graph, type Input, rateOf, type Vertex } from '../graph/vertex.ts'
import { onServer } from '../math/functions.ts'
import { become, countUses, type Replacements, redirectInputs, withoutReplaced } from './support.ts'

const SELECT = kindOfSpec(Select_SPEC)
const K2A = kindOfSpec(K2A_SPEC)
const DC = kindOfSpec(DC_SPEC)

/** By vertex, how many inputs read it, where a shared negation is to be left alone. */
type Uses = Int32Array | undefined

/**
 * Computes operators on constants, and drops those that change nothing. A graph that was built here has had most of
 * this done as it was made. Every signal keeps its rate, since a reader of audio may take a whole block from it.
 *
 * A sum that absorbs a shared `-x` keeps both `x` and `-x` in wires. With `sparesWires`, it leaves such a one alone.
 */
export function fold(graph: Graph, sparesWires = false): Graph {
  const uses = sparesWires ? countUses(graph.vertices) : undefined
  let replacements: Replacements | undefined
  for (const vertex of graph.vertices) {
    if (replacements !== undefined) redirectInputs(vertex, replacements)
    if (!isFoldable(vertex)) continue
    const equal = simplify(vertex, uses)
    if (equal === undefined) continue
    if (rateOf(equal) === vertex.rate) {
      replacements ??= new Array(graph.vertices.length)
      replacements[vertex.index] = equal
    } else if (typeof equal === 'number') {
      become(vertex, DC, [equal])
    }
  }
  return withoutReplaced(graph, replacements)
}

/** A stream is left alone, because even one that is multiplied by zero has a length and advances its inputs. */
const isFoldable = ({ rate, numOutputs, effects }: Vertex): boolean =>
  rate !== DEMAND && numOutputs === 1 && (effects & ~RANDOM) === 0

/** Returns the input that the UGen's output is equal to, if there is one. It may also make the UGen a cheaper one. */
function simplify(vertex: Vertex, uses: Uses): Input | undefined {
  const { kind, inputs } = vertex
  if (kind === SELECT) return selectedInput(inputs)
  if (kind === K2A) return typeof inputs[0] === 'number' ? inputs[0] : undefined
  if (kind === MUL_ADD && inputs.length === 3) simplifyMulAdd(vertex)
  if (vertex.effects & RANDOM) return undefined
  // A MulAdd may just have become an operator, so its kind and inputs are read again.
  if (vertex.kind === BINARY_OP && vertex.inputs.length === 2) return simplifyBinary(vertex, uses)
  if (kind === UNARY_OP && inputs.length === 1) return simplifyUnary(vertex, uses)
  return undefined
}

/** The server cuts off the fraction of Select's index, and clips it to the choices, which follow it. */
function selectedInput(inputs: readonly Input[]): Input | undefined {
  const index = inputs[0]
  if (typeof index !== 'number') return undefined
  const choices = inputs.slice(1)
  return choices[Math.max(0, Math.min(Math.trunc(index), choices.length - 1))]
}

function simplifyMulAdd(vertex: Vertex): void {
  const [signal, factor, offset] = vertex.inputs
  if (offset === 0) become(vertex, BINARY_OP, [signal, factor], MUL)
  else if (factor === 1) become(vertex, BINARY_OP, [signal, offset], ADD)
}

function simplifyUnary(vertex: Vertex, uses: Uses): Input | undefined {
  const operand = vertex.inputs[0]
  if (typeof operand === 'number') return compute(vertex, operand)
  return vertex.special === NEG ? withoutMinus(operand, uses) : undefined
}

function simplifyBinary(vertex: Vertex, uses: Uses): Input | undefined {
  const a = vertex.inputs[0]
  const b = vertex.inputs[1]
  if (typeof a === 'number' && typeof b === 'number') return compute(vertex, a, b)
  switch (vertex.special) {
    case MUL:
      if (a === 0 || b === 0) return 0
      if (a === 1) return b
      return b === 1 ? a : undefined
    case DIV:
      return b === 1 ? a : undefined
    case ADD:
      if (a === 0) return b
      if (b === 0) return a
      absorbMinus(vertex, a, b, uses)
      return undefined
    case SUB:
      if (b === 0) return a
      absorbMinus(vertex, a, b, uses)
      return undefined
    default:
      return undefined
  }
}

/** Turns `a + -b` into `a - b`, `a - -b` into `a + b`, and `-a + b` into `b - a`. */
function absorbMinus(vertex: Vertex, a: Input, b: Input, uses: Uses): void {
  const adds = vertex.special === ADD
  const plainA = withoutMinus(a, uses)
  const plainB = withoutMinus(b, uses)
  if (plainB !== undefined) become(vertex, BINARY_OP, [a, plainB], adds ? SUB : ADD)
  else if (plainA !== undefined && adds) become(vertex, BINARY_OP, [b, plainA], SUB)
}

/** `x`, if the input is `-x` at the rate of `x`. */
function withoutMinus(input: Input, uses: Uses): Input | undefined {
  if (typeof input === 'number' || (uses !== undefined && uses[input.vertex.index] > 1)) return undefined
  const { kind, special, inputs } = input.vertex
  return kind === UNARY_OP && special === NEG && input.rate === rateOf(inputs[0]) ? inputs[0] : undefined
}

/** What the operator gives for constants, unless that is infinite or NaN. Those are left for the server to compute. */
function compute(operator: Vertex, ...operands: number[]): number | undefined {
  const value = onServer(operatorOf(operator)?.name as string, ...operands)
  return Number.isFinite(value) ? value : undefined
}
