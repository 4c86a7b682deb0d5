import { describeValue, TypeColliderError } from '@typecollider/common'
import type { Host } from '@typecollider/host'
import { type QuantOptions, TempoClock } from '@typecollider/patterns'

/** When something starts: at a time, on a beat of a clock, or else now. */
export interface StartOptions extends QuantOptions {
  /** When to start, counted like the host's `now`. The default is now. */
  readonly at?: number
  /** Starts on this clock's next beat, or on the one that `quant` and `phase` name. */
  readonly clock?: TempoClock
}

export const START_OPTIONS = ['at', 'clock', 'quant', 'phase']

/** The host's time that the options name, or undefined for now. `owner` begins the message of an error. */
export function startTimeOf(owner: string, host: Host | undefined, options: StartOptions): number | undefined {
  const { at, clock, quant, phase } = options
  const refusal = (problem: string) => new TypeColliderError('bad-option', `${owner}: ${problem}`)
  if (clock === undefined) {
    if (quant === undefined && phase === undefined) return at
    throw refusal('quant and phase count the beats of a clock. Give the option clock too.')
  }
  if (!(clock instanceof TempoClock)) throw refusal(`clock must be a TempoClock, but got ${describeValue(clock)}.`)
  if (at !== undefined) throw refusal('give either at or clock.')
  if (host === undefined) return undefined
  if (clock.host !== host) throw refusal('the clock runs on another server or score.')
  return clock.secondsAt(clock.nextBeat({ quant: quant ?? 1, phase }))
}
