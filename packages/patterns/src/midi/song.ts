import { describeValue, TypeColliderError } from '@typecollider/common'

/** One note of a MIDI file. Times are in beats, which are quarter notes. */
export interface MidiNote {
  readonly beat: number
  /** How long its key is down. */
  readonly held: number
  /** How long it sounds, which is longer than `held` where the sustain pedal keeps it. */
  readonly sustain: number
  readonly midinote: number
  /** From 1 to 127. */
  readonly velocity: number
  /** From 1 to 16. */
  readonly channel: number
}

export interface MidiTrack {
  /** Empty if the file gives it none. */
  readonly name: string
  /** In the order in which they begin. */
  readonly notes: readonly MidiNote[]
}

/** The tempo from a beat on. */
export interface MidiTempo {
  readonly beat: number
  readonly bpm: number
}

/** The music in a MIDI file. */
export interface Song {
  readonly tracks: readonly MidiTrack[]
  /** In order of time. The first is at beat 0. */
  readonly tempos: readonly MidiTempo[]
  /** Where the longest track ends. */
  readonly beats: number
}

export const CHANNELS = 16
/** The highest note number, and the highest velocity. */
export const MAX_DATA = 127
export const MICROSECONDS_PER_MINUTE = 60_000_000

export function checkPositive(what: string, value: unknown): void {
  if (typeof value === 'number' && value > 0 && value < Infinity) return
  throw new TypeColliderError('bad-option', `${what} must be a number above 0, but got ${describeValue(value)}.`)
}
