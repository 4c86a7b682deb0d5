// WAV (a RIFF file) and AIFF (an IFF file) are both a row of chunks: a four-letter id, a 32-bit size, and a body.
import type { SoundInput } from './input.ts'

export interface RiffChunk {
  readonly id: string
  /** Where in the file the body begins. */
  readonly at: number
  /** The size of the body in bytes, as the file claims it. */
  readonly size: number
}

const MAX_CHUNKS = 10000
const ID = /^[\w][ -~]{3}$/

/** The chunks of a RIFF or IFF file from byte `from` on. */
export function* riffChunksOf(input: SoundInput, from: number, littleEndian: boolean): Generator<RiffChunk> {
  for (let at = from, count = 0; at + 8 <= input.size; count++) {
    if (count === MAX_CHUNKS) throw input.corrupt(`its first ${MAX_CHUNKS} chunks hold no sound`)
    const head = input.exactly(at, 8)
    const id = String.fromCharCode(...new Uint8Array(head.buffer, head.byteOffset, 4))
    const size = head.getUint32(4, littleEndian)
    yield { id, at: at + 8, size }
    at += 8 + size
    // A body of odd size should be followed by one byte of padding, but some editors leave it out.
    if (size % 2 === 1 && !ID.test(input.text(at, 4))) at++
  }
}

/** Whether another chunk begins at this byte, rather than samples. */
export function isRiffChunkAt(input: SoundInput, at: number, littleEndian: boolean): boolean {
  const [chunk] = riffChunksOf(input, at, littleEndian)
  return chunk !== undefined && ID.test(chunk.id) && chunk.at + chunk.size <= input.size
}

/** A program that writes to a pipe cannot know the size, and claims about the largest signed or unsigned 32-bit one. */
export const isPlaceholderSize = (size: number): boolean =>
  size >= 0xffff0000 || [0x7f000000, 0x80000000].some((mark) => Math.abs(size - mark) <= 0x10000)
