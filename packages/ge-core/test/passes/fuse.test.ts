import { expect, test } from 'vitest'
import { fuse } from '../../src/passes/fuse.ts'
import { expected, parse, SAME, show } from './notation.ts'

test.each([
  // Sums, with the fastest terms first.
  ['add(a, b)', SAME],
  ['add(add(a, b), c)', 'Sum3(a, b, c)'],
  ['add(c, add(a, b))', 'Sum3(a, b, c)'],
  ['add(add(add(a, b), c), d)', 'Sum4(a, b, c, d)'],
  ['add(add(a, b), add(c, d))', 'Sum4(a, b, c, d)'],
  ['Sum3(a, add(b, c), d)', 'Sum4(b, c, a, d)'],
  ['add(add(add(add(a, b), c), d), e)', 'add(Sum4(a, b, c, d), e)'],
  ['add(Sum3(a, b, c), add(d, e))', 'Sum4(a, b, c, add(d, e))'],
  ['Sum4(add(a, b), c, d, e)', SAME],
  ['add(add(add(1, k), i), a)', 'Sum4(a, k, 1, i)'],
  ['add(add(a, b), mul(c, d))', 'Sum3(a, b, mul(c, d))'],
  ['add(sub(a, 2), b)', 'Sum3(a, b, -2)'],
  ['sub(add(a, b), 2)', 'Sum3(a, b, -2)'],
  ['sub(a, 2)', SAME],
  ['add(sub(a, b), c)', SAME],
  ['add(max(a, 2), c)', SAME],
  ['add(SinOsc.ar(a, b), c)', SAME],
  // Products, with the faster factor first.
  ['add(mul(a, b), c)', 'MulAdd(a, b, c)'],
  ['add(c, mul(a, b))', 'MulAdd(a, b, c)'],
  ['add(mul(k, a), 1)', 'MulAdd(a, k, 1)'],
  ['add(mul(2, k), i)', 'MulAdd(k, 2, i)'],
  ['sub(mul(a, k), 3)', 'MulAdd(a, k, -3)'],
  ['add(mul(a, b), mul(c, d))', 'MulAdd(c, d, mul(a, b))'],
  ['add(mul(a, b), mul(k, l))', 'MulAdd(a, b, mul(k, l))'],
  ['add(mul(k, l), a)', SAME],
  ['add(mul(i, j), 2)', SAME],
  ['add(div(a, b), c)', SAME],
  // Sums of products become chains, which add in the same order.
  ['Sum3(e, mul(a, 2), mul(b, 3))', 'MulAdd(b, 3, MulAdd(a, 2, e))'],
  ['Sum3(mul(a, 2), neg(e), mul(b, 3))', 'MulAdd(b, 3, MulAdd(a, 2, neg(e)))'],
  ['Sum4(mul(a, 2), mul(b, 3), mul(c, 4), mul(d, 5))', 'MulAdd(d, 5, MulAdd(c, 4, MulAdd(b, 3, mul(a, 2))))'],
  ['x = mul(a, 2); y = mul(b, 3); Sum4(neg(e), y, x, mul(c, 4))', 'MulAdd(c, 4, MulAdd(a, 2, MulAdd(b, 3, neg(e))))'],
  ['Sum3(mul(a, 2), mul(b, 3), e)', SAME],
  ['Sum3(d, e, mul(a, 2))', SAME],
  ['Sum4(e, mul(a, 2), mul(b, 3), f)', SAME],
  // A subtracted product with a constant factor.
  ['sub(b, mul(a, 2))', 'MulAdd(a, -2, b)'],
  ['sub(1, mul(2, k))', 'MulAdd(k, -2, 1)'],
  ['sub(b, mul(a, k))', SAME],
  ['sub(a, mul(k, 2))', SAME],
  ['sub(1, mul(i, 2))', SAME],
  ['sub(mul(a, 2), b)', SAME],
  ['div(b, mul(a, 2))', SAME],
  // What is used twice stays.
  ['x = add(a, b); add(x, x)', SAME],
  ['x = mul(a, b); add(x, c); neg(x)', SAME],
  ['x = mul(a, 2); sub(c, x); neg(x)', SAME],
  // Streams have no MulAdd or Sum3.
  ['add(add(s, 1), 2)', SAME],
  ['add(mul(s, 2), 1)', SAME],
  // Operators from a file, at another rate than their inputs or with too many inputs or outputs.
  ['add(add.ar(k, l), a)', SAME],
  ['add.kr(add(a, b), k)', SAME],
  ['add(sub.ar(k, 1), a)', SAME],
  ['add(mul.ar(k, l), a)', SAME],
  ['sub.kr(1, mul.kr(a, 2))', SAME],
  ['sub:2(b, mul(a, 2))', SAME],
  ['add(add:2(a, b), c)', SAME],
  ['add(add(a, b, c), d)', SAME],
])('fuse: %s -> %s', (given, result) => {
  expect(show(fuse(parse(given), Infinity))).toBe(expected(given, result))
})

test.each([
  [3, 'add(add(a, b), c)', 'Sum3(a, b, c)'],
  [2, 'add(add(a, b), c)', SAME],
  [2, 'add(add(add(a, k), b), 1)', 'Sum4(a, b, k, 1)'],
  [2, 'add(add(k, l), add(a, b))', 'Sum4(a, b, k, l)'],
  [3, 'add(add(a, b), add(c, d))', 'Sum3(a, b, add(c, d))'],
  [2, 'Sum3(add(k, l), a, b)', 'Sum4(a, b, k, l)'],
])('fuse with at most %i audio terms: %s -> %s', (most, given, result) => {
  expect(show(fuse(parse(given), most))).toBe(expected(given, result))
})
