import { expect, test } from 'vitest'
import { countWires } from '../../src/passes/wires.ts'
import { parse } from './notation.ts'

test.each([
  ['Out.kr(0, add(k, l))', 0],
  ['Out.ar(0, a)', 1],
  ['Out.ar(0, a, b, c)', 3],
  ['Out.ar(0, a); Out.ar(0, b)', 1],
  ['a; b; Out.ar(0, a); Out.ar(0, b)', 2],
  // The last reader of a signal may write into its wire, unless it needs wires of its own.
  ['Out.ar(0, neg(mul(a, k)))', 1],
  ['Out.ar(0, mul(a, a)); Out.ar(0, b)', 1],
  ['Out.ar(0, neg(a)); Out.ar(0, a)', 2],
  ['Out.ar(0, Duty.ar(a, 0, 0, s))', 2],
  // An output that nothing reads keeps its wire.
  ['a; Out.ar(0, b)', 2],
  ['p = Pan2.ar(a, 0, 1); Out.ar(0, p[1]); Out.ar(0, b, c)', 3],
  ['p = Pan2.ar(a, 0, 1); Out.ar(0, p[1]); Out.ar(0, b); Out.ar(0, p)', 2],
  ['p = Pan2.ar(a, 0, 1); b; Out.ar(0, p[1]); Out.ar(0, c); Out.ar(0, p, b)', 3],
  ['k; a; Out.kr(0, k); Out.ar(0, b, a)', 2],
])('%s needs %i wires', (text, wires) => {
  expect(countWires(parse(text).vertices)).toBe(wires)
})
