import type { Server } from '@typecollider/engines'
import { type AudioBus, type Group, type Synth, wait } from '@typecollider/host'
import type { Piece, PieceOptions, TempoClock } from '@typecollider/patterns'
import type { ProxySpace } from '@typecollider/proxies'
import { copyOutputsDef, fadeOutputsDef } from '../fades/output-fade.ts'
import { PieceHost } from '../pieces/piece-host.ts'
import { setUp } from '../pieces/start.ts'
import { ClockView } from './clock-view.ts'
import { SpaceView } from './space-view.ts'

export interface LiveOptions extends PieceOptions {
  /** How many outputs are faded. */
  readonly channels: number
  /** The seconds of a cross-fade. */
  readonly fade: number
  /** That of the clock. A part changes no sooner, and a program that is busy for longer makes notes late. */
  readonly lookAhead?: number
}

/** What all versions of a piece share. */
export interface Shared {
  readonly server: Server
  readonly clock: TempoClock
  readonly space: ProxySpace
  /** Holds the outputs as they were before a version's synths ran. Versions run in turn, so one bus serves them all. */
  readonly copy: AudioBus
  readonly options: LiveOptions
}

const POLL_SECONDS = 0.1

/**
 * One run of a piece's function. Its plain synths are in a group of their own, behind the shared notes and nodes, so
 * that an effect on the outputs hears those. What the group does to the outputs is faded in and out.
 */
export class Version {
  readonly #shared: Shared
  readonly #music: Piece
  readonly #group: Group
  readonly #fader: Synth
  readonly #scope: PieceHost
  readonly #clock: ClockView
  readonly #space: SpaceView
  #startTime = 0
  /** The time by which the nodes and patterns that a later version has replaced are silent. */
  #spaceEndTime = 0

  constructor(shared: Shared, music: Piece, earlier: Version | undefined) {
    const { server, clock, space, copy, options } = shared
    const { group, inner, fader } = server.together(() => {
      const group = clock.host.group({ addAction: 'tail' })
      if (earlier) group.pause()
      const last = { target: group, addAction: 'tail' } as const
      server.synth(copyOutputsDef(options.channels), { copy }, last)
      const inner = server.group(last)
      const fader = server.synth(fadeOutputsDef(options.channels), { copy, fadeIn: earlier ? options.fade : 0 }, last)
      return { group, inner, fader }
    })
    this.#shared = shared
    this.#music = music
    this.#group = group
    this.#fader = fader
    this.#scope = new PieceHost(server, inner, earlier ? earlier.#scope.allocations : undefined)
    this.#clock = new ClockView(clock, this.#scope.host, options.bpm ?? music.options.bpm ?? 60, !earlier)
    this.#space = new SpaceView(space, this.#scope.host, this.#clock.clock, !earlier)
  }

  /** Runs the piece's function, and rejects if it has a mistake. Nothing of a later version is heard yet. */
  async prepare(): Promise<void> {
    const { server, options } = this.#shared
    await setUp(this.#music, this.#scope.host, this.#clock.clock, options, this.#space.space)
    await Promise.all([this.#clock.check(), this.#space.check(), server.sync()])
  }

  /** Takes the place of `earlier`. Plain synths fade in with the first part that changes, and out with the last. */
  start(earlier: Version | undefined): void {
    const { server, clock, options } = this.#shared
    if (!earlier) {
      this.#clock.start(undefined, server.now)
      return
    }
    const soonest = clock.timeline.callTime
    const endTime = server.at(soonest, () => {
      for (const name of ['bpm', 'beatsPerBar'] as const) {
        // A setting that the file leaves as it was is not set again, since a routine may have moved on from it.
        const value = this.#clock.settings[name]
        if (value !== earlier.#clock.settings[name]) clock[name] = value
      }
      const times = this.#clock.changeTimes(earlier.#clock)
      this.#startTime = times.length > 0 ? Math.min(...times) : soonest
      this.#clock.start(earlier.#clock, this.#startTime)
      return Math.max(soonest, earlier.#startTime, ...times)
    })
    server.at(this.#startTime, () => this.#group.resume())
    earlier.#clock.end(endTime)
    if (earlier.#fader.alive) server.at(endTime, () => earlier.#fader.release(options.fade))
    earlier.#spaceEndTime = this.#space.start(earlier.#space, soonest, options.fade)
  }

  /** Stops its parts, also those on clocks of its own. */
  stopParts(): void {
    this.#clock.end()
  }

  /** Takes away a version that has failed. */
  async discard(): Promise<void> {
    this.stopParts()
    this.#space.end()
    if (this.#group.alive) this.#group.free()
    await this.#scope.allocations.free()
  }

  /** Frees its buses and buffers, once it has faded out and no note or node of it can be reading them. */
  async freeWhenSilent(): Promise<void> {
    const { server } = this.#shared
    const { timers } = server.issuer.backend.platform
    await this.#fader.ended
    while (this.#clock.isPlaying || server.now < this.#spaceEndTime)
      await wait(timers, POLL_SECONDS, { background: true })
    await this.#scope.allocations.free()
  }
}
