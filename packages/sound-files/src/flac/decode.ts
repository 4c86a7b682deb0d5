import type { Decoder, Source } from '../source.ts'
import { BadFrame, BitReader } from './bits.ts'
import { type Frame, readFrame, type StreamInfo } from './frame.ts'

const WINDOW = 2 ** 16
/** Twice the largest frame of uncompressed samples. */
const MAX_FRAME_BYTES = 2 ** 22
/** How far from the end of the file the last frame is looked for, past tags and pictures. */
const MAX_TAIL_BYTES = 2 ** 24
const MAX_METADATA_BLOCKS = 10000
const MAX_FALSE_STARTS = 10000

/** Finds and decodes the frames of a file by their place in it. */
function framesOf(source: Source, info: StreamInfo) {
  let window: Buffer = Buffer.alloc(0)
  let windowAt = 0
  let falseStarts = 0

  function frameAt(at: number): Frame | undefined {
    let bytes = window.subarray(at < windowAt ? window.length : at - windowAt)
    for (;;) {
      try {
        return readFrame(bytes, info)
      } catch (error) {
        if (!(error instanceof BadFrame)) throw error
        if (!error.short || bytes.length >= MAX_FRAME_BYTES) return undefined
      }
      window = source.upTo(at, Math.max(4 * WINDOW, 2 * bytes.length))
      windowAt = at
      if (window.length <= bytes.length) return undefined
      bytes = window
    }
  }

  /** The last whole frame that begins from `from` up to `to`. */
  function lastIn(from: number, to: number): (Frame & { at: number }) | undefined {
    for (let end = to; end > from; end -= WINDOW) {
      const start = Math.max(from, end - WINDOW)
      const bytes = source.upTo(start, end - start + 1)
      for (let i = end - start - 1; i >= 0; i--) {
        if (bytes[i] !== 0xff || bytes[i + 1] >> 1 !== 0x7c) continue
        const frame = frameAt(start + i)
        if (frame !== undefined) return { ...frame, at: start + i }
        if (++falseStarts > MAX_FALSE_STARTS) throw source.corrupt('its frames cannot be decoded')
      }
    }
    return undefined
  }

  /** The place of a frame at or shortly before a sample, by bisection. */
  function seek(first: number, sample: number): number {
    let best = first
    for (let low = first, high = source.size; sample > 0 && high - low > WINDOW; ) {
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

function afterMetadata(source: Source, from: number): number {
  for (let at = from, count = 0; count < MAX_METADATA_BLOCKS; count++) {
    const head = source.exactly(at, 4)
    at += 4 + head.readUIntBE(1, 3)
    if (at > source.size) throw source.corrupt('it is cut short')
    if (head[0] & 128) return at
  }
  throw source.corrupt('its metadata does not end')
}

/** Reads the headers of a FLAC file that begins at `from`. Its last frame confirms or supplies the length. */
export function flacDecoder(source: Source, from: number): Decoder {
  const input = new BitReader(source.exactly(from + 4, 38))
  const [, type, size, , blockSize, , sampleRate, lastChannel, lastBit, claimed] = [
    1, 7, 24, 16, 16, 48, 20, 3, 5, 36,
  ].map((bits) => input.unsigned(bits))
  if (type !== 0 || size !== 34 || sampleRate === 0) throw source.corrupt('its stream header is invalid')
  const channels = lastChannel + 1
  const first = afterMetadata(source, from + 4)
  const { frameAt, lastIn, seek } = framesOf(source, { blockSize, channels, bits: lastBit + 1 })
  const held = lastIn(Math.max(first, source.size - MAX_TAIL_BYTES), source.size)?.end ?? 0
  if (held < claimed) throw source.corrupt(`it is cut short, with ${held} of the ${claimed} frames that it claims`)
  if (held === 0 && first < source.size) throw source.corrupt('its frames cannot be decoded')
  return {
    shape: { numFrames: claimed || held, numChannels: channels, sampleRate },
    *blocks(start, end) {
      for (let at = seek(first, start), next = start; next < end; ) {
        const frame = frameAt(at)
        if (frame === undefined || frame.start > next || (next > start && frame.start < next)) {
          throw source.corrupt(`the sound at ${(next / sampleRate).toFixed(2)} s is missing or fails its checksum`)
        }
        at += frame.byteLength
        if (frame.end <= next) continue
        yield frame.channels.map((samples) => samples.subarray(next - frame.start, end - frame.start))
        next = frame.end
      }
    },
  }
}
