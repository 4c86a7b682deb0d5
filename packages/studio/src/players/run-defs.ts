import { DetectSilence, DoneAction, Impulse, In, Mix, Out, ReplaceOut, synthDef } from '@typecollider/ge-core'
import { cachedDefs, PRIVATE_BUS } from '../defs.ts'
import { fade } from '../fades/fade.ts'

/**
 * The last synth of a run. It fades the sound on the run's own bus `from`, adds it to `out`, and frees the run's group
 * after its fade-out. With `toOutputs`, it also leaves the faded sound on `from`, where a recording can read it.
 */
export const faderDef = cachedDefs((channels: number, toOutputs: boolean) =>
  synthDef(
    `studio-fader-${channels}-${Number(toOutputs)}`,
    { from: PRIVATE_BUS, out: toOutputs ? 0 : PRIVATE_BUS, fadeIn: 0, gate: 1 },
    ({ from, out, fadeIn, gate }) => {
      const { level } = fade({
        fadeIn,
        gate,
        curve: 'sine',
        whenInterrupted: 'turn-back',
        doneAction: DoneAction.freeGroup,
      })
      const sound = In.ar(from, channels).mul(level)
      if (toOutputs) ReplaceOut.ar(from, sound)
      Out.ar(out, sound)
    },
  ),
)

/** Frees a run's group once its gate is closed and the bus `from` has been below -80 dB for half a second. */
export const silenceDetectorDef = cachedDefs((channels: number) =>
  synthDef(`studio-drain-${channels}`, { from: PRIVATE_BUS, gate: 1 }, ({ from, gate }) => {
    const loudness = Mix(In.ar(from, channels).abs())
    // An open gate counts as sound. DetectSilence does nothing before a first sound, which the Impulse gives it.
    DetectSilence.ar(loudness.add(gate.gt(0)).add(Impulse.ar(0)), 1e-4, 0.5, DoneAction.freeGroup)
  }),
)
