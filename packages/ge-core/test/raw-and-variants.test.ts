import { Out, rawUGen, SinOsc, synthDef } from 'typecollider'
import { Score } from 'typecollider/server'
import { expect, test } from 'vitest'
import { inputsOf, refusal, sound, ugenNames } from '../../../test/support/graphs.ts'
import { installed } from '../../../test/support/installed.ts'
import { pitch } from '../../../test/support/measure.ts'

test('a raw UGen plays', async () => {
  const [samples] = await sound(() => rawUGen('SinOsc', 'audio', [330, 0]))
  expect(pitch(samples)).toBeCloseTo(330, 0)
})

test('its inputs are not converted, and only an unknown one is kept when nothing reads it', () => {
  const def = synthDef('raw', () => {
    rawUGen('Saw', 'audio', [100])
    rawUGen('Novel', 'control', [])
    rawUGen('Out', 'audio', [0, SinOsc.kr()], { outputs: 0 })
  })
  expect(ugenNames(def).sort()).toEqual(['Novel', 'Out', 'SinOsc'])
  expect(inputsOf(def, 'Out')).toEqual([0, 'SinOsc'])
})

test.each([
  [['', 'audio', []], 'name'],
  [['Saw', 'ar', [1]], 'rate'],
  [['Saw', 'audio', 1], 'inputs'],
  [['Saw', 'audio', [[1, 2]]], 'input 0 must be one channel'],
  [['Saw', 'audio', [undefined]], 'input 0'],
  [['Saw', 'audio', [1], { outputs: -1 }], 'outputs'],
  [['Saw', 'audio', [1], { special: 1 }], 'specialIndex'],
  [['BinaryOpUGen', 'audio', [1]], 'an array of 2'],
  [['Control', 'control', []], 'cannot make Control'],
])('rawUGen refuses %j', (args, words) => {
  expect(refusal(() => rawUGen(...args)).message).toContain(words)
})

const tone = (variants, name = 'tone') =>
  synthDef(name, { amp: 0.5, freq: 440 }, ({ amp, freq }) => Out.ar(0, SinOsc.ar(freq).mul(amp)), { variants })

test.runIf(installed('scsynth')).each(['tone', 't'.repeat(26)])('the server plays a variant of %s', async (name) => {
  const score = new Score()
  await score.load(tone({ high: { freq: 880 } }, name))
  score.at(0.01, () => score.send('/s_new', `${name}.high`, -1, 0, 0))
  const { channels } = await score.render({ duration: 0.25, engine: 'scsynth' })
  expect(pitch(channels[0].subarray(2400))).toBeCloseTo(880, 0)
})

test.each([
  [{ high: { frq: 880 } }, 'Did you mean'],
  [{ high: { freq: [1, 2] } }, 'gives 2 values'],
  [{ high: { freq: '880' } }, 'must be a number'],
  [{ high: 880 }, 'object of control values'],
  [['high'], 'variants must be an object'],
  [{ ['x'.repeat(27)]: {} }, 'Shorten it'],
])('the variants %j are refused', (variants, words) => {
  expect(() => tone(variants)).toThrow(words)
})
