import { describeValue, didYouMean, TypeColliderError } from '@typecollider/common'

/** How a sound file stores a sample. Integers are rounded, and clipped at -1 and 1. */
export type SampleFormat = 'int16' | 'int24' | 'int32' | 'float'

export interface SoundFormat {
  readonly header: 'wav' | 'aiff' | 'flac'
  readonly sampleFormat: SampleFormat
}

export interface SoundShape {
  readonly numFrames: number
  readonly numChannels: number
  readonly sampleRate: number
}

export const BITS: Record<SampleFormat, number> = { int16: 16, int24: 24, int32: 32, float: 32 }

const HEADERS: Record<string, SoundFormat['header']> = {
  '.wav': 'wav',
  '.wave': 'wav',
  '.aif': 'aiff',
  '.aiff': 'aiff',
  '.aifc': 'aiff',
  '.flac': 'flac',
}

/** The ending of the last name in a path, with its dot. A name's first character does not begin an ending. */
const endingOf = (path: string): string => /[^/](\.[^./]*)\/*$/.exec(path)?.[1] ?? ''

/** The format in which to write a file, by the ending of its name. */
export function soundFormatOf(path: string, sampleFormat?: SampleFormat): SoundFormat {
  const header = HEADERS[endingOf(path).toLowerCase()]
  if (header === undefined) {
    throw new TypeColliderError(
      'unknown-sound-format',
      `The name ${path} does not say which format to write. End it in .wav, .aiff or .flac.`,
    )
  }
  if (sampleFormat === undefined) return { header, sampleFormat: header === 'flac' ? 'int24' : 'float' }
  const allowed = header === 'flac' ? ['int16', 'int24'] : Object.keys(BITS)
  if (!allowed.includes(sampleFormat)) {
    const hint = Object.keys(BITS).includes(sampleFormat) ? '' : didYouMean(String(sampleFormat), allowed)
    throw new TypeColliderError(
      'invalid-sample-format',
      `The sampleFormat of ${path} must be one of ${allowed.join(', ')}, not ${describeValue(sampleFormat)}.${hint}`,
    )
  }
  return { header, sampleFormat }
}

/** A sound file whose headers have been read and checked. */
export interface Decoder {
  readonly shape: SoundShape
  /** The file is in a rare form of its format, on which an engine may fail. */
  readonly isUnusual?: boolean
  /** The frames from `start` up to `end`, as blocks of channels. A block is valid until the next is asked for. */
  blocks(start: number, end: number): Iterable<ArrayLike<number>[]>
}

/** Turns interleaved samples into the bytes of one format of file. */
export interface FormatEncoder {
  /** All that comes before the samples. */
  readonly header: Uint8Array
  /** The result may share its memory with `chunk`. */
  encode(chunk: Float32Array): Uint8Array
  /** The last bytes of the file. */
  end(): Uint8Array
  /** To be called after `end`: a header of the same size as the first, with the checksum of the samples. */
  finalHeader?(): Uint8Array
}

/** The nearest integer from `-scale` to `scale - 1`. NaN becomes 0. */
export function quantize(sample: number, scale: number): number {
  const value = Math.floor(sample * scale + 0.5)
  return Math.max(-scale, Math.min(scale - 1, value)) | 0
}

/** Rendered sound. */
export interface Audio {
  /** The samples of each channel. After a long render or a batch to a file, they are read from it on first use. */
  readonly channels: Float32Array[]
  /** Frames per second. */
  readonly sampleRate: number
}

export interface FrameRange {
  readonly startFrame?: number
  /** By default, all from `startFrame` on. */
  readonly numFrames?: number
}

/** Sound is passed on in chunks of about this many samples. */
export const CHUNK_SAMPLES = 65536
