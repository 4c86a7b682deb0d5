import { expect, test } from 'vitest'
import { mulAdd, operate } from '../../src/graph/arithmetic.ts'
import { declareControl } from '../../src/graph/controls.ts'
import { describeTree, labelOf } from '../../src/graph/describe.ts'
import { call, type GraphFunction, inGraph } from './support.ts'

test.each<[string, GraphFunction]>([
  ['0.5', () => 0.5],
  ['a signal of 1 channel', () => [1]],
  ['a signal of 2 channels', () => [1, [2, 3]]],
  ['the audio-rate output of SinOsc.ar', () => call('SinOsc.ar')],
  ['the control-rate output of In.kr', () => call('In.kr', 0, 2)[1]],
  ['the scalar-rate output of Rand', () => call('Rand.ir')],
  ['the demand-rate output of Dseq', () => call('Dseq.dr', 1)],
  ['the control-rate output of midiCps', ({ k1 }) => operate('midiCps', k1)],
  ['the audio-rate output of min', ({ a1 }) => operate('min', a1, 2)],
  ['the audio-rate output of MulAdd', ({ a1 }) => mulAdd(a1, 2, 3)],
  ['the control "freq"', () => declareControl('freq', 'control', 440)],
])('%s', (expected, make) => expect(inGraph((signals) => describeTree(make(signals)))).toBe(expected))

test('each output of a control UGen has the name of its control', () => {
  const labels = inGraph(() =>
    [
      declareControl('seed', 'scalar', 1),
      declareControl('amp', 'control', 1),
      ...declareControl('freqs', 'control', [1, 2]),
      declareControl('pan', 'control', 1),
    ].map(labelOf),
  )
  expect(labels).toEqual(['seed', 'amp', 'freqs', 'freqs', 'pan'])
})

test('a control has no name outside its own def', () => {
  const control = inGraph(() => declareControl('freq', 'control', 440))
  expect(describeTree(control)).toBe('the control-rate output of Control')
  expect(inGraph(() => [declareControl('amp', 'control', 1), control].map(labelOf))).toEqual(['amp', 'Control'])
})
