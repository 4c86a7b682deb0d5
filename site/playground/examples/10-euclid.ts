// Routines are generator functions that yield beats. Each spreads some hits evenly over some steps.
import { DoneAction, Env, Out, Pan2, SinOsc, synthDef, XLine } from 'typecollider'
import { piece } from 'typecollider/patterns'

const drum = synthDef('drum', { freq: 200, decay: 0.3, amp: 0.25, pan: 0 }, ({ freq, decay, amp, pan }) => {
  const skin = SinOsc.ar(XLine.ar(1.8, 1, 0.03).mul(freq.mul([1, 2.3])))
    .mul([1, 0.2])
    .sum()
  Out.ar(0, Pan2.ar(skin.mul(Env.perc(0.001, decay).ar(DoneAction.freeSelf)), pan, amp))
})

const drummers = [
  { hits: 4, steps: 16, freq: 55, decay: 0.5, pan: 0 },
  { hits: 5, steps: 16, freq: 165, decay: 0.3, pan: -0.6 },
  { hits: 7, steps: 12, freq: 330, decay: 0.12, pan: 0.6 },
  { hits: 3, steps: 13, freq: 880, decay: 0.06, pan: -0.2 },
]

export default piece(
  (host, clock) => {
    for (const { hits, steps, ...sound } of drummers) {
      clock.play(function* () {
        for (let step = 0; ; step++) {
          if ((step * hits) % steps < hits) host.synth(drum, sound)
          yield 0.25
        }
      })
    }
  },
  { bpm: 108 },
)
