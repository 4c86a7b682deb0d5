import { type Chunk, chunksOf, isChunkAt, isPlaceholder } from './chunks.ts'
import { BITS, type SampleFormat, type SoundShape } from './format.ts'
import { type Coding, dataBytesOf, type PcmLayout, pcmDecoder } from './pcm.ts'
import type { Decoder, Source } from './source.ts'

const EXTENSIBLE = 0xfffe
const KINDS: Record<number, Coding['kind']> = { 1: 'int', 3: 'float', 6: 'alaw', 7: 'ulaw' }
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

function readFormat(source: Source, { at, size }: Chunk, littleEndian: boolean): Omit<PcmLayout, 'at'> {
  if (size < 16) throw source.corrupt('its format chunk is too short')
  const body = source.exactly(at, Math.min(size, 40))
  const number = (from: number, bytes: number): number =>
    littleEndian ? body.readUIntLE(from, bytes) : body.readUIntBE(from, bytes)
  let tag = number(0, 2)
  if (tag === EXTENSIBLE) {
    if (size < 40) throw source.corrupt('its extensible format chunk is too short')
    tag = number(24, 2)
  }
  const kind = KINDS[tag]
  if (kind === undefined) {
    throw source.unsupported(`a WAV file compressed with ${CODECS[tag] ?? `codec 0x${tag.toString(16)}`}`)
  }
  const channels = number(2, 2)
  // Samples may lie in wider slots, as 24 bits in 32.
  const slot = number(12, 2) / channels
  const needed = Math.ceil(number(14, 2) / 8)
  const bytes = needed === 3 && slot === 4 ? slot : needed
  const coding: Coding = { kind: kind === 'int' && bytes === 1 ? 'unsigned' : kind, bytes, littleEndian }
  return { coding, numChannels: channels, sampleRate: number(4, 4) }
}

/** Reads the headers of a RIFF, RIFX, RF64 or BW64 file that begins at `start`. */
export function wavDecoder(source: Source, start: number): Decoder {
  const littleEndian = source.text(start, 4) !== 'RIFX'
  let format: Omit<PcmLayout, 'at'> | undefined
  let data: Chunk | undefined
  let longSize: number | undefined
  for (const chunk of chunksOf(source, start + 12, littleEndian)) {
    if (chunk.id === 'ds64') longSize = Number(source.exactly(chunk.at + 8, 8).readBigInt64LE())
    if (chunk.id === 'fmt ') format = readFormat(source, chunk, littleEndian)
    if (chunk.id === 'data') data = chunk
    if (format !== undefined && data !== undefined) {
      const { at } = data
      const long = data.size === 0xffffffff ? longSize : undefined
      const size = long ?? data.size
      const unknown =
        size <= 0
          ? !isChunkAt(source, at, littleEndian)
          : long === undefined && isPlaceholder(size) && (size === 0xffffffff || at + size > source.size)
      return pcmDecoder(source, { ...format, at, size: unknown ? undefined : Math.max(size, 0) })
    }
  }
  throw source.corrupt(`it ends before its ${format === undefined ? 'format' : 'data'} chunk`)
}

/** Takes four-letter ids, and numbers with their widths in bytes. */
function pack(...fields: (string | [value: number, bytes: number])[]): Buffer {
  return Buffer.concat(
    fields.map((field) => {
      if (typeof field === 'string') return Buffer.from(field)
      return Uint8Array.from({ length: field[1] }, (_, i) => Math.floor(field[0] / 256 ** i) % 256)
    }),
  )
}

/** All that comes before the samples. A file that passes 4 GiB is RF64. */
export function wavHeader(shape: SoundShape, format: SampleFormat): Uint8Array {
  const { numFrames: frames, numChannels: channels, sampleRate } = shape
  const size = dataBytesOf(shape, format)
  const stride = (channels * BITS[format]) / 8
  const float = format === 'float'
  const description = Buffer.concat([
    pack('fmt ', [float ? 18 : 16, 4], [float ? 3 : 1, 2], [channels, 2], [sampleRate, 4]),
    pack([sampleRate * stride, 4], [stride, 2], [BITS[format], 2]),
    float ? pack([0, 2], 'fact', [4, 4], [Math.min(frames, 0xffffffff), 4]) : pack(),
  ])
  const total = 12 + description.length + size + (size % 2)
  if (total < 0xffffffff) {
    return Buffer.concat([pack('RIFF', [total, 4], 'WAVE'), description, pack('data', [size, 4])])
  }
  return Buffer.concat([
    pack('RF64', [0xffffffff, 4], 'WAVE', 'ds64', [28, 4], [total + 36, 8], [size, 8], [frames, 8], [0, 4]),
    description,
    pack('data', [0xffffffff, 4]),
  ])
}
