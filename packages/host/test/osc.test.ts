import OSC from 'osc-js'
import { expect, test } from 'vitest'
import { decodePacket } from '../src/osc/decode.ts'
import { encodeBundle, encodeMessage } from '../src/osc/encode.ts'

const message = { address: '/x', types: 'ifsb', args: [-3, 440, 'größe 音', Uint8Array.of(1, 2, 3)] }

test('osc-js reads our messages, with the types that the signature gives', () => {
  const theirs = new OSC.Message('/')
  theirs.unpack(new DataView(encodeMessage(message).buffer))
  expect([theirs.types, theirs.args]).toEqual([',ifsb', message.args])
})

test('nested bundles and arrays come back, and a cut packet is refused', () => {
  const array = { address: '/y', types: 's[ff]', args: ['a', 1, 2] }
  const packet = encodeBundle(1, [encodeBundle('now', [encodeMessage(message)]), encodeMessage(array)])
  expect(decodePacket(packet)).toEqual([message, array])
  expect(() => decodePacket(packet.subarray(0, -4))).toThrow(/at byte/)
})

test('a tag of today is exact to a nanosecond', () => {
  const view = new DataView(encodeBundle(2.123456789, [], 4e9).buffer)
  expect(view.getUint32(8)).toBe(4e9 + 2)
  expect(view.getUint32(12) / 2 ** 32).toBeCloseTo(0.123456789, 9)
})

test.each([
  ['i', 2 ** 31],
  ['i', 0.5],
  ['f', '1'],
  ['s', 'a\0b'],
  ['ii', 1],
])('%s refuses %j', (types, arg) => {
  expect(() => encodeMessage({ address: '/x', types, args: [arg] })).toThrow(
    expect.objectContaining({ code: 'bad-osc' }),
  )
})
