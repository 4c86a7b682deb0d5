import { expect, test } from 'vitest'
import { AUDIO, CONTROL, DEMAND, faster, RATE_METHODS, RATE_NAMES, rateCode, SCALAR } from '../../src/graph/rate.ts'

test.each([
  ['scalar', 'ir', SCALAR, 0],
  ['control', 'kr', CONTROL, 1],
  ['audio', 'ar', AUDIO, 2],
  ['demand', 'dr', DEMAND, 3],
])('%s rate has the method %s and the code of the file format', (name, method, constant, code) => {
  expect([constant, rateCode(name), RATE_NAMES[code], RATE_METHODS[code]]).toEqual([code, code, name, method])
})

test.each([
  [SCALAR, CONTROL, CONTROL],
  [AUDIO, CONTROL, AUDIO],
  [AUDIO, AUDIO, AUDIO],
  [AUDIO, DEMAND, DEMAND],
])('the faster of the rates %d and %d is %d', (a, b, expected) => expect(faster(a, b)).toBe(expected))
