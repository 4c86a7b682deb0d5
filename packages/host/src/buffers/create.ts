import { checkOptions, checkWhole, describeValue, TypeColliderError } from '@typecollider/common'
import type { Env } from '@typecollider/ge-core'
import { interleave, type SampleFormat } from '@typecollider/sound-files'
import { finiteFloats } from '../arguments.ts'
import { generate } from '../commands/buffers.ts'
import type { Resource } from '../issuing/command.ts'
import type { Issuer } from '../issuing/issuer.ts'
import { ServerBuffer } from './buffer.ts'
import { partOfFile, READ_OPTIONS, type ReadOptions, whenDecoded } from './files.ts'
import { toWavetable } from './samples.ts'

/** One channel of samples, or an array of channels. */
export type Samples = ArrayLike<number> | readonly ArrayLike<number>[]

export interface BufferOptions {
  /** The number by which the server is to know it, for a def that has one built in. The default is the lowest free one. */
  readonly id?: number
}

export interface TableOptions extends BufferOptions {
  /** Writes the form that Osc, VOsc and Shaper read, which takes two frames for each sample. */
  readonly wavetable?: boolean
}

export interface CueOptions extends BufferOptions {
  /** The frame of the file at which the stream begins. */
  readonly startFrame?: number
  /** The buffer's length, a power of two. The default is 32768. */
  readonly bufFrames?: number
}

export interface OpenOptions extends BufferOptions {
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
  reserved?: Resource,
): { buffer: ServerBuffer; done: Promise<ServerBuffer> } {
  const buffer = new ServerBuffer(issuer, reserved)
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

/** Reserves the numbers of `count` buffers. Those that the user has chosen are kept when a score is played live. */
function reserve({ backend }: Issuer, count: number, id: number | undefined): Resource[] {
  backend.checkOpen()
  if (id !== undefined) checkWhole('The id of a new buffer', id, 0)
  const run = backend.ids.allocateBuffers(count, id)
  for (const resource of run) resource.pinned = id !== undefined
  return run
}

const made = (
  issuer: Issuer,
  options: BufferOptions,
  plan: (buffer: ServerBuffer) => readonly Step[],
): Promise<ServerBuffer> => issuer.attempt(() => begin(issuer, plan, reserve(issuer, 1, options?.id)[0]).done)

/** Like `made`, for steps that read a file. The number is reserved at once, even if the file must be decoded first. */
const madeWhenDecoded = (
  issuer: Issuer,
  path: string,
  options: BufferOptions,
  plan: (buffer: ServerBuffer) => readonly Step[],
): Promise<ServerBuffer> =>
  issuer.attempt(() => {
    const [resource] = reserve(issuer, 1, options?.id)
    return whenDecoded(issuer.backend, path, () => begin(issuer, plan, resource).done)
  })

export function empty(issuer: Issuer, frames: number, channels: number, options: BufferOptions): Promise<ServerBuffer> {
  return made(issuer, options, (buffer) => {
    checkOptions('allocBuffer', options, ['id'])
    return [() => buffer.alloc(frames, channels)]
  })
}

/** If one of the buffers cannot be made, all are given back. */
export function consecutive(
  issuer: Issuer,
  count: number,
  frames: number,
  channels: number,
  options: BufferOptions,
): Promise<ServerBuffer[]> {
  return issuer.attempt(async () => {
    checkOptions('allocBuffers', options, ['id'])
    checkWhole('allocBuffers: the number of buffers', count, 1)
    const begun = reserve(issuer, count, options.id).map((resource) =>
      begin(issuer, (buffer) => [() => buffer.alloc(frames, channels)], resource),
    )
    const buffers = begun.map(({ buffer }) => buffer)
    const failure = (await Promise.allSettled(begun.map(({ done }) => done))).find((each) => each.status === 'rejected')
    if (!failure) return buffers
    await Promise.allSettled(buffers.map((buffer) => buffer.free()))
    throw failure.reason
  })
}

export function fromFile(issuer: Issuer, path: string, options: ReadOptions & BufferOptions): Promise<ServerBuffer> {
  return madeWhenDecoded(issuer, path, options, (buffer) => {
    checkOptions('Reading a buffer', options, [...READ_OPTIONS, 'id'])
    const { id: _, ...part } = options
    return [() => buffer.allocRead(path, part)]
  })
}

export function fromSamples(issuer: Issuer, samples: Samples, options: TableOptions): Promise<ServerBuffer> {
  return made(issuer, options, (buffer) => {
    checkOptions('bufferFrom', options, ['wavetable', 'id'])
    const lists = Array.isArray(samples) && typeof samples[0] === 'object' ? samples : [samples]
    const channels = lists.map((list) => finiteFloats('bufferFrom: the samples', list))
    if (channels.some(({ length }) => length !== channels[0].length) || (options.wavetable && channels.length > 1)) {
      const wanted = options.wavetable ? 'one channel for a wavetable' : 'channels of one length'
      const lengths = channels.map(({ length }) => length).join(', ')
      throw new TypeColliderError('bad-argument', `bufferFrom takes ${wanted}, but got the lengths ${lengths}.`)
    }
    const data = options.wavetable ? toWavetable(channels[0]) : interleave(channels)
    // The values of a wavetable are sums, which may have left the range of single precision, and so are checked again.
    const fill = () => (options.wavetable ? buffer.setData(data) : buffer.takeData(data))
    return [() => buffer.alloc(data.length / channels.length, channels.length), fill]
  })
}

export const fromEnv = (issuer: Issuer, env: Env, frames: number, options: TableOptions): Promise<ServerBuffer> =>
  made(issuer, options, (buffer) => {
    checkOptions('envBuffer', options, ['wavetable', 'id'])
    return [() => buffer.alloc(frames), () => buffer.fillWithEnv(env, { wavetable: options.wavetable })]
  })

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
    checkOptions('cueBuffer', options, ['startFrame', 'bufFrames', 'id'])
    const { startFrame, bufFrames: frames = 32768 } = options
    checkStreamFrames('cueBuffer', frames)
    const { shape } = partOfFile(issuer.backend, path, { startFrame })
    let channels = shape?.numChannels
    // On supernova, a buffer takes the sample rate of a file only if it is made from that file.
    const madeFromFile = shape && shape.sampleRate !== issuer.backend.sampleRate && shape.numFrames >= frames
    if (channels === undefined) {
      const probe = await fromFile(issuer, path, { numFrames: 1 })
      channels = probe.numChannels
      await probe.free()
    }
    return madeWhenDecoded(issuer, path, options, (buffer) => [
      () => (madeFromFile ? buffer.allocRead(path, { numFrames: frames }) : buffer.alloc(frames, channels)),
      () => buffer.read(path, { startFrame, leaveOpen: true }),
    ])
  })
}

export function openingSteps(buffer: ServerBuffer, path: string, channels: number, options: OpenOptions): Step[] {
  checkOptions('openBuffer', options, ['sampleFormat', 'bufFrames', 'id'])
  const { sampleFormat, bufFrames: frames = 65536 } = options
  checkStreamFrames('openBuffer', frames)
  return [
    () => buffer.alloc(frames, channels),
    () => buffer.write(path, { sampleFormat, numFrames: 0, leaveOpen: true }),
  ]
}

export const opened = (issuer: Issuer, path: string, channels: number, options: OpenOptions): Promise<ServerBuffer> =>
  made(issuer, options, (buffer) => openingSteps(buffer, path, channels, options))

export function forPartConv(issuer: Issuer, response: ServerBuffer, fftSize: number): Promise<ServerBuffer> {
  return made(issuer, {}, (buffer) => {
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
