import { DC, DoneAction, Env, EnvGen, In, Line, Out, PlayBuf, SinOsc, synthDef } from 'typecollider'

export const tone = synthDef('tone', { out: 0, freq: 440, amp: 0.5 }, (c) =>
  Out.ar(c.out, SinOsc.ar(c.freq).mul(c.amp)),
)
export const level = synthDef('level', { out: 0, x: 1 }, (c) => Out.ar(c.out, DC.ar(1).mul(c.x)))
export const sum = synthDef('sum', { out: 0, a: 0, b: 0, gain: 1 }, (c) =>
  Out.ar(c.out, In.ar(c.a).add(In.ar(c.b)).mul(c.gain)),
)
export const looper = synthDef('looper', { out: 0, buf: 0 }, (c) => Out.ar(c.out, PlayBuf.ar(1, c.buf, 1, 1, 0, 1)))
export const brief = synthDef('brief', { out: 0, from: 0 }, (c) => {
  Line.kr(0, 1, 0.2, DoneAction.freeSelf)
  Out.ar(c.out, In.ar(c.from))
})
export const gated = (doneAction) =>
  synthDef(`gated${doneAction}`, { out: 0, gate: 1 }, ({ out, gate }) =>
    Out.ar(out, EnvGen.ar(Env.asr(0.001, 1, 0.2, 'lin'), { gate, doneAction })),
  )
export const sine = (freq, sampleRate, seconds) => ({
  sampleRate,
  channels: [
    Float32Array.from(
      { length: sampleRate * seconds },
      (_, i) => 0.5 * Math.sin((2 * Math.PI * freq * i) / sampleRate),
    ),
  ],
})
