import { graphOf, holdsControls, operatorOf, RATE_NAMES, type SynthDef, type Vertex } from '@typecollider/ge-core'
import { shortestFloat } from '../shortest-float.ts'
import { argsOf, COMPILER_MADE } from './args.ts'
import type { Plugin, Report, UGenReport, Value, Variant } from './types.ts'
import { nameText, printableJson } from './words.ts'

/** Rises when a field of the JSON is removed or changes its meaning. */
const FORMAT_VERSION = 1
const DEFAULT_WIRES = 64

const short = (value: number): number => shortestFloat(value, 2 ** 32)

function variantsOf({ controls, record }: SynthDef): Variant[] {
  return record.variants.map(({ name, parameters }) => ({
    name,
    controls: controls.flatMap(({ name, index, defaults }) => {
      const values = parameters.slice(index, index + defaults.length).map(short)
      return values.every((value, i) => Object.is(value, short(defaults[i]))) ? [] : { name, values }
    }),
  }))
}

function needsOf(vertices: readonly Vertex[]): Pick<Report, 'plugins' | 'unknownUGens'> {
  const plugins = new Map<string, Plugin>()
  const unknownUGens: string[] = []
  const specs = new Map(vertices.map(({ kind }) => [kind.name, kind.spec]))
  for (const ugen of [...specs.keys()].sort()) {
    const spec = specs.get(ugen)
    const name = spec?.plugin ?? COMPILER_MADE.get(ugen)?.plugin ?? (holdsControls(ugen) ? 'IOUGens' : undefined)
    if (name !== undefined) {
      const ugens = [...(plugins.get(name)?.ugens ?? []), ugen]
      plugins.set(name, { name, thirdParty: spec?.thirdParty === true, ugens })
    } else if (spec === undefined) unknownUGens.push(ugen)
  }
  return { plugins: [...plugins.values()].sort((a, b) => (a.name < b.name ? -1 : 1)), unknownUGens }
}

export function reportOf(def: SynthDef): Report {
  const { vertices, controls } = graphOf(def.record)
  const slots: { control: string; channel?: number }[] = []
  for (const { name, index, defaults } of controls) {
    for (const channel of defaults.keys()) {
      slots[index + channel] = { control: name, ...(defaults.length > 1 && { channel }) }
    }
  }
  const describe = (input: Vertex['inputs'][number]): Value => {
    if (typeof input === 'number') return short(input)
    const { vertex, output } = input
    return (holdsControls(vertex.kind.name) && slots[vertex.special + output]) || { ugen: vertex.index, output }
  }
  const heldBy = ({ special, numOutputs }: Vertex): string[] => [
    ...new Set(slots.slice(special, special + numOutputs).flatMap(({ control }) => control)),
  ]
  const ugenOf = (vertex: Vertex): UGenReport => ({
    index: vertex.index,
    name: vertex.kind.name,
    rate: RATE_NAMES[vertex.rate],
    operator: operatorOf(vertex)?.name,
    specialIndex: vertex.special,
    numOutputs: vertex.numOutputs,
    controls: holdsControls(vertex.kind.name) ? heldBy(vertex) : undefined,
    args: argsOf(vertex, vertex.inputs.map(describe)),
  })
  return {
    name: def.name,
    numWires: def.numWires,
    controls: controls.map((each) => ({ ...each, defaults: each.defaults.map(short), lags: each.lags?.map(short) })),
    variants: variantsOf(def),
    ugens: vertices.map(ugenOf),
    ...needsOf(vertices),
  }
}

export function warningsOf({ name, numWires }: Report): string[] {
  if (numWires <= DEFAULT_WIRES) return []
  return [
    `${nameText(name)} needs ${numWires} wire buffers, but scsynth has ${DEFAULT_WIRES} by default. Raise the server option numWireBufs (scsynth -w).`,
  ]
}

export function toJson(defs: readonly Report[]): string {
  // JSON would write null for these.
  const keepInfinity = (_: string, value: unknown): unknown =>
    typeof value === 'number' && !Number.isFinite(value) ? String(value) : value
  return printableJson(JSON.stringify({ formatVersion: FORMAT_VERSION, defs }, keepInfinity, 2))
}
