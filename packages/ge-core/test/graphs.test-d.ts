import {
  control,
  Dseq,
  Env,
  EnvGen,
  type GE,
  ge,
  Mix,
  Out,
  Pan2,
  PlayBuf,
  SinOsc,
  synthDef,
  trigger,
} from 'typecollider'
import { expectTypeOf, test } from 'vitest'

test('a rate is in the type', () => {
  expectTypeOf(SinOsc.ar()).toEqualTypeOf<GE<'audio'>>()
  expectTypeOf(SinOsc.kr().mul(2).midiCps().lag()).toEqualTypeOf<GE<'control'>>()
  expectTypeOf(SinOsc.kr().mul(SinOsc.ar())).toEqualTypeOf<GE<'audio'>>()
  expectTypeOf(SinOsc.kr().mul([1, [SinOsc.ar()]])).toEqualTypeOf<GE<'audio'>>()
  expectTypeOf(ge([1, 2]).add(3)).toEqualTypeOf<GE<'scalar'>>()
  expectTypeOf(Dseq([1]).mul(SinOsc.ar())).toEqualTypeOf<GE<'demand'>>()
  expectTypeOf(Mix(SinOsc.kr([1, 2]))).toEqualTypeOf<GE<'control'>>()
  const [left] = Pan2.ar(SinOsc.ar())
  expectTypeOf(left).toEqualTypeOf<GE<'audio'>>()
})

test('controls have the rate that they were declared with', () => {
  const controls = { a: 1, b: control(1, { rate: 'audio' }), c: control([1], { rate: 'scalar' }), d: trigger() }
  synthDef('typed', { ...controls, e: control(1, { lag: 1 }) }, ({ a, b, c, d, e }) => {
    expectTypeOf([a, d, e]).toEqualTypeOf<GE<'control'>[]>()
    expectTypeOf(b).toEqualTypeOf<GE<'audio'>>()
    expectTypeOf(c).toEqualTypeOf<GE<'scalar'>>()
  })
})

test('mistakes do not compile', () => {
  // @ts-expect-error a misspelt control
  synthDef('typo', { freq: 1 }, ({ frq }) => Out.ar(0, SinOsc.ar(frq)))
  // @ts-expect-error SinOsc has no scalar rate
  SinOsc.ir()
  // @ts-expect-error a rate must be chosen
  SinOsc(440)
  // @ts-expect-error a signal as numChannels
  PlayBuf.ar(SinOsc.kr(), 0)
  // @ts-expect-error a misspelt argument
  EnvGen.kr(Env.adsr(), { doneActon: 2 })
  // @ts-expect-error a missing argument
  Out.ar(0)
  // @ts-expect-error a curve that does not exist
  Env.perc({ curve: 'sinn' })
  // @ts-expect-error JavaScript's own operator
  SinOsc.ar(SinOsc.kr() * 2)
})
