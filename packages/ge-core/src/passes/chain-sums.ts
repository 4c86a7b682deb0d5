import { BINARY_OP } from '../graph/kind.ts'
import { ADD } from '../graph/operators.ts'
import { AUDIO, faster } from '../graph/rate.ts'
import { type Graph, type Input, rateOf, setVertices, Vertex } from '../graph/vertex.ts'
import { termsOf } from './fuse.ts'
import { become, countUses } from './support.ts'

const isAudioSum = (vertex: Vertex): boolean => vertex.rate === AUDIO && termsOf(vertex) !== undefined

/** Constants count as made before every UGen. */
const positionOf = (input: Input): number => (typeof input === 'number' ? -1 : input.vertex.index)

/** Slow terms come first, so that they are added at their own rate. */
const slowestThenEarliest = (a: Input, b: Input): number => rateOf(a) - rateOf(b) || positionOf(a) - positionOf(b)

/**
 * Turns each tree of audio sums into one chain that takes the terms in the order in which they were made. That saves
 * wires: a tree holds a partial sum for each of its levels, and two sums that take the same sources in different orders
 * hold all the sources at once.
 */
export function chainSums(graph: Graph): Graph {
  const partialSums = findPartialSums(graph.vertices)
  const result: Vertex[] = []
  for (const vertex of graph.vertices) {
    if (partialSums.has(vertex)) continue
    if (isAudioSum(vertex)) {
      const terms = termsOfTree(vertex, partialSums).sort(slowestThenEarliest)
      let total = terms[0]
      for (const term of terms.slice(1, -1)) {
        const link = new Vertex(graph, BINARY_OP, faster(rateOf(total), rateOf(term)), [total, term], 1, ADD)
        result.push(link)
        total = link
      }
      // The root of the tree becomes the last link, so that its readers need no change.
      become(vertex, BINARY_OP, [total, terms[terms.length - 1]], ADD)
    }
    result.push(vertex)
  }
  return setVertices(graph, result)
}

/** The audio sums whose only use is as a term of another. */
function findPartialSums(vertices: readonly Vertex[]): Set<Input> {
  const uses = countUses(vertices)
  const partialSums = new Set<Input>()
  for (const sum of vertices.filter(isAudioSum)) {
    for (const term of sum.inputs) {
      if (typeof term !== 'number' && uses[term.vertex.index] === 1 && isAudioSum(term.vertex)) partialSums.add(term)
    }
  }
  return partialSums
}

/** The terms of `root`, with each partial sum replaced by its own terms. */
function termsOfTree(root: Vertex, partialSums: ReadonlySet<Input>): Input[] {
  const terms: Input[] = []
  const sums = [root]
  // The loop also visits the sums that it adds.
  for (const sum of sums) {
    for (const term of termsOf(sum) as Input[]) {
      if (partialSums.has(term)) sums.push(term as Vertex)
      else terms.push(term)
    }
  }
  return terms
}
