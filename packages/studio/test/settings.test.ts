import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import {
  Compressor,
  Converter,
  ConvolutionReverb,
  Delay,
  Distortion,
  defineProcessor,
  impulseResponse,
  Mixer,
  Reverb,
} from 'typecollider/studio'
import { describe, expect, test } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { peak } from '../../../test/support/measure.ts'
import { ECHO, twoTones } from './queries-support.ts'

const VERSION_1 = readFileSync(new URL('fixtures/mixer-version-1.json', import.meta.url), 'utf8')
const Trim = defineProcessor('trim', { by: { min: 0, max: 1, default: 1 } }, (input, { by }) => input.mul(by))
const fresh = () => twoTones(0.2, { processors: [Trim] })
const KINDS = [Compressor, Converter, Delay, Distortion, Reverb, Trim, impulseResponse(ECHO)]

const pick = (list, n) => [...list][n % list.length]
const one = (mixer, query, n) => mixer.select(pick(query, n))
const EDITS = [
  (m, a, b) => pick(m.channels, a).add(pick(KINDS, b), { stage: pick(['pre', 'core', 'post'], a + b) }),
  (m, a) => m.addBus(`bus "${a}"/é`),
  (m, a) => one(m, m.units, a).remove(),
  (m, a, b) => pick(m.units, a).moveTo(b % 4),
  (m, a, b) => one(m, m.outlets, a).connect(pick(m.inlets, b), 0.3),
  (m, a) => one(m, m.outlets, a).disconnect(),
  (m, a, b) => one(m, m.units, a)[pick(['move', 'copy'], b)]({ channels: (b % 3) - 1 }),
  (m, a, b) => one(m, m.channels, a)[pick(['mute', 'solo', 'stop', 'play', 'duplicate'], b)](),
  (m, a, b) => one(m, m.units, a)[pick(['stop', 'respawn', 'duplicate'], b)](),
  (m, a) => m.randomize(a),
]
const sequences = fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.noBias(fc.nat(999)), fc.noBias(fc.nat(999))), {
  minLength: 5,
  maxLength: 25,
})

/** A mixer after these edits, and another that has got its settings as text. */
async function twins(edits) {
  const mixer = fresh()
  for (const [edit, a, b] of edits) {
    const before = mixer.toJSON()
    try {
      await edit(mixer, a, b)
    } catch (error) {
      expect(['cycle', 'out-of-range', 'bad-argument']).toContain(error.code)
      expect(mixer.toJSON()).toEqual(before)
    }
  }
  const twin = new Mixer(
    mixer.tracks.map(({ source }) => source),
    { processors: [Trim] },
  )
  await twin.restore(JSON.stringify(mixer))
  return [mixer, twin]
}

describe('settings', () => {
  test('come back whole after any edits', async () => {
    const property = fc.asyncProperty(sequences, async (edits) => {
      const [mixer, twin] = await twins(edits)
      expect(twin.toJSON()).toEqual(mixer.toJSON())
    })
    await fc.assert(property, { seed: 1, numRuns: 100 })
  })

  test.skipIf(!installed('scsynth'))('render the same', async () => {
    const peaks = []
    for (const edits of fc.sample(sequences, { seed: 2, numRuns: 6 })) {
      const [mixer, twin] = await twins(edits)
      const [a, b] = [await mixer.render({ duration: 0.2 }), await twin.render({ duration: 0.2 })]
      peaks.push(peak(a.channels[0]))
      for (const side of [0, 1])
        expect(peak(a.channels[side].map((x, i) => x - b.channels[side][i]))).toBeLessThanOrEqual(1e-5 * peaks.at(-1))
    }
    expect(peaks.filter((each) => each > 0).length).toBeGreaterThan(2)
  })

  test('of version 1 open whole, and keep the handles', async () => {
    const mixer = fresh()
    const fader = mixer.master.unit('fader')
    await mixer.restore(VERSION_1)
    expect(mixer.toJSON()).toMatchObject(JSON.parse(VERSION_1))
    expect(fader.values.gain).toBe(-3)
  })

  test.each([
    [(s) => Object.assign(s, { version: 3, more: [] }), /^version is 3, but this TypeCollider reads versions 1 to 2/],
    [(s) => Object.assign(s.channels[1], { kind: 'trak' }), /^channels\[1\]\.kind must be/],
    [(s) => Object.assign(s.channels[1], { name: s.channels[0].name }), /^channels\[1\]\.name: .* is taken/],
    [(s) => Object.assign(s.channels[1], { mute: 'yes' }), /^channels\[1\]\.mute must be/],
    [(s) => s.channels.shift(), /^channels has 1 tracks, but the mixer has 2/],
    [(s) => Object.assign(s.channels[1].units[0], { type: 'fuzz' }), /^channels\[1\]\.units\[0\]\.type is "fuzz"/],
    [(s) => Object.assign(s.channels[1].units[0], { stage: 'post' }), /^channels\[1\]\.units\[1\]\.stage/],
    [(s) => Object.assign(s.channels[1].units[0].values, { gain: 99 }), /^channels\[1\]\.units\[0\]\.values\.gain: /],
    [(s) => Object.assign(s.channels[1].units[0].values, { gian: 0 }), /^channels\[1\]\.units\[0\]\.values\.gian: /],
    [(s) => Object.assign(s.channels[1].units[0], { type: 'impulse-response' }), /units\[0\]\.response must be/],
    [(s) => Object.assign(s.cables[2], { gain: -1 }), /^cables\[2\]: .*gain/],
    [(s) => Object.assign(s.cables[2], { to: { channel: 'x' } }), /^cables\[2\]\.to names/],
    [(s) => s.cables.push({ from: { channel: 'master' }, to: { channel: 'delay' } }), /^cables: .*cycle/],
  ])('that are bad give the path and change nothing: %$', async (spoil, message) => {
    const [mixer, saved] = [fresh(), JSON.parse(VERSION_1)]
    spoil(saved)
    await expect(mixer.restore(saved)).rejects.toMatchObject({
      code: 'bad-settings',
      message: expect.stringMatching(message),
    })
    expect(mixer.toJSON()).toEqual(fresh().toJSON())
  })
})

describe('randomize', () => {
  test('follows from the seed alone, stays in range, and keeps pre and post in place', async () => {
    const [mixer, orders] = [fresh(), new Set()]
    await mixer.channel(0).add(ConvolutionReverb)
    const places = () => mixer.units.map(({ name, stage }) => (stage === 'core' ? stage : name))
    const before = places()
    mixer.randomize(7)
    const seven = mixer.toJSON()
    for (let seed = 0; seed < 50; seed++) {
      mixer.randomize(seed)
      expect(places()).toEqual(before)
      for (const unit of mixer.units) expect(() => unit.set(unit.values)).not.toThrow()
      orders.add(String(mixer.channel(0).units.map(({ name }) => name)))
    }
    expect(orders.size).toBe(6)
    mixer.randomize(7)
    expect(mixer.toJSON()).toEqual(seven)
  })

  test('leaves out the orders and sends that would make a cycle', () => {
    const mixer = fresh()
    const [eq, compressor] = ['eq', 'compressor'].map((name) => mixer.channel(0).unit(name))
    mixer.select(eq, mixer.channel('delay')).connect(compressor.inlet('sidechain'))
    for (let seed = 0; seed < 10; seed++) mixer.randomize(seed)
    expect(mixer.channel(0).outlet.connections.map(({ channel }) => channel.name)).toEqual(['master', 'reverb'])
  })
})
