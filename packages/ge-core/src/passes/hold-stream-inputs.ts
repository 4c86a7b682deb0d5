import { kindNamed, PULLS } from '../graph/kind.ts'
import { AUDIO, CONTROL, DEMAND } from '../graph/rate.ts'
import { type Graph, type Port, setVertices, Vertex } from '../graph/vertex.ts'
import { runTimes } from './support.ts'

/**
 * A stream reads an audio input when it is pulled, but the server reuses that wire as soon as it has passed the stream.
 * Where another signal could get the wire in between, this adds a reader after the last UGen that pulls.
 */
export function holdStreamInputs(graph: Graph): Graph {
  const { vertices } = graph
  if ((graph.effects & PULLS) === 0) return graph
  const times = runTimes(vertices)
  const needs = new Map<string, { port: Port; read: number; needed: number }>()
  const audioBefore = [0]
  for (const { inputs, index, rate, numOutputs } of vertices) {
    audioBefore.push(audioBefore[index] + (rate === AUDIO ? numOutputs : 0))
    for (const port of inputs) {
      if (typeof port === 'number' || port.rate !== AUDIO) continue
      const key = `${port.vertex.index} ${port.output}`
      needs.set(key, {
        port,
        read: index,
        needed: Math.max(needs.get(key)?.needed ?? 0, rate === DEMAND ? times[index] : 0),
      })
    }
  }
  const holders = vertices.map((): Vertex[] => [])
  for (const { port, read, needed } of needs.values()) {
    if (needed <= read || audioBefore[needed] === audioBefore[read]) continue
    holders[needed].push(new Vertex(graph, kindNamed('A2K'), CONTROL, [port], 1, 0))
  }
  return setVertices(
    graph,
    vertices.flatMap((vertex, i) => [vertex, ...holders[i]]),
  )
}
