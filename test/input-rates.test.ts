import {
  DC,
  Demand,
  Dseq,
  Dust,
  Env,
  EnvGen,
  Impulse,
  Latch,
  LFPulse,
  Out,
  PulseDivider,
  Select,
  SinOsc,
  Stepper,
  SynthDef,
  synthDef,
  T2A,
  T2K,
  TDelay,
  TRand,
  Trig1,
  Vibrato,
} from 'typecollider'
import { TGrains2 } from 'typecollider/plugins'
import { compileScd } from 'typecollider/sclang'
import { Score } from 'typecollider/server'
import { describe, expect, test } from 'vitest'
import { inputsOf, sound, ugenNames } from './support/graphs.ts'
import { installed } from './support/installed.ts'
import { heardWarnings } from './support/warnings.ts'

const defOf = (fn) => synthDef('probe', () => Out.ar(0, fn()))
const codes = (def) => def.warnings.map(({ code }) => code)
const lengths = (t) => Demand.ar(t, Dseq([0.01, 0.02, 0.03], Infinity))

/** The length of each run of positive samples, in milliseconds. */
const runs = (samples) =>
  Array.from(samples, (x) => (x > 0 ? 1 : 0))
    .join('')
    .match(/1+/g)
    .map((run) => Math.round(run.length / 48))

describe.each([
  ['scsynth', installed('scsynth')],
  ['supernova', installed('supernova')],
  ['embedded', true],
])('on %s', (engine, available) => {
  test.runIf(available)('values and triggers arrive', async () => {
    const heard = heardWarnings()
    const [latched, gated, timed] = await sound(
      () => {
        const [slow, fast] = [Impulse.kr(8), Impulse.ar(7)]
        return [
          Latch.ar(Demand.kr(slow, Dseq([200, 400, 800], Infinity)), slow),
          Trig1.ar(EnvGen.kr(Env.perc(0.005, 0.02), { gate: fast }), 0.04),
          Trig1.ar(TDelay.ar(fast, 64 / 48000), lengths(fast)),
        ]
      },
      0.5,
      { engine, sampleRate: 48000 },
    )
    expect([0, 1, 2, 3].map((i) => latched[6000 * i + 3000])).toEqual([200, 400, 800, 200])
    expect(runs(gated)).toEqual([40, 40, 40, 40])
    expect(runs(timed)).toEqual([10, 20, 30, 10])
    expect(heard).toEqual([])
  })
})

test.runIf(installed('scsynth'))('a UGen that clears its outputs first keeps its audio-rate trigger', async () => {
  const score = new Score()
  const buf = await score.bufferFrom(new Float32Array(4800).fill(1))
  score.synth(defOf(() => TGrains2.ar(2, Impulse.ar(7), buf, { centerPos: 0.05, dur: 0.01, att: 0.001, dec: 0.001 })))
  const [left] = (await score.render({ duration: 0.5, engine: 'scsynth' })).channels
  expect(runs(left)).toHaveLength(4)
})

describe('conversions', () => {
  test("Latch's input follows the rate of its trigger", () => {
    const latch = (trig) =>
      inputsOf(
        defOf(() => Latch.ar(SinOsc.kr(1), trig())),
        'Latch',
      )
    expect(latch(() => Impulse.kr(8))).toEqual(['SinOsc', 'Impulse'])
    expect(latch(() => Impulse.ar(8))).toEqual(['K2A', 'Impulse'])
  })

  test('a trigger that is read once a block goes through T2K', () => {
    expect(ugenNames(defOf(() => Vibrato.ar(DC.ar(440), { trig: Dust.ar(3) })))).toContain('T2K')
  })

  test('a gate that lasts is left alone', () => {
    expect(ugenNames(defOf(() => EnvGen.kr(Env.asr(), { gate: LFPulse.ar(1) })))).not.toContain('T2K')
  })
})

describe('a value that changes with its audio-rate trigger', () => {
  test.each([
    ['a stream', (t) => Trig1.ar(t, lengths(t))],
    ['arithmetic', (t) => TDelay.ar(t.mul(0.5), lengths(t).reciprocal())],
    ['a choice', (t) => Trig1.ar(t, Select.ar(Stepper.ar(t), [0.01, 0.02]))],
    ['a divided trigger', (t) => Trig1.ar(PulseDivider.ar(t, 2), lengths(t))],
    ['the height of the trigger', (t) => EnvGen.ar(Env.perc(), { gate: t, levelScale: t })],
    ['a control-rate envelope', (t) => EnvGen.kr(Env.perc(), { gate: T2K.kr(t), levelScale: lengths(t) })],
    ['an attack', (t) => EnvGen.ar(Env.perc(lengths(t), 0.1), { gate: t })],
  ])('is warned of, in bytes too: %s', (_, make) => {
    heardWarnings()
    const def = defOf(() => make(Dust.ar(7)))
    expect(def.warnings).toMatchObject([{ code: 'late-value', file: expect.stringContaining('input-rates.test.ts') }])
    expect(codes(SynthDef.fromBytes(def.toBytes())[0])).toEqual(['late-value'])
  })

  test.each([
    ['modulation', (t) => Trig1.ar(t, SinOsc.ar(1).range(0.01, 0.02))],
    ['another trigger', (t) => Trig1.ar(t, TRand.ar(0.01, 0.02, Impulse.ar(3)))],
    ['a release, which is read later', (t) => EnvGen.ar(Env.perc(0.01, lengths(t)), { gate: t })],
    ['a trigger that comes later', (t) => Trig1.ar(Trig1.ar(t, 0.01).neg().add(1), lengths(t))],
    ['a control-rate trigger', () => ((t) => Trig1.ar(t, lengths(t)))(T2A.ar(Impulse.kr(7)))],
    ['one trigger at the start', () => ((t) => Trig1.ar(t, lengths(t)))(Impulse.ar(0))],
  ])('is not mistaken for %s', (_, make) => expect(codes(defOf(() => make(Dust.ar(7))))).toEqual([]))
})

test('sclang source keeps its wiring, and gets the warnings', () => {
  heardWarnings()
  const scd = (signal) => compileScd(`SynthDef(\\probe, {\nvar t = Impulse.ar(7);\nOut.ar(0, ${signal}) })`)[0]
  const lost = scd('SinOsc.ar * EnvGen.kr(Env.perc, t)')
  expect(ugenNames(lost)).not.toContain('T2K')
  expect(lost.warnings).toMatchObject([{ code: 'lost-trigger', line: 3 }])
  expect(codes(SynthDef.fromBytes(lost.toBytes())[0])).toEqual(['lost-trigger'])
  expect(codes(scd('SinOsc.ar(TRand.kr(200, 400, t))'))).toEqual(['lost-trigger'])
  expect(codes(scd('Trig1.ar(t, Demand.ar(t, 0, Dseq([0.01, 0.02], inf)))'))).toEqual(['late-value'])
  expect(codes(scd('{ FreeSelf.kr(t); t }.value'))).toEqual([])
  expect(codes(scd('{ FreeSelf.kr(Dust.ar(1)); t }.value'))).toEqual(['lost-trigger'])
  expect(ugenNames(scd('Latch.ar(SinOsc.kr, Impulse.kr(8))'))).not.toContain('K2A')
})
