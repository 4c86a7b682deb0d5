import { TypeColliderError } from '@typecollider/common'
import type { MidiEvent } from 'midi-file'
import { FIRST_EVENT, joinChunks } from './chunks.ts'
import { midiLibrary } from './library.ts'
import { MICROSECONDS_PER_MINUTE, type MidiTempo, type MidiTrack, type Song } from './song.ts'

/** It divides by 3 and 5 and down to 256th notes, so that triplets and quintuplets are exact. */
const TICKS_PER_BEAT = 960
/** The most that the four bytes of a time, and the three of a tempo, can hold. */
const MAX_TICKS = 2 ** 28 - 1
const MAX_MICROSECONDS = 2 ** 24 - 1
const RELEASE_VELOCITY = 64
/** midi-file copies all that it has written for most events, so it is given only this many at a time. */
const EVENTS_AT_ONCE = 128

/** An event whose `deltaTime` is still the tick at which it happens. */
type AbsoluteEvent = MidiEvent

const tickOf = (beat: number): number => Math.round(beat * TICKS_PER_BEAT)

function tempoEvent({ beat, bpm }: MidiTempo): AbsoluteEvent {
  const microsecondsPerBeat = Math.round(MICROSECONDS_PER_MINUTE / bpm)
  if (!(microsecondsPerBeat >= 1 && microsecondsPerBeat <= MAX_MICROSECONDS)) {
    const message = `A MIDI file holds tempos from 3.58 to 60,000,000 bpm, but the tempo at beat ${beat} is ${bpm} bpm.`
    throw new TypeColliderError('out-of-range', message)
  }
  return { type: 'setTempo', deltaTime: tickOf(beat), microsecondsPerBeat }
}

/** Notes come in order, so at each tick the ends of earlier notes stay ahead of the starts of later ones. */
function trackEvents({ name, notes }: MidiTrack): AbsoluteEvent[] {
  const text = Array.from(new TextEncoder().encode(name), (byte) => String.fromCharCode(byte)).join('')
  const events: AbsoluteEvent[] = [{ type: 'trackName', deltaTime: 0, text }]
  for (const { beat, sustain, midinote: noteNumber, velocity, channel } of notes) {
    const start = tickOf(beat)
    const end = Math.max(start + 1, tickOf(beat + sustain))
    events.push(
      { type: 'noteOn', deltaTime: start, channel: channel - 1, noteNumber, velocity },
      { type: 'noteOff', deltaTime: end, channel: channel - 1, noteNumber, velocity: RELEASE_VELOCITY },
    )
  }
  return events
}

/** Sorts the events, ends the track no earlier than `end`, and gives each event its distance from the one before. */
function inSequence(events: AbsoluteEvent[], end: number): MidiEvent[] {
  events.sort((a, b) => a.deltaTime - b.deltaTime)
  const last = Math.max(end, events.at(-1)?.deltaTime ?? 0)
  if (!(last <= MAX_TICKS)) {
    const most = Math.floor(MAX_TICKS / TICKS_PER_BEAT)
    const message = `A MIDI file can be up to ${most} beats long, but this one would have ${last / TICKS_PER_BEAT}.`
    throw new TypeColliderError('out-of-range', message)
  }
  events.push({ type: 'endOfTrack', deltaTime: last })
  for (let i = events.length - 1; i > 0; i--) events[i].deltaTime -= events[i - 1].deltaTime
  return events
}

/** A file of format 1, whose first track holds the tempos. */
export async function encodeSong({ tracks, tempos, beats }: Song): Promise<Uint8Array> {
  const { writeMidi } = await midiLibrary()
  const header = { format: 0, numTracks: 1 } as const
  const encoded = [tempos.map(tempoEvent), ...tracks.map(trackEvents)].map((absolute) => {
    const events = inSequence(absolute, tickOf(beats))
    const pieces: number[][] = []
    for (let at = 0; at < events.length; at += EVENTS_AT_ONCE) {
      pieces.push(writeMidi({ header, tracks: [events.slice(at, at + EVENTS_AT_ONCE)] }).slice(FIRST_EVENT))
    }
    return pieces
  })
  return joinChunks(1, TICKS_PER_BEAT, encoded)
}
