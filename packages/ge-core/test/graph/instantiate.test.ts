import { describe, expect, test } from 'vitest'
import { UGEN_SPECS } from '../../src/generated/ugen-specs.ts'
import { mul } from '../../src/graph/arithmetic.ts'
import { defaultValue, ugen } from '../../src/graph/instantiate.ts'
import { ENDS_SYNTH, SIDE_EFFECT } from '../../src/graph/kind.ts'
import { AUDIO, CONTROL, DEMAND, SCALAR } from '../../src/graph/rate.ts'
import { call, callSpec, type GraphFunction, inGraph, listing, refusalOf, shown, specOf, thrownBy } from './support.ts'

type Case = [name: string, make: GraphFunction, expected: string]

describe('arguments become inputs', () => {
  const swapped = specOf('Test', [{ name: 'x' }, { name: 'y' }, { name: 'z' }], { inputs: ['x', 'z', 'y'] })
  const withInt = (ugenIn) => specOf('Test', [{ name: 'x' }, { name: 'count', type: 'int', ugenIn }])
  const withText = (bare) => specOf('Test', [{ name: 'x' }, { name: 'label', type: 'string', bare }])
  const scaled = specOf('Test', [{ name: 'x' }, { name: 'mul', type: 'mul' }])

  test.each<Case>([
    ['in order', ({ k1 }) => call('SinOsc.ar', k1, 2), 'SinOsc.ar(k1, 2)'],
    ["in the server's order", () => callSpec(swapped, 'kr', 1, 2, 3), 'Test.kr(1, 3, 2)'],
    ['a whole number is no input', () => callSpec(withInt(false), 'kr', 7, 2), 'Test.kr(7)'],
    ['a whole number that is marked as an input', () => callSpec(withInt(true), 'kr', 7, 2), 'Test.kr(7, 2)'],
    ['a list', () => call('Select.kr', 1, [5, 6, 7]), 'Select.kr(1, 5, 6, 7)'],
    ['a list of one', () => call('Dseq.dr', 5, 2), 'Dseq.dr(2, 5)'],
    [
      'each item of a list gets the rate of the list',
      ({ k1, k2, a1 }) => call('Select.ar', k1, [k2, a1, 3]),
      'Select.ar(k1, K2A.ar(k2), a1, DC.ar(3))',
    ],
    ['an envelope', () => call('EnvGen.kr', [7, 8, 9]), 'EnvGen.kr(1, 1, 0, 1, 0, 7, 8, 9)'],
    ['text', () => callSpec(withText(false), 'kr', 7, 'AB'), 'Test.kr(7, 2, 65, 66)'],
    ['text without its length', () => callSpec(withText(true), 'kr', 7, 'AB'), 'Test.kr(7, 65, 66)'],
    ['a factor', ({ k1 }) => callSpec(scaled, 'ar', 7, k1), 'mul.ar(Test.ar(7), k1)'],
    ['a factor of 1', () => call('WhiteNoise.ar'), 'WhiteNoise.ar()'],
  ])('%s', (_, make, expected) => expect(shown(make)).toBe(expected))

  test.each<Case>([
    ['signals', () => call('SinOsc.kr', [1, 2, 3], [8, 9]), '[SinOsc.kr(1, 8), SinOsc.kr(2, 9), SinOsc.kr(3, 8)]'],
    ['an item of a list', () => call('Dseq.dr', [5, [6, 7]], 2), '[Dseq.dr(2, 5, 6), Dseq.dr(2, 5, 7)]'],
    ['texts', () => callSpec(withText(false), 'kr', 7, ['A', 'BC']), '[Test.kr(7, 1, 65), Test.kr(7, 2, 66, 67)]'],
    ['a factor', () => callSpec(scaled, 'ar', 7, [2, 3]), '[mul.ar(Test.ar(7), 2), mul.ar(Test.ar(7), 3)]'],
  ])('the channels of %s give one UGen each', (_, make, expected) => expect(shown(make)).toBe(expected))

  test('each channel of a factor has a noise of its own', () => {
    expect(listing(() => call('WhiteNoise.ar', [1, 1]))).toEqual(['WhiteNoise.ar()', 'WhiteNoise.ar()'])
  })

  test('text is not converted, whatever rate its spec asks for', () => {
    const spec = specOf('Test', [{ name: 'label', type: 'string', rate: 'audio' }])
    expect(listing(() => callSpec(spec, 'ar', 'A'))).toEqual(['Test.ar(1, 65)'])
  })

  test('text that stands before a list', () => {
    expect(listing(({ k1, k2 }) => call('SendReply.kr', k1, [k2, 5], '/a', 9))).toEqual([
      'SendReply.kr(k1, 9, 2, 47, 97, k2, 5)',
    ])
  })
})

