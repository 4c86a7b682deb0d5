import {
  CombN,
  DelayN,
  DoneAction,
  Env,
  EnvGen,
  In,
  K2A,
  NumRunningSynths,
  Out,
  ReplaceOut,
  SinOsc,
  synthDef,
} from 'typecollider'
import { Pbind, Pfx, Pmono, Ppar, Pseq, Rest } from 'typecollider/patterns'
import { Score } from 'typecollider/server'
import { expect, test } from 'vitest'
import { describeOnEngines } from '../../../../test/support/installed.ts'
import { amplitudeAt, during, peak, pitch } from '../../../../test/support/measure.ts'
import { perform } from './perform.ts'

const tone = synthDef('tone', { freq: 440, amp: 0.2, out: 0, gate: 1 }, ({ freq, amp, out, gate }) => {
  Out.ar(
    out,
    SinOsc.ar(freq)
      .mul(amp)
      .mul(EnvGen.ar(Env.asr(0.002, 1, 0.002), { gate, doneAction: DoneAction.freeSelf })),
  )
})
const scale = synthDef('scale', { out: 0, by: 0.5 }, ({ out, by }) => ReplaceOut.ar(out, In.ar(out, 1).mul(by)))
const late = synthDef('late', { in: 0, out: 0 }, (bus) => Out.ar(bus.out, DelayN.ar(In.ar(bus.in, 1), 1, 1)))
const echo = synthDef('echo', { out: 0 }, ({ out }) => Out.ar(out, CombN.ar(In.ar(out, 1), 0.75, 0.75, 1.5)))
/** Writes a hundredth of the number of other synths to the second channel. */
const census = synthDef('census', () => Out.ar(1, K2A.ar(NumRunningSynths.kr().sub(1).mul(0.01))))
const beep = (freq, keys = {}) => Pbind(tone, { freq: Pseq([freq]), dur: 0.25, ...keys })

describeOnEngines('events', (engine) => {
  async function sound(pattern, duration) {
    const score = new Score()
    score.synth(census)
    const { warnings } = perform(pattern, { score })
    const { channels } = await score.render({ duration, engine, channels: 2 })
    expect([...warnings, ...score.warnings]).toEqual([])
    return { left: channels[0], synthsAt: (time) => Math.round(channels[1][Math.round(time * 48000)] * 100) }
  }

  test('notes have their pitch, level and length, and a Pmono is one synth', async () => {
    const notes = Pbind(tone, { degree: Pseq([5, Rest(), [5, 12]]), db: -6, dur: 0.5, legato: 0.5 })
    const { left, synthsAt } = await sound(Pseq([notes, Pmono(tone, { freq: Pseq([300, 600]), dur: 0.25 })]), 2.2)
    expect(pitch(during(left, 0.02, 0.24))).toBeCloseTo(440, 0)
    expect(peak(during(left, 0.02, 0.24))).toBeCloseTo(0.501, 2)
    expect(peak(during(left, 0.26, 0.99))).toBe(0)
    expect(amplitudeAt(during(left, 1.02, 1.22), 880)).toBeCloseTo(0.5, 1)
    expect(pitch(during(left, 1.77, 1.99))).toBeCloseTo(600, 0)
    expect([1.1, 1.6, 1.9, 2.1].map(synthsAt)).toEqual([2, 1, 1, 0])
  })

  test('an effect hears only its own pattern, and effects nest', async () => {
    const { left } = await sound(Ppar([beep(400), Pfx(Pfx(beep(1000), scale), scale, { by: 0.25 }), beep(700)]), 0.3)
    const levels = [400, 700, 1000].map((freq) => amplitudeAt(during(left, 0.05, 0.15), freq))
    expect(levels).toEqual([0.2, 0.2, 0.025].map((level) => expect.closeTo(level, 3)))
  })

  test('a tail rings across its gaps, and then all is freed', async () => {
    const { left, synthsAt } = await sound(Pfx(Pfx(beep(400), late), echo), 9)
    expect(peak(during(left, 0, 0.99))).toBe(0)
    expect(peak(during(left, 1.05, 1.15))).toBeCloseTo(0.2, 2)
    expect(peak(during(left, 2.55, 2.65))).toBeCloseTo(0.2 * 0.001 ** 0.5, 3)
    expect(synthsAt(8.9)).toBe(0)
  })

  test('an effect waits for a note that outlasts its pattern', async () => {
    const { left } = await sound(Pfx(beep(400, { timingOffset: 1.5 }), scale), 2)
    expect(peak(during(left, 1.55, 1.65))).toBeCloseTo(0.1, 2)
  })
})
