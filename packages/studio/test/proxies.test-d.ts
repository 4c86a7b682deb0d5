import { type GE, LPF, Out, SinOsc, synthDef } from 'typecollider'
import { Pbind, piece } from 'typecollider/patterns'
import type { Host } from 'typecollider/server'
import { type NodeProxy, ProxySpace } from 'typecollider/studio'
import { expectTypeOf, test } from 'vitest'

declare const host: Host
const space = new ProxySpace(host, { fadeTime: 1 })
const tone = synthDef('tone', { out: 0, freq: 440 }, (c) => Out.ar(c.out, SinOsc.ar(c.freq)))

test('a piece is given a space', () => {
  piece((_host, _clock, given) => expectTypeOf(given).toEqualTypeOf<ProxySpace>())
})

test('controls are checked by name and by kind', () => {
  const lfo = space.node('lfo', { speed: 1 }, ({ speed }) => SinOsc.kr(speed))
  const node = space.node('a', { freq: 440, pair: [1, 2] }, ({ freq }) => SinOsc.ar(freq)).play()
  node.set({ freq: lfo, pair: [3, 4] }).set({ freq: null })
  node.filter('low', { cutoff: 800 }, (sound, { cutoff }) => LPF.ar(sound, cutoff)).set({ cutoff: 400, freq: 220 })
  space.node('b', tone).set({ freq: 220 })
  space.node('a').set({ anything: 1 })
  expectTypeOf(node).toExtend<NodeProxy>()
  // @ts-expect-error misspelt
  node.set({ frq: 220 })
  // @ts-expect-error one number
  node.set({ freq: [1, 2] })
  // @ts-expect-error misspelt
  space.node('b', tone).set({ frq: 220 })
  // @ts-expect-error not declared
  space.node('c', { freq: 440 }, ({ amp }) => SinOsc.ar(amp))
})

test('reads have their rates, and sources their kinds', () => {
  expectTypeOf(space.node('a').ar(2)).toEqualTypeOf<GE<'audio'>>()
  expectTypeOf(space.node('a').kr()).toEqualTypeOf<GE<'control'>>()
  space.node('a', 3, { quant: 4 })
  space.node('a', [1, 2])
  space.node('a', () => [SinOsc.ar(), SinOsc.ar()])
  space.node('a', Pbind(tone, { freq: 220 }), { channels: 1 })
  space.pattern('p', Pbind(tone, { freq: 220 }), { quant: 4 }).play()
  // @ts-expect-error returns nothing
  space.node('a', () => {})
  // @ts-expect-error misspelt
  space.node('a', 3, { fade: 1 })
})
