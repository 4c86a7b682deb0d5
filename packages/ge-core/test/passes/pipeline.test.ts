import { describe, expect, test } from 'vitest'
import { complete, optimize } from '../../src/passes/pipeline.ts'
import { countWires } from '../../src/passes/wires.ts'
import { evaluate } from './evaluate.ts'
import { nameOf, parse, repeat, SAME, show } from './notation.ts'

/** Each of these Outs needs two wires. A Saw that is shared between the first and the last would need a third. */
const FAR_TWINS = 'Out.ar(0, Saw.ar(1), a); Out.ar(0, b, c); Out.ar(0, Saw.ar(1), d)'
const FAR_TWINS_MERGED = 'x = Saw.ar(1); Out.ar(0, x, a); Out.ar(0, b, c); Out.ar(0, x, d)'
const FOUR_TERMS = 'Out.ar(0, add(add(add(a, b), c), d))'

test.each([
  ['neg(c); Out.ar(0, add(mul(mul(a, 1), 2), neg(neg(b))))', undefined, 'Out.ar(0, MulAdd(a, 2, b))'],
  // Twins that are slower than audio always merge.
  [FAR_TWINS.replaceAll('Saw.ar', 'Saw.kr'), undefined, FAR_TWINS_MERGED.replace('Saw.ar', 'Saw.kr')],
  // Audio twins merge unless that costs a wire that the def did not need before.
  ['Out.ar(0, Saw.ar(1), Saw.ar(1))', undefined, 'x = Saw.ar(1); Out.ar(0, x, x)'],
  [FAR_TWINS, undefined, SAME],
  [FAR_TWINS, 2, SAME],
  [FAR_TWINS, 3, FAR_TWINS_MERGED],
  [`${FAR_TWINS}; Out.ar(0, Saw.ar(2), Saw.ar(2))`, undefined, `${FAR_TWINS}; x = Saw.ar(2); Out.ar(0, x, x)`],
  [
    `Out.ar(0, Saw.ar(2), Saw.ar(2)); ${FAR_TWINS}; Out.ar(0, Saw.ar(3), Saw.ar(3))`,
    undefined,
    `x = Saw.ar(2); Out.ar(0, x, x); ${FAR_TWINS}; y = Saw.ar(3); Out.ar(0, y, y)`,
  ],
  // Sums are as wide as the wires allow.
  [FOUR_TERMS, undefined, 'Out.ar(0, Sum4(a, b, c, d))'],
  [FOUR_TERMS, 4, 'Out.ar(0, Sum4(a, b, c, d))'],
  [FOUR_TERMS, 3, 'Out.ar(0, add(Sum3(a, b, c), d))'],
  [FOUR_TERMS, 2, SAME],
  ['Out.ar(0, add(add(add(a, k), b), c))', 2, 'Out.ar(0, add(Sum3(a, b, k), c))'],
  ['Out.ar(0, add(mul(a, b), c))', 2, SAME],
])('optimize: %s, which needed %s wires', (given, wiresBefore, result) => {
  expect(show(optimize(parse(given), wiresBefore))).toBe(result === SAME ? given : result)
})

describe('in a large graph', () => {
  /** The frequencies of the Saws that are left of FAR_TWINS and three pairs of near twins, among `size` UGens. */
  function sawsLeft(size, first) {
    const text = `${first}; ${repeat(3, (n) => `Out.ar(0, Saw.ar(${n + 2}), Saw.ar(${n + 2}))`)}`
    const padding = size - parse(text).vertices.length
    const { vertices } = optimize(parse(`${text}; ${repeat(padding, () => 'Control.kr()')}`))
    return vertices.flatMap((vertex) => (nameOf(vertex) === 'Saw' ? vertex.inputs : []))
  }

  test('only the first audio twins are tried one by one, and slower twins all merge', () => {
    expect(sawsLeft(7000, `${FAR_TWINS}; Out.kr(0, ${repeat(4, () => 'Saw.kr(9)', ', ')})`)).toEqual([
      9, 1, 1, 2, 3, 3, 4, 4,
    ])
  })

  test('all twins merge if that costs no wire', () => {
    expect(sawsLeft(7000, 'Out.ar(0, a, b)')).toEqual([2, 3, 4])
  })
})

describe('two sums that take the same signals in opposite orders', () => {
  const sumOf = (terms) => terms.reduce((total, term) => `add(${total}, ${term})`)
  function opposite(count, rest = '') {
    const terms = Array.from({ length: count }, (_, n) => `x${n}`)
    const saws = repeat(count, (n) => `x${n} = Saw.ar(${n})`)
    return `${saws}; Out.ar(0, ${sumOf(terms)}); Out.ar(1, ${sumOf(terms.toReversed())}); ${rest}`
  }

  /** The frequency of the Saw with which the second sum starts. */
  function startOfSecondSum(graph) {
    let vertex = graph.vertices.find((each) => nameOf(each) === 'Out' && each.inputs[0] === 1).inputs[1]
    while (nameOf(vertex) !== 'Saw') vertex = vertex.inputs[0]
    return vertex.inputs[0]
  }

  test.each([
    ['keep their order at 12 wires', opposite(11), undefined, 10, 12],
    ['are added in the same order past 12 wires', opposite(12), undefined, 0, 5],
    ['are added in the same order in a def from a file', opposite(12), 20, 0, 5],
    [
      'keep their order if something else needs as many wires',
      opposite(12, 'Out.ar(2, In.ar:13(9))'),
      undefined,
      11,
      13,
    ],
  ])('%s', (_, text, wiresBefore, start, wires) => {
    const result = optimize(parse(text), wiresBefore)
    expect([startOfSecondSum(result), countWires(result.vertices)]).toEqual([start, wires])
    expect(evaluate(result)).toEqual(evaluate(parse(text)))
  })
})

test('every graph gets its stream inputs held and its local buffers counted', () => {
  expect(show(complete(parse('x = Dbufrd.dr(LocalBuf.ir(1, 8), a, 1); Demand.ar(b, 0, x)')))).toBe(
    'Demand.ar(b, 0, Dbufrd.dr(LocalBuf.ir(1, 8, MaxLocalBufs.ir(1)), a, 1)); A2K.kr(a)',
  )
})
