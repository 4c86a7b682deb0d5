import * as T from 'typecollider'
import { expect, test } from 'vitest'
import { compareAll } from '../scripts/null-test/compare.ts'
import { noisesOf } from '../scripts/null-test/noise.ts'
import { installed } from './support/installed.ts'

/** Noise of every rate, of streams and of operators. Each function makes a new UGen. */
const NOISES = [
  () => T.WhiteNoise.ar(),
  () => T.WhiteNoise.ar(),
  () => T.PinkNoise.ar(),
  () => T.LFNoise1.kr(90),
  () => T.Rand(0.2, 1),
  () => T.Duty.ar(0.01013, T.Dwhite(0, 1)),
  () => T.SinOsc.ar(50).rand(),
]
const inOrder = () => NOISES.map((make) => make())
const madeBackwards = () =>
  NOISES.toReversed()
    .map((make) => make())
    .reverse()

const def = (noises, cutoff = 2000) =>
  T.synthDef('noisy', () => T.Out.ar(0, T.LPF.ar(T.Saw.ar(110).mul(noises()), cutoff)), { optimize: false })

test('the noises of a def are those that can be heard', () => {
  const heard = ['Dwhite 3', 'LFNoise1 1', 'PinkNoise 2', 'Rand 0', 'WhiteNoise 2', 'WhiteNoise 2', 'rand 2']
  expect(noisesOf(def(inOrder))).toEqual(heard)
  expect(noisesOf(def(() => inOrder().slice(2, 4)))).toEqual(['LFNoise1 1', 'PinkNoise 2'])
})

test.runIf(installed('scsynth'))('the null test tells another order of draws from a miscompiled def', async () => {
  const candidates = [
    ['same with fixed noise', def(madeBackwards)],
    // A constant is off by one percent.
    ['DIFFERENT', def(madeBackwards, 2020)],
    // The noises go to the wrong channels.
    ['DIFFERENT', def(() => madeBackwards().reverse())],
    // The two white noises are merged.
    ['OTHER NOISES', def(() => inOrder().map((noise, i, all) => (i === 1 ? all[0] : noise)))],
  ]
  const results = await compareAll(
    candidates.map(([, candidate]) => ({ reference: def(inOrder), candidate })),
    0.1,
  )
  expect(results.map(({ verdict }) => verdict)).toEqual(candidates.map(([verdict]) => verdict))
})
