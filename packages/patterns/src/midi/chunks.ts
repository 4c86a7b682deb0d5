// The outer layer of a standard MIDI file. midi-file reads past the end of a file in silence, and refuses RIFF files and
// chunks of unknown kinds, so the tracks are cut out here and handed to it one by one.
import { TypeColliderError, viewOf } from '@typecollider/common'

/** The four letters and the length that come before the contents of a chunk. */
const CHUNK_HEAD = 8
const HEADER_BYTES = 6
const RIFF_HEAD = 12
/** Where the events begin in a file that has one track. */
export const FIRST_EVENT = CHUNK_HEAD + HEADER_BYTES + CHUNK_HEAD

/** The header's two fields, and the bytes of each track's events. */
export interface Chunks {
  readonly format: number
  /** Ticks to a beat, or with the top bit set, the SMPTE frame rate and the ticks to a frame. */
  readonly division: number
  readonly tracks: readonly Uint8Array[]
}

export const badMidi = (what: string): TypeColliderError =>
  new TypeColliderError('bad-midi-file', `The MIDI file is damaged: ${what}. Export it again.`)

export const cutOff = (where: string): TypeColliderError =>
  new TypeColliderError('bad-midi-file', `The MIDI file is cut off ${where}. Copy or export it again.`)

const lettersAt = (bytes: Uint8Array, at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4))

/** The MIDI file inside a RIFF file (`.rmi`), or else the bytes as they are. */
function unwrapped(bytes: Uint8Array): Uint8Array {
  if (lettersAt(bytes, 0) !== 'RIFF' || lettersAt(bytes, CHUNK_HEAD) !== 'RMID') return bytes
  for (let at = RIFF_HEAD; at + CHUNK_HEAD <= bytes.length; ) {
    const length = viewOf(bytes).getUint32(at + 4, true)
    if (lettersAt(bytes, at) === 'data') return bytes.subarray(at + CHUNK_HEAD, at + CHUNK_HEAD + length)
    at += CHUNK_HEAD + length + (length % 2)
  }
  throw cutOff('before the music in its RIFF wrapper')
}

export function splitChunks(file: Uint8Array): Chunks {
  const bytes = unwrapped(file)
  if (lettersAt(bytes, 0) !== 'MThd') {
    const why = bytes.length === 0 ? 'there are none' : 'they do not begin with "MThd"'
    throw new TypeColliderError('bad-midi-file', `The bytes are not a MIDI file: ${why}. Give those of a .mid file.`)
  }
  if (bytes.length < CHUNK_HEAD + HEADER_BYTES) throw cutOff('in its header')
  const view = viewOf(bytes)
  const [headerBytes, count] = [view.getUint32(4), view.getUint16(10)]
  if (headerBytes < HEADER_BYTES) throw badMidi(`its header has only ${headerBytes} bytes`)
  const tracks: Uint8Array[] = []
  for (let at = CHUNK_HEAD + headerBytes; tracks.length < count; ) {
    const start = at + CHUNK_HEAD
    const end = start > bytes.length ? Infinity : start + view.getUint32(at + 4)
    if (end > bytes.length) throw cutOff(`after ${tracks.length} of its ${count} tracks`)
    if (lettersAt(bytes, at) === 'MTrk') tracks.push(bytes.subarray(start, end))
    at = end
  }
  return { format: view.getUint16(8), division: view.getUint16(12), tracks }
}

/** A whole file, in which each track is given as the pieces of its events. */
export function joinChunks(
  format: number,
  division: number,
  tracks: readonly (readonly ArrayLike<number>[])[],
): Uint8Array {
  const lengths = tracks.map((pieces) => pieces.reduce((sum, { length }) => sum + length, 0))
  const bytes = new Uint8Array(lengths.reduce((sum, length) => sum + CHUNK_HEAD + length, CHUNK_HEAD + HEADER_BYTES))
  const view = viewOf(bytes)
  let at = 0
  function chunk(letters: string, length: number, pieces: readonly ArrayLike<number>[]): void {
    for (let i = 0; i < 4; i++) bytes[at + i] = letters.charCodeAt(i)
    view.setUint32(at + 4, length)
    at += CHUNK_HEAD
    for (const piece of pieces) {
      bytes.set(piece, at)
      at += piece.length
    }
  }
  chunk(
    'MThd',
    HEADER_BYTES,
    [format, tracks.length, division].map((word) => [word >> 8, word & 255]),
  )
  for (const [i, pieces] of tracks.entries()) chunk('MTrk', lengths[i], pieces)
  return bytes
}
