import {
  checkOptions,
  checkPath,
  checkWhole,
  plural,
  printedLine,
  printedNumber,
  printsAsLine,
  TypeColliderError,
} from '@typecollider/common'
import { type SampleFormat, type SoundShape, soundFormatOf } from '@typecollider/sound-files'
import { Allocation } from '../buses/bus.ts'
import * as commands from '../commands/buffers.ts'
import type { Resource, UntimedCommand } from '../issuing/command.ts'
import type { Issuer } from '../issuing/issuer.ts'
import type { OscMessage } from '../osc/message.ts'
import type { SoundSource, StagedFile } from '../platform.ts'
import { headerOfRecording, partOfFile, READ_OPTIONS, type ReadOptions, withPath } from './files.ts'
import { decodedByHost, keptRateMessage } from './kept-rate.ts'

/** The server counts samples in 32 bits. */
const MAX_SAMPLES = 2 ** 31 - 1

export interface ReadIntoOptions extends ReadOptions {
  /** The frame of the buffer at which the sound begins. */
  readonly bufStartFrame?: number
  /** Keeps the file open for DiskIn. */
  readonly leaveOpen?: boolean
}

export interface WriteOptions {
  /** The default is `float`, and `int24` for FLAC. */
  readonly sampleFormat?: SampleFormat
  /** The first frame to write. */
  readonly startFrame?: number
  /** The default, -1, is all from there on. */
  readonly numFrames?: number
  /** Keeps the file open for DiskOut. It gets its name when the buffer is closed. */
  readonly leaveOpen?: boolean
}

/** The part of a buffer that deals with its memory and with files. */
export abstract class BufferStore extends Allocation {
  #shape: SoundShape = { numFrames: 0, numChannels: 0, sampleRate: 0 }
  #open: { file: StagedFile; forget: () => void } | undefined
  /** @internal While true, commands belong to the making of the buffer. */
  settingUp = false

  /** @internal */
  constructor(issuer: Issuer, reserved?: Resource) {
    super(issuer, 'buffer', 1, reserved)
  }

  get numFrames(): number {
    return this.#shape.numFrames
  }

  get numChannels(): number {
    return this.#shape.numChannels
  }

  /** That of its file, or else the server's or the score's. */
  get sampleRate(): number {
    return this.#shape.sampleRate
  }

  /** In seconds. */
  get duration(): number {
    return this.numFrames / this.sampleRate
  }

  /** Gives it a new size, and fills it with silence. */
  alloc(frames: number, channels = 1): Promise<void> {
    return this.run('alloc', () => {
      checkWhole(`${this.label}: the number of channels`, channels, 1, 2 ** 16)
      checkWhole(`${this.label}: the number of frames`, frames, 1, Math.floor(MAX_SAMPLES / channels))
      const shape = { numFrames: frames, numChannels: channels, sampleRate: this.issuer.backend.sampleRate }
      return this.#reshape(commands.allocBuffer(this.resource.id, frames, channels), shape)
    })
  }

  /** Gives it the size and the sound of a file, or of a part of it. */
  allocRead(path: SoundSource, options: ReadOptions = {}): Promise<void> {
    return withPath(this.issuer, path, (held) => this.#allocRead(held, options))
  }

  #allocRead(path: string, options: ReadOptions): Promise<void> {
    return this.run('allocRead', () => {
      checkOptions('Reading a buffer', options, READ_OPTIONS)
      const { part, shape } = partOfFile(this.issuer.backend, path, options)
      if (shape) checkWhole(`${path}: the number of samples`, shape.numFrames * shape.numChannels, 1, MAX_SAMPLES)
      return this.#reshape(commands.allocRead(this.resource.id, part), shape)
    })
  }

  /** `allocRead` of some of the file's channels, counted from 0. */
  allocReadChannel(
    path: SoundSource,
    channels: readonly number[],
    options: Omit<ReadOptions, 'channels'> = {},
  ): Promise<void> {
    return this.allocRead(path, { ...options, channels })
  }

  /** Reads as much of a file as fits, and keeps its own size. */
  read(path: SoundSource, options: ReadIntoOptions = {}): Promise<void> {
    return withPath(this.issuer, path, (held) => this.#read(held, options))
  }

  #read(path: string, options: ReadIntoOptions): Promise<void> {
    return this.run('read', () => {
      checkOptions('read', options, [...READ_OPTIONS, 'bufStartFrame', 'leaveOpen'])
      const { bufStartFrame = 0, leaveOpen = false, numFrames = -1 } = options
      checkWhole(`${this.label}: bufStartFrame`, bufStartFrame, 0, this.numFrames - 1)
      const room = this.numFrames - bufStartFrame
      if (numFrames !== -1) checkWhole(`${this.label}: numFrames`, numFrames, 1, room)
      const { part, shape } = partOfFile(this.issuer.backend, path, options)
      if (shape && shape.numChannels !== this.numChannels) {
        throw new TypeColliderError(
          'channel-mismatch',
          `${this.label} has ${this.numChannels} channels, but ${path} gives ${shape.numChannels}. Pick some with the option channels, or use allocRead.`,
        )
      }
      const frames = shape ? Math.min(shape.numFrames, room) : part.frames
      const message = commands.readInto(this.resource.id, { ...part, frames }, bufStartFrame, leaveOpen)
      const { abilities, warnings } = this.issuer.backend
      if (shape && abilities.readKeepsRate && shape.sampleRate !== this.sampleRate) {
        warnings.add('kept-sample-rate', keptRateMessage(path, shape.sampleRate, this.sampleRate))
        return this.perform(decodedByHost(message, shape))
      }
      if (shape) this.#shape = { ...this.#shape, sampleRate: shape.sampleRate }
      return this.perform(message)
    })
  }

