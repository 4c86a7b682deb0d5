import type { Vertex } from '../graph/vertex.ts'
import { forEachEffectOrder } from './effect-order.ts'
import { workArray } from './support.ts'
import { NO_SIGNAL, type Signals, signalOf } from './wires.ts'

/** Ends a list of edges. Edges are numbered from 1, so a cleared array holds empty lists. */
export const NO_EDGE = 0

/**
 * Which UGens must run before which. An edge leads from a source to a target that must run after it, because the target
 * reads the source or because their effects must keep their order.
 *
 * Each edge is a link in two lists: the incoming edges of its target and the outgoing edges of its source, both with
 * the edge that was added last at the front. They are kept in typed arrays, since an object for each edge would cost
 * more than the rest of the compiler.
 */
export interface Dependencies {
  // These are indexed by vertex.
  readonly incomingCount: Int32Array
  readonly firstIncoming: Int32Array
  readonly firstOutgoing: Int32Array
  // These are indexed by edge.
  readonly source: Int32Array
  readonly target: Int32Array
  /** The audio signal that the edge carries, or NO_SIGNAL. */
  readonly signal: Int32Array
  readonly nextIncoming: Int32Array
  readonly nextOutgoing: Int32Array
}

const arrays: Record<keyof Dependencies, (length: number) => Int32Array> = {
  incomingCount: workArray(),
  firstIncoming: workArray(),
  firstOutgoing: workArray(),
  source: workArray(),
  target: workArray(),
  signal: workArray(),
  nextIncoming: workArray(),
  nextOutgoing: workArray(),
}

function emptyDependencies(vertexCount: number, mostEdges: number): Dependencies {
  const edgeSlots = mostEdges + 1
  return {
    incomingCount: arrays.incomingCount(vertexCount),
    firstIncoming: arrays.firstIncoming(vertexCount),
    firstOutgoing: arrays.firstOutgoing(vertexCount),
    source: arrays.source(edgeSlots),
    target: arrays.target(edgeSlots),
    signal: arrays.signal(edgeSlots),
    nextIncoming: arrays.nextIncoming(edgeSlots),
    nextOutgoing: arrays.nextOutgoing(edgeSlots),
  }
}

function addEdge(all: Dependencies, edge: number, source: number, target: number, signal: number): void {
  all.source[edge] = source
  all.target[edge] = target
  all.signal[edge] = signal
  all.nextIncoming[edge] = all.firstIncoming[target]
  all.firstIncoming[target] = edge
  all.nextOutgoing[edge] = all.firstOutgoing[source]
  all.firstOutgoing[source] = edge
  all.incomingCount[target]++
}

/** The result is valid until the next call. */
export function dependenciesOf(vertices: readonly Vertex[], signals: Signals): Dependencies {
  const effectOrder: [before: number, after: number][] = []
  forEachEffectOrder(vertices, (before, after) => effectOrder.push([before, after]))
  let mostEdges = effectOrder.length
  for (const { inputs } of vertices) mostEdges += inputs.length

  const dependencies = emptyDependencies(vertices.length, mostEdges)
  let edge = NO_EDGE
  for (const { inputs, index } of vertices) {
    for (const input of inputs) {
      if (typeof input !== 'number') addEdge(dependencies, ++edge, input.vertex.index, index, signalOf(input, signals))
    }
  }
  for (const [before, after] of effectOrder) addEdge(dependencies, ++edge, before, after, NO_SIGNAL)
  return dependencies
}
