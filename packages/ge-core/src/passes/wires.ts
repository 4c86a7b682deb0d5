// A wire is one of the server's buffers for the audio signals that pass between the UGens of a synth.
import { AUDIO } from '../graph/rate.ts'
import type { Input, Vertex } from '../graph/vertex.ts'
import { workArray } from './support.ts'

/** Stands for an input that takes no wire: a constant, a stream, or anything slower than audio. */
export const NO_SIGNAL = -1

/** The audio outputs of a graph's UGens, numbered in order from 0. */
export interface Signals {
  /** By vertex, the number of its first output. */
  readonly first: Int32Array
  /** By signal, how many inputs read it. Whoever steps through the graph counts these down. */
  readonly readsLeft: Int32Array
}

const firstArray = workArray()
const readsArray = workArray()

export const countAudioOutputs = ({ rate, numOutputs }: Vertex): number => (rate === AUDIO ? numOutputs : 0)

/** The number of the audio signal that `input` reads, or NO_SIGNAL. */
export function signalOf(input: Input, { first }: Signals): number {
  return typeof input !== 'number' && input.rate === AUDIO ? first[input.vertex.index] + input.output : NO_SIGNAL
}

/** The result is valid until the next call. */
export function signalsOf(vertices: readonly Vertex[]): Signals {
  const first = firstArray(vertices.length)
  let count = 0
  for (const vertex of vertices) {
    first[vertex.index] = count
    count += countAudioOutputs(vertex)
  }
  const signals = { first, readsLeft: readsArray(count) }
  for (const { inputs } of vertices) {
    for (const input of inputs) {
      const signal = signalOf(input, signals)
      if (signal !== NO_SIGNAL) signals.readsLeft[signal]++
    }
  }
  return signals
}

/**
 * The wires that scsynth needs to run these UGens in this order. An audio output holds one until its last reader has
 * run, and for ever if it has none. A UGen may write into a wire that it is the last to read, unless its kind has
 * `ownWires`.
 */
export function countWires(vertices: readonly Vertex[]): number {
  const signals = signalsOf(vertices)
  let held = 0
  let most = 0
  for (const vertex of vertices) {
    held += countAudioOutputs(vertex)
    if (vertex.kind.ownWires) most = Math.max(most, held)
    for (const input of vertex.inputs) {
      const signal = signalOf(input, signals)
      if (signal !== NO_SIGNAL && --signals.readsLeft[signal] === 0) held--
    }
    most = Math.max(most, held)
  }
  return most
}
