import fc from 'fast-check'
import { expect, test } from 'vitest'
import { chainSums } from '../../src/passes/chain-sums.ts'
import { removeDeadCode } from '../../src/passes/dead-code.ts'
import { fold } from '../../src/passes/fold.ts'
import { fuse } from '../../src/passes/fuse.ts'
import { merge } from '../../src/passes/merge.ts'
import { order } from '../../src/passes/order.ts'
import { optimize } from '../../src/passes/pipeline.ts'
import { countWires } from '../../src/passes/wires.ts'
import { evaluate } from './evaluate.ts'
import { parse } from './notation.ts'

/** `X` and `Y` stand for earlier values, and `N` for 0 or 1. The steps of one line share these, which makes twins. */
const VALUES = [
  'add(X, Y)',
  'add(add(X, Y), add(Y, X))',
  'add(add(X, Saw.ar(N)), Y)',
  'add(mul(X, Y), neg(Y))',
  'add(neg(X), Y)',
  'sub(X, Y)',
  'sub(X, neg(Y))',
  'sub(X, mul(Y, 3))',
  'mul(sub(X, Y), sub(Y, X))',
  'mul(X, Y)',
  'Sum3(mul(a, X), mul(Y, b), mul(c, N))',
  'MulAdd(Saw.ar(X), N, Y)',
  'Select.ar(N, Saw.ar(X), K2A.ar(Y), a)',
  'Pan2.ar(X, Y, 1)',
  'Saw.kr(X)',
  'In.ar(N)',
  'BufRd.ar(N, 0)',
]
const WRITES = ['Out.ar(N, X)', 'ReplaceOut.ar(N, X)', 'BufWr.ar(N, 0, 1, X)']
const AROUND_A_WRITE = [
  'before = In.ar(N); Out.ar(N, X); V = sub(before, In.ar(N))',
  'before = BufRd.ar(N, 0); BufWr.ar(N, 0, 1, X); V = sub(before, BufRd.ar(N, 0))',
]
const LINES = [...VALUES.map((value) => `V = ${value}`), ...WRITES, ...AROUND_A_WRITE]

function programOf(steps) {
  const values = ['0', '1', '2', 'i', 'k', 'a']
  const lines = steps.map(([line, x, y, number], at) => {
    // Half the picks are among the last three values, which makes deep graphs.
    const pick = (choice) => values.at(-1 - ((choice >> 1) % (choice % 2 ? 3 : values.length)))
    const words = { X: pick(x), Y: pick(y), N: number, V: `v${at}` }
    if (line.includes('V =')) values.push(line.includes('Pan2') ? `v${at}[${number}]` : `v${at}`)
    return line.replace(/\b[XYNV]\b/g, (word) => words[word])
  })
  return [...lines, ...values.slice(-3).map((value, n) => `Out.ar(${2 + n}, ${value})`)].join('; ')
}

const step = fc.tuple(fc.constantFrom(...LINES), fc.nat(99), fc.nat(99), fc.nat(1))
const programs = fc.noBias(fc.array(step, { minLength: 1, maxLength: 20, size: 'max' })).map(programOf)
const forAllPrograms = (check) => fc.assert(fc.property(programs, check), { seed: 1, numRuns: 40, endOnFailure: true })

test.each([
  ['fold', fold],
  ['removeDeadCode', removeDeadCode],
  ['merge', (graph) => merge(graph, () => true)],
  ['fuse', (graph) => fuse(graph, Infinity)],
  ['chainSums', chainSums],
  ['order', (graph) => order(graph).graph],
  ['optimize', optimize],
])('%s keeps what a random graph writes', (_, pass) => {
  forAllPrograms((text) => {
    expect(evaluate(pass(parse(text)))).toEqual(evaluate(parse(text)))
  })
})

test('order reports the wires of the order that it leaves, which are no more than before', () => {
  forAllPrograms((text) => {
    const { graph, wires } = order(parse(text))
    expect(wires).toBe(countWires(graph.vertices))
    expect(wires).toBeLessThanOrEqual(countWires(parse(text).vertices))
  })
})

test('optimising a def from a file adds no UGen and no wire', () => {
  forAllPrograms((text) => {
    const given = order(removeDeadCode(fold(parse(text))))
    const size = given.graph.vertices.length
    const result = optimize(given.graph, given.wires)
    expect(evaluate(result)).toEqual(evaluate(parse(text)))
    expect(result.vertices.length).toBeLessThanOrEqual(size)
    expect(countWires(result.vertices)).toBeLessThanOrEqual(given.wires)
  })
})
