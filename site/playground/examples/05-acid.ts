// A sequencer inside one def: demand UGens give the next note at each tick.
import { CombL, Decay2, Demand, Dseq, Impulse, Out, RLPF, Saw, SinOsc, synthDef } from 'typecollider'

const notes = [33, 33, 45, 33, 36, 33, 43, 45, 33, 48, 33, 31, 33, 40, 43, 36]

export default synthDef('acid', { speed: 8, cutoff: 1800, amp: 0.25 }, ({ speed, cutoff, amp }) => {
  const tick = Impulse.kr(speed)
  const pitch = Demand.kr(tick, Dseq(notes, Infinity)).midiCps()
  const pluck = Decay2.kr(tick, 0.005, 0.35)
  const opening = pluck.mul(cutoff).mul(SinOsc.kr(0.07).range(0.3, 1.6)).add(150)
  const line = RLPF.ar(Saw.ar(pitch), opening.min(12000), 0.15).mul(pluck).mul(2).tanh()
  Out.ar(0, line.add(CombL.ar(line, 0.5, [0.375, 0.25], 1.5).mul(0.25)).mul(amp))
})
