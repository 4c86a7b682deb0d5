import type { SynthDef } from '@typecollider/ge-core'
import { driverOf, type Grid, Rank, type Task } from '@typecollider/patterns'
import type { Backstage } from './backstage.ts'
import type { Network } from './network.ts'

/** A change that has been worked out, and can be made once a server has its defs. */
export interface Prepared {
  readonly defs?: readonly SynthDef[]
  /** It starts a pattern, whose first note a clock can place only some time ahead. */
  readonly needsClock?: boolean
  make(): void
}

export interface Change {
  readonly grid: Grid
  /** Of two changes with the same subject that wait for their beat, the later call holds. */
  readonly subject?: string
  /** It calls off the waiting changes whose subject begins with this. */
  readonly callsOff?: string
  /** It may be left out when it has fallen behind many later changes of its subject that may be too. */
  readonly isSkippable?: boolean
  /** A def that can be sent while the change waits for its beat. */
  readonly def?: SynthDef
  /** Runs when all earlier changes have been made. */
  prepare(): Prepared
  onFailure?(): void
}

/** The most sources for one name that queue for a server. More than one, since the last may be refused. */
const MOST_QUEUED = 8

/** Makes the changes of a space one by one in the order of their times, each after a server has taken its defs. */
export class Changes {
  readonly #backstage: Backstage
  readonly #network: Network
  readonly #waitingForBeat = new Map<string, { task: Task; letGo: () => void }>()
  readonly #queue: { change: Change; time: number | undefined; letGo: () => void }[] = []
  #waiters: { resolve: () => void; reject: (error: unknown) => void }[] = []
  #isBusy = false
  /** The time of the latest change. No later one may be heard before it. */
  #latest = -Infinity

  constructor(backstage: Backstage, network: Network) {
    this.#network = network
    this.#backstage = backstage
  }

  add(change: Change): void {
    const backstage = this.#backstage
    const { host } = backstage
    const { timeline } = backstage.clock
    const { grid, subject, def } = change
    host.issuer.backend.checkOpen()
    timeline.checkNotPlayed('A node', timeline.reached)
    if (host.abilities.live && !host.timed && grid.quant === 0 && grid.phase === 0) {
      this.#callOff(change)
      this.#enqueue(change, undefined, () => {})
      return
    }
    const letGo = def ? backstage.hold(def) : () => {}
    // A def that is refused here is refused again when its change is made, which is when that is told.
    if (def && host.abilities.live) backstage.load(def).catch(() => {})
    timeline.atCall((called) => {
      this.#callOff(change)
      const beat = timeline.meter.nextOnGrid(called, grid)
      if (beat <= called) return this.#enqueue(change, timeline.seconds, letGo)
      const task = timeline.atBeat(beat, Rank.change, () => {
        if (subject) this.#waitingForBeat.delete(subject)
        this.#enqueue(change, timeline.seconds, letGo)
      })
      if (subject) this.#waitingForBeat.set(subject, { task, letGo })
    })
  }

  settled(): Promise<void> {
    return new Promise((resolve, reject) => (this.#isBusy ? void this.#waiters.push({ resolve, reject }) : resolve()))
  }

  #callOff({ subject, callsOff }: Change): void {
    for (const [each, { task, letGo }] of this.#waitingForBeat) {
      if (each !== subject && !(callsOff && each.startsWith(callsOff))) continue
      this.#backstage.clock.timeline.cancel(task)
      this.#waitingForBeat.delete(each)
      letGo()
    }
  }

  #enqueue(change: Change, time: number | undefined, letGo: () => void): void {
    this.#queue.push({ change, time, letGo })
    // A burst of sources would fill the server with layers that are covered before they are heard.
    const rivals = this.#queue.filter(
      (each) => each.time === undefined && each.change.isSkippable && each.change.subject === change.subject,
    )
    if (rivals.length > MOST_QUEUED) this.#queue.splice(this.#queue.indexOf(rivals[0]), 1)
    if (!this.#isBusy) void this.#work()
  }

  /** In a score, and for changes that need no def, this runs to its end without waiting. */
  async #work(): Promise<void> {
    const backstage = this.#backstage
    this.#isBusy = true
    for (let next = this.#queue.shift(); next; next = this.#queue.shift()) {
      const holds = [next.letGo]
      try {
        const prepared = next.change.prepare()
        const defs = backstage.host.abilities.live ? (prepared.defs ?? []) : []
        holds.push(...defs.map((def) => backstage.hold(def)))
        if (defs.length > 0) await Promise.all(defs.map((def) => backstage.load(def)))
        this.#make(prepared, next.time)
      } catch (error) {
        next.change.onFailure?.()
        this.#failed(error as Error)
      }
      for (const letGo of holds) letGo()
    }
    this.#isBusy = false
    for (const { resolve } of this.#waiters.splice(0)) resolve()
  }

  #make({ make, needsClock }: Prepared, wanted: number | undefined): void {
    const { host, clock } = this.#backstage
    const time = Math.max(wanted ?? (needsClock ? clock.timeline.callTime : -Infinity), this.#latest)
    if (needsClock) clock.timeline.fixStart()
    this.#latest = time
    host.issuer.together(host.abilities.live && time <= host.issuer.backend.now() ? undefined : time, () =>
      this.#network.atomically(make),
    )
  }

  /** A failure goes to whoever waits for `settled`, and otherwise to the host. */
  #failed(error: Error): void {
    const waiters = this.#waiters.splice(0)
    for (const { reject } of waiters) reject(error)
    if (waiters.length === 0 && driverOf(this.#backstage.host).isOpen) this.#backstage.host.issuer.backend.report(error)
  }
}
