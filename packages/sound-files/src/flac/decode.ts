import type { Decoder } from '../format.ts'
import type { SoundInput } from '../input.ts'
import { BadFrame, BitReader } from './bits.ts'
import { type Frame, readFrame, type StreamInfo } from './frame.ts'

/** The file is searched for frames this many bytes at a time. */
const WINDOW = 2 ** 16
/** Twice the largest frame of uncompressed samples. */
const MAX_FRAME_BYTES = 2 ** 22
/** How far from the end of the file the last frame is looked for, past tags and pictures. */
const MAX_TAIL_BYTES = 2 ** 24
const MAX_METADATA_BLOCKS = 10000
/** How often bytes that only look like the start of a frame are tried before the file counts as damaged. */
const MAX_FALSE_STARTS = 10000

/** Finds and decodes the frames of a file by their place in it. */
function framesOf(input: SoundInput, info: StreamInfo) {
  /** The bytes that were read last, which begin at byte `windowAt` of the file. */
  let window: Uint8Array = new Uint8Array(0)
  let windowAt = 0
  let falseStarts = 0

  /** The frame that begins at this byte, if one does. Reads on until the frame is whole. */
  function frameAt(at: number): Frame | undefined {
    let bytes = window.subarray(at < windowAt ? window.length : at - windowAt)
    for (;;) {
      try {
        return readFrame(bytes, info)
      } catch (error) {
        if (!(error instanceof BadFrame)) throw error
        if (!error.cutShort || bytes.length >= MAX_FRAME_BYTES) return undefined
      }
      window = input.upTo(at, Math.max(4 * WINDOW, 2 * bytes.length))
      windowAt = at
      if (window.length <= bytes.length) return undefined
      bytes = window
    }
  }

  /** The last whole frame that begins from `from` up to `to`. */
  function lastIn(from: number, to: number): (Frame & { at: number }) | undefined {
    for (let end = to; end > from; end -= WINDOW) {
      const start = Math.max(from, end - WINDOW)
      const bytes = input.upTo(start, end - start + 1)
      for (let i = end - start - 1; i >= 0; i--) {
        const isSyncCode = bytes[i] === 0xff && bytes[i + 1] >> 1 === 0x7c
        if (!isSyncCode) continue
        const frame = frameAt(start + i)
        if (frame !== undefined) return { ...frame, at: start + i }
        if (++falseStarts > MAX_FALSE_STARTS) throw input.corrupt('its frames cannot be decoded')
      }
    }
    return undefined
  }

  /** The byte at which a frame at or shortly before `sample` begins, found by bisection from byte `first` on. */
  function seek(first: number, sample: number): number {
    let best = first
    for (let low = first, high = input.size; sample > 0 && high - low > WINDOW; ) {
      const middle = Math.floor((low + high) / 2)
      const frame = lastIn(low, middle)
      if (frame !== undefined && frame.start > sample) {
        high = frame.at
      } else {
        best = frame?.at ?? best
        low = middle
      }
    }
    return best
  }

  return { frameAt, lastIn, seek }
}

/** The byte at which the first frame begins. */
function afterMetadata(input: SoundInput, from: number): number {
  for (let at = from, count = 0; count < MAX_METADATA_BLOCKS; count++) {
    // Each block begins with one bit that marks the last block, 7 bits of type and 24 bits of size.
    const head = input.exactly(at, 4).getUint32(0)
    at += 4 + (head & 0xffffff)
    if (at > input.size) throw input.corrupt('it is cut short')
    if (head >>> 31 === 1) return at
  }
  throw input.corrupt('its metadata does not end')
}

/** Reads the STREAMINFO block. A length of 0 frames means that the writer did not know it. */
function readStreamInfo(input: SoundInput, at: number): StreamInfo & { sampleRate: number; claimed: number } {
  const block = input.exactly(at, 38)
  const reader = new BitReader(new Uint8Array(block.buffer, block.byteOffset, block.byteLength))
  reader.unsigned(1) // Whether this is the last block of metadata.
  const type = reader.unsigned(7)
  const size = reader.unsigned(24)
  reader.unsigned(16) // The smallest block size.
  const blockSize = reader.unsigned(16)
  reader.unsigned(48) // The smallest and the largest frame size.
  const sampleRate = reader.unsigned(20)
  const channels = reader.unsigned(3) + 1
  const bits = reader.unsigned(5) + 1
  const claimed = reader.unsigned(36)
  if (type !== 0 || size !== 34 || sampleRate === 0) throw input.corrupt('its stream header is invalid')
  return { blockSize, channels, bits, sampleRate, claimed }
}

/**
 * Whether the file has variable blocks in the form from before 2007, in which no flag marks them. Its second frame then
 * bears the number of a sample, so counting it as a number of blocks puts it far past the end of the first.
 */
function hasUnmarkedVariableBlocks(input: SoundInput, info: StreamInfo, at: number): boolean {
  const { frameAt } = framesOf(input, info)
  const first = frameAt(at)
  const second = first && frameAt(at + first.byteLength)
  return second !== undefined && second.start !== first?.end && second.start / info.blockSize === first?.end
}

/** Reads the headers of a FLAC file that begins at byte `fileAt`. Its last frame confirms or supplies the length. */
export function flacDecoder(input: SoundInput, fileAt: number): Decoder {
  const info = readStreamInfo(input, fileAt + 4)
  const { channels, sampleRate } = info
  const first = afterMetadata(input, fileAt + 4)
  const numbersSamples = hasUnmarkedVariableBlocks(input, info, first)
  const { frameAt, lastIn, seek } = framesOf(input, { ...info, numbersSamples })
  // A part that was copied out of a longer file keeps the numbers of its frames, and the length of the whole.
  const offset = frameAt(first)?.start ?? 0
  const claimed = offset > 0 ? 0 : info.claimed
  const held = (lastIn(Math.max(first, input.size - MAX_TAIL_BYTES), input.size)?.end ?? 0) - offset
  if (claimed > 0 && held < claimed)
    throw input.corrupt(`it is cut short, with ${held} of the ${claimed} frames that it claims`)
  if (held <= 0 && first < input.size) throw input.corrupt('its frames cannot be decoded')
  return {
    shape: { numFrames: claimed || held, numChannels: channels, sampleRate },
    isUnusual: claimed === 0 || numbersSamples,
    *blocks(from, to) {
      const [start, end] = [from + offset, to + offset]
      for (let at = seek(first, start), next = start; next < end; ) {
        const frame = frameAt(at)
        if (frame === undefined || frame.start > next || (next > start && frame.start < next)) {
          throw input.corrupt(
            `the sound at ${((next - offset) / sampleRate).toFixed(2)} s is missing or fails its checksum`,
          )
        }
        at += frame.byteLength
        if (frame.end <= next) continue
        yield frame.channels.map((samples) => samples.subarray(next - frame.start, end - frame.start))
        next = frame.end
      }
    },
  }
}
