import {
  blend,
  curveLin,
  DC,
  Demand,
  Dseq,
  ge,
  Impulse,
  K2A,
  LFPulse,
  LFSaw,
  Line,
  linCurve,
  Out,
  Pan2,
  Saw,
  SinOsc,
  SynthDef,
  synthDef,
} from 'typecollider'
import { compileScd } from 'typecollider/sclang'
import { render } from 'typecollider/server'
import { expect, test } from 'vitest'
import { compileInSclang } from '../../../scripts/run-sclang.ts'
import { refusal, settled } from '../../../test/support/graphs.ts'
import { installed } from '../../../test/support/installed.ts'

const constants = (signal) => [...signal].map((channel) => channel.constant)
const near = (values, digits = 4) => values.map((value) => expect.closeTo(value, digits))

test.skipIf(!installed('sclang', 'scsynth'))(
  'methods sound as in sclang, from TypeScript and from .scd source',
  async () => {
    const cases = [
      ['x.unipolar', ({ x }) => x.unipolar()],
      ['p.unipolar(3)', ({ p }) => p.unipolar(3)],
      ['x.bipolar(2)', ({ x }) => x.bipolar(2)],
      ['p.bipolar', ({ p }) => p.bipolar()],
      ['x.abs.lincurve', ({ x }) => x.abs().linCurve()],
      ['x.lincurve(-1, 1, 2, -3, 3)', ({ x }) => x.linCurve(-1, 1, 2, -3, 3)],
      ['x.lincurve(-1, 1, 0, 1, k + 3)', ({ x, k }) => x.linCurve(-1, 1, 0, 1, k.add(3))],
      ['x.curvelin', ({ x }) => x.curveLin()],
      ['x.curvelin(-0.5, 0.5, 2, -3, 3)', ({ x }) => x.curveLin(-0.5, 0.5, 2, -3, 3)],
      ['p.lagud(0.01, 0.05)', ({ p }) => p.lagUD(0.01, 0.05)],
      ['k.round(1).varlag(0.02, 3)', ({ k }) => k.roundTo(1).varLag(0.02, 3)],
      ['x.blend(p, 0.3)', ({ x, p }) => x.blend(p, 0.3)],
      ['x.blend(p, k.abs)', ({ x, p, k }) => x.blend(p, k.abs())],
      ['k.blend(k.squared)', ({ k }) => k.blend(k.squared())],
      ['0.5.blend(x, 0.25)', ({ x }) => ge(0.5).blend(x, 0.25)],
      [
        '[x, p, x * p].rotate(1)[0]',
        ({ x, p }) =>
          ge([x, p, x.mul(p)])
            .rotate(1)
            .out(0),
      ],
      [
        '[x, p, x * p].rotate(-4)[0]',
        ({ x, p }) =>
          ge([x, p, x.mul(p)])
            .rotate(-4)
            .out(0),
      ],
      ['[x, p].reverse[0]', ({ x, p }) => ge([x, p]).reverse().out(0)],
    ]
    const source = `SynthDef(\\a, { var x = SinOsc.ar(30), p = LFPulse.ar(20), k = LFSaw.kr(7);
    Out.ar(0, [${cases.map(([text]) => text).join(', ')}].collect { |y| if(y.rate == \\audio) { y } { K2A.ar(y) } }) })`
    const ours = synthDef('a', () => {
      const signals = { x: SinOsc.ar(30), p: LFPulse.ar(20), k: LFSaw.kr(7) }
      Out.ar(
        0,
        cases.map(([, make]) => make(signals)),
      )
    })
    const defs = [SynthDef.fromBytes(compileInSclang([source])[0])[0], compileScd(source)[0], ours]
    const [theirs, scd, typeScript] = await Promise.all(
      defs.map(async (def) => (await render(def, { duration: 0.2 })).channels),
    )
    cases.forEach(([text], i) => {
      const distance = (channels) => Math.max(...channels[i].map((sample, n) => Math.abs(sample - theirs[i][n])))
      expect.soft(distance(scd), text).toBeLessThan(1e-6)
      expect.soft(distance(typeScript), text).toBeLessThan(1e-4)
    })
  },
  60_000,
)

test('the curved mappings give on the server what they give on numbers, at any curvature', async () => {
  const cases = [-20, -4, -0.05, 0, 0.0005, 3].flatMap((curve) => [-1, 0.25, 1, 1.1].map((x) => [x, curve]))
  for (const fn of [linCurve, curveLin]) {
    // Beyond its range, a steep linCurve is too large to compare by decimal places.
    const kept = cases.filter(([x]) => fn === curveLin || x > 0)
    const expected = kept.map(([x, curve]) => fn(x, 0, 1, 2, 1, curve))
    const values = await settled(() =>
      [(curve) => curve, DC.kr].flatMap((lift) => kept.map(([x, curve]) => DC.ar(x)[fn.name](0, 1, 2, 1, lift(curve)))),
    )
    expect(values).toEqual(near([...expected, ...expected], 2))
  }
})

