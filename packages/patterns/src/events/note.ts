import type { SynthDef } from '@typecollider/ge-core'
import type { PatternEvent } from '../context.ts'
import { isRest } from './event.ts'
import { isHelperKey } from './keys.ts'
import { isDef, planFor } from './plan.ts'
import { ampOf, countVoices, freqOf, heldFor, lagOf, offsetOf, ofVoice, voiceRests } from './voice.ts'

/** One voice of an event, worked out. It also has the event's other keys, each with this voice's value. */
export interface Note {
  readonly [key: string]: unknown
  /** In hertz. */
  readonly freq: number
  /** The pitch of `freq`, where 60 is middle C. It need not be whole. */
  readonly midinote: number
  readonly amp: number
  /** How long it is held, in beats. */
  readonly sustain: number
  /** How long it is held, in seconds at the present tempo. */
  readonly sustainSeconds: number
  /** The beats by which `timingOffset` and `strum` put it off. */
  readonly offset: number
  /** The seconds by which it is put off besides. */
  readonly lag: number
}

/** Takes each note in place of a synth. `time` is when the note is due, counted like the host's `now`. */
export type NoteFunction = (note: Note, time: number) => unknown

export type Instrument = SynthDef | NoteFunction

/** The notes of an event: none for a rest, and several for a chord. */
export function notesOf(event: PatternEvent, secondsPerBeat = 1): Note[] {
  if (isRest(event)) return []
  const plan = isDef(event.instrument) ? planFor(event.instrument, event) : undefined
  const keys = plan?.chordKeys ?? Object.keys(event).filter((key) => key !== 'scale' && !isHelperKey(key))
  const count = plan ? plan.countVoices(event) : countVoices(event, keys)
  const notes: Note[] = []
  for (let voice = 0; voice < count; voice++) {
    if (voiceRests(event, keys, voice)) continue
    const own: Record<string, unknown> = {}
    for (const key in event) own[key] = keys.includes(key) ? ofVoice(event[key], voice) : event[key]
    const freq = freqOf(event, voice)
    const sustain = heldFor(event, voice, count)
    notes.push(
      Object.assign(own, {
        freq,
        // Rounding takes away the error of the way through hertz, so that a whole note number stays whole.
        midinote: Math.round((69 + 12 * Math.log2(freq / 440)) * 1e9) / 1e9,
        amp: ampOf(event, voice),
        sustain,
        sustainSeconds: sustain * secondsPerBeat,
        offset: offsetOf(event, voice, count),
        lag: lagOf(event, voice),
      }),
    )
  }
  return notes
}
