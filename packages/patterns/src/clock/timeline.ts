import { TypeColliderError } from '@typecollider/common'
import type { Host } from '@typecollider/host'
import { Agenda, type Entry } from './agenda.ts'
import { type Driver, driverOf } from './driver.ts'
import { Meter, SAME_BEAT, SAME_TIME } from './meter.ts'
import { TempoMap } from './tempo-map.ts'

/**
 * The order of what falls on one beat. Routines come before notes, so that a routine which stops a part on a beat
 * stops that beat's note too.
 */
export const Rank = { change: 0, routine: 1, release: 2, note: 3 } as const

export interface Task extends Entry {
  /** A beat, or for a call that was made inside `at`, its seconds. */
  readonly when: number
  readonly run: (beat: number) => void
}

/** What one clock has yet to do, and when. The host's driver carries it out. */
export class Timeline {
  readonly host: Host
  readonly driver: Driver
  readonly tempo: TempoMap
  readonly meter: Meter
  /** Seconds by which a task runs before it is heard. */
  readonly lookAhead: number
  /** The beat and the time of the task that is running, or that ran last. */
  beat = 0
  seconds = -Infinity
  /** The time of the latest task that has run. What lies before it has been issued, and cannot be changed. */
  reached = -Infinity
  /** While it is set, calls are not placed. Each waits here as a function that places it. */
  heldCalls: (() => void)[] | undefined
  readonly #byBeat = new Agenda<Task>()
  /** Calls made inside `at`. Their beat is not known until the tempo before them is. */
  readonly #bySeconds = new Agenda<Task>()
  #start: number
  #lastKey = Number.NaN
  /** The tempo that an untimed call has asked for, and the time from which it holds. */
  #asked = { bpm: 0, from: -Infinity }

