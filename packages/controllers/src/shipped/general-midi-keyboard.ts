import type { MidiDescription } from '../description/types.ts'

export type GeneralMidiKeyboardNames =
  'bend' | 'modulation' | 'volume' | 'pan' | 'expression' | 'sustain' | 'sostenuto' | 'soft' | 'pressure' | 'program'

/** The keys are no elements, so that `bindNotes` hears them with their channels. */
export const generalMidiKeyboard = (): MidiDescription => ({
  name: 'General MIDI keyboard',
  notes: 'Untried on hardware. It takes the first port with "key" in its name, unless the option device names another.',
  protocol: 'midi',
  device: 'key',
  elements: {
    bend: { type: 'bender', message: 'bend', snapBack: 0.5 },
    modulation: { type: 'wheel', cc: 1 },
    volume: { type: 'slider', cc: 7 },
    pan: { type: 'knob', cc: 10 },
    expression: { type: 'pedal', cc: 11 },
    sustain: { type: 'pedal', cc: 64, plays: 'sustain' },
    sostenuto: { type: 'pedal', cc: 66, snapBack: 0 },
    soft: { type: 'pedal', cc: 67, snapBack: 0 },
    pressure: { type: 'pressure', message: 'pressure', snapBack: 0 },
    program: { type: 'program', message: 'program' },
  },
})
