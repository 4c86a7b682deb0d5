import { type GE, Panner, SinOsc } from 'typecollider'
import { expectTypeOf, test } from 'vitest'

test('Panner has the fastest rate of its signal and position', () => {
  expectTypeOf(Panner.stereo(SinOsc.ar())).toEqualTypeOf<GE<'audio'>>()
  expectTypeOf(Panner.surround(SinOsc.kr(), '5.1', 30)).toEqualTypeOf<GE<'control'>>()
  expectTypeOf(Panner.ambisonic(SinOsc.kr(), 2, 0, SinOsc.ar())).toEqualTypeOf<GE<'audio'>>()
  // @ts-expect-error there is no such layout
  Panner.surround(SinOsc.ar(), '6.1')
})
