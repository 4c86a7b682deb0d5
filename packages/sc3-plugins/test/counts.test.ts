import { Duty, FFT, LocalBuf, Out, SinOsc, synthDef } from 'typecollider'
import { Dfsm, Dtag, FFTSubbandPower, FM7, Getenv } from 'typecollider/plugins'
import { expect, test } from 'vitest'
import { inputsOf, refusal } from '../../../test/support/graphs.ts'

const inputs = (name, graph) =>
  inputsOf(
    synthDef('probe', () => Out.kr(0, graph())),
    name,
  )

test('counts that the server needs are worked out', () => {
  expect(inputs('Dtag', () => Duty.kr(1, Dtag(64, 2, [0, 1], [[1], [0, 1, 1]])))).toEqual([
    64, 2, 0, 0, 2, 2, 0, 1, 1, 3, 1, 0, 1, 1,
  ])
  expect(inputs('Getenv', () => Getenv('é', 5))).toEqual([2, 5, -61, -87])
  synthDef('bands', () => {
    const bands = FFTSubbandPower.kr(FFT(LocalBuf(512), SinOsc.ar()), [100, 1000])
    expect(bands.numChannels).toBe(3)
    Out.kr(0, bands)
  })
})

test('lists of the wrong length are refused', () => {
  expect(refusal(() => FM7.ar([[440, 0, 1]], new Array(36).fill(0))).message).toMatch(/18 values, but has 3/)
  expect(refusal(() => Dfsm([1, 2, 3], 1, 0.5, [1, 1])).message).toMatch(/4 rules, not 3/)
})
