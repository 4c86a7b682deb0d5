import type { Kind } from '../graph/kind.ts'
import { DEMAND } from '../graph/rate.ts'
import { type Graph, type Input, setVertices, Vertex } from '../graph/vertex.ts'

/** Larger work arrays are not kept from one def to the next. */
const LARGEST_KEPT = 1 << 18

/** Up to this length, a loop clears an array faster than a call of `fill` does. */
const SHORT = 64

/**
 * Returns a function that hands out an array of at least `length` zeros. It clears and reuses the same array, since
 * making a typed array costs more than a whole pass over a small graph. So each result is valid until the next call.
 */
export function workArray(): (length: number) => Int32Array {
  let kept = new Int32Array(SHORT)
  return (length) => {
    if (length > LARGEST_KEPT) return new Int32Array(length)
    if (length > kept.length) kept = new Int32Array(2 * length)
    else if (length > SHORT) kept.fill(0, 0, length)
    else for (let i = 0; i < length; i++) kept[i] = 0
    return kept
  }
}

const float = new Float32Array(1)
const floatAsInteger = new Int32Array(float.buffer)

/** The bits of a constant in single precision, as the server holds it. Constants with equal bits are the same there. */
export function bitsOf(value: number): number {
  float[0] = value
  return floatAsInteger[0]
}

/** Makes `vertex` another UGen of the same rate. Its readers stay wired to it. */
export function become(vertex: Vertex, kind: Kind, inputs: Input[], special = 0): void {
  vertex.kind = kind
  vertex.inputs = inputs
  vertex.special = special
}

/** The demand-rate UGens among the inputs of `vertex`, each once. */
export function streamsReadBy({ inputs }: Vertex): Set<Vertex> {
  const streams = new Set<Vertex>()
  for (const input of inputs) if (typeof input !== 'number' && input.rate === DEMAND) streams.add(input.vertex)
  return streams
}

/** Every effect that any of the UGens has. */
export function allEffects(vertices: readonly Vertex[]): number {
  let effects = 0
  for (const vertex of vertices) effects |= vertex.effects
  return effects
}

/**
 * By vertex, what takes the place of each UGen that a pass drops. A UGen with several outputs must be replaced by a
 * vertex that has as many.
 */
export type Replacements = (Input | undefined)[]

/** Rewires the inputs that read a dropped UGen to its replacement. */
export function redirectInputs({ inputs }: Vertex, replacements: Replacements): void {
  for (let i = 0; i < inputs.length; i++) {
    const input = inputs[i]
    if (typeof input === 'number') continue
    const other = replacements[input.vertex.index]
    if (other !== undefined) inputs[i] = input.output === 0 ? other : (other as Vertex).port(input.output)
  }
}

/** Takes out the UGens that have a replacement, once their readers have been redirected. */
export function withoutReplaced(graph: Graph, replacements: Replacements | undefined): Graph {
  if (replacements === undefined) return graph
  return setVertices(
    graph,
    graph.vertices.filter((_, i) => replacements[i] === undefined),
  )
}

/** A graph that a pass may change without touching the original. */
export function copyOf(graph: Graph): Graph {
  const copy: Graph = { ...graph, vertices: [] }
  for (const { kind, rate, inputs, numOutputs, special, effects } of graph.vertices) {
    const wired = inputs.map((input) =>
      typeof input === 'number' ? input : copy.vertices[input.vertex.index].port(input.output),
    )
    const vertex = new Vertex(copy, kind, rate, wired, numOutputs, special)
    vertex.effects = effects
    copy.vertices.push(vertex)
  }
  if (graph.variables === undefined) return copy
  copy.variables = new Map()
  for (const [i, vertex] of graph.vertices.entries()) {
    const name = graph.variables.get(vertex)
    if (name !== undefined) copy.variables.set(copy.vertices[i], name)
  }
  return copy
}

/**
 * By vertex, the index of the UGen during which it last runs. That is its own index, except for a stream, which runs
 * whenever it is pulled.
 */
export function runTimes(vertices: readonly Vertex[]): number[] {
  const times = vertices.map(({ index }) => index)
  for (const puller of vertices.toReversed()) {
    for (const { index } of streamsReadBy(puller)) times[index] = Math.max(times[index], times[puller.index])
  }
  return times
}

const useCounts = workArray()

/** By vertex, how many inputs read it. The result is valid until the next call. */
export function countUses(vertices: readonly Vertex[]): Int32Array {
  const uses = useCounts(vertices.length)
  for (const { inputs } of vertices) {
    for (const input of inputs) if (typeof input !== 'number') uses[input.vertex.index]++
  }
  return uses
}
