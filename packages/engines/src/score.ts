import {
  callerLocation,
  checkOptions,
  checkPath,
  checkWhole,
  describeValue,
  plural,
  printedLine,
  printsAsLine,
  type SourceLocation,
  TypeColliderError,
} from '@typecollider/common'
import { fixedOutputChannels, type SynthDef } from '@typecollider/ge-core'
import {
  checkRenders,
  FIRST_PRIVATE_BUS,
  Host,
  missingInputs,
  type NoteSource,
  type Playback,
  type PlaybackOptions,
  playScore,
  ScoreLog,
  standsFor,
  WarningLog,
  whySilent,
} from '@typecollider/host'
import { FollowedWork } from './followed-work.ts'
import { jobOf, type RenderJob } from './render/job.ts'
import { checkRenderOptions, type RenderOptions } from './render/options.ts'
import type { Rendered } from './render/plan.ts'
import { rollOf } from './render/roll-notes.ts'
import { inputRate, jobInputOf, loadInput, peek, platform, renderJob, writeFileAtomic } from './runtime.ts'
import { Server } from './server.ts'

function warnOfLateFiles({ commands, warnings }: ScoreLog, duration: number, location: Partial<SourceLocation>): void {
  for (const { message, time = 0 } of commands.whole) {
    if (message.address !== '/b_write' || time <= duration) continue
    const text = `${message.args[1]} is not written, since that is placed at ${time} s and the render ends at ${duration} s.`
    warnings.add('late-file', text, location)
  }
}

/** @internal What a render can be told besides the user's options. */
export interface JobDetails {
  /** In seconds. The sound ends where it has died away after this time, and the duration is only the limit. */
  readonly tailFrom?: number
  /** What the plot and the messages about the tail call the sound. */
  readonly title?: string
  /** Gives the cause of a silent render, from the cause that the score has found. */
  readonly explainSilence?: (cause: string) => string
}

/** Takes the same calls as a `Server`, and renders them offline. Calls outside `at` are for time 0. */
export class Score extends Host {
  readonly #notes: NoteSource[] = []
  readonly #log: ScoreLog
  readonly #wasm: string | URL | undefined
  readonly #followed = new FollowedWork()

  /**
   * `sampleRate` is that of new buffers, and the default of `render`. It is 48000 unless given. In a page, `wasm` is the
   * default of `render` too, and serves for reading a buffer back.
   */
  constructor(options: { readonly sampleRate?: number; readonly wasm?: string | URL } = {}) {
    checkOptions('Score', options, ['sampleRate', 'wasm'])
    const { sampleRate = 48000, wasm } = options
    checkWhole('Score: sampleRate', sampleRate, 1000, 768000)
    checkRenderOptions({ duration: 1, wasm })
    const log = new ScoreLog(platform, sampleRate, (score, id, from, count, time) =>
      peek(score, { id, from, count, time }, wasm?.toString()),
    )
    super(log)
    this.#log = log
    this.#wasm = wasm
  }

  override follow<T>(work: Promise<T>): Promise<T> {
    this.#followed.add(work)
    return super.follow(work)
  }

  /** Renders the score as it stands. It can be added to and rendered again. */
  async render(options: RenderOptions): Promise<Rendered> {
    return renderJob(await this.job(options), { signal: options.signal })
  }

  /** @internal */
  async renderWith(options: RenderOptions, details: JobDetails): Promise<Rendered> {
    return renderJob(await this.job(options, details), { signal: options.signal })
  }

  /** @internal */
  override keepForPlot(source: NoteSource): void {
    this.#notes.push(source)
  }

