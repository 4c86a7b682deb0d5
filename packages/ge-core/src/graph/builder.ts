import { type ErrorCode, type SourceLocation, TypeColliderError } from '@typecollider/common'
import type { RateCode } from '@typecollider/scsyndef'
import type { Kind } from './kind.ts'
import { MAX_UGENS } from './limits.ts'
import { type ControlRate, type Graph, type Input, type Tree, Vertex } from './vertex.ts'

/** A control that has been declared. It gets its slots among the def's control values when the graph is complete. */
export interface DeclaredControl {
  readonly name: string
  readonly rate: ControlRate
  readonly defaults: readonly number[]
  readonly lags: readonly number[] | undefined
  /** The control UGen that outputs its values. */
  readonly vertex: Vertex
  /** The output of that UGen that carries its first value. */
  readonly output: number
  /** What the graph function was given for it. */
  readonly signal: Tree
}

/** The def whose graph function is running. */
export interface Builder {
  readonly graph: Graph
  readonly controls: Map<string, DeclaredControl>
  /** The UGen that holds the controls of each rate. */
  readonly controlVertices: Record<ControlRate, Vertex | undefined>
  /** Where each control was declared whose name has a prefix that would mean something in sclang. */
  prefixed?: Map<string, SourceLocation | undefined>
  /** False while sclang source runs. Mistakes that sclang accepts are then neither refused nor corrected. */
  strict: boolean
}

let active: Builder | undefined

/** Runs `fn` with a new def under construction. Defs may be built inside one another's functions. */
export function withBuilder<T>(name: string, strict: boolean, fn: (builder: Builder) => T): T {
  const outer = active
  active = {
    graph: { name, vertices: [], effects: 0, parameters: [], controls: [], variants: [], warnings: [] },
    controls: new Map(),
    controlVertices: { scalar: undefined, trigger: undefined, audio: undefined, control: undefined },
    strict,
  }
  try {
    return fn(active)
  } finally {
    active = outer
  }
}

/** Runs `fn` with `strict` turned off in the def under construction. */
export function asSclang<T>(fn: () => T): T {
  const builder = builderFor('sc')
  const { strict } = builder
  builder.strict = false
  try {
    return fn()
  } finally {
    builder.strict = strict
  }
}

export const activeBuilder = (): Builder | undefined => active

/** Whether the def under construction is `strict`. False if there is none. */
export const isStrict = (): boolean => active?.strict === true

/** An error that starts with the name of the def under construction. */
export function graphError(code: ErrorCode, message: string): TypeColliderError {
  return new TypeColliderError(code, active === undefined ? message : `${active.graph.name}: ${message}`)
}

/** The def under construction. If there is none, the error names `user` as the thing that needed one. */
export function builderFor(user: string): Builder {
  if (active !== undefined) return active
  throw graphError(
    'outside-graph',
    `${user} was used outside a graph function. Use it inside synthDef(name, () => ...) or play(() => ...), and not after an await.`,
  )
}

/** Adds a UGen to the def under construction, with its inputs as they are: their rates are not checked. */
export function addVertex(kind: Kind, rate: RateCode, inputs: Input[], numOutputs = 1, special = 0): Vertex {
  const { graph } = active ?? builderFor(kind.spec === undefined ? 'A signal' : kind.name)
  const vertex = new Vertex(graph, kind, rate, inputs, numOutputs, special)
  for (let i = 0; i < inputs.length; i++) {
    const input = inputs[i]
    if (typeof input === 'number') continue
    if (input.vertex.graph !== graph) throw foreignSignal(kind, input.vertex)
    vertex.inheritFrom(input)
  }
  if (graph.vertices.push(vertex) > MAX_UGENS) {
    throw graphError(
      'too-many-ugens',
      `the graph has more than ${MAX_UGENS} UGens, which is the limit. Look for a loop or a nested expansion that multiplies them.`,
    )
  }
  return vertex
}

function foreignSignal(kind: Kind, source: Vertex): TypeColliderError {
  const user = kind.spec === undefined ? 'an operator' : kind.name
  return graphError(
    'foreign-signal',
    `${user} got a signal that belongs to the def ${JSON.stringify(source.graph.name)}. Share a function that makes the signal, or connect the synths through a bus.`,
  )
}
