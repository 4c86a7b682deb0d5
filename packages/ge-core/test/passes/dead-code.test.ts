import { expect, test } from 'vitest'
import { removeDeadCode } from '../../src/passes/dead-code.ts'
import { expected, parse, SAME, show } from './notation.ts'

test.each([
  ['a; neg(b); Out.ar(0, c); neg(neg(c))', 'Out.ar(0, c)'],
  ['Out.ar(0, LPF.ar(neg(a), add(k, 1)))', SAME],
  ['p = Pan2.ar(a, 0, 1); Out.ar(0, p[1])', SAME],
  ['In.ar(0); BufRd.ar(0, a); LocalBuf.ir(1, 8)', ''],
  // What can be noticed from outside stays, and so do controls.
  ['BufWr.ar(0, a, 1, b); SendTrig.kr(k, 0, 0); Unknown.ar(c)', SAME],
  ['Control.kr()', SAME],
  // A draw that nobody hears changes the later ones, which matters only after a seed.
  ['WhiteNoise.ar(); rand(k)', ''],
  ['RandSeed.ir(1, 7); WhiteNoise.ar(); rand(k); a', 'RandSeed.ir(1, 7); WhiteNoise.ar(); rand(k)'],
  // A UGen that nobody hears still takes values from a stream that it shares.
  ['Demand.kr(k, 0, s)', ''],
  ['Demand.kr(k, 0, s, s)', ''],
  ['Demand.kr(k, 0, s); Out.kr(0, Demand.kr(l, 0, s))', SAME],
  ['Demand.kr(k, 0, Dseq.dr(1, neg(s))); Out.kr(0, Demand.kr(l, 0, s))', SAME],
  ['Demand.kr(k, 0, s, Dseq.dr(1, 2)); Out.kr(0, Demand.kr(l, 0, s))', SAME],
  ['neg(s); Out.kr(0, Demand.kr(l, 0, s))', 'Out.kr(0, Demand.kr(l, 0, s))'],
  ['Demand.kr(k, 0, Dseq.dr(1, 2)); Out.kr(0, Demand.kr(k, 0, s))', 'Out.kr(0, Demand.kr(k, 0, s))'],
])('dead code: %s -> %s', (given, result) => {
  expect(show(removeDeadCode(parse(given)))).toBe(expected(given, result))
})
