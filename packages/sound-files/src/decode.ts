import { checkOptions, describeValue, TypeColliderError } from '@typecollider/common'
import type { ByteSource } from './byte-source.ts'
import type { Audio, FrameRange, SoundShape } from './format.ts'
import { decoderOf } from './sniff.ts'

/** As 32-bit floats, this many samples take 4 GiB. */
export const MAX_SAMPLES_IN_MEMORY = 2 ** 30
/** Most files hold fewer samples than this for each of their bytes. */
const LIKELY_SAMPLES_PER_BYTE = 4

/** The size of a WAV, AIFF or FLAC file. Reads its headers, and of FLAC the last frame too. */
export const probeSound = (source: ByteSource): SoundShape => decoderOf(source).shape

function checkedRange(name: string, shape: SoundShape, range: FrameRange): Required<FrameRange> {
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

/** Decodes a WAV, AIFF or FLAC file, and yields after each block so that the caller can let other work run. */
export function* decodeInSteps(source: ByteSource, range: FrameRange = {}): Generator<void, Audio> {
  const { shape, blocks } = decoderOf(source)
  const { startFrame, numFrames } = checkedRange(source.name, shape, range)
  // A damaged header may claim far more than the file holds, so any more room is taken only as samples arrive.
  let room = Math.min(numFrames, Math.ceil((LIKELY_SAMPLES_PER_BYTE * source.size) / shape.numChannels))
  let channels: Float32Array[] = Array.from({ length: shape.numChannels }, () => new Float32Array(room))
  let decoded = 0
  for (const block of blocks(startFrame, startFrame + numFrames)) {
    const needed = decoded + block[0].length
    if (needed > room) {
      room = Math.min(numFrames, 2 * needed)
      channels = channels.map((samples) => enlarged(samples, room))
    }
    for (const [channel, samples] of channels.entries()) samples.set(block[channel], decoded)
    decoded = needed
    yield
  }
  return { channels, sampleRate: shape.sampleRate }
}

/** Decodes a WAV, AIFF or FLAC file to the values that scsynth would read. */
export function decodeSound(source: ByteSource, range: FrameRange = {}): Audio {
  const steps = decodeInSteps(source, range)
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}