  constructor(host: Host, bpm: number, beatsPerBar: number, lookAhead: number) {
    const { live } = host.abilities
    this.host = host
    this.lookAhead = live ? lookAhead : 0
    this.#start = host.timed ? host.now : host.now + this.lookAhead
    this.tempo = new TempoMap(this.#start, bpm)
    this.meter = new Meter(beatsPerBar)
    this.driver = driverOf(host)
    if (live && !host.timed) this.driver.unstarted.add(this)
  }

  /** Whether the present call comes from one of this clock's own tasks, at that task's time. */
  get isRunning(): boolean {
    return this.driver.running === this && this.host.now === this.seconds
  }

  /** The beat of the host's `now`. */
  get presentBeat(): number {
    return this.isRunning ? this.beat : Math.max(0, this.tempo.beatAt(this.host.now))
  }

  /** The tempo at the host's `now`. A program reads back what it has set, though that is yet to be heard. */
  get bpm(): number {
    const { host } = this
    return !host.timed && host.now < this.#asked.from ? this.#asked.bpm : this.tempo.bpmAt(host.now)
  }

  /** The time at which the present call would take effect. */
  get callTime(): number {
    const { host } = this
    if (host.timed || !host.abilities.live) return Math.max(host.now, this.#start)
    return this.timeOfUntimedCall(host.now)
  }

  /** A clock that has just been made takes calls at its beat 0, so that a first part need not wait for its quant. */
  timeOfUntimedCall(now: number): number {
    const isInTime = this.#start >= now + this.lookAhead / 2
    return isInTime && this.reached < this.#start ? this.#start : Math.max(now + this.lookAhead, this.reached)
  }

  /** Someone relies on the time of beat 0, so it may no longer move. */
  fixStart(): void {
    this.driver.unstarted.delete(this)
  }

  startAt(seconds: number): void {
    this.#start = seconds
    this.tempo.startAt(seconds)
  }

  /** The time of the next task, or Infinity. */
  get nextTime(): number {
    const task = this.#byBeat.first
    return Math.min(task ? this.tempo.secondsAt(task.when) : Infinity, this.#bySeconds.first?.when ?? Infinity)
  }

  /** The rank of the next task, which decides between clocks whose tasks fall together. */
  get nextRank(): number {
    const call = this.#bySeconds.first
    return call && call.when <= this.nextTime + SAME_TIME ? Rank.change : (this.#byBeat.first?.rank ?? Rank.note)
  }

  /** Has `run` called at a beat, unless the task is cancelled first. */
  atBeat(beat: number, rank: number, run: (beat: number) => void): Task {
    const task = { key: Math.round(beat / SAME_BEAT), rank, order: 0, index: -1, when: beat, run }
    this.#byBeat.add(task)
    this.driver.wake(this)
    return task
  }

  cancel(task: Task | undefined): void {
    if (task) this.#byBeat.remove(task)
  }

  /** Has `run` called at the time of the present call: that of its routine or its `at`, or else as soon as can be. */
  atCall(run: (beat: number) => void): void {
    const { host } = this
    if (this.heldCalls) {
      const { timed, now } = host
      this.heldCalls.push(() => (timed ? host.at(now, () => this.atCall(run)) : this.atCall(run)))
    } else if (this.isRunning) this.atBeat(this.beat, Rank.change, run)
    else if (host.timed || !host.abilities.live) this.atSeconds(this.callTime, run)
    else this.driver.soon(this, (seconds) => this.atSeconds(seconds, run))
  }

  atSeconds(seconds: number, run: (beat: number) => void): void {
    const { host } = this
    const when = host.abilities.live ? Math.max(seconds, this.reached) : seconds
    this.#bySeconds.add({ key: when, rank: Rank.change, order: 0, index: -1, when, run })
    this.driver.wake(this)
  }

  /** Sets the tempo from the time of the present call on. */
  setBpm(bpm: number): void {
    const { host, tempo } = this
    if (!host.abilities.live) this.checkNotPlayed('The tempo', this.reached)
    if (this.isRunning) tempo.change(this.seconds, bpm, this.beat)
    else if (host.timed || !host.abilities.live) {
      this.fixStart()
      tempo.change(Math.max(this.callTime, this.reached), bpm)
    } else {
      const asked = { bpm, from: Infinity }
      this.#asked = asked
      this.driver.soon(this, (seconds) => {
        asked.from = seconds
        tempo.change(seconds, bpm)
      })
    }
    this.driver.wake(this)
  }

  /** In a score, refuses a change to something that has been played up to `playedUntil` by an earlier render. */
  checkNotPlayed(what: string, playedUntil: number): void {
    const { host, callTime } = this
    if (host.abilities.live || callTime >= playedUntil - SAME_TIME) return
    throw new TypeColliderError(
      'out-of-order',
      `${what} cannot be changed at ${callTime} s, since the score has been played up to ${playedUntil} s. Make the change before the first render, or later in the score with at().`,
    )
  }

  /** Runs the next task, whose time `nextTime` has given. */
  runNext(time: number): void {
    const call = this.#bySeconds.first
    const isCall = call !== undefined && call.when <= time + SAME_TIME
    const task = isCall ? call : (this.#byBeat.first as Task)
    ;(isCall ? this.#bySeconds : this.#byBeat).remove(task)
    const beat = isCall ? Math.max(0, this.tempo.beatAt(call.when)) : task.when
    const key = Math.round(beat / SAME_BEAT)
    // Tasks on one beat get the very same time, so that their commands stay in order and go in one bundle.
    if (key !== this.#lastKey || Math.abs(time - this.seconds) > 1e-6) {
      this.#lastKey = key
      this.beat = beat
      this.seconds = Math.max(0, isCall ? call.when : time)
      if (this.seconds > this.reached) this.reached = this.seconds
    }
    task.run(beat)
  }

  /** A clock that plays for weeks keeps only the tempo and the meter that it may still be asked for. */
  forgetBefore(seconds: number): void {
    this.meter.forgetBefore(this.tempo.beatAt(seconds))
    this.tempo.forgetBefore(seconds)
  }

  clear(): void {
    this.#byBeat.clear()
    this.#bySeconds.clear()
  }
}
