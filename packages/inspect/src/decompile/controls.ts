import { TypeColliderError, type WarningCode } from '@typecollider/common'
import { type ControlInfo, type Graph, HOLDS_CONTROLS, NamedControl, RATE_NAMES } from '@typecollider/ge-core'
import { call, type Entry, type Expression, numbers, object, options, quote, text } from './syntax.ts'

type ControlRate = ControlInfo['rate']

export type Warn = (code: WarningCode, message: string) => void

const DECLARERS = { scalar: 'ir', control: 'kr', audio: 'ar', trigger: 'tr' } as const

/** The rate and the lag of each control slot, as the UGen that holds it (such as Control or LagControl) gives them. */
function heldSlots({ name, vertices, parameters }: Graph): { rate: ControlRate; lag: number }[] {
  const slots: { rate: ControlRate; lag: number }[] = []
  for (const vertex of vertices) {
    if (!(vertex.effects & HOLDS_CONTROLS)) continue
    const rate = vertex.kind.name === 'TrigControl' ? 'trigger' : RATE_NAMES[vertex.rate]
    for (let i = 0; i < vertex.numOutputs; i++) {
      const slot = vertex.special + i
      const lag = rate === 'control' ? (vertex.inputs[i] ?? 0) : 0
      const clashes = slots[slot] !== undefined && (slots[slot].rate !== rate || slots[slot].lag !== lag)
      if (rate === 'demand' || typeof lag !== 'number' || clashes || parameters[slot] === undefined) {
        throw new TypeColliderError(
          'cannot-decompile',
          `${name}: its ${vertex.kind.name} reads control slot ${slot} in a way that no declaration can. Load the def as it is, with SynthDef.fromBytes.`,
        )
      }
      slots[slot] = { rate, lag }
    }
  }
  return slots
}

/**
 * Controls that cover every slot once, each with a name of its own and one rate. A file is looser: it may have slots
 * without a name, and repeat a name. Call this inside a graph function, because it declares each control in order to
 * have the builder check it.
 */
export function declarableControls(graph: Graph, warn: Warn): ControlInfo[] {
  const slots = heldSlots(graph)
  const rateAt = (slot: number): ControlRate => slots[slot]?.rate ?? 'control'
  /** The name of the control that starts at each slot. It is empty if an earlier control has taken that name. */
  const starts = new Map<number, string>()
  const taken = new Set<string>()
  for (const { name, index } of graph.controls) {
    if (starts.has(index))
      warn('control-name-dropped', `the second name ${quote(name)} of control slot ${index} is left out.`)
    else starts.set(index, taken.has(name) ? '' : name)
    taken.add(name)
  }
  const controls: ControlInfo[] = []
  for (let index = 0, end = 1; index < graph.parameters.length; index = end++) {
    const rate = rateAt(index)
    // A control reaches as far as the next name, or the next change of rate.
    while (end < graph.parameters.length && !starts.has(end) && rateAt(end) === rate) end++
    let name = starts.get(index)
    if (!name) {
      name = `slot${index}`
      while (taken.has(name)) name += '_'
      warn('control-renamed', `control slot ${index} has no name of its own, and is now called ${quote(name)}.`)
    }
    const defaults = graph.parameters.slice(index, end)
    const lags = defaults.map((_, i) => slots[index + i]?.lag ?? 0)
    NamedControl[DECLARERS[rate]](name, defaults, lags)
    controls.push({ name, rate, index, defaults, lags })
  }
  // A file lists its names in the order in which its source declared them. Controls that had no name go last.
  const positions = new Map(graph.controls.map(({ index }, position) => [index, position]))
  const positionOf = ({ index }: ControlInfo): number => positions.get(index) ?? positions.size
  return controls.sort((a, b) => positionOf(a) - positionOf(b))
}

/** A control as it is written among the declarations of `synthDef`. */
export function declarationOf({ rate, defaults, lags = [] }: ControlInfo): Expression {
  const value = numbers(defaults)
  if (rate === 'trigger') return defaults.length === 1 && defaults[0] === 0 ? call('trigger') : call('trigger', value)
  if (rate !== 'control') return call('control', value, object([['rate', text(rate)]]))
  if (lags.every((lag) => lag === 0)) return value
  return call('control', value, object([['lag', numbers(new Set(lags).size === 1 ? [lags[0]] : lags)]]))
}

/** The options of `synthDef` that declare the def's variants, or no argument if it has none. */
export function variantOptions(graph: Graph, controls: readonly ControlInfo[], warn: Warn): Expression[] {
  const prefix = `${graph.name}.`
  const variants = new Map<string, Expression>()
  for (const { name, parameters } of graph.variants) {
    const short = name.startsWith(prefix) ? name.slice(prefix.length) : name
    if (short === name) warn('variant-renamed', `the variant ${quote(name)} is now called ${quote(prefix + name)}.`)
    if (variants.has(short)) warn('variant-dropped', `only the last variant named ${quote(name)} is kept.`)
    const changes = controls.flatMap(({ name, index, defaults }): Entry[] => {
      const values = parameters.slice(index, index + defaults.length)
      return values.every((value, i) => Object.is(value, defaults[i])) ? [] : [[name, numbers(values)]]
    })
    variants.set(short, object(changes))
  }
  return options(variants.size > 0 ? [['variants', object([...variants])]] : [])
}
