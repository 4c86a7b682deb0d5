import { NTP_TO_UNIX } from '../osc/message.ts'
import type { Clock } from '../platform.ts'

/** A difference from the system's clock beyond this many seconds means that it was set, or the machine slept. */
const STEP = 0.05

/** Steady seconds from zero, and their place on the system's clock, by which the server reads time tags. */
export class ServerClock {
  /** The whole seconds since 1900 that `tagSeconds` counts from. */
  readonly epoch: number
  readonly #clock: Clock
  readonly #zero: number
  readonly #unixEpoch: number
  /** The system's time at our zero, in seconds after the epoch. */
  #offset: number

  constructor(clock: Clock) {
    this.#clock = clock
    this.#zero = clock.steadySeconds()
    this.#unixEpoch = Math.floor(clock.systemSeconds())
    this.epoch = this.#unixEpoch + NTP_TO_UNIX
    this.#offset = clock.origin + this.#zero - this.#unixEpoch
  }

  now(): number {
    return this.#clock.steadySeconds() - this.#zero
  }

  /** One of our times as the system's clock has it, in seconds after the epoch. */
  tagSeconds(time: number): number {
    const before = this.now()
    const offset = this.#clock.systemSeconds() - this.#unixEpoch - before
    // If this program was held up between the two readings, their difference says nothing about the clocks.
    const undisturbed = this.now() - before < STEP / 10
    if (undisturbed && Math.abs(offset - this.#offset) > STEP) this.#offset = offset
    return time + this.#offset
  }
}
