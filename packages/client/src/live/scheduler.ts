import type { Command } from '../host/port.ts'
import type { Clock } from './clock.ts'

/** Seconds before its time at which a bundle goes to the server, which holds only 2048 and drops the rest. */
const LOOKAHEAD = 0.5
const LONGEST_TIMER_MS = 60_000

/** Keeps timed commands until they are nearly due, and hands on those of one time together. */
export class Scheduler {
  readonly #clock: Clock
  readonly #emit: (time: number, commands: readonly Command[]) => void
  readonly #byTime = new Map<number, Command[]>()
  /** The earliest is last, once sorted. */
  readonly #times: number[] = []
  #sorted = true
  #feedDue = false
  #timer: NodeJS.Timeout | undefined

  constructor(clock: Clock, emit: (time: number, commands: readonly Command[]) => void) {
    this.#clock = clock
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

  clear(): void {
    clearTimeout(this.#timer)
    this.#times.length = 0
    this.#byTime.clear()
  }

  #feed(): void {
    this.#feedDue = false
    clearTimeout(this.#timer)
    if (!this.#sorted) this.#times.sort((a, b) => b - a)
    this.#sorted = true
    for (let time = this.#times.at(-1); time !== undefined; time = this.#times.at(-1)) {
      const wait = time - LOOKAHEAD - this.#clock.now()
      if (wait > 0) {
        this.#timer = setTimeout(() => this.#feed(), Math.min(wait * 1000, LONGEST_TIMER_MS))
        return
      }
      const commands = this.#byTime.get(time) ?? []
      this.#times.pop()
      this.#byTime.delete(time)
      this.#emit(time, commands)
    }
  }
}
