import { describe, expect, test } from 'vitest'
import { add, binary, div, mul, mulAdd, operate, sub, suitsMulAdd, sum, unary } from '../../src/graph/arithmetic.ts'
import { RANDOM } from '../../src/graph/kind.ts'
import { type GraphFunction, inGraph, refusalOf, shown, thrownBy } from './support.ts'

type Case = [name: string, make: GraphFunction, expected: string]

/** No operator has this special index. */
const UNKNOWN = 63

describe('unary operators', () => {
  test.each<Case>([
    ['a constant folds', () => operate('neg', 3), '-3'],
    ['a constant folds to a 32-bit float', () => operate('sqrt', 2), '1.4142135381698608'],
    ['a random operator does not fold', () => operate('rand', 3), 'rand.ir(3)'],
    ['an unknown operator does not fold', () => unary(UNKNOWN, 3), 'operator63.ir(3)'],
    ['audio rate is kept', ({ a1 }) => operate('abs', a1), 'abs.ar(a1)'],
    ['control rate is kept', ({ k1 }) => operate('abs', k1), 'abs.kr(k1)'],
    ['each channel gets its own', ({ a1, k1 }) => operate('neg', [a1, [k1, 2]]), '[neg.ar(a1), [neg.kr(k1), -2]]'],
    ['a stream is wrapped, to keep its first value', ({ d1 }) => operate('abs', d1), 'Dseq.dr(1, abs.dr(d1))'],
  ])('%s', (_, make, expected) => expect(shown(make)).toBe(expected))

  test('sclang source does not wrap a stream', () => {
    expect(shown(({ d1 }) => operate('abs', d1), false)).toBe('abs.dr(d1)')
  })
})

