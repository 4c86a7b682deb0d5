import {
  checkOptions,
  describeValue,
  type ErrorCode,
  plural,
  printedLine,
  printsAsLine,
  TypeColliderError,
} from '@typecollider/common'
import type { AudioBus, ControlBus, Host, Placement } from '@typecollider/host'
import type { SampleFormat } from '@typecollider/sound-files'
import { Kit } from './kit.ts'
import { Run } from './run.ts'
import { controlFaderDef, faderDef } from './run-defs.ts'
import { START_OPTIONS, type StartOptions, startTimeOf } from './start-time.ts'

/** What a player is doing. In a score, where no time passes, this is what the last call has led to. */
export type PlayerStatus = 'new' | 'preparing' | 'ready' | 'playing' | 'releasing' | 'stopped' | 'freed'

const STATUSES: readonly string[] = ['new', 'preparing', 'ready', 'playing', 'releasing', 'stopped', 'freed']

export interface PlayerOptions extends StartOptions {
  /** A bus, or the number of the first output. The default is 0. */
  readonly out?: AudioBus | number
  /** The seconds over which it fades in. The default is none. */
  readonly fadeIn?: number
  readonly placement?: Placement
}

/** The options of `play` for a player of control rate. */
export interface ControlPlayerOptions extends Omit<PlayerOptions, 'out'> {
  readonly out: ControlBus
}

export interface PlayerRecordOptions extends PlayerOptions {
  /** The seconds after which it is stopped, if it has not ended. */
  readonly duration?: number
  readonly sampleFormat?: SampleFormat
}

/** The seconds that a server gets to open a file, before a recording of a given duration starts. */
const OPENING_SECONDS = 0.3

const PLAY_OPTIONS = [...START_OPTIONS, 'out', 'fadeIn', 'placement']

/**
 * A sound, with all that it needs. `prepare` gets that onto a server or into a score, `play` starts it, as often as you
 * like, and `free` gives everything back.
 */
export abstract class Player {
  readonly #outputRate: 'audio' | 'control'
  #status: PlayerStatus = 'new'
  #kit: Kit | undefined
  #preparing: Promise<this> | undefined
  #freeing: Promise<void> | undefined
  /** Who needs it prepared: the kits of other players, and itself if `prepare` was called. */
  readonly #holders = new Set<Kit | this>()
  /** Its runs, each with a promise that resolves when the run has ended. */
  readonly #runs = new Map<Run, Promise<void>>()
  readonly #listeners = new Set<readonly [PlayerStatus, () => void]>()

  /** A player whose `outputRate` is `'control'` writes to `run.controlOut`. The default is `'audio'`. */
  constructor(options?: { readonly outputRate?: 'audio' | 'control' }) {
    this.#outputRate = options?.outputRate === 'control' ? 'control' : 'audio'
  }

  /** Its name, as errors show it. */
  abstract readonly name: string
  /** The channels of its sound, which are known once it is prepared. */
  abstract readonly numChannels: number

  /** Gets the defs, buffers and other players that the sound needs, through `kit`. */
  protected abstract setUp(kit: Kit): Promise<void>

  /** Starts the synths that write to `run.out`. */
  protected abstract start(run: Run): void

  /** Its parameters, as `restore` takes them. */
  abstract toJSON(): object

  /** Takes the parameters that `toJSON` gave, as an object or as text. If any is wrong, nothing changes. */
  abstract restore(saved: unknown): Promise<void>

  get status(): PlayerStatus {
    return this.#status
  }

  // Users extend this class, and a new member could clash with one of theirs. So what is added to it is static.

  /** Whether a player gives sound, or control signals for other players. */
  static outputRateOf(player: Player): 'audio' | 'control' {
    return player.#outputRate
  }

