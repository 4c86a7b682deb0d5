import { platform } from '@typecollider/engines'
import type { Host } from '@typecollider/host'
import { wait } from '@typecollider/host'
import { SHORT_FADE } from '@typecollider/proxies'
import type { Run } from '../players/run.ts'
import { rampDef } from './fader-ramp.ts'
import type { Layout, ValueChange } from './layout.ts'
import { type Commit, MixerNodes } from './mixer-nodes.ts'
import { type CompiledLayout, MixerResources } from './resources.ts'
import { cableDef } from './strip.ts'
import { modulatorDef } from './track-sources.ts'

/** Changes of faders that take `seconds`. */
export interface Ramps {
  readonly changes: readonly ValueChange[]
  readonly seconds: number
}

/** The seconds after a change by which the synths that it has replaced have surely ended. */
const SURELY_ENDED = 10 * SHORT_FADE

const waitUntilSurelyEnded = (): Promise<void> => wait(platform.timers, SURELY_ENDED, { background: true })

/**
 * A mixer on one host, from `prepare` to `free`. It passes each change of the layout to all the mixer's runs, in the
 * order in which the changes were made, and frees what earlier layouts needed once they are silent.
 */
export class PreparedMixer {
  readonly #host: Host
  readonly #frozen: boolean
  /** Holds the layout that the user sees, which is ahead of `#sounding` while changes wait. */
  readonly #editor: { layout: Layout }
  readonly #resources: MixerResources
  readonly #nodesByRun = new Map<Run, MixerNodes>()
  #sounding: CompiledLayout | undefined
  #freed = false
  /** The changes that wait for a source or for buffers, and those that were made after one that does. */
  #waiting: { layout: Layout; done: Promise<void> }[] = []
  /** On a server, the layouts that were replaced at `time` and may still be heard. */
  #replaced: { compiled: CompiledLayout; time: number }[] = []
  #cleaningUp = false

  /** A `frozen` mixer takes no changes, and so has lighter defs. */
  constructor(host: Host, editor: { layout: Layout }, frozen: boolean) {
    this.#host = host
    this.#editor = editor
    this.#frozen = frozen
    this.#resources = new MixerResources(host, frozen)
  }

  get takesChanges(): boolean {
    return this.#sounding !== undefined && !this.#freed && !this.#frozen
  }

  get hasPlayed(): boolean {
    return this.takesChanges && this.#nodesByRun.size > 0
  }

  get hasWaitingChanges(): boolean {
    return this.#waiting.length > 0
  }

