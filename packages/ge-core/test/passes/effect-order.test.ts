import { describe, expect, test } from 'vitest'
import { forEachEffectOrder } from '../../src/passes/effect-order.ts'
import { labelOf, parse, repeat } from './notation.ts'

const specs = [
  {
    name: 'ReadsMany',
    args: [{ name: 'bufs', type: 'buf', variadic: true }, { name: 'gain' }],
    effects: ['reads-buf'],
  },
  { name: 'LoudBuf', args: [{ name: 'buf', type: 'buf' }], effects: ['reads-buf', 'side-effect'] },
]

/** The pairs that must keep their order, such as `A<B`. */
function pairsOf(text) {
  const { vertices } = parse(text, { specs })
  const pairs = new Set()
  forEachEffectOrder(vertices, (before, after) => pairs.add(`${labelOf(vertices[before])}<${labelOf(vertices[after])}`))
  return [...pairs].sort().join(' ')
}

describe('two UGens', () => {
  const given = 'one = LocalBuf.ir(1, 8); two = LocalBuf.ir(1, 8); chain = FFT.kr(one, a)'
  /** Whether they keep their order when `first` is written first, and when `second` is. */
  const keptBothWays = (first, second) =>
    [`A = ${first}; B = ${second}`, `A = ${second}; B = ${first}`].map((text) =>
      pairsOf(`${given}; ${text}`).includes('A<B'),
    )

  test.each([
    ['Out.ar(4, a)', 'In.ar(4)'],
    ['Out.ar(4, a)', 'Out.ar(4, b)'],
    ['Out.ar(4.9, a)', 'InFeedback.ar(4)'],
    ['Out.ar(4, a, b)', 'In.ar(5)'],
    ['OffsetOut.ar(4, a, b)', 'In.ar(5)'],
    ['ReplaceOut.ar(4, a, b)', 'In.ar(5)'],
    ['XOut.ar(4, 1, a, b)', 'In.ar(5)'],
    ['Out.ar(5, a)', 'In.ar:2(4)'],
    ['Out.kr(4, k)', 'In.ir(4)'],
    ['Out.ar(k, a)', 'In.ar(9)'],
    ['Out.ar(4, a)', 'In.ar(k)'],
    ['Out.kr(4, k)', 'LagIn.kr(9, 1)'],
    ['Out.ar(0, a)', 'In.ar:513(1)'],
    ['LocalOut.ar(a)', 'LocalIn.ar(0)'],
    ['Unknown.kr()', 'In.ar(4)'],
    ['Unknown.kr()', 'BufRd.ar(two, a)'],
    ['SendTrig.kr(k, 0, 0)', 'FreeSelf.kr(k)'],
    ['BufWr.ar(0, a, 1, b)', 'BufRd.ar(0, a)'],
    ['BufWr.ar(0, a, 1, b)', 'BufRd.ar(1, a)'],
    ['BufWr.ar(two, a, 1, b)', 'BufRd.ar(two, a)'],
    ['BufWr.ar(two, a, 1, b)', 'BufRd.ar(k, a)'],
    ['BufWr.ar(two, a, 1, b)', 'VOsc.ar(0, 440, 0)'],
    ['BufWr.ar(two, a, 1, b)', 'ReadsMany.kr(one, two, 1)'],
    ['BufWr.ar(two, a, 1, b)', 'BufRd.ar(one, s)'],
    ['BufWr.ar(two, a, 1, b)', 'Convolution2.ar(a, two, 0, 8)'],
    ['BufWr.ar(two, a, 1, b)', 'StereoConvolution2L.ar(a, one, two, 0, 8, 1)'],
    ['LoudBuf.kr(one)', 'BufRd.ar(two, a)'],
    ['PV_BrickWall.kr(chain, 0)', 'BufRd.ar(one, a)'],
    ['Demand.kr(k, 0, s)', 'Duty.ar(1, 0, 0, s)'],
    ['Demand.kr(k, 0, Dseq.dr(1, neg(s)))', 'Duty.ar(1, 0, 0, s)'],
  ])('%s and %s keep their order', (first, second) => {
    expect(keptBothWays(first, second)).toEqual([true, true])
  })

  test.each([
    ['In.ar(4)', 'In.ar(4)'],
    ['Out.ar(4, a)', 'neg(b)'],
    ['Out.ar(4, a)', 'Out.ar(5, a)'],
    ['Out.ar(4, a)', 'In.kr(4)'],
    ['Out.ar(4, a, b)', 'In.ar(6)'],
    ['Out.ar(4, a, b)', 'InFeedback.ar(3)'],
    ['OffsetOut.ar(4, a, b)', 'In.ar(6)'],
    ['ReplaceOut.ar(4, a, b)', 'In.ar(6)'],
    ['XOut.ar(4, 1, a, b)', 'In.ar(6)'],
    ['Out.ar(6, a)', 'In.ar:2(4)'],
    ['Out.ar(0, a)', 'In.ar:512(1)'],
    ['LocalOut.ar(a)', 'In.ar(0)'],
    ['Out.ar(0, a)', 'LocalIn.ar(0)'],
    ['Out.kr(0, k)', 'Control.kr()'],
    ['Out.ar(0, a)', 'BufRd.ar(0, a)'],
    ['BufRd.ar(0, a)', 'BufRd.ar(0, a)'],
    ['BufWr.ar(one, a, 1, b)', 'BufRd.ar(two, a)'],
    ['BufWr.ar(two, a, 1, b)', 'BufRd.ar(0, a)'],
    ['PV_BrickWall.kr(chain, 0)', 'BufRd.ar(two, a)'],
    ['Demand.kr(k, 0, s)', 'Demand.kr(k, 0, Dseq.dr(1, 2))'],
    ['Demand.kr(k, 0, s)', 'neg(s)'],
    ['neg(s)', 'abs(s)'],
    ['WhiteNoise.ar()', 'rand(k)'],
  ])('%s and %s may swap', (first, second) => {
    expect(keptBothWays(first, second)).toEqual([false, false])
  })
})

