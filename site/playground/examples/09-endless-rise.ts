// A Shepard tone: eight octaves climb, and each fades out at the top as another fades in below.
import { LFSaw, Mix, Out, Pan2, SinOsc, synthDef } from 'typecollider'

const OCTAVES = 8

export default synthDef('rise', { speed: 0.015, amp: 0.08 }, ({ speed, amp }) => {
  const voices = Array.from({ length: OCTAVES }, (_, i) => {
    const height = LFSaw.kr(speed, (2 * i) / OCTAVES).range(0, 1)
    const loudness = height.mul(Math.PI).sin().squared()
    const pitch = height.linExp(0, 1, 30, 30 * 2 ** OCTAVES)
    return Pan2.ar(SinOsc.ar(pitch).mul(loudness), i % 2 ? 0.5 : -0.5)
  })
  Out.ar(0, Mix(voices).mul(amp))
})
