import { DoneAction, Env, type GE, Saw, SinOsc } from 'typecollider'
import { expectTypeOf, test } from 'vitest'

test('a played envelope has its rate', () => {
  expectTypeOf(Env.perc().ar(DoneAction.freeSelf)).toEqualTypeOf<GE<'audio'>>()
  expectTypeOf(Env.adsr().kr({ gate: 1, doneAction: 2 })).toEqualTypeOf<GE<'control'>>()
  // @ts-expect-error There is no such argument.
  Env.adsr().kr({ gat: 1 })
})

test('list methods keep the rate, and map takes that of its results', () => {
  const swapped = Saw.ar([100, 200])
    .map((channel, i) => channel.mul(i + 1))
    .reverse()
  expectTypeOf(swapped.slice(1).rotate()).toEqualTypeOf<GE<'audio'>>()
  expectTypeOf(SinOsc.kr([1, 2]).map((freq) => Saw.ar(freq))).toEqualTypeOf<GE<'audio'>>()
  expectTypeOf(SinOsc.kr().blend(Saw.ar())).toEqualTypeOf<GE<'audio'>>()
})
