import { readFileSync } from 'node:fs'
import { decode, encode } from '@typecollider/scsyndef'
import { readUGens } from '@typecollider/ugens-gen'
import * as T from 'typecollider'
import { compileScd } from 'typecollider/sclang'
import { describe, expect, test } from 'vitest'
import { UGEN_SPECS } from '../packages/ge-core/src/generated/ugen-specs.ts'
import { inputsOf, refusal, sound } from './support/graphs.ts'
import { onset } from './support/measure.ts'
import { heardWarnings } from './support/warnings.ts'

function defOf(fn) {
  heardWarnings()
  const graph = (controls) => {
    fn({ ...controls, x: T.Saw.ar(), t: T.Impulse.kr(4), lfo: T.SinOsc.kr(1), seq: () => T.Dseq([2, 3], Infinity) })
    T.Out.ar(0, T.Saw.ar())
  }
  return T.synthDef('probe', { k: 0.5 }, graph, { optimize: false })
}
const codesOf = ({ warnings }) => warnings.map(({ code }) => code)
const each = (fns, check) =>
  test.each(fns.map((fn) => [String(fn).replace(/__\w+__\.|\s+/g, ''), fn]))('%s', (_, fn) => check(fn))
const warns = (code, fns) => describe(code, () => each(fns, (fn) => expect(codesOf(defOf(fn))).toEqual([code])))

warns('conflicting-arguments', [
  ({ x }) => T.CombL.ar(x, 0.01, 0.3),
  ({ x }) => T.CombL.ar(x, 0.01, T.DC.kr(0.1).mul(3)),
  ({ x }) => T.CombL.ar(x, 0.01, T.Select.kr(1, [0, 0.3])),
  ({ x }) => T.Pluck.ar(x, 1, 0.01, [0.01, 0.3]),
  ({ x }) => T.PitchShift.ar(x, { timeDispersion: 0.5 }),
  () => T.Gendy1.ar({ initCPs: 5, kNum: 8 }),
  () => T.PlayBuf.ar(1, 0, { doneAction: 2 }),
  ({ x }) => T.RecordBuf.ar(x, 0, { doneAction: 2 }),
  () => T.LFGauss.ar(1, { doneAction: 2 }),
  () => T.FreeSelfWhenDone.kr(T.PlayBuf.ar(1, 0)),
])

warns('out-of-range', [
  () => T.XLine.ar(1, 0, 1),
  () => T.ExpRand(1, 0),
  ({ lfo }) => lfo.expRand(0),
  () => T.EnvGen.ar(T.Env.perc(), { doneAction: 22 }),
  () => T.Line.kr({ doneAction: -1 }),
  ({ x }) => T.DetectSilence.ar(x, { doneAction: 1.5 }),
])

warns('read-at-start', [({ lfo }) => T.LFSaw.ar(100, lfo), ({ lfo }) => T.Line.kr(0, lfo.linExp(-1, 1, 1, 2).add(1))])

warns('sclang-order', [
  ({ seq }) => T.Duty.kr(0.1, 0, seq()),
  ({ seq, t }) => T.Duty.kr(0.1, t, seq()),
  ({ lfo }) => T.Duty.kr(0.1, 0, lfo),
  ({ seq }) => T.TDuty.ar(seq(), 0, 1),
  ({ t, lfo }) => T.Demand.kr(t, 0, lfo),
  ({ x }) => T.Median.ar(3, x),
  ({ k }) => T.Median.kr(3, k),
  ({ x }) => T.XOut.ar(0, 0.5, x),
  ({ x, k }) => T.XOut.ar(0, k, [x, x]),
  ({ lfo }) => T.XOut.kr(0, 0.5, [lfo, lfo]),
  ({ t }) => T.CoinGate.kr(0.5, t),
  ({ t, k }) => T.CoinGate.kr(k, t),
  ({ t, lfo }) => T.SendTrig.kr(t, 0, lfo),
  ({ t }) => T.SendTrig.kr(t, 3, 0.5),
  ({ x }) => T.ScopeOut.ar(x, 0),
  ({ x }) => T.ScopeOut2.ar([x, x], 0, 4096, 64),
  () => T.Line.kr(0, 1, 1, 0.5),
  () => T.XLine.kr(1, 2, 1, 440),
  () => T.LocalIn.ar(1),
  ({ x }) => T.SplayAz.ar(4, [x, x], 1, 1, 2, 0),
])

