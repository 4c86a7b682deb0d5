import type { MidiDescription } from '../description/types.ts'
import { eight, fromTable, type RowPaths, stripsOf, type TablePaths } from './rows.ts'

const ROWS = { fader: 'faders', knob: 'knobs', solo: 'solos', mute: 'mutes', arm: 'arms' } as const
const TRANSPORT = { play: 41, stop: 42, rewind: 43, forward: 44, record: 45, cycle: 46 } as const
const NAVIGATION = { previousTrack: 58, nextTrack: 59, setMarker: 60, previousMarker: 61, nextMarker: 62 } as const

export type NanoKontrol2Names =
  RowPaths<typeof ROWS> | TablePaths<'transport', typeof TRANSPORT> | TablePaths<'navigation', typeof NAVIGATION>

/** The factory settings of its CC mode. */
export function nanoKontrol2(): MidiDescription {
  const row = (first: number): { cc: number }[] => eight((strip) => ({ cc: first + strip }))
  const lit = { type: 'button', direction: 'inout' } as const
  return {
    name: 'Korg nanoKONTROL2',
    notes: 'Untried on hardware. The lights follow only if the LED mode is set to External in the Korg editor.',
    protocol: 'midi',
    device: 'nanoKONTROL2',
    elements: {
      faders: { type: 'slider', elements: row(0) },
      knobs: { type: 'knob', elements: row(16) },
      solos: { ...lit, elements: row(32) },
      mutes: { ...lit, elements: row(48) },
      arms: { ...lit, elements: row(64) },
      transport: { ...lit, elements: fromTable(TRANSPORT, (cc) => ({ cc })) },
      navigation: { type: 'button', elements: fromTable(NAVIGATION, (cc) => ({ cc })) },
    },
    groups: { strips: stripsOf(ROWS) },
  }
}
