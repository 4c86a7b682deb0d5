import { HOLDS_CONTROLS, OBSERVABLE, PULLS, RANDOM, SEEDS } from '../graph/kind.ts'
import { DEMAND } from '../graph/rate.ts'
import { type Graph, setVertices, type Vertex } from '../graph/vertex.ts'
import { workArray } from './support.ts'

const [marks, readerCounts] = [workArray(), workArray()]

/** Drops the UGens that nothing observable depends on. */
export function removeDeadCode(graph: Graph): Graph {
  const { vertices, effects } = graph
  // In a graph that seeds its generator, every draw decides the ones after it.
  const kept = OBSERVABLE | HOLDS_CONTROLS | (effects & SEEDS ? RANDOM : 0)
  const live = marks(vertices.length)
  if (effects & PULLS) markSharedPullers(vertices, live)

  let count = 0
  for (let i = vertices.length - 1; i >= 0; i--) {
    const vertex = vertices[i]
    if (live[i] === 0 && (vertex.effects & kept) === 0) continue
    live[i] = 1
    count++
    const { inputs } = vertex
    for (let k = 0; k < inputs.length; k++) {
      const input = inputs[k]
      if (typeof input !== 'number') live[input.vertex.index] = 1
    }
  }
  return count === vertices.length
    ? graph
    : setVertices(
        graph,
        vertices.filter((vertex) => live[vertex.index] === 1),
      )
}

/** A UGen that pulls a stream takes values away from the stream's other readers, whether or not it is heard. */
function markSharedPullers(vertices: readonly Vertex[], live: Int32Array): void {
  const streamsOf = (vertex: Vertex): Vertex[] =>
    vertex.inputs.flatMap((input) => (typeof input !== 'number' && input.rate === DEMAND ? input.vertex : []))
  const readers = readerCounts(vertices.length)
  for (const vertex of vertices) for (const stream of new Set(streamsOf(vertex))) readers[stream.index]++
  for (const vertex of vertices) {
    if (!streamsOf(vertex).some((stream) => readers[stream.index] > 1)) continue
    if (vertex.rate === DEMAND) readers[vertex.index] = 2
    else live[vertex.index] = 1
  }
}
