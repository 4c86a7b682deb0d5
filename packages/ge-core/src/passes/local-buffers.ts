import { kindNamed, STAYS_INSIDE } from '../graph/kind.ts'
import { SCALAR } from '../graph/rate.ts'
import { type Graph, setVertices, Vertex } from '../graph/vertex.ts'

/** Puts a MaxLocalBufs first, which tells the server how many LocalBufs to set room aside for. */
export function countLocalBuffers(graph: Graph): Graph {
  const buffers =
    graph.effects & STAYS_INSIDE ? graph.vertices.filter((vertex) => vertex.kind.role === 'local-buffer') : []
  if (buffers.length === 0) return graph
  const counter = new Vertex(graph, kindNamed('MaxLocalBufs'), SCALAR, [buffers.length], 1, 0)
  // The server ignores this input. It keeps the order right in tools that sort a def again.
  for (const buffer of buffers) buffer.inputs[2] = counter
  return setVertices(graph, [counter, ...graph.vertices])
}