  /** The players that are parts of a player. Those of a player of your own are known once it is prepared. */
  static childrenOf(player: Player): readonly Player[] {
    return [...new Set(player.declaredChildPlayers ?? player.#kit?.players)]
  }

  /** The children of a player, their children and so on, each once. */
  static allChildrenOf(player: Player): readonly Player[] {
    return [...new Set(Player.childrenOf(player).flatMap((child) => [child, ...Player.allChildrenOf(child)]))]
  }

  /** @internal Its children, if it knows them before it is prepared. */
  protected get declaredChildPlayers(): readonly Player[] | undefined {
    return undefined
  }

  /** The server or score that it is prepared for. */
  get host(): Host | undefined {
    return this.#kit?.host
  }

  /** Calls `listener` each time that it gets this status. Returns a function that stops that. */
  on(status: PlayerStatus, listener: () => void): () => void {
    if (!STATUSES.includes(status) || typeof listener !== 'function') {
      throw this.refusal(
        'bad-argument',
        `on takes one of ${STATUSES.join(', ')} and a function, but got ${describeValue(status)} and ${describeValue(listener)}.`,
      )
    }
    const entry = [status, listener] as const
    this.#listeners.add(entry)
    return () => void this.#listeners.delete(entry)
  }

  /** Loads its defs, fills its buffers and prepares the players in it. If that fails, nothing of it is left. */
  async prepare(host: Host): Promise<this> {
    if (typeof host?.synth !== 'function')
      throw this.refusal('bad-argument', `prepare takes a Server or a Score, but got ${describeValue(host)}.`)
    return this.#hold(this, host)
  }

  /** Starts it. If it is playing already, both sound. */
  play(options: PlayerOptions | ControlPlayerOptions = {}): this {
    checkOptions('play', options, PLAY_OPTIONS)
    this.launch(options)
    return this
  }

  /**
   * Plays it, and writes its sound to a file. On a server it resolves when the file is whole; in a score, the render
   * writes it.
   */
  async record(path: string, options: PlayerRecordOptions = {}): Promise<void> {
    checkOptions('record', options, [...PLAY_OPTIONS, 'duration', 'sampleFormat'])
    const { duration, sampleFormat, out, fadeIn, placement } = options
    if (this.#outputRate === 'control')
      throw this.refusal('bad-call', 'it has control rate, and only sound can be recorded. Feed it to a patch.')
    if (duration !== undefined && !(duration > 0 && duration < Infinity)) {
      throw this.refusal('bad-option', `duration must be seconds above 0, but got ${describeValue(duration)}.`)
    }
    let opening!: ReturnType<Host['record']>
    // A server starts the run only when the file is open. Starting a little later keeps that wait off the duration.
    const startsLater = duration !== undefined && this.host?.abilities.live && !this.host.timed
    const at = startTimeOf(this.name, this.host, options) ?? (startsLater ? this.host.now + OPENING_SECONDS : undefined)
    const run = this.launch({ at, out, fadeIn, placement }, undefined, ({ host, out, next }) => {
      opening = host.record(path, { bus: out, sampleFormat, placement: next })
    })
    const { host, group } = run
    const end = duration === undefined ? undefined : run.startTime + duration
    if (end !== undefined) host.at(end, () => group.free())
    run.recording = opening.then(
      async (recording) => {
        if (host.abilities.live) await group.ended.finally(() => recording.stop())
        else if (end !== undefined) await host.at(end, () => recording.stop())
      },
      (error) => {
        run.cancel()
        throw error
      },
    )
    await run.recording
  }

  /** Lets it end. A def's own `gate` is closed; without one, or with `seconds`, it fades out. */
  release(seconds?: number): void {
    this.checkSeconds('release', seconds)
    const { runs } = this
    this.host?.together(() => {
      for (const run of runs) run.release(seconds)
    })
    if (runs.length > 0) this.#become('releasing')
  }

  /** Ends it at once. It stays prepared. */
  stop(): void {
    const { runs, host } = this
    host?.together(() => {
      for (const run of runs) run.cancel()
    })
    if (runs.length > 0 && !host?.abilities.live) this.#become('stopped')
  }

  /**
   * Stops it and gives back all that it has, with the players in it that nothing else needs. It can be prepared again.
   */
  async free(): Promise<void> {
    if ([...this.#holders].some((holder) => holder !== this))
      throw this.refusal('player-in-use', 'it is part of another player, which would fall silent. Free that one first.')
    return this.letGo(this)
  }

  /** @internal Its runs that commands can reach at the present time. */
  protected get runs(): Run[] {
    return [...this.#runs.keys()].filter((run) => run.reachable)
  }

  /** @internal Its kit, once a preparation that is under way is over. It has none unless it is prepared. */
  protected async preparedKit(): Promise<Kit | undefined> {
    await this.#preparing?.catch(() => {})
    return this.#kit
  }

  /** An error whose message begins with the player's name. */
  protected refusal(code: ErrorCode, message: string): TypeColliderError {
    return new TypeColliderError(code, `${this.name}: ${message}`)
  }

  /** @internal Prepares it as a part of the player that has `kit`. */
  holdFor(kit: Kit): Promise<this> {
    return this.#hold(kit, kit.host)
  }

  /** @internal Frees it, unless someone else holds it. */
  async letGo(holder: Kit | this): Promise<void> {
    this.#holders.delete(holder)
    if (this.#status === 'preparing') await this.#preparing?.catch(() => {})
    if (this.#holders.size > 0) return
    if (this.#kit) this.#freeing = this.#free(this.#kit)
    await this.#freeing
  }

  /**
   * @internal Starts a run. With `outer`, the new run shares that run's group, so that they end together. `tap` is
   * called after the fader has started, and can place synths that read the faded sound from `run.out`.
   */
  launch(
    options: Omit<PlayerOptions, 'out'> & { out?: AudioBus | ControlBus | number },
    outer?: Run,
    tap?: (run: Run) => void,
  ): Run {
    const { out = 0, fadeIn = 0, placement } = options
    const { host, numChannels } = this
    const outputRate = this.#outputRate
    if (host === undefined || this.#status === 'preparing')
      throw this.refusal('not-prepared', 'it is not prepared. First await player.prepare(server).')
    this.#checkPlayOptions(out, fadeIn)
    const at = startTimeOf(this.name, host, options)
    let run: Run | undefined
    const begin = (): void => {
      run = new Run(host, numChannels, outer ?? placement, outputRate)
      this.start(run)
      const fader =
        outputRate === 'control'
          ? controlFaderDef(numChannels)
          : faderDef(numChannels, tap !== undefined || typeof out === 'number')
      run.fader = host.synth(fader, { from: run.bus, out, fadeIn }, run.next)
      tap?.(run)
    }
    try {
      if (at === undefined) host.together(begin)
      else host.at(at, begin)
    } catch (error) {
      void run?.finish()
      throw error
    }
    this.#follow(run as Run)
    return run as Run
  }

  #checkPlayOptions(out: AudioBus | ControlBus | number, fadeIn: number): void {
    if (this.#outputRate === 'control') {
      if (typeof out === 'number' || !(out?.rate === 'control' && out.numChannels >= this.numChannels)) {
        const bus = `a control bus of ${plural(this.numChannels, 'channel')}`
        throw this.refusal('channel-mismatch', `it has control rate and gives no sound, so out must be ${bus}.`)
      }
    } else if (typeof out !== 'number' && !(out?.rate === 'audio' && out.numChannels >= this.numChannels)) {
      throw this.refusal(
        'channel-mismatch',
        `it has ${this.numChannels} channels, so out must be a number or an audio bus of as many.`,
      )
    }
    this.checkSeconds('fadeIn', fadeIn)
    if (typeof out === 'number' && !(Number.isInteger(out) && out >= 0))
      throw this.refusal('bad-option', `out must be a bus or a whole number from 0, but got ${describeValue(out)}.`)
  }

  /** @internal */
  protected checkSeconds(name: string, seconds: number | undefined): void {
    if (seconds === undefined || (Number.isFinite(seconds) && seconds >= 0)) return
    throw this.refusal('bad-argument', `${name} takes 0 seconds or more, but got ${describeValue(seconds)}.`)
  }

  async #hold(holder: Kit | this, host: Host): Promise<this> {
    if (this.#kit && this.#kit.host !== host)
      throw this.refusal('player-busy', 'it is prepared for another server or score. Free it first.')
    this.#holders.add(holder)
    this.#preparing ??= this.#prepare(new Kit(host))
    return this.#preparing
  }

  async #free(kit: Kit): Promise<void> {
    const ending = [...this.#runs.values()]
    for (const run of this.#runs.keys()) run.cancel()
    this.#runs.clear()
    this.#kit = this.#preparing = undefined
    try {
      // A buffer must outlast the synths that read it. In a score both end at the time of this call.
      if (kit.host.abilities.live) await Promise.all(ending)
      await kit.free()
    } finally {
      this.#freeing = undefined
      if (this.#kit === undefined) this.#become('freed')
    }
  }

  /** Keeps a run until it has ended. In a score, where no run ends, it is kept until the player is freed. */
  #follow(run: Run): void {
    const ended = (): void => {
      if (this.#runs.delete(run) && this.#runs.size === 0) this.#become('stopped')
    }
    this.#runs.set(run, run.host.abilities.live ? run.finish().then(ended) : Promise.resolve())
    this.#become('playing')
  }

  async #prepare(kit: Kit): Promise<this> {
    this.#kit = kit
    this.#become('preparing')
    try {
      await this.setUp(kit)
      const { numChannels } = this
      if (this.#outputRate === 'control') await kit.load(controlFaderDef(numChannels))
      else await kit.load(faderDef(numChannels, true), faderDef(numChannels, false))
    } catch (error) {
      await kit.free().catch(() => {})
      this.#holders.clear()
      this.#kit = this.#preparing = undefined
      this.#become('freed')
      throw error
    }
    this.#become('ready')
    return this
  }

  #become(status: PlayerStatus): void {
    if (status === this.#status) return
    this.#status = status
    // Listeners run after the present call, so that one that throws cannot leave the player half changed.
    for (const [wanted, listener] of this.#listeners) if (wanted === status) queueMicrotask(listener)
  }

  /** @internal */
  static readonly prints = /* @__PURE__ */ printsAsLine(Player)

  /** @internal */
  printed(): string {
    return printedLine(
      `${this.constructor.name} ${describeValue(this.name)}`,
      this.numChannels > 0 && plural(this.numChannels, 'channel'),
      this.#status,
    )
  }
}
