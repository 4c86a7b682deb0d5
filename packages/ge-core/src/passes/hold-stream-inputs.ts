import { kindNamed, PULLS } from '../graph/kind.ts'
import { CONTROL } from '../graph/rate.ts'
import { type Graph, type Input, setVertices, Vertex } from '../graph/vertex.ts'
import { runTimes } from './support.ts'
import { countAudioOutputs, NO_SIGNAL, signalOf, signalsOf } from './wires.ts'

/** How long one audio signal is in use. Both times are indices of UGens. */
interface Lifetime {
  readonly input: Input
  /** The last UGen that has the signal as an input. The server frees its wire there. */
  readonly freedAt: number
  /** The last UGen during which the signal is read, by that UGen or by a stream that it pulls. */
  readonly neededUntil: number
}

/**
 * A stream reads an audio input when it is pulled, but the server reuses that wire as soon as it has passed the stream.
 * Where another signal could get the wire in between, this adds an A2K that reads it after the last UGen that pulls.
 */
export function holdStreamInputs(graph: Graph): Graph {
  if ((graph.effects & PULLS) === 0) return graph
  const { vertices } = graph
  /** By vertex, how many audio signals the UGens before it make. */
  const signalsBefore = [0]
  for (const vertex of vertices) signalsBefore.push(signalsBefore[vertex.index] + countAudioOutputs(vertex))

  const holdersAfter = vertices.map((): Vertex[] => [])
  for (const { input, freedAt, neededUntil } of lifetimesOf(vertices)) {
    const wireMayBeTaken = signalsBefore[neededUntil] > signalsBefore[freedAt]
    if (wireMayBeTaken) holdersAfter[neededUntil].push(new Vertex(graph, kindNamed('A2K'), CONTROL, [input], 1, 0))
  }
  const withHolders = vertices.flatMap((vertex) => [vertex, ...holdersAfter[vertex.index]])
  return setVertices(graph, withHolders)
}

/** The lifetime of each audio signal that is read, in the order of their first reads. */
function lifetimesOf(vertices: readonly Vertex[]): Iterable<Lifetime> {
  const times = runTimes(vertices)
  const signals = signalsOf(vertices)
  const lifetimes = new Map<number, Lifetime>()
  for (const { inputs, index } of vertices) {
    for (const input of inputs) {
      const signal = signalOf(input, signals)
      if (signal === NO_SIGNAL) continue
      const neededUntil = Math.max(lifetimes.get(signal)?.neededUntil ?? 0, times[index])
      lifetimes.set(signal, { input, freedAt: index, neededUntil })
    }
  }
  return lifetimes.values()
}
