import type { Command } from '../issuing/command.ts'
import type { Timers } from '../platform.ts'
import type { ServerClock } from './server-clock.ts'

/** Seconds before its time at which a bundle goes to the server. */
const LOOKAHEAD = 0.5
/** The server holds 2048 bundles, other clients' among them, and drops the rest. */
const MAX_BUNDLES_AHEAD = 1600
/** A busy server falls behind the clock, so it is asked to confirm one in so many bundles. */
const BUNDLES_PER_RECEIPT = 100
/** Seconds after its time by which a bundle has left the server's queue in any case. */
const RUN_MARGIN = 2
const LONGEST_TIMER_SECONDS = 60
/** Seconds between two looks at whether a full server has room again. */
const FULL_WAIT = 0.05

/** Keeps timed commands until they are nearly due, and hands on those of one time together. */
export class Scheduler {
  readonly #clock: ServerClock
  readonly #timers: Timers
  readonly #emit: (time: number, commands: readonly Command[]) => void
  readonly #byTime = new Map<number, Command[]>()
  /** The keys of `#byTime`. Once they are sorted, the earliest is last. */
  readonly #times: number[] = []
  /** The time of each bundle that the server may still hold. */
  #ahead: number[] = []
  #lookAhead = LOOKAHEAD
  #sent = 0
  #sorted = true
  #feedDue = false
  #cancelTimer = (): void => {}

  constructor(clock: ServerClock, timers: Timers, emit: (time: number, commands: readonly Command[]) => void) {
    this.#clock = clock
    this.#timers = timers
    this.#emit = emit
  }

  add(time: number, command: Command): void {
    const commands = this.#byTime.get(time)
    if (commands) return void commands.push(command)
    this.#byTime.set(time, [command])
    this.#times.push(time)
    this.#sorted = false
    if (this.#feedDue) return
    this.#feedDue = true
    queueMicrotask(() => this.#feed())
  }

  /** Whether commands are handed on before their time. While a server is away they are kept, since it may be back by then. */
  sendAhead(isWanted: boolean): void {
    this.#lookAhead = isWanted ? LOOKAHEAD : 0
    if (isWanted) this.#feed()
  }

  /** Counts the bundles beyond the first that the commands of one time took. */
  countFurther(time: number, bundles: number): void {
    for (let i = 0; i < bundles; i++) this.#ahead.push(time)
  }

  /** Whether the bundle that is about to go should end in a /sync. */
  wantsReceipt(): boolean {
    return ++this.#sent % BUNDLES_PER_RECEIPT === 0
  }

  /** The server has run the bundles up to `time`. */
  passed(time: number): void {
    this.#ahead = this.#ahead.filter((each) => each > time)
    this.#feed()
  }

  /** Takes back the matching commands that have not been emitted yet. */
  cancel(matches: (command: Command) => boolean): void {
    for (const [time, commands] of this.#byTime)
      this.#byTime.set(
        time,
        commands.filter((command) => !matches(command)),
      )
  }

  /** Returns the commands that will now never be sent. */
  clear(): Command[] {
    this.#cancelTimer()
    const dropped = [...this.#byTime.values()].flat()
    this.#times.length = 0
    this.#byTime.clear()
    return dropped
  }

  get #serverIsFull(): boolean {
    return this.#ahead.length >= MAX_BUNDLES_AHEAD
  }

  /** Emits all that is nearly due, and sets the timer for the next. */
  #feed(): void {
    this.#feedDue = false
    this.#cancelTimer()
    if (!this.#sorted) this.#times.sort((a, b) => b - a)
    this.#sorted = true
    const now = this.#clock.now()
    this.#ahead = this.#ahead.filter((time) => time + RUN_MARGIN > now)
    for (let time = this.#times.at(-1); time !== undefined; time = this.#times.at(-1)) {
      const untilDue = time - this.#lookAhead - now
      const wait = this.#serverIsFull ? Math.max(FULL_WAIT, untilDue) : untilDue
      if (wait > 0) {
        this.#cancelTimer = this.#timers.after(Math.min(wait, LONGEST_TIMER_SECONDS), () => this.#feed())
        return
      }
      const commands = this.#byTime.get(time) as Command[]
      this.#times.pop()
      this.#byTime.delete(time)
      // All the commands of this time may have been cancelled, and then the server gets no bundle.
      if (commands.length === 0) continue
      this.#ahead.push(time)
      this.#emit(time, commands)
    }
  }
}
