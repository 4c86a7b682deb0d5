import { BINARY_OP } from '../graph/kind.ts'
import { ADD } from '../graph/operators.ts'
import { AUDIO, faster } from '../graph/rate.ts'
import { type Graph, type Input, rateOf, setVertices, Vertex } from '../graph/vertex.ts'
import { termsOf } from './fuse.ts'
import { countUses } from './support.ts'

const indexOf = (input: Input): number => (typeof input === 'number' ? -1 : input.vertex.index)

/**
 * Turns each tree of audio sums into one chain that takes the terms in the order in which they were made. A tree holds
 * a partial sum for each level, and two sums of the same sources in different orders hold all of them.
 */
export function chainSums(graph: Graph): Graph {
  const { vertices } = graph
  const uses = countUses(vertices)
  const isSum = (vertex: Vertex): boolean => vertex.rate === AUDIO && termsOf(vertex) !== undefined
  const inner = new Set<Input>()
  for (const vertex of vertices.filter(isSum)) {
    for (const term of vertex.inputs)
      if (typeof term !== 'number' && uses[term.vertex.index] === 1 && isSum(term.vertex)) inner.add(term)
  }
  const result: Vertex[] = []
  for (const vertex of vertices) {
    if (inner.has(vertex)) continue
    if (isSum(vertex)) {
      const open = [vertex]
      const terms: Input[] = []
      for (const sum of open) {
        for (const term of termsOf(sum) as Input[]) (inner.has(term) ? (open as Input[]) : terms).push(term)
      }
      terms.sort((a, b) => rateOf(a) - rateOf(b) || indexOf(a) - indexOf(b))
      const last = terms.pop() as Input
      const total = terms.reduce((sum, term) => {
        result.push(new Vertex(graph, BINARY_OP, faster(rateOf(sum), rateOf(term)), [sum, term], 1, ADD))
        return result[result.length - 1]
      })
      Object.assign(vertex, { kind: BINARY_OP, special: ADD, inputs: [total, last] })
    }
    result.push(vertex)
  }
  return setVertices(graph, result)
}
