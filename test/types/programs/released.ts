// Graphs that type-checked and ran with 0.1.0, although a signal's type or a named argument's type leaves a doubt.
import {
  Dseq,
  Duty,
  type Faster,
  Flatten,
  type GE,
  type GEIn,
  ge,
  HPF,
  Impulse,
  Lag,
  Latch,
  LPF,
  Out,
  PlayBuf,
  type Rate,
  type RateOf,
  RLPF,
  Saw,
  SinOsc,
  Zip,
} from 'typecollider'

const gain = 0
export const silenced = () => Out.kr(0, [Saw.ar().mul(0), Saw.ar().mul(gain).add(1).lag(), Saw.ar().mulAdd(0, 1)])

export const picked = () => {
  const both = ge([Saw.ar(), SinOsc.kr()]).mul(0.5)
  for (const channel of both) if (channel.constant === 1) Out.kr(0, channel)
  Out.kr(0, [LPF.kr(both.out(1).abs()), Zip(Saw.ar(), SinOsc.kr()).flatten().out(1), Flatten([Saw.ar(), [1]]).out(1)])
  const values = ge([Dseq([1]), 440])
  return [Duty.kr(1, values.out(0)), SinOsc.ar(values.out(1))]
}

/** A signal that may be slower is still of its type, and its rate is still a name. */
export const stillAudio = (): GE<'audio'> => {
  let signal = Saw.ar().mul(0)
  signal = LPF.ar(signal)
  return ge([signal, 0]).mul({ scalar: 0, audio: 1 }[ge([signal, 0]).rate])
}
const times = <R extends Rate, B extends GEIn>(x: GE<R>, b: B): GE<Faster<R, RateOf<B>>> => x.mul(b)
const lifted = <T extends GEIn>(x: T): GE<RateOf<T>> => ge(x)
export const generic = () => times(lifted(Saw.ar()), 2)

export const eitherRate = (rate: 'ar' | 'kr' = 'kr') => {
  const signal = SinOsc[rate](3)
  const orNothing = rate === 'ar' ? Impulse.ar() : 0
  if (rate === 'ar') return Out.ar(0, signal)
  Out.kr(0, [signal, LPF.kr(signal, 10), Lag.kr({ in: signal }), Latch.kr(1, orNothing), LPF.kr(signal, { freq: 5 })])
  const signals = [1, 2].map((freq) => SinOsc[rate](freq))
  Out.kr(0, signals)
  return Out[rate](0, LPF[rate](signal))
}

export const namedInVariables = () => {
  const byName: Record<string, GEIn> = { buf: 0, speed: 2 }
  const optional: { in?: GEIn; freq?: number } = { in: Saw.ar(), freq: 300 }
  return [
    PlayBuf.ar(1, byName),
    LPF.ar(optional),
    Out.ar(Object.fromEntries([['bus', 0] as const, ['in', 0] as const])),
  ]
}

export const tables = (flag = true) => [
  [LPF, HPF].map((filter) => filter.ar(Saw.ar(), { freq: 300 })),
  (flag ? LPF : RLPF).ar({ in: Saw.ar(), freq: 300 }),
  (flag ? LPF : RLPF).ar(Saw.ar(), { freq: 300 }),
  (flag ? LPF : RLPF).kr(Saw.kr(), 3),
  [Saw, SinOsc].map((osc) => osc.ar({ freq: 300 })),
  LPF[flag ? 'ar' : 'kr'](Saw.kr(), { freq: 3 }),
  LPF[flag ? 'ar' : 'kr']({ in: Saw.kr() }),
]

const passOn = (...args: Parameters<typeof LPF.kr>): ReturnType<typeof LPF.kr> => LPF.kr(...args)
export const passedOn = () => passOn({ in: Saw.kr() })
