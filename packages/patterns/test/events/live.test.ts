import { DoneAction, Env, EnvGen, In, Out, ReplaceOut, SinOsc, synthDef } from 'typecollider'
import { Pbind, Pfx, Pmono, Ppar, Pseq, TempoClock } from 'typecollider/patterns'
import { expect, test, vi } from 'vitest'
import { liveServer, patiently } from '../../../../test/support/live.ts'

const tone = synthDef('tone', { freq: 440, out: 0, gate: 1 }, ({ freq, out, gate }) => {
  Out.ar(out, SinOsc.ar(freq).mul(EnvGen.ar(Env.asr(0.002, 0.1, 0.02), { gate, doneAction: DoneAction.freeSelf })))
})
const half = synthDef('half', { out: 0 }, ({ out }) => ReplaceOut.ar(out, In.ar(out, 1).mul(0.5)))
const live = liveServer({ engine: 'embedded' })

test('a part that is stopped leaves no synth or group of its Pmono and Pfx behind', async () => {
  const { server } = live
  const before = await server.status()
  const keys = { degree: Pseq([0, [2, 4]], Infinity), dur: 0.1 }
  const part = new TempoClock(server).play(Pfx(Ppar([Pmono(tone, keys), Pfx(Pbind(tone, keys), half)]), half))
  await vi.waitUntil(async () => (await server.status()).numSynths >= 6, patiently)
  part.stop()
  await part.ended
  const { numSynths, numGroups } = await server.status()
  expect([numSynths, numGroups]).toEqual([0, before.numGroups])
  expect(server.warnings).toEqual([])
})
