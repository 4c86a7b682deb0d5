import type { ByteSource } from './byte-source.ts'
import { packLittleEndian as pack } from './bytes.ts'
import { BITS, type Decoder, type SampleFormat, type SoundShape } from './format.ts'
import { SoundInput } from './input.ts'
import { type Coding, dataBytesOf, type PcmLayout, pcmDecoder } from './pcm.ts'
import { isPlaceholderSize, isRiffChunkAt, type RiffChunk, riffChunksOf } from './riff.ts'

const EXTENSIBLE = 0xfffe
/** In a 32-bit size of an RF64 file, this says that the true size is in the ds64 chunk. */
const MAX_SIZE = 0xffffffff
/** The format tags that can be read. */
const KINDS: Record<number, Coding['kind']> = { 1: 'int', 3: 'float', 6: 'alaw', 7: 'ulaw' }
const SAMPLE_FORMATS: Record<string, SampleFormat> = {
  int16: 'int16',
  int24: 'int24',
  int32: 'int32',
  float32: 'float',
}
/** The format tags that cannot be read, so that the error can name them. */
const CODECS: Record<number, string> = {
  2: 'Microsoft ADPCM',
  17: 'IMA ADPCM',
  49: 'GSM',
  64: 'G.721 ADPCM',
  80: 'MP2',
  85: 'MP3',
  255: 'AAC',
  8192: 'AC-3',
}

function readFormat(input: SoundInput, { at, size }: RiffChunk, littleEndian: boolean): Omit<PcmLayout, 'at'> {
  if (size < 16) throw input.corrupt('its format chunk is too short')
  const body = input.exactly(at, Math.min(size, 40))
  const uint16 = (from: number): number => body.getUint16(from, littleEndian)
  let tag = uint16(0)
  if (tag === EXTENSIBLE) {
    if (size < 40) throw input.corrupt('its extensible format chunk is too short')
    tag = uint16(24)
  }
  const kind = KINDS[tag]
  if (kind === undefined) {
    throw input.unsupported(`a WAV file compressed with ${CODECS[tag] ?? `codec 0x${tag.toString(16)}`}`)
  }
  const numChannels = uint16(2)
  const slotBytes = uint16(12) / numChannels
  const sampleBytes = Math.ceil(uint16(14) / 8)
  // A 24-bit sample that lies in a 32-bit slot is read as 32 bits.
  const bytes = sampleBytes === 3 && slotBytes === 4 ? slotBytes : sampleBytes
  const coding: Coding = { kind: kind === 'int' && bytes === 1 ? 'unsigned' : kind, bytes, littleEndian }
  return { coding, numChannels, sampleRate: body.getUint32(4, littleEndian) }
}

/** The size of the samples in bytes, or nothing if the writer never filled it in. `longSize` is the ds64 chunk's. */
function dataSizeOf(
  input: SoundInput,
  data: RiffChunk,
  longSize: number | undefined,
  littleEndian: boolean,
): number | undefined {
  const isLong = data.size === MAX_SIZE && longSize !== undefined
  const size = isLong ? longSize : data.size
  // A size of nothing is true only if another chunk follows at once.
  if (size <= 0) return isRiffChunkAt(input, data.at, littleEndian) ? 0 : undefined
  if (isLong) return size
  const passesEnd = data.at + size > input.size
  return size === MAX_SIZE || (isPlaceholderSize(size) && passesEnd) ? undefined : size
}

/** Reads the headers of a RIFF, RIFX, RF64 or BW64 file that begins at `start`. */
export function wavDecoder(input: SoundInput, start: number): Decoder {
  const littleEndian = input.text(start, 4) !== 'RIFX'
  let format: Omit<PcmLayout, 'at'> | undefined
  let data: RiffChunk | undefined
  let longSize: number | undefined
  for (const chunk of riffChunksOf(input, start + 12, littleEndian)) {
    if (chunk.id === 'ds64') longSize = Number(input.exactly(chunk.at + 8, 8).getBigInt64(0, true))
    if (chunk.id === 'fmt ') format = readFormat(input, chunk, littleEndian)
    if (chunk.id === 'data') data = chunk
    if (format !== undefined && data !== undefined) {
      const size = dataSizeOf(input, data, longSize, littleEndian)
      // The engines believe a size that was left at zero, and read only some of the big-endian forms.
      const isLeftAtZero = size === undefined && (data.size === 0 || longSize !== undefined)
      return { ...pcmDecoder(input, { ...format, at: data.at, size }), isUnusual: isLeftAtZero || !littleEndian }
    }
  }
  throw input.corrupt(`it ends before its ${format === undefined ? 'format' : 'data'} chunk`)
}

/** All that comes before the samples. A file that passes 4 GiB is RF64. */
export function wavHeader(shape: SoundShape, format: SampleFormat): Uint8Array {
  const { numFrames, numChannels, sampleRate } = shape
  const size = dataBytesOf(shape, format)
  const frameBytes = (numChannels * BITS[format]) / 8
  const layout = pack(
    [numChannels, 2],
    [sampleRate, 4],
    [sampleRate * frameBytes, 4],
    [frameBytes, 2],
    [BITS[format], 2],
  )
  // Floats (format tag 3) need an empty extension of the format chunk, and a fact chunk with the number of frames.
  const description =
    format === 'float'
      ? pack('fmt ', [18, 4], [3, 2], layout, [0, 2], 'fact', [4, 4], [Math.min(numFrames, MAX_SIZE), 4])
      : pack('fmt ', [16, 4], [1, 2], layout)
  const total = 12 + description.length + size + (size % 2)
  if (total < MAX_SIZE) return pack('RIFF', [total, 4], 'WAVE', description, 'data', [size, 4])
  const longSizes = pack('ds64', [28, 4], [total + 36, 8], [size, 8], [numFrames, 8], [0, 4])
  return pack('RF64', [MAX_SIZE, 4], 'WAVE', longSizes, description, 'data', [MAX_SIZE, 4])
}

/**
 * For an RF64 file that is short enough to be a plain WAV file, which more programs open, the plain header to write over
 * its own. The samples stay where they are, and a JUNK chunk fills the room that is left.
 */
export function riffHeaderFor(source: ByteSource): Uint8Array | undefined {
  const input = new SoundInput(source)
  if (input.text(0, 4) !== 'RF64' || input.size >= MAX_SIZE) return undefined
  const { shape } = wavDecoder(input, 0)
  let format: SampleFormat | undefined
  for (const chunk of riffChunksOf(input, 12, true)) {
    if (chunk.id === 'fmt ') {
      const { kind, bytes } = readFormat(input, chunk, true).coding
      format = SAMPLE_FORMATS[`${kind}${8 * bytes}`]
    }
    if (chunk.id !== 'data') continue
    if (format === undefined) return undefined
    const plain = wavHeader(shape, format)
    const junkBytes = chunk.at - plain.length - 8
    if (junkBytes < 0) return undefined
    const [description, dataHead] = [plain.subarray(8, -8), plain.subarray(-8)]
    return pack('RIFF', [input.size - 8, 4], description, 'JUNK', [junkBytes, 4], new Uint8Array(junkBytes), dataHead)
  }
  return undefined
}
