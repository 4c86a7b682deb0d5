import { readFileSync } from 'node:fs'
import { control, DC, Out, SinOsc, synthDef } from 'typecollider'
import { Gain, Mixer, Patch } from 'typecollider/studio'
import { describe, expect, test } from 'vitest'
import { decibels, during, onset, peak, pitch } from '../../../test/support/measure.ts'
import { AMP, CENTRE, gains, playing, sine, steepest, twoTones } from './queries-support.ts'

const VERSION_2 = readFileSync(new URL('fixtures/mixer-version-2.json', import.meta.url), 'utf8')
const tone = synthDef('tone', { out: 0, freq: 200, phase: control(0, { rate: 'scalar' }) }, ({ out, freq, phase }) => {
  Out.ar(out, SinOsc.ar(freq, phase).mul(AMP))
})
const steady = synthDef('steady', { out: 0, level: 0.5 }, ({ out, level }) => void Out.ar(out, DC.ar(1).mul(level)))
const pitches = (samples, ...times) => times.map((time) => Math.round(pitch(during(samples, time, time + 0.1))))

/** A tone, and a steady 0.5 that is not heard. `lead` lays a cable from that to the tone's frequency. */
function patched() {
  const patch = new Patch(tone)
  const mixer = new Mixer([patch, new Patch(steady)])
  const source = mixer.select(mixer.channel('steady').unit('gain'))
  mixer.channel('steady').mute()
  const freq = mixer.inlets.where({ name: 'freq' })
  return { patch, mixer, freq, source, lead: (gain) => source.connect(freq, gain) }
}

describe("a track's controls", () => {
  test('are inlets that can be read and set', async () => {
    const { mixer, patch, freq } = patched()
    expect(freq.map(({ channel, unit }) => [channel.name, unit])).toEqual([['tone', undefined]])
    const { score, left } = await playing(mixer)
    score.at(0.3, () => freq.set(300))
    score.at(0.6, () => mixer.tracks.set({ freq: 400 }))
    expect([freq.get(), mixer.tracks.get('freq'), patch.values.freq]).toEqual([[400], [400], 400])
    expect(() => freq.set(NaN)).toThrow('tone: freq must be a finite number')
    expect(() => mixer.tracks.set({ freq: 500, pan: 7 })).toThrow(/pan must be/)
    expect(() => mixer.tracks.set({ frq: 500 })).toThrow(/"freq"/)
    expect(pitches(await left(), 0.1, 0.4, 0.7)).toEqual([200, 300, 400])
  })

  test('add a cable to their value, whoever sets that, and over a respawn', async () => {
    const { mixer, patch, freq, lead } = patched()
    const { score, left } = await playing(mixer)
    score.at(0.15, () => lead(200))
    score.at(0.3, () => patch.set({ freq: 400 }))
    score.at(0.45, () => freq.channels.respawn())
    score.at(0.6, () => freq.set(600))
    score.at(0.75, () => freq.disconnect())
    expect(pitches(await left(), 0, 0.19, 0.34, 0.49, 0.64, 0.8)).toEqual([200, 300, 500, 500, 700, 600])
  })

  test('reach a track that starts later', async () => {
    for (const gain of [undefined, 200]) {
      const { mixer, freq, lead } = patched()
      mixer.channel('tone').startAt(0.5)
      const { score, left } = await playing(mixer)
      if (gain) lead(gain)
      score.at(0.2, () => freq.set(400))
      expect(pitches(await left(), 0.5)).toEqual([gain ? 500 : 400])
    }
  })

  test('take no cable if they cannot follow one', async () => {
    const { mixer, source } = patched()
    await playing(mixer)
    expect(() => source.connect(mixer.channel('tone').inlet('phase'))).toThrow(/scalar control cannot follow/)
    expect(mixer.channel('tone').inlet('phase').connections).toEqual([])
  })
})

