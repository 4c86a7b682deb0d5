import { decodeText, TypeColliderError } from '@typecollider/common'
import type { MidiEvent } from 'midi-file'
import { badMidi, cutOff, joinChunks, splitChunks } from './chunks.ts'
import { Keyboard, type PlayedNote } from './keyboard.ts'
import { midiLibrary } from './library.ts'
import { CHANNELS, MAX_DATA, MICROSECONDS_PER_MINUTE, type MidiTempo, type Song } from './song.ts'
import { tidiedTrack } from './track.ts'

const MAX_BYTES = 16 * 2 ** 20
const DEFAULT_BPM = 120
const SMPTE_BIT = 0x8000
/** Frames a second, by the number in the header. */
const FRAME_RATES: Readonly<Record<number, number>> = { 24: 24, 25: 25, 29: 30000 / 1001, 30: 30 }
const END_OF_TRACK = [0, 0xff, 0x2f, 0]

interface PlacedEvent {
  readonly beat: number
  readonly track: number
  readonly event: MidiEvent
}

/** midi-file believes every length that it reads, and would loop for ever on one that overflows to below zero. */
class CheckedBytes extends Uint8Array {
  override slice(start: number, end: number): Uint8Array<ArrayBuffer> {
    if (end < start || end > this.length) throw new RangeError('an event is longer than the track')
    return this.subarray(start, end)
  }
}

function dataBytesOf(event: MidiEvent): number[] {
  if (event.type === 'noteOn' || event.type === 'noteOff') return [event.noteNumber, event.velocity]
  return event.type === 'controller' ? [event.controllerType, event.value] : []
}

/** The events of a track, up to and with its end. */
function eventsIn(
  bytes: Uint8Array,
  track: number,
  parse: (file: Uint8Array) => { tracks: MidiEvent[][] },
): MidiEvent[] {
  let events: MidiEvent[]
  try {
    // The added end completes a track that lacks only that. An event that is cut short swallows it, and so shows.
    events = parse(new CheckedBytes(joinChunks(0, 1, [[tidiedTrack(bytes), END_OF_TRACK]]))).tracks[0]
  } catch (thrown) {
    throw badMidi(`track ${track} cannot be read (${thrown instanceof Error ? thrown.message : thrown})`)
  }
  events.length = events.findIndex(({ type }) => type === 'endOfTrack') + 1
  if (events.length === 0) throw cutOff(`in the last event of track ${track}`)
  for (const event of events) {
    if (event.deltaTime < 0) throw badMidi(`track ${track} has a time of more than four bytes`)
    if (dataBytesOf(event).some((byte) => byte > MAX_DATA)) throw badMidi(`track ${track} has a value above 127`)
    if (event.type === 'setTempo' && event.microsecondsPerBeat === 0)
      throw badMidi(`track ${track} has an endless tempo`)
  }
  return events
}

/** In SMPTE time a file has no beats, so each second is taken for one. */
function ticksPerBeatOf(division: number): number {
  const ticks = division & SMPTE_BIT ? FRAME_RATES[256 - (division >> 8)] * (division & 255) : division
  if (!(ticks > 0)) throw badMidi('its header gives no valid length of a tick')
  return ticks
}

function temposOf(events: readonly PlacedEvent[]): MidiTempo[] {
  const tempos = [{ beat: 0, bpm: DEFAULT_BPM }]
  for (const { beat, event } of events) {
    if (event.type !== 'setTempo') continue
    if (tempos.at(-1)?.beat === beat) tempos.pop()
    const bpm = MICROSECONDS_PER_MINUTE / event.microsecondsPerBeat
    if (tempos.at(-1)?.bpm !== bpm) tempos.push({ beat, bpm })
  }
  return tempos
}

/** The name of a track. The format names no encoding, so what is not UTF-8 is taken for Latin-1. */
function nameOf(events: readonly MidiEvent[]): string {
  const text = events.find((event) => event.type === 'trackName')?.text.replace(/\0+$/, '') ?? ''
  return decodeText(Uint8Array.from(text, (letter) => letter.charCodeAt(0)))
}

export async function decodeSong(bytes: Uint8Array): Promise<Song> {
  const { format, division, tracks } = splitChunks(bytes)
  if (bytes.length > MAX_BYTES) {
    throw new TypeColliderError(
      'file-too-large',
      `A MIDI file may have up to 16 MiB, but this one has ${bytes.length} bytes.`,
    )
  }
  if (format > 2) throw badMidi(`its header names format ${format}`)
  if (format === 2 && tracks.length > 1) {
    const message = 'The MIDI file has format 2, whose tracks are separate pieces. Export it as format 0 or 1.'
    throw new TypeColliderError('bad-midi-file', message)
  }
  const ticksPerBeat = ticksPerBeatOf(division)
  const { parseMidi } = await midiLibrary()
  const parsed = tracks.map((track, number) => eventsIn(track, number, parseMidi))
  const placed = parsed.flatMap((events, track) => {
    let ticks = 0
    return events.map((event): PlacedEvent => {
      ticks += event.deltaTime
      return { beat: ticks / ticksPerBeat, track, event }
    })
  })
  placed.sort((a, b) => a.beat - b.beat)
  const beats = placed.at(-1)?.beat ?? 0

  // A pedal holds the notes of its channel on all tracks, so the tracks are played together.
  const keyboards = Array.from({ length: CHANNELS }, (_, i) => new Keyboard(i + 1))
  const notes = parsed.map((): PlayedNote[] => [])
  for (const { beat, track, event } of placed) {
    if (event.type === 'noteOn')
      notes[track].push(keyboards[event.channel].press(beat, track, event.noteNumber, event.velocity))
    else if (event.type === 'noteOff') keyboards[event.channel].lift(beat, track, event.noteNumber)
    else if (event.type === 'controller') keyboards[event.channel].control(beat, event.controllerType, event.value)
  }
  for (const keyboard of keyboards) keyboard.silence(beats)
  return {
    tracks: parsed.map((events, track) => ({ name: nameOf(events), notes: notes[track] })),
    tempos: division & SMPTE_BIT ? [{ beat: 0, bpm: 60 }] : temposOf(placed),
    beats,
  }
}
