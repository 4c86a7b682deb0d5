import { Out, SinOsc, silenceWarnings, synthDef } from 'typecollider'
import { expect, onTestFinished, test } from 'vitest'

test('outside the playground, scope changes nothing and says where to look', () => {
  onTestFinished(silenceWarnings('no-scope'))
  const plain = synthDef('tone', () => Out.ar(0, SinOsc.ar([440, 441]).mul(0.1)))
  const scoped = synthDef('tone', () => Out.ar(0, SinOsc.ar([440, 441]).scope().mul(0.1)))
  expect(scoped.toBytes()).toEqual(plain.toBytes())
  expect(scoped.warnings).toMatchObject([{ code: 'no-scope', line: 7, message: expect.stringContaining('playground') }])
})
