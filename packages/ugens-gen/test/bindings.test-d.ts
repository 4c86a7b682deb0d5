import { type GE, Mix, midiCps, Out, PlayBuf, SinOsc } from 'typecollider'
import { expectTypeOf, it } from 'vitest'

it('keeps rates in the types', () => {
  const [slow, fast] = [SinOsc.kr(), SinOsc.ar(440, { phase: 1 })]
  expectTypeOf(slow.mul(2).rate).toEqualTypeOf<'control'>()
  expectTypeOf(slow.mul(fast).rate).toEqualTypeOf<'audio'>()
  expectTypeOf(slow.clip(0, 1).rate).toEqualTypeOf<'control'>()
  expectTypeOf(slow.clip(0, { high: fast }).rate).toEqualTypeOf<'audio'>()
  expectTypeOf(slow.modDif().rate).toEqualTypeOf<'control'>()
  expectTypeOf(slow.lag(fast).rate).toEqualTypeOf<'control'>()
  expectTypeOf(Mix([slow, fast]).rate).toEqualTypeOf<'audio'>()
  expectTypeOf(Mix.fill(3, (i) => SinOsc.kr(midiCps(i))).rate).toEqualTypeOf<'control'>()
  expectTypeOf(Out.ar(0, { in: fast })).toBeVoid()
})

it('refuses what cannot run', () => {
  const signal: GE = SinOsc.ar()
  // @ts-expect-error SinOsc has no scalar rate
  SinOsc.ir()
  // @ts-expect-error a misspelt name
  SinOsc.ar({ frq: 1 })
  // @ts-expect-error a channel count is known at build time
  PlayBuf.ar(signal, 0)
  // @ts-expect-error the buffer is required
  PlayBuf.ar(1)
})
