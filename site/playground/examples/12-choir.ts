// Three band-pass filters turn a buzz into a vowel, which drifts between "oo" and "ah".
import { BPF, FreeVerb, LFNoise2, Mix, Out, Pan2, Saw, SinOsc, synthDef } from 'typecollider'

const oo = [350, 650, 2600]
const ah = [750, 1150, 2850]

export default synthDef('choir', { freq: 110, drift: 0.3, amp: 0.5 }, ({ freq, drift, amp }) => {
  const singers = [1, 1.5, 2, 2.4, 3].map((interval, i) => {
    const vibrato = SinOsc.kr(4.6 + i * 0.3)
      .mul(0.007)
      .add(1)
    const mouth = LFNoise2.kr(drift)
    const formants = oo.map((closed, k) => mouth.linExp(-1, 1, closed, ah[k]))
    const voice = BPF.ar(Saw.ar(freq.lag(0.4).mul(interval).mul(vibrato)), formants, 0.12)
    return Pan2.ar(Mix(voice.mul([1, 0.6, 0.25])), i * 0.4 - 0.8)
  })
  Out.ar(0, FreeVerb.ar(Mix(singers), 0.45, 0.9).mul(amp))
})
