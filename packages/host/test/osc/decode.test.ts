import { expect, test } from 'vitest'
import { decodePacket } from '../../src/osc/decode.ts'
import { badOsc, bundleOf, bytesOf, LAYOUTS, uint32 } from './support.ts'

const named = (name) => bytesOf(`/${name}~~,~~~`)
const addresses = (...args) => decodePacket(...args).map(({ address }) => address)
const nested = (depth) => Array.from({ length: depth }).reduce((inner) => bundleOf(inner), named('a'))

test.each([
  ...LAYOUTS,
  ['t', [2n ** 63n + 1n], bytesOf(',t~~', uint32(2 ** 31), uint32(1))],
  ['r', [0xff8000ff], bytesOf(',r~~', [255, 128, 0, 255])],
  ['cS', ['A', 'sym'], bytesOf(',cS~', uint32(65), 'sym~')],
  ['mI', [Uint8Array.of(0, 144, 60, 100), Infinity], bytesOf(',mI~', [0, 144, 60, 100])],
  ['', [], bytesOf()],
  ['s', ['a'], bytesOf(',s~~a~')],
  ['b', [Uint8Array.of(9)], bytesOf(',b~~', uint32(1), [9])],
])('reads case %#, with the tags "%s"', (types, args, bytes) => {
  const [packet, message] = [bytesOf('/x~~', bytes), { address: '/x', types, args }]
  expect(decodePacket(packet)).toEqual([message])
  expect(decodePacket(bundleOf(packet, packet))).toEqual([message, message])
})

test('nested bundles give their messages in order', () => {
  const inner = bundleOf(named('b'), bundleOf(), bundleOf(named('c')))
  expect(addresses(bundleOf(named('a'), inner, named('d')))).toEqual(['/a', '/b', '/c', '/d'])
})

test('bundles lie at most 32 deep', () => {
  expect(addresses(nested(32))).toEqual(['/a'])
  expect(() => decodePacket(nested(33))).toThrow(badOsc('bundles that lie more than 32 deep'))
})

test('a packet may be part of a Buffer that is used again', () => {
  const memory = Buffer.from(bytesOf('junk/x~~,ib~', uint32(5), uint32(1), [9, 0, 0, 0]))
  const [{ args }] = decodePacket(memory.subarray(4))
  memory.fill(0)
  expect(args).toEqual([5, Uint8Array.of(9)])
})

test.each([
  ['0 bytes has a string without an end at byte 0.', bytesOf()],
  ['a string without an end at byte 8', bytesOf('/x~~,s~~abcd')],
  ['type tags without their comma at byte 8', bytesOf('/x~~i~~~', uint32(1))],
  ['type tags without their comma at byte 8', bytesOf('~~~~~~~~')],
  ['a value of the unknown type "Z" at byte 8', bytesOf('/x~~,Z~~')],
  ['a value that is cut short at byte 8', bytesOf('/x~~,i~~', [0, 0, 0])],
  ['a value that is cut short at byte 12', bytesOf('/x~~,b~~', uint32(2 ** 32 - 1))],
  ['a value that is cut short at byte 8', bytesOf('#bundle~', uint32(0))],
  ['a value that is cut short at byte 16', bytesOf(bundleOf(), [0])],
  ['a value that is cut short at byte 28', bundleOf(bytesOf('/x~~,i~~'), named('a'))],
  ['a value that is cut short at byte 28', bundleOf(bytesOf('/x~~,s~~abcd'), named('a'))],
  ['an element that is longer than its bundle at byte 20', bundleOf(named('a')).subarray(0, -1)],
])('refuses case %#: %s', (text, packet) => {
  expect(() => decodePacket(packet)).toThrow(badOsc(text))
})

test('with a listener for damage, each damaged part is reported once and the rest is kept', () => {
  const cut = bundleOf(named('b'), named('x')).subarray(0, -4)
  const errors = []
  const packet = bundleOf(bytesOf('/x~~,Z~~'), named('a'), cut, named('c'))
  expect(addresses(packet, (error) => errors.push(error))).toEqual(['/a', '/b', '/c'])
  expect(errors).toEqual([badOsc('unknown type'), badOsc('longer than its bundle')])
})
