import { OPERATOR_SPECS } from '@typecollider/ge-core'
import * as exported from 'typecollider'
import { DC, Demand, Dseq, ge, Impulse, NamedControl, Out, SinOsc, synthDef } from 'typecollider'
import { render } from 'typecollider/server'
import { describe, expect, test } from 'vitest'
import { refusal, settled, sound, ugenNames } from '../../../test/support/graphs.ts'
import { installed } from '../../../test/support/installed.ts'
import { peak } from '../../../test/support/measure.ts'

const tc = { ...exported }

const SAMPLES = [-7, -2.5, -1, -0.25, 0, 0.25, 0.7, 1, 2.5, 6]
const PAIRS = SAMPLES.flatMap((a) => [-4, -1.5, 0, 0.1, 0.5, 2, 3].map((b) => [a, b]))

const close = (a, b) =>
  Object.is(a + 0, b + 0) || Math.abs(a - b) <= 2e-5 * Math.max(1, Math.min(Math.abs(a), Math.abs(b)))

/** Where the constant that we fold differs from what the server computes from signals of the same values. */
async function disagreements(cases) {
  const signal = (x) => NamedControl.ir(`v${x}`, x)
  const found = []
  for (let from = 0; from < cases.length; from += 1000) {
    const batch = cases.slice(from, from + 1000)
    const def = synthDef('operators', () => {
      batch.forEach(([name, x, ...rest], i) => {
        Out.ar(i, DC.ar(DC.kr(signal(x))[name](...rest.map((y) => DC.kr(signal(y))))))
      })
    })
    const { channels } = await render(def, { duration: 0.001, engine: 'scsynth' })
    batch.forEach(([name, x, ...rest], i) => {
      const folded = Number(String(ge(x)[name](...rest)))
      if (!close(folded, channels[i][0])) found.push(`${name}(${[x, ...rest]}): ${folded}, server ${channels[i][0]}`)
    })
  }
  return found
}

describe.runIf(installed('scsynth'))('a folded constant is what the server computes', () => {
  const pure = OPERATOR_SPECS.filter((spec) => !spec.random)

  test('unary operators', async () => {
    const cases = pure.filter((op) => op.arity === 1).flatMap(({ name }) => SAMPLES.map((x) => [name, x]))
    expect(await disagreements(cases)).toEqual([])
  })

  test('binary operators', async () => {
    const cases = pure.filter((op) => op.arity === 2).flatMap(({ name }) => PAIRS.map((pair) => [name, ...pair]))
    expect(await disagreements(cases)).toEqual([])
  })

  test('ranges and mappings', async () => {
    const cases = SAMPLES.flatMap((x) => [
      ...['clip', 'fold', 'wrap'].flatMap((name) => [
        [name, x, -1, 2],
        [name, x, 0.25, 0.5],
        [name, x, 1, 1],
      ]),
      ['modDif', x, 0.3, 2],
      ['mulAdd', x, 0.3, 2],
      ['linLin', x, -1, 3, 10, -20],
      ['linExp', x, -1, 3, 10, 20],
      ...(x > 0 ? ['expLin', 'expExp'].map((name) => [name, x, 0.1, 3, 10, 20]) : []),
    ])
    expect(await disagreements(cases)).toEqual([])
  })
})

test('the pure operators are functions on numbers, in double precision', () => {
  expect([tc.midiCps(69), tc.pow(-2, 2), tc.sqrt(-4), tc.mod(-4, 5), tc.mod(3, 0)]).toEqual([440, -4, -2, 1, 0])
  expect([tc.not(0), tc.not(-1), tc.roundTo(-0.5, 1), tc.add(0.1, 0.2)]).toEqual([1, 1, 0, 0.1 + 0.2])
  for (const { name, random } of OPERATOR_SPECS)
    expect(typeof tc[name], name).toBe(random && name !== 'ge' ? 'undefined' : 'function')
})

test('a random operator does not fold', async () => {
  const draw = (seed) => settled(() => [ge(100).rand(), ge(100).rand(), ge(3).rangeRand(4)], { seed })
  const [first, second] = [await draw(1), await draw(2)]
  expect(new Set([...first, ...second]).size).toBe(6)
  expect(first[2]).toBeCloseTo(3.5, 0)
})

test('mappings work on a stream, and pull it once for each value', async () => {
  const cases = [
    ['clip', 0, 1],
    ['fold', 0, 1],
    ['wrap', -1, 1],
    ['modDif', 0.5, 2],
    ['linLin', 0, 2, 5, 9],
    ['linExp', 0, 2, 5, 9],
    ['expLin', 1, 2, 5, 9],
    ['expExp', 1, 2, 5, 9],
  ]
  const heard = await settled(() =>
    cases.map(([name, ...rest]) => Demand.kr(Impulse.kr(0), Dseq([1.25, 99])[name](...rest))),
  )
  expect(heard).toEqual(cases.map(([name, ...rest]) => expect.closeTo(tc[name](1.25, ...rest), 4)))
})

test('a unary operator on a stream loses no value', async () => {
  const [notes] = await sound(() => tc.Duty.ar(0.01, Dseq([69, 57], 2).midiCps().neg()), 0.04)
  expect([100, 600, 1100, 1600].map((i) => Math.round(notes[i]))).toEqual([-440, -220, -440, -220])
  expect(refusal(() => Dseq([1]).scaleNeg(2)).code).toBe('rate-mismatch')
})

test('identities leave no UGen behind', () => {
  const def = synthDef('same', () => Out.ar(0, SinOsc.ar().mul(1).add(0).div(1).sub(0).lag(0).mulAdd(1, 0)))
  expect(ugenNames(def)).toEqual(['SinOsc', 'Out'])
})

test('a signal that folds to a constant is converted where audio rate is needed', async () => {
  const [silent, offset] = await sound(() => [SinOsc.ar().mul(0), SinOsc.ar().mul(0).add(0.5)], 0.01)
  expect([peak(silent), ...new Set(offset)]).toEqual([0, 0.5])
})

test('lag reaches -60 dB in its time, which may differ up and down', async () => {
  const step = () => tc.LFPulse.ar(2.5, 0.5)
  const [even, uneven] = await sound(() => [step().lag(0.1), step().lag(0.01, 0.1)], 0.5)
  expect(even[4800 * 3]).toBeCloseTo(0.999, 3)
  expect(uneven[4800 * 2 + 480]).toBeCloseTo(0.999, 3)
})

test("JavaScript's own operators throw and name the method", () => {
  for (const use of [(x) => x * 2, (x) => x + 1, (x) => x > 0, (x) => -x, (x) => Math.abs(x)]) {
    expect(refusal(() => use(SinOsc.ar()))).toMatchObject({
      code: 'js-operator',
      message: expect.stringContaining('.mul'),
    })
  }
})

test('an exponential range through zero is refused', () => {
  expect(refusal(() => SinOsc.kr().linExp(-1, 1, 0, 1)).code).toBe('exponential-zero')
  expect(refusal(() => SinOsc.kr().expLin(-1, 1, 0, 1)).code).toBe('exponential-zero')
})
