import { resolve } from 'node:path'
import { checkWhole, TypeColliderError } from '@typecollider/common'
import { chunksOf } from '@typecollider/sound-files'
import { inputOfSamples, isAudio, type JobInput, type PlanInput } from '../render/input.ts'
import type { RenderOptions } from '../render/options.ts'
import type { RenderPlan } from '../render/plan.ts'
import { probeSoundFile, readSoundFile } from './files/read-sound.ts'
import { openSoundWriter } from './files/write-sound.ts'

/** An input is read in pieces of about this many samples, so that a long one takes no more memory than a short one. */
const SAMPLES_PER_PIECE = 2 ** 22
const MOST_CHANNELS = 1024

/** Bare samples have no rate of their own. */
export function inputRate({ input }: RenderOptions): number | undefined {
  if (typeof input === 'string') return probeSoundFile(input).sampleRate
  return isAudio(input) ? input.sampleRate : undefined
}

/** The option `input` of a render at `sampleRate`, checked and as plain data. */
export function jobInputOf(options: RenderOptions, sampleRate: number): JobInput | undefined {
  const { input, path, duration } = options
  if (input === undefined) return undefined
  const rate = inputRate(options) ?? sampleRate
  if (rate !== sampleRate) {
    throw new TypeColliderError(
      'bad-option',
      `render: ${typeof input === 'string' ? input : 'the input'} is at ${rate} Hz, but the render is at ${sampleRate} Hz, which would change its pitch. Render at a sample rate of ${rate}, or convert the input.`,
    )
  }
  if (typeof input === 'string' && path !== undefined && resolve(input) === resolve(path)) {
    throw new TypeColliderError(
      'bad-option',
      `render: the result would overwrite its input ${input}. Name another file.`,
    )
  }
  const plain = typeof input === 'string' ? inputOfFile(input) : inputOfSamples(input, Math.ceil(duration * sampleRate))
  checkWhole('render: the channels of input', plain.numChannels, 1, MOST_CHANNELS)
  return plain
}

function inputOfFile(path: string): JobInput {
  const { numChannels, numFrames } = probeSoundFile(path)
  return { path: resolve(path), numChannels, numFrames }
}

/** The channels of `frames` frames of input, in pieces of whole blocks. Silence follows the input's end. */
export async function* inputPieces(
  input: PlanInput,
  frames: number,
  blockSize: number,
): AsyncGenerator<Float32Array[], void> {
  const step = blockSize * Math.ceil(SAMPLES_PER_PIECE / input.numChannels / blockSize)
  for (let startFrame = 0; startFrame < frames; startFrame += step) {
    const length = Math.min(step, frames - startFrame)
    const piece = Array.from({ length: input.numChannels }, () => new Float32Array(length))
    const numFrames = Math.min(length, input.numFrames - startFrame)
    if (numFrames > 0) {
      const channels =
        'path' in input
          ? (await readSoundFile(input.path, { startFrame, numFrames })).channels
          : input.channels.map((channel) => channel.subarray(startFrame, startFrame + numFrames))
      for (const [i, channel] of piece.entries()) channel.set(channels[i])
    }
    yield piece
  }
}

/** Writes the input of a native engine as a WAV file. */
export async function writeInput(path: string, input: PlanInput, plan: RenderPlan): Promise<void> {
  const { sampleRate, blockSize } = plan.settings
  const { numChannels } = input
  // An engine computes a few blocks past the end, and may stop early where its input does.
  const frames = plan.frames + 4 * blockSize
  const writer = await openSoundWriter(path, { numChannels, numFrames: frames, sampleRate }, 'float')
  try {
    for await (const piece of inputPieces(input, frames, blockSize)) {
      plan.signal?.throwIfAborted()
      for (const chunk of chunksOf(piece)) await writer.write(chunk)
    }
    await writer.commit()
  } catch (error) {
    await writer.discard()
    throw error
  }
}