  /** Gets the sources, buffers and defs of the editor's layout onto the host. */
  async load(): Promise<void> {
    // The user may change the layout while we wait, so we look again until it lacks nothing.
    while (this.#resources.lacks(this.#editor.layout)) await this.#resources.prepare(this.#editor.layout)
    this.#sounding = this.#resources.compile(this.#editor.layout)
    const forChanges = this.#frozen ? [] : [cableDef(), rampDef(), modulatorDef()]
    const defs = [...forChanges, ...[...this.#sounding.strips.values()].map(({ def }) => def)]
    await Promise.all(defs.map((def) => this.#host.load(def)))
  }

  start(run: Run): void {
    const nodes = new MixerNodes(run, this.#frozen)
    const commit = nodes.update(this.#sounding as CompiledLayout)
    commit()
    this.#nodesByRun.set(run, nodes)
  }

  /**
   * Makes `layout` the one that sounds, at once if it lacks nothing, and then resolves to `result`. If what it lacks
   * cannot be had, this change and those that wait behind it are undone.
   */
  change<T>(layout: Layout, result: T, ramps?: Ramps): Promise<T> {
    if (!this.hasWaitingChanges && !this.#resources.lacks(layout)) {
      this.#apply(layout, ramps)
      return Promise.resolve(result)
    }
    const time = this.#host.now
    const earlierChanges = this.#waiting.at(-1)?.done ?? Promise.resolve()
    const done = earlierChanges.then(() => this.#prepareAndApply(layout, time, ramps))
    this.#waiting.push({ layout, done })
    return this.#host.follow(done.then(() => result))
  }

  /** Sends new values of continuous parameters to the running synths. With `seconds`, they are those of faders, and ramp. */
  set(changes: readonly ValueChange[], seconds: number): void {
    const { layout } = this.#sounding as CompiledLayout
    this.#changeEachRun((nodes) => (seconds > 0 ? nodes.ramp(layout, changes, seconds) : nodes.set(layout, changes)))
  }

  together<T>(fn: () => T): T {
    return this.#host.together(fn)
  }

  /** Calls `fn` for each time at which the source of this track is yet to start, since nothing reaches it before. */
  atLaterStarts(id: number, fn: () => void): void {
    for (const nodes of this.#nodesByRun.values()) {
      const time = nodes.sourceOf(id)?.startTime ?? 0
      if (time > this.#host.now) this.#host.at(time, fn)
    }
  }

  async free(): Promise<void> {
    const time = this.#host.now
    this.#freed = true
    if (this.hasWaitingChanges) await this.#waiting.at(-1)?.done.catch(() => {})
    await this.#notBefore(time, () => this.#resources.keepOnly([], []))
  }

  /** Has the commands of `fn` take effect at `time`, or now if that has passed. */
  #notBefore<T>(time: number, fn: () => T): T {
    return time > this.#host.now ? this.#host.at(time, fn) : fn()
  }

  async #prepareAndApply(layout: Layout, time: number, ramps: Ramps | undefined): Promise<void> {
    try {
      await this.#resources.prepare(layout)
      this.#notBefore(time, () => this.#apply(layout, ramps))
      this.#waiting.shift()
    } catch (error) {
      const sounding = this.#sounding as CompiledLayout
      this.#waiting = []
      // The ids of what is undone are never given out again, since the user may still hold handles with them.
      sounding.layout.nextId = this.#editor.layout.nextId
      this.#editor.layout = sounding.layout
      this.#cleanUpAfter(sounding)
      throw error
    }
  }

  #apply(layout: Layout, ramps: Ramps | undefined): void {
    const previous = this.#sounding as CompiledLayout
    try {
      const compiled = this.#resources.compile(layout, previous)
      if (ramps) this.set(ramps.changes, ramps.seconds)
      this.#changeEachRun((nodes) => nodes.update(compiled))
      this.#sounding = compiled
    } finally {
      this.#cleanUpAfter(previous)
    }
  }

  /** Changes all runs or none. A run that has yet to start gets the change when it starts. */
  #changeEachRun(change: (nodes: MixerNodes) => Commit): void {
    const host = this.#host
    const outlastsFade = (run: Run): boolean => run.group.alive && host.now + SHORT_FADE <= run.endTime
    const playing = [...this.#nodesByRun].filter(([run]) => outlastsFade(run))
    const commits = host.together(() =>
      playing.map(([run, nodes]) => this.#notBefore(run.startTime, () => change(nodes))),
    )
    for (const commit of commits) commit()
  }

  /**
   * Frees what is unused once `compiled` is silent. A score keeps everything, since its earlier times still need it.
   */
  #cleanUpAfter(compiled: CompiledLayout): void {
    const host = this.#host
    if (!host.abilities.live) return
    const time = Math.max(host.now, ...[...this.#nodesByRun.keys()].map((run) => run.startTime))
    this.#replaced.push({ compiled, time })
    // Cleaning up fails only if the server is gone, which the server reports by itself.
    if (!this.#cleaningUp) this.#cleanUp().catch(() => {})
  }

  /** Goes on until every replaced layout has fallen silent and what only it used is freed. */
  async #cleanUp(): Promise<void> {
    const host = this.#host
    this.#cleaningUp = true
    await waitUntilSurelyEnded()
    while (this.#replaced.length > 0 && !this.#freed) {
      const due = new Set(this.#replaced.filter(({ time }) => time <= host.now))
      // The wait counts only from when the server has got the commands that start the fades.
      if (due.size > 0) await host.caughtUp()
      await waitUntilSurelyEnded()
      if (due.size === 0 || this.#freed) continue
      this.#replaced = this.#replaced.filter((each) => !due.has(each))
      await this.#freeUnused()
    }
    this.#cleaningUp = false
  }

  #freeUnused(): Promise<void> {
    const heard = [this.#sounding as CompiledLayout, ...this.#replaced.map(({ compiled }) => compiled)]
    for (const [run, nodes] of this.#nodesByRun) {
      if (run.group.alive) nodes.freeUnusedBuses(heard)
      else this.#nodesByRun.delete(run)
    }
    const waiting = this.#waiting.map(({ layout }) => layout)
    return this.#resources.keepOnly(heard, waiting)
  }
}
