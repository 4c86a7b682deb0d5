import { DC, Env, EnvGen, Line, NamedControl, Out, SynthDef, synthDef } from 'typecollider'
import { describe, expect, test } from 'vitest'
import { compileInSclang } from '../../../scripts/run-sclang.ts'
import { countOf, inputsOf, refusal, sound } from '../../../test/support/graphs.ts'
import { installed } from '../../../test/support/installed.ts'
import { during, peak } from '../../../test/support/measure.ts'

const played = (env) => synthDef('env', () => Out.kr(0, EnvGen.kr(env)))

describe.runIf(installed('sclang'))('against sclang', () => {
  test('every constructor gives the same segments', () => {
    const names = ['triangle', 'sine', 'perc', 'linen', 'cutoff', 'asr', 'adsr', 'dadsr', 'step']
    const cases = [
      ...names.map((name) => [`Env.${name}`, Env[name]()]),
      ['Env()', new Env()],
      ['Env.perc(1, 2, 3, 4)', Env.perc(1, 2, 3, 4)],
      ['Env.linen(1, 2, 3, 4, \\wel)', Env.linen(1, 2, 3, 4, 'wel')],
      ['Env.asr(1, 2, 3, 4)', Env.asr(1, 2, { release: 3, curve: 4 })],
      ['Env.adsr(1, 2, 3, 4, 5, 6, 7)', Env.adsr(1, 2, 3, 4, 5, 6, 7)],
      ['Env.dadsr(1, 2, 3, 4, 5, 6, 7, 8)', Env.dadsr(1, 2, 3, 4, 5, 6, 7, 8)],
      ['Env.cutoff(1, 2, \\exp)', Env.cutoff(1, 2, 'exp')],
      ['Env.step([1, 2, 3], [4, 5, 6], 2, 1)', Env.step([1, 2, 3], [4, 5, 6], 2, 1)],
      ['Env([1, 2, 3, 4], [5], [\\sin, -2], 2, 0)', new Env([1, 2, 3, 4], [5], ['sin', -2], 2, 0)],
      ['Env([1, 2, 3, 4], 5, [\\sqr, \\cub, \\hold])', new Env([1, 2, 3, 4], 5, ['sqr', 'cub', 'hold'])],
      [
        'Env.xyc([[1, 1, \\sin], [0.5, 2, 3], [3, 0, \\lin]])',
        Env.xyc([
          [1, 1, 'sin'],
          [0.5, 2, 3],
          [3, 0],
        ]),
      ],
      [
        'Env.pairs([[1, 1], [0.5, 2], [3, 4]], \\exp)',
        Env.pairs(
          [
            [1, 1],
            [0.5, 2],
            [3, 4],
          ],
          'exp',
        ),
      ],
      ['Env.adsr.range(3, 5)', Env.adsr().range(3, 5)],
      ['Env.adsr.exprange(4, 16)', Env.adsr().expRange(4, 16)],
      ['Env.asr(curve: \\lin).delay(2)', Env.asr({ curve: 'lin' }).delay(2)],
    ]
    const theirs = compileInSclang(cases.map(([source]) => `SynthDef(\\env, { Out.kr(0, EnvGen.kr(${source})) })`))
    cases.forEach(([source, env], i) => {
      expect(inputsOf(played(env), 'EnvGen'), source).toEqual(inputsOf(SynthDef.fromBytes(theirs[i])[0], 'EnvGen'))
    })
  })
})

test.each(['ar', 'kr'])('env.%s is an EnvGen, with its arguments in the order of sclang', (rate) => {
  const bytes = (play) => synthDef('env', () => Out[rate](0, play(Env.perc()))).toBytes()
  const named = { doneAction: 2, gate: 3, timeScale: 4, levelScale: 5, levelBias: 6 }
  expect(bytes((env) => env[rate]())).toEqual(bytes((env) => EnvGen[rate](env)))
  for (const args of [[2, 3, 4, 5, 6], [named], [2, 3, { timeScale: 4, levelScale: 5, levelBias: 6 }]]) {
    expect(bytes((env) => env[rate](...args))).toEqual(bytes((env) => EnvGen[rate](env, named)))
  }
  expect(refusal(() => Env.perc()[rate]({ gat: 1 })).message).toContain(`env.${rate} has no argument "gat"`)
})