describe('outputs', () => {
  test.each<Case>([
    ['none', ({ a1 }) => call('Out.ar', 0, a1), '0'],
    ['two', ({ a1 }) => call('Pan2.ar', a1), '[Pan2.ar(a1, 0, 1)#0, Pan2.ar(a1, 0, 1)#1]'],
    ['one, by a number', () => call('In.ar', 8, 1), 'In.ar(8)'],
    ['three, by a number', () => call('In.ar', 8, 3), '[In.ar(8)#0, In.ar(8)#1, In.ar(8)#2]'],
    ['one, by a list', () => call('LocalIn.kr', 5), 'LocalIn.kr(5)'],
    ['two, by a list', () => call('LocalIn.kr', [5, 6]), '[LocalIn.kr(5, 6)#0, LocalIn.kr(5, 6)#1]'],
  ])('%s', (_, make, expected) => expect(shown(make)).toBe(expected))

  test.each([
    [0, '[bad-argument] probe: In.ar numChannels must be at least 1, but got 0.'],
    [-2, '[bad-argument] probe: In.ar numChannels must be at least 1, but got -2.'],
    [
      250_001,
      '[too-many-channels] probe: a signal would have more than 250000 channels, which is the limit. Nested arrays multiply their sizes: mix or flatten the inner ones first.',
    ],
  ])('%d are refused', (count, expected) => expect(refusalOf(() => call('In.ar', 8, count))).toBe(expected))
})

test.each<[string, GraphFunction, number]>([
  ['a done action of 0', () => call('Line.kr', 1, 2, 3, 0), 0],
  ['a done action of 2', () => call('Line.kr', 1, 2, 3, 2), ENDS_SYNTH],
  ['a signal as the done action', ({ k1 }) => call('Line.kr', 1, 2, 3, k1), ENDS_SYNTH],
  ['a done flag', () => call('Done.kr', call('Line.kr')), SIDE_EFFECT],
  ['texts', ({ k1 }) => call('Poll.kr', k1, k1, ['A', 'B'])[1], SIDE_EFFECT],
])('the effects of a UGen with %s', (_, make, effects) => expect(inGraph(make).effects).toBe(effects))

describe('a done flag', () => {
  test('is read from the UGen that sets it', () => {
    expect(shown(() => call('Done.kr', call('Line.kr')))).toBe('Done.kr(Line.kr(0, 1, 1, 0))')
  })

  test.each<Case>([
    ['a constant', () => 1, '1'],
    ['a UGen without one', () => call('SinOsc.kr'), 'the control-rate output of SinOsc.kr'],
    ['an operator', () => mul(call('Line.kr'), 2), 'the control-rate output of mul'],
  ])('is not read from %s', (_, source, got) => {
    expect(refusalOf((signals) => call('Done.kr', source(signals)))).toBe(
      `[no-done-flag] probe: Done.kr src must be a UGen that sets a done flag, but got ${got}. Pass the EnvGen, Line or PlayBuf itself, before any arithmetic.`,
    )
  })

  test('is not asked for in sclang source', () => {
    expect(shown(({ k1 }) => call('Done.kr', k1), false)).toBe('Done.kr(k1)')
  })
})

test.each([
  ['SinOsc.ar', 'SinOsc.ar'],
  ['Rand.ir', 'Rand'],
  ['LocalBuf.ir', 'LocalBuf'],
])('%s outside a graph function is refused as %s', (path, name) => {
  expect(thrownBy(() => call(path))).toBe(
    `[outside-graph] ${name} was used outside a graph function. Use it inside synthDef(name, () => ...) or play(() => ...), and not after an await.`,
  )
})

describe('ugen, which helper elements call', () => {
  test('fills in defaults, and keeps the rates of one UGen apart', () => {
    expect(
      shown(() => [
        ugen(UGEN_SPECS.SinOsc, AUDIO),
        ugen(UGEN_SPECS.SinOsc, CONTROL, 3),
        ugen(UGEN_SPECS.SinOsc, AUDIO, 3, 4),
      ]),
    ).toBe('[SinOsc.ar(440, 0), SinOsc.kr(3, 0), SinOsc.ar(3, 4)]')
  })

  test.each<[GraphFunction, string]>([
    [
      () => ugen(UGEN_SPECS.SinOsc, SCALAR),
      '[rate-mismatch] probe: SinOsc has no scalar rate. Its rates are audio, control.',
    ],
    [() => ugen('K2A', DEMAND, 1), '[rate-mismatch] probe: K2A has no demand rate. Its rates are audio.'],
    [() => ugen(UGEN_SPECS.LPF, AUDIO), '[RangeError] LPF needs its argument in.'],
  ])('refusal %#', (make, expected) => expect(refusalOf(make)).toBe(expected))
})

describe('defaults', () => {
  const byRate = { default: 440, at: { control: { default: 2 }, scalar: { rate: 'ugen' } } }

  test.each([
    [{}, AUDIO, undefined],
    [{ default: 0 }, AUDIO, 0],
    [byRate, AUDIO, 440],
    [byRate, CONTROL, 2],
    [byRate, SCALAR, 440],
    [byRate, undefined, 440],
    [{ type: 'string', default: 'nyquist' }, AUDIO, 'nyquist'],
  ])('of %j at the rate %s: %s', (arg, rate, expected) => {
    expect(defaultValue({ name: 'x', ...arg }, rate)).toBe(expected)
  })

  test('nyquist is half the sample rate', () => {
    expect(shown(() => defaultValue({ name: 'x', default: 'nyquist' }, AUDIO))).toBe('mul.ir(SampleRate.ir(), 0.5)')
  })
})
