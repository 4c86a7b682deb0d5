// Random drops ring a row of resonators. Plain TypeScript builds the row.
import { Dust, FreeVerb, LFNoise1, LPF, Mix, Out, Pan2, PinkNoise, Ringz, synthDef } from 'typecollider'

const notes = [72, 74, 77, 79, 81, 84, 86, 89, 93]

export default synthDef('rain', { drops: 0.8, ring: 1.5, amp: 0.15 }, ({ drops, ring, amp }) => {
  const glasses = notes.map((note, i) => {
    const glass = Ringz.ar(Dust.ar(drops), 440 * 2 ** ((note - 69) / 12), ring)
    return Pan2.ar(glass, (i % 3) * 0.8 - 0.8)
  })
  const wind = LPF.ar(PinkNoise.ar([0.5, 0.5]), LFNoise1.kr(0.3).expRange(300, 2500))
  Out.ar(0, FreeVerb.ar(Mix(glasses).add(wind), 0.35, 0.8).mul(amp))
})