test('each shape sounds as `at` says', async () => {
  const curves = ['lin', 'exp', 'sin', 'wel', 'sqr', 'cub', 'step', 'hold', 4, -4]
  const envs = curves.map((curve) => new Env([0.1, 1, 0.2], [0.1, 0.1], curve))
  const channels = await sound(() => envs.map((env) => EnvGen.ar(env)))
  for (const time of [0.03, 0.07, 0.13, 0.18, 0.24]) {
    expect(channels.map((c) => c[(time * 48000) | 0])).toEqual(envs.map((env) => expect.closeTo(env.at(time), 2)))
  }
})

test('it holds at the release node until the gate closes', async () => {
  const gate = () => Line.kr(1, -1, 0.4).gt(0)
  const [level] = await sound(() => EnvGen.ar(Env.adsr(0.01, 0.02, 0.25, 0.05), gate()), 0.3)
  expect([level[4800], level[9000], level[13000]]).toEqual([0.25, 0.25, 0])
})

test('loop nodes and circle repeat', async () => {
  const channels = await sound(() => [
    EnvGen.ar(new Env([0, 1, 0, 0], [0.02, 0.03, 1], 'lin', 2, 0)),
    EnvGen.ar(Env.circle([0, 1], [0.02, 0.03])),
    EnvGen.ar(Env.asr(0.02, 1, 1, 'lin').circle(0.03)),
  ])
  for (const level of channels) {
    expect(peak(during(level, 0.215, 0.225))).toBeCloseTo(1, 2)
    expect(level[9600]).toBeCloseTo(0, 1)
  }
})

test('levels and times may be signals, and arrays expand', async () => {
  const env = () => Env.asr(0.01, NamedControl.kr('level', [0.25, 0.5]))
  expect(
    countOf(
      synthDef('two', () => Out.kr(0, EnvGen.kr(env()))),
      'EnvGen',
    ),
  ).toBe(2)
  expect((await sound(() => EnvGen.ar(env()))).map((level) => level[4800])).toEqual([0.25, 0.5])
})

test.each([
  [/exponential from 0 to 1.*0\.001/, () => new Env([0, 1], [1], 'exp')],
  [/exponential from 1 to -1/, () => new Env([1, -1], [1], 'exp')],
  [/exponential from 0/, () => Env.perc({ curve: 'exp' })],
  [/last level/, () => new Env([0, 1, 0], [1, 1], 'lin', 2, 0)],
  [/no releaseNode/, () => new Env({ loopNode: 0 })],
  [/before releaseNode/, () => new Env([0, 1, 0, 1], 1, 'lin', 1, 1)],
  [/Did you mean "sine?"/, () => new Env({ curves: 'sinn' })],
  [/3 times/, () => new Env([0, 1, 0], [1, 1, 1])],
  [/-1 seconds/, () => Env.perc(-1)],
  [/Did you mean "release"/, () => Env.perc({ releaseTime: 1 })],
  [/must be an Env/, () => EnvGen.kr([0, 1, 0])],
  [/env.kr\(\)/, () => Line.kr().mul(Env.perc())],
])('a faulty envelope is refused: %s', (message, fn) => {
  expect(refusal(fn).message).toMatch(message)
})

test('a signal can choose the shape', async () => {
  const ramp = (curve) => EnvGen.ar(new Env([1, 2], 0.1, curve))
  const [chosen, named] = await sound(() => [ramp(Env.shape(DC.kr(2))), ramp('exp')])
  expect(chosen).toEqual(named)
})
