import { expect, test } from 'vitest'
import { chainSums } from '../../src/passes/chain-sums.ts'
import { expected, parse, SAME, show } from './notation.ts'

test.each([
  ['add(a, b)', SAME],
  ['a; b; add(b, a)', 'add(a, b)'],
  ['Sum3(a, b, c)', 'add(add(a, b), c)'],
  ['add(add(a, b), add(c, d))', 'add(add(add(a, b), c), d)'],
  ['a; b; c; d; e; add(Sum3(e, add(d, a), c), b)', 'add(add(add(add(a, b), c), d), e)'],
  // Slow terms are added first, at their own rate.
  ['Sum4(a, k, l, 2)', 'add(add(add(2, k), l), a)'],
  ['Sum3(i, a, 2)', 'add(add(2, i), a)'],
  ['sub(add(a, b), 2)', 'add(add(-2, a), b)'],
  // The readers of a sum get the whole chain.
  ['x = Sum3(a, b, c); Out.ar(0, x, neg(x))', 'x = add(add(a, b), c); Out.ar(0, x, neg(x))'],
  ['neg(Sum3(a, b, c))', 'neg(add(add(a, b), c))'],
  // A tree ends at a sum that is used twice, at one that is slower, and at any other UGen.
  ['a; x = add(b, c); add(x, a); neg(x)', 'x = add(b, c); add(a, x); neg(x)'],
  ['add(a, Sum3(k, l, m))', 'add(Sum3(k, l, m), a)'],
  ['add(sub(a, b), mul(c, d))', SAME],
  ['Sum3(k, l, m)', SAME],
])('chain sums: %s -> %s', (given, result) => {
  expect(show(chainSums(parse(given)))).toBe(expected(given, result))
})
