import {
  A2K,
  DetectSilence,
  DoneAction,
  type GE,
  HPZ1,
  Impulse,
  In,
  Line,
  Mix,
  NamedControl,
  Out,
  ReplaceOut,
  synthDef,
} from '@typecollider/ge-core'
import { cachedDefs, fade, PRIVATE_BUS } from '@typecollider/proxies'
import type { BusRate } from './run.ts'

const METHOD = { audio: 'ar', control: 'kr' } as const

const runLevel = (fadeIn: GE, gate: GE): GE =>
  fade({ fadeIn, gate, curve: 'sine', whenInterrupted: 'turn-back', doneAction: DoneAction.freeGroup }).level

/**
 * The last synth of a run. It fades the sound on the run's own bus `from`, adds it to `out`, and frees the run's group
 * after its fade-out. With `toOutputs`, it also leaves the faded sound on `from`, where a recording can read it.
 */
export const faderDef = cachedDefs((channels: number, toOutputs: boolean) =>
  synthDef(
    `studio-fader-${channels}-${Number(toOutputs)}`,
    { from: PRIVATE_BUS, out: toOutputs ? 0 : PRIVATE_BUS, fadeIn: 0, gate: 1 },
    ({ from, out, fadeIn, gate }) => {
      const sound = In.ar(from, channels).mul(runLevel(fadeIn, gate))
      if (toOutputs) ReplaceOut.ar(from, sound)
      Out.ar(out, sound)
    },
  ),
)

/** The last synth of a run at control rate, as `faderDef` is at audio rate. */
export const controlFaderDef = cachedDefs((channels: number) =>
  synthDef(
    `studio-control-fader-${channels}`,
    { from: PRIVATE_BUS, out: PRIVATE_BUS, fadeIn: 0, gate: 1 },
    ({ from, out, fadeIn, gate }) => Out.kr(out, In.kr(from, channels).mul(runLevel(fadeIn, gate))),
  ),
)

/**
 * Has the bus `to` glide in `seconds` from `from`, which is a bus or a value, to what is written to it. Then it frees
 * itself.
 */
export const inputFaderDef = cachedDefs((channels: number, source: BusRate | 'value', rate: BusRate) =>
  synthDef(`studio-input-${channels}-${source}-${rate}`, { to: PRIVATE_BUS, seconds: 0 }, ({ to, seconds }) => {
    const method = METHOD[rate]
    const given =
      source === 'value'
        ? NamedControl.kr('from', new Array<number>(channels).fill(0))
        : In[METHOD[source]](NamedControl.kr('from', PRIVATE_BUS), channels)
    const old = source === 'audio' && rate === 'control' ? A2K.kr(given) : given
    const level = Line[method](0, 1, seconds, { doneAction: DoneAction.freeSelf }).sCurve()
    const next: GE = In[method](to, channels)
    ReplaceOut[method](to, next.sub(old).mulAdd(level, old))
  }),
)

/** Frees a run's group once its gate is closed and the control bus `from` has stood still for half a second. */
export const stillnessDetectorDef = cachedDefs((channels: number) =>
  synthDef(`studio-still-${channels}`, { from: PRIVATE_BUS, gate: 1 }, ({ from, gate }) => {
    const motion = Mix(HPZ1.kr(In.kr(from, channels)).abs())
    DetectSilence.kr(motion.add(gate.gt(0)).add(Impulse.kr(0)), 1e-9, 0.5, DoneAction.freeGroup)
  }),
)

/** Frees a run's group once its gate is closed and the bus `from` has been below -80 dB for half a second. */
export const silenceDetectorDef = cachedDefs((channels: number) =>
  synthDef(`studio-drain-${channels}`, { from: PRIVATE_BUS, gate: 1 }, ({ from, gate }) => {
    const loudness = Mix(In.ar(from, channels).abs())
    // An open gate counts as sound. DetectSilence does nothing before a first sound, which the Impulse gives it.
    DetectSilence.ar(loudness.add(gate.gt(0)).add(Impulse.ar(0)), 1e-4, 0.5, DoneAction.freeGroup)
  }),
)
