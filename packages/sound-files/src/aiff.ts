import { type Chunk, chunksOf, isChunkAt, isPlaceholder } from './chunks.ts'
import { BITS, type SampleFormat, type SoundShape } from './format.ts'
import { type Coding, dataBytesOf, pcmDecoder } from './pcm.ts'
import type { Decoder, Source } from './source.ts'

const CODINGS = new Map<string, Partial<Coding>>([
  ['none', {}],
  ['twos', {}],
  ['sowt', { littleEndian: true }],
  ['in24', { bytes: 3 }],
  ['in32', { bytes: 4 }],
  ['42ni', { bytes: 3, littleEndian: true }],
  ['23ni', { bytes: 4, littleEndian: true }],
  ['raw ', { kind: 'unsigned' }],
  ['fl32', { kind: 'float', bytes: 4 }],
  ['fl64', { kind: 'float', bytes: 8 }],
  ['alaw', { kind: 'alaw', bytes: 1 }],
  ['ulaw', { kind: 'ulaw', bytes: 1 }],
])

/** The sample rate is an 80-bit float: a biased exponent, then 64 bits of mantissa. */
const EXPONENT_BIAS = 16383 + 63

function decoderOf(source: Source, common: Chunk, sound: Chunk, compressed: boolean): Decoder {
  if (common.size < 18) throw source.corrupt('its COMM chunk is too short')
  const body = source.exactly(common.at, 18)
  const codec = compressed && common.size >= 22 ? source.text(common.at + 18, 4) : 'NONE'
  const given = CODINGS.get(codec.toLowerCase())
  if (given === undefined) {
    throw source.unsupported(`an AIFC file compressed with ${codec === 'ima4' ? 'IMA ADPCM' : JSON.stringify(codec)}`)
  }
  const coding: Coding = { kind: 'int', bytes: Math.ceil(body.readUInt16BE(6) / 8), littleEndian: false, ...given }
  const channels = body.readUInt16BE(0)
  const sampleRate = Number(body.readBigUInt64BE(10)) * 2 ** (body.readUInt16BE(8) - EXPONENT_BIAS)
  const skipped = 8 + source.exactly(sound.at, 4).readUInt32BE()
  const at = sound.at + skipped
  const claimed = body.readUInt32BE(2) * channels * coding.bytes
  const size = Math.max(0, sound.size - skipped)
  if (size === 0 ? !isChunkAt(source, at, false) : isPlaceholder(sound.size) && at + size > source.size) {
    return pcmDecoder(source, { coding, numChannels: channels, sampleRate, at })
  }
  if (claimed > size) throw source.corrupt(`it claims ${claimed} bytes of samples in a chunk of ${size}`)
  // Where the two counts differ, scsynth goes by the size of the chunk.
  return pcmDecoder(source, { coding, numChannels: channels, sampleRate, at, size })
}

/** Reads the headers of an AIFF or AIFC file that begins at `start`. */
export function aiffDecoder(source: Source, start: number): Decoder {
  let common: Chunk | undefined
  let sound: Chunk | undefined
  for (const chunk of chunksOf(source, start + 12, false)) {
    if (chunk.id === 'COMM') common = chunk
    if (chunk.id === 'SSND') sound = chunk
    if (common && sound) return decoderOf(source, common, sound, source.text(start + 8, 4) === 'AIFC')
  }
  throw source.corrupt(`it ends before its ${common === undefined ? 'COMM' : 'SSND'} chunk`)
}

function head(id: string, size: number): Buffer {
  const bytes = Buffer.from(`${id}size`)
  bytes.writeUInt32BE(size, 4)
  return bytes
}

/** The most bytes of samples that leave room for the header in a 32-bit size. */
export const MAX_AIFF_BYTES = 2 ** 32 - 128

/** All that comes before the samples. Floats need the AIFC variant. */
export function aiffHeader(shape: SoundShape, format: SampleFormat): Uint8Array {
  const size = dataBytesOf(shape, format)
  const float = format === 'float'
  const common = Buffer.alloc(float ? 24 : 18)
  const exponent = Math.floor(Math.log2(shape.sampleRate)) - 63
  common.writeUInt16BE(shape.numChannels, 0)
  common.writeUInt32BE(shape.numFrames, 2)
  common.writeUInt16BE(BITS[format], 6)
  common.writeUInt16BE(exponent + EXPONENT_BIAS, 8)
  common.writeBigUInt64BE(BigInt(shape.sampleRate / 2 ** exponent), 10)
  if (float) common.write('fl32', 18)
  const form = Buffer.concat([
    ...(float ? [Buffer.from('AIFC'), head('FVER', 4), Buffer.from('a2805140', 'hex')] : [Buffer.from('AIFF')]),
    head('COMM', common.length),
    common,
    head('SSND', size + 8),
    Buffer.alloc(8),
  ])
  return Buffer.concat([head('FORM', form.length + size + (size % 2)), form])
}
