import { checkWhole, TypeColliderError } from '@typecollider/common'
import { type Files, finiteFloats, type OfPage, type Samples } from '@typecollider/host'
import type { Audio } from '@typecollider/sound-files'
import { floatsFromBase64, floatsToBase64 } from './base64.ts'

/**
 * A sound file's path, sound such as a render gives, or samples at the render's rate: one array, or one per channel.
 * A page gives a URL as text, a `File` or an `AudioBuffer` in place of a path.
 */
export type RenderInput = string | Audio | Samples | OfPage<'Blob'> | OfPage<'AudioBuffer'>

/** An input is read in pieces of about this many samples, so that a long one takes no more memory than a short one. */
const SAMPLES_PER_PIECE = 2 ** 22
const MOST_CHANNELS = 1024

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

const isAudio = (input: unknown): input is Audio =>
  typeof input === 'object' && input !== null && 'channels' in input && Number.isFinite((input as Audio).sampleRate)

export const isRenderInput = (input: unknown): boolean =>
  typeof input === 'string' ? input !== '' : isList(input) || (isAudio(input) && Array.isArray(input.channels))

/** Bare samples have no rate of their own. */
export const rateOfSamples = (input: unknown): number | undefined => (isAudio(input) ? input.sampleRate : undefined)

export function checkInputRate(name: string, rate: number, sampleRate: number): void {
  if (rate === sampleRate) return
  throw new TypeColliderError(
    'bad-option',
    `render: ${name} is at ${rate} Hz, but the render is at ${sampleRate} Hz, which would change its pitch. Render at a sample rate of ${rate}, or convert the input.`,
  )
}

export const checkInputChannels = (count: number): void =>
  void checkWhole('render: the channels of input', count, 1, MOST_CHANNELS)

/** The samples of the inputs that were made in this thread. Their text is worked out only when something reads it. */
const SAMPLES = /* @__PURE__ */ new WeakMap<JobInput, readonly Float32Array[]>()

function plainInput(channels: readonly Float32Array[]): JobInput {
  const input = {
    numChannels: channels.length,
    numFrames: channels[0].length,
    get channels() {
      return channels.map(floatsToBase64)
    },
  }
  SAMPLES.set(input, channels)
  return input
}

/** An `input` that is no file, for a render at `sampleRate`: as much of it as is heard, checked and as plain data. */
export function inputOfSamples(
  { input, duration }: { input?: RenderInput; duration: number },
  sampleRate: number,
): JobInput | undefined {
  if (input === undefined) return undefined
  checkInputRate('the input', rateOfSamples(input) ?? sampleRate, sampleRate)
  const given = isAudio(input) ? input.channels : input
  const lists = Array.isArray(given) && typeof given[0] === 'object' ? given : [given]
  const channels = lists.map((list) => finiteFloats('render: the samples of input', list))
  if (channels[0].length === 0 || channels.some(({ length }) => length !== channels[0].length)) {
    const lengths = channels.map(({ length }) => length).join(', ')
    const message = `render: input takes channels of one length above 0, but got the lengths ${lengths}.`
    throw new TypeColliderError('bad-option', message)
  }
  checkInputChannels(channels.length)
  const numFrames = Math.min(Math.ceil(duration * sampleRate), channels[0].length)
  return plainInput(channels.map((channel) => (channel.length > numFrames ? channel.slice(0, numFrames) : channel)))
}

export function planInputOf(input: JobInput): PlanInput {
  if ('path' in input) return input
  const { numChannels, numFrames } = input
  return { numChannels, numFrames, channels: SAMPLES.get(input) ?? input.channels.map(floatsFromBase64) }
}

/** The channels of `frames` frames of input, in pieces of whole blocks. Silence follows the input's end. */
export async function* inputPieces(
  input: PlanInput,
  frames: number,
  blockSize: number,
  readSound: Files['readSound'],
): AsyncGenerator<Float32Array[], void> {
  const step = blockSize * Math.ceil(SAMPLES_PER_PIECE / input.numChannels / blockSize)
  for (let startFrame = 0; startFrame < frames; startFrame += step) {
    const length = Math.min(step, frames - startFrame)
    const piece = Array.from({ length: input.numChannels }, () => new Float32Array(length))
    const numFrames = Math.min(length, input.numFrames - startFrame)
    if (numFrames > 0) {
      const channels =
        'path' in input
          ? (await readSound(input.path, { startFrame, numFrames })).channels
          : input.channels.map((channel) => channel.subarray(startFrame, startFrame + numFrames))
      for (const [i, channel] of piece.entries()) channel.set(channels[i])
    }
    yield piece
  }
}
