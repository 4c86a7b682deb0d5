import { aiffDecoder } from './aiff.ts'
import type { ByteSource } from './byte-source.ts'
import { flacDecoder } from './flac/decode.ts'
import type { Decoder } from './format.ts'
import { SoundInput } from './input.ts'
import { mp3Decoder } from './lossy/mp3.ts'
import { oggDecoder } from './lossy/ogg.ts'
import type { LossyDecoder } from './lossy/stream.ts'
import { wavDecoder } from './wav.ts'

/** The first bytes of files that cannot be read, so that the error can say what such a file is. */
const OTHER_FORMATS: [RegExp, string][] = [
  [/^\xff[\xf0\xf1\xf8\xf9]/, 'an AAC file'],
  [/^\xff[\xe4-\xe7\xf4-\xf7\xfc\xfd]/, 'an MP1 or MP2 file'],
  [/^.{4}ftyp/s, 'an MP4 or M4A file'],
  [/^caff/, 'a CAF file'],
  [/^\.snd/, 'a Sun AU file'],
  [/^riff/, 'a Wave64 file'],
  [/^wvpk/, 'a WavPack file'],
  [/^.E\xdf\xa3/, 'a WebM or Matroska file'],
  [/^0&\xb2u/, 'a WMA file'],
  [/^MThd/, 'a MIDI file'],
  [/^version http/, 'a Git LFS pointer, not the sound itself'],
]

const MAX_ID3_TAGS = 16
const ID3_HEADER_BYTES = 10

/** Where the file proper begins. Taggers put ID3 tags before files of any format. */
function afterId3Tags(input: SoundInput): number {
  let at = 0
  for (let tags = 0; tags < MAX_ID3_TAGS && input.text(at, 3) === 'ID3'; tags++) {
    const header = input.exactly(at, ID3_HEADER_BYTES)
    const hasFooter = (header.getUint8(5) & 16) !== 0
    // The size of a tag's body is stored in the low seven bits of four bytes.
    let bodyBytes = 0
    for (let i = 6; i < ID3_HEADER_BYTES; i++) bodyBytes = bodyBytes * 128 + (header.getUint8(i) & 127)
    at += ID3_HEADER_BYTES + bodyBytes + (hasFooter ? ID3_HEADER_BYTES : 0)
  }
  return at
}

/** Chooses the decoder by the first bytes of the file, whatever its name, and reads its headers. */
export function decoderOf(source: ByteSource): Decoder | LossyDecoder {
  const input = new SoundInput(source)
  const start = afterId3Tags(input)
  const magic = input.text(start, 12)
  if (/^(RIFF|RIFX|RF64|BW64).{4}WAVE/s.test(magic)) return wavDecoder(input, start)
  if (/^FORM.{4}AIF[FC]/s.test(magic)) return aiffDecoder(input, start)
  if (magic.startsWith('fLaC')) return flacDecoder(input, start)
  if (magic.startsWith('OggS')) return oggDecoder(input, start)
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(magic))
  if (other !== undefined) throw input.unsupported(other[1])
  if (magic.length < 12) throw input.corrupt(input.size === 0 ? 'it is empty' : 'it is cut short')
  // An MP3 file has no mark of its own, and its first packet may come after some padding.
  const mp3 = /^(RIFF|FORM)/.test(magic) ? undefined : mp3Decoder(input, start)
  if (mp3 !== undefined) return mp3
  if (/^\xff[\xe2\xe3\xf2\xf3\xfa\xfb]/.test(magic))
    throw input.unsupported('an MP3 file with a free bit rate, or a damaged one')
  throw input.unsupported('not a WAV, AIFF, FLAC, MP3, Ogg Vorbis or Opus file')
}
