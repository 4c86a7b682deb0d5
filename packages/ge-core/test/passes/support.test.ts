import { describe, expect, test } from 'vitest'
import { READS_BUS, WRITES_BUS } from '../../src/graph/kind.ts'
import { allEffects, copyOf, countUses, runTimes, workArray } from '../../src/passes/support.ts'
import { parse, show } from './notation.ts'

describe('a work array', () => {
  test.each([1, 64, 65, 300])('holds %i zeros, whatever it held before', (length) => {
    const take = workArray()
    for (const before of [length, 3, 1000]) {
      take(before).fill(7)
      expect([...take(length).subarray(0, length)]).toEqual(new Array(length).fill(0))
    }
  })

  test('is used again, with room to grow', () => {
    const take = workArray()
    expect(take(10)).toBe(take(64))
    expect(take(100)).toBe(take(200))
  })

  test('is not kept if it is huge', () => {
    const take = workArray()
    const kept = take(2 ** 18)
    expect(take(2 ** 18 + 1).length).toBe(2 ** 18 + 1)
    expect(take(2 ** 18) === kept).toBe(true)
  })
})

test('a copy has the same UGens and effects, and shares none with its original', () => {
  const text = 'x = Pan2.ar(rand(a), 0, 1); Out.ar(0, x[1], sub(x, Duty.ar(1, 0, 0, s)))'
  const original = parse(text)
  const copy = copyOf(original)
  const effectsOf = ({ effects, vertices }) => [effects, ...vertices.map((vertex) => vertex.effects)]
  expect([show(copy), effectsOf(copy)]).toEqual([text, effectsOf(original)])
  for (const vertex of copy.vertices) vertex.inputs.fill(0)
  expect(show(original)).toBe(text)
})

test('a stream last runs during the last UGen that pulls it, directly or not', () => {
  const { vertices } = parse('s; x = neg(s); k; Demand.kr(k, 0, s); Demand.kr(k, 0, x); Dseq.dr(1, 2)')
  expect(runTimes(vertices)).toEqual([4, 4, 2, 3, 4, 5])
})

test('each input counts as a use', () => {
  const { vertices } = parse('a; p = Pan2.ar(a, a, 1); add(p, p[1]); neg(a)')
  expect([...countUses(vertices).subarray(0, 4)]).toEqual([3, 2, 0, 0])
})

test('the effects of UGens add up', () => {
  expect(allEffects(parse('Out.ar(0, neg(In.ar(1)))').vertices)).toBe(READS_BUS | WRITES_BUS)
})
