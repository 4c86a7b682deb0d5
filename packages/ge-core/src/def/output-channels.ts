import { AUDIO } from '../graph/rate.ts'
import { holdsControls } from './record-controls.ts'
import type { SynthDef } from './synth-def.ts'

/** The UGens that write to a bus, with the number of inputs before their channels. */
export const WRITERS = new Map([
  ['Out', 1],
  ['OffsetOut', 1],
  ['ReplaceOut', 1],
  ['XOut', 2],
])

/**
 * One past the highest audio bus that the def writes to, or undefined if it writes to none that is known.
 * A bus that a control gives counts with the control's default, and for at least two channels. Buses from
 * `firstPrivate` on do not count.
 */
export function fixedOutputChannels({ record }: SynthDef, firstPrivate = Infinity): number | undefined {
  let channels: number | undefined
  for (const { name, rate, inputs } of record.ugens) {
    const leading = WRITERS.get(name)
    if (leading === undefined || rate !== AUDIO || inputs.length <= leading) continue
    const { ugen, index } = inputs[0]
    if (ugen >= 0 && !holdsControls(record.ugens[ugen].name)) continue
    const bus = ugen < 0 ? record.constants[index] : record.parameters[record.ugens[ugen].specialIndex + index]
    if (bus < 0 || bus >= firstPrivate) continue
    channels = Math.max(channels ?? 0, ugen < 0 ? 0 : 2, Math.floor(bus) + inputs.length - leading)
  }
  return channels
}
