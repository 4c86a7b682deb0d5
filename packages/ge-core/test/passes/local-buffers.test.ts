import { expect, test } from 'vitest'
import { countLocalBuffers } from '../../src/passes/local-buffers.ts'
import { expected, parse, SAME, show } from './notation.ts'

test.each([
  ['a; LocalBuf.ir(1, 8)', 'a; LocalBuf.ir(1, 8, MaxLocalBufs.ir(1))'],
  ['a; LocalBuf.ir(1, 8); LocalBuf.ir(2, 4)', 'x = MaxLocalBufs.ir(2); a; LocalBuf.ir(1, 8, x); LocalBuf.ir(2, 4, x)'],
  ['LocalOut.ar(LocalIn.ar(0))', SAME],
  ['Out.ar(0, a)', SAME],
])('count local buffers: %s -> %s', (given, result) => {
  expect(show(countLocalBuffers(parse(given)))).toBe(expected(given, result))
})
