import { DEMAND } from '../graph/rate.ts'
import { type Graph, type Input, setVertices, Vertex } from '../graph/vertex.ts'

/** Larger work arrays are not kept from one def to the next. */
const LARGEST_KEPT = 1 << 18

/**
 * A source of one work array, which it clears and hands out again on each call. Making a typed array costs more than
 * a whole pass over a small graph.
 */
export function workArray(): (length: number) => Int32Array {
  let kept = new Int32Array(64)
  return (length) => {
    if (length > LARGEST_KEPT) return new Int32Array(length)
    if (length > kept.length) kept = new Int32Array(2 * length)
    else if (length > 64) kept.fill(0, 0, length)
    else for (let i = 0; i < length; i++) kept[i] = 0
    return kept
  }
}

/** Every effect that any of the UGens has. */
export function allEffects(vertices: readonly Vertex[]): number {
  let effects = 0
  for (let i = 0; i < vertices.length; i++) effects |= vertices[i].effects
  return effects
}

/** What stands for each UGen that a pass has taken out, by index. One with several outputs gives way to a UGen. */
export type Replacements = (Input | undefined)[]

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
  return copy
}

/** When each UGen last runs. A stream runs whenever it is pulled. */
export function runTimes(vertices: readonly Vertex[]): number[] {
  const times = vertices.map((_, i) => i)
  for (let i = vertices.length - 1; i >= 0; i--) {
    for (const input of vertices[i].inputs) {
      if (typeof input === 'number' || input.rate !== DEMAND) continue
      times[input.vertex.index] = Math.max(times[input.vertex.index], times[i])
    }
  }
  return times
}

const useCounts = workArray()

/** How many inputs read each UGen. The result is valid until the next call. */
export function countUses(vertices: readonly Vertex[]): Int32Array {
  const uses = useCounts(vertices.length)
  for (let i = 0; i < vertices.length; i++) {
    const { inputs } = vertices[i]
    for (let k = 0; k < inputs.length; k++) {
      const input = inputs[k]
      if (typeof input !== 'number') uses[input.vertex.index]++
    }
  }
  return uses
}
