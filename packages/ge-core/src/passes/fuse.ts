import { suitsMulAdd } from '../graph/arithmetic.ts'
import { BINARY_OP, MUL_ADD, SUM3, SUM4 } from '../graph/kind.ts'
import { ADD, MUL, SUB } from '../graph/operators.ts'
import { AUDIO, DEMAND } from '../graph/rate.ts'
import { type Graph, type Input, rateOf, setVertices, type Vertex } from '../graph/vertex.ts'
import { countUses, workArray } from './support.ts'

const places = workArray()

/** A def from elsewhere may run an operator at another rate than its inputs ask for. */
function isPlain({ rate, inputs, numOutputs }: Vertex): boolean {
  let fastest = 0
  for (let i = 0; i < inputs.length; i++) fastest = Math.max(fastest, rateOf(inputs[i]))
  return rate === fastest && rate !== DEMAND && numOutputs === 1
}

const isOperator = (vertex: Vertex, operator: number): boolean =>
  vertex.kind === BINARY_OP && vertex.special === operator && vertex.inputs.length === 2

const countSignals = (inputs: readonly Input[]): number => inputs.filter((input) => rateOf(input) === AUDIO).length

/** What a UGen adds up, if that is all that it does. */
export function termsOf(vertex: Vertex): Input[] | undefined {
  const { kind, inputs } = vertex
  if (kind === SUM3 || kind === SUM4 || isOperator(vertex, ADD)) return isPlain(vertex) ? inputs : undefined
  return isOperator(vertex, SUB) && typeof inputs[1] === 'number' && isPlain(vertex)
    ? [inputs[0], -inputs[1]]
    : undefined
}

/** Makes `vertex` compute `product + offset`, if the server's MulAdd can do that at the rate of `vertex`. */
function becomeMulAdd(vertex: Vertex, a: Input, b: Input, offset: Input): boolean {
  const swap = rateOf(b) > rateOf(a)
  if (rateOf(swap ? b : a) !== vertex.rate || !suitsMulAdd(swap ? b : a, swap ? a : b, offset)) return false
  vertex.kind = MUL_ADD
  vertex.special = 0
  vertex.inputs = swap ? [b, a, offset] : [a, b, offset]
  return true
}

/**
 * Joins sums and products that are used only once into MulAdd, Sum3 and Sum4. It counts uses, so `x + x` stays.
 * No sum is made of more than `mostSignals` audio signals.
 */
export function fuse(graph: Graph, mostSignals: number): Graph {
  const { vertices } = graph
  const uses = countUses(vertices)
  /** Where each UGen stands in `fused`. One that moves or goes leaves a hole. */
  const place = places(vertices.length)
  const fused: (Vertex | undefined)[] = []
  let changed = false
  const add = (vertex: Vertex): void => {
    place[vertex.index] = fused.push(vertex) - 1
  }
  const take = (vertex: Vertex): void => {
    fused[place[vertex.index]] = undefined
    changed = true
  }
  const single = (input: Input): Vertex | undefined =>
    typeof input !== 'number' && uses[input.vertex.index] === 1 ? input.vertex : undefined
  const productOf = (input: Input): Vertex | undefined => {
    const vertex = single(input)
    return vertex !== undefined && isOperator(vertex, MUL) && isPlain(vertex) ? vertex : undefined
  }

  /** A sum whose terms, but for one of the first two, are all products becomes a chain of MulAdds, in the same order. */
  function chainProducts(sum: Vertex, terms: readonly Input[]): boolean {
    const fits = (term: Input): boolean => sum.rate !== 0 && productOf(term)?.rate === sum.rate
    for (let k = 2; k < terms.length; k++) if (!fits(terms[k])) return false
    const first = fits(terms[1]) ? 0 : fits(terms[0]) ? 1 : -1
    if (first < 0) return false
    let total = terms[first]
    for (let k = 1; k < terms.length; k++) {
      const product = terms[k === 1 ? 1 - first : k] as Vertex
      const link = k === terms.length - 1 ? sum : product
      becomeMulAdd(link, product.inputs[0], product.inputs[1], total)
      take(product)
      if (link === product) add(product)
      total = link
    }
    return true
  }

  function joinSums(sum: Vertex, terms: readonly Input[]): boolean {
    let [inner, outer]: Input[][] = [[], []]
    let [count, signals] = [terms.length, countSignals(terms)]
    for (const term of terms) {
      const vertex = single(term)
      const parts = vertex && termsOf(vertex)
      const more = parts === undefined ? 0 : countSignals(parts) - countSignals([term])
      if (vertex === undefined || parts === undefined || count + parts.length > 5 || signals + more > mostSignals)
        outer.push(term)
      else {
        inner = inner.concat(parts)
        count += parts.length - 1
        signals += more
        take(vertex)
      }
    }
    if (inner.length === 0) return false
    sum.kind = count === 3 ? SUM3 : SUM4
    sum.special = 0
    sum.inputs = inner.concat(outer).sort((a, b) => rateOf(b) - rateOf(a))
    return true
  }

  /** `c - x * k` is `x * -k + c`. */
  function subtractProduct(vertex: Vertex): void {
    const product = isOperator(vertex, SUB) && isPlain(vertex) ? productOf(vertex.inputs[1]) : undefined
    if (product === undefined) return
    const [x, k] = typeof product.inputs[0] === 'number' ? product.inputs.toReversed() : product.inputs
    if (typeof k === 'number' && becomeMulAdd(vertex, x, -k, vertex.inputs[0])) take(product)
  }

  for (let i = 0; i < vertices.length; i++) {
    const vertex = vertices[i]
    const terms = termsOf(vertex)
    if (terms === undefined) subtractProduct(vertex)
    else chainProducts(vertex, terms.length < 4 && joinSums(vertex, terms) ? vertex.inputs : terms)
    add(vertex)
  }
  return changed
    ? setVertices(
        graph,
        fused.filter((vertex) => vertex !== undefined),
      )
    : graph
}
