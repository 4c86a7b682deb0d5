import { checkOptions, describeValue, TypeColliderError } from '@typecollider/common'
import type { ByteSource } from './byte-source.ts'
import type { Audio, FrameRange, SoundShape } from './format.ts'
import type { LossyDecoder } from './lossy/stream.ts'
import { decoderOf } from './sniff.ts'

/** As 32-bit floats, this many samples take 4 GiB. */
export const MAX_SAMPLES_IN_MEMORY = 2 ** 30
/** Most files hold fewer samples than this for each of their bytes. */
const LIKELY_SAMPLES_PER_BYTE = 4

/** The size of a sound file, from its headers. Of FLAC it reads the last frame too, and of MP3 and Ogg every header. */
export const probeSound = (source: ByteSource): SoundShape => decoderOf(source).shape

export function checkedRange(name: string, shape: SoundShape, range: FrameRange): Required<FrameRange> {
  checkOptions('readSoundFile', range, ['startFrame', 'numFrames'])
  const { startFrame = 0, numFrames = Math.max(0, shape.numFrames - startFrame) } = range
  const areCounts = [startFrame, numFrames].every((value) => Number.isInteger(value) && value >= 0)
  if (!areCounts || startFrame + numFrames > shape.numFrames) {
    throw new TypeColliderError(
      'out-of-range',
      `Cannot read ${describeValue(numFrames)} frames from frame ${describeValue(startFrame)} of ${name}, which has ${shape.numFrames}. Give whole numbers within the file.`,
    )
  }
  if (numFrames * shape.numChannels > MAX_SAMPLES_IN_MEMORY) {
    throw new TypeColliderError(
      'file-too-large',
      `${numFrames} frames of ${name} would take more than 4 GiB of memory. Read it in parts.`,
    )
  }
  return { startFrame, numFrames }
}

function enlarged(samples: Float32Array, length: number): Float32Array {
  const larger = new Float32Array(length)
  larger.set(samples)
  return larger
}

/** Joins blocks of channels that come to `numFrames` in all. */
function collector(source: ByteSource, { numChannels, sampleRate }: SoundShape, numFrames: number) {
  // A damaged header may claim far more than the file holds, so any more room is taken only as samples arrive.
  let room = Math.min(numFrames, Math.ceil((LIKELY_SAMPLES_PER_BYTE * source.size) / numChannels))
  let channels: Float32Array[] = Array.from({ length: numChannels }, () => new Float32Array(room))
  let decoded = 0
  return {
    add(block: ArrayLike<number>[]): void {
      const needed = decoded + block[0].length
      if (needed > room) {
        room = Math.min(numFrames, 2 * needed)
        channels = channels.map((samples) => enlarged(samples, room))
      }
      for (const [channel, samples] of channels.entries()) samples.set(block[channel], decoded)
      decoded = needed
    },
    result: (): Audio => ({ channels, sampleRate }),
  }
}

/** A lossy file is decoded from its beginning, because each of its packets depends on those before it. */
async function* lossyBlocks(decoder: LossyDecoder, start: number, end: number): AsyncGenerator<Float32Array[]> {
  let at = 0
  for await (const block of decoder.stream()) {
    yield block.map((samples) => samples.subarray(Math.max(0, start - at), end - at))
    at += block[0].length
    if (at >= end) return
  }
}

/** A sound file of any format that can be read. */
export interface OpenSound {
  readonly shape: SoundShape
  /** Every engine that reads files gets the same samples from this one. */
  readonly isPlain: boolean
  /** The frames from `start` up to `end`, as blocks of channels. A block is valid until the next is asked for. */
  blocks(start: number, end: number): Iterable<ArrayLike<number>[]> | AsyncIterable<ArrayLike<number>[]>
}

export function openSound(source: ByteSource): OpenSound {
  const decoder = decoderOf(source)
  const { shape } = decoder
  if ('stream' in decoder) return { shape, isPlain: false, blocks: (start, end) => lossyBlocks(decoder, start, end) }
  return { shape, isPlain: !decoder.isUnusual, blocks: decoder.blocks }
}

/** Decodes a file of any format, and awaits `pause` after each block so that the caller can let other work run. */
export async function readSound(
  source: ByteSource,
  range: FrameRange = {},
  pause?: () => Promise<unknown>,
): Promise<Audio> {
  const { shape, blocks } = openSound(source)
  const { startFrame, numFrames } = checkedRange(source.name, shape, range)
  const sound = collector(source, shape, numFrames)
  for await (const block of blocks(startFrame, startFrame + numFrames)) {
    sound.add(block)
    await pause?.()
  }
  return sound.result()
}

/** Decodes a WAV, AIFF or FLAC file at once, to the values that scsynth would read. */
export function decodeSound(source: ByteSource, range: FrameRange = {}): Audio {
  const decoder = decoderOf(source)
  if ('stream' in decoder) {
    throw new TypeColliderError(
      'unsupported-sound-file',
      `${source.name} is an MP3 or Ogg file. Read it with readSoundFile.`,
    )
  }
  const { startFrame, numFrames } = checkedRange(source.name, decoder.shape, range)
  const sound = collector(source, decoder.shape, numFrames)
  for (const block of decoder.blocks(startFrame, startFrame + numFrames)) sound.add(block)
  return sound.result()
}
