import * as T from 'typecollider'
import { render } from 'typecollider/server'
import { describe, expect, test } from 'vitest'
import { compileInSclang } from '../../../scripts/run-sclang.ts'
import { inputsOf, refusal, settled, sound } from '../../../test/support/graphs.ts'
import { installed } from '../../../test/support/installed.ts'
import { peak } from '../../../test/support/measure.ts'

const { DC, Impulse, LFPulse, LFSaw, Saw, SinOsc, ge } = T

test.each([
  ['NumChannels', () => T.NumChannels([1, [2, 3], 4]), [3]],
  ['ChannelIndices', () => T.ChannelIndices([7, 8, 9]), [0, 1, 2]],
  ['Pad', () => T.Pad([1, 2], [0, 0, 0]), [1, 2, 1]],
  ['Zip', () => T.Zip([1, 2, 3], [4, 5]), [1, 4, 2, 5]],
  [
    'Reduce',
    () => ['add', 'mul', 'min', 'max', 'bitAnd', 'bitOr', 'bitXor'].map((op) => T.Reduce[op]([DC.ar(6), 3])),
    [9, 18, 3, 6, 2, 7, 5],
  ],
  ['Silent', () => T.Silent.ar(2), [0, 0]],
  ['Nyquist', () => [T.Nyquist(), DC.kr(30000).minNyquist(), DC.kr(5).minNyquist()], [24000, 24000, 5]],
  ['LinLin', () => T.LinLin(DC.ar(2), 0, 1, 10, 20), [30]],
  ['MulAdd and Sum3', () => [T.MulAdd(DC.ar(2), 3, 4), T.Sum3(DC.ar(1), 2, DC.kr(3))], [10, 6]],
  ['dup and sum', () => [...DC.ar(2).dup(2), DC.ar(2).dup(3).sum()], [2, 2, 6]],
  [
    'degreeToKey',
    () => [DC.kr(-1), DC.ar(4.5), ge(-1), ge(4.5)].map((x) => x.degreeToKey([0, 4, 7])),
    [-5, 16, -5, 16],
  ],
  ['if', () => [0, 0.25, 1].map((x) => DC.ar(x).if(8, 4)), [4, 5, 8]],
  ['TWChoose', () => T.TWChoose.kr(Impulse.kr(1000), [1, 2, 3], [0, 0, 5], true), [3]],
  [
    'SplayAz',
    () =>
      T.SplayAz.ar(
        4,
        [1, 2, 3, 4].map((x) => DC.ar(x)),
      ).roundTo(1 / 64),
    [1, 2, 3, 4],
  ],
])('%s', async (_, graph, expected) => {
  expect((await settled(graph)).map((x) => x + 0)).toEqual(expected)
})

test('range and expRange know unipolar from bipolar', async () => {
  const sources = () => [SinOsc.ar(100), LFPulse.ar(100), SinOsc.ar(100).gt(0)]
  const channels = await sound(() => sources().flatMap((x) => [x.range(2, 8), x.expRange(2, 8)]))
  for (const samples of channels) {
    expect(Math.min(...samples)).toBeCloseTo(2, 3)
    expect(Math.max(...samples)).toBeCloseTo(8, 3)
  }
})

test('PhysicalOut routes by index, and PhysicalIn reads past the outputs', async () => {
  const def = T.synthDef('x', () => {
    T.Out.ar(4, [DC.ar(1), DC.ar(2), DC.ar(3)])
    T.PhysicalOut.ar([3, 0], T.PhysicalIn.ar([2, 0], [1, 2]))
  })
  const { channels } = await render(def, { duration: 0.01, channels: 4 })
  expect(channels.map((samples) => samples[100])).toEqual([1, 2, 0, 3])
  expect(
    inputsOf(
      T.synthDef('y', () => T.Out.ar(0, T.SoundIn.ar())),
      'In',
    ),
  ).toEqual(['NumOutputBuses'])
  expect(refusal(() => T.PhysicalOut.ar([0, 1], DC.ar(0))).message).toMatch(/2 indices for 1 channels/)
})

test('TChoose picks each item, and only those', async () => {
  const [samples] = await sound(() => T.TChoose.ar(Impulse.ar(1000), [1, 2, 3]))
  expect(new Set(samples)).toEqual(new Set([1, 2, 3]))
})

describe.runIf(installed('sclang', 'scsynth'))('sounds as in sclang', () => {
  const tones = () => SinOsc.ar([200, 300, 500])
  const index = () => SinOsc.kr(7).add(1)
  const [TONES, INDEX] = ['SinOsc.ar([200, 300, 500])', 'SinOsc.kr(7) + 1']
  const cases = [
    [`Splay.ar(${TONES}, 0.8, 0.5, 0.1)`, () => T.Splay.ar(tones(), 0.8, 0.5, 0.1)],
    [`Splay.ar(${TONES}, levelComp: false)`, () => T.Splay.ar(tones(), { levelComp: false })],
    ['K2A.ar(Splay.kr(SinOsc.kr([2, 3, 5])))', () => T.Splay.kr(SinOsc.kr([2, 3, 5]))],
    [`SelectX.ar(${INDEX}, ${TONES})`, () => T.SelectX.ar(index(), tones())],
    [`LinSelectX.ar(${INDEX}, ${TONES})`, () => T.LinSelectX.ar(index(), tones())],
    [`SelectXFocus.ar(${INDEX}, ${TONES}, 0.7)`, () => T.SelectXFocus.ar(index(), tones(), 0.7)],
    [`SelectXFocus.ar(${INDEX}, ${TONES}, 0.7, true)`, () => T.SelectXFocus.ar(index(), tones(), 0.7, true)],
    ['PMOsc.ar(300, 70, 2, 1)', () => T.PMOsc.ar(300, 70, 2, 1)],
    ['Changed.ar(LFPulse.ar(50))', () => T.Changed.ar(LFPulse.ar(50))],
    ['VarLag.ar(LFPulse.ar(20), 0.01, warp: \\lin)', () => T.VarLag.ar(LFPulse.ar(20), 0.01)],
    ['K2A.ar(VarLag.kr(LFPulse.kr(20), 0.01, -3))', () => T.VarLag.kr(LFPulse.kr(20), 0.01, -3)],
    ['BLowPass4.ar(Saw.ar(200), 900, 0.3)', () => T.BLowPass4.ar(Saw.ar(200), 900, 0.3)],
    ['BHiPass4.ar(Saw.ar(200), 900, 0.3)', () => T.BHiPass4.ar(Saw.ar(200), 900, 0.3)],
    ['CompanderD.ar(LFSaw.ar(200), 0.2, 1, 0.3)', () => T.CompanderD.ar(LFSaw.ar(200), 0.2, 1, 0.3)],
    [
      'Tap.ar(LocalBuf.newFrom([1, 2, 3, 4, 5]), 1, 2 / 48000)',
      () => T.Tap.ar(T.LocalTable([1, 2, 3, 4, 5]), 1, 2 / 48000),
    ],
  ]
  let compiled

  test.each(cases.map(([source, graph], i) => [source, graph, i]))('%s', async (_, graph, i) => {
    compiled ??= compileInSclang(cases.map(([source]) => `SynthDef(\\x, { Out.ar(0, ${source}) })`))
    const { channels } = await render(T.SynthDef.fromBytes(compiled[i])[0], { duration: 0.25 })
    const ours = await sound(graph)
    expect(ours).toHaveLength(channels.length)
    for (const [c, samples] of channels.entries()) {
      expect(peak(samples.map((x, at) => x - ours[c][at]))).toBeLessThan(peak(samples) / 1000)
    }
  })
})