describe.each(['auto', 'embedded'] as const)('a start time on the engine %s', (engine) => {
  test('is kept to the sample, and lengthens the render', async () => {
    const samples = sine(1000, 0.1).map((x) => x + 0.1)
    const mixer = new Mixer([samples])
    await mixer.channel(0).startAt(4837 / 48000)
    const [left] = (await mixer.render({ engine })).channels
    expect(left.length).toBe(4837 + 4800)
    expect(peak(left.map((x, i) => x - CENTRE * (samples[i - 4837] ?? 0)))).toBeLessThan(1e-5)
  })

  test('counts from the start of the mixer, can be moved, and ends with the mixer', async () => {
    const mixer = twoTones()
    mixer.tracks.startAt(0.3)
    const { score } = await playing(mixer)
    mixer.stop()
    mixer.play({ at: 0.1 })
    score.at(0.2, () => mixer.channel(1).startAt(0.8))
    score.at(0.7, () => mixer.release(0.05))
    const [left] = (await score.render({ duration: 1, channels: 2, engine })).channels
    expect(onset(left) / 48000).toBeCloseTo(0.4, 3)
    expect(gains(left, 0.5, 0.7)).toEqual([1, 0])
    expect(peak(during(left, 0.8, 1))).toBe(0)
  })
})

describe('a channel', () => {
  const levels = (samples, ...times) => times.map((time) => decibels(samples[time * 48000] / 0.5 / CENTRE))
  const near = (...values) => values.map((value) => expect.closeTo(value, 0))

  test('has db, mute and solo', async () => {
    const { score, mixer, left } = await playing()
    const [first, second] = mixer.tracks
    score.at(0.2, () => [first.db(-20), second.mute()])
    score.at(0.6, () => [second.mute(false), second.solo()])
    const samples = await left()
    expect([first.level, gains(samples, 0.3, 0.5), gains(samples, 0.7, 0.9)]).toEqual([-20, [0.1, 0], [0, 1]])
    expect(steepest(samples)).toBeLessThan(1.2)
  })

  test('ramps evenly in dB, through a rebuild, and turns from where it is', async () => {
    const { score, mixer, left } = await playing(new Mixer([new Patch(steady)]))
    const track = mixer.channel(0)
    score.at(0.1, () => track.db(-20, 0.4))
    score.at(0.2, () => track.add(Gain, { index: 0 }))
    score.at(0.4, () => mixer.tracks.db(-5, 0.2))
    score.at(0.7, () => track.db(-25, 0.4))
    score.at(0.8, () => track.db(-3))
    score.at(0.85, () => track.unit('gain').remove())
    const samples = await left()
    expect(levels(samples, 0.1, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875)).toEqual(near(0, -7.5, -13.75, -10, -5, -7.5, -3))
    expect(steepest(during(samples, 0.05, 1))).toBeLessThan(0.5)
  })

  test('keeps a ramp that waits behind another edit', async () => {
    const { score, mixer, left } = await playing(new Mixer([new Patch(steady)]))
    score.at(0.1, () => [mixer.addTrack(new Float32Array(9)), mixer.channel(0).db(-20, 0.8)])
    expect(levels(await left(), 0.5)).toEqual(near(-10))
  })

  test('refuses what it cannot do', () => {
    const mixer = twoTones()
    expect(() => mixer.master.db(-6, 2)).toThrow(/needs a mixer that plays/)
    expect(() => mixer.master.db(-6, -1)).toThrow(/time of the ramp must be/)
    expect(() => mixer.master.startAt(1)).toThrow(/master is no track/)
    expect(() => mixer.tracks.startAt(-1)).toThrow(/start time must be/)
  })
})

describe('settings of version 2', () => {
  test('open whole, and sound', async () => {
    const { mixer } = patched()
    expect(mixer.toJSON()).toMatchObject({ version: 1 })
    await mixer.restore(VERSION_2)
    expect(mixer.toJSON()).toEqual(JSON.parse(VERSION_2))
    const [left] = (await mixer.render({ duration: 0.5 })).channels
    expect(onset(left) / 48000).toBeCloseTo(0.25, 3)
    expect(pitches(left, 0.3)).toEqual([400])
  })

  test.each([
    [{ start: -1 }, /^channels\[0\]\.start: /],
    [{ controls: { frq: 1 } }, /^channels\[0\]\.controls.*frq/],
    [{ controls: { freq: '1' } }, /^channels\[0\]\.controls\.freq: /],
  ])('refuse %j and change nothing', async (entries, message) => {
    const [{ mixer, patch }, saved] = [patched(), JSON.parse(VERSION_2)]
    const before = mixer.toJSON()
    Object.assign(saved.channels[0], entries)
    await expect(mixer.restore(saved)).rejects.toThrow(message)
    expect([mixer.toJSON(), patch.values.freq]).toEqual([before, 200])
  })
})
