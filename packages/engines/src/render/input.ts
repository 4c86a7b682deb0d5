import { TypeColliderError } from '@typecollider/common'
import { finiteFloats, type Samples } from '@typecollider/host'
import type { Audio } from '@typecollider/sound-files'
import { fromBase64, toBase64 } from './base64.ts'

/** A sound file's path, sound such as a render gives, or samples at the render's rate: one array, or one per channel. */
export type RenderInput = string | Audio | Samples

interface InputShape {
  readonly numChannels: number
  readonly numFrames: number
}

type FileInput = InputShape & { readonly path: string }

/** The input of a job. Each of `channels` is the base64 of little-endian 32-bit floats. */
export type JobInput = FileInput | (InputShape & { readonly channels: readonly string[] })

/** The input of a plan, which can be posted to a thread. */
export type PlanInput = FileInput | (InputShape & { readonly channels: readonly Float32Array[] })

const isList = (value: unknown): boolean => Array.isArray(value) || ArrayBuffer.isView(value)

export const isAudio = (input: unknown): input is Audio =>
  typeof input === 'object' && input !== null && 'channels' in input && Number.isFinite((input as Audio).sampleRate)

export const isRenderInput = (input: unknown): boolean =>
  typeof input === 'string' ? input !== '' : isList(input) || (isAudio(input) && Array.isArray(input.channels))

/** The first `frames` frames of the samples, as plain data. */
export function inputOfSamples(input: Audio | Samples, frames: number): JobInput {
  const given = isAudio(input) ? input.channels : input
  const lists = Array.isArray(given) && typeof given[0] === 'object' ? given : [given]
  const channels = lists.map((list) => finiteFloats('render: the samples of input', list))
  if (channels[0].length === 0 || channels.some(({ length }) => length !== channels[0].length)) {
    const lengths = channels.map(({ length }) => length).join(', ')
    const message = `render: input takes channels of one length above 0, but got the lengths ${lengths}.`
    throw new TypeColliderError('bad-option', message)
  }
  const numFrames = Math.min(frames, channels[0].length)
  const encoded = channels.map(({ buffer }) => toBase64(new Uint8Array(buffer, 0, 4 * numFrames)))
  return { numChannels: channels.length, numFrames, channels: encoded }
}

export const planInputOf = (input: JobInput): PlanInput =>
  'path' in input
    ? input
    : { ...input, channels: input.channels.map((text) => new Float32Array(fromBase64(text).buffer)) }
