import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Score } from 'typecollider/server'
import { ConvolutionReverb, Delay, defineProcessor, Gain, impulseResponse, Mixer } from 'typecollider/studio'
import { describe, expect, test } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { during, onset, peak } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { ACTIONS, AMP, CENTRE, ECHO, gains, playing, sine, steepest, twoTones } from './queries-support.ts'

const dir = scratchDir()
const names = (query) => query.map(({ name }) => name)
const refusal = (code) => expect.objectContaining({ code })
/** Both tones are far from zero then. */
const T = 0.4035

/** The times of the bundles in a score's file, in seconds. */
async function bundleTimes(score) {
  await score.save(join(dir, 'score.osc'), { duration: 1 })
  const bytes = readFileSync(join(dir, 'score.osc'))
  const times = []
  for (let at = 0; at < bytes.length; at += 4 + bytes.readUInt32BE(at))
    times.push(bytes.readUInt32BE(at + 12) + bytes.readUInt32BE(at + 16) / 2 ** 32)
  return times
}

describe('selecting', () => {
  test('goes from channels to units, inlets and outlets, and back', () => {
    const mixer = twoTones()
    expect(names(mixer.channels)).toEqual(['track', 'track-2', 'delay', 'reverb', 'master'])
    expect(names(mixer.tracks.slice(1).units)).toEqual(['gain', 'polarity', 'eq', 'compressor', 'fader', 'panner'])
    expect(names(mixer.inlets.where({ name: 'sidechain' }).channels)).toEqual(['track', 'track-2', 'master'])
    expect(names(mixer.outlets.filter(({ connections }) => connections.length > 0).channels)).toHaveLength(4)
    expect([...mixer.units.where({ type: 'eq' })].at(-1)).toBe(mixer.master.unit('eq'))
    expect(mixer.units.get('wetMix')).toEqual([1, 1])
    expect(mixer.inlets.where({ name: 'pan' }).get()).toEqual([0.5, 0.5])
  })

  test('copies stand in order, and a copy of a channel has its cables', async () => {
    const mixer = twoTones()
    const [a, b] = mixer.tracks
    mixer.select(a).connect(b.unit('compressor').inlet('sidechain'))
    const copies = await mixer.select(b).duplicate(2)
    expect([...mixer.tracks]).toEqual([a, b, ...copies])
    expect(names(mixer.tracks.slice(2))).toEqual(['track-2-2', 'track-2-3'])
    expect(names(mixer.select(...a.outlet.connections).channels)).toEqual(['master', ...names(mixer.tracks.slice(1))])
    mixer.select(b, b.unit('eq')).remove()
    expect(() => b.name).toThrow(refusal('removed'))
  })

  test.each([
    [(m) => m.units.set({ gain: -3, ratio: 0 }), /track\/compressor: ratio must be a number from 1 to 100/],
    [(m) => m.units.set({ gian: 0 }), /gain/],
    [(m) => m.units.where({ typ: 'eq' }), /no property "typ"/],
    [(m) => m.tracks.db(99), /track\/fader: gain/],
    [(m) => m.channels.remove(), /master channel cannot be removed/],
    [(m) => m.units.move({ channels: 1 }), /master\/eq cannot go 1 channels/],
    [(m) => m.tracks.connect(twoTones().master), /same mixer/],
    [(m) => m.tracks.disconnect('master'), /same mixer/],
    [(m) => m.select(m.master).connect(m.channel('delay')), /cycle: .*master -> delay/],
    [(m) => m.select(m.master.unit('fader')).connect(m.master.unit('eq')), /cycle: master -> master/],
  ])('a mistake is named and changes nothing: %$', (act, message) => {
    const mixer = twoTones()
    const before = mixer.toJSON()
    expect(() => act(mixer)).toThrow(message)
    expect(mixer.toJSON()).toEqual(before)
  })

  test("mixers cannot be each other's tracks", () => {
    const inner = new Mixer()
    const outer = new Mixer([new Mixer([inner])])
    expect(() => inner.addTrack(outer)).toThrow(refusal('cycle'))
    expect(inner.tracks).toHaveLength(0)
  })
})

