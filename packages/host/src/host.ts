import { checkOptions, type Warning } from '@typecollider/common'
import { type ControlDeclarations, type Env, type SynthDef, wrapGraph } from '@typecollider/ge-core'
import type { RollNote } from '@typecollider/sound-files'
import { checkDef, checkSynchronous } from './arguments.ts'
import type { ServerBuffer } from './buffers/buffer.ts'
import * as create from './buffers/create.ts'
import { type ReadOptions, withPath } from './buffers/files.ts'
import { type Recording, type RecordOptions, record } from './buffers/recording.ts'
import { AudioBus, ControlBus } from './buses/bus.ts'
import { rawMessage } from './commands/raw.ts'
import { freeDef } from './commands/server.ts'
import { branchingOf, partsOf } from './engine/branching.ts'
import type { Backend, HostAbilities } from './issuing/backend.ts'
import { Issuer } from './issuing/issuer.ts'
import { BranchingSynth } from './nodes/branching-synth.ts'
import type { MappableValues } from './nodes/controls.ts'
import { Group } from './nodes/group.ts'
import type { Placement } from './nodes/placement.ts'
import { Synth } from './nodes/synth.ts'
import type { SoundSource } from './platform.ts'

/** The notes of one event, and what played it. */
export interface NoteSource {
  readonly player: object
  readonly notes: () => readonly RollNote[]
}

/** What a live `Server` and an offline `Score` have in common. Code that takes a `Host` runs on both. */
export abstract class Host {
  /** @internal */
  readonly issuer: Issuer
  #plays = 0

  /** @internal */
  constructor(backend: Backend) {
    this.issuer = new Issuer(backend)
  }

  /** @internal */
  get abilities(): HostAbilities {
    return this.issuer.backend.abilities
  }

  /** @internal Resolves when the engine has carried out what was issued, save what `at` put off. In a score, at once. */
  async caughtUp(): Promise<void> {}

  /** @internal A score takes notes for its piano roll. They are worked out only if it is drawn. */
  keepForPlot?(source: NoteSource): void

  /** The time that `at` counts in: seconds since a server booted, and 0 in a score. Inside `at`, the time of that call. */
  get now(): number {
    return this.issuer.time ?? this.issuer.backend.now()
  }

  /** Whether the present call is inside `at`. */
  get timed(): boolean {
    return this.issuer.time !== undefined
  }

  /** The likely mistakes that it has noticed in the calls made on it. Those of a graph are in the def's own `warnings`. */
  get warnings(): readonly Warning[] {
    return this.issuer.backend.warnings.all
  }

  /** Frames per second. */
  get sampleRate(): number {
    return this.issuer.backend.sampleRate
  }

  /**
   * Runs `fn` now, and has the commands that it issues take effect together at `seconds`. Returns what `fn` returns.
   * If `fn` throws, none of them does.
   */
  at<T>(seconds: number, fn: () => T): T {
    return this.issuer.at(seconds, fn)
  }

  /** Like `at`, for the present time: the commands that `fn` issues take effect in one block, or none does. */
  together<T>(fn: () => T): T {
    checkSynchronous('together', fn)
    return this.issuer.together(this.issuer.time, fn)
  }

  /** Sends a def ahead of its first use. On a server it rejects with the cause if the def is refused. */
  load(def: SynthDef): Promise<void> {
    return this.issuer.attempt(async () => {
      checkDef('load', def)
      const loading = partsOf(def).flatMap((part) => {
        const slot = this.issuer.slotFor(part, false)
        slot.awaited = true
        return [slot.loaded, this.issuer.publish(slot)]
      })
      await Promise.all(loading)
    })
  }

  /** Makes room on a server for other defs. Its synths play on, and it is sent again if it is used again. */
  unload(def: SynthDef): void {
    checkDef('unload', def)
    for (const part of partsOf(def)) this.#unload(part)
  }

