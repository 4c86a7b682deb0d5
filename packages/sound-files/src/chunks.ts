import type { Source } from './source.ts'

export interface Chunk {
  readonly id: string
  /** Where the body begins. */
  readonly at: number
  /** As the file claims it. */
  readonly size: number
}

const MAX_CHUNKS = 10000
const ID = /^[\w][ -~]{3}$/

/** The chunks of a RIFF or IFF file from `from` on. */
export function* chunksOf(source: Source, from: number, littleEndian: boolean): Generator<Chunk> {
  for (let at = from, count = 0; at + 8 <= source.size; count++) {
    if (count === MAX_CHUNKS) throw source.corrupt(`its first ${MAX_CHUNKS} chunks hold no sound`)
    const head = source.exactly(at, 8)
    const size = littleEndian ? head.readUInt32LE(4) : head.readUInt32BE(4)
    yield { id: head.toString('latin1', 0, 4), at: at + 8, size }
    at += 8 + size
    // Some editors leave out the byte that pads an odd size.
    if (size % 2 === 1 && !ID.test(source.text(at, 4))) at++
  }
}

/** Whether a chunk begins here, rather than samples. */
export function isChunkAt(source: Source, at: number, littleEndian: boolean): boolean {
  const [chunk] = chunksOf(source, at, littleEndian)
  return chunk !== undefined && ID.test(chunk.id) && chunk.at + chunk.size <= source.size
}

/** Programs that write to a pipe cannot know the size, and claim about the largest signed or unsigned one. */
export const isPlaceholder = (size: number): boolean =>
  size >= 0xffff0000 || [0x7f000000, 0x80000000].some((mark) => Math.abs(size - mark) <= 0x10000)
