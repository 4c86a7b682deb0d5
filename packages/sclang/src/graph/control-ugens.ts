// Our defs hold all controls of one rate in one UGen. sclang makes a UGen wherever controls are declared, and those
// take part in its sort. This file remembers where they would stand.
import { builderFor, type ControlKind, declareControl, type Graph, type Tree, type Vertex } from '@typecollider/ge-core'

/** The controls that are declared in one go: the arguments of a function, or a single named control. */
export interface Declaration {
  /** The last UGen that was made before them. */
  readonly after: Vertex | undefined
  readonly names: string[]
}

const declarations = new WeakMap<Graph, Declaration[]>()

/** Opens a declaration at this point of the def under construction. */
export function newDeclaration(): Declaration {
  const { graph } = builderFor('A control')
  const declaration = { after: graph.vertices.at(-1), names: [] }
  if (!declarations.has(graph)) declarations.set(graph, [])
  declarations.get(graph)?.push(declaration)
  return declaration
}

/** Declares a control. One that the def has already stays in its first declaration. */
export function declareIn(declaration: Declaration, ...args: Parameters<typeof declareControl>): Tree {
  if (!builderFor('A control').controls.has(args[0])) declaration.names.push(args[0])
  return declareControl(...args)
}

/** One of the UGens that hold controls in sclang's def. */
export interface ControlUGen {
  readonly after: Vertex | undefined
  readonly slots: readonly number[]
}

const RATES_IN_ORDER: readonly ControlKind[] = ['scalar', 'trigger', 'audio', 'control']

/** The most values that one LagControl holds. */
const MOST_LAGS = 16

/** The control UGens of a finished graph, in the order in which sclang makes them. */
export function controlUGensOf(graph: Graph): ControlUGen[] {
  const byName = new Map(graph.controls.map((control) => [control.name, control]))
  return (declarations.get(graph) ?? []).flatMap(({ after, names }) =>
    RATES_IN_ORDER.flatMap((rate) => {
      const controls = names.flatMap((name) => byName.get(name) ?? []).filter((control) => control.rate === rate)
      const slots = controls.flatMap(({ index, defaults }) => defaults.map((_, i) => index + i))
      const size = rate === 'control' && controls.some(({ lags }) => lags) ? MOST_LAGS : slots.length
      const ugens: ControlUGen[] = []
      for (let from = 0; from < slots.length; from += size) ugens.push({ after, slots: slots.slice(from, from + size) })
      return ugens
    }),
  )
}
