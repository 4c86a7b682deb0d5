import { describe, expect, test } from 'vitest'
import { areEqual, merge } from '../../src/passes/merge.ts'
import { expected, labelOf, parse, repeat, SAME, show } from './notation.ts'

const merged = (text) => show(merge(parse(text), () => true))

describe('twins', () => {
  // The hash table keeps most unequal UGens from ever being compared, so the comparison is also asked directly.
  const compare = (first, second) => {
    const { vertices } = parse(`p = Pan2.ar(f, 0, 1); one = ${first}; two = ${second}`)
    const [one, two] = ['one', 'two'].map((label) => vertices.find((vertex) => labelOf(vertex) === label))
    return [areEqual(one, two), areEqual(two, one)]
  }

  test.each([
    ['Saw.ar(1)', 'Saw.ar(1)'],
    ['Saw.ar(0.1)', 'Saw.ar(0.10000000001)'],
    ['sub(a, b)', 'sub(a, b)'],
    ['add(a, b)', 'add(a, b)'],
    ['add(a, b)', 'add(b, a)'],
    ['mul(a, 2)', 'mul(2, a)'],
    ['In.ar(0)', 'In.ar(0)'],
    ['BufRd.ar(0, a)', 'BufRd.ar(0, a)'],
  ])('%s is %s', (first, second) => {
    expect(compare(first, second)).toEqual([true, true])
    expect(merged(`Out.ar(0, ${first}, ${second})`)).toBe(`x = ${first}; Out.ar(0, x, x)`)
  })

  test.each([
    ['Saw.ar(1)', 'Saw.ar(2)'],
    ['Saw.ar(0)', 'Saw.ar(-0)'],
    ['Saw.ar(0)', 'Saw.ar(a)'],
    ['Saw.ar(1)', 'Saw.kr(1)'],
    ['Saw.ar(1)', 'SinOsc.ar(1)'],
    ['SinOsc.ar(1)', 'SinOsc.ar(1, 0)'],
    ['SinOsc.ar(1, 2)', 'SinOsc.ar(2, 1)'],
    ['SinOsc.ar(1, 2)', 'SinOsc.ar(1, 3)'],
    ['In.ar(0)', 'In.ar:2(0)'],
    ['neg(a)', 'neg(b)'],
    ['neg(p)', 'neg(p[1])'],
    ['add(a, b)', 'mul(a, b)'],
    ['add(a, b)', 'add(b, c)'],
    ['sub(a, b)', 'sub(b, a)'],
    ['div(a, b)', 'div(b, a)'],
    ['add(a, b, c)', 'add(b, a, d)'],
  ])('%s is not %s', (first, second) => {
    expect(compare(first, second)).toEqual([false, false])
    const text = `p = Pan2.ar(f, 0, 1); Out.ar(0, ${first}, ${second})`
    expect(merged(text)).toBe(show(parse(text)))
  })
})

test.each([
  ['Out.ar(0, neg(Saw.ar(1)), neg(Saw.ar(1)), neg(Saw.ar(1)))', 'x = neg(Saw.ar(1)); Out.ar(0, x, x, x)'],
  [
    'p = Pan2.ar(a, 0, 1); q = Pan2.ar(a, 0, 1); Out.ar(0, p[1], q, q[1])',
    'x = Pan2.ar(a, 0, 1); Out.ar(0, x[1], x, x[1])',
  ],
  ['Out.ar(0, WhiteNoise.ar(), WhiteNoise.ar())', SAME],
  ['Out.ar(0, rand(a), rand(a))', SAME],
  ['Out.ar(0, a); Out.ar(0, a)', SAME],
  ['Demand.kr(k, 0, add.dr(1, 2), add.dr(1, 2))', SAME],
  ['Out.kr(0, Demand.kr(k, 0, s), Demand.kr(k, 0, s))', SAME],
])('merge: %s -> %s', (given, result) => {
  expect(merged(given)).toBe(expected(given, result))
})

describe('two reads', () => {
  const [bus, buffer, pure] = ['In.ar(0)', 'BufRd.ar(0, 5)', 'Saw.ar(1)']
  const [busWrite, bufferWrite, sideEffect] = ['Out.ar(0, a)', 'BufWr.ar(0, a, 1, a)', 'Unknown.kr()']

  test.each([
    [bus, busWrite],
    [bus, sideEffect],
    [buffer, bufferWrite],
    [buffer, sideEffect],
  ])('of %s stay apart across %s, and later ones merge with the second', (read, write) => {
    expect(merged(`one = ${read}; ${write}; Out.ar(9, one, ${read}, ${read})`)).toBe(
      `${write}; x = ${read}; Out.ar(9, ${read}, x, x)`,
    )
  })

  test.each([
    [bus, bufferWrite],
    [buffer, busWrite],
    [pure, sideEffect],
  ])('of %s merge across %s', (read, write) => {
    expect(merged(`one = ${read}; ${write}; Out.ar(9, one, ${read})`)).toBe(`x = ${read}; ${write}; Out.ar(9, x, x)`)
  })

  test.each([bus, buffer])('of %s merge at the start of a graph', (read) => {
    expect(merged(`Out.ar(9, ${read}, ${read})`)).toBe(`x = ${read}; Out.ar(9, x, x)`)
  })
})

test('only twins are offered, and later ones merge with one that was refused', () => {
  const offered = []
  const graph = merge(
    parse('one = Saw.ar(1); two = Saw.ar(1); a; three = Saw.ar(1); Out.ar(0, one, two, three)'),
    (twin) => {
      offered.push(labelOf(twin))
      return labelOf(twin) !== 'two'
    },
  )
  expect(offered).toEqual(['two', 'three'])
  expect(show(graph)).toBe('x = Saw.ar(1); a; Out.ar(0, Saw.ar(1), x, x)')
})

test.each([1, 2, 3, 7, 8, 31, 200])('each of %i UGens is found again by its twin', (count) => {
  const saws = repeat(count, (n) => `Saw.ar(${n})`, ', ')
  const out = merge(parse(`Out.ar(0, ${saws}, ${saws})`), () => true).vertices.at(-1)
  const firsts = Array.from({ length: count }, (_, n) => n)
  expect(out.inputs.slice(1).map(({ index }) => index)).toEqual([...firsts, ...firsts])
})
