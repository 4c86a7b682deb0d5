import { describe, expect, test } from 'vitest'
import { channelAt, channelsOf, countChannels, expand, fastestRate, flatten } from '../../src/graph/expand.ts'
import { AUDIO, CONTROL, DEMAND, SCALAR } from '../../src/graph/rate.ts'
import { type GraphFunction, inGraph, refusalOf, show, zeros } from './support.ts'

const TOO_MANY =
  '[too-many-channels] probe: a signal would have more than 250000 channels, which is the limit. Nested arrays multiply their sizes: mix or flatten the inner ones first.'

describe('expansion', () => {
  /** The inputs as the digits of one number, which shows what each channel was given. */
  const digits = (inputs) => Number(inputs.join(''))

  test.each([
    ['1, 2', '12'],
    ['[1], 2', '[12]'],
    ['[1, 2], 3', '[13, 23]'],
    ['1, [2, 3]', '[12, 13]'],
    ['[1, 2, 3], [4, 5]', '[14, 25, 34]'],
    ['[1, 2], [3, 4, 5, 6, 7]', '[13, 24, 15, 26, 17]'],
    ['[[1, 2], 3], [4, 5]', '[[14, 24], 35]'],
    ['[[1, 2], 3], [[4, 5, 6]]', '[[14, 25, 16], [34, 35, 36]]'],
  ])('of %s is %s', (inputs, expected) => expect(show(expand(JSON.parse(`[${inputs}]`), digits))).toBe(expected))

  test('nests the outputs of each channel', () => {
    expect(show(expand([[1, 2]], ([x]) => [x, -x]))).toBe('[[1, -1], [2, -2]]')
  })

  test('counts every output towards the limit', () => {
    const wide = zeros(249_999)
    const make = ([x]) => (x === 1 ? wide : x)
    expect(expand([[1, 2]], make).length).toBe(2)
    expect(refusalOf(() => expand([[1, 2, 3]], make))).toBe(TOO_MANY)
  })
})

describe('channels', () => {
  test.each([
    ['5', 1, '[5]', '[5]'],
    ['[5, 6]', 2, '[5, 6]', '[5, 6]'],
    ['[5, [6, [7, 8]]]', 4, '[5, [6, [7, 8]]]', '[5, 6, 7, 8]'],
  ])('%s has %d', (text, count, top, flat) => {
    const tree = JSON.parse(text)
    expect([countChannels(tree), show(channelsOf(tree)), show(flatten(tree))]).toEqual([count, top, flat])
  })

  test('an index wraps in both directions', () => {
    expect([-4, -1, 0, 1, 2, 3, 7].map((index) => channelAt([5, 6, 7], index))).toEqual([7, 7, 5, 6, 7, 5, 6])
    expect(channelAt(5, 3)).toBe(5)
  })

  test('counting stops at the limit, although groups that are shared hold far more', () => {
    const thousand = new Array(1000)
    const billion = [...thousand].fill([...thousand].fill(zeros(1000)))
    expect(refusalOf(() => countChannels(billion))).toBe(TOO_MANY)
  })

  test('32 levels of nesting are the most', () => {
    const nested = (depth) => (depth === 0 ? 5 : [nested(depth - 1)])
    expect(countChannels(nested(32))).toBe(1)
    expect(refusalOf(() => countChannels(nested(33)))).toBe(
      '[too-deeply-nested] probe: a signal is nested more than 32 levels deep, which is the limit. Flatten it, and check that no array holds itself.',
    )
  })
})

test.each<[GraphFunction, number]>([
  [() => 5, SCALAR],
  [({ k1 }) => k1, CONTROL],
  [({ i1 }) => [5, i1], SCALAR],
  [({ k1, a1 }) => [k1, [5, a1], k1], AUDIO],
  [({ a1, d1 }) => [d1, a1], DEMAND],
])('the fastest rate of signal %#', (make, rate) => expect(fastestRate(inGraph(make))).toBe(rate))
