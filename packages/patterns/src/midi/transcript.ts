import { type SourceLocation, tellWarning, type WarningCode } from '@typecollider/common'
import { badKey, deltaOf, type MarkedEvent, MONO, ORIGIN } from '../events/event.ts'
import { type Note, notesOf } from '../events/note.ts'
import { isDef } from '../events/plan.ts'
import { numberOf } from '../events/voice.ts'
import { CHANNELS, MAX_DATA, type MidiNote, type MidiTempo, type Song } from './song.ts'

/** General MIDI keeps this channel for drums, so no instrument gets it unasked. */
const DRUMS = 10
const MELODIC = Array.from({ length: CHANNELS }, (_, i) => i + 1).filter((channel) => channel !== DRUMS)
/** What MIDI sends for a keyboard that cannot tell. */
const PLAIN_VELOCITY = 64
/** A pitch within a cent of a semitone is that semitone: 261.63 Hz means middle C. */
const IN_TUNE = 0.01

const short = (value: number): number => Number(value.toFixed(2))
const nameOf = (instrument: unknown): string => (isDef(instrument) ? instrument.name : '')

/** Takes events in order of time, and makes a song of them with a track for each instrument. */
export class Transcript {
  readonly #maxAmp: number
  readonly #location: SourceLocation | undefined
  readonly #tempos: MidiTempo[]
  /** By the name of the def. Functions share the track that has no name. */
  readonly #tracks = new Map<string, { channel: number; notes: MidiNote[] }>()
  readonly #told = new Set<string>()

  /** `location` is the line that warnings name when an event has none. */
  constructor(bpm: number, maxAmp: number, location: SourceLocation | undefined) {
    this.#tempos = [{ beat: 0, bpm }]
    this.#maxAmp = maxAmp
    this.#location = location
  }

  setTempo(beat: number, bpm: number): void {
    const tempos = this.#tempos
    if (tempos.at(-1)?.beat === beat) tempos.pop()
    if (tempos.at(-1)?.bpm !== bpm) tempos.push({ beat, bpm })
  }

  add(beat: number, event: MarkedEvent): void {
    if (event.tempo !== undefined) {
      const tempo = numberOf(event, 'tempo', event.tempo, 0, 1)
      if (!(tempo > 0 && tempo < Infinity)) throw badKey(event, 'tempo', 'beats per second above 0', tempo)
      this.setTempo(beat, 60 * tempo)
    }
    const secondsPerBeat = 60 / this.#tempos[this.#tempos.length - 1].bpm
    for (const note of notesOf(event, secondsPerBeat)) {
      const velocity = this.#velocityOf(note, event)
      const midinote = velocity > 0 ? this.#pitchOf(note, event) : undefined
      if (midinote === undefined) continue
      const track = this.#trackOf(nameOf(event.instrument))
      const { midiChannel: channel = track.channel } = event
      if (typeof channel !== 'number' || !Number.isInteger(channel) || channel < 1 || channel > CHANNELS) {
        throw badKey(event, 'midiChannel', 'a whole number from 1 to 16', channel)
      }
      // The synth of a Pmono sounds on until its next event.
      const sustain = event[MONO]?.last === false ? deltaOf(event) : note.sustain
      const start = Math.max(0, beat + note.offset + note.lag / secondsPerBeat)
      track.notes.push({ beat: start, held: sustain, sustain, midinote, velocity, channel })
    }
  }

  /** The song of `beats` beats. Notes ring on past that, unless `cut` is set or they would never end. */
  song(beats: number, cut: boolean): Song {
    const fitted = (note: MidiNote): MidiNote =>
      cut || note.sustain === Infinity ? { ...note, sustain: Math.min(note.sustain, beats - note.beat) } : note
    const tracks = [...this.#tracks].map(([name, { notes }]) => ({
      name,
      notes: notes
        .filter(({ beat }) => !cut || beat < beats)
        .map(fitted)
        .sort((a, b) => a.beat - b.beat),
    }))
    return { tracks, tempos: this.#tempos, beats }
  }

  #trackOf(name: string): { channel: number; notes: MidiNote[] } {
    const track = this.#tracks.get(name) ?? { channel: MELODIC[this.#tracks.size % MELODIC.length], notes: [] }
    this.#tracks.set(name, track)
    return track
  }

  #pitchOf({ midinote, freq }: Note, event: MarkedEvent): number | undefined {
    const nearest = Math.round(midinote)
    if (!(nearest >= 0 && nearest <= MAX_DATA)) {
      this.#warn(
        'midi-range',
        'pitch',
        event,
        `a note of ${short(freq)} Hz is left out of the MIDI file, whose notes go from 0 to 127. Transpose it.`,
      )
      return undefined
    }
    if (Math.abs(midinote - nearest) > IN_TUNE) {
      this.#warn(
        'midi-rounded',
        'pitch',
        event,
        `pitches between semitones are rounded in the MIDI file, the first from ${short(midinote)} to ${nearest}. Render the sound to keep them.`,
      )
    }
    return nearest
  }

  /** 0 for a note that is silent. */
  #velocityOf(note: Note, event: MarkedEvent): number {
    let amp: number | undefined = Math.abs(note.amp)
    if (event.amp === undefined && event.db === undefined) {
      const controls = isDef(event.instrument) ? event.instrument.controls : []
      amp =
        typeof note.velocity === 'number'
          ? (note.velocity / MAX_DATA) * this.#maxAmp
          : controls.find(({ name }) => name === 'amp')?.defaults[0]
    }
    if (amp === undefined) return PLAIN_VELOCITY
    const velocity = Math.round((MAX_DATA * amp) / this.#maxAmp)
    if (velocity > MAX_DATA) {
      this.#warn(
        'midi-range',
        'level',
        event,
        `an amp of ${short(amp)} is above maxAmp, so its velocity in the MIDI file is held at 127. Raise maxAmp.`,
      )
    }
    return amp > 0 ? Math.min(Math.max(velocity, 1), MAX_DATA) : 0
  }

  /** Warns once for each instrument and subject. */
  #warn(code: WarningCode, subject: string, event: MarkedEvent, text: string): void {
    const name = nameOf(event.instrument) || 'encodeMidi'
    const key = `${code} ${subject} ${name}`
    if (this.#told.has(key)) return
    this.#told.add(key)
    tellWarning({ code, message: `${name}: ${text}`, ...(event[ORIGIN]?.binding.location ?? this.#location) })
  }
}