describe("an error says that sclang's order differs", () =>
  each(
    [
      () => T.Demand.kr(T.Impulse.kr(), 0, T.Dseq([1])),
      () => T.SendReply.kr(T.Impulse.kr(), '/a', [1]),
      () => T.Line.kr(0, 1, 1, 1, 0, 2),
      () => T.LocalIn.ar(2, 0),
      () => T.Duty.kr(1, 0, { level: 1 }),
    ],
    (fn) => expect(refusal(fn).message).toContain('The order of the arguments differs here'),
  ))

describe('correct code has no warning', () =>
  each(
    [
      ({ x }) => T.CombL.ar(x, 0.3, 0.1 + 0.2),
      ({ x, lfo }) => T.DelayC.ar(x, 0.01, lfo),
      ({ x }) => T.DelayC.ar(x, ...new Array(2).fill(T.XLine.kr(0.2, 0.1))),
      () => T.Gendy1.ar({ initCPs: 5 }),
      ({ x, k }) => T.PitchShift.ar(x, T.VarLag.kr(k, 1, -4)),
      () => [T.XLine.kr(-1, -2), T.XLine.kr(0, 1, 0), T.MouseX.kr(0, 1), T.Line.kr(0, 1, 1, 2)],
      ({ k }) => [T.PlayBuf.ar(1, 0), T.PlayBuf.ar(1, 0, { loop: k, doneAction: 2 }), T.MouseX.kr(0, 1, k)],
      () => T.Done.kr(T.PlayBuf.ar(1, 0, { loop: 0 })),
      ({ k }) => [T.Line.kr(k.lag(), T.In.kr(0), T.LFNoise0.kr(), k), T.LFSaw.ar(1, T.SinOsc.kr(0, k))],
      ({ seq, t }) => [T.Duty.kr(1, seq(), 0), T.Duty.kr(1, seq(), t), T.Duty.kr(1, seq(), seq())],
      ({ seq, t, k }) => [T.TDuty.kr(1, 1, seq()), T.Duty.kr(1, 0, 0, 2), T.Duty.kr(1, 0, t, 2), T.TDuty.kr(1, k, t)],
      ({ seq, lfo }) => [T.Duty.kr(1, lfo, seq()), T.Duty.kr(1, { level: 0, reset: seq() })],
      ({ t, seq, k }) => [T.Demand.kr(t, [seq(), 0], k), T.Demand.kr(t, k, 0)],
      ({ x, k }) => [T.Median.ar(x, 5), T.Median.ar(x, k.add(3)), T.Median.kr(k, 5), T.Median.ar(0, 5)],
      ({ x, k, lfo }) => [T.XOut.ar(0, x, k), T.XOut.ar(0, [x, x], x), T.XOut.ar(0, 0, x), T.XOut.kr(0, 0.5, lfo)],
      ({ t, k }) => [
        T.CoinGate.kr(t, 0.5),
        T.CoinGate.kr(k, T.MouseX.kr()),
        T.CoinGate.kr(1, k),
        T.CoinGate.kr(1, 0.5),
      ],
      ({ t, k, lfo }) => [
        T.SendTrig.kr(t, lfo, 3),
        T.SendTrig.kr(t, 1, k),
        T.SendTrig.kr(t, 1, 2),
        T.SendTrig.kr(t, 1, k.add(1)),
      ],
      ({ x }) => [T.ScopeOut.ar(0, [x, x]), T.LocalIn.ar([1]), T.LocalIn.kr(1), T.SplayAz.ar(4, [x, x], 1, 0, 2, 2)],
    ],
    (fn) => expect(defOf(fn).warnings).toEqual([]),
  ))

describe('what can only give NaN is an error', () =>
  each(
    [() => T.XLine.ar(0, 1, 1), () => T.XLine.ar(-1, 1), () => T.TExpRand.kr(0, 1, 1), () => T.MouseX.kr(0, 1, 1)],
    (fn) => expect(refusal(fn).message).toMatch(/so the output is NaN\. An exponential curve/),
  ))

test('a warning names both values and the remedy, at the line of the call', () => {
  const [{ message, file }] = defOf(({ x }) => T.CombL.ar(x, 0.01, 0.3)).warnings
  expect(message).toBe(
    'probe: CombL.ar delayTime is 0.3, but maxDelayTime is 0.01, so the delay may be cut short. Raise maxDelayTime.',
  )
  expect(file).toMatch(/rules\.test\.ts$/)
})

