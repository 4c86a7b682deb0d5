import { expect, test } from 'vitest'
import { mul } from '../../src/graph/arithmetic.ts'
import { bufferInputs, bufferOf, changedInput, isChain, isLocalBuf } from '../../src/graph/buffers.ts'
import { call, callSpec, type GraphFunction, inGraph, shown, specOf } from './support.ts'

const fft = (buffer) => call('FFT.kr', buffer, 0)

test.each<[string, GraphFunction, number[], number | undefined]>([
  ['SinOsc', () => call('SinOsc.ar'), [], undefined],
  ['RecordBuf', () => call('RecordBuf.kr', [1, 2], 5), [0], 0],
  ['TGrains', () => call('TGrains.ar', 2, 1, 5)[0], [1], 1],
  ['PV_Add', () => call('PV_Add.kr', fft(5), fft(6)), [0, 1], 0],
  ['PV_Copy', () => call('PV_Copy.kr', fft(5), 6), [0, 1], 1],
])('the buffers of %s, and the one that it would change', (_, make, buffers, changed) => {
  const vertex = inGraph(make)
  expect([bufferInputs(vertex), changedInput(vertex)]).toEqual([buffers, changed])
})

test.each<[string, GraphFunction, boolean, boolean]>([
  ['a number', () => 5, false, false],
  ['an operator', ({ k1 }) => mul(k1, 2), false, false],
  ['IFFT', () => call('IFFT.ar', fft(5)), false, false],
  ['FFT', () => fft(5), true, false],
  ['LocalBuf', () => call('LocalBuf.ir', 64), false, true],
])('whether %s is a chain, and whether it is a local buffer', (_, make, chain, local) => {
  const input = inGraph(make)
  expect([isChain(input), isLocalBuf(input)]).toEqual([chain, local])
})

test.each<[string, GraphFunction, string]>([
  ['a number', () => 5, '5'],
  ['a signal', ({ k1 }) => k1, 'k1'],
  ['FFT', () => fft(call('LocalBuf.ir', 64)), 'LocalBuf.ir(1, 64)'],
  ['a longer chain', () => call('PV_MagAbove.kr', call('PV_Add.kr', fft(5), fft(6))), '5'],
  ['a copy', () => call('PV_Copy.kr', fft(5), 6), '6'],
  ['a chain that takes no buffer', () => callSpec(specOf('Test', [], { fftOutput: true }), 'kr'), 'Test.kr()'],
])('the buffer of %s', (_, make, expected) => expect(shown((signals) => bufferOf(make(signals)))).toBe(expected))
