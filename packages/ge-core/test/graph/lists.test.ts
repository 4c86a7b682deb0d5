import { describe, expect, test } from 'vitest'
import { listInputs, textInputs, tuplesOf } from '../../src/graph/lists.ts'
import { callSpec, refusalOf, show, shown, specOf } from './support.ts'

describe('groups of two', () => {
  test.each([
    ['[1, 2]', '[[1, 2]]'],
    ['[1, 2, 3, 4]', '[[1, 2], [3, 4]]'],
    ['[[1, 2], [3, 4], [5, 6]]', '[[1, 2], [3, 4], [5, 6]]'],
    ['[[[1, 2], [3, 4]], [5, 6, 7, 8]]', '[[1, 2], [3, 4], [5, 6], [7, 8]]'],
  ])('%s holds %s', (list, expected) => expect(show(tuplesOf(JSON.parse(list), 2, 'pairs'))).toBe(expected))

  test.each([
    ['5', '5'],
    ['[1, 2, 3]', 'a signal of 3 channels'],
    ['[[1, 2], 3]', 'a signal of 2 channels'],
    ['[[1, 2], [3]]', 'a signal of 2 channels'],
    ['[[1], [2, 3, 4]]', 'a signal of 2 channels'],
  ])('%s is refused', (list, got) => {
    expect(refusalOf(() => tuplesOf(JSON.parse(list), 2, 'pairs'))).toBe(
      `[bad-argument] probe: pairs must be a list of groups of 2 values, but got ${got}.`,
    )
  })
})

describe('the inputs of a list', () => {
  const inputsOf = (arg, list) => listInputs('Test.ar', { name: 'items', ...arg }, JSON.parse(list))

  test.each([
    [{}, '5', '[5]'],
    [{}, '[5, [6, 7]]', '[5, [6, 7]]'],
    [{ size: 2 }, '[5, 6]', '[5, 6]'],
    [{ prependSize: true }, '[5, 6, 7]', '[3, 5, 6, 7]'],
    [{ tuple: 2 }, '[[5, 6], [7, 8]]', '[5, 6, 7, 8]'],
    [{ tuple: 2, prependSize: true }, '[[5, 6], [7, 8]]', '[2, 5, 6, 7, 8]'],
  ])('%j makes %s into %s', (arg, list, expected) => expect(show(inputsOf(arg, list))).toBe(expected))

  test.each([
    [{ size: 2 }, '5', 'must have 2 values, but has 1.'],
    [{ size: 2 }, '[5, 6, 7]', 'must have 2 values, but has 3.'],
    [{ tuple: 3 }, '[5, 6]', 'must be a list of groups of 3 values, but got a signal of 2 channels.'],
  ])('%j refuses %s', (arg, list, problem) => {
    expect(refusalOf(() => inputsOf(arg, list))).toBe(`[bad-argument] probe: Test.ar items ${problem}`)
  })
})

test.each([
  ['', undefined, [0]],
  ['AB', undefined, [2, 65, 66]],
  ['AB', true, [65, 66]],
  ['é', false, [2, -61, -87]],
])('the text "%s", bare: %s, becomes %j', (text, bare, expected) => expect(textInputs(text, bare)).toEqual(expected))

describe('a derived argument', () => {
  const make = (source, derived, value) => () => {
    const args = [
      { name: 'first' },
      { name: 'source', ...source },
      { name: 'count', derived: { from: 'source', ...derived } },
    ]
    return callSpec(specOf('Test', args, { inputs: ['first', 'count', 'source'] }), 'kr', 9, JSON.parse(value))
  }

  test.each([
    [{ variadic: true }, {}, '5', 'Test.kr(9, 1, 5)'],
    [{ variadic: true }, {}, '[5, 6, 7]', 'Test.kr(9, 3, 5, 6, 7)'],
    [{ variadic: true }, {}, '[5, [6, 7]]', '[Test.kr(9, 2, 5, 6), Test.kr(9, 2, 5, 7)]'],
    [{ variadic: true, tuple: 2 }, {}, '[[5, 6], [7, 8], [3, 4]]', 'Test.kr(9, 3, 5, 6, 7, 8, 3, 4)'],
    [{ variadic: true, tuple: 2 }, {}, '[5, 6, 7, 8]', 'Test.kr(9, 2, 5, 6, 7, 8)'],
    [{ type: 'int' }, {}, '5', 'Test.kr(9, 5)'],
    [{ type: 'int' }, { times: 3, plus: 2 }, '5', 'Test.kr(9, 17)'],
    [{ type: 'string', bare: true }, {}, '"Aé"', 'Test.kr(9, 3, 65, -61, -87)'],
  ])('from %j by %j, given %s', (source, derived, value, expected) => {
    expect(shown(make(source, derived, value))).toBe(expected)
  })

  test('cannot count several texts', () => {
    expect(refusalOf(make({ type: 'string' }, {}, '["A", "B"]'))).toBe(
      '[bad-argument] probe: Test.kr source takes one text, and not an array of them.',
    )
  })

  test('gives the sizes of lists and joins them, and a later one still counts the lists', () => {
    const spec = specOf('Test', [
      { name: 'lists', variadic: true },
      { name: 'sizes', variadic: true, derived: { from: 'lists', sizes: true } },
      { name: 'count', derived: { from: 'lists' } },
    ])
    expect(shown(() => callSpec(spec, 'kr', [[5, 6, 7], 8]))).toBe('Test.kr(5, 6, 7, 8, 3, 1, 2)')
  })
})
