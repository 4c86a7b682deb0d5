import { describeValue, TypeColliderError } from '@typecollider/common'
import {
  AUDIO,
  type ControlDeclarations,
  type ControlInfo,
  fixedOutputChannels,
  GE,
  type GEIn,
  ge,
  lower,
  NamedControl,
  ownDefsOf,
  type SynthDef,
  synthDef,
  WRITERS,
} from '@typecollider/ge-core'
import { partsOf } from '@typecollider/host'
import type { Pattern } from '@typecollider/patterns'
import { encode } from '@typecollider/scsyndef'
import { controlAt, PRIVATE_BUS } from './defs.ts'
import { addToBus, fit, readNodeBus, type Shape, type SignalRate, sameShape } from './shape.ts'

/** The controls by which a space wires a graph function begin with this. */
const PREFIX = 'proxy:'
const OUT = `${PREFIX}out`
export const INPUT = `${PREFIX}in`
export const readControl = (index: number): string => `${PREFIX}${index}`

/** A node, as far as the compiler needs to know it. */
export interface Readable {
  readonly name: string
}

/** How a recipe differs from the usual. All but the first two are for the proxies of sclang source. */
interface RecipeOptions {
  /** The width that was asked for. */
  readonly channels?: number
  /** A result of 0 is taken for a sound that has been muted with `mul(0)`, which must stay fit to be played. */
  readonly zeroIsSilence?: boolean
  /** Makes the def from a function that builds its graph, in place of `synthDef`. */
  readonly build?: (name: string, graph: () => void) => SynthDef
  /** A filter runs before those of a higher order. */
  readonly order?: number
  /** Giving it to a node starts it anew, even if it sounds there already. */
  readonly restarts?: boolean
  /** Whether it fades in as a node's first source. The default is true at audio rate. It is read once it is compiled. */
  readonly fadesInFirst?: boolean
}

/** What the user gave as a source or a filter. */
export type Recipe = RecipeOptions &
  (
    | { readonly controls: ControlDeclarations; readonly graph: (controls: object, input: GE | undefined) => unknown }
    | { readonly def: SynthDef }
    | { readonly pattern: Pattern<unknown> }
  )

/** A recipe, made for the shapes that the nodes around it have. */
export interface Stage<Node extends Readable = Readable> {
  readonly recipe: Recipe
  /** Undefined for a pattern. */
  readonly def?: SynthDef
  /** The shape of what it writes. */
  readonly shape: Shape
  /** For a filter, the shape of what it is given. */
  readonly input?: Shape
  /** The nodes that it reads, in the order of their controls, each with the shape that it was compiled for. */
  readonly reads: ReadonlyMap<Node, Shape>
  /** The control that takes its bus. Without one, it writes straight to the outputs. */
  readonly outControl?: string
}

export interface Surroundings<Node> {
  /** The shape of a node that is read. One that has none yet is taken to have `wanted`. */
  shapeOf(node: Node, wanted: Shape): Shape
  readonly input: Shape | undefined
  /** The rate that a constant takes. */
  readonly rate: SignalRate | undefined
}

let building: { reads: Map<Readable, Shape>; around: Surroundings<Readable> } | undefined

/** The signal of a node, in the graph function that is being compiled. */
export function readNode(node: Readable, rate: SignalRate, channels: number | undefined): GE {
  if (!building) {
    const message = `The node "${node.name}" can be read only in the function of a node or a filter. To bring it into a def, make that def a node's source and have a control follow it: node.set({ freq: other }). To shape the notes of a pattern with it, make the pattern a node's source and read it in a filter of that node.`
    throw new TypeColliderError('outside-graph', message)
  }
  const { reads, around } = building
  const shape = reads.get(node) ?? around.shapeOf(node, { rate, channels: channels ?? (rate === 'audio' ? 2 : 1) })
  reads.set(node, shape)
  const bus = NamedControl.kr(readControl([...reads.keys()].indexOf(node)), PRIVATE_BUS)
  return fit(readNodeBus(bus, shape), { rate, channels: channels ?? shape.channels })
}

/** The controls of a stage that its user can set. */
export const controlsOf = ({ def, outControl }: Stage): ControlInfo[] =>
  def?.controls.filter(({ name }) => name !== outControl && !name.startsWith(PREFIX)) ?? []

