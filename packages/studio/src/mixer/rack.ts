import { setTimeout } from 'node:timers/promises'
import { Server } from '@typecollider/engines'
import type { Host } from '@typecollider/host'
import { SHORT_FADE } from '../fades/fade.ts'
import type { Run } from '../players/run.ts'
import { Builds, type Built } from './builds.ts'
import type { Layout, Setting } from './layout.ts'
import { Rig } from './rig.ts'
import { cableDef } from './strip.ts'

/** The seconds after which what a change has replaced has surely faded out. */
const LINGER = 10 * SHORT_FADE

/** A mixer on one host. It takes the changes to its playings in turn, and gives back what they no longer need. */
export class Rack {
  readonly #host: Host
  readonly #still: boolean
  readonly #desk: { layout: Layout }
  readonly #builds: Builds
  readonly #rigs = new Map<Run, Rig>()
  #sounding: Built | undefined
  #freed = false
  /** The changes that wait for buffers, or behind one that does. */
  #waiting: { layout: Layout; done: Promise<void> }[] = []
  /** On a server, what has been replaced at `time`, and may still be heard. */
  #fading: { built: Built; time: number }[] = []
  #sweeping = false

  /** A `still` rack takes no changes, and so has lighter defs. */
  constructor(host: Host, desk: { layout: Layout }, still: boolean) {
    this.#still = still
    this.#host = host
    this.#desk = desk
    this.#builds = new Builds(host, still)
  }

  get isOpen(): boolean {
    return this.#sounding !== undefined && !this.#freed && !this.#still
  }

  get isWaiting(): boolean {
    return this.#waiting.length > 0
  }

  async open(): Promise<void> {
    // The layout may be changed meanwhile.
    while (this.#builds.lacks(this.#desk.layout)) await this.#builds.fetch(this.#desk.layout)
    this.#sounding = this.#builds.of(this.#desk.layout)
    const defs = [cableDef(), ...[...this.#sounding.builds.values()].map(({ def }) => def)]
    await Promise.all(defs.map((def) => this.#host.load(def)))
  }

  start(run: Run): void {
    const rig = new Rig(run, this.#still)
    rig.update(this.#sounding as Built)()
    this.#rigs.set(run, rig)
  }

  /** Has `layout` sound, at once if it lacks nothing. If what it lacks cannot be had, it and those behind it are undone. */
  change<T>(layout: Layout, result: T): Promise<T> {
    const host = this.#host
    if (!this.isWaiting && !this.#builds.lacks(layout)) {
      this.#apply(layout)
      return Promise.resolve(result)
    }
    const time = host.now
    const done = (this.#waiting.at(-1)?.done ?? Promise.resolve()).then(async () => {
      try {
        await this.#builds.fetch(layout)
        this.#at(time, () => this.#apply(layout))
        this.#waiting.shift()
      } catch (error) {
        this.#waiting = []
        this.#desk.layout = Object.assign((this.#sounding as Built).layout, { nextId: this.#desk.layout.nextId })
        this.#retire(this.#sounding as Built)
        throw error
      }
    })
    this.#waiting.push({ layout, done })
    return host.follow(done.then(() => result))
  }

  /** Sends values that change smoothly. */
  set(settings: readonly Setting[]): void {
    this.#eachRig((rig) => rig.set((this.#sounding as Built).layout, settings))
  }

  async free(): Promise<void> {
    const time = this.#host.now
    this.#freed = true
    if (this.isWaiting) await this.#waiting.at(-1)?.done.catch(() => {})
    await this.#at(time, () => this.#builds.keepOnly([], []))
  }

  /** At `time`, or now if that has passed. */
  #at<T>(time: number, fn: () => T): T {
    return time > this.#host.now ? this.#host.at(time, fn) : fn()
  }

  #apply(layout: Layout): void {
    const before = this.#sounding as Built
    try {
      const built = this.#builds.of(layout, before)
      this.#eachRig((rig) => rig.update(built))
      this.#sounding = built
    } finally {
      this.#retire(before)
    }
  }

  /** A rig takes note of its commands only when all have been accepted. One that starts later gets them then. */
  #eachRig(change: (rig: Rig) => () => void): void {
    const host = this.#host
    const playing = [...this.#rigs].filter(([run]) => run.group.alive && host.now + SHORT_FADE <= run.endTime)
    const commits = host.together(() => playing.map(([run, rig]) => this.#at(run.startTime, () => change(rig))))
    for (const commit of commits) commit()
  }

  /** In a score nothing is given back early, since an earlier time still needs it. */
  #retire(built: Built): void {
    const host = this.#host
    if (!(host instanceof Server)) return
    this.#fading.push({ built, time: [...this.#rigs.keys()].reduce((t, run) => Math.max(t, run.startTime), host.now) })
    // It fails only if the server is gone, which is reported by itself.
    if (!this.#sweeping) this.#sweep(host).catch(() => {})
  }

  async #sweep(server: Server): Promise<void> {
    const linger = (): Promise<void> => setTimeout(1000 * LINGER, undefined, { ref: false })
    this.#sweeping = true
    await linger()
    while (this.#fading.length > 0 && !this.#freed) {
      const due = new Set(this.#fading.filter(({ time }) => time <= server.now))
      if (due.size > 0) await server.sync()
      await linger()
      if (due.size === 0 || this.#freed) continue
      this.#fading = this.#fading.filter((each) => !due.has(each))
      const used = [this.#sounding as Built, ...this.#fading.map(({ built }) => built)]
      for (const [run, rig] of this.#rigs) {
        if (run.group.alive) rig.keepOnly(used)
        else this.#rigs.delete(run)
      }
      await this.#builds.keepOnly(
        used,
        this.#waiting.map(({ layout }) => layout),
      )
    }
    this.#sweeping = false
  }
}
