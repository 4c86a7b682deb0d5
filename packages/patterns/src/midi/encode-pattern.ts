import { callerLocation, checkOptions, checkWhole, TypeColliderError } from '@typecollider/common'
import { newContext } from '../context.ts'
import { type EventsIn, eventsOf } from '../event-patterns/bind.ts'
import { checkEvent, deltaOf } from '../events/event.ts'
import { Random, unseeded } from '../random.ts'
import { encodeSong } from './encode-song.ts'
import { checkPositive } from './song.ts'
import { Transcript } from './transcript.ts'

export interface EncodeMidiOptions {
  /** Where the file ends. An endless pattern needs it. */
  readonly beats?: number
  /** The tempo until an event sets another. It is 60 unless given, as on a clock. */
  readonly bpm?: number
  /** Gives the notes that `clock.play(pattern, { seed })` gives. */
  readonly seed?: number
  /** The `amp` that gets velocity 127. The default is 1. */
  readonly maxAmp?: number
}

/** A pattern counts as endless after so many events, if it is given no length or they take no time. */
const ENDLESS_EVENTS = 200_000
const MOST_EVENTS = 1_000_000
/** Sums of durations miss a beat by far less than this. */
const SAME_BEAT = 1e-7

const endless = (why: string): TypeColliderError => new TypeColliderError('endless-music', `encodeMidi: ${why}`)

/** The bytes of a standard MIDI file that holds the notes and tempos of a pattern, with a track for each def. */
export async function encodeMidi(pattern: EventsIn, options: EncodeMidiOptions = {}): Promise<Uint8Array> {
  checkOptions('encodeMidi', options, ['beats', 'bpm', 'seed', 'maxAmp'])
  const { beats, bpm = 60, seed, maxAmp = 1 } = options
  for (const [name, value] of Object.entries({ beats, bpm, maxAmp }))
    if (value !== undefined) checkPositive(`encodeMidi: ${name}`, value)
  if (seed !== undefined) checkWhole('encodeMidi: seed', seed, -(2 ** 31))
  const transcript = new Transcript(bpm, maxAmp, callerLocation())
  const context = newContext(seed === undefined ? unseeded() : new Random(seed))
  let [beat, count, lastAdvance] = [0, 0, 0]
  for (const event of eventsOf('encodeMidi', pattern).embed(context)) {
    checkEvent('encodeMidi', event)
    transcript.add(beat, event)
    const delta = deltaOf(event)
    beat += delta
    context.beats = beat
    if (beats !== undefined && beat > beats - SAME_BEAT) break
    count++
    if (delta > 0) lastAdvance = count
    if (count - lastAdvance >= ENDLESS_EVENTS) {
      const message = `encodeMidi: the pattern stays at beat ${beat} for ever. Give it a dur above 0.`
      throw new TypeColliderError('no-progress', message)
    }
    if (beats === undefined && (count >= ENDLESS_EVENTS || beat === Infinity)) {
      throw endless(`the pattern has not ended after ${count} events. Give a length, such as { beats: 64 }.`)
    }
    if (count >= MOST_EVENTS) throw endless('the pattern has more than a million events. Give fewer beats.')
  }
  return encodeSong(transcript.song(beats ?? beat, beats !== undefined))
}
