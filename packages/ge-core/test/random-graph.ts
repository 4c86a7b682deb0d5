import fc from 'fast-check'
import * as T from 'typecollider'

/** Each step takes earlier signals and numbers from `pick`, and gives a new signal of bounded level. */
const STEPS = [
  ({ number }) => T.SinOsc.ar(100 * number(8)),
  ({ number }) => T.Saw.ar(110 * number(3)),
  ({ number }) => T.SinOsc.kr(number(3)),
  ({ number }) => T.Line.kr(0, 1, number(2) / 10),
  ({ signal }) => signal().add(signal()),
  ({ signal }) => signal().add(signal()).add(signal()),
  ({ signal }) => signal().sub(signal()),
  ({ signal }) => signal().mul(signal()).tanh(),
  ({ signal }) => signal().mul(signal()).add(signal()).tanh(),
  ({ signal, number }) =>
    signal()
      .mul(1 / number(4))
      .sub(number(3) / 4),
  ({ signal, number }) => signal().sub(signal().mul(1 / number(4))),
  ({ signal }) => signal().add(signal().neg()),
  ({ signal, number }) => T.Mix.fill(number(6), (i) => signal().mul(1 / (i + 2))),
  ({ signal, number }) => T.LPF.ar(signal(), 500 * number(2)),
  ({ signal, number }) => T.Pan2.ar(signal(), T.SinOsc.kr(number(2))).out(number(2)),
  ({ signal }) => T.A2K.kr(T.LPF.ar(signal(), 100)),
  ({ signal }) => T.Duty.ar(0.01, T.Dseq([signal(), 0.5, signal()], Infinity)),
  ({ stream, number }) => T.Demand.kr(T.Impulse.kr(20 * number(2)), stream),
  ({ stream, signal }) => T.Duty.ar(0.004, stream.mul(signal())),
  ({ buffer, signal, number }) =>
    T.BufWr.ar(signal(), buffer(), T.Phasor.ar(0, 1, 0, 256 * number(2)))
      .mul(0)
      .add(signal()),
  ({ buffer, number }) => T.BufRd.ar(1, buffer(), T.Phasor.ar(0, 1, 0, 256 * number(2))),
  ({ signal, number }) => void T.Out.ar(30 + number(2), signal()),
  ({ signal, number }) => void T.ReplaceOut.ar(30 + number(2), signal()),
  ({ number }) => T.In.ar(30 + number(2)),
  ({ number }) =>
    T.InFeedback.ar(30 + number(2))
      .tanh()
      .mul(0.02),
  ({ signal }) => T.IFFT.ar(T.PV_BrickWall(T.FFT(T.LocalBuf(128), T.K2A.ar(0).add(signal())), -0.5)),
  () => T.LFNoise1.ar(200),
  ({ number }) => T.Rand(0, 1 / number(2)),
]

/** A graph function with shared subexpressions, mixed rates, streams, buffers, buses, feedback and seeded noise. */
function graphOf(choices) {
  return () => {
    let at = 0
    const number = (most) => 1 + (choices[at++ % choices.length] % most)
    T.RandSeed.ir(1, 7)
    const buffers = [0, 1].map(() => T.LocalBuf(512))
    for (const buffer of buffers) T.ClearBuf(buffer)
    const signals = [T.LocalIn.ar(), T.NamedControl.kr('level', 0.5), T.SinOsc.ar(200)]
    const pick = {
      number,
      signal: () => signals[signals.length - number(Math.min(signals.length, 7))],
      buffer: () => buffers[number(2) - 1],
      stream: T.Dseq([0.1, -0.3, 0.7], Infinity),
    }
    while (at < choices.length) {
      const signal = STEPS[number(STEPS.length) - 1](pick)
      if (signal !== undefined) signals.push(signal)
    }
    T.LocalOut.ar(pick.signal().tanh().mul(0.02))
    T.Out.ar(0, [pick.signal(), pick.signal().add(signals.at(-1)).add(T.SinOsc.ar(300))])
  }
}

export const randomGraphs = (count, seed) =>
  fc
    .sample(fc.noBias(fc.array(fc.nat(1e6), { minLength: 20, maxLength: 150, size: 'max' })), { numRuns: count, seed })
    .map(graphOf)
