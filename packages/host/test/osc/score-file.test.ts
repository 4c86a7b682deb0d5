import fc from 'fast-check'
import { expect, test } from 'vitest'
import { encodeBundles, encodeMessage } from '../../src/osc/encode.ts'
import { encodeScoreFile } from '../../src/score/score-file.ts'

const blob = (bytes) => ({ address: '/d_recv', types: 'b', args: [new Uint8Array(bytes).fill(7)] })
const END = { time: 9, messages: [{ address: '/g_freeAll', types: 'i', args: [0] }] }

function lengthOf(bundle) {
  const length = Buffer.alloc(4)
  length.writeUInt32BE(bundle.length)
  return length
}

test('a score file holds the bundles that would be sent, each behind its length', () => {
  // Two blobs of 29,972 bytes fill a bundle exactly.
  const size = fc.constantFrom(0, 1, 29_972, 29_973, 70_000)
  const event = fc.record({
    time: fc.double({ min: 0, max: 9, noNaN: true }),
    messages: fc.array(size.map(blob), { maxLength: 4 }),
  })
  fc.assert(
    fc.property(fc.array(event, { maxLength: 3 }), (events) => {
      const bundles = [...events, END].flatMap(({ time, messages }) =>
        encodeBundles(time, messages.map(encodeMessage), 60_000),
      )
      const expected = Buffer.concat(bundles.flatMap((bundle) => [lengthOf(bundle), bundle]))
      expect(expected.equals(encodeScoreFile(events, END.time))).toBe(true)
    }),
    { seed: 1, numRuns: 100, examples: [[[{ time: 0, messages: [blob(29_972), blob(29_972), blob(0)] }]]] },
  )
})
