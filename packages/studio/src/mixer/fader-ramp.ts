import { Line, ReplaceOut, synthDef } from '@typecollider/ge-core'
import type { ControlBus, Group, Synth } from '@typecollider/host'
import { cachedDefs, PRIVATE_BUS } from '@typecollider/proxies'
import type { Run } from '../players/run.ts'

export const rampDef = cachedDefs(() =>
  synthDef('studio-ramp', { bus: PRIVATE_BUS, from: 0, to: 0, seconds: 1 }, ({ bus, from, to, seconds }) => {
    ReplaceOut.kr(bus, Line.kr(from, to, seconds))
  }),
)

/** A straight line in dB, in seconds of the host. */
interface Course {
  readonly from: number
  readonly to: number
  readonly startTime: number
  readonly seconds: number
}

/**
 * The latest ramp of a channel's fader. It is a synth apart from the strip, whose control follows `bus`, so that it
 * goes on when the strip is replaced.
 */
export interface FaderRamp extends Course {
  /** The id of the fader. */
  readonly unit: number
  readonly synth: Synth
  readonly bus: ControlBus
  /** The strip's control that follows it, until that is set to a value. */
  readonly control: string | undefined
}

export const levelAt = ({ from, to, startTime, seconds }: Course, time: number): number =>
  from + (to - from) * Math.min(1, (time - startTime) / seconds)

/** Starts the synth of a ramp at the head of a channel's group, in place of that of the `previous` ramp. */
export function startRamp(
  run: Run,
  group: Group,
  { from, to, seconds }: Course,
  previous: FaderRamp | undefined,
): Pick<FaderRamp, 'synth' | 'bus'> {
  const bus = previous?.bus ?? run.controlBus()
  previous?.synth.free()
  return { bus, synth: run.host.synth(rampDef(), { bus, from, to, seconds }, { target: group }) }
}