  /** @internal The defs that the score uses. A branching def stands in place of its parts. */
  get defs(): SynthDef[] {
    return [...this.#log.slots.values()].flatMap(({ def }) => standsFor(def) ?? [])
  }

  /** @internal Has the clocks play to their end, and gives the time of the last command. */
  async end(): Promise<number> {
    await this.#complete()
    await this.#log.throwFailure()
    let last = 0
    for (const { time = 0 } of this.#log.commands) last = Math.max(last, time)
    return last
  }

  /** Writes the score as an `.osc` file for `scsynth -N`, with its defs inside. It ends at `duration` seconds. */
  async save(path: string, options: Pick<RenderOptions, 'duration'>): Promise<void> {
    checkPath('save', path)
    checkOptions('save', options ?? {}, ['duration'])
    const { taken } = await this.#prepare(options, callerLocation(), (log) => log.file(options.duration))
    await writeFileAtomic(path, taken)
  }

  /** Plays the score as it stands on a live server. Resolves when its defs and buffers are there and it is on its way. */
  playOn(server: Server, options: PlaybackOptions = {}): Promise<Playback> {
    if (!(server instanceof Server)) {
      return Promise.reject(
        new TypeColliderError('bad-argument', `playOn takes a Server, but got ${describeValue(server)}.`),
      )
    }
    return server.issuer.attempt(async () => {
      checkOptions('playOn', options, ['at', 'duration', 'placement'])
      if (options.duration !== undefined) checkRenderOptions({ duration: options.duration })
      await this.#complete(options.duration)
      await this.#log.throwFailure()
      this.issuer.checks.checkScore(this.#log.commands, options.duration)
      for (const { code, message, ...location } of this.warnings) server.session.warnings.add(code, message, location)
      return playScore(this.#log, server.session, server.issuer, options)
    })
  }

  /** @internal The whole length of the option `input`, or 0 if there is none. */
  secondsOfInput(options: RenderOptions): number {
    const { sampleRate = this.sampleRate } = options
    return (jobInputOf({ ...options, duration: Infinity }, sampleRate)?.numFrames ?? 0) / sampleRate
  }

  /** @internal The score as it stands, as plain data for one render. */
  async job(options: RenderOptions, details: JobDetails = {}): Promise<RenderJob> {
    const location = callerLocation()
    if (loadInput) options = await loadInput(options)
    const { taken: content, channels } = await this.#prepare(options, location, (log) =>
      log.content(options.sampleRate ?? this.sampleRate, options.duration),
    )
    const { duration, engine = 'auto', seed, path, sampleFormat, progress, memorySize, warn = true } = options
    const { tailFrom, title = path?.split(/[\\/]/).at(-1) } = details
    const input = jobInputOf(options, content.sampleRate)
    if (input && this.#log.ids.resources.some(({ kind }) => kind === 'audio bus')) {
      const what = 'render: the output and input channels of a score that has audio buses'
      checkWhole(what, channels + input.numChannels, 1, FIRST_PRIVATE_BUS)
    }
    for (const { def } of this.#log.slots.values()) checkRenders(def)
    const facts = { duration, channels, inputs: input?.numChannels ?? 0 }
    // These are about one render's input, so the score does not keep them.
    const ofInput = new WarningLog(platform.printer)
    for (const message of missingInputs(this.#log, facts)) ofInput.add('input-channels', message, location ?? {})
    const silence = whySilent(this.#log, facts)
    const plot = options.plot === undefined ? undefined : { path: options.plot, notes: rollOf(this.#notes) }
    return jobOf(
      { ...content, sizes: { ...content.sizes, memorySize } },
      {
        duration,
        tailFrom,
        title,
        plot,
        channels,
        engine,
        wasm: (options.wasm ?? this.#wasm)?.toString(),
        input,
        seed,
        path,
        sampleFormat,
        progress,
        warn,
        whySilent: silence && (details.explainSilence?.(silence) ?? silence),
        warnings: [...this.warnings, ...ofInput.all],
        location,
      },
    )
  }

  /** Waits for the work that is still adding to the score, and has its clocks play up to `seconds`. */
  async #complete(seconds = Infinity): Promise<void> {
    do {
      if (this.#followed.isPending) await this.#followed.settled()
      this.issuer.drawClocks?.(seconds)
    } while (this.#followed.isPending)
  }

  /** Waits for the work that is still adding to the score, takes what it holds then, and checks it against the options. */
  async #prepare<T>(
    options: RenderOptions,
    location: SourceLocation | undefined,
    take: (log: ScoreLog) => T,
  ): Promise<{ taken: T; channels: number }> {
    checkRenderOptions(options)
    await this.#complete(options.duration)
    const log = this.#log
    const taken = take(log)
    const hasBuses = log.ids.resources.some(({ kind }) => kind === 'audio bus')
    const firstPrivateBus = hasBuses ? FIRST_PRIVATE_BUS : undefined
    const widths = this.defs.map((def) => fixedOutputChannels(def, firstPrivateBus) ?? 0)
    const { channels = widths.reduce((a, b) => Math.max(a, b), 0) || 2 } = options
    checkRenderOptions({ ...options, channels })
    if (hasBuses) checkWhole('render: the channels of a score that has audio buses', channels, 1, FIRST_PRIVATE_BUS)
    await log.throwFailure()
    this.issuer.checks.checkScore(this.#log.commands, options.duration)
    if (options.warn !== false) warnOfLateFiles(log, options.duration, location ?? {})
    return { taken, channels }
  }

  /** @internal */
  static readonly prints = /* @__PURE__ */ printsAsLine(Score)

  /** @internal */
  printed(): string {
    const { commands, slots } = this.#log
    return printedLine('Score', plural(commands.length, 'command'), plural(slots.size, 'def'), `${this.sampleRate} Hz`)
  }
}

/** An empty score for the render of one def, which takes the sample rate of its input. */
export const scoreFor = (options: RenderOptions): Score =>
  new Score({ sampleRate: inputRate(options), wasm: options.wasm })
