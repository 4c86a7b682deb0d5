import { didYouMean } from '@typecollider/common'
import type { SynthDef } from '@typecollider/ge-core'
import type { Bus, BusMapping, ServerBuffer } from '@typecollider/host'
import { Source } from '../graph/source.ts'
import { listOf, num, textOf, wrongKind } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { Dict, Instance, isNumber, Str, type Value } from '../runtime/values.ts'
import { playing } from './playing.ts'

/** What one slot of a control can be given. */
export type Slot = number | Bus | ServerBuffer | BusMapping

/** A buffer, a bus or a bus's mapping. In a graph it stands for its number. */
export abstract class Allocated extends Source {
  abstract slot(): Slot
}

/** A control's name or index, and the values for the slots from there on. */
export type Setting = readonly [key: string | number, values: Slot[]]

export function slotsOf(value: Value): Slot[] {
  if (Array.isArray(value)) return value.flatMap(slotsOf)
  if (value instanceof Allocated) return [value.slot()]
  if (value === null || typeof value === 'boolean') return [Number(value)]
  if (isNumber(value)) return [Math.max(-3.4e38, Math.min(3.4e38, Number(value)))]
  if (value instanceof Instance && value.className === 'Env') return slotsOf(send(value, 'asArray'))
  if (value instanceof Instance && /^(Synth|Group)$/.test(value.className)) return [num(send(value, 'nodeID'))]
  throw wrongKind('a number, an array, a buffer or a bus as the value of a control', value)
}

/** Reads `[\freq, 440, \amp, 0.1]`. As in sclang, a last name that has no value is dropped. */
export function settingsOf(args: Value): Setting[] {
  const items = args instanceof Dict ? args.entries.flat() : listOf(args)
  const settings: Setting[] = []
  for (let i = 0; i + 1 < items.length; i += 2) {
    const key = items[i]
    if (!(isNumber(key) || typeof key === 'string' || key instanceof Str)) throw wrongKind("a control's name", key)
    settings.push([isNumber(key) ? Number(key) : textOf(key), slotsOf(items[i + 1])])
  }
  return settings
}

/** Leaves out the names that the def lacks, as the server does, but with a warning. */
export function knownTo(def: SynthDef, settings: readonly Setting[]): Setting[] {
  const names = def.controls.map(({ name }) => name)
  return settings.filter(([key]) => {
    if (typeof key === 'number' || names.includes(key)) return true
    const message = `${def.name} has no control "${key}", so its value has no effect.${didYouMean(key, names)}`
    playing().warn('scd-no-control', message)
    return false
  })
}

/**
 * Writes settings into `slots`, which holds all values of a synth, and gives the controls that they touch. As on the
 * server, an array that is longer than its control runs on into the next ones.
 */
export function controlsFor(
  def: SynthDef,
  settings: readonly Setting[],
  slots: Slot[],
  isStart: boolean,
): Record<string, Slot | Slot[]> {
  const touched = new Set<number>()
  for (const [key, values] of settings) {
    const first = typeof key === 'number' ? key : def.controls.find(({ name }) => name === key)?.index
    if (first === undefined) continue
    for (const [i, value] of values.entries()) {
      slots[first + i] = value
      touched.add(first + i)
    }
  }
  return Object.fromEntries(
    def.controls
      .filter(
        ({ index, defaults, rate }) =>
          (isStart || rate !== 'scalar') && defaults.some((_, i) => touched.has(index + i)),
      )
      .map(({ name, index, defaults }) => {
        const values = defaults.map((usual, i) => slots[index + i] ?? usual)
        return [name, values.length === 1 ? values[0] : values]
      }),
  )
}
