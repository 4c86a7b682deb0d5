// An array in a pattern is a chord. An array in a graph makes one UGen for each item.
import { DoneAction, Env, LPF, Mix, Out, Pan2, Saw, synthDef } from 'typecollider'
import { Pbind, Ppar, Pseq } from 'typecollider/patterns'

const strings = synthDef('strings', { freq: 220, bright: 1400, amp: 0.05, gate: 1 }, ({ freq, bright, amp, gate }) => {
  const swell = Env.asr(0.8, 1, 1.6, 'sin').kr({ gate, doneAction: DoneAction.freeSelf })
  const players = LPF.ar(Saw.ar(freq.mul([0.996, 1, 1.004])), swell.mul(bright).add(300))
  Out.ar(0, Mix(Pan2.ar(players.mul(swell), [-0.9, 0, 0.9], amp)))
})

const chords = [
  [-2, 0, 2, 6],
  [-2, 0, 3, 4],
  [-3, 0, 2, 4],
  [-3, -1, 1, 5],
]

export default Ppar([
  Pbind(strings, { degree: Pseq(chords, Infinity), dur: 3, legato: 1 }),
  Pbind(strings, { degree: Pseq([5, 3, 7, 4], Infinity), octave: 3, dur: 3, legato: 1, amp: 0.08 }),
])
