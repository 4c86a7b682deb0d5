import { describe, expect, test } from 'vitest'
import { declareControl } from '../../src/graph/controls.ts'
import type { ArgSpec } from '../../src/spec/types.ts'
import { call, callSpec, type GraphFunction, inGraph, refusalOf, shown, specOf } from './support.ts'

/**
 * What becomes of a scalar, a control-rate, an audio-rate and a demand-rate signal at one input: it is `kept`, it is
 * `refused`, or it goes through the UGen that is named.
 */
function fates(arg: Omit<ArgSpec, 'name'>, method: string, strict = true): string {
  const spec = specOf('Test', [{ name: 'in', ...arg }])
  const fateOf = (name: string) => {
    const make = (signals) => callSpec(spec, method, signals[name]).inputs[0]
    if (refusalOf(make, strict).startsWith('[rate-mismatch]')) return 'refused'
    const { kind } = inGraph(make, strict)
    return kind.name === name ? 'kept' : kind.name
  }
  return ['i1', 'k1', 'a1', 'd1'].map(fateOf).join(' ')
}

describe('scalar, control-rate, audio-rate and demand-rate inputs', () => {
  test.each([
    [{}, 'ar', 'kept kept kept refused'],
    [{}, 'kr', 'kept kept kept refused'],
    [{}, 'ir', 'kept kept kept refused'],
    [{}, 'dr', 'kept kept kept kept'],
    [{ demand: true }, 'ar', 'kept kept kept kept'],
    [{ rate: 'ugen' }, 'ar', 'DC K2A kept refused'],
    [{ rate: 'ugen' }, 'kr', 'kept kept refused refused'],
    [{ rate: 'ugen' }, 'ir', 'kept refused refused refused'],
    [{ rate: 'ugen' }, 'dr', 'kept kept kept kept'],
    [{ rate: 'ugen', demand: true }, 'ar', 'DC K2A kept kept'],
    [{ rate: 'audio' }, 'ar', 'DC K2A kept refused'],
    [{ rate: 'audio' }, 'kr', 'DC K2A kept refused'],
    [{ rate: 'control' }, 'ar', 'kept kept refused refused'],
    [{ rate: 'shared' }, 'ar', 'kept kept kept refused'],
    [{ type: 'trig' }, 'ar', 'kept kept kept refused'],
    [{ type: 'trig' }, 'kr', 'kept kept refused refused'],
    [{ type: 'trig' }, 'ir', 'kept kept kept refused'],
    [{ type: 'trig', rate: 'any' }, 'kr', 'kept kept kept refused'],
    [{ type: 'trig', rate: 'ugen' }, 'ar', 'DC T2A kept refused'],
    [{ type: 'trig', perBlock: true }, 'ar', 'kept kept T2K refused'],
    [{ type: 'gate' }, 'kr', 'kept kept kept refused'],
    [{ at: { audio: { rate: 'ugen' } } }, 'ar', 'DC K2A kept refused'],
    [{ at: { audio: { rate: 'ugen' } } }, 'kr', 'kept kept kept refused'],
    [{ rate: 'ugen', at: { control: { rate: 'any' } } }, 'kr', 'kept kept kept refused'],
    [{ rate: 'ugen', at: { control: { default: 1 } } }, 'kr', 'kept kept refused refused'],
  ])('at the argument %j of Test.%s: %s', (arg, method, expected) => expect(fates(arg, method)).toBe(expected))

  test.each([
    [{}, 'ar', 'kept kept kept kept'],
    [{ type: 'trig' }, 'kr', 'kept kept kept kept'],
    [{ rate: 'ugen' }, 'ir', 'kept kept kept kept'],
    [{ rate: 'ugen' }, 'ar', 'DC K2A kept refused'],
  ])('in sclang source, at the argument %j of Test.%s: %s', (arg, method, expected) => {
    expect(fates(arg, method, false)).toBe(expected)
  })
})

test.each<[string, GraphFunction, string]>([
  ['a constant goes through DC', () => call('LPF.ar', 3, 500), 'LPF.ar(DC.ar(3), 500)'],
  ['a constant trigger goes through DC', () => call('PulseCount.ar', 1), 'PulseCount.ar(DC.ar(1), 0)'],
  ['control rate goes through K2A', ({ k1, k2 }) => call('LPF.ar', k1, k2), 'LPF.ar(K2A.ar(k1), k2)'],
  ['a trigger goes through T2A', ({ k1 }) => call('PulseCount.ar', k1), 'PulseCount.ar(T2A.ar(k1, 0), 0)'],
  [
    'a trigger control goes through T2A at any input',
    () => call('LPF.ar', declareControl('hit', 'trigger', 0), 500),
    'LPF.ar(T2A.ar(TrigControl.kr(), 0), 500)',
  ],
  [
    'inputs that share a rate stay slow if none of them is audio rate',
    ({ a1, k1 }) => call('LinExp.ar', a1, k1, 1, 2, 3),
    'LinExp.ar(a1, k1, 1, 2, 3)',
  ],
  [
    'an input follows the one that it is read with',
    ({ a1, a2, k1, i1 }) => call('LinExp.ar', a1, k1, a2, i1, 3),
    'LinExp.ar(a1, K2A.ar(k1), a2, i1, 3)',
  ],
  [
    'the other inputs do not follow them',
    ({ d1, a1, k1, k2 }) => call('DemandEnvGen.ar', d1, 2, 1, 0, a1, k1, k2),
    'DemandEnvGen.ar(d1, 2, 1, 0, a1, T2A.ar(k1, 0), k2, 0, 1, 0)',
  ],
  [
    'a control-rate UGen shares no rate',
    ({ a1, k1 }) => call('LinExp.kr', k1, a1, 1, 2, 3),
    'LinExp.kr(k1, a1, 1, 2, 3)',
  ],
])('%s', (_, make, expected) => expect(shown(make)).toBe(expected))

test.each<[GraphFunction, string]>([
  [
    ({ k1, a1 }) => call('Latch.kr', k1, a1),
    'Latch.kr trig must be at most control rate, but got the audio-rate output of a1. Pass it through T2K.kr, or triggers between blocks would be lost.',
  ],
  [
    ({ a1 }) => call('LPF.kr', a1),
    'LPF.kr in must be at most control rate, but got the audio-rate output of a1. Use the audio rate of this UGen if it has one, or slow the input down with A2K.kr.',
  ],
  [
    ({ k1 }) => call('LinExp.ir', k1),
    'LinExp.ir in must be at most scalar rate, but got the control-rate output of k1. Use a faster rate of this UGen.',
  ],
  [
    ({ d1 }) => call('SinOsc.ar', d1),
    'SinOsc.ar freq cannot pull a stream, but got the demand-rate output of d1. Read the stream with Demand or Duty.',
  ],
  [
    ({ a1, a2, d1 }) => call('LinExp.ar', a1, a2, d1),
    'LinExp.ar srcHi cannot pull a stream, but got the demand-rate output of d1. Read the stream with Demand or Duty.',
  ],
])('refusal %#', (make, message) => expect(refusalOf(make)).toBe(`[rate-mismatch] probe: ${message}`))
