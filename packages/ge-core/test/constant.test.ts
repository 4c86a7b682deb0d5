import { ge, Out, SinOsc, synthDef } from 'typecollider'
import { expect, test } from 'vitest'

test('constant is the value of one channel that is known while the graph is built', () => {
  let found = []
  synthDef('constants', { freq: 440 }, ({ freq }) => {
    found = [ge(2).mul(3), ge(1).gt(2), ge([4, 5]).out(1), ge([4, 5]), freq, SinOsc.kr()].map((x) => x.constant)
    Out.kr(0, freq)
  })
  expect(found).toEqual([6, 0, 5, undefined, undefined, undefined])
})