describe('binary operators', () => {
  test.each<Case>([
    ['7 + 2', () => add(7, 2), '9'],
    ['7 - 2', () => sub(7, 2), '5'],
    ['7 * 2', () => mul(7, 2), '14'],
    ['7 / 2', () => div(7, 2), '3.5'],
    ['0.1 + 0.2, in 32 bits', () => add(0.1, 0.2), '0.30000001192092896'],
    ['a random operator on constants', () => operate('rangeRand', 1, 2), 'rangeRand.ir(1, 2)'],
    ['an unknown operator on constants', () => binary(UNKNOWN, 1, 2), 'operator63.ir(1, 2)'],
    ['an unknown operator on a stream', ({ d1 }) => binary(UNKNOWN, d1, 2), 'operator63.dr(d1, 2)'],

    ['x + 0', ({ a1 }) => add(a1, 0), 'a1'],
    ['x - 0', ({ a1 }) => sub(a1, 0), 'a1'],
    ['x * 0', ({ a1 }) => mul(a1, 0), '0'],
    ['x / 0', ({ a1 }) => div(a1, 0), 'div.ar(a1, 0)'],
    ['x + 1', ({ a1 }) => add(a1, 1), 'add.ar(a1, 1)'],
    ['x - 1', ({ a1 }) => sub(a1, 1), 'sub.ar(a1, 1)'],
    ['x * 1', ({ a1 }) => mul(a1, 1), 'a1'],
    ['x / 1', ({ a1 }) => div(a1, 1), 'a1'],
    ['x + -1', ({ a1 }) => add(a1, -1), 'add.ar(a1, -1)'],
    ['x * -1', ({ a1 }) => mul(a1, -1), 'neg.ar(a1)'],
    ['x / -1', ({ a1 }) => div(a1, -1), 'neg.ar(a1)'],
    ['x * 2', ({ a1 }) => mul(a1, 2), 'mul.ar(a1, 2)'],
    ['the least of x and 0', ({ a1 }) => operate('min', a1, 0), 'min.ar(a1, 0)'],

    ['0 + x', ({ a1 }) => add(0, a1), 'a1'],
    ['0 - x', ({ a1 }) => sub(0, a1), 'neg.ar(a1)'],
    ['0 * x', ({ a1 }) => mul(0, a1), '0'],
    ['0 / x', ({ a1 }) => div(0, a1), 'div.ar(0, a1)'],
    ['1 - x', ({ a1 }) => sub(1, a1), 'sub.ar(1, a1)'],
    ['1 * x', ({ a1 }) => mul(1, a1), 'a1'],
    ['1 / x', ({ a1 }) => div(1, a1), 'div.ar(1, a1)'],
    ['-1 * x', ({ a1 }) => mul(-1, a1), 'neg.ar(a1)'],
    ['2 * x', ({ a1 }) => mul(2, a1), 'mul.ar(2, a1)'],

    ['a stream times 0 keeps its length', ({ d1 }) => mul(d1, 0), 'mul.dr(d1, 0)'],
    ['scalar with scalar', ({ i1, i2 }) => sub(i1, i2), 'sub.ir(i1, i2)'],
    ['scalar with control', ({ i1, k1 }) => sub(i1, k1), 'sub.kr(i1, k1)'],
    ['audio with control', ({ a1, k1 }) => sub(a1, k1), 'sub.ar(a1, k1)'],
    ['audio with a stream', ({ a1, d1 }) => sub(a1, d1), 'sub.dr(a1, d1)'],
    ['scaleNeg at audio rate', ({ a1 }) => operate('scaleNeg', a1, 2), 'scaleNeg.ar(a1, 2)'],

    ['channels on the left', () => sub([10, 20], 1), '[9, 19]'],
    ['channels on the right', () => sub(10, [1, 2]), '[9, 8]'],
    ['channels on both sides', () => sub([10, 20, 30], [1, 2]), '[9, 18, 29]'],
  ])('%s', (_, make, expected) => expect(shown(make)).toBe(expected))

  test('scaleNeg is refused on a stream, except in sclang source', () => {
    const make = ({ d1 }) => operate('scaleNeg', d1, 2)
    expect(refusalOf(make)).toBe(
      '[rate-mismatch] probe: scaleNeg gives the wrong sign on a stream. Read the stream with Demand or Duty first.',
    )
    expect(shown(make, false)).toBe('scaleNeg.dr(d1, 2)')
  })

  test('outside a graph function, constants fold and signals are refused', () => {
    const stream = inGraph(({ d1 }) => d1)
    expect(mul([2, 3], 4)).toEqual([8, 12])
    expect(thrownBy(() => operate('scaleNeg', stream, 2))).toBe(
      '[outside-graph] A signal was used outside a graph function. Use it inside synthDef(name, () => ...) or play(() => ...), and not after an await.',
    )
  })
})

test.each<[string, GraphFunction, number]>([
  ['abs', ({ a1 }) => operate('abs', a1), 0],
  ['rand', ({ a1 }) => operate('rand', a1), RANDOM],
  ['an unknown unary operator', ({ a1 }) => unary(UNKNOWN, a1), RANDOM],
  ['add', ({ a1 }) => add(a1, 2), 0],
  ['rangeRand', ({ a1 }) => operate('rangeRand', a1, 2), RANDOM],
  ['an unknown binary operator', ({ a1 }) => binary(UNKNOWN, a1, 2), RANDOM],
])('the effects of %s', (_, make, effects) => expect(inGraph(make).effects).toBe(effects))

