import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { In, Out, synthDef } from 'typecollider'
import { VBAPSetup } from 'typecollider/plugins'
import { readSoundFile, Score, writeSoundFile } from 'typecollider/server'
import { Patch, SoundFilePlayer, VBAPPlayer } from 'typecollider/studio'
import { beforeAll, describe, expect, test } from 'vitest'
import { refusal } from '../../../test/support/graphs.ts'
import { installed } from '../../../test/support/installed.ts'
import { amplitudeAt, during, onset, peak, pitch, rms } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { brief, gated, level, looper, sine, sum, tone } from './players-defs.ts'

const dir = scratchDir()
const file = join(dir, 'sine.wav')
beforeAll(() => writeSoundFile(file, sine(1000, 48000, 0.5)))

for (const engine of ['scsynth', 'embedded']) {
  describe.runIf(engine === 'embedded' || installed(engine))(`in a score on ${engine}`, () => {
    async function heard(player, act = () => player.play(), duration = 1) {
      const score = new Score()
      await player.prepare(score)
      await act(score)
      return (await score.render({ duration, engine })).channels
    }

    test('a patch takes values, files and players, and none is a block late', async () => {
      const inner = new Patch(sum, {
        a: new Patch(tone, { freq: 300 }),
        b: new Patch(looper, { buf: file }),
        gain: 0.5,
      })
      const channels = await heard(new Patch(sum, { a: inner, b: new Patch(level, { x: 0.125 }) }))
      expect(peak(channels[1])).toBe(0)
      expect(amplitudeAt(channels[0], 300)).toBeCloseTo(0.25, 3)
      expect(amplitudeAt(channels[0], 1000)).toBeCloseTo(0.25, 3)
      expect(channels[0][0]).toBeCloseTo(0.125, 1)
      expect(channels[0][12]).toBeGreaterThan(0.4)
    })

    test('a player feeds two inputs, and a control follows a player', async () => {
      const shared = new Patch(tone, { freq: new Patch(level, { x: 700 }), amp: 0.25 })
      expect(amplitudeAt((await heard(new Patch(sum, { a: shared, b: shared })))[0], 700)).toBeCloseTo(0.5, 3)
    })

    test('a def that ends itself ends the sound, and later calls do no harm', async () => {
      const player = new Patch(brief, { from: new Patch(level) })
      const [sound] = await heard(player, (score) => {
        player.play()
        score.at(0.5, () => player.release())
        return score.at(0.6, () => player.free())
      })
      expect([sound[9000], peak(during(sound, 0.21, 1))]).toEqual([1, 0])
    })

    test('it plays, changes and stops at given times, and a stop spares a later start', async () => {
      const player = new Patch(level)
      const [sound] = await heard(player, (score) => {
        player.play({ at: 0.2 }).play({ at: 0.8, fadeIn: 0.1 })
        score.at(0.4, () => player.set({ x: 0.5 }))
        score.at(0.6, () => player.stop())
      })
      expect(Math.abs(onset(sound) - 9600)).toBeLessThanOrEqual(64)
      expect([0.3, 0.5, 0.7, 0.95].map((time) => sound[time * 48000])).toEqual([1, 0.5, 0, 1])
      expect(sound[0.85 * 48000]).toBeCloseTo(0.5, 1)
    })

    test.each([
      ['a gate', gated(2), undefined, 0.2],
      ['a gate without a done action', gated(0), undefined, 0.2],
      ['a gate and a time', gated(2), 0.4, 0.4],
      ['no gate', level, undefined, 0.02],
    ])('release with %s', async (_, def, seconds, lasts) => {
      const player = new Patch(def)
      const [sound] = await heard(player, (score) => {
        player.play()
        score.at(0.2, () => player.release(seconds))
      })
      expect(Math.abs(sound[Math.round((0.2 + lasts / 2) * 48000)] - 0.5)).toBeLessThan(0.15)
      expect(peak(during(sound, 0.205 + lasts, 1))).toBe(0)
    })

    test.each([gated(2), level])('release at once after play ends $name', async (def) => {
      const player = new Patch(def)
      const [sound] = await heard(player, () => player.play().release())
      expect(peak(during(sound, 0.25, 1))).toBe(0)
    })

    test('a file at another sample rate keeps its pitch and length', async () => {
      const path = join(dir, `${engine}.wav`)
      await writeSoundFile(path, sine(500, 22050, 0.5))
      for (const source of [path, sine(500, 22050, 0.5)]) {
        const player = new SoundFilePlayer(source)
        const [sound] = await heard(player)
        expect(player.duration).toBe(0.5)
        expect(pitch(during(sound, 0, 0.45))).toBeCloseTo(500, 1)
        expect(peak(during(sound, 0.49, 0.5))).toBeCloseTo(0.5, 2)
        expect(peak(during(sound, 0.503, 1))).toBe(0)
      }
    })

    test('free ends the sound at its time, and cancels a later start', async () => {
      const player = new SoundFilePlayer(file, { loop: true })
      const [sound] = await heard(player, (score) => {
        player.play().play({ at: 0.8 })
        return score.at(0.6, () => player.free())
      })
      expect([peak(during(sound, 0.55, 0.59)), peak(during(sound, 0.6, 1))]).toEqual([0.5, 0])
    })

    test('a sound plays backwards from its end', async () => {
      const ramp = Float32Array.from({ length: 4800 }, (_, i) => i / 4800)
      const [sound] = await heard(new SoundFilePlayer({ channels: [ramp], sampleRate: 48000 }, { rate: -1 }))
      expect(sound[1200]).toBeCloseTo(0.75, 2)
    })

    test('restore inside at takes that time, for the players in it too', async () => {
      const patchOf = (x, gain) => new Patch(sum, { a: new Patch(level, { x }), b: new Patch(level, { x: 0 }), gain })
      const player = patchOf(1, 1)
      const [sound] = await heard(player, (score) => {
        player.play()
        return score.at(0.5, () => player.restore(JSON.stringify(patchOf(0.5, 0.5))))
      })
      expect([sound[12000], sound[36000]]).toEqual([1, 0.25])
    })

    test('1,000 plays of one player sound', async () => {
      const player = new SoundFilePlayer({ channels: [new Float32Array(96).fill(0.5)], sampleRate: 48000 })
      const [sound] = await heard(
        player,
        () => Array.from({ length: 1000 }, (_, i) => player.play({ at: i / 100 })),
        10,
      )
      expect(sound.filter((x, i) => x > 0.25 && !(sound[i - 1] > 0.25))).toHaveLength(1000)
    })

    if (engine === 'embedded') return

    test('VBAP puts the sound on the speaker that is asked for', async () => {
      const player = new VBAPPlayer(new Patch(tone), VBAPSetup(2, [0, 90, 180, -90]), { azimuth: 90 })
      const channels = await heard(player, (score) => {
        player.play()
        score.at(0.5, () => player.set({ azimuth: -90 }))
      })
      const levels = (from, to) => channels.map((each) => Math.round(100 * rms(during(each, from, to))))
      expect([levels(0, 0.45), levels(0.55, 1)]).toEqual([
        [0, 35, 0, 0],
        [0, 0, 0, 35],
      ])
    })

    test('a render writes the recording, with this player alone in it', async () => {
      const [player, path] = [new Patch(tone), join(dir, 'take.wav')]
      await heard(player, async (score) => {
        score.synth(level)
        await player.record(path, { at: 0.2, duration: 0.4 })
      })
      const [sound] = (await readSoundFile(path)).channels
      expect(Math.abs(sound.length - 19200)).toBeLessThanOrEqual(64)
      expect([peak(sound), amplitudeAt(sound, 440)]).toEqual([expect.closeTo(0.5, 2), expect.closeTo(0.5, 2)])
    })

    test('a recording without a duration runs to the end of the render', async () => {
      const [player, path] = [new SoundFilePlayer(file), join(dir, 'whole.wav')]
      await heard(player, () => player.record(path))
      const [sound] = (await readSoundFile(path)).channels
      expect([sound.length, peak(during(sound, 0.49, 0.5)), peak(during(sound, 0.51, 1))]).toEqual([48000, 0.5, 0])
    })
  })
}

