import type { MidiDescription } from '../description/types.ts'
import { eight, fromTable, type RowPaths, stripsOf, type TablePaths } from './rows.ts'

const ROWS = {
  fader: 'faders',
  touch: 'touches',
  knob: 'knobs',
  push: 'pushes',
  ring: 'rings',
  meter: 'meters',
  arm: 'arms',
  solo: 'solos',
  mute: 'mutes',
  select: 'selects',
} as const

/** The notes of the buttons that lie outside the strips. */
const BUTTONS = {
  assign: { track: 40, send: 41, pan: 42, plugin: 43, eq: 44, instrument: 45 },
  bank: { previousBank: 46, nextBank: 47, previousChannel: 48, nextChannel: 49, flip: 50, globalView: 51 },
  display: { nameOrValue: 52, timeOrBeats: 53 },
  functions: { f1: 54, f2: 55, f3: 56, f4: 57, f5: 58, f6: 59, f7: 60, f8: 61 },
  view: { midi: 62, inputs: 63, audio: 64, instruments: 65, aux: 66, buses: 67, outputs: 68, user: 69 },
  modifiers: { shift: 70, option: 71, control: 72, alt: 73 },
  automation: { read: 74, write: 75, trim: 76, touch: 77, latch: 78, group: 79 },
  utilities: { save: 80, undo: 81, cancel: 82, enter: 83 },
  modes: { marker: 84, nudge: 85, cycle: 86, drop: 87, replace: 88, click: 89, solo: 90 },
  transport: { rewind: 91, forward: 92, stop: 93, play: 94, record: 95 },
  cursor: { up: 96, down: 97, left: 98, right: 99, zoom: 100, scrub: 101 },
  pedals: { pedalA: 102, pedalB: 103 },
} as const

type Buttons = typeof BUTTONS
export type MackieControlNames =
  | RowPaths<typeof ROWS>
  | { [Group in keyof Buttons]: TablePaths<Group, Buttons[Group]> }[keyof Buttons]
  | 'master'
  | 'masterTouch'
  | 'jog'

export function mackieControl(): MidiDescription {
  const row = (first: number): { note: number }[] => eight((strip) => ({ note: first + strip }))
  const lit = { type: 'button', direction: 'inout', channel: 1 } as const
  const fader = { type: 'slider', direction: 'inout', message: 'bend' } as const
  const encoder = { type: 'encoder', steps: 'sign-bit', channel: 1 } as const
  const light = { type: 'led', direction: 'out', channel: 1 } as const
  const buttons = Object.entries(BUTTONS).map(([group, notes]) => [
    group,
    { ...lit, elements: fromTable(notes, (note) => ({ note })) },
  ])
  return {
    name: 'Mackie Control',
    notes: 'Untried on hardware. The text and time displays are not described.',
    protocol: 'midi',
    device: 'MCU',
    // From 32, a ring fills from the left, with up to 11 lights.
    specs: { ring: [32, 43] },
    elements: {
      faders: { ...fader, elements: eight((strip) => ({ channel: strip + 1 })) },
      master: { ...fader, channel: 9 },
      touches: { type: 'button', channel: 1, elements: row(104) },
      masterTouch: { type: 'button', channel: 1, note: 112 },
      knobs: { ...encoder, elements: eight((strip) => ({ cc: 16 + strip })) },
      pushes: { type: 'button', channel: 1, elements: row(32) },
      rings: { ...light, spec: 'ring', elements: eight((strip) => ({ cc: 48 + strip })) },
      // The high four bits of a pressure choose the meter, and the low four are its level, up to 12.
      meters: { ...light, message: 'pressure', elements: eight((strip) => ({ range: [16 * strip, 16 * strip + 12] })) },
      arms: { ...lit, elements: row(0) },
      solos: { ...lit, elements: row(8) },
      mutes: { ...lit, elements: row(16) },
      selects: { ...lit, elements: row(24) },
      jog: { ...encoder, cc: 60 },
      ...Object.fromEntries(buttons),
    },
    groups: { strips: stripsOf(ROWS) },
  }
}
