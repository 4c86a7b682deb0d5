// Helper functions, and the ways in which signals and UGens are passed around.
import {
  A2K,
  BPF,
  BufRd,
  Demand,
  Dseq,
  Duty,
  type GE,
  type GEIn,
  ge,
  HPF,
  Impulse,
  In,
  LFTri,
  LPF,
  Mix,
  Out,
  PlayBuf,
  type Rate,
  ReplaceOut,
  RLPF,
  Saw,
  SinOsc,
} from 'typecollider'

export const louder = <R extends Rate>(x: GE<R>): GE<R> => x.mul(2).add(1)
export const muted = <R extends Rate>(x: GE<R>): GE<R> => x.mul(0).add(x.mulAdd(0, 1))
export const joined = <R extends Rate>(x: GE<R>, y: GE<R>): GE<R> => ge([x, y])
export const mixed = <R extends Rate>(xs: GE<R>[]): GE<R> => Mix(xs).div(xs.length)
export const scaled = <R extends Rate>(x: GE<R>): GE<R> => x.range(0, 1).clip(0, 1).linLin(0, 1, 2, 3)
export const blended = <R extends Rate>(x: GE<R>, y: GE<R>): GE<R> => x.mul([1, 2]).add(y.mul(x)).mul(0.5)
export const paired = <R extends Rate>(x: GE<R>, y: GE<R>): GE<R> => Mix([x, y.neg()])
export const filled = <R extends Rate>(x: GE<R>): GE<R> => Mix.fill(3, (i) => x.mul(i))
export const generic = <R extends Rate>(x: GE<R>) => LPF.kr([x, x.mul(x), Mix([x, x]), x.mul(SinOsc.kr())])
export const genericAudio = <R extends Rate>(x: GE<R>) => LPF.ar(x.mul(Saw.ar()))
export const anyInput = <T extends GEIn>(x: T) => [
  LPF.kr(x),
  LPF.kr(ge(x)),
  SinOsc.ar(SinOsc.kr().mul(x)),
  LPF.kr(Mix([x, x])),
]
export const anySignal = <T extends GE>(x: T) => [LPF.kr(x), LPF.kr(x.mul(2)), LPF.kr(ge(1).mul(x))]
export const unknown = (x: GE, y: GEIn, z: GE<'audio' | 'control'>) => Out.kr(y, [x, y, z, LPF.kr({ in: x, freq: y })])
export const optional = (freq?: number) => SinOsc.ar({ freq }).lag({ t1: freq })
export const oscillators = () => [Saw, LFTri, SinOsc].map((osc) => osc.ar(440))
export const filters: Record<string, typeof LPF> = { LPF, HPF, RLPF, BPF }
export const chosen = (flag: boolean) => {
  ;(flag ? Out : ReplaceOut).ar(0, (flag ? LPF : RLPF).ar(Saw.ar(), 300))
  return (flag ? PlayBuf : BufRd).ar(1, 0, 1).mul(SinOsc[flag ? 'ar' : 'kr'](3))
}
export const total = (voices: GE<'audio'>[]) => voices.reduce<GE>((a, b) => a.add(b), ge(0))
export const swapped = (): GE<'audio'>[] => {
  const [left, right] = In.ar(0, 2).split(2)
  return [right, left]
}
export const slowed = () => Out.kr(0, [A2K.kr(Saw.ar()), SinOsc.kr(Saw.ar())])
export const pulled = () => [Duty.kr(Dseq([1]), Dseq([2])), Demand.kr(Impulse.kr(1), Dseq([1]))]
export const named = () => [
  PlayBuf.ar(1, { buf: 0 }),
  PlayBuf.ar({ numChannels: 1, buf: 0 }),
  PlayBuf.ar(1, 0, { loop: 1 }),
]
