import { checkOptions, checkWhole, describeValue, TypeColliderError } from '@typecollider/common'
import type { Env } from '@typecollider/ge-core'
import { interleave, type SampleFormat } from '@typecollider/sound-files'
import { finiteFloats } from '../arguments.ts'
import { generate } from '../commands/buffers.ts'
import type { Issuer } from '../issuing/issuer.ts'
import { ServerBuffer } from './buffer.ts'
import { partOfFile, type ReadOptions } from './files.ts'
import { toWavetable } from './samples.ts'

/** One channel of samples, or an array of channels. */
export type Samples = ArrayLike<number> | readonly ArrayLike<number>[]

export interface TableOptions {
  /** Writes the form that Osc, VOsc and Shaper read, which takes two frames for each sample. */
  readonly wavetable?: boolean
}

export interface CueOptions {
  /** The frame of the file at which the stream begins. */
  readonly startFrame?: number
  /** The buffer's length, a power of two. The default is 32768. */
  readonly bufFrames?: number
}

export interface OpenOptions {
  /** The default is `float`, and `int24` for FLAC. */
  readonly sampleFormat?: SampleFormat
  /** The buffer's length, a power of two. The default is 65536. */
  readonly bufFrames?: number
}

type Step = () => Promise<unknown>

/**
 * A new buffer, with its commands issued before this returns. `done` resolves when the server has run the steps.
 * If one fails, the buffer is given back.
 */
export function begin(
  issuer: Issuer,
  plan: (buffer: ServerBuffer) => readonly Step[],
): { buffer: ServerBuffer; done: Promise<ServerBuffer> } {
  const buffer = new ServerBuffer(issuer)
  const finish = async (): Promise<ServerBuffer> => {
    try {
      const started: Promise<unknown>[] = []
      buffer.settingUp = true
      // A step that was refused leaves the buffer without frames, and nothing can follow it.
      for (const step of plan(buffer)) if (started.length === 0 || buffer.numFrames > 0) started.push(step())
      buffer.settingUp = false
      const failure = (await Promise.allSettled(started)).find((result) => result.status === 'rejected')
      if (failure) throw failure.reason
      return buffer
    } catch (error) {
      buffer.settingUp = false
      await buffer.free().catch(() => {})
      throw error
    }
  }
  return { buffer, done: finish() }
}

const made = (issuer: Issuer, plan: (buffer: ServerBuffer) => readonly Step[]): Promise<ServerBuffer> =>
  issuer.attempt(() => begin(issuer, plan).done)

export const empty = (issuer: Issuer, frames: number, channels: number): Promise<ServerBuffer> =>
  made(issuer, (buffer) => [() => buffer.alloc(frames, channels)])

export const fromFile = (issuer: Issuer, path: string, options: ReadOptions): Promise<ServerBuffer> =>
  made(issuer, (buffer) => [() => buffer.allocRead(path, options)])

export function fromSamples(issuer: Issuer, samples: Samples, options: TableOptions): Promise<ServerBuffer> {
  return made(issuer, (buffer) => {
    checkOptions('bufferFrom', options, ['wavetable'])
    const lists = Array.isArray(samples) && typeof samples[0] === 'object' ? samples : [samples]
    const channels = lists.map((list) => finiteFloats('bufferFrom: the samples', list))
    if (channels.some(({ length }) => length !== channels[0].length) || (options.wavetable && channels.length > 1)) {
      const wanted = options.wavetable ? 'one channel for a wavetable' : 'channels of one length'
      const lengths = channels.map(({ length }) => length).join(', ')
      throw new TypeColliderError('bad-argument', `bufferFrom takes ${wanted}, but got the lengths ${lengths}.`)
    }
    const data = options.wavetable ? toWavetable(channels[0]) : interleave(channels)
    return [() => buffer.alloc(data.length / channels.length, channels.length), () => buffer.setData(data)]
  })
}

export const fromEnv = (issuer: Issuer, env: Env, frames: number, options: TableOptions): Promise<ServerBuffer> =>
  made(issuer, (buffer) => [() => buffer.alloc(frames), () => buffer.fillWithEnv(env, options)])

/** The disk UGens work on one half of their buffer at a time, and need each half to hold whole blocks. */
function checkStreamFrames(owner: string, frames: number): void {
  if (frames >= 8192 && Number.isInteger(Math.log2(frames))) return
  throw new TypeColliderError(
    'bad-option',
    `${owner}: bufFrames must be a power of two from 8192 up, but got ${describeValue(frames)}.`,
  )
}

export function cued(issuer: Issuer, path: string, options: CueOptions): Promise<ServerBuffer> {
  return issuer.attempt(async () => {
    checkOptions('cueBuffer', options, ['startFrame', 'bufFrames'])
    const { startFrame, bufFrames: frames = 32768 } = options
    checkStreamFrames('cueBuffer', frames)
    let channels = partOfFile(issuer.backend, path, { startFrame }).shape?.numChannels
    if (channels === undefined) {
      const probe = await fromFile(issuer, path, { numFrames: 1 })
      channels = probe.numChannels
      await probe.free()
    }
    return made(issuer, (buffer) => [
      () => buffer.alloc(frames, channels),
      () => buffer.read(path, { startFrame, leaveOpen: true }),
    ])
  })
}

export function openingSteps(buffer: ServerBuffer, path: string, channels: number, options: OpenOptions): Step[] {
  checkOptions('openBuffer', options, ['sampleFormat', 'bufFrames'])
  const { sampleFormat, bufFrames: frames = 65536 } = options
  checkStreamFrames('openBuffer', frames)
  return [
    () => buffer.alloc(frames, channels),
    () => buffer.write(path, { sampleFormat, numFrames: 0, leaveOpen: true }),
  ]
}

export const opened = (issuer: Issuer, path: string, channels: number, options: OpenOptions): Promise<ServerBuffer> =>
  made(issuer, (buffer) => openingSteps(buffer, path, channels, options))

export function forPartConv(issuer: Issuer, response: ServerBuffer, fftSize: number): Promise<ServerBuffer> {
  return made(issuer, (buffer) => {
    if (!(response instanceof ServerBuffer) || response.issuer !== issuer || response.numChannels !== 1) {
      throw new TypeColliderError(
        'bad-argument',
        'partConvBuffer takes a mono buffer of the same server or score. Read each channel with readBuffer(path, { channels: [n] }).',
      )
    }
    issuer.checkUsable(response.resource, 'partConvBuffer')
    checkWhole('partConvBuffer: the base-2 logarithm of fftSize', Math.log2(fftSize), 8, 18)
    const prepare = (): Promise<unknown> => {
      const command = buffer.commandFor(
        generate(buffer.resource.id, 'PreparePartConv', [response.resource.id, fftSize]),
      )
      return issuer.perform({ ...command, uses: [...(command.uses ?? []), { at: 2, resource: response.resource }] })
    }
    return [() => buffer.alloc(fftSize * Math.ceil(response.numFrames / (fftSize / 2))), prepare]
  })
}
