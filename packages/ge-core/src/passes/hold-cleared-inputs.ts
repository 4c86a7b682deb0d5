import { kindNamed } from '../graph/kind.ts'
import { CONTROL } from '../graph/rate.ts'
import { type Graph, setVertices, Vertex } from '../graph/vertex.ts'
import { NO_SIGNAL, signalOf, signalsOf } from './wires.ts'

/**
 * The server lets a UGen write into a wire that it is the last to read. One that clears its outputs before it reads its
 * inputs would so erase an input, such as its trigger. This adds an A2K after it that reads the signal once more.
 */
export function holdClearedInputs(graph: Graph): Graph {
  if (!graph.vertices.some(({ kind }) => kind.clearsOutputs)) return graph
  const signals = signalsOf(graph.vertices)
  const withHolders = graph.vertices.flatMap((vertex) => {
    const lastRead = vertex.inputs.filter((input) => {
      const signal = signalOf(input, signals)
      return signal !== NO_SIGNAL && --signals.readsLeft[signal] === 0
    })
    if (!vertex.kind.clearsOutputs) return [vertex]
    return [vertex, ...lastRead.map((input) => new Vertex(graph, kindNamed('A2K'), CONTROL, [input], 1, 0))]
  })
  return setVertices(graph, withHolders)
}
