import { setImmediate } from 'node:timers/promises'
import { checkOptions, describeValue, TypeColliderError } from '@typecollider/common'
import {
  type Audio,
  aiffDecoder,
  type Decoder,
  type FrameRange,
  flacDecoder,
  type SoundShape,
  Source,
  wavDecoder,
} from '@typecollider/sound-files'

export const MAX_SAMPLES_IN_MEMORY = 2 ** 30

const OTHER_FORMATS: [RegExp, string][] = [
  [/^OggS/, 'an Ogg file'],
  [/^\xff[\xf0\xf1\xf8\xf9]/, 'an AAC file'],
  [/^\xff[\xe2-\xfd]/, 'an MP3 file'],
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

function afterId3(source: Source): number {
  let at = 0
  for (let tags = 0; tags < 16 && source.text(at, 3) === 'ID3'; tags++) {
    const tag = source.exactly(at, 10)
    const footer = tag[5] & 16 ? 10 : 0
    at += 10 + tag.subarray(6).reduce((size, byte) => size * 128 + (byte & 127), 0) + footer
  }
  return at
}

function decoderOf(source: Source): Decoder {
  const start = afterId3(source)
  const magic = source.text(start, 12)
  if (/^(RIFF|RIFX|RF64|BW64).{4}WAVE/s.test(magic)) return wavDecoder(source, start)
  if (/^FORM.{4}AIF[FC]/s.test(magic)) return aiffDecoder(source, start)
  if (magic.startsWith('fLaC')) return flacDecoder(source, start)
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(magic))
  if (other !== undefined) throw source.unsupported(other[1])
  if (magic.length < 12) throw source.corrupt(source.size === 0 ? 'it is empty' : 'it is cut short')
  throw source.unsupported(start > 0 ? 'an MP3 or other file with an ID3 tag' : 'not a WAV, AIFF or FLAC file')
}

/** The size of a WAV, AIFF or FLAC file. Reads its headers, and of FLAC the last frame too. */
export function probeSoundFile(path: string): SoundShape {
  const source = new Source(path)
  try {
    return decoderOf(source).shape
  } finally {
    source.close()
  }
}

function checkedRange(path: string, shape: SoundShape, range: FrameRange): Required<FrameRange> {
  checkOptions('readSoundFile', range, ['startFrame', 'numFrames'])
  const { startFrame = 0, numFrames: frames = Math.max(0, shape.numFrames - startFrame) } = range
  if (![startFrame, frames].every((n) => Number.isInteger(n) && n >= 0) || startFrame + frames > shape.numFrames) {
    throw new TypeColliderError(
      'out-of-range',
      `Cannot read ${describeValue(frames)} frames from frame ${describeValue(startFrame)} of ${path}, which has ${shape.numFrames}. Give whole numbers within the file.`,
    )
  }
  if (frames * shape.numChannels > MAX_SAMPLES_IN_MEMORY) {
    throw new TypeColliderError(
      'file-too-large',
      `${frames} frames of ${path} would take more than 4 GiB of memory. Read it in parts.`,
    )
  }
  return { startFrame, numFrames: frames }
}

/** Pauses after each block. */
function* reading(path: string, range: FrameRange): Generator<void, Audio> {
  const source = new Source(path)
  try {
    const { shape, blocks } = decoderOf(source)
    const { startFrame, numFrames: frames } = checkedRange(path, shape, range)
    // Beyond what the size of the file makes likely, memory is taken only as samples arrive.
    let room = Math.min(frames, Math.ceil((4 * source.size) / shape.numChannels))
    let channels = Array.from({ length: shape.numChannels }, () => new Float32Array(room))
    let done = 0
    for (const block of blocks(startFrame, startFrame + frames)) {
      const next = done + block[0].length
      if (next > room) {
        room = Math.min(frames, 2 * next)
        channels = channels.map((samples) => {
          const larger = new Float32Array(room)
          larger.set(samples)
          return larger
        })
      }
      for (const [c, samples] of channels.entries()) samples.set(block[c], done)
      done = next
      yield
    }
    return { channels, sampleRate: shape.sampleRate }
  } finally {
    source.close()
  }
}

/** Decodes a WAV, AIFF or FLAC file to the values that scsynth would read, and lets other work run meanwhile. */
export async function readSoundFile(path: string, range: FrameRange = {}): Promise<Audio> {
  const steps = reading(path, range)
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
    await setImmediate()
  }
}

export function readSoundFileSync(path: string): Audio {
  const steps = reading(path, {})
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}