test('on numbers, curveLin undoes linCurve and clips, and blend is linear', () => {
  expect(linCurve(0.5)).toBeCloseTo(0.880797, 6)
  expect(curveLin(linCurve(3, 1, 5, 10, -10, 2), 10, -10, 1, 5, 2)).toBeCloseTo(3, 10)
  expect([curveLin(9), curveLin(-9), blend(2, 4), blend(2, 4, 0.25)]).toEqual(near([1, 0, 3, 2.5]))
})

test('a mapping takes one value at a time from a stream', async () => {
  const first = (map) => K2A.ar(Demand.kr(Impulse.kr(0), map(Dseq([0.5, 9]))))
  const values = await settled(() => [first((x) => x.linCurve()), first((x) => x.curveLin()), first((x) => x.blend(1))])
  expect(values).toEqual(near([linCurve(0.5), curveLin(0.5), 0.75]))
})

test('varLag glides in a straight line, and smoothing leaves a constant alone', async () => {
  const [glide, ...rest] = await settled(() => [
    Line.ar(0, 1, 0.001).ge(1).varLag(0.018),
    ge(3).varLag(),
    ge(4).lagUD(),
  ])
  expect([glide, ...rest]).toEqual(near([0.5, 3, 4], 1))
})

test('a signal is a list of its top-level channels', () => {
  const x = ge([1, 2, 3, 4])
  expect(constants(x.map((channel, i) => channel.mul(i)).reverse())).toEqual([12, 6, 2, 0])
  expect([x.slice(1), x.slice(-3, -1), x.slice()].map(constants)).toEqual([
    [2, 3, 4],
    [2, 3],
    [1, 2, 3, 4],
  ])
  expect([x.rotate(), x.rotate(-1), x.rotate(8)].map(constants)).toEqual([
    [4, 1, 2, 3],
    [2, 3, 4, 1],
    [1, 2, 3, 4],
  ])
  expect(
    constants(
      ge([[1, 2], 3])
        .reverse()
        .out(1),
    ),
  ).toEqual([1, 2])
  expect(
    constants(
      ge(5)
        .map((one) => [one, 6])
        .sum(),
    ),
  ).toEqual([5, 6])
  expect(ge(5).reverse().rotate().slice(0, 2).constant).toBe(5)
})

test('a signal shows its range, its UGen and the inputs of that', () => {
  synthDef('look', () => {
    const pulse = LFPulse.kr(3)
    const high = pulse.gt(0)
    expect([pulse, pulse.mul(2), high, ge([pulse, Saw.ar()])].map((x) => x.signalRange)).toEqual([
      'unipolar',
      'bipolar',
      'unipolar',
      'bipolar',
    ])
    const { ugen } = Saw.ar(220).mul(pulse)
    expect(ugen).toMatchObject({ name: 'BinaryOpUGen', operator: 'mul', rate: 'audio' })
    expect(ugen.inputs.map((input) => input.ugen.name)).toEqual(['Saw', 'LFPulse'])
    expect(ugen.inputs[0].ugen.inputs[0].constant).toBe(220)
    expect([Pan2.ar(Saw.ar()), Saw.ar([1, 2]), ge(1)].map((x) => x.ugen?.name)).toEqual(['Pan2', undefined, undefined])
    Out.kr(0, high)
  })
})

test.each([
  ['slice(2, 2) leaves no channel', () => Saw.ar([1, 2]).slice(2)],
  ['slice start must be a whole number', () => Saw.ar([1, 2]).slice(0.5)],
  ['rotate n must be a whole number', () => Saw.ar([1, 2]).rotate(LFSaw.kr())],
  ['map needs a function', () => Saw.ar().map(2)],
  ['a function that returns nothing', () => Saw.ar().map(() => undefined)],
  ['linCurve has an input range that starts and ends at 1', () => Saw.ar().linCurve(1, 1)],
  ['Write .varLag(...)', () => Saw.ar().varlag()],
  ['ge(value).rotate(...)', () => [1, 2].rotate(1)],
  ['write x.map(fn)', () => Saw.ar().collect(() => 0)],
])('a mistake is explained: %s', (message, fn) => expect(refusal(fn).message).toContain(message))
