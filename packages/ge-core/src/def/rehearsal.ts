import { TypeColliderError } from '@typecollider/common'
import { GE } from '../ge/ge.ts'
import { withBuilder } from '../graph/builder.ts'
import { checkFeedback } from '../graph/checks.ts'
import { outputsOf } from '../graph/instantiate.ts'
import { type Graph, type Input, Vertex } from '../graph/vertex.ts'
import { copySharedChains } from '../passes/copy-chains.ts'
import { checkHasEffect } from './build.ts'

/** Lets a tool find out what the builder would make of calls on the signals of a finished graph. */
export interface Rehearsal {
  /** The graph's UGens, in the builder's care. */
  readonly vertices: readonly Vertex[]
  /** The UGens that the builder would refuse or rewire for their place in the whole graph. */
  readonly misfits: ReadonlySet<Vertex>
  /** One output of a UGen, or all of them. */
  signal(vertex: Vertex, output?: number): GE
  /** The UGens that `call` makes, or undefined if it is refused. They do not stay in the graph. */
  attempt(call: () => unknown): Vertex[] | undefined
}

/** Runs `fn` inside a def that already holds the UGens of `source`. Refuses a graph that has no effect. */
export function rehearse<T>(source: Graph, fn: (rehearsal: Rehearsal) => T): T {
  return withBuilder(source.name, true, ({ graph }) => {
    graph.parameters = source.parameters
    const vertices: Vertex[] = []
    const moved = (input: Input): Input =>
      typeof input === 'number' ? input : vertices[input.vertex.index].port(input.output)
    for (const { kind, rate, inputs, numOutputs, special, effects } of source.vertices) {
      const vertex = new Vertex(graph, kind, rate, inputs.map(moved), numOutputs, special)
      vertex.effects = effects
      vertices.push(vertex)
      graph.vertices.push(vertex)
    }
    checkHasEffect(graph, undefined)

    const wiring = vertices.map(({ inputs }) => inputs.slice())
    copySharedChains(graph)
    const misfits = new Set(vertices.filter(({ inputs }, i) => inputs.some((input, at) => input !== wiring[i][at])))
    vertices.forEach((vertex, index) => void Object.assign(vertex, { index, inputs: wiring[index] }))

    const attempt = (call: () => unknown): Vertex[] | undefined => {
      graph.vertices = []
      try {
        call()
        return graph.vertices
      } catch (error) {
        if (error instanceof TypeColliderError) return undefined
        throw error
      }
    }
    if (attempt(() => checkFeedback(vertices)) === undefined) {
      for (const vertex of vertices)
        if (vertex.kind.role === 'feedback-in' || vertex.kind.role === 'feedback-out') misfits.add(vertex)
    }
    const signal = (vertex: Vertex, output?: number): GE =>
      new GE(output === undefined ? outputsOf(vertex) : vertex.port(output))
    return fn({ vertices, misfits, signal, attempt })
  })
}
