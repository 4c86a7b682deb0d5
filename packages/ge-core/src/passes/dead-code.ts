import { HOLDS_CONTROLS, OBSERVABLE, PULLS, RANDOM, SEEDS } from '../graph/kind.ts'
import { DEMAND } from '../graph/rate.ts'
import { type Graph, setVertices, type Vertex } from '../graph/vertex.ts'
import { streamsReadBy, workArray } from './support.ts'

const markArray = workArray()
const NEEDED = 1

/** Drops the UGens that nothing observable depends on. */
export function removeDeadCode(graph: Graph): Graph {
  const { vertices, effects } = graph
  // In a graph that seeds its generator, every draw decides the ones after it.
  const keptEffects = OBSERVABLE | HOLDS_CONTROLS | (effects & SEEDS ? RANDOM : 0)
  const marks = markArray(vertices.length)
  if (effects & PULLS) for (const { index } of pullersOfSharedStreams(vertices)) marks[index] = NEEDED

  // Readers stand after their inputs, so one walk backwards reaches all that a needed UGen depends on.
  const needed: Vertex[] = []
  for (let i = vertices.length - 1; i >= 0; i--) {
    const vertex = vertices[i]
    if (marks[i] !== NEEDED && (vertex.effects & keptEffects) === 0) continue
    needed.push(vertex)
    for (const input of vertex.inputs) if (typeof input !== 'number') marks[input.vertex.index] = NEEDED
  }
  return setVertices(graph, needed.reverse())
}

/** A UGen that pulls a stream takes values away from the stream's other readers, whether or not it is heard. */
function pullersOfSharedStreams(vertices: readonly Vertex[]): Vertex[] {
  const read = new Set<Vertex>()
  const shared = new Set<Vertex>()
  for (const vertex of vertices) {
    for (const stream of streamsReadBy(vertex)) {
      if (read.has(stream)) shared.add(stream)
      read.add(stream)
    }
  }
  const pullers: Vertex[] = []
  for (const vertex of vertices) {
    if (![...streamsReadBy(vertex)].some((stream) => shared.has(stream))) continue
    // Pulling a stream that reads a shared one advances the shared one too.
    if (vertex.rate === DEMAND) shared.add(vertex)
    else pullers.push(vertex)
  }
  return pullers
}
