// The order in which the passes run. Merging and fusing save UGens, but can cost wires: the buffers, of which a server
// has a fixed number, that hold the audio signals between UGens. So this file tries out a few variants of a graph.
import { AUDIO } from '../graph/rate.ts'
import type { Graph } from '../graph/vertex.ts'
import { chainSums } from './chain-sums.ts'
import { removeDeadCode } from './dead-code.ts'
import { fold } from './fold.ts'
import { fuse } from './fuse.ts'
import { holdClearedInputs } from './hold-cleared-inputs.ts'
import { holdStreamInputs } from './hold-stream-inputs.ts'
import { countLocalBuffers } from './local-buffers.ts'
import { merge } from './merge.ts'
import { type OrderedGraph, order } from './order.ts'
import { copyOf } from './support.ts'

/** Each merge that is tried alone costs a pass over the graph, so the tries times the UGens stay within this number. */
const SEARCH_BUDGET = 20_000

/** A graph that needs no more wires than this keeps the order in which its sums are added. */
const FEW_WIRES = 12

/**
 * Makes a graph smaller and orders it, without changing its sound. For a def that was read from a file or from
 * sclang source, `wiresBefore` is the number of wires that it needed, which the result should not pass.
 */
export function optimize(graph: Graph, wiresBefore?: number): Graph {
  const simplified = removeDeadCode(fold(graph, wiresBefore !== undefined))
  const { merged, audioTwins } = mergeTwins(simplified, () => false)
  if (audioTwins.length === 0) return fuseAndOrder(merged, wiresBefore).graph
  return mergeAudioWithinWires(merged, wiresBefore)
}

/** Adds what the server needs of any graph, optimised or not. */
export const complete = (graph: Graph): Graph => countLocalBuffers(holdClearedInputs(holdStreamInputs(graph)))

/**
 * Merges all twins that are slower than audio, since they take no wire, and the audio twins that `mayMergeAudio`
 * accepts. `audioTwins` holds the index that each audio twin had, whether it was merged or not.
 */
function mergeTwins(graph: Graph, mayMergeAudio: (index: number) => boolean): { merged: Graph; audioTwins: number[] } {
  const audioTwins: number[] = []
  const merged = merge(graph, ({ index, rate }) => {
    if (rate !== AUDIO) return true
    audioTwins.push(index)
    return mayMergeAudio(index)
  })
  return { merged, audioTwins }
}

/**
 * A merged audio signal holds its wire from its first use to its last. So audio twins are merged only as far as the
 * graph then needs no more wires than it does unmerged, or than `wiresBefore` if that is more.
 */
function mergeAudioWithinWires(graph: Graph, wiresBefore: number | undefined): Graph {
  const noneMerged = fuseAndOrder(copyOf(graph), wiresBefore)
  const wireLimit = Math.max(noneMerged.wires, wiresBefore ?? 0)

  const { merged, audioTwins } = mergeTwins(copyOf(graph), () => true)
  const allMerged = fuseAndOrder(merged, wiresBefore)
  if (allMerged.wires <= wireLimit) return allMerged.graph

  // Some merge costs a wire. Allow one more at a time, and keep it if the graph still fits.
  let best = noneMerged
  const keptApart = new Set(audioTwins)
  const mostTries = Math.floor(SEARCH_BUDGET / graph.vertices.length)
  for (const twin of audioTwins.slice(0, mostTries)) {
    keptApart.delete(twin)
    const someMerged = mergeTwins(copyOf(graph), (index) => !keptApart.has(index)).merged
    const candidate = fuseAndOrder(someMerged, wiresBefore)
    if (candidate.wires <= wireLimit) best = candidate
    else keptApart.add(twin)
  }
  return best.graph
}

/**
 * Sum3 and Sum4 need a wire for each audio term at once. If the graph then passes `wireLimit`, this tries sums of fewer
 * audio terms, and at last does not fuse at all.
 */
function fuseAndOrder(graph: Graph, wireLimit: number | undefined): OrderedGraph {
  if (wireLimit === undefined) return chainSumsIfBetter(order(fuse(graph, Infinity)))
  for (const mostAudioTerms of [4, 3, 2]) {
    const candidate = order(fuse(copyOf(graph), mostAudioTerms))
    if (candidate.wires <= wireLimit) return chainSumsIfBetter(candidate)
  }
  return order(graph)
}

/** Adding in another order changes the last bit of a sum, so it is done only where it saves wires that matter. */
function chainSumsIfBetter(given: OrderedGraph): OrderedGraph {
  if (given.wires <= FEW_WIRES) return given
  const chained = order(fuse(chainSums(copyOf(given.graph)), Infinity))
  const savesWires = chained.wires < given.wires
  const addsUGens = chained.graph.vertices.length > given.graph.vertices.length
  return savesWires && !addsUGens ? chained : given
}