describe('mulAdd', () => {
  test.each<Case>([
    ['constants fold', () => mulAdd(2, 3, 4), '10'],
    ['audio rate', ({ a1 }) => mulAdd(a1, 2, 3), 'MulAdd.ar(a1, 2, 3)'],
    ['control rate', ({ k1, k2, k3 }) => mulAdd(k1, k2, k3), 'MulAdd.kr(k1, k2, k3)'],
    ['a faster factor goes first', ({ k1, a1 }) => mulAdd(k1, a1, 3), 'MulAdd.ar(a1, k1, 3)'],
    ['a constant input goes second', ({ k1 }) => mulAdd(2, k1, 3), 'MulAdd.kr(k1, 2, 3)'],
    ['a faster offset is added apart', ({ k1, a1 }) => mulAdd(k1, 2, a1), 'add.ar(mul.kr(k1, 2), a1)'],
    ['scalar rate', ({ i1 }) => mulAdd(i1, 2, 3), 'add.ir(mul.ir(i1, 2), 3)'],
    ['a stream', ({ d1 }) => mulAdd(d1, 2, 3), 'add.dr(mul.dr(d1, 2), 3)'],
    ['an offset of 0', ({ a1 }) => mulAdd(a1, 2, 0), 'mul.ar(a1, 2)'],
    ['a factor of 0', ({ a1 }) => mulAdd(a1, 0, 3), '3'],
    ['a factor of 1', ({ a1 }) => mulAdd(a1, 1, 3), 'add.ar(a1, 3)'],
    ['a factor of -1', ({ a1 }) => mulAdd(a1, -1, 3), 'sub.ar(3, a1)'],
    ['an input of 0', ({ a1 }) => mulAdd(0, a1, 3), '3'],
    ['an input of 1', ({ a1 }) => mulAdd(1, a1, 3), 'add.ar(a1, 3)'],
    ['an input of -1', ({ a1 }) => mulAdd(-1, a1, 3), 'add.ar(neg.ar(a1), 3)'],
    ['channels', ({ a1 }) => mulAdd(a1, [2, 3], [4, 5]), '[MulAdd.ar(a1, 2, 4), MulAdd.ar(a1, 3, 5)]'],
  ])('%s', (_, make, expected) => expect(shown(make)).toBe(expected))

  test('the rates of input, factor and offset that the server has a MulAdd for', () => {
    const rates = [...'ikad']
    const all = rates.flatMap((input) => rates.flatMap((factor) => rates.map((offset) => input + factor + offset)))
    const suited = inGraph((signals) => all.filter((three) => suitsMulAdd(...[...three].map((r) => signals[`${r}1`]))))
    expect(suited.join(' ')).toBe('kii kik kki kkk aii aik aia aki akk aka aai aak aaa')
  })
})

describe('sum', () => {
  test.each([
    ['', '0'],
    ['1 2 4', '7'],
    ['16777216 1 1', '16777216'],
    ['a1', 'a1'],
    ['2 a1 -2', 'a1'],
    ['2 a1 3', 'add.ar(a1, 5)'],
    ['a1 a2', 'add.ar(a1, a2)'],
    ['i1 i2 i3', 'Sum3.ir(i1, i2, i3)'],
    ['k1 k2 k3', 'Sum3.kr(k1, k2, k3)'],
    ['a1 a2 a3 a4', 'Sum4.ar(a1, a2, a3, a4)'],
    ['a1 a2 a3 a4 a5', 'add.ar(Sum4.ar(a1, a2, a3, a4), a5)'],
    ['a1 a2 a3 a4 a5 a6 a7', 'Sum4.ar(Sum4.ar(a1, a2, a3, a4), a5, a6, a7)'],
    ['a1 a2 a3 a4 a5 a6 a7 a8', 'add.ar(Sum4.ar(Sum4.ar(a1, a2, a3, a4), a5, a6, a7), a8)'],
    ['3 i1 k1 a1', 'Sum4.ar(a1, k1, 3, i1)'],
    ['k1 a1 k2 a2', 'Sum4.ar(a1, a2, k1, k2)'],
    ['a1 k1 k2 k3 k4 a2', 'Sum3.ar(a1, a2, Sum4.kr(k1, k2, k3, k4))'],
    ['d1 2 k1', 'add.dr(add.dr(d1, 2), k1)'],
  ])('of "%s" is %s', (terms, expected) => {
    const words = terms.split(' ').filter(Boolean)
    expect(shown((signals) => sum(words.map((word) => (/^[a-z]/.test(word) ? signals[word] : Number(word)))))).toBe(
      expected,
    )
  })

  test('goes channel by channel', () => {
    expect(shown(({ a1, a2, k1 }) => sum([[a1, a2], k1]))).toBe('[add.ar(a1, k1), add.ar(a2, k1)]')
  })
})
