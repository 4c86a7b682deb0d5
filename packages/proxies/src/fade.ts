import { type DoneAction, Env, EnvGen, type GE, Impulse, Latch, Select, SetResetFF, Sweep } from '@typecollider/ge-core'

// A cross-fade is two synths that each scale their sound by the level of `fade`: the new one starts with a `fadeIn`,
// and the gate of the old one is closed in the same block.

/** The seconds of a fade that is only there to prevent a click. */
export const SHORT_FADE = 0.02

/** Stands in for a fade of 0 seconds, by which we could not divide. It is shorter than any block. */
const INSTANT = 1e-6

/** Each takes the progress of a fade to a level from 0 to 1, and stays at 1 once the progress has passed 1. */
const CURVES = {
  linear: (progress: GE): GE => progress.min(1),
  sine: (progress: GE): GE => progress.min(1).mul(Math.PI).cos().mulAdd(-0.5, 0.5),
  cubic: (progress: GE): GE => progress.sCurve(),
}

export interface FadeOptions {
  /** The seconds in which the level rises when the synth starts. With 0 it starts at full level. */
  readonly fadeIn: GE
  /**
   * Closing it starts the fade-out, which cannot be changed from then on. It is read as an envelope reads its gate:
   * `synth.release(seconds)` fades out in those seconds, and a plain 0 in `SHORT_FADE`.
   */
  readonly gate: GE
  readonly curve: keyof typeof CURVES
  /**
   * What a fade-out does to a fade-in that is still under way. With `turn-back`, the level falls from where it is.
   * With `subtract`, the rise goes on and the fall is taken from it, so that synths which replace each other sum to 1
   * however soon they do. That needs all their fades to be equally long, and the gate to come from a control that
   * is not named `gate`: a host holds back the closing of that one until its synth has run for a block.
   */
  readonly whenInterrupted: 'turn-back' | 'subtract'
  /** What happens once the fade-out is over. */
  readonly doneAction: DoneAction
}

export interface Fade {
  /** The gain, from 0 to 1, at control rate. */
  readonly level: GE
  /** How far the fade-in is: it grows evenly from 0, and is 1 or more once the fade-in is over. */
  readonly fadeInProgress: GE
}

/** Adds a fade-in and a fade-out to the graph that is being built. */
export function fade({ fadeIn, gate, curve, whenInterrupted, doneAction }: FadeOptions): Fade {
  const turnsBack = whenInterrupted === 'turn-back'
  const closed = SetResetFF.kr(gate.le(0), 0)
  // A gate of -1 or less holds the time of the release: -1 minus its seconds.
  const requestedSeconds = Select.kr(gate.le(-1), [SHORT_FADE, gate.neg().sub(1)])
  const fadeOut = Latch.kr(requestedSeconds, closed)

  // Sweep, unlike EnvGen, takes its first step in the same block whether it starts with its synth or later.
  // So a fade-in and a fade-out that begin together mirror each other exactly.
  const risePerSecond = fadeIn.max(INSTANT).reciprocal()
  const fadeInProgress = Sweep.kr(0, turnsBack ? risePerSecond.mul(closed.not()) : risePerSecond).add(fadeIn.le(0))
  const fadeOutProgress = Sweep.kr(0, closed.div(fadeOut.max(INSTANT)))

  // Sweep has no done action. An envelope of no length carries it out, when its gate closes after the fade-out.
  // That gate is open in the first block in any case, since an envelope whose gate never opens never ends.
  const sounding = fadeOutProgress.le(1).max(Impulse.kr(0))
  EnvGen.kr(new Env([0, 0, 0], [0, 0], 'lin', { releaseNode: 1 }), { gate: sounding, doneAction })

  const risen = CURVES[curve](fadeInProgress)
  const fallen = CURVES[curve](fadeOutProgress)
  return { level: risen.sub(turnsBack ? risen.mul(fallen) : fallen), fadeInProgress }
}
