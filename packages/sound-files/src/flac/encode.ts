import { bytesOfId, concatBytes } from '../bytes.ts'
import { type FormatEncoder, quantize, type SoundShape } from '../format.ts'
import { BitWriter, crc8, crc16 } from './bits.ts'
import { LEFT_SIDE, MID_SIDE, SIDE_RIGHT } from './frame.ts'
import { fitFixed, planSubframe } from './subframe.ts'

/** A running MD5 hash, such as Node's `createHash('md5')`. */
export interface Md5 {
  update(bytes: Uint8Array): unknown
  digest(): Uint8Array
}

/** In a stream header, a checksum of zeros means that it is not known. */
const UNKNOWN_MD5 = new Uint8Array(16)
/** Samples of each channel in a FLAC frame. */
const BLOCK = 4096
/** The rates that a frame header names by their place here, counted from 1. */
const RATES = [88200, 176400, 192000, 8000, 16000, 22050, 24000, 32000, 44100, 48000, 96000]

function streamHeader(
  { numFrames: frames, numChannels: channels, sampleRate }: SoundShape,
  bits: number,
  md5: Uint8Array,
): Uint8Array {
  const output = new BitWriter(42)
  for (const byte of bytesOfId('fLaC')) output.put(byte, 8)
  output.put(0x80, 8) // The stream info is the last block of metadata.
  output.put(34, 24) // Its size in bytes.
  output.put(BLOCK, 16) // The smallest block size.
  output.put(BLOCK, 16) // The largest.
  output.zeros(48) // The sizes of frames are not known yet.
  output.put(sampleRate, 20)
  output.put(channels - 1, 3)
  output.put(bits - 1, 5)
  output.put(Math.floor(frames / 2 ** 32), 4)
  output.put(frames, 32)
  for (const byte of md5) output.put(byte, 8)
  return output.align()
}

/** Frame numbers are coded like UTF-8. */
function putNumber(output: BitWriter, value: number): void {
  // The first byte tells how many bytes follow, each with six bits of the number.
  const more = value < 128 ? 0 : Math.ceil((26 - Math.clz32(value)) / 5)
  output.put((more === 0 ? 0 : 0xff80 >> more) | (value >>> (6 * more)), 8)
  for (let i = more - 1; i >= 0; i--) output.put(128 | ((value >>> (6 * i)) & 63), 8)
}

/** The channels to code, and the header's code for them. Stereo may be cheaper as a sum and a difference. */
function arrange(channels: Int32Array[], bits: number) {
  const signal = (samples: Int32Array, depth: number) => ({ samples, depth, fixed: fitFixed(samples) })
  const plain = { mode: channels.length - 1, signals: channels.map((samples) => signal(samples, bits)) }
  if (channels.length !== 2) return plain
  const [left, right] = plain.signals
  const mid = new Int32Array(left.samples.length)
  const difference = new Int32Array(mid.length)
  for (let i = 0; i < mid.length; i++) {
    mid[i] = (left.samples[i] + right.samples[i]) >> 1
    difference[i] = left.samples[i] - right.samples[i]
  }
  const side = signal(difference, bits + 1)
  const cost = ({ signals: [a, b] }: typeof plain): number => (1 + a.fixed.error) * (1 + b.fixed.error)
  return [
    { mode: LEFT_SIDE, signals: [left, side] },
    { mode: SIDE_RIGHT, signals: [side, right] },
    { mode: MID_SIDE, signals: [signal(mid, bits), side] },
  ].reduce((best, other) => (cost(other) < cost(best) ? other : best), plain)
}

function encodeFrame(channels: Int32Array[], number: number, bits: number, sampleRate: number): Uint8Array {
  const { length } = channels[0]
  const { mode, signals } = arrange(channels, bits)
  const output = new BitWriter(32 + channels.length * length * 4)
  output.put(0xfff8, 16) // The sync code of a stream with a fixed block size.
  output.put(length === BLOCK ? 12 : 7, 4) // 12 stands for 4096, and 7 for a length that follows.
  output.put(RATES.indexOf(sampleRate) + 1, 4) // 0 refers to the stream header.
  output.put(mode, 4)
  output.put(bits === 16 ? 8 : 12, 4) // The code for 16 or 24 bits, and a reserved bit.
  putNumber(output, number)
  if (length !== BLOCK) output.put(length - 1, 16)
  output.put(crc8(output.align()), 8)
  for (const { samples, depth, fixed } of signals) planSubframe(samples, depth, fixed).write(output)
  output.put(crc16(output.align()), 16)
  return output.align()
}

/** Encodes samples of 16 or 24 bits as RFC 9639 describes. */
export function flacEncoder(shape: SoundShape, bits: number, md5?: Md5): FormatEncoder {
  const block = Array.from({ length: shape.numChannels }, () => new Int32Array(BLOCK))
  const scale = 2 ** (bits - 1)
  const width = bits / 8
  // MD5 takes the samples interleaved and little-endian. Each is written as four bytes, and the next one overwrites
  // those that it does not need.
  const hashed = new DataView(new ArrayBuffer(BLOCK * shape.numChannels * width + 4))
  let filled = 0
  let number = 0
  function flush(): Uint8Array {
    if (filled === 0) return new Uint8Array(0)
    const channels = block.map((samples) => samples.subarray(0, filled))
    md5?.update(new Uint8Array(hashed.buffer, 0, filled * block.length * width))
    filled = 0
    return encodeFrame(channels, number++, bits, shape.sampleRate)
  }
  return {
    header: streamHeader(shape, bits, UNKNOWN_MD5),
    encode(chunk) {
      const frames: Uint8Array[] = []
      for (let i = 0; i < chunk.length; ) {
        for (let c = 0; c < block.length; c++) {
          const sample = quantize(chunk[i++], scale)
          block[c][filled] = sample
          hashed.setInt32((filled * block.length + c) * width, sample, true)
        }
        if (++filled === BLOCK) frames.push(flush())
      }
      return concatBytes(frames)
    },
    end: flush,
    finalHeader: () => streamHeader(shape, bits, md5?.digest() ?? UNKNOWN_MD5),
  }
}
