import { suitsMulAdd } from '../graph/arithmetic.ts'
import { BINARY_OP, MUL_ADD, SUM3, SUM4 } from '../graph/kind.ts'
import { ADD, MUL, SUB } from '../graph/operators.ts'
import { AUDIO, DEMAND, SCALAR } from '../graph/rate.ts'
import { type Graph, type Input, type Port, rateOf, setVertices, type Vertex } from '../graph/vertex.ts'
import { become, countUses, workArray } from './support.ts'

/** Sum4 is the widest sum that the server has. */
const MOST_TERMS = 4

/**
 * Joins sums and products that are used only once into MulAdd, Sum3 and Sum4. It counts uses and not readers, so the
 * `x` of `x + x` stays. It makes no sum of more than `mostAudioTerms` audio signals.
 */
export function fuse(graph: Graph, mostAudioTerms: number): Graph {
  const fusion = new Fusion(graph.vertices, mostAudioTerms)
  for (const vertex of graph.vertices) fusion.visit(vertex)
  return setVertices(graph, fusion.result())
}

/** What a UGen adds up, if that is all that it does. Subtracting a constant counts as adding its negative. */
export function termsOf(vertex: Vertex): Input[] | undefined {
  const { kind, inputs } = vertex
  if (kind === SUM3 || kind === SUM4 || isOperator(vertex, ADD)) return isOrdinary(vertex) ? inputs : undefined
  if (isOperator(vertex, SUB) && typeof inputs[1] === 'number' && isOrdinary(vertex)) return [inputs[0], -inputs[1]]
  return undefined
}

const isOperator = ({ kind, special, inputs }: Vertex, operator: number): boolean =>
  kind === BINARY_OP && special === operator && inputs.length === 2

/** Whether an operator is no stream, and runs at the rate of its fastest input, as one from a file need not. */
function isOrdinary({ rate, inputs, numOutputs }: Vertex): boolean {
  let fastest = SCALAR
  for (const input of inputs) fastest = Math.max(fastest, rateOf(input))
  return rate === fastest && rate !== DEMAND && numOutputs === 1
}

const countAudio = (inputs: readonly Input[]): number => inputs.filter((input) => rateOf(input) === AUDIO).length

const fastestFirst = (a: Input, b: Input): number => rateOf(b) - rateOf(a)

/** Makes `vertex` compute `a * b + offset` and returns true, if the server's MulAdd takes inputs of those rates. */
function becomeMulAdd(vertex: Vertex, a: Input, b: Input, offset: Input): boolean {
  const inputs = rateOf(b) > rateOf(a) ? [b, a, offset] : [a, b, offset]
  if (!suitsMulAdd(inputs[0], inputs[1], offset)) return false
  become(vertex, MUL_ADD, inputs)
  return true
}

const positionArray = workArray()

/** Takes the UGens of a graph in order, and lets each absorb those of its inputs that nothing else uses. */
class Fusion {
  readonly #mostAudioTerms: number
  readonly #uses: Int32Array
  /** The UGens so far. One that is absorbed or moved leaves a hole. */
  readonly #kept: (Vertex | undefined)[] = []
  /** By vertex, where it stands in `#kept`. */
  readonly #positions: Int32Array

  constructor(vertices: readonly Vertex[], mostAudioTerms: number) {
    this.#mostAudioTerms = mostAudioTerms
    this.#uses = countUses(vertices)
    this.#positions = positionArray(vertices.length)
  }

  visit(vertex: Vertex): void {
    const terms = termsOf(vertex)
    if (terms === undefined) {
      this.#absorbSubtractedProduct(vertex)
    } else {
      const joined = terms.length < MOST_TERMS && this.#absorbSums(vertex, terms)
      this.#absorbProducts(vertex, joined ? vertex.inputs : terms)
    }
    this.#append(vertex)
  }

  result(): Vertex[] {
    return this.#kept.filter((vertex) => vertex !== undefined)
  }

  #append(vertex: Vertex): void {
    this.#positions[vertex.index] = this.#kept.length
    this.#kept.push(vertex)
  }

  #remove(vertex: Vertex): void {
    this.#kept[this.#positions[vertex.index]] = undefined
  }

  #isUsedOnce(input: Input): input is Port {
    return typeof input !== 'number' && this.#uses[input.vertex.index] === 1
  }

  /** An operator has one output, so an input that reads it is the vertex itself. */
  #isProductUsedOnce(input: Input): input is Vertex {
    return this.#isUsedOnce(input) && isOperator(input.vertex, MUL) && isOrdinary(input.vertex)
  }

  /** Turns `(a + b) + c` into `Sum3(a, b, c)`, and so on while there is room. Returns whether it changed `sum`. */
  #absorbSums(sum: Vertex, terms: readonly Input[]): boolean {
    const absorbed: Input[] = []
    const others: Input[] = []
    let termCount = terms.length
    let audioCount = countAudio(terms)
    for (const term of terms) {
      const parts = this.#isUsedOnce(term) ? termsOf(term.vertex) : undefined
      if (parts !== undefined) {
        const newTermCount = termCount - 1 + parts.length
        const newAudioCount = audioCount - countAudio([term]) + countAudio(parts)
        if (newTermCount <= MOST_TERMS && newAudioCount <= this.#mostAudioTerms) {
          absorbed.push(...parts)
          termCount = newTermCount
          audioCount = newAudioCount
          this.#remove(term as Vertex)
          continue
        }
      }
      others.push(term)
    }
    if (absorbed.length === 0) return false
    become(sum, termCount === 3 ? SUM3 : SUM4, absorbed.concat(others).sort(fastestFirst))
    return true
  }

  /**
   * Turns `x + a * b + c * d` into `MulAdd(c, d, MulAdd(a, b, x))`, which adds in the same order. All terms must be
   * products at the rate of the sum, except for one of the first two, which starts the chain.
   */
  #absorbProducts(sum: Vertex, terms: readonly Input[]): void {
    if (sum.rate === SCALAR) return
    const fits = (term: Input): term is Vertex => this.#isProductUsedOnce(term) && term.rate === sum.rate
    const start = fits(terms[1]) ? 0 : 1
    for (let at = 0; at < terms.length; at++) if (at !== start && !fits(terms[at])) return

    const products = terms.toSpliced(start, 1) as Vertex[]
    const lastProduct = products.pop() as Vertex
    let total = terms[start]
    for (const product of products) {
      becomeMulAdd(product, product.inputs[0], product.inputs[1], total)
      // It reads the total so far, which may stand after it, so it moves to the end.
      this.#remove(product)
      this.#append(product)
      total = product
    }
    becomeMulAdd(sum, lastProduct.inputs[0], lastProduct.inputs[1], total)
    this.#remove(lastProduct)
  }

  /** Turns `c - x * k` into `MulAdd(x, -k, c)`, where `k` is a constant. */
  #absorbSubtractedProduct(vertex: Vertex): void {
    if (!isOperator(vertex, SUB) || !isOrdinary(vertex)) return
    const [offset, product] = vertex.inputs
    if (!this.#isProductUsedOnce(product)) return
    const [signal, factor] = typeof product.inputs[0] === 'number' ? product.inputs.toReversed() : product.inputs
    if (typeof factor === 'number' && becomeMulAdd(vertex, signal, -factor, offset)) this.#remove(product)
  }
}
