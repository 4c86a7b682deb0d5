import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { decode, encode, formatVersion, ScsyndefError } from 'typecollider/scsyndef'
import { describe, expect, test } from 'vitest'
import { compileInSclang } from '../../../scripts/run-sclang.ts'
import { installed } from '../../../test/support/installed.ts'

const folder = new URL('../../../node_modules/supersonic-scsynth-synthdefs/synthdefs/', import.meta.url)
const sonicPi = readdirSync(folder)
  .filter((name) => name.endsWith('.scsyndef'))
  .map((name) => readFileSync(new URL(name, folder)))
const roundTrips = (bytes) => Buffer.compare(encode(decode(bytes), { version: formatVersion(bytes) }), bytes) === 0
const sine = (inputs) => ({ name: 'SinOsc', rate: 2, specialIndex: 0, inputs, outputs: [2] })
const def = (changes = {}) => ({
  name: 'a',
  constants: [440, -0, Infinity],
  parameters: [0.5],
  parameterNames: [{ name: 'größe', index: 0 }],
  ugens: [sine([{ ugen: -1, index: 0 }]), sine([{ ugen: 0, index: 0 }])],
  variants: [{ name: 'a.b', parameters: [2] }],
  ...changes,
})
const failure = (run) => {
  try {
    run()
  } catch (error) {
    expect(error).toBeInstanceOf(ScsyndefError)
    return error
  }
}

test('the Sonic Pi defs come back byte for byte', () => {
  expect(sonicPi.filter(roundTrips)).toHaveLength(128)
  expect(sonicPi.filter((bytes) => formatVersion(bytes) === 1)).toHaveLength(92)
  const all = sonicPi.flatMap((bytes) => decode(bytes))
  expect(JSON.stringify(decode(encode(all)))).toBe(JSON.stringify(all))
})

test.each([0, 1, 2])('version %i keeps several defs, and every cut is refused with an offset', (version) => {
  const defs = [def(version === 0 ? { variants: [] } : {}), def({ name: '\ufeff音', variants: [] })]
  const bytes = encode(defs, { version })
  expect(decode(bytes)).toEqual(defs)
  for (let length = 0; length < bytes.length; length++) {
    const error = failure(() => decode(bytes.subarray(0, length)))
    expect(error.code).toBe('truncated')
    expect(error.offset).toBeLessThanOrEqual(length)
    expect(error.message).toContain(`byte ${error.offset}`)
  }
})

test('signalling NaNs and names that are not UTF-8 survive', () => {
  const bytes = Buffer.from(encode([def()]))
  bytes[11] = 0xe9
  bytes.writeUInt32BE(0xff800123, 16)
  expect(decode(bytes)[0].constants[0]).toBeNaN()
  expect(roundTrips(bytes)).toBe(true)
})

test('a false count is refused where it stands', () => {
  const bytes = Buffer.from(encode([def()]))
  bytes.writeInt32BE(2 ** 31 - 1, 12)
  expect(failure(() => decode(bytes))).toMatchObject({ code: 'truncated', offset: 12 })
})

test('a corrupt file is either refused or written back exactly', () => {
  const files = [encode([def(), def()]), encode([def()], { version: 1 }), ...sonicPi.filter((b) => b.length < 1500)]
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 })
  const property = fc.property(fc.constantFrom(...files), edits, (file, changes) => {
    const bytes = Uint8Array.from(file)
    for (const [at, value] of changes) bytes[at % bytes.length] = value
    return failure(() => decode(bytes)) !== undefined || roundTrips(bytes)
  })
  fc.assert(property, { seed: 1, numRuns: 2000 })
})

test.each([
  ['does-not-fit', { name: 'é'.repeat(128) }],
  ['does-not-fit', { constants: [1e39] }],
  ['does-not-fit', { constants: new Array(32768).fill(0) }],
  ['does-not-fit', { ugens: [{ ...sine([]), specialIndex: 32768 }] }],
  ['bad-input', { ugens: [sine([{ ugen: 0, index: 0 }])] }],
  ['bad-input', { ugens: [sine([{ ugen: -1, index: 3 }])] }],
  ['bad-rate', { ugens: [{ ...sine([]), rate: 'audio' }] }],
  ['bad-parameter', { parameterNames: [{ name: 'x', index: 1 }] }],
  ['bad-parameter', { variants: [{ name: 'a.b', parameters: [] }] }],
  ['bad-record', { constants: ['1'] }],
  ['bad-record', { ugens: undefined }],
  ['bad-name', { name: '\ud800' }],
])('encode refuses with %s (%#)', (code, changes) => {
  expect(failure(() => encode([def(changes)], { version: 1 })).code).toBe(code)
})

describe.runIf(installed('sclang'))('against sclang', () => {
  test('variants', () => {
    const [bytes] = compileInSclang([
      'SynthDef("v", { |freq = 440, amp = 1| Out.ar(0, SinOsc.ar(freq) * amp) }, variants: (low: [freq: 110]))',
    ])
    expect(decode(bytes)[0].variants).toEqual([{ name: 'v.low', parameters: [110, 1] }])
    expect(roundTrips(bytes)).toBe(true)
  })
})
