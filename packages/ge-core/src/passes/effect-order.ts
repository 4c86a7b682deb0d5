// Two UGens that no signal joins may still have to keep their order: an In after an Out to the same bus, for example.
// This file finds such pairs for the four resources that UGens share: buses, buffers, streams and the random generator.
import { bufferInputs, bufferOf, isLocalBuf } from '../graph/buffers.ts'
import {
  HOLDS_CONTROLS,
  PULLS,
  RANDOM,
  READS_BUF,
  READS_BUS,
  SEEDS,
  SIDE_EFFECT,
  WRITES_BUF,
  WRITES_BUS,
} from '../graph/kind.ts'
import { AUDIO, DEMAND } from '../graph/rate.ts'
import type { Vertex } from '../graph/vertex.ts'
import { allEffects, streamsReadBy } from './support.ts'

/** Is told that the UGen at the index `before` must run before the one at `after`. */
type KeepOrder = (before: number, after: number) => void

/** Names one bus, buffer or stream. */
type Key = string | Vertex

/** Stands for the keys of a UGen that may touch any bus, buffer or stream. */
const ANY = undefined

/** One sort of thing that UGens share. */
interface Resource {
  /** The effects that mark a UGen as a reader. */
  readonly reads: number
  /** The effects that mark a UGen as a writer. */
  readonly writes: number
  /** The things of this sort that a UGen touches. */
  readonly keysOf: (vertex: Vertex) => readonly Key[] | typeof ANY
}

/** Telling more things apart would take quadratic time, so past this number a UGen is taken to touch any. */
const MOST_KEYS = 512

// A side effect may be anything, so it counts as a write to every bus and buffer.
const BUSES: Resource = { reads: READS_BUS, writes: WRITES_BUS | SIDE_EFFECT, keysOf: busesOf }
const BUFFERS: Resource = { reads: READS_BUF, writes: WRITES_BUF | SIDE_EFFECT, keysOf: buffersOf }
// Taking a value advances a stream or the generator, so all their users are writers.
const STREAMS: Resource = { reads: 0, writes: PULLS, keysOf: streamsOf }
const GENERATOR: Resource = { reads: 0, writes: RANDOM | SEEDS, keysOf: () => ANY }

/**
 * Calls `keep` for pairs of UGens whose effects must keep their order. A pair that follows from others may be left out,
 * and so are the UGens that hold controls, since they go first.
 */
export function forEachEffectOrder(vertices: readonly Vertex[], keep: KeepOrder): void {
  const withEffects = vertices.filter(({ effects }) => effects !== 0 && (effects & HOLDS_CONTROLS) === 0)
  if (withEffects.length < 2) return
  const effects = allEffects(withEffects)
  for (const resource of [BUSES, BUFFERS, STREAMS]) {
    if (effects & resource.writes) orderUsers(withEffects, resource, keep)
  }
  // Without a seed, one order of drawing numbers is as good as another.
  if (effects & SEEDS) orderUsers(withEffects, GENERATOR, keep)
}

/** The UGens, by index, that the next user of one bus, buffer or stream may have to wait for. */
interface History {
  lastWriter: number | undefined
  readersSince: number[]
}

/** Readers of one thing may swap among themselves, but nothing passes a writer. */
function orderUsers(vertices: readonly Vertex[], { reads, writes, keysOf }: Resource, keep: KeepOrder): void {
  const historyByKey = new Map<Key, History>()
  /** The history of everything that has no entry in the map. */
  const ofTheRest: History = { lastWriter: undefined, readersSince: [] }

  function historyOf(key: Key): History {
    const history = historyByKey.get(key) ?? { ...ofTheRest, readersSince: [...ofTheRest.readersSince] }
    historyByKey.set(key, history)
    return history
  }

  for (const vertex of vertices) {
    if ((vertex.effects & (reads | writes)) === 0) continue
    const isWriter = (vertex.effects & writes) !== 0
    const keys = historyByKey.size > MOST_KEYS ? ANY : keysOf(vertex)
    const histories = keys === ANY ? [ofTheRest, ...historyByKey.values()] : keys.map(historyOf)
    for (const history of histories) addUser(history, vertex.index, isWriter, keep)
    // After a write to anything, all things have the same history again.
    if (keys === ANY && isWriter) historyByKey.clear()
  }
}

function addUser(history: History, index: number, isWriter: boolean, keep: KeepOrder): void {
  // A UGen that names one thing twice does not wait for itself.
  if (history.lastWriter !== undefined && history.lastWriter !== index) keep(history.lastWriter, index)
  if (isWriter) {
    for (const reader of history.readersSince) keep(reader, index)
    history.lastWriter = index
    history.readersSince = []
  } else {
    history.readersSince.push(index)
  }
}

/** How many neighbouring buses a UGen touches, if it is one whose first input is known to be the first of them. */
function countBuses({ kind, inputs, numOutputs }: Vertex): number | undefined {
  switch (kind.name) {
    case 'In':
    case 'InFeedback':
      return numOutputs
    case 'Out':
    case 'OffsetOut':
    case 'ReplaceOut':
      return inputs.length - 1
    // The level of the cross-fade stands between the bus and the channels.
    case 'XOut':
      return inputs.length - 2
    default:
      return undefined
  }
}

function busesOf(vertex: Vertex): Key[] | typeof ANY {
  const { kind, rate, inputs, effects } = vertex
  if (effects & SIDE_EFFECT) return ANY
  if (kind.role === 'feedback-in' || kind.role === 'feedback-out') return ['feedback']
  const firstBus = inputs[0]
  const count = countBuses(vertex)
  if (typeof firstBus !== 'number' || count === undefined || count > MOST_KEYS) return ANY
  // Audio buses and control buses are numbered apart.
  const sort = rate === AUDIO ? 'audio' : 'control'
  return Array.from({ length: count }, (_, channel) => `${sort} ${Math.trunc(firstBus) + channel}`)
}

function buffersOf(vertex: Vertex): Key[] | typeof ANY {
  // A stream that the UGen pulls may touch buffers of its own.
  if (vertex.effects & (PULLS | SIDE_EFFECT)) return ANY
  const takesListOfBuffers = vertex.kind.spec?.args.some((arg) => arg.variadic && arg.type === 'buf')
  const positions = bufferInputs(vertex)
  if (takesListOfBuffers || positions.length === 0) return ANY

  const keys: Key[] = []
  for (const position of positions) {
    const buffer = bufferOf(vertex.inputs[position])
    // Some UGens also read the buffers after the one that they are given, so all the server's buffers count as one.
    if (typeof buffer === 'number') keys.push('server')
    else if (isLocalBuf(buffer)) keys.push(buffer.vertex)
    else return ANY
  }
  return keys
}

/** Every stream that a UGen pulls, directly or through other streams, after the UGen itself. */
function streamsOf(puller: Vertex): Key[] | typeof ANY {
  // A stream pulls its inputs only when it is pulled, so its own position does not matter.
  if (puller.rate === DEMAND) return []
  const found = new Set([puller])
  // The loop also visits the streams that it adds.
  for (const vertex of found) {
    for (const stream of streamsReadBy(vertex)) found.add(stream)
    if (found.size > MOST_KEYS) return ANY
  }
  return [...found]
}
