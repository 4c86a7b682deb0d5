import { packBigEndian as pack } from './bytes.ts'
import { BITS, type Decoder, type SampleFormat, type SoundShape } from './format.ts'
import type { SoundInput } from './input.ts'
import { type Coding, dataBytesOf, pcmDecoder } from './pcm.ts'
import { isPlaceholderSize, isRiffChunkAt, type RiffChunk, riffChunksOf } from './riff.ts'

/** The compression types of AIFC that can be read, and how each differs from big-endian integers. */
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

/** `common` is the COMM chunk, which describes the samples, and `sound` the SSND chunk, which holds them. */
function decoderOfChunks(input: SoundInput, common: RiffChunk, sound: RiffChunk, isAifc: boolean): Decoder {
  if (common.size < 18) throw input.corrupt('its COMM chunk is too short')
  const body = input.exactly(common.at, 18)
  const codec = isAifc && common.size >= 22 ? input.text(common.at + 18, 4) : 'NONE'
  const given = CODINGS.get(codec.toLowerCase())
  if (given === undefined) {
    throw input.unsupported(`an AIFC file compressed with ${codec === 'ima4' ? 'IMA ADPCM' : JSON.stringify(codec)}`)
  }
  const coding: Coding = { kind: 'int', bytes: Math.ceil(body.getUint16(6) / 8), littleEndian: false, ...given }
  const channels = body.getUint16(0)
  const sampleRate = Number(body.getBigUint64(10)) * 2 ** (body.getUint16(8) - EXPONENT_BIAS)
  // The SSND chunk begins with two 32-bit numbers. The first is a count of further bytes to skip.
  const skipped = 8 + input.exactly(sound.at, 4).getUint32(0)
  const at = sound.at + skipped
  const claimed = body.getUint32(2) * channels * coding.bytes
  const size = Math.max(0, sound.size - skipped)
  const sizeIsUnknown =
    size === 0 ? !isRiffChunkAt(input, at, false) : isPlaceholderSize(sound.size) && at + size > input.size
  if (sizeIsUnknown) return pcmDecoder(input, { coding, numChannels: channels, sampleRate, at })
  if (claimed > size) throw input.corrupt(`it claims ${claimed} bytes of samples in a chunk of ${size}`)
  // Where the SSND chunk holds more than the COMM chunk claims, scsynth reads all of it.
  return pcmDecoder(input, { coding, numChannels: channels, sampleRate, at, size })
}

/** Reads the headers of an AIFF or AIFC file that begins at `start`. */
export function aiffDecoder(input: SoundInput, start: number): Decoder {
  let common: RiffChunk | undefined
  let sound: RiffChunk | undefined
  for (const chunk of riffChunksOf(input, start + 12, false)) {
    if (chunk.id === 'COMM') common = chunk
    if (chunk.id === 'SSND') sound = chunk
    if (common && sound) return decoderOfChunks(input, common, sound, input.text(start + 8, 4) === 'AIFC')
  }
  throw input.corrupt(`it ends before its ${common === undefined ? 'COMM' : 'SSND'} chunk`)
}

/** The one version of AIFC that there is. */
const AIFC_VERSION = 0xa2805140

/** The most bytes of samples that leave room for the header in a 32-bit size. */
export const MAX_AIFF_BYTES = 2 ** 32 - 128

/** All that comes before the samples. Floats need the AIFC variant. */
export function aiffHeader(shape: SoundShape, format: SampleFormat): Uint8Array {
  const size = dataBytesOf(shape, format)
  const exponent = Math.floor(Math.log2(shape.sampleRate)) - 63
  const sampleRate = pack([exponent + EXPONENT_BIAS, 2], [shape.sampleRate / 2 ** exponent, 8])
  const layout = pack([shape.numChannels, 2], [shape.numFrames, 4], [BITS[format], 2], sampleRate)
  // AIFC adds the type of compression, and a name for it that is left empty.
  const description =
    format === 'float'
      ? pack('AIFC', 'FVER', [4, 4], [AIFC_VERSION, 4], 'COMM', [24, 4], layout, 'fl32', [0, 2])
      : pack('AIFF', 'COMM', [18, 4], layout)
  const form = pack(description, 'SSND', [size + 8, 4], [0, 8])
  return pack('FORM', [form.length + size + (size % 2), 4], form)
}
