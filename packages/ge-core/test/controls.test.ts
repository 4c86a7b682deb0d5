import { control, DC, NamedControl, Out, SinOsc, SynthDef, synthDef, trigger } from 'typecollider'
import { Score } from 'typecollider/server'
import { expect, test } from 'vitest'
import { recordOf, refusal, settled, ugenNames } from '../../../test/support/graphs.ts'
import { during, peak } from '../../../test/support/measure.ts'

const all = synthDef(
  'all',
  {
    plain: 1,
    smooth: control(0, { lag: 0.1 }),
    fixed: control(2, { rate: 'scalar' }),
    fast: control(3, { rate: 'audio' }),
    hit: trigger(),
    chord: [4, 5],
  },
  ({ plain, smooth, fixed, fast, hit, chord }) => Out.ar(0, [plain, smooth, fixed, fast, hit, ...chord]),
)

test('each kind of control answers a change in its own way', async () => {
  const score = new Score()
  const synth = score.synth(all)
  score.at(0.1, () => synth.set({ plain: 10, smooth: 1, fast: 30, hit: 1, chord: [40, 50] }))
  const { channels } = await score.render({ duration: 0.3 })
  const at = (seconds) => channels.map((channel) => channel[Math.round(seconds * 48000)])
  expect(at(0.05)).toEqual([1, 0, 2, 3, 0, 4, 5])
  expect(at(0.2)).toEqual([10, expect.closeTo(0.999, 3), 2, 30, 0, 40, 50])
  expect(at(0.11)[1]).toBeCloseTo(0.5, 1)
  expect(peak(during(channels[4], 0.099, 0.105))).toBe(1)
})

test('controls keep their order, rates and lags through a file', () => {
  const [read] = SynthDef.fromBytes(all.toBytes())
  expect(all.controls.map(({ name }) => name)).toEqual(['plain', 'smooth', 'fixed', 'fast', 'hit', 'chord'])
  expect(read.controls).toEqual(all.controls.map((c) => (c.lags ? { ...c, lags: c.lags.map(Math.fround) } : c)))
})

test('many lagged controls, and an infinite one beside them, keep their values', async () => {
  const wide = Array.from({ length: 40 }, (_, i) => i)
  const heard = await settled(() => [
    ...NamedControl.kr('before', wide),
    ...NamedControl.kr('lagged', wide, 0.1),
    NamedControl.kr('endless', Number.POSITIVE_INFINITY).min(7),
    NamedControl.kr('after', 8, 0.1),
  ])
  expect(heard).toEqual([...wide, ...wide, 7, 8])
})

test('equal declarations share a slot and different ones are refused', () => {
  const def = synthDef('twice', { freq: 440 }, ({ freq }) => Out.ar(0, SinOsc.ar([freq, NamedControl.kr('freq', 440)])))
  expect(recordOf(def).parameters).toEqual([440])
  expect(refusal(() => [NamedControl.kr('a', 1), NamedControl.kr('a', 2)]).code).toBe('control-conflict')
  expect(refusal(() => [NamedControl.kr('a', 1), NamedControl.ir('a', 1)]).code).toBe('control-conflict')
})

test('a control that nothing reads is still there to be set', () => {
  const def = synthDef('unread', { spare: 3 }, () => Out.ar(0, DC.ar(0)))
  expect(ugenNames(def)).toContain('Control')
  expect(def.controls[0]).toEqual({ name: 'spare', rate: 'control', index: 0, defaults: [3] })
})

test('reading a control that was not declared is an error, not a default', () => {
  expect(() => synthDef('typo', { freq: 1 }, ({ frq }) => Out.ar(0, SinOsc.ar(frq)))).toThrow(/typo: .*"frq".*"freq"/)
})

test.each([
  ['name-too-long', () => NamedControl.kr('é'.repeat(16))],
  ['bad-name', () => NamedControl.kr('')],
  ['bad-control', () => NamedControl.kr('a', '440')],
  ['bad-control', () => NamedControl.kr('a', [])],
  ['bad-control', () => NamedControl.kr('a', Number.NaN)],
  ['bad-control', () => NamedControl.kr('a', 1, -1)],
  ['bad-control', () => control(1, { rate: 'kr' })],
  ['unknown-option', () => control(1, { lagg: 1 })],
])('a bad declaration is refused: %s', (code, fn) => {
  expect(refusal(fn).code).toBe(code)
})
