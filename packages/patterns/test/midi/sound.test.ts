import { DoneAction, Env, EnvGen, Out, SinOsc, synthDef } from 'typecollider'
import { readMidi, TempoClock } from 'typecollider/patterns'
import { Score } from 'typecollider/server'
import { expect, test } from 'vitest'
import { during, onset, peak, pitch } from '../../../../test/support/measure.ts'
import { heardWarnings } from '../../../../test/support/warnings.ts'
import { END, fileOf } from './support.ts'

const toneOn = (bus) =>
  synthDef(`tone${bus}`, { freq: 440, amp: 0.1, gate: 1 }, ({ freq, amp, gate }) => {
    Out.ar(
      bus,
      SinOsc.ar(freq)
        .mul(amp)
        .mul(EnvGen.ar(Env.asr(0.001, 1, 0.001), gate, 1, 0, 1, DoneAction.freeSelf)),
    )
  })

test('a rendered file has its onsets, pitches and levels, through a change of tempo', async () => {
  const heard = heardWarnings()
  const file = await readMidi(
    fileOf([
      `00 ff5103 07a120  8140 ff5103 0f4240 ${END}`,
      `60 90457f  30 4500  8110 5140  30 5100 ${END}`,
      `30 b1407f  00 913920  10 3900  8160 b14000 ${END}`,
    ]),
  )
  const score = new Score()
  const clock = new TempoClock(score)
  clock.play(file.pattern(toneOn(0), { channels: [1] }))
  clock.play(file.pattern(toneOn(1), { channels: [2] }))
  const audio = await score.render({ duration: 3, channels: 2 })
  const notes = [
    { channel: 0, start: 0.5, end: 0.75, freq: 440, velocity: 127 },
    { channel: 0, start: 2, end: 2.5, freq: 880, velocity: 64 },
    { channel: 1, start: 0.25, end: 2, freq: 220, velocity: 32 },
  ]
  for (const { channel, start, end, freq, velocity } of notes) {
    const samples = audio.channels[channel]
    expect(Math.abs(onset(during(samples, start - 0.2, end)) / 48000 - 0.2)).toBeLessThan(0.002)
    const last = during(samples, end - 0.2, end - 0.01)
    expect(pitch(last)).toBeCloseTo(freq, 0)
    expect(peak(last)).toBeCloseTo(velocity / 127, 2)
    expect(peak(during(samples, end + 0.01, end + 0.2))).toBe(0)
  }
  expect(heard).toEqual([])
})
