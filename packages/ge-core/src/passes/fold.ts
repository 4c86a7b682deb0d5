import { BINARY_OP, kindNamed, MUL_ADD, RANDOM, UNARY_OP } from '../graph/kind.ts'
import { ADD, DIV, MUL, NEG, operatorOf, SUB } from '../graph/operators.ts'
import { AUDIO, DEMAND, SCALAR } from '../graph/rate.ts'
import { type Graph, type Input, rateOf, type Vertex } from '../graph/vertex.ts'
import { onServer } from '../math/functions.ts'
import { type Replacements, redirectInputs, withoutReplaced } from './support.ts'

const SELECT = kindNamed('Select')
const K2A = kindNamed('K2A')

const negated = (input: Input): Input | undefined =>
  typeof input !== 'number' &&
  input.vertex.kind === UNARY_OP &&
  input.vertex.special === NEG &&
  input.rate === rateOf(input.vertex.inputs[0])
    ? input.vertex.inputs[0]
    : undefined

function become(vertex: Vertex, operator: number, inputs: Input[]): void {
  vertex.kind = inputs.length === 1 ? UNARY_OP : BINARY_OP
  vertex.special = operator
  vertex.inputs = inputs
}

function simplifyBinary(vertex: Vertex): Input | undefined {
  const { special, inputs } = vertex
  const [a, b] = [inputs[0], inputs[1]]
  if (special === MUL) return a === 0 || b === 0 ? 0 : a === 1 ? b : b === 1 ? a : undefined
  if (special === DIV) return b === 1 ? a : undefined
  if (special !== ADD && special !== SUB) return undefined
  if (b === 0) return a
  if (a === 0 && special === ADD) return b
  const [plainA, plainB] = [negated(a), negated(b)]
  if (plainB !== undefined) become(vertex, special === ADD ? SUB : ADD, [a, plainB])
  else if (plainA !== undefined && special === ADD) become(vertex, SUB, [b, plainA])
  return undefined
}

/** What the UGen's output is equal to, if that is known. It may also be turned into a cheaper one. */
function simplify(vertex: Vertex): Input | undefined {
  const { kind, inputs } = vertex
  const first = inputs[0]
  if (kind === SELECT) {
    return typeof first === 'number'
      ? inputs[1 + Math.max(0, Math.min(Math.trunc(first), inputs.length - 2))]
      : undefined
  }
  if (kind === K2A) return rateOf(first) === AUDIO ? undefined : typeof first === 'number' ? first : undefined
  if (kind === MUL_ADD && inputs.length === 3) {
    if (inputs[2] === 0) become(vertex, MUL, [first, inputs[1]])
    else if (inputs[1] === 1) become(vertex, ADD, [first, inputs[2]])
  }
  const arity = vertex.kind === BINARY_OP ? 2 : vertex.kind === UNARY_OP ? 1 : -1
  if (vertex.inputs.length !== arity || vertex.effects & RANDOM) return undefined
  const second = vertex.inputs[arity - 1]
  if (typeof first === 'number' && typeof second === 'number') {
    const value = onServer(operatorOf(vertex)?.name as string, first, second)
    return Number.isFinite(value) ? value : undefined
  }
  return arity === 2 ? simplifyBinary(vertex) : vertex.special === NEG ? negated(first) : undefined
}

/**
 * Computes operators on constants, and drops those that change nothing. A graph that was built here has had most of
 * this done as it was made. An audio signal stays one, since its readers may take a whole block from it.
 */
export function fold(graph: Graph): Graph {
  const { vertices } = graph
  let replacements: Replacements | undefined
  for (let i = 0; i < vertices.length; i++) {
    const vertex = vertices[i]
    if (replacements !== undefined) redirectInputs(vertex, replacements)
    if (
      vertex.rate === DEMAND ||
      vertex.numOutputs !== 1 ||
      (vertex.effects & ~RANDOM) !== 0 ||
      vertex.inputs.length === 0
    )
      continue
    const equal = simplify(vertex)
    if (equal === undefined) continue
    if (rateOf(equal) === vertex.rate) {
      replacements ??= new Array(vertices.length)
      replacements[i] = equal
    } else if (typeof equal === 'number' && vertex.rate !== SCALAR) {
      vertex.kind = kindNamed('DC')
      vertex.special = 0
      vertex.inputs = [equal]
    }
  }
  return withoutReplaced(graph, replacements)
}