/** A name that follows from the content lets the old and the new def of a node be on a server together. */
function namedByContent(def: SynthDef): SynthDef {
  let hash = 0x811c9dc5
  for (const byte of def.toBytes()) hash = Math.imul(hash ^ byte, 0x01000193)
  return ownDefsOf(encode([{ ...def.record, name: `${def.name}#${(hash >>> 0).toString(36)}` }]))[0]
}

function outputOf(def: SynthDef): Pick<Stage, 'shape' | 'outControl'> {
  const { record } = def
  let shape: Shape | undefined
  for (const { name, rate, inputs } of record.ugens) {
    const leading = WRITERS.get(name)
    if (leading === undefined || controlAt(record, inputs[0]) !== 'out') continue
    const channels = Math.max(inputs.length - leading, shape?.channels ?? 0)
    shape = { rate: rate === AUDIO ? 'audio' : 'control', channels }
  }
  if (shape) return { shape, outControl: 'out' }
  const channels = fixedOutputChannels(def) ?? 0
  if (channels > 0) return { shape: { rate: 'audio', channels } }
  const message = `${def.name}: it writes neither to a control "out" nor to the outputs, so it cannot be the source of a node. Declare out: 0 and write to that.`
  throw new TypeColliderError('no-output', message)
}

function channelsIn(signal: GE): GE[] {
  return Array.isArray(signal.tree) ? [...signal].flatMap(channelsIn) : [signal]
}

/** Throws if the recipe's function does. */
export function compile<Node extends Readable>(name: string, recipe: Recipe, around: Surroundings<Node>): Stage<Node> {
  const reads = new Map<Node, Shape>()
  const { input } = around
  if ('pattern' in recipe) return { recipe, reads, shape: { rate: 'audio', channels: recipe.channels ?? 2 } }
  if ('def' in recipe) return { recipe, reads, def: recipe.def, ...outputOf(recipe.def) }
  let shape!: Shape
  const outer = building
  building = { reads, around }
  try {
    const graph = (controls: object): void => {
      const result = recipe.graph(controls, input && readNodeBus(NamedControl.kr(INPUT, PRIVATE_BUS), input))
      const signal = result === undefined ? undefined : new GE(lower(result as GEIn, 'The function', 'result'))
      if (signal === undefined || signal.rate === 'demand' || WRITERS.has(signal.ugen?.name ?? '')) {
        const message = `${name}: the function must return an audio or control signal, but gave ${describeValue(result)}. Return the signal, without Out.`
        throw new TypeColliderError('no-output', message)
      }
      const channels = channelsIn(signal)
      const isMuted = recipe.zeroIsSilence && channels.every(({ constant }) => constant === 0)
      const rateOfConstant = around.rate ?? (isMuted ? 'audio' : 'control')
      const rate = input?.rate ?? (signal.rate === 'scalar' ? rateOfConstant : signal.rate)
      shape = { rate, channels: recipe.channels ?? channels.length }
      addToBus(NamedControl.kr(OUT, PRIVATE_BUS), ge(channels), shape)
    }
    const short = name.slice(0, 36)
    const def = recipe.build?.(short, () => graph({})) ?? synthDef(short, recipe.controls, graph)
    return { recipe, reads, def: namedByContent(def), shape, input, outControl: OUT }
  } finally {
    building = outer
  }
}

/** The stage itself if it suits these surroundings, and otherwise its recipe compiled again. */
export function refit<Node extends Readable>(
  name: string,
  stage: Stage<Node>,
  around: Surroundings<Node>,
): Stage<Node> {
  const readsFit = [...stage.reads].every(([node, shape]) => sameShape(around.shapeOf(node, shape), shape))
  return readsFit && sameShape(stage.input, around.input) ? stage : compile(name, stage.recipe, around)
}

const sameItems = <T>(a: ArrayLike<T>, b: ArrayLike<T>): boolean =>
  a.length === b.length && Array.from(a).every((item, i) => item === b[i])

/** Whether two stages make the same sound from the same nodes. */
export function sameStage(a: Stage, b: Stage): boolean {
  if ('pattern' in a.recipe) return 'pattern' in b.recipe && a.recipe.pattern === b.recipe.pattern
  if (!a.def || !b.def || !sameItems([...a.reads.keys()], [...b.reads.keys()])) return false
  const [ours, theirs] = [partsOf(a.def), partsOf(b.def)]
  return ours.length === theirs.length && ours.every((def, i) => sameItems(def.toBytes(), theirs[i].toBytes()))
}