  #unload(def: SynthDef): void {
    const { issuer } = this
    const slot = issuer.defs.held(def)
    if (!slot || !issuer.backend.abilities.live) return
    const wait = slot.neededUntil - issuer.backend.now()
    if (wait > 0) {
      const later = (): void => void issuer.attempt(async () => this.unload(def)).catch(() => {})
      issuer.backend.platform.timers.after(Math.min(wait, 60), later, { background: true })
      return
    }
    issuer.defs.forget(slot)
    issuer.together(undefined, () => {
      issuer.send({ message: freeDef(slot.name) })
      if (slot.published) issuer.send({ message: freeDef(def.name) })
    })
  }

  /** For work that will issue commands later. A render waits for it, and a failure that nobody awaits is reported. */
  follow<T>(work: Promise<T>): Promise<T> {
    return this.issuer.attempt(() => work)
  }

  /** Starts a synth. The def is sent first if it is not there yet. */
  synth<C extends ControlDeclarations>(
    def: SynthDef<C>,
    controls?: NoInfer<MappableValues<C>>,
    placement?: Placement,
  ): Synth<C> {
    checkDef('synth', def)
    const branching = branchingOf(def)
    if (branching) return BranchingSynth.startParts(this, def, branching, controls, placement)
    return Synth.start(this.issuer, def, controls, placement)
  }

  /** Plays the signal that `fn` returns, with a short fade and the controls `out` and `gate`. */
  play(fn: () => unknown, placement?: Placement): Synth {
    const { issuer } = this
    const synth = this.synth(
      wrapGraph(`play-${issuer.backend.defaultGroup}-${++this.#plays}`, fn),
      undefined,
      placement,
    )
    const { slot } = synth.state
    if (slot && issuer.backend.abilities.live) {
      // The server has room for only so many defs, and keeps a freed one for as long as its synth runs.
      issuer.defs.forget(slot)
      issuer.send({ message: freeDef(slot.name), node: synth.state })
    }
    return synth
  }

  /** Makes a group, whose nodes run in order. */
  group(placement?: Placement): Group {
    return Group.start(this.issuer, false, placement)
  }

  /** Makes a group whose nodes do not depend on each other. supernova runs them on several cores. */
  parallelGroup(placement?: Placement): Group {
    return Group.start(this.issuer, true, placement)
  }

  /** Reserves private audio channels, which connect synths. */
  audioBus(channels = 1): AudioBus {
    return new AudioBus(this.issuer, channels)
  }

  /** Reserves control channels, which start at 0. */
  controlBus(channels = 1): ControlBus {
    return new ControlBus(this.issuer, channels)
  }

  /** A buffer of silence. */
  allocBuffer(frames: number, channels = 1, options: create.BufferOptions = {}): Promise<ServerBuffer> {
    return create.empty(this.issuer, frames, channels, options)
  }

  /** Buffers of silence whose numbers follow one another, as VOsc needs its tables. `id` is the number of the first. */
  allocBuffers(
    count: number,
    frames: number,
    channels = 1,
    options: create.BufferOptions = {},
  ): Promise<ServerBuffer[]> {
    return create.consecutive(this.issuer, count, frames, channels, options)
  }

  /** A buffer that holds a sound file, or a part of it. A page gives a URL, a `File` or an `AudioBuffer`. */
  readBuffer(path: SoundSource, options: ReadOptions & create.BufferOptions = {}): Promise<ServerBuffer> {
    const { issuer } = this
    const reading = withPath(issuer, path, (held) => create.fromFile(issuer, held, options))
    return issuer.backend.platform.files.hold ? this.follow(reading) : reading
  }

  /** A buffer that holds these samples: one array, or one for each channel. */
  bufferFrom(samples: create.Samples, options: create.TableOptions = {}): Promise<ServerBuffer> {
    return create.fromSamples(this.issuer, samples, options)
  }

  /** A buffer of `frames` frames that holds an envelope from its start to its end. */
  envBuffer(env: Env, frames: number, options: create.TableOptions = {}): Promise<ServerBuffer> {
    return create.fromEnv(this.issuer, env, frames, options)
  }

  /** A buffer from which DiskIn and VDiskIn stream a sound file. */
  cueBuffer(path: string, options: create.CueOptions = {}): Promise<ServerBuffer> {
    return create.cued(this.issuer, path, options)
  }

  /** A buffer through which DiskOut streams to a sound file. The file gets its name when the buffer is closed. */
  openBuffer(path: string, channels: number, options: create.OpenOptions = {}): Promise<ServerBuffer> {
    return create.opened(this.issuer, path, channels, options)
  }

  /** A buffer that holds a mono impulse response in the form that PartConv reads at this FFT size. */
  partConvBuffer(impulseResponse: ServerBuffer, fftSize: number): Promise<ServerBuffer> {
    return create.forPartConv(this.issuer, impulseResponse, fftSize)
  }

  /** Records the outputs, or a bus, to a sound file until the recording is stopped or the host ends. */
  record(path: string, options: RecordOptions = {}): Promise<Recording> {
    return this.issuer.attempt(() => {
      checkOptions('record', options, ['bus', 'channels', 'sampleFormat', 'placement'])
      return record(this.issuer, path, options)
    })
  }

  /** Sends any OSC message. For the server's own commands, their signature decides which numbers are whole. */
  send(address: string, ...args: readonly (number | string | Uint8Array)[]): void {
    const [name] = args
    if (/^\/d_/.test(address)) this.issuer.defs.leaveNamesRaw()
    const named = address === '/s_new' && typeof name === 'string' ? args.with(0, this.issuer.defs.nameFor(name)) : args
    this.issuer.send({ message: rawMessage(address, named) })
  }
}
