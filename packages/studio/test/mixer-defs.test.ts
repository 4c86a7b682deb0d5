import { Score } from 'typecollider/server'
import { defineProcessor, Mixer } from 'typecollider/studio'
import { expect, test } from 'vitest'
import { peak } from '../../../test/support/measure.ts'
import { CENTRE } from './queries-support.ts'

const steady = (level) => new Float32Array(640).fill(level)
const heard = async (mixer) => (await mixer.render({ engine: 'embedded', warn: false })).channels[0][320] / CENTRE
const stripNames = async (mixer) =>
  (await mixer.job({})).defs.map(({ name }) => name).filter((name) => name.startsWith('studio-strip'))

test('mixers that differ only in values and sends have the same defs, and each has its own sound', async () => {
  const names = []
  for (const send of [0.25, 0.5, 1]) {
    const mixer = new Mixer([steady(0.1), steady(0.2)])
    await mixer.addBus('plain')
    await mixer.channel(0).send('plain', send)
    await mixer.channel(1).send('plain', 2 * send)
    expect(await heard(mixer)).toBeCloseTo(0.3 + 0.5 * send, 5)
    names.push(await stripNames(mixer))
  }
  expect(names).toEqual([names[0], names[0], names[0]])
})

test('a strip is built once for all mixers', async () => {
  const masterOf = async (tracks) => {
    const score = new Score()
    await new Mixer(tracks).prepare(score)
    return score.defs.findLast(({ name }) => name.startsWith('studio-strip'))
  }
  expect(await masterOf([steady(1)])).toBe(await masterOf([steady(1), steady(1)]))
})

test('channels that differ only in where a cable begins or ends do not share a def', async () => {
  const levels = []
  for (const [from, to] of [
    ['gain', 'gain'],
    ['fader', 'gain'],
    ['fader', 'fader'],
  ]) {
    const mixer = new Mixer([steady(0.1), steady(0)])
    await mixer.channel(0).db(-20)
    await mixer.channel(1).unit('gain').set({ gain: 20 })
    await mixer.select(mixer.channel(0).unit(from)).connect(mixer.channel(1).unit(to), 0.5)
    levels.push(Number((await heard(mixer)).toFixed(4)))
  }
  expect(levels).toEqual([0.51, 0.06, 0.015])
})

test("a processor of the user's is built anew for each render", async () => {
  let gain = 0.5
  const mixer = new Mixer([steady(0.4)])
  await mixer.master.add(defineProcessor('scale', {}, (input) => input.mul(gain)))
  expect(await heard(mixer)).toBeCloseTo(0.2, 5)
  gain = 0.25
  expect(await heard(mixer)).toBeCloseTo(0.1, 5)
})

test('a render hears the samples that a track holds by then', async () => {
  const samples = steady(0.4)
  const mixer = new Mixer([samples])
  expect(await heard(mixer)).toBeCloseTo(0.4, 5)
  samples.fill(0)
  expect(peak((await mixer.render({ engine: 'embedded', warn: false })).channels[0])).toBe(0)
})
