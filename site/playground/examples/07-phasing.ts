// Two plucked strings play the same figure, one a little faster, and drift through each other.
import { DoneAction, Env, Impulse, Out, Pan2, PinkNoise, Pluck, synthDef } from 'typecollider'
import { Pbind, Ppar, Pseq } from 'typecollider/patterns'

const string = synthDef('string', { freq: 330, damp: 0.3, amp: 0.7, pan: 0 }, ({ freq, damp, amp, pan }) => {
  const plucked = Pluck.ar(PinkNoise.ar(), Impulse.kr(0), 0.1, freq.reciprocal(), 2, damp.min(0.95))
  Out.ar(0, Pan2.ar(plucked.mul(Env.linen(0, 0.8, 0.4).kr(DoneAction.freeSelf)), pan, amp))
})

const midinote = Pseq([57, 64, 69, 71, 60, 67, 72, 64, 74, 71], Infinity)

export default Ppar([
  Pbind(string, { midinote, dur: 0.16, pan: -0.8 }),
  Pbind(string, { midinote, dur: 0.158, pan: 0.8 }),
])
