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
import { allEffects } from './support.ts'

type Keep = (before: number, after: number) => void

/** The buses or buffers that a UGen touches, or undefined if it may touch any. */
type Touched = (vertex: Vertex) => readonly unknown[] | undefined

/** The number of inputs before the channels, for the UGens that write; -1 for those that read. */
const BUS_UGENS = new Map([
  ['Out', 1],
  ['OffsetOut', 1],
  ['ReplaceOut', 1],
  ['XOut', 2],
  ['In', -1],
  ['InFeedback', -1],
])

/** Telling more things apart would take quadratic time. */
const MOST_KEYS = 512

const busesOf: Touched = ({ kind, rate, inputs, numOutputs }) => {
  if (kind.name === 'LocalIn' || kind.name === 'LocalOut') return ['feedback']
  const [leading, bus] = [BUS_UGENS.get(kind.name), inputs[0]]
  const count = leading === -1 ? numOutputs : inputs.length - (leading ?? 0)
  if (leading === undefined || typeof bus !== 'number' || count > MOST_KEYS) return undefined
  return Array.from({ length: count }, (_, i) => `${rate === AUDIO} ${Math.trunc(bus) + i}`)
}

const buffersOf: Touched = (vertex) => {
  const buffers = bufferInputs(vertex).map((at) => bufferOf(vertex.inputs[at]))
  const known = buffers.length > 0 && buffers.every((buffer) => typeof buffer === 'number' || isLocalBuf(buffer))
  // A stream that it pulls may touch others.
  if (
    !known ||
    vertex.effects & (PULLS | SIDE_EFFECT) ||
    vertex.kind.spec?.args.some((arg) => arg.variadic && arg.type === 'buf')
  )
    return undefined
  // UGens such as VOsc read the buffers after the one that they are given too, so all that are not local count as one.
  return buffers.map((buffer) => (typeof buffer === 'number' ? 'shared' : buffer))
}

interface History {
  writer: number
  readers: number[]
}

/** Readers of one thing may swap among themselves, but nothing passes a writer. */
function keepOrder(vertices: readonly Vertex[], reads: number, writes: number, touched: Touched, keep: Keep): void {
  const users = vertices.filter(({ effects }) => effects & (reads | writes) && !(effects & HOLDS_CONTROLS))
  if (users.length < 2 || !users.some(({ effects }) => effects & writes)) return
  /** What holds for each thing that has not been named since. */
  let any: History = { writer: -1, readers: [] }
  const named = new Map<unknown, History>()
  for (const vertex of users) {
    const { index } = vertex
    const writing = (vertex.effects & writes) !== 0
    const keys = named.size > MOST_KEYS ? undefined : touched(vertex)
    for (const key of keys ?? [])
      if (!named.has(key)) named.set(key, { writer: any.writer, readers: any.readers.slice() })
    const histories = keys?.map((key) => named.get(key) as History) ?? [any, ...named.values()]
    for (const history of histories) {
      if (history.writer >= 0 && history.writer !== index) keep(history.writer, index)
      if (!writing) history.readers.push(index)
      else {
        for (const reader of history.readers) keep(reader, index)
        history.writer = index
        history.readers = []
      }
    }
    if (keys === undefined && writing) {
      named.clear()
      any = { writer: index, readers: [] }
    }
  }
}

const ANY: Touched = () => undefined

/**
 * Calls `keep` for pairs of UGens that must keep their order although no signal joins them. `vertices` are those with
 * effects. The ones that hold controls are left out, since they go first.
 */
export function forEachEffectOrder(vertices: readonly Vertex[], keep: Keep): void {
  const effects = allEffects(vertices)
  keepOrder(
    vertices,
    READS_BUS,
    WRITES_BUS | SIDE_EFFECT,
    (vertex) => (vertex.effects & SIDE_EFFECT ? undefined : busesOf(vertex)),
    keep,
  )
  if (effects & (WRITES_BUF | SIDE_EFFECT)) keepOrder(vertices, READS_BUF, WRITES_BUF | SIDE_EFFECT, buffersOf, keep)
  if (effects & PULLS)
    keepOrder(vertices, 0, PULLS, (vertex) => (vertex.rate === DEMAND ? [] : streamsOf(vertex)), keep)
  if (effects & SEEDS) keepOrder(vertices, 0, RANDOM | SEEDS, ANY, keep)
}

/** Every stream that a UGen pulls, directly or through other streams. */
function streamsOf(puller: Vertex): Vertex[] | undefined {
  const found = new Set([puller])
  for (const { inputs } of found) {
    for (const input of inputs) if (typeof input !== 'number' && input.rate === DEMAND) found.add(input.vertex)
    if (found.size > MOST_KEYS) return undefined
  }
  return [...found]
}
