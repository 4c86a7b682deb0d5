import fc from 'fast-check'
import OSC from 'osc-js'
import { expect, test } from 'vitest'
import { decodePacket } from '../../src/osc/decode.ts'
import { encodeBundle, encodeMessage } from '../../src/osc/encode.ts'

const text = fc.string({ unit: 'binary' }).filter((each) => !each.includes('\0'))
const values = { i: fc.integer(), f: fc.float(), d: fc.double(), s: text, b: fc.uint8Array(), N: fc.constant(null) }
const typed = fc.oneof(...Object.entries(values).map(([tag, value]) => fc.tuple(fc.constant(tag), value)))
const message = fc.tuple(text, fc.array(typed)).map(([name, pairs]) => ({
  address: `/${name}`,
  types: pairs.map(([tag]) => tag).join(''),
  args: pairs.map(([, value]) => value),
}))

test('any messages come back from a bundle', () => {
  const comeBack = (messages) => {
    expect(decodePacket(encodeBundle(1, messages.map(encodeMessage)))).toEqual(messages)
  }
  fc.assert(fc.property(fc.array(message), comeBack), { seed: 12 })
})

test('osc-js reads our messages, with the types that the signature gives', () => {
  const ours = { address: '/x', types: 'ifsb', args: [-3, 440, 'größe 音', Uint8Array.of(1, 2, 3)] }
  const theirs = new OSC.Message('/')
  theirs.unpack(new DataView(encodeMessage(ours).buffer))
  expect([theirs.types, theirs.args]).toEqual([',ifsb', ours.args])
})

test('we read the bundles of osc-js', () => {
  const args = [-3, 0.5, 'text', Uint8Array.of(1, 2, 3)]
  const packet = new OSC.Bundle([new OSC.Message('/x', ...args)]).pack()
  expect(decodePacket(packet)).toEqual([{ address: '/x', types: 'ifsb', args }])
})
