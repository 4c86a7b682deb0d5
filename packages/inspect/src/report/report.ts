import { graphOf, holdsControls, operatorOf, RATE_NAMES, type SynthDef, type Vertex } from '@typecollider/ge-core'
import { checkDef } from '../check-def.ts'
import { shortestFloat } from '../shortest-float.ts'
import { argsOf, COMPILER_MADE } from './args.ts'
import type { DefReport, InputReport, PluginReport, UGenReport, VariantReport } from './types.ts'

const shorten = (value: number): number => shortestFloat(value, 2 ** 32)

function variantsOf({ controls, record }: SynthDef): VariantReport[] {
  return record.variants.map(({ name, parameters }) => ({
    name,
    controls: controls.flatMap(({ name, index, defaults }) => {
      const values = parameters.slice(index, index + defaults.length).map(shorten)
      const isUnchanged = values.every((value, i) => Object.is(value, shorten(defaults[i])))
      return isUnchanged ? [] : { name, values }
    }),
  }))
}

/** Sorts the UGens of a def under the plugins that provide them. */
function pluginsOf(vertices: readonly Vertex[]): Pick<DefReport, 'plugins' | 'unknownUGens'> {
  const plugins = new Map<string, PluginReport>()
  const unknownUGens: string[] = []
  const specs = new Map(vertices.map(({ kind }) => [kind.name, kind.spec]))
  for (const ugen of [...specs.keys()].sort()) {
    const spec = specs.get(ugen)
    const name = spec?.plugin ?? COMPILER_MADE.get(ugen)?.plugin ?? (holdsControls(ugen) ? 'IOUGens' : undefined)
    if (name === undefined) {
      if (spec === undefined) unknownUGens.push(ugen)
      continue
    }
    const ugens = [...(plugins.get(name)?.ugens ?? []), ugen]
    plugins.set(name, { name, thirdParty: spec?.thirdParty === true, ugens })
  }
  return { plugins: [...plugins.values()].sort((a, b) => (a.name < b.name ? -1 : 1)), unknownUGens }
}

/** A def's controls, variants, UGens and plugins as plain data, with each input under its argument's name. */
export function reportOf(def: SynthDef): DefReport {
  checkDef('reportOf', def)
  const { vertices, controls } = graphOf(def.record)
  const slots: { control: string; channel?: number }[] = []
  for (const { name, index, defaults } of controls) {
    for (const channel of defaults.keys()) {
      slots[index + channel] = { control: name, ...(defaults.length > 1 && { channel }) }
    }
  }
  const describe = (input: Vertex['inputs'][number]): InputReport => {
    if (typeof input === 'number') return shorten(input)
    const { vertex, output } = input
    // The special index of a UGen that holds controls is the slot of its first output.
    const control = holdsControls(vertex.kind.name) ? slots[vertex.special + output] : undefined
    return control ?? { ugen: vertex.index, output }
  }
  const controlsHeldBy = ({ special, numOutputs }: Vertex): string[] => [
    ...new Set(slots.slice(special, special + numOutputs).flatMap(({ control }) => control)),
  ]
  const ugenOf = (vertex: Vertex): UGenReport => ({
    index: vertex.index,
    name: vertex.kind.name,
    rate: RATE_NAMES[vertex.rate],
    operator: operatorOf(vertex)?.name,
    specialIndex: vertex.special,
    numOutputs: vertex.numOutputs,
    controls: holdsControls(vertex.kind.name) ? controlsHeldBy(vertex) : undefined,
    args: argsOf(vertex, vertex.inputs.map(describe)),
  })
  return {
    name: def.name,
    numWires: def.numWires,
    controls: controls.map((each) => ({
      ...each,
      defaults: each.defaults.map(shorten),
      lags: each.lags?.map(shorten),
    })),
    variants: variantsOf(def),
    ugens: vertices.map(ugenOf),
    ...pluginsOf(vertices),
  }
}
