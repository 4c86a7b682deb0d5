import { MAX_DATA, type MidiNote } from './song.ts'

const SUSTAIN_PEDAL = 64
const PEDAL_DOWN = 64
const ALL_SOUND_OFF = 120
const RESET_CONTROLLERS = 121
const ALL_NOTES_OFF = 123

/** A note whose lengths are filled in when it ends. */
export type PlayedNote = { -readonly [K in keyof MidiNote]: MidiNote[K] }

const keyOf = (track: number, midinote: number): number => track * (MAX_DATA + 1) + midinote

/** Follows the keys and the sustain pedal of one channel through time, to find the length of each note. */
export class Keyboard {
  readonly #channel: number
  /** The notes of each key of each track, oldest first. Those from `next` on are still down. */
  readonly #down = new Map<number, { notes: PlayedNote[]; next: number }>()
  /** The notes that only the pedal keeps, by pitch. */
  readonly #kept = new Map<number, PlayedNote[]>()
  #pedalIsDown = false

  constructor(channel: number) {
    this.#channel = channel
  }

  press(beat: number, track: number, midinote: number, velocity: number): PlayedNote {
    // As on a piano, a key that is struck again takes over from its note that still rings.
    this.#damp(beat, midinote)
    const note = { beat, held: 0, sustain: 0, midinote, velocity, channel: this.#channel }
    const key = this.#down.get(keyOf(track, midinote))
    if (key) key.notes.push(note)
    else this.#down.set(keyOf(track, midinote), { notes: [note], next: 0 })
    return note
  }

  /** Of overlapping notes of one pitch, the one that began first ends first. */
  lift(beat: number, track: number, midinote: number): void {
    const key = this.#down.get(keyOf(track, midinote))
    if (key === undefined) return
    this.#letGo(beat, key.notes[key.next++])
    if (key.next === key.notes.length) this.#down.delete(keyOf(track, midinote))
  }

  control(beat: number, controller: number, value: number): void {
    if (controller === SUSTAIN_PEDAL) this.#pedal(beat, value >= PEDAL_DOWN)
    else if (controller === RESET_CONTROLLERS) this.#pedal(beat, false)
    else if (controller === ALL_NOTES_OFF) this.#liftAll(beat)
    else if (controller === ALL_SOUND_OFF) this.silence(beat)
  }

  /** Ends every note, whatever the pedal does. */
  silence(beat: number): void {
    this.#liftAll(beat)
    this.#dampAll(beat)
  }

  #pedal(beat: number, isDown: boolean): void {
    this.#pedalIsDown = isDown
    if (!isDown) this.#dampAll(beat)
  }

  #liftAll(beat: number): void {
    for (const { notes, next } of this.#down.values()) for (const note of notes.slice(next)) this.#letGo(beat, note)
    this.#down.clear()
  }

  #letGo(beat: number, note: PlayedNote): void {
    note.held = beat - note.beat
    note.sustain = note.held
    if (!this.#pedalIsDown) return
    const kept = this.#kept.get(note.midinote)
    if (kept) kept.push(note)
    else this.#kept.set(note.midinote, [note])
  }

  #dampAll(beat: number): void {
    for (const midinote of this.#kept.keys()) this.#damp(beat, midinote)
  }

  #damp(beat: number, midinote: number): void {
    for (const note of this.#kept.get(midinote) ?? []) note.sustain = beat - note.beat
    this.#kept.delete(midinote)
  }
}
