// These tests build graphs with the modules of src/graph alone: no bindings, no passes and no server.
import { OPERATOR_SPECS } from '../../src/generated/operator-specs.ts'
import { UGEN_SPECS } from '../../src/generated/ugen-specs.ts'
import { addVertex, type Builder, withBuilder } from '../../src/graph/builder.ts'
import { defaultValue, instantiate, makeRecipe } from '../../src/graph/instantiate.ts'
import { kindOfSpec } from '../../src/graph/kind.ts'
import type { Tree, Vertex } from '../../src/graph/vertex.ts'
import type { UGenSpec } from '../../src/spec/types.ts'

const RATE_METHODS = ['ir', 'kr', 'ar', 'dr']
const STAND_IN = /^[ikad]\d+$/

/**
 * Signals that stand for any UGen, each made when it is first named. The letter is the rate: `i1` is scalar, `k1`
 * control rate, `a1` audio rate and `d1` a demand-rate stream.
 */
type StandIns = Record<string, Vertex>
export type GraphFunction<T = unknown> = (signals: StandIns, builder: Builder) => T

function standIns(): StandIns {
  return new Proxy({} as StandIns, {
    get(made, name: string) {
      made[name] ??= addVertex(kindOfSpec(specOf(name, [], { plainCall: true })), 'ikad'.indexOf(name[0]), [])
      return made[name]
    },
  })
}

/** The spec of a made-up UGen with one output. */
export function specOf(name: string, args: UGenSpec['args'], rest: Partial<UGenSpec> = {}): UGenSpec {
  return { name, rates: ['audio', 'control'], args, outputs: 1, ...rest }
}

/** Runs `fn` as the graph function of a def named `probe`. */
export function inGraph<T>(fn: GraphFunction<T>, strict = true): T {
  return withBuilder('probe', strict, (builder) => fn(standIns(), builder))
}

/**
 * Makes a UGen of `spec` at the rate of `method`, such as `ar`. Its recipe is made afresh, so that no test depends on
 * what an earlier one left in a cache.
 */
export function callSpec(spec: UGenSpec, method: string, ...values) {
  const rate = RATE_METHODS.indexOf(method)
  const recipe = makeRecipe(spec, rate)
  const defaults = recipe.given.slice(values.length).map((arg) => defaultValue(arg, rate))
  return instantiate(recipe, [...values, ...defaults])
}

/** Makes a UGen of the catalogue: `call('SinOsc.ar', 440)`. */
export function call(path: string, ...values) {
  const [name, method] = path.split('.')
  return callSpec(UGEN_SPECS[name], method, ...values)
}

function nameOf({ kind, special }: Vertex): string {
  const arity = { UnaryOpUGen: 1, BinaryOpUGen: 2 }[kind.name]
  if (arity === undefined) return kind.name
  return OPERATOR_SPECS.find((spec) => spec.arity === arity && spec.index === special)?.name ?? `operator${special}`
}

function showVertex(vertex: Vertex): string {
  if (STAND_IN.test(vertex.kind.name)) return vertex.kind.name
  return `${nameOf(vertex)}.${RATE_METHODS[vertex.rate]}(${vertex.inputs.map(show).join(', ')})`
}

/** A signal as nested calls, with the inputs in the server's order. `#1` picks an output of a UGen that has several. */
export function show(tree: Tree): string {
  if (typeof tree === 'number') return String(tree)
  if (Array.isArray(tree)) return `[${tree.map(show).join(', ')}]`
  return showVertex(tree.vertex) + (tree.vertex.numOutputs > 1 ? `#${tree.output}` : '')
}

/** The signal that `fn` returns. */
export const shown = (fn: GraphFunction<Tree>, strict = true): string => show(inGraph(fn, strict))

/** Every UGen that `fn` makes, in order, without the stand-ins. */
export function listing(fn: GraphFunction, strict = true): string[] {
  return inGraph((signals, builder) => {
    fn(signals, builder)
    return builder.graph.vertices.filter(({ kind }) => !STAND_IN.test(kind.name)).map(showVertex)
  }, strict)
}

/** The code and the whole message of what `fn` throws. */
export function thrownBy(fn: () => unknown): string {
  try {
    fn()
  } catch (error) {
    return `[${error.code ?? error.name}] ${error.message}`
  }
  return 'nothing was thrown'
}

/** The code and the whole message of what the graph function `fn` throws. */
export const refusalOf = (fn: GraphFunction, strict = true): string => thrownBy(() => inGraph(fn, strict))

export const zeros = (count: number): number[] => new Array(count).fill(0)
