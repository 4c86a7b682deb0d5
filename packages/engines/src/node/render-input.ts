import { resolve } from 'node:path'
import { TypeColliderError } from '@typecollider/common'
import { chunksOf } from '@typecollider/sound-files'
import {
  checkInputChannels,
  checkInputRate,
  inputOfSamples,
  inputPieces,
  type JobInput,
  type PlanInput,
  rateOfSamples,
} from '../render/input.ts'
import type { RenderOptions } from '../render/options.ts'
import type { RenderPlan } from '../render/plan.ts'
import { probeSoundFile, readSoundFile } from './files/read-sound.ts'
import { openSoundWriter } from './files/write-sound.ts'

/** Only a page has to fetch the option `input` before it can tell its rate. */
export const loadInput: (<T extends Pick<RenderOptions, 'input'>>(options: T) => Promise<T>) | undefined = undefined

export function inputRate({ input }: RenderOptions): number | undefined {
  return typeof input === 'string' ? probeSoundFile(input).sampleRate : rateOfSamples(input)
}

/** The option `input` of a render at `sampleRate`, checked and as plain data. */
export function jobInputOf(options: RenderOptions, sampleRate: number): JobInput | undefined {
  const { input, path } = options
  if (typeof input !== 'string') return inputOfSamples(options, sampleRate)
  const { numChannels, numFrames, sampleRate: ownRate } = probeSoundFile(input)
  checkInputRate(input, ownRate, sampleRate)
  if (path !== undefined && resolve(input) === resolve(path)) {
    throw new TypeColliderError(
      'bad-option',
      `render: the result would overwrite its input ${input}. Name another file.`,
    )
  }
  checkInputChannels(numChannels)
  return { path: resolve(input), numChannels, numFrames }
}

/** Writes the input of a native engine as a WAV file. */
export async function writeInput(path: string, input: PlanInput, plan: RenderPlan): Promise<void> {
  const { sampleRate, blockSize } = plan.settings
  const { numChannels } = input
  // An engine computes a few blocks past the end, and may stop early where its input does.
  const frames = plan.frames + 4 * blockSize
  const writer = await openSoundWriter(path, { numChannels, numFrames: frames, sampleRate }, 'float')
  try {
    for await (const piece of inputPieces(input, frames, blockSize, readSoundFile)) {
      plan.signal?.throwIfAborted()
      for (const chunk of chunksOf(piece)) await writer.write(chunk)
    }
    await writer.commit()
  } catch (error) {
    await writer.discard()
    throw error
  }
}
