import { describe, expect, test } from 'vitest'
import { encodeBundle, encodeBundles, encodeMessage } from '../../src/osc/encode.ts'
import { wholeNumbers } from '../../src/osc/message.ts'
import { OscWriter } from '../../src/osc/writer.ts'
import { badOsc, bundleOf, bytesOf, LAYOUTS, tagOf, uint32 } from './support.ts'

describe('messages', () => {
  test.each(LAYOUTS)('writes case %#, with the tags "%s", whenever the memory grows', (types, args, bytes) => {
    const [message, expected] = [{ address: '/x', types, args }, bytesOf('/x~~', bytes)]
    expect(encodeMessage(message)).toEqual(expected)
    for (let capacity = 0; capacity < 48; capacity += 4) {
      const writer = new OscWriter(capacity)
      writer.message(message)
      expect(writer.take()).toEqual(expected)
    }
  })

  test('text of three bytes a character fits', () => {
    const writer = new OscWriter(0)
    writer.message({ address: '音'.repeat(40), types: '', args: [] })
    expect(writer.take()).toEqual(bytesOf('音'.repeat(40), '~~~~,~~~'))
  })

  test('floats follow the other arguments, and fill the memory to its last byte', () => {
    const writer = new OscWriter(28)
    writer.message({ ...wholeNumbers('/x', 1, 2), floats: Float32Array.of(1, -2) })
    expect(writer.take()).toEqual(bytesOf('/x~~,iiff~~~', ...[1, 2, 0x3f800000, 0xc0000000].map(uint32)))
    expect(writer.take()).toEqual(bytesOf())
  })

  test.each([
    ['i', 2 ** 31, 'a whole number that fits 32 bits, but got 2147483648.'],
    ['i', 0.5, 'a whole number'],
    ['i', 1n, 'a whole number'],
    ['f', '1', 'a number'],
    ['d', null, 'a number'],
    ['h', 1, 'a bigint that fits 64 bits'],
    ['h', 2n ** 63n, 'a bigint that fits 64 bits'],
    ['s', 1, 'a string'],
    ['b', [1], 'a Uint8Array'],
    ['T', false, 'true'],
    ['F', 0, 'false'],
    ['N', undefined, 'null'],
    ['Z', 1, 'of a type that OSC has, not "Z"'],
  ])('%s refuses %s', (tag, arg, wanted) => {
    const message = { address: '/x', types: `[i]${tag}`, args: [0, arg] }
    expect(() => encodeMessage(message)).toThrow(badOsc(`Argument 2 of /x must be ${wanted}`))
  })

  test.each([
    ['i', [1, 2], '/x has 1 type tags but 2 arguments.'],
    ['s', ['\0'], 'cannot carry the NUL character'],
    ['s', ['ö\0'], 'cannot carry the NUL character'],
  ])('%s refuses %j, and leaves nothing behind', (types, args, text) => {
    const refuse = () => expect(() => encodeMessage({ address: '/x', types, args })).toThrow(badOsc(text))
    refuse()
    expect(encodeMessage(wholeNumbers('/y'))).toEqual(bytesOf('/y~~,~~~'))
    refuse()
    expect(encodeBundle('now', [])).toEqual(bundleOf())
  })
})

describe('time tags', () => {
  test.each([
    ['now', 4e9, 0, 1],
    [0, undefined, 0, 0],
    [1.5, undefined, 1, 2 ** 31],
    [1 / 48000, 0, 0, 89479],
    [2.123456789, 4e9, 4e9 + 2, 530242872],
    [-0.25, 10, 9, 3 * 2 ** 30],
    [-10, 10, 0, 0],
    // Ten times 0.1, added up.
    [0.9999999999999999, 0, 1, 0],
    [7.999999999999999, 10, 18, 0],
    [3, 2 ** 32 - 1, 2, 0],
  ])('%s after %s is %d and %d', (seconds, epoch, whole, fraction) => {
    expect(tagOf(encodeBundle(seconds, [], epoch))).toEqual([whole, fraction])
    expect(tagOf(encodeBundles(seconds, [bytesOf('/x~~')], 99, epoch)[0])).toEqual([whole, fraction])
  })

  test.each([44100, 48000, 96000])('a tag that is rounded down to a sample at %d Hz gives that sample', (rate) => {
    const samples = Array.from({ length: 300 }, (_, i) => 1 + i * 104729)
    const read = samples.map((sample) => {
      const [whole, fraction] = tagOf(encodeBundle(sample / rate, [], 4e9))
      return (whole - 4e9) * rate + Math.floor((fraction * rate) / 2 ** 32)
    })
    expect(read).toEqual(samples)
  })

  test.each([-0.001, 2 ** 32, Infinity, Number.NaN])('%d is refused', (seconds) => {
    expect(() => encodeBundle(seconds, [])).toThrow(badOsc(`from 0 to 2^32 seconds, but got ${seconds}.`))
  })
})

test.each([
  [[], 40, []],
  [[8, 8, 8], 40, [2, 1]],
  [[8, 8, 8], 39, [1, 1, 1]],
  [[8, 8, 8, 8, 8], 52, [3, 2]],
  [[4, 5000, 4, 4], 40, [1, 1, 2]],
])('packets of %j bytes go into bundles of %d bytes as %j', (sizes, limit, counts) => {
  const packets = sizes.map((size, i) => new Uint8Array(size).fill(i + 1))
  const bundles = encodeBundles('now', packets, limit)
  expect(bundles).toEqual(counts.map((count) => bundleOf(...packets.splice(0, count))))
})
