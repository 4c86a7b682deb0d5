import { expect, test } from 'vitest'
import { BINARY_OP, MUL_ADD, UNARY_OP } from '../../src/graph/kind.ts'
import { ADD, DIV, MUL, NEG, operatorIndex, operatorOf, SUB } from '../../src/graph/operators.ts'
import { thrownBy } from './support.ts'

test("the special indices are the server's", () => {
  expect({ NEG, ADD, SUB, MUL, DIV }).toEqual({ NEG: 0, ADD: 0, SUB: 1, MUL: 2, DIV: 4 })
  expect(['abs', 'midiCps', 'min', 'expRand'].map(operatorIndex)).toEqual([5, 17, 12, 48])
})

test('an unknown name is refused', () => {
  expect(thrownBy(() => operatorIndex('plus'))).toBe('[RangeError] There is no operator named plus.')
})

test.each([
  ['neg', UNARY_OP, 0],
  ['midiCps', UNARY_OP, 17],
  ['add', BINARY_OP, 0],
  ['expRand', BINARY_OP, 48],
  [undefined, UNARY_OP, 63],
  [undefined, BINARY_OP, 1000],
  [undefined, BINARY_OP, -1],
  [undefined, MUL_ADD, 0],
])('the operator of vertex %# is %s', (name, kind, special) => expect(operatorOf({ kind, special })?.name).toBe(name))
