import { Out, SinOsc, synthDef } from 'typecollider'
import { Controller, type ControllerDescription, type OscDescription } from 'typecollider/controllers'
import type { Host } from 'typecollider/server'
import { Compressor, type Mixer, Patch } from 'typecollider/studio'
import { expectTypeOf, test } from 'vitest'

declare const host: Host
declare const mixer: Mixer
declare const anyDescription: ControllerDescription
declare const oscDescription: OscDescription
const tone = synthDef('tone', { freq: 440, amp: 1, gate: 1 }, (c) => Out.ar(0, SinOsc.ar(c.freq)))
const osc = { name: 'desk', protocol: 'osc', port: 9000 } as const

test('element names are checked', async () => {
  const desk = await Controller.open({
    ...osc,
    elements: {
      pitch: { address: '/fader/1', range: [0, 127] },
      left: { type: 'knob', elements: { pan: { address: '/pan' }, pair: [{ address: '/a' }, { address: '/b' }] } },
      faders: [1, 2].map((n) => ({ address: `/f/${n}`, range: [0, 127], direction: 'in' })),
      strips: Array.from({ length: 2 }, (_, n) => ({ elements: { mute: { address: `/m/${n}` } } })),
    },
  })
  for (const name of ['pitch', 'pan', 'left/pan', 'left/pair/1', 'faders/1', 'strips/0/mute'] as const)
    desk.element(name)
  // @ts-expect-error misspelt
  desk.element('pich')
  // @ts-expect-error a group
  desk.element('left')
  // @ts-expect-error misspelt
  desk.element('fader/1')
  // @ts-expect-error misspelt
  desk.element('strips/0/mut')
  const both = Controller.combine({ desk })
  both.element('desk/left/pan')
  // @ts-expect-error misspelt
  both.element('dsk/pitch')
})

test('any name goes where the elements are not known', async () => {
  expectTypeOf(await Controller.open('desk.json')).toEqualTypeOf<Controller<string>>()
  expectTypeOf(await Controller.open(anyDescription)).toEqualTypeOf<Controller<string>>()
  expectTypeOf(await Controller.open(oscDescription)).toEqualTypeOf<Controller<string>>()
  const elements = Object.fromEntries(['a', 'b'].map((name) => [name, { address: `/${name}` }]))
  expectTypeOf(await Controller.open({ ...osc, elements })).toEqualTypeOf<Controller<string>>()
  const parsed = await Controller.open(JSON.parse('{}'))
  parsed.element('any')
})

test('keys of a description are checked', () => {
  // @ts-expect-error misspelt
  Controller.open({ ...osc, elemnts: {} })
  // @ts-expect-error misspelt
  Controller.open({ ...osc, elements: { a: { address: '/a', rnage: [0, 1] } } })
  // @ts-expect-error misspelt
  Controller.open({ ...osc, elements: { g: { elements: [{ address: '/a', snapback: 0 }] } } })
  // @ts-expect-error misspelt
  Controller.open({ ...osc, elements: { g: [1].map(() => ({ address: '/a', lable: 'x' })) } })
  // @ts-expect-error belongs to MIDI
  Controller.open({ ...osc, elements: { a: { address: '/a', cc: 1 } } })
})

test('controls are checked', async () => {
  const desk = await Controller.open('desk.json')
  const [fader, unit] = [desk.element('a'), mixer.master.unit(Compressor)]
  fader.bind(host.synth(tone), 'freq', { range: [100, 1600], curve: 'exp' })
  fader.bind(unit, 'ratio')
  fader.bind(mixer.master.unit('fader'), 'gain')
  fader.bind(new Patch(tone), 'freq')
  fader.bind(desk.bindNotes(host, tone), 'amp')
  // @ts-expect-error misspelt
  fader.bind(host.synth(tone), 'frq')
  // @ts-expect-error misspelt
  fader.bind(unit, 'raito')
  // @ts-expect-error misspelt
  fader.bind(new Patch(tone), 'frq')
  // @ts-expect-error misspelt
  fader.bind(desk.bindNotes(host, tone), 'amq')
  // @ts-expect-error misspelt
  desk.bindNotes(host, tone, { values: { amq: 1 } })
})

test('the values of a Poly are numbers', async () => {
  const { values } = (await Controller.open('desk.json')).bindNotes(host, tone)
  expectTypeOf(values.amp).toEqualTypeOf<number>()
  expectTypeOf(values.freq).toEqualTypeOf<number | undefined>()
})

test('the names of our own descriptions and of named groups are checked', async () => {
  const nano = await Controller.open('korg-nanokontrol2')
  for (const name of ['faders/7', 'strips/0/mute', 'play', 'transport/play'] as const) nano.element(name)
  // @ts-expect-error there are eight
  nano.element('faders/8')
  nano.addNamed('bass', { level: 'faders/0' }).element('bass/level')
  const desk = await Controller.open({ ...osc, elements: { a: { address: '/a' } }, groups: { go: 'a' } })
  desk.element('go')
  // @ts-expect-error misspelt
  desk.element('og')
})
