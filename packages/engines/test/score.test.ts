import {
  control,
  DC,
  DoneAction,
  Env,
  EnvGen,
  FFT,
  IFFT,
  LocalBuf,
  Out,
  PV_MagAbove,
  SinOsc,
  synthDef,
} from 'typecollider'
import { render, Score } from 'typecollider/server'
import { describe, expect, test } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { amplitudeAt, during, onset, peak, pitch } from '../../../test/support/measure.ts'
import { pad } from './pad.ts'

for (const engine of ['embedded', 'scsynth'] as const) {
  describe.runIf(engine === 'embedded' || installed(engine))(engine, () => {
    test('the pad sounds at its pitch, from its time, until it is released', async () => {
      const alone = await render(pad, { duration: 1, engine })
      expect(alone.channels.map(({ length }) => length)).toEqual([48000, 48000])
      expect(amplitudeAt(alone.channels[0], 220)).toBeGreaterThan(0.01)
      const score = new Score()
      const synth = score.at(0.5, () => score.synth(pad, { freq: 440 }))
      score.at(1.5, () => synth.release(0.1))
      const [left] = (await score.render({ duration: 2, engine })).channels
      expect(onset(left) / 48000).toBeCloseTo(0.5, 2)
      expect(amplitudeAt(during(left, 0.5, 1.5), 440)).toBeGreaterThan(0.01)
      expect(peak(during(left, 1.65, 2))).toBe(0)
    })

    test('an FFT UGen that works on magnitudes keeps the level', async () => {
      const def = synthDef('polar', () => Out.ar(0, IFFT.ar(PV_MagAbove(FFT(LocalBuf(512), SinOsc.ar(2000)), 0))))
      const [sound] = (await render(def, { duration: 0.3, engine })).channels
      expect(peak(sound)).toBeCloseTo(1, 2)
    })

    test('a synth that is released in the block of its start ends', async () => {
      const held = synthDef('held', { gate: 1 }, ({ gate }) => {
        EnvGen.kr(Env.asr(0.01, 1, 0.01), { gate, doneAction: DoneAction.freeSelf })
        Out.ar(0, DC.ar(1))
      })
      const score = new Score()
      score.synth(held).release()
      for (const time of [0.004, 0.01, 0.0201]) score.at(time, () => score.synth(held).set({ gate: 0 }))
      const [samples] = (await score.render({ duration: 0.1, engine })).channels
      expect(samples[0]).toBe(1)
      expect(peak(during(samples, 0.05, 0.1))).toBe(0)
    })

    test('each synth plays the def that it was given, though two share a name', async () => {
      const score = new Score()
      for (const [bus, freq] of [300, 500].entries()) score.synth(synthDef('same', () => Out.ar(bus, SinOsc.ar(freq))))
      score.play(() => SinOsc.ar(700)).set({ out: 2 })
      const { channels } = await score.render({ duration: 0.2, channels: 3, engine })
      expect(channels.map((each) => Math.round(pitch(each)))).toEqual([300, 500, 700])
    })
  })
}

test('mistakes are refused by name', async () => {
  const score = new Score()
  const def = synthDef('d', { freqs: [1, 2], bus: control(0, { rate: 'scalar' }) }, (c) =>
    Out.ar(c.bus, SinOsc.ar(c.freqs)),
  )
  const synth = score.at(1, () => score.synth(def))
  expect(() => score.synth(pad, { cutof: 1 })).toThrow(/pad: .*"cutof".*"cutoff"/)
  expect(() => score.synth(pad, { freq: Number.NaN })).toThrow(/finite/)
  expect(() => synth.set({ freqs: [1, 2, 3] })).toThrow(/array of 2/)
  expect(() => synth.set({ bus: 1 })).toThrow(/only when the synth starts/)
  expect(() => synth.release()).toThrow(/"gate"/)
  expect(() => score.at(0.5, () => synth.free())).toThrow(/before the synth starts/)
  expect(() => score.at(1, async () => {})).toThrow(/synchronous/)
  expect(() => new Score().synth(pad, {}, { addAction: 'after', target: synth })).toThrow(/same server or score/)
  score.at(2, () => synth.free())
  expect(() => score.at(3, () => synth.set({ freqs: [1, 2] }))).toThrow(/after free/)
  await expect(synth.ended).rejects.toMatchObject({ code: 'not-live' })
  await expect(score.render({ duraton: 1 })).rejects.toThrow(/"duration"/)
  await expect(render(pad)).rejects.toThrow(/duration must be/)
})