describe.skipIf(!installed('scsynth'))('in a score', () => {
  test.each(ACTIONS)('%s is heard, in one bundle, without a click', async (_, before, act, after) => {
    const mixer = twoTones()
    await before(mixer)
    const { score, left } = await playing(mixer)
    score.at(T, () => void act(mixer))
    const samples = await left()
    expect(gains(samples, 0.6, 1)).toEqual(after)
    expect(steepest(samples)).toBeLessThan(1.3 * Math.max(1, ...after))
    // The group of a removed channel is freed when it has become silent.
    expect((await bundleTimes(score)).filter((time) => time > 0 && time < T + 0.05)).toEqual([expect.closeTo(T, 6)])
  })

  test.each([0, 0.001, 0.007])('twelve rebuilds %d s apart leave the sound as it was', async (gap) => {
    const { score, mixer, left } = await playing()
    const plain = await left()
    for (let i = 0; i < 12; i++) score.at(T + i * gap, () => void mixer.channel(0).add(Gain))
    const edited = await left()
    expect(peak(edited.map((x, i) => x - plain[i]))).toBeLessThan(0.1 * AMP * CENTRE)
    expect(steepest(edited)).toBeLessThan(1.1)
  })

  test('all actions at one time, and in quick succession, make no click', async () => {
    for (const gap of [0, 0.003]) {
      const { score, mixer, left } = await playing()
      const steps = ['stop', 'play', 'respawn', 'respawn', 'mute', 'solo', 'disconnect', 'duplicate', 'remove']
      for (const [i, step] of steps.entries()) score.at(T + i * gap, () => void mixer.tracks.slice(0, 1)[step]())
      expect(steepest(await left())).toBeLessThan(1.3)
    }
  })

  test('the first echo of a new delay makes no click', async () => {
    const { score, mixer, left } = await playing()
    score.at(T, () => void mixer.master.add(Delay, { values: { dryMix: 0, wetMix: 1, feedback: 0 } }))
    expect(steepest(await left())).toBeLessThan(1.3)
  })

  test('a side chain ducks a track, and a cable moves a parameter', async () => {
    const { score, mixer, left } = await playing(new Mixer([sine(60), new Float32Array(48000).fill(0.5)]))
    const [tone, steady] = mixer.tracks
    const from = mixer.select(steady.unit('gain'))
    mixer.select(steady).mute()
    score.at(0.1, () => {
      tone.unit('compressor').set({ threshold: -18.06, ratio: 2 })
      from.connect(tone.unit('compressor').inlet('sidechain'))
    })
    score.at(0.5, () => {
      from.disconnect()
      tone.unit('compressor').remove()
      from.connect(tone.unit('fader').inlet('gain'), 6.02 / 26)
    })
    const samples = await left()
    expect([gains(samples, 0.3, 0.5)[0], gains(samples, 0.7, 0.9)[0]]).toEqual([0.5, 2])
    expect(steepest(samples)).toBeLessThan(1.3)
  })

  test('a duplicated track sounds too, and a respawned one begins again after its end', async () => {
    const { score, mixer, left } = await playing(new Mixer([sine(60, 0.3)]))
    score.at(0.1, () => void mixer.tracks.duplicate())
    score.at(0.6, () => void mixer.tracks.slice(0, 1).respawn())
    const samples = await left()
    expect([0.15, 0.45, 0.65].map((at) => gains(samples, at, at + 0.1)[0])).toEqual([2, 0, 1])
  })

  test('edits that need buffers are there at their times, though nobody waits', async () => {
    const { score, mixer, left } = await playing(new Mixer([sine(60)]))
    score.at(0.2, () => void mixer.channel(0).add(impulseResponse(ECHO), { values: { dryMix: 0, wetMix: 0.5 } }))
    score.at(0.45, () => void mixer.addTrack(sine(100)))
    score.at(0.7, () => void mixer.tracks.db(-20))
    score.at(0.95, () => void mixer.free())
    const samples = await left()
    expect([0, 0.25, 0.5, 0.75].map((at) => gains(samples, at, at + 0.2))).toEqual([
      [1, 0],
      [0.5, 0],
      [0.5, 1],
      [0.05, 0.1],
    ])
  })

  test('an edit whose file is missing is undone, and fails the render unless it is awaited', async () => {
    const { mixer, left } = await playing()
    const before = mixer.toJSON()
    await expect(mixer.addTrack(join(dir, 'none.wav'))).rejects.toThrow(/none\.wav/)
    expect(mixer.toJSON()).toEqual(before)
    await mixer.master.add(ConvolutionReverb, { values: { dryMix: 1, wetMix: 0 } })
    expect(gains(await left(), 0.6, 1)).toEqual([1, 1])
    mixer.addTrack(join(dir, 'none.wav'))
    await expect(left()).rejects.toThrow(/none\.wav/)
  })

  test('a processor of your own is heard in its place, and a faulty one changes nothing', async () => {
    const { score, mixer, left } = await playing()
    const clip = defineProcessor('clip', { at: { min: 0, max: 1, default: 0.1 } }, (input, { at }) => input.clip2(at))
    const wide = defineProcessor('wide', {}, (input) => [input, input, input])
    expect(() => mixer.master.add(wide)).toThrow(/master\/wide gives 6 channels/)
    mixer.select(mixer.master).db(-6.02)
    const unit = await mixer.master.add(clip)
    score.at(0.5, () => void unit.moveTo(3))
    const samples = await left()
    expect([peak(during(samples, 0.2, 0.5)), peak(during(samples, 0.6, 1))]).toEqual([
      expect.closeTo(0.05, 3),
      expect.closeTo(0.1, 3),
    ])
  })

  test('values of different parameters come in any order of time, and other edits out of order are refused', async () => {
    const { score, mixer, left } = await playing()
    const [a, b] = mixer.tracks.map((track) => mixer.select(track))
    score.at(0.6, () => void a.db(-20))
    score.at(0.2, () => void b.db(-20))
    expect(() => score.at(0.4, () => a.db(-6))).toThrow(refusal('out-of-order'))
    expect(() => score.at(0.4, () => mixer.tracks.respawn())).toThrow(refusal('out-of-order'))
    score.at(0.65, () => void b.respawn())
    const samples = await left()
    expect([gains(samples, 0.3, 0.6), gains(samples, 0.7, 1)]).toEqual([
      [1, 0.1],
      [0.1, 0.1],
    ])
  })

  test('an edit reaches a playing that starts later, and a mixer inside another', async () => {
    const [score, inner] = [new Score(), twoTones()]
    const outer = await new Mixer([inner]).prepare(score)
    outer.play({ at: 0.1 })
    outer.units.where({ type: 'panner' }).remove()
    inner.tracks.slice(1).mute()
    score.at(0.5, () => void outer.tracks.respawn())
    score.at(0.6, () => void inner.master.add(Gain, { values: { gain: -20 } }))
    const [samples] = (await score.render({ duration: 1 })).channels
    expect(onset(samples)).toBeGreaterThan(4700)
    expect([gains(samples, 0.2, 0.5), gains(samples, 0.7, 1)]).toEqual([
      [1, 0],
      [0.1, 0],
    ])
  })
})
