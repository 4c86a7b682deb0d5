import { TypeColliderError } from '@typecollider/common'
import type { Host } from '@typecollider/host'
import { Lateness } from './lateness.ts'
import { SAME_TIME } from './meter.ts'
import type { TempoClock } from './tempo-clock.ts'
import type { Timeline } from './timeline.ts'

/** Music that has not ended after so many seconds, or so many steps of its parts, counts as endless. */
const ENDLESS = { seconds: 3600, steps: 1_000_000 } as const
/** Timers fire a little late, so one wake-up also runs what falls due within this many seconds. */
const TIMER_SLACK = 0.002
const LONGEST_TIMER_SECONDS = 60
/** Seconds of past tempo that a live clock keeps. */
const HISTORY_KEPT = 60

/** Runs the tasks of all clocks of one host in the order of their times: by timers on a server, on demand in a score. */
export class Driver {
  /** The clock whose task is running. */
  running: Timeline | undefined
  /** Live clocks that nothing has used yet. Their beat 0 moves to the first call, however long the set-up takes. */
  readonly unstarted = new Set<Timeline>()
  /** Each is called when the server has gone, with the cause if it was lost. */
  readonly onGone = new Set<(failure: Error | undefined) => void>()
  /** Undefined in a score, where nothing is late. */
  readonly lateness: Lateness | undefined
  /** The time of the latest task that has run. */
  reached = 0
  /** Hears of each new clock of the host, so that all the clocks of a piece can be stopped and waited for. */
  onClock: ((clock: TempoClock) => void) | undefined
  readonly #host: Host
  /** The clocks that may have tasks. */
  readonly #busy = new Set<Timeline>()
  #untimedCalls: { timeline: Timeline; run: (seconds: number) => void }[] = []
  #isTicking = false
  #isTickDue = false
  #cancelTimer = (): void => {}

  constructor(host: Host) {
    this.#host = host
    const { issuer } = host
    if (host.abilities.live) this.lateness = new Lateness(host)
    else issuer.drawClocks = (seconds) => this.#drawFor(seconds)
    void issuer.backend.gone?.then((failure) => {
      this.#cancelTimer()
      for (const timeline of this.#busy) timeline.clear()
      for (const tell of [...this.onGone]) tell(failure)
    })
  }

  get isOpen(): boolean {
    try {
      this.#host.issuer.backend.checkOpen()
      return true
    } catch {
      return false
    }
  }

  /** The clock has a new task, or its tasks have new times. */
  wake(timeline: Timeline): void {
    this.#busy.add(timeline)
    if (this.lateness === undefined || this.#isTicking || this.#isTickDue || !this.isOpen) return
    this.#cancelTimer()
    this.#isTickDue = true
    this.#cancelTimer = this.#host.issuer.backend.platform.timers.nextTurn(() => this.#tick())
  }

  /** Gives a call that has no time the earliest one that can be met. All calls of one turn get the same. */
  soon(timeline: Timeline, run: (seconds: number) => void): void {
    this.#untimedCalls.push({ timeline, run })
    this.wake(timeline)
  }

  /** Plays a score until no clock has anything left. Returns false if it is still playing at the limit. */
  drawToEnd(limit: number = ENDLESS.seconds): boolean {
    for (let steps = 0; steps < ENDLESS.steps && this.#runNext(limit + 1e-6); steps++);
    return this.#earliest() === undefined
  }

  #drawFor(seconds: number): void {
    if (this.running) return
    if (seconds !== Infinity) while (this.#runNext(seconds - SAME_TIME));
    else if (!this.drawToEnd()) {
      const message = 'The score has a part that is still playing after an hour or a million steps. Give a duration.'
      throw new TypeColliderError('endless-music', message)
    }
  }

  /** The clock whose next task must run first. */
  #earliest(): Timeline | undefined {
    let first: Timeline | undefined
    let firstDue = Infinity
    for (const timeline of this.#busy) {
      const due = timeline.nextTime - timeline.lookAhead
      if (due === Infinity) this.#busy.delete(timeline)
      else if (first && Math.abs(due - firstDue) < SAME_TIME ? timeline.nextRank < first.nextRank : due < firstDue) {
        first = timeline
        firstDue = due
      }
    }
    return first
  }

  /** Runs one task, if one is due before `limit`. */
  #runNext(limit: number): boolean {
    const timeline = this.#earliest()
    if (timeline === undefined) return false
    const time = timeline.nextTime
    if (time - timeline.lookAhead >= limit) return false
    this.unstarted.delete(timeline)
    this.running = timeline
    if (time > this.reached) this.reached = time
    try {
      timeline.runNext(time)
    } finally {
      this.running = undefined
    }
    return true
  }

  #tick(): void {
    this.#isTickDue = false
    if (!this.isOpen) return
    const { backend } = this.#host.issuer
    const now = backend.now()
    this.#isTicking = true
    try {
      this.#placeUntimedCalls(now)
      while (this.#runNext(now + TIMER_SLACK));
      // If a part has held the program up, what it made late is passed over now, so that it is told as one gap.
      const after = backend.now()
      while (this.#runNext(after - (this.#earliest()?.lookAhead ?? 0)));
    } finally {
      this.#isTicking = false
      this.lateness?.settle()
      for (const timeline of this.#busy) timeline.forgetBefore(now - HISTORY_KEPT)
      this.#setTimer()
    }
  }

  #placeUntimedCalls(now: number): void {
    if (this.#untimedCalls.length === 0) return
    for (const timeline of this.unstarted) timeline.startAt(now + timeline.lookAhead)
    this.unstarted.clear()
    for (const { timeline, run } of this.#untimedCalls.splice(0)) run(timeline.timeOfUntimedCall(now))
  }

  /** The timer does not keep the program alive: a server does that by itself, until it quits. */
  #setTimer(): void {
    const next = this.#earliest()
    if (next === undefined) return
    const { backend } = this.#host.issuer
    const wait = Math.min(Math.max(0, next.nextTime - next.lookAhead - backend.now()), LONGEST_TIMER_SECONDS)
    this.#cancelTimer = backend.platform.timers.after(wait, () => this.#tick(), { background: true })
  }
}

const drivers = new WeakMap<Host, Driver>()

export function driverOf(host: Host): Driver {
  const driver = drivers.get(host) ?? new Driver(host)
  drivers.set(host, driver)
  return driver
}
