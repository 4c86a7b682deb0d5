import { TypeColliderError } from '@typecollider/common'
import { aiffHeader, MAX_AIFF_BYTES } from './aiff.ts'
import { concatBytes } from './bytes.ts'
import { flacEncoder, type Md5 } from './flac/encode.ts'
import {
  type Audio,
  BITS,
  CHUNK_SAMPLES,
  type FormatEncoder,
  type SampleFormat,
  type SoundFormat,
  type SoundShape,
  soundFormatOf,
} from './format.ts'
import { dataBytesOf, pcmEncoder } from './pcm.ts'
import { wavHeader } from './wav.ts'

export interface EncodeOptions {
  /** The default is float, or int24 for FLAC. */
  readonly sampleFormat?: SampleFormat
  /** Makes the checksum of a FLAC file's samples. Without it, the file says that the checksum is not known. */
  readonly createMd5?: () => Md5
}

const PCM_LIMITS = { maxChannels: 16383, maxRate: 2 ** 31 - 1 }
const LIMITS = { wav: PCM_LIMITS, aiff: PCM_LIMITS, flac: { maxChannels: 8, maxRate: 655350 } }

const invalidShape = (name: string, why: string): TypeColliderError =>
  new TypeColliderError('invalid-sound-shape', `Cannot write ${name}: ${why}.`)

function checkFormatHolds(name: string, shape: SoundShape, { header, sampleFormat }: SoundFormat): void {
  const { numChannels, sampleRate } = shape
  const { maxChannels, maxRate } = LIMITS[header]
  if (numChannels < 1 || numChannels > maxChannels) {
    const remedy = header === 'flac' && numChannels > maxChannels ? '. Write a .wav file' : ''
    throw invalidShape(name, `${header.toUpperCase()} holds 1 to ${maxChannels} channels, not ${numChannels}${remedy}`)
  }
  if (!Number.isInteger(sampleRate) || sampleRate < 1 || sampleRate > maxRate) {
    throw invalidShape(name, `the sample rate must be a whole number from 1 to ${maxRate}, not ${sampleRate}`)
  }
  if (header === 'aiff' && dataBytesOf(shape, sampleFormat) > MAX_AIFF_BYTES) {
    throw new TypeColliderError(
      'file-too-large',
      `${name} would pass the 4 GiB that an AIFF file can hold. Write a .wav or .flac file.`,
    )
  }
}

function formatEncoderOf(name: string, shape: SoundShape, options: EncodeOptions): FormatEncoder {
  const format = soundFormatOf(name, options.sampleFormat)
  checkFormatHolds(name, shape, format)
  const { header, sampleFormat } = format
  if (header === 'flac') return flacEncoder(shape, BITS[sampleFormat], options.createMd5?.())
  if (header === 'wav') return pcmEncoder(wavHeader(shape, sampleFormat), sampleFormat, true)
  return pcmEncoder(aiffHeader(shape, sampleFormat), sampleFormat, false)
}

/**
 * Encodes WAV, AIFF or FLAC, by the ending of the name, a chunk of samples at a time. The file is `header`, then what
 * each call of `encode` gives, then the `tail` that `finish` gives.
 */
export class SoundEncoder {
  readonly header: Uint8Array
  readonly #name: string
  readonly #shape: SoundShape
  readonly #format: FormatEncoder
  #samples = 0

  constructor(name: string, shape: SoundShape, options: EncodeOptions = {}) {
    this.#name = name
    this.#shape = shape
    this.#format = formatEncoderOf(name, shape, options)
    this.header = this.#format.header
  }

  /** Takes whole frames of interleaved samples. The result may share its memory with `chunk`. */
  encode(chunk: Float32Array): Uint8Array {
    this.#samples += chunk.length
    return this.#format.encode(chunk)
  }

  /** The last bytes of the file, and for FLAC a header of the same size to write over the first one. */
  finish(): { readonly tail: Uint8Array; readonly finalHeader?: Uint8Array } {
    const { numChannels, numFrames } = this.#shape
    const frames = this.#samples / numChannels
    if (frames !== numFrames) throw invalidShape(this.#name, `${frames} frames came instead of ${numFrames}`)
    const tail = this.#format.end()
    return { tail, finalHeader: this.#format.finalHeader?.() }
  }
}

/** The shape of audio that is to be written as `name`. Channels of different lengths are refused. */
export function shapeOf(name: string, { channels, sampleRate }: Audio): SoundShape {
  const numFrames = channels[0]?.length ?? 0
  const uneven = channels.find(({ length }) => length !== numFrames)
  if (uneven) {
    throw invalidShape(name, `its channels must be equally long, not ${numFrames} and ${uneven.length} frames`)
  }
  return { numFrames, numChannels: channels.length, sampleRate }
}

/** Interleaves one or more equally long channels, a chunk at a time. */
export function* chunksOf(channels: readonly Float32Array[]): Generator<Float32Array> {
  const numFrames = channels[0].length
  const framesPerChunk = Math.ceil(CHUNK_SAMPLES / channels.length)
  for (let start = 0; start < numFrames; start += framesPerChunk) {
    yield interleaveRange(channels, start, Math.min(framesPerChunk, numFrames - start))
  }
}

function interleaveRange(channels: readonly Float32Array[], startFrame: number, numFrames: number): Float32Array {
  const numChannels = channels.length
  const chunk = new Float32Array(numFrames * numChannels)
  for (const [channel, samples] of channels.entries()) {
    for (let to = channel, from = startFrame; to < chunk.length; to += numChannels) chunk[to] = samples[from++]
  }
  return chunk
}

/** A whole WAV, AIFF or FLAC file in memory, by the ending of the name. */
export function encodeSound(name: string, audio: Audio, options: EncodeOptions = {}): Uint8Array {
  const encoder = new SoundEncoder(name, shapeOf(name, audio), options)
  const body = Array.from(chunksOf(audio.channels), (chunk) => encoder.encode(chunk))
  const { tail, finalHeader = encoder.header } = encoder.finish()
  return concatBytes([finalHeader, ...body, tail])
}
