// Frequency modulation that dies away faster than the note, as the overtones of struck metal do.
import { DoneAction, Env, FreeVerb2, In, Out, Pan2, ReplaceOut, SinOsc, synthDef, XLine } from 'typecollider'
import { Pbind, Prand, Pwhite, piece } from 'typecollider/patterns'

const bell = synthDef('bell', { freq: 440, ratio: 3.5, amp: 0.15, pan: 0 }, ({ freq, ratio, amp, pan }) => {
  const strike = SinOsc.ar(freq.mul(ratio)).mul(XLine.kr(2.5, 0.1, 1.5).mul(freq))
  const tone = SinOsc.ar(strike.add(freq)).mul(Env.perc(0.003, 4).ar(DoneAction.freeSelf))
  Out.ar(0, Pan2.ar(tone, pan, amp))
})

const hall = synthDef('hall', { mix: 0.35, room: 0.9 }, ({ mix, room }) => {
  const [left, right] = In.ar(0, 2)
  ReplaceOut.ar(0, FreeVerb2.ar(left, right, mix, room, 0.4))
})

export default piece((host, clock) => {
  host.synth(hall)
  const note = Prand([-12, -5, 0, 2, 3, 7, 8, 12, 14], Infinity)
  clock.play(Pbind(bell, { note, dur: Prand([0.25, 0.5, 0.5, 1], Infinity), pan: Pwhite(-0.8, 0.8) }))
})
