import { expect, test } from 'vitest'
import { ConstantPool } from '../../src/passes/constants.ts'

function pooled(values) {
  const pool = new ConstantPool(values.length)
  const indices = values.map((value) => pool.indexOf(value))
  return { indices, constants: [...new Float32Array(pool.bits.slice(0, pool.size).buffer)] }
}

test.each([
  [[], [], []],
  [[5], [0], [5]],
  [
    [3, 1, 3, 2, 1],
    [0, 1, 0, 2, 1],
    [3, 1, 2],
  ],
  [
    [0, -0, 0],
    [0, 1, 0],
    [0, -0],
  ],
  [[0.1, Math.fround(0.1)], [0, 0], [Math.fround(0.1)]],
  [
    [Infinity, NaN, -Infinity, NaN],
    [0, 1, 2, 1],
    [Infinity, NaN, -Infinity],
  ],
])('the constants %o get the indices %o', (values, indices, constants) => {
  expect(pooled(values)).toEqual({ indices, constants })
})

test.each([63, 64, 1000])('a pool that is full with %i constants finds each again', (count) => {
  const indices = Array.from({ length: count }, (_, n) => n)
  const pool = new ConstantPool(count)
  const lookUp = () => indices.map((n) => pool.indexOf(Math.sqrt(n + count)))
  expect([lookUp(), lookUp()]).toEqual([indices, indices])
})
