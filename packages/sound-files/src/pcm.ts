import {
  BITS,
  CHUNK_SAMPLES,
  type Decoder,
  type FormatEncoder,
  quantize,
  type SampleFormat,
  type SoundShape,
} from './format.ts'
import type { SoundInput } from './input.ts'

/** How one uncompressed sample is stored. */
export interface Coding {
  readonly kind: 'int' | 'unsigned' | 'float' | 'alaw' | 'ulaw'
  readonly bytes: number
  readonly littleEndian: boolean
}

type SampleReader = (view: DataView, at: number) => number

// The two companding laws of ITU-T G.711.
function aLaw(byte: number): number {
  const code = byte ^ 0x55
  const segment = (code >> 4) & 7
  const step = ((code & 15) << 4) + 8
  const size = segment === 0 ? step : (step + 256) << (segment - 1)
  return (code & 128 ? size : -size) / 32768
}

function uLaw(byte: number): number {
  const code = ~byte
  const size = (((code & 15) << 3) + 132) << ((code >> 4) & 7)
  return (code & 128 ? 132 - size : size - 132) / 32768
}

function readerOf({ kind, bytes, littleEndian: little }: Coding): SampleReader | undefined {
  const readers: Record<string, SampleReader> = {
    unsigned1: (view, at) => (view.getUint8(at) - 128) / 128,
    int1: (view, at) => view.getInt8(at) / 128,
    int2: (view, at) => view.getInt16(at, little) / 2 ** 15,
    int3: little
      ? (view, at) => ((view.getInt8(at + 2) << 16) | view.getUint16(at, true)) / 2 ** 23
      : (view, at) => ((view.getInt8(at) << 16) | view.getUint16(at + 1)) / 2 ** 23,
    int4: (view, at) => view.getInt32(at, little) / 2 ** 31,
    float4: (view, at) => view.getFloat32(at, little),
    float8: (view, at) => view.getFloat64(at, little),
    alaw1: (view, at) => aLaw(view.getUint8(at)),
    ulaw1: (view, at) => uLaw(view.getUint8(at)),
  }
  return readers[kind + bytes]
}

/** Where the interleaved samples of a WAV or AIFF file lie, and how they are stored. */
export interface PcmLayout extends Omit<SoundShape, 'numFrames'> {
  readonly coding: Coding
  /** The byte at which the first sample begins. */
  readonly at: number
  /** The size of all samples in bytes. Without it, the samples run to the end of the file. */
  readonly size?: number
}

export function pcmDecoder(
  input: SoundInput,
  { coding, numChannels: channels, sampleRate, at, size }: PcmLayout,
): Decoder {
  if (channels === 0) throw input.corrupt('it claims to have no channels')
  if (!(sampleRate > 0 && sampleRate < 2 ** 32)) throw input.corrupt(`it claims a sample rate of ${sampleRate}`)
  const read = readerOf(coding)
  if (read === undefined) throw input.unsupported(`made of ${coding.bytes * 8}-bit ${coding.kind} samples`)
  const held = input.size - at
  if (held < 0) throw input.corrupt('its samples are said to begin past its end')
  if (size !== undefined && size > held) {
    throw input.corrupt(`it is cut short, with ${held} of the ${size} bytes of samples that it claims`)
  }
  const frameBytes = channels * coding.bytes
  return {
    shape: { numFrames: Math.floor((size ?? held) / frameBytes), numChannels: channels, sampleRate },
    *blocks(start, end) {
      const step = Math.ceil(CHUNK_SAMPLES / channels)
      for (let frame = start; frame < end; frame += step) {
        const count = Math.min(step, end - frame)
        const view = input.exactly(at + frame * frameBytes, count * frameBytes)
        yield Array.from({ length: channels }, (_, channel) => {
          const samples = new Float32Array(count)
          for (let i = 0, from = channel * coding.bytes; i < count; i++, from += frameBytes)
            samples[i] = read(view, from)
          return samples
        })
      }
    },
  }
}

export const dataBytesOf = (shape: SoundShape, format: SampleFormat): number =>
  (shape.numFrames * shape.numChannels * BITS[format]) / 8

function floatBytes(chunk: Float32Array, littleEndian: boolean): Uint8Array {
  // Typed arrays are little-endian on every platform that we run on.
  const bytes = new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
  if (littleEndian) return bytes
  // Reversing all bytes, and then the order of the samples, swaps the bytes of each sample faster than a loop does.
  const swapped = bytes.slice().reverse()
  new Int32Array(swapped.buffer).reverse()
  return swapped
}

export function pcmEncoder(header: Uint8Array, format: SampleFormat, littleEndian: boolean): FormatEncoder {
  const width = BITS[format] / 8
  const scale = 2 ** (BITS[format] - 1)
  let written = 0
  return {
    header,
    encode(chunk) {
      written += chunk.length * width
      if (format === 'float') return floatBytes(chunk, littleEndian)
      const bytes = new Uint8Array(chunk.length * width)
      for (let i = 0; i < chunk.length; i++) {
        const value = quantize(chunk[i], scale)
        for (let b = 0; b < width; b++) bytes[i * width + (littleEndian ? b : width - 1 - b)] = value >> (8 * b)
      }
      return bytes
    },
    // The RIFF chunk that holds the samples is padded to an even size.
    end: () => new Uint8Array(written % 2),
  }
}
