import { expect, test } from 'vitest'
import { findOrder, order } from '../../src/passes/order.ts'
import { countWires } from '../../src/passes/wires.ts'
import { checkWiring, labelOf, parse, repeat } from './notation.ts'

const namesOf = (vertices) => vertices.map(labelOf).join(' ')

test.each([
  // One result is finished before the next is started, in the order of the inputs.
  ['a; b; A = Out.ar(0, a); B = Out.ar(1, b)', 'a A b B'],
  ['c; b; a; Sum3(a, b, c)', 'a b c Sum3'],
  ['a; b; x = neg(a); y = neg(b); add(y, x)', 'b y a x add'],
  // The input that takes the most wires comes first.
  ['add(a, mul(b, c))', 'b c mul a add'],
  ['Sum3(a, mul(b, c), d)', 'b c mul a d Sum3'],
  ['add(mul(a, b), Sum3(c, d, e))', 'c d e Sum3 a b mul add'],
  ['add(mul(a, b), sub(c, d))', 'a b mul c d sub add'],
  ['add(mul(a, b), Sum3(c, d, sub(e, f)))', 'a b mul e f sub c d Sum3 add'],
  ['add(mul(a, b), div(sub(e, f), c))', 'a b mul e f sub c div add'],
  ['x = Sum3(a, b, c); A = Out.ar(0, x); Sum3(d, sub(e, f), x)', 'a b c x A e f sub d Sum3'],
  ['add(a, In.ar:2(0))', 'In a add'],
  ['add(a, MulAdd(b, k, 2))', 'k a b MulAdd add'],
  ['add(a, mul(b, A2K.kr(c)))', 'a b c A2K mul add'],
  // What takes no wire goes to the front, after the controls.
  ['a; k; Control.kr(); AudioControl.ar(); Out.ar(0, mul(a, neg(k)))', 'Control AudioControl k neg a mul Out'],
  ['LagControl.kr(i); a', 'i LagControl a'],
  ['x = K2A.ar(k); a; add(a, x)', 'k a x add'],
  // What frees as many wires as it takes runs as soon as it can.
  ['A = Out.ar(0, a, b); B = Out.ar(2, a)', 'a B b A'],
  ['A = Out.ar(0, a, b); B = Out.ar(2, c, neg(a))', 'a b A neg c B'],
  ['A = Out.ar(0, a, b); B = Out.ar(2, c, mul(a, k))', 'k a b A mul c B'],
  ['A = Out.ar(0, a, b); B = Out.ar(2, c, Pan2.ar(a, 0, 1), Sum3(d, e, f))', 'a b A d e f Sum3 c Pan2 B'],
  ['A = Out.ar(0, neg(a), b); B = Out.ar(2, c, abs(a))', 'a neg abs b A c B'],
  ['A = Out.ar(0, a, b); B = Out.ar(2, Sum3(c, d, e), mul(a, b))', 'a b A mul c d e Sum3 B'],
  ['p = In.ar:2(9); A = Out.ar(0, p, b); B = Out.ar(2, c, mul(p[1], p[1]))', 'p mul b A c B'],
  // A stream waits for the UGen that pulls it.
  ['x = Dseq.dr(1, k); Out.ar(0, a); Duty.ar(1, 0, 0, x)', 'k a Out x Duty'],
  ['s; Out.ar(0, a); Duty.ar(1, 0, 0, s)', 'a Out s Duty'],
  // Effects keep their order.
  ['x = In.ar(0); A = Out.ar(0, mul(a, b)); B = Out.ar(1, x)', 'a b mul x B A'],
  ['A = Out.ar(0, a); x = In.kr(k); B = Out.kr(1, x)', 'k a A x B'],
])('%s runs as %s', (text, result) => {
  expect(namesOf(findOrder(parse(text).vertices).vertices)).toBe(result)
})

test.each([
  ['a; b; A = Out.ar(0, a); B = Out.ar(1, b)', 'a A b B', 1],
  ['b; a; Out.ar(0, a, b)', 'a b Out', 2],
  ['c; b; a; Out.ar(0, a, b, c)', 'a b c Out', 3],
  ['Out.ar(0, Duty.ar(a, 0, 0, s))', 'a s Duty Out', 2],
  // The search would make the audio input first, and hold it while `x` is computed.
  ['x = A2K.kr(b); Out.ar(0, mul(a, x))', 'b x a mul Out', 1],
  ['x = A2K.kr(b); Out.ar(0, MulAdd(a, a, x))', 'b x a MulAdd Out', 1],
  ['p = In.ar:2(9); x = A2K.kr(add(p, p[1])); Out.ar(0, In.ar:2(7), x)', 'p add x In Out', 2],
])('the better of the found and the given order stays: %s runs as %s', (text, result, wires) => {
  const ordered = order(parse(text))
  checkWiring(ordered.graph)
  expect([namesOf(ordered.graph.vertices), ordered.wires]).toEqual([result, wires])
  expect(countWires(ordered.graph.vertices)).toBe(wires)
})

test('a UGen with many inputs waits for each', () => {
  const text = `${repeat(150, (n) => `x${n} = Saw.ar(k)`)}; Out.ar(0, ${repeat(150, (n) => `x${149 - n}`, ', ')})`
  expect(namesOf(findOrder(parse(text).vertices).vertices)).toBe(`k ${repeat(150, (n) => `x${149 - n}`, ' ')} Out`)
})
