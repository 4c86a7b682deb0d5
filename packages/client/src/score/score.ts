import { checkOptions, describeValue, TypeColliderError } from '@typecollider/common'
import { fixedOutputChannels } from '@typecollider/ge-core'
import { writeFileAtomic } from '../files/atomic.ts'
import { checkPath, checkWhole } from '../host/arguments.ts'
import { Host } from '../host/host.ts'
import { Server } from '../live/server.ts'
import type { Rendered, RenderJob } from '../offline/job.ts'
import { renderJob } from '../offline/render-job.ts'
import { encodeScoreFile } from '../offline/score-file.ts'
import { checkRenderOptions, type RenderOptions } from './options.ts'
import { type Playback, type PlaybackOptions, playScore } from './playback.ts'
import { FIRST_PRIVATE_BUS, Recorder } from './recorder.ts'
import { whySilent } from './silence.ts'

function warnOfLateFiles({ commands }: Recorder, duration: number): void {
  for (const { message, time = 0 } of commands) {
    if (message.address !== '/b_write' || time <= duration) continue
    console.warn(
      `typecollider: ${message.args[1]} is not written, since that is placed at ${time} s and the render ends at ${duration} s.`,
    )
  }
}

/** Takes the same calls as a `Server`, and renders them offline. Calls outside `at` are for time 0. */
export class Score extends Host {
  readonly #recorder: Recorder
  readonly #followed = new Set<Promise<unknown>>()

  /** `sampleRate` is that of new buffers, and the default of `render`. It is 48000 unless given. */
  constructor(options: { readonly sampleRate?: number } = {}) {
    checkOptions('Score', options, ['sampleRate'])
    const { sampleRate = 48000 } = options
    checkWhole('Score: sampleRate', sampleRate, 1000, 768000)
    const recorder = new Recorder(sampleRate)
    super(recorder)
    this.#recorder = recorder
  }

  override follow<T>(work: Promise<T>): Promise<T> {
    const settled: Promise<unknown> = Promise.allSettled([work]).then(() => this.#followed.delete(settled))
    this.#followed.add(settled)
    return super.follow(work)
  }

  /** Renders the score as it stands. It can be added to and rendered again. */
  async render(options: RenderOptions): Promise<Rendered> {
    return renderJob(await this.job(options))
  }

  /** Writes the score as an `.osc` file for `scsynth -N`, with its defs inside. It ends at `duration` seconds. */
  async save(path: string, options: Pick<RenderOptions, 'duration'>): Promise<void> {
    checkPath('save', path)
    checkOptions('save', options ?? {}, ['duration'])
    const { events, duration } = await this.job(options)
    await writeFileAtomic(path, encodeScoreFile(events, Math.max(duration, events[events.length - 1].time)))
  }

  /** Plays the score as it stands on a live server. Resolves when its defs and buffers are there and it is on its way. */
  playOn(server: Server, options: PlaybackOptions = {}): Promise<Playback> {
    if (!(server instanceof Server)) {
      return Promise.reject(
        new TypeColliderError('bad-argument', `playOn takes a Server, but got ${describeValue(server)}.`),
      )
    }
    return server.channel.attempt(async () => {
      checkOptions('playOn', options, ['at', 'duration', 'placement'])
      if (options.duration !== undefined) checkRenderOptions({ duration: options.duration })
      for (const work of this.#followed) await work
      await this.#checkSound()
      return playScore(this.#recorder, server.channel, options)
    })
  }

  /** @internal */
  async job(options: RenderOptions): Promise<RenderJob> {
    checkRenderOptions(options)
    for (const work of this.#followed) await work
    const { sampleRate = this.sampleRate, engine = 'auto', memorySize } = options
    const material = this.#recorder.job(sampleRate, options.duration)
    const hasBuses = this.#recorder.resources.some(({ kind }) => kind === 'audio bus')
    const widths = material.defs.map((def) => fixedOutputChannels(def, hasBuses ? FIRST_PRIVATE_BUS : undefined) ?? 0)
    const { channels = widths.reduce((a, b) => Math.max(a, b), 0) || 2 } = options
    checkRenderOptions({ ...options, channels })
    if (hasBuses) checkWhole('render: the channels of a score that has audio buses', channels, 1, FIRST_PRIVATE_BUS)
    await this.#checkSound()
    if (options.warn !== false) warnOfLateFiles(this.#recorder, options.duration)
    return {
      ...options,
      ...material,
      channels,
      engine,
      serverOptions: { ...material.serverOptions, memorySize },
      whySilent: options.warn === false ? undefined : () => whySilent(this.#recorder, options.duration, channels),
    }
  }

  /** Throws the first failure of a call that nobody waited for. Such a failure takes a turn of the event loop to show. */
  async #checkSound(): Promise<void> {
    for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate)
    if (this.#recorder.failures.length > 0) throw this.#recorder.failures[0]
  }
}
