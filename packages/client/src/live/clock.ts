import { NTP_TO_UNIX } from '../osc/message.ts'

/** A difference from the system's clock beyond this many seconds means that it was set, or the machine slept. */
const STEP = 0.05

/** Steady seconds from zero, and their place on the system's clock, by which the server reads time tags. */
export class Clock {
  readonly #zero = performance.now()
  readonly #unixEpoch = Math.floor(Date.now() / 1000)
  /** The whole seconds that `tagSeconds` counts from. */
  readonly epoch = this.#unixEpoch + NTP_TO_UNIX
  #offset = (performance.timeOrigin + this.#zero) / 1000 - this.#unixEpoch

  now(): number {
    return (performance.now() - this.#zero) / 1000
  }

  tagSeconds(time: number): number {
    const before = this.now()
    const offset = Date.now() / 1000 - this.#unixEpoch - before
    const undisturbed = this.now() - before < STEP / 10
    if (undisturbed && Math.abs(offset - this.#offset) > STEP) this.#offset = offset
    return time + this.#offset
  }
}
