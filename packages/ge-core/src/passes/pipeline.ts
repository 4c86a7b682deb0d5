import { AUDIO } from '../graph/rate.ts'
import { type Graph, type Port, setVertices, type Vertex } from '../graph/vertex.ts'
import { chainSums } from './chain-sums.ts'
import { removeDeadCode } from './dead-code.ts'
import { fold } from './fold.ts'
import { fuse } from './fuse.ts'
import { holdStreamInputs } from './hold-stream-inputs.ts'
import { countLocalBuffers } from './local-buffers.ts'
import { merge } from './merge.ts'
import { order } from './order.ts'
import { copyOf } from './support.ts'
import { countWires } from './wires.ts'

/** Trying merges one at a time takes this many UGens times merges at most. */
const SEARCH_BUDGET = 20_000
const FEW_WIRES = 12

interface Candidate {
  readonly graph: Graph
  readonly wires: number
}

const joinsSignals = ({ inputs }: Vertex): boolean =>
  new Set(
    inputs.filter((input) => typeof input !== 'number' && input.rate === AUDIO).map((input) => (input as Port).vertex),
  ).size > 1

/** `order` is a heuristic, so the order that was there stays if it is better. */
function ordered(graph: Graph): Candidate {
  const given = graph.vertices
  const { wires } = order(graph)
  // Two signals that meet need two wires in any order.
  if (wires <= 1 || (wires === 2 && graph.vertices.findLast(joinsSignals) !== undefined)) return { graph, wires }
  const made = graph.vertices
  const before = countWires(setVertices(graph, given).vertices)
  return before < wires ? { graph, wires: before } : { graph: setVertices(graph, made), wires }
}

/** Adding in another order changes the last bit, so that is done only where it saves wires that matter. */
function narrowed(given: Candidate): Candidate {
  if (given.wires <= FEW_WIRES) return given
  const chained = ordered(fuse(chainSums(copyOf(given.graph)), Infinity))
  return chained.wires < given.wires && chained.graph.vertices.length <= given.graph.vertices.length ? chained : given
}

/** The last passes. Sum3 and Sum4 hold all their terms at once, so they give way if the wires would pass `limit`. */
function arranged(graph: Graph, limit: number | undefined): Candidate {
  if (limit === undefined) return narrowed(ordered(fuse(graph, Infinity)))
  for (const signals of [4, 3, 2]) {
    const candidate = ordered(fuse(copyOf(graph), signals))
    if (candidate.wires <= limit) return narrowed(candidate)
  }
  return ordered(graph)
}

/**
 * A merged audio signal must be held from its first use to its last. So audio UGens are merged only as far as the graph
 * then needs no more wires than without that, or than `wiresBefore` if that is more.
 */
export function optimize(graph: Graph, wiresBefore?: number): Graph {
  let twins = 0
  const slowOnly = ({ rate }: Vertex): boolean => rate !== AUDIO || ++twins < 0
  const base = merge(removeDeadCode(fold(graph)), slowOnly)
  if (twins === 0) return arranged(base, wiresBefore).graph

  let best = arranged(copyOf(base), wiresBefore)
  const limit = Math.max(best.wires, wiresBefore ?? 0)
  let offered = new Set<number>()
  const attempt = (refused: ReadonlySet<number>): Candidate =>
    arranged(
      merge(copyOf(base), ({ index, rate }) => rate !== AUDIO || (offered.add(index) && !refused.has(index))),
      wiresBefore,
    )
  const all = attempt(new Set())
  if (all.wires <= limit) return all.graph

  const refused = offered
  offered = new Set()
  for (const index of [...refused].slice(0, SEARCH_BUDGET / base.vertices.length)) {
    refused.delete(index)
    const candidate = attempt(refused)
    if (candidate.wires <= limit) best = candidate
    else refused.add(index)
  }
  return best.graph
}

/** What the server needs of any graph, optimised or not. */
export const complete = (graph: Graph): Graph => countLocalBuffers(holdStreamInputs(graph))