describe('a maximum that is left out', () => {
  test('grows, so that the delay is heard when it was meant', async () => {
    const delays = [T.DelayN, T.DelayL, T.CombN, T.CombC]
    const channels = await sound(() => delays.map((delay) => delay.ar(T.Impulse.ar(0), { delayTime: 0.5 })), 0.6)
    for (const channel of channels) expect(onset(channel, 0.1)).toBe(24000)
  })

  test("grows to a control's default, and never shrinks", () => {
    const maximum = (time) =>
      inputsOf(
        defOf((c) => T.DelayN.ar(c.x, { delayTime: time(c) })),
        'DelayN',
      )[1]
    expect([maximum(({ k }) => k), maximum(() => 0.1)]).toEqual([0.5, Math.fround(0.2)])
  })

  test('is known for every delay of the catalogue', () => {
    const maxima = Object.values(UGEN_SPECS).flatMap(({ name, args }) =>
      args
        .filter((max) => /^maxdelay/i.test(max.name) && max.default !== undefined)
        .filter((max) => !args.some(({ rules }) => rules?.some((r) => r.grows && r.max.terms[0].arg === max.name)))
        .map(() => name),
    )
    expect(maxima).toEqual([])
  })
})

describe('inputs of later servers', () => {
  test('Delay1 and Delay2 start from 0 at audio rate, and from their input at control rate', async () => {
    expect(
      inputsOf(
        defOf(() => T.Delay2.kr(3)),
        'Delay2',
      ),
    ).toEqual([3, 3, 3])
    const graph = () => [T.Delay1.ar(T.DC.ar(1)), T.Delay2.ar(T.DC.ar(1)), T.Delay2.ar(T.DC.ar(1), 0.5, 0.25)]
    const channels = await sound(graph, 0.01, { engine: 'embedded' })
    expect(channels.map((channel) => [...channel.slice(0, 3)])).toEqual([
      [0, 1, 1],
      [0, 0, 1],
      [0.25, 0.5, 1],
    ])
  })

  test('sclang source sends them, and a compiled def without them says so', () => {
    const [def] = compileScd('SynthDef(\\a, { Out.kr(0, Delay1.kr(3, 2)) })')
    expect(inputsOf(def, 'Delay1')).toEqual([3, 3])
    const [record] = decode(def.toBytes())
    record.ugens.find(({ name }) => name === 'Delay1').inputs.pop()
    expect(codesOf(T.SynthDef.fromBytes(encode([record]))[0])).toEqual(['missing-input'])
  })
})

test('sclang source keeps its sound and gets warnings, and so do its bytes', () => {
  heardWarnings()
  const [def] = compileScd(`SynthDef(\\a, {
    var x = DelayN.ar(Saw.ar, delaytime: 0.5);
    x = x * XLine.kr(0, 1, 1);
    Out.ar(0, x * Line.kr(doneAction: 22) * SinOsc.kr.exprange(0, 1))
  })`)
  expect(inputsOf(def, 'DelayN')[1]).toBe(Math.fround(0.2))
  expect(def.warnings.map(({ line }) => line)).toEqual([2, 3, 4, 4])
  const messages = ({ warnings }) => warnings.map(({ message }) => message).sort()
  expect(messages(T.SynthDef.fromBytes(def.toBytes())[0])).toEqual(messages(def))
})

test("a user's plugin has its rules checked", () => {
  const xml = readFileSync(new URL('../packages/ugens-gen/test/fixtures/version-2.xml', import.meta.url), 'utf8')
  const Echo = T.defineUGen(readUGens(xml, 'mine.xml').ugens[0].facts)
  expect(refusal(() => Echo.ar(0, 0, 100)).message).toContain(
    'size is 100, but must be a power of two, so the server would crash',
  )
  expect(refusal(() => Echo.ar([0, 0], 0, 8)).message).toContain('size is 8, but must be at least 10')
  expect(refusal(() => Echo.ar(0, 0, { time: 0 })).message).toContain('time is 0, but must be other than 0')
  expect(codesOf(defOf(() => [Echo.kr(0, 0, { time: 0 }), Echo.ar(0, 0, { time: 3 })]))).toEqual([])
  expect(codesOf(defOf(() => Echo.ar(0, 0, 8, 1, 3)))).toEqual(['conflicting-arguments'])
})
