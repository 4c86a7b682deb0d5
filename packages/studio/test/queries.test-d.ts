import { type Channel, defineProcessor, Mixer, type Query, StereoPanner, type Unit } from 'typecollider/studio'
import { expectTypeOf, test } from 'vitest'

const mixer = new Mixer()

test('a unit knows the parameters of its processor', () => {
  const panner = mixer.master.unit(StereoPanner)
  expectTypeOf(panner.values.pan).toEqualTypeOf<number>()
  expectTypeOf(panner.values.panLaw).toEqualTypeOf<'linear' | 'constant_power' | '-4.5dB'>()
  // @ts-expect-error no such parameter
  panner.set({ pann: 0 })
  // @ts-expect-error no such choice
  panner.set({ panLaw: 'loud' })
  mixer.master.unit('fader').set({ gain: 0 })
})

test('so does a processor of your own', async () => {
  const Trim = defineProcessor('trim', { by: { min: 0, max: 1, default: 1 } }, (input, { by }) => input.mul(by))
  expectTypeOf((await mixer.master.add(Trim)).values.by).toEqualTypeOf<number>()
  // @ts-expect-error a number is wanted
  mixer.master.add(Trim, { values: { by: 'half' } })
})

test('a query keeps the type of its items', async () => {
  expectTypeOf([...mixer.tracks.units.where({ type: 'eq' })]).toEqualTypeOf<Unit[]>()
  expectTypeOf(await mixer.tracks.duplicate()).toEqualTypeOf<Query<Channel>>()
  // @ts-expect-error units have no such property
  mixer.units.where({ kind: 'track' })
})
