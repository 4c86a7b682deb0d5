import { expect, test } from 'vitest'
import { fold } from '../../src/passes/fold.ts'
import { expected, parse, SAME, show } from './notation.ts'

/** Each expression is read by an Out, so that the case shows what its readers get. Unread leftovers come before it. */
const heard = (graph) => show(graph).replace(/Out\.ar\(0, (.*)\)$/, '$1')

test.each([
  // Constants, in single precision.
  ['add(2, 3)', '5'],
  ['sub(2, 3)', '-1'],
  ['neg(mul(add(1, 2), 4))', '-12'],
  ['div(1, 3)', String(Math.fround(1 / 3))],
  ['abs(-2)', '2'],
  ['div(1, 0)', SAME],
  ['div(0, 0)', SAME],
  ['add.kr(2, 3)', 'DC.kr(5)'],
  ['mul.ar(2, 3)', 'DC.ar(6)'],
  ['rand(2)', SAME],
  ['rangeRand(2, 3)', SAME],
  // Operators that change nothing.
  ['mul(a, 1)', 'a'],
  ['mul(1, a)', 'a'],
  ['mul(a, 2)', SAME],
  ['mul(2, a)', SAME],
  ['mul(a, 0)', 'a; DC.ar(0)'],
  ['mul(0, k)', 'k; DC.kr(0)'],
  ['mul(i, 0)', 'i; 0'],
  ['div(a, 1)', 'a'],
  ['div(1, a)', SAME],
  ['div(a, 2)', SAME],
  ['add(a, 0)', 'a'],
  ['add(0, a)', 'a'],
  ['add(a, 1)', SAME],
  ['sub(a, 0)', 'a'],
  ['sub(0, a)', SAME],
  ['max(a, 0)', SAME],
  ['max(a, neg(b))', SAME],
  ['mul(add(a, 0), sub(3, 2))', 'a'],
  // Minus signs.
  ['add(a, neg(b))', 'neg(b); sub(a, b)'],
  ['sub(a, neg(b))', 'neg(b); add(a, b)'],
  ['add(neg(a), b)', 'neg(a); sub(b, a)'],
  ['add(neg(a), 2)', 'neg(a); sub(2, a)'],
  ['add(neg(a), neg(b))', 'neg(b); sub(neg(a), b)'],
  ['sub(neg(a), b)', SAME],
  ['neg(neg(a))', 'neg(a); a'],
  ['neg(abs(a))', SAME],
  ['abs(neg(a))', SAME],
  ['add(a, abs(b))', SAME],
  ['add(a, add(b, c))', SAME],
  ['add(a, neg.ar(k))', SAME],
  // MulAdd.
  ['MulAdd(a, k, 0)', 'mul(a, k)'],
  ['MulAdd(a, 1, k)', 'add(a, k)'],
  ['MulAdd(a, 1, 0)', 'a'],
  ['MulAdd(a, 1, neg(b))', 'neg(b); sub(a, b)'],
  ['MulAdd(2, 3, 0)', '6'],
  ['MulAdd(a, 2, 3)', SAME],
  ['Sum3(a, 1, 0)', SAME],
  // Select with a constant index.
  ['Select.ar(0, a, b, c)', 'b; c; a'],
  ['Select.ar(1, a, b, c)', 'a; c; b'],
  ['Select.ar(2, a, b, c)', 'a; b; c'],
  ['Select.ar(1.9, a, b, c)', 'a; c; b'],
  ['Select.ar(3, a, b, c)', 'a; b; c'],
  ['Select.ar(-1, a, b, c)', 'b; c; a'],
  ['Select.kr(1, 5, 6)', 'DC.kr(6)'],
  ['Select.ar(k, a, b)', SAME],
  // A signal keeps its rate.
  ['K2A.ar(3)', 'DC.ar(3)'],
  ['K2A.ar(k)', SAME],
  ['K2A.ar(a)', SAME],
  ['mul.ar(k, 1)', SAME],
  ['Select.ar(0, k, a)', SAME],
  // Streams, and what pulls them.
  ['mul(s, 1)', SAME],
  ['add.dr(1, 2)', SAME],
  ['Select.kr(0, k, s)', SAME],
  // Other UGens, and operators from a file that have too many inputs or outputs.
  ['Saw.ar(1)', SAME],
  ['SinOsc.ar(1, 2)', SAME],
  ['add:2(1, 2)', SAME],
  ['add(1, 2, 3)', SAME],
  ['neg(1, 2)', SAME],
  ['add(1)', SAME],
  ['MulAdd(a, 1, 0, 0)', SAME],
])('fold: %s -> %s', (given, result) => {
  const text = `Out.ar(0, ${given})`
  expect(heard(fold(parse(text)))).toBe(result === SAME ? given : result)
})

test.each([
  ['p = Pan2.ar(a, 0, 1); Out.ar(0, mul(p[1], 1), add(p, 0))', 'x = Pan2.ar(a, 0, 1); Out.ar(0, x[1], x)'],
  ['x = mul(a, 1); Out.ar(0, x); Out.ar(1, x, x)', 'Out.ar(0, a); Out.ar(1, a, a)'],
  ['x = add(k, 1); Out.kr(0, x, x)', SAME],
])('fold rewires every reader: %s -> %s', (given, result) => {
  expect(show(fold(parse(given)))).toBe(expected(given, result))
})