  /** `read` of some of the file's channels, counted from 0. */
  readChannel(
    path: SoundSource,
    channels: readonly number[],
    options: Omit<ReadIntoOptions, 'channels'> = {},
  ): Promise<void> {
    return this.read(path, { ...options, channels })
  }

  /** Writes it to a WAV, AIFF or FLAC file, as the ending says. In a score, that happens when it is rendered. */
  write(path: string, options: WriteOptions = {}): Promise<void> {
    return this.run('write', async () => {
      checkOptions('write', options, ['sampleFormat', 'startFrame', 'numFrames', 'leaveOpen'])
      checkPath('write', path)
      const { startFrame = 0, numFrames = -1, leaveOpen = false } = options
      const named = soundFormatOf(path, options.sampleFormat)
      const format = leaveOpen ? { ...named, header: headerOfRecording(this.issuer.backend, named.header) } : named
      checkWhole(`${this.label}: startFrame`, startFrame, 0, this.numFrames - 1)
      checkWhole(`${this.label}: numFrames`, numFrames, -1, this.numFrames - startFrame)
      if (this.#open) throw new TypeColliderError('buffer-open', `${this.label} still has a file open. Close it first.`)
      const { backend } = this.issuer
      const file = backend.stage(path)
      if (leaveOpen) this.#open = { file, forget: backend.beforeEnd(() => this.close()) }
      try {
        await this.perform(commands.writeBuffer(this.resource.id, file.path, format, numFrames, startFrame, leaveOpen))
      } catch (error) {
        this.#takeOpenFile()
        await file.discard()
        throw error
      }
      if (!leaveOpen) await file.commit()
    })
  }

  /** Closes the file that was left open for DiskIn or DiskOut. */
  close(): Promise<void> {
    return this.run('close', () => this.#closing(commands.closeBuffer(this.resource.id)))
  }

  /** Gives its memory and its number back, and closes its file. Freeing it again does nothing. */
  free(): Promise<void> {
    const { issuer, resource } = this
    if (issuer.isFreed(resource)) return Promise.resolve()
    return this.run('free', () => {
      const done = this.#closing(commands.freeBuffer(resource.id))
      issuer.markFreed(resource)
      issuer.backend.ids.release(resource)
      return done
    })
  }

  /** @internal */
  get label(): string {
    return `buffer ${this.resource.id}`
  }

  /** @internal */
  override commandFor(message: OscMessage): UntimedCommand {
    return super.commandFor(message, this.settingUp ? 'set-up' : undefined)
  }

  /** @internal */
  async perform(message: OscMessage): Promise<void> {
    await this.issuer.perform(this.commandFor(message))
  }

  /** @internal Runs an operation whose end the caller may wait for. */
  run<T>(verb: string, work: () => Promise<T>): Promise<T> {
    return this.issuer.attempt(() => {
      this.issuer.checkUsable(this.resource, verb)
      return work()
    })
  }

  #takeOpenFile(): StagedFile | undefined {
    const open = this.#open
    this.#open = undefined
    open?.forget()
    return open?.file
  }

  async #closing(message: OscMessage): Promise<void> {
    const file = this.#takeOpenFile()
    await this.perform(message)
    await file?.commit()
  }

  /** A server that has no memory for a buffer may still say "done", so it is asked what it has. */
  async #reshape(message: OscMessage, expected: SoundShape | undefined): Promise<void> {
    const { issuer, resource } = this
    const before = this.#shape
    if (expected) this.#shape = expected
    try {
      await this.perform(message)
      if (!issuer.backend.abilities.live) return
      const query = this.commandFor(commands.queryBuffer(resource.id))
      const reply = await issuer.perform(query, { address: '/b_info', key: [resource.id] })
      const [, frames, channels, sampleRate] = reply.args as number[]
      if (expected === undefined) this.#shape = { numFrames: frames, numChannels: channels, sampleRate }
      if (frames > 0 || resource.freeTime !== Infinity) return
      throw new TypeColliderError(
        'out-of-buffer-memory',
        `The server has no memory left for ${this.label}. Use fewer or shorter buffers.`,
      )
    } catch (error) {
      this.#shape = before
      throw error
    }
  }

  /** @internal */
  static readonly prints = /* @__PURE__ */ printsAsLine(BufferStore)

  /** @internal */
  printed(): string {
    // Reading `this.id` would pin the number.
    const head = `ServerBuffer ${this.resource.id}`
    if (this.issuer.isFreed(this.resource)) return printedLine(head, 'freed')
    if (this.numFrames === 0) return printedLine(head, 'empty')
    return printedLine(
      head,
      plural(this.numChannels, 'channel'),
      plural(this.numFrames, 'frame'),
      `${printedNumber(this.duration)} s at ${printedNumber(this.sampleRate)} Hz`,
    )
  }
}
