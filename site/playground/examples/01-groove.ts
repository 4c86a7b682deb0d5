// Press Ctrl-Enter. Then change a number and press it again: the change comes on the beat.
import { DoneAction, Env, Out, Pan2, RLPF, Saw, SinOsc, synthDef, WhiteNoise } from 'typecollider'
import { Pbind, Pseq, Pwhite, piece, Rest } from 'typecollider/patterns'

const hit = (seconds: number) => Env.perc(0.002, seconds).ar(DoneAction.freeSelf)

const bass = synthDef('bass', { freq: 55, cutoff: 900, amp: 0.2 }, ({ freq, cutoff, amp }) => {
  const saws = Saw.ar(freq.mul([1, 1.005]))
  Out.ar(0, RLPF.ar(saws, cutoff, 0.3).mul(hit(0.35)).mul(amp))
})

const kick = synthDef('kick', { amp: 0.5 }, ({ amp }) => {
  Out.ar(0, Pan2.ar(SinOsc.ar(Env.perc(0, 0.08).ar().mul(120).add(48)).mul(hit(0.4)), 0, amp))
})

const hat = synthDef('hat', { amp: 0.1 }, ({ amp }) => {
  Out.ar(0, Pan2.ar(WhiteNoise.ar().mul(hit(0.05)), 0.3, amp))
})

const riff = Pseq([0, Rest(), 12, 0, 3, Rest(), 10, 7], Infinity)

export default piece(
  (_, clock) => {
    clock.play(Pbind(bass, { note: riff, octave: 3, dur: 0.25, cutoff: Pwhite(400, 3000) }))
    clock.play(Pbind(kick, { dur: 1 }))
    clock.play(Pbind(hat, { dur: 0.5, amp: Pseq([0.03, 0.09], Infinity) }))
  },
  { bpm: 118 },
)
