// Decodes one frame, as section 9 of RFC 9639 lays it out.
import { BadFrame, BitReader, crc8, crc16, FIXED_PREDICTORS } from './bits.ts'

export interface StreamInfo {
  readonly blockSize: number
  readonly channels: number
  readonly bits: number
  /** Frames bear the number of their first sample without saying so, as with variable blocks before 2007. */
  readonly numbersSamples?: boolean
}

export interface Frame {
  /** The position of its first sample in the stream. */
  readonly start: number
  readonly end: number
  readonly channels: Float64Array[]
  readonly byteLength: number
}

/** Bits in a sample, by their code in a frame header. 0 refers to the stream header, and -1 is reserved. */
const DEPTHS = [0, 8, 12, -1, 16, 20, 24, 32]
// The codes for stereo in which one channel, the side, is left minus right. Lower codes count plain channels.
export const LEFT_SIDE = 8
export const SIDE_RIGHT = 9
export const MID_SIDE = 10

/** The number of a frame or of its first sample, which is coded like UTF-8. */
function readNumber(input: BitReader): number {
  const first = input.unsigned(8)
  const ones = Math.clz32(~first << 24)
  if (ones === 1 || ones > 7) throw new BadFrame()
  let value = first & (127 >> ones)
  for (let i = 1; i < ones; i++) value = value * 64 + (input.unsigned(8) & 63)
  return value
}

function readBlockSize(input: BitReader, code: number): number {
  if (code === 0) throw new BadFrame()
  if (code === 6 || code === 7) return input.unsigned(8 * (code - 5)) + 1
  if (code === 1) return 192
  return code < 6 ? 144 << code : 1 << code
}

/** Reads what the predictor misses into `samples`, from index `order` on. Each part has its own Rice parameter. */
function readResidual(input: BitReader, samples: Float64Array, order: number): void {
  const width = 4 + input.unsigned(2)
  const part = samples.length / (1 << input.unsigned(4))
  if (width > 5 || !Number.isInteger(part) || part < order) throw new BadFrame()
  for (let i = order, end = part; end <= samples.length; end += part) {
    const rice = input.unsigned(width)
    // The highest parameter says that this part holds plain numbers.
    if (rice === (1 << width) - 1) {
      for (const bits = input.unsigned(5); i < end; i++) samples[i] = input.signed(bits)
    }
    for (; i < end; i++) {
      const folded = (input.unary() << rice) | input.unsigned(rice)
      samples[i] = (folded >>> 1) ^ -(folded & 1)
    }
  }
}

/** Subframe types 8 to 12 use a fixed predictor, and 32 to 63 a linear one whose weights are in the file. */
function readPredicted(input: BitReader, samples: Float64Array, bits: number, type: number): void {
  const linear = type >= 32
  const order = type - (linear ? 31 : 8)
  if (order < 0 || (!linear && order > 4)) throw new BadFrame()
  for (let i = 0; i < order; i++) samples[i] = input.signed(bits)
  const precision = linear ? input.unsigned(4) + 1 : 0
  const shift = linear ? input.signed(5) : 0
  if (precision === 16 || shift < 0) throw new BadFrame()
  const weights = Float64Array.from({ length: order }, (_, i) =>
    linear ? input.signed(precision) : FIXED_PREDICTORS[order][i],
  )
  readResidual(input, samples, order)
  // 33 bits of sample, 15 of weight and 32 terms stay exact in a double.
  const scale = 2 ** -shift
  for (let i = order; i < samples.length; i++) {
    let sum = 0
    for (let k = 0; k < order; k++) sum += weights[k] * samples[i - 1 - k]
    samples[i] += Math.floor(sum * scale)
  }
}

/** One channel of a frame. Type 0 is a constant, and type 1 holds the samples as they are. */
function readSubframe(input: BitReader, length: number, depth: number): Float64Array {
  const type = input.unsigned(7)
  const wasted = input.unsigned(1) ? input.unary() + 1 : 0
  const bits = depth - wasted
  if (type > 63 || bits < 1) throw new BadFrame()
  const samples = new Float64Array(length)
  if (type === 0) samples.fill(input.signed(bits))
  else if (type === 1) for (let i = 0; i < length; i++) samples[i] = input.signed(bits)
  else readPredicted(input, samples, bits, type)
  if (wasted > 0) multiply(samples, 2 ** wasted)
  return samples
}

function multiply(samples: Float64Array, factor: number): void {
  for (let i = 0; i < samples.length; i++) samples[i] *= factor
}

/** Which channel is the side, or -1 if none is. */
function sideChannelOf(mode: number): number {
  if (mode < LEFT_SIDE) return -1
  return mode === SIDE_RIGHT ? 0 : 1
}

/** Turns the two coded channels into left and right, in place. */
function restoreStereo([a, b]: Float64Array[], mode: number): void {
  for (let i = 0; i < a.length; i++) {
    if (mode === SIDE_RIGHT) {
      a[i] += b[i]
    } else {
      if (mode === MID_SIDE) a[i] += Math.ceil(b[i] / 2)
      b[i] = a[i] - b[i]
    }
  }
}

/** Decodes the frame at the start of `bytes` to samples from -1 to 1, or throws a BadFrame. */
export function readFrame(bytes: Uint8Array, info: StreamInfo): Frame {
  const input = new BitReader(bytes)
  if (input.unsigned(15) !== 0x7ffc) throw new BadFrame()
  const [variable, sizeCode, rateCode, mode, depthCode] = [1, 4, 4, 4, 3, 1].map((bits) => input.unsigned(bits))
  const start = readNumber(input) * (variable || info.numbersSamples ? 1 : info.blockSize)
  const length = readBlockSize(input, sizeCode)
  if (rateCode >= 12) input.unsigned(rateCode === 12 ? 8 : 16)
  const count = mode < LEFT_SIDE ? mode + 1 : 2
  const fits = mode <= MID_SIDE && count === info.channels && (DEPTHS[depthCode] || info.bits) === info.bits
  if (crc8(input.align()) !== input.unsigned(8) || !fits) throw new BadFrame()
  const side = sideChannelOf(mode)
  // The side channel is a difference, so its samples have one more bit.
  const channels = Array.from({ length: count }, (_, c) => readSubframe(input, length, info.bits + Number(c === side)))
  if (crc16(input.align()) !== input.unsigned(16)) throw new BadFrame()
  if (side >= 0) restoreStereo(channels, mode)
  for (const samples of channels) multiply(samples, 2 ** (1 - info.bits))
  return { start, end: start + length, channels, byteLength: input.align().length }
}