test.each([
  ['A = Out.ar(0, a); B = In.ar(0)', 'A<B'],
  ['A = Out.ar(0, a); B = In.ar(0); C = In.ar(0); D = Out.ar(0, a); E = Out.ar(0, a)', 'A<B A<C A<D B<D C<D D<E'],
  // A UGen that may touch any bus takes its place among the users of each.
  ['A = In.ar(k); B = In.ar(0); C = Out.ar(1, a); D = Out.ar(0, a)', 'A<C A<D B<D'],
  ['A = Out.ar(0, a); B = In.ar(k); C = In.ar(0); D = Out.ar(0, a)', 'A<B A<C A<D B<D C<D'],
  ['A = Out.ar(0, a); B = Out.ar(1, a); C = Out.ar(k, a); D = In.ar(0); E = In.ar(2)', 'A<C B<C C<D C<E'],
  ['x = LocalBuf.ir(1, 8); A = PV_Add.kr(x, x); B = In.ar(0)', ''],
  ['x = Dpoll.dr(1, -1, 1); A = In.ar(9); B = Out.kr(4, x)', 'A<B x<A x<B'],
  ['RandSeed.ir(1, 7); A = WhiteNoise.ar(); neg(a); B = rand(k)', 'A<B RandSeed<A'],
])('%s keeps the pairs "%s"', (text, pairs) => {
  expect(pairsOf(text)).toBe(pairs)
})

describe('past 512 things to tell apart, a UGen is taken to touch any', () => {
  test.each([
    [511, ''],
    [512, 'A<B'],
  ])('after a read of %i buses and a write to one more: "%s"', (count, pairs) => {
    expect(pairsOf(`In.ar:${count}(10); A = Out.ar(0, a); B = In.ar(1)`)).toBe(pairs)
  })

  test('until a write to any bus starts the count afresh', () => {
    expect(pairsOf('W = In.ar:512(10); X = Out.ar(k, a); A = Out.ar(0, a); B = In.ar(1)')).toBe('W<X X<A X<B')
  })

  test.each([
    [511, ''],
    [512, 'A<B'],
  ])('with a UGen that pulls %i streams: "%s"', (count, pairs) => {
    const streams = repeat(count, () => 'Dseq.dr(1, 2)', ', ')
    expect(pairsOf(`A = Demand.kr(k, 0, s); B = Demand.kr(k, 0, ${streams})`)).toBe(pairs)
  })
})