describe('mistakes', () => {
  test('are refused by name', async () => {
    expect(refusal(() => new Patch(tone, { frq: 1 })).message).toMatch(/"frq".*freq/)
    for (const freq of [Number.NaN, true, null, [1, 2], Promise.resolve(1)])
      expect(refusal(() => new Patch(tone, { freq })).message).toMatch(/tone.*freq takes a finite number/)
    expect(refusal(() => new Patch(synthDef('fixed', () => Out.ar(0, In.ar(9))))).code).toBe('no-output')
    const slow = synthDef('slow', { out: 0, from: 0 }, (c) => Out.ar(c.out, In.ar(9).mul(In.kr(c.from))))
    expect(refusal(() => new Patch(slow, { from: new Patch(tone) })).code).toBe('bad-input')
    const player = new Patch(tone)
    expect(refusal(() => player.play()).code).toBe('not-prepared')
    const score = new Score()
    await player.prepare(score)
    await expect(player.prepare(new Score())).rejects.toMatchObject({ code: 'player-busy' })
    for (const options of [{ out: -1 }, { out: score.controlBus() }, { fadeIn: -1 }, { att: 1 }])
      expect(refusal(() => player.play(options)).message).toContain(Object.keys(options)[0])
    const stereo = new SoundFilePlayer({ channels: [new Float32Array(9), new Float32Array(9)], sampleRate: 48000 })
    await expect(new Patch(brief, { from: stereo }).prepare(score)).rejects.toMatchObject({ code: 'channel-mismatch' })
    expect(stereo.status).toBe('freed')
  })

  test('in saved values change nothing', async () => {
    const player = new Patch(sum, { a: new Patch(tone), b: new SoundFilePlayer(file) })
    const text = JSON.stringify(player)
    const wrong = text.replace('"gain":1', '"gain":2').replace('440', '220').replace('"rate":1', '"rate":"1"')
    await expect(player.restore(wrong)).rejects.toThrow(/inputs\.b\.values: rate takes a finite number/)
    await expect(player.restore(text.replace('"version":1', '"version":2'))).rejects.toThrow(/version is 2/)
    await expect(player.restore(text.slice(0, -1))).rejects.toThrow(/not JSON/)
    await expect(player.restore(Buffer.from(text, 'utf16le').toString())).rejects.toThrow(/UTF-16/)
    expect(JSON.stringify(player)).toBe(text)
    await player.restore(`\uFEFF${text.replace('440', '220')}\r\n`)
    expect(player.toJSON().inputs.a.values).toEqual({ freq: 220, amp: 0.5 })
  })
})

test('saved values of version 1 open whole', async () => {
  const text = readFileSync(new URL('fixtures/player-version-1.json', import.meta.url), 'utf8')
  const player = new Patch(sum, { a: new Patch(tone), b: new SoundFilePlayer(file) })
  await player.restore(text)
  expect(player.toJSON()).toEqual(JSON.parse(text))
})
