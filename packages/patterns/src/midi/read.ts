import { callerLocation, checkOptions, checkWhole, describeValue, TypeColliderError } from '@typecollider/common'
import type { PatternEvent } from '../context.ts'
import { checkInstrument } from '../event-patterns/bind.ts'
import { type MarkedEvent, ORIGIN } from '../events/event.ts'
import { defsOf } from '../events/known-defs.ts'
import type { Instrument } from '../events/note.ts'
import { Rest } from '../events/rest.ts'
import { Pattern } from '../pattern.ts'
import { decodeSong } from './decode.ts'
import { CHANNELS, checkPositive, MAX_DATA, type MidiNote, type MidiTempo, type MidiTrack, type Song } from './song.ts'

export interface MidiPatternOptions {
  /** The tracks to play, by their index in `tracks` or by name. The default is all. */
  readonly tracks?: readonly (number | string)[]
  /** The channels to play, from 1 to 16. The default is all. */
  readonly channels?: readonly number[]
  /** The `amp` of a note of velocity 127. The default is 1. */
  readonly maxAmp?: number
  /** With `false`, the sustain pedal holds no note. */
  readonly pedal?: boolean
  /** With `false`, the pattern leaves the clock's tempo alone. */
  readonly tempo?: boolean
}

const NOTE_KEYS = ['instrument', 'midinote', 'amp', 'velocity', 'midiChannel', 'sustain', 'dur']

function checkList(name: string, list: unknown): void {
  if (list === undefined || Array.isArray(list)) return
  throw new TypeColliderError(
    'bad-option',
    `pattern: ${name} takes an array such as [1], but got ${describeValue(list)}.`,
  )
}

function describeTrack({ name, notes }: MidiTrack, index: number): string[] {
  const channels = [...new Set(notes.map(({ channel }) => channel))].sort((a, b) => a - b)
  return notes.length === 0
    ? []
    : [`track ${index}${name && ` ${JSON.stringify(name)}`} on channel ${channels.join(', ')}`]
}

/** What `readMidi` finds in a file. */
export class MidiFile {
  readonly tracks: readonly MidiTrack[]
  /** The tempo map, in order of time. The first tempo is at beat 0. */
  readonly tempos: readonly MidiTempo[]
  /** Its length in beats, which are quarter notes. */
  readonly beats: number

  /** @internal */
  constructor({ tracks, tempos, beats }: Song) {
    this.tracks = tracks
    this.tempos = tempos
    this.beats = beats
  }

  /** Its length in seconds. */
  get seconds(): number {
    const { tempos, beats } = this
    return tempos.reduce((sum, { beat, bpm }, i) => sum + (((tempos[i + 1]?.beat ?? beats) - beat) * 60) / bpm, 0)
  }

  /** Its notes as events for a def or a function. The pattern lasts as long as the file, whichever notes are chosen. */
  pattern(instrument: Instrument, options: MidiPatternOptions = {}): Pattern<PatternEvent> {
    checkInstrument('pattern', instrument)
    checkOptions('pattern', options, ['tracks', 'channels', 'maxAmp', 'pedal', 'tempo'])
    const { maxAmp = 1, pedal = true, tempo = true } = options
    checkPositive('pattern: maxAmp', maxAmp)
    // A tempo comes before the notes of its beat. The step that is neither holds the time before the first of them.
    const steps: (MidiNote | MidiTempo | { beat: number })[] = [...(tempo ? this.tempos : []), ...this.#chosen(options)]
    steps.sort((a, b) => a.beat - b.beat)
    if (steps[0]?.beat !== 0) steps.unshift({ beat: 0 })
    // The user did not write these keys, so they count as read, and a def that lacks some gets no warning.
    const binding = { keys: NOTE_KEYS, reads: new Set(NOTE_KEYS), defs: defsOf(instrument), location: callerLocation() }
    const { beats } = this
    return new Pattern<MarkedEvent>(
      function* (context) {
        for (const [i, step] of steps.entries()) {
          const input: MarkedEvent = context.event
          const dur = (steps[i + 1]?.beat ?? beats) - step.beat
          if ('midinote' in step) {
            const { midinote, velocity, channel: midiChannel } = step
            const [amp, sustain] = [(maxAmp * velocity) / MAX_DATA, pedal ? step.sustain : step.held]
            yield {
              ...input,
              instrument,
              midinote,
              amp,
              velocity,
              midiChannel,
              sustain,
              dur,
              [ORIGIN]: { binding, earlier: input[ORIGIN] },
            }
          } else
            yield {
              ...input,
              ...('bpm' in step && { tempo: step.bpm / 60 }),
              midinote: Rest(),
              amp: 0,
              velocity: 0,
              sustain: 0,
              dur,
            }
        }
      },
      [instrument],
    )
  }

  #chosen({ tracks, channels }: MidiPatternOptions): MidiNote[] {
    checkList('tracks', tracks)
    checkList('channels', channels)
    for (const channel of channels ?? []) checkWhole('pattern: a channel', channel, 1, CHANNELS)
    const absent = (what: string): TypeColliderError => {
      const present = this.tracks.flatMap(describeTrack).join('; ') || 'no track'
      return new TypeColliderError('bad-option', `pattern: the MIDI file has no ${what}. It has notes in ${present}.`)
    }
    for (const choice of tracks ?? []) {
      if (!this.tracks.some(({ name }, i) => choice === i || choice === name))
        throw absent(`track ${describeValue(choice)}`)
    }
    const notes = this.tracks
      .filter(({ name }, i) => !tracks || tracks.includes(i) || tracks.includes(name))
      .flatMap((track) => track.notes.filter(({ channel }) => !channels || channels.includes(channel)))
    if (notes.length === 0 && (tracks || channels)) throw absent(`notes in ${JSON.stringify({ tracks, channels })}`)
    return notes
  }
}

/** Reads the bytes of a standard MIDI file. It rejects if they are cut off, damaged or something else. */
export async function readMidi(bytes: Uint8Array | ArrayBuffer): Promise<MidiFile> {
  if (bytes instanceof Uint8Array) return new MidiFile(await decodeSong(bytes))
  if (bytes instanceof ArrayBuffer) return readMidi(new Uint8Array(bytes))
  const message = `readMidi takes the bytes of a file, as readFile(path) gives them, but got ${describeValue(bytes)}.`
  throw new TypeColliderError('bad-argument', message)
}
