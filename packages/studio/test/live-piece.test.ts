import { join } from 'node:path'
import { DC, Env, In, Out, PlayBuf, ReplaceOut, SinOsc, synthDef } from 'typecollider'
import { Pbind, piece, TempoClock } from 'typecollider/patterns'
import { readSoundFile } from 'typecollider/server'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { canBoot, liveServer, patiently } from '../../../test/support/live.ts'
import { amplitudeAt, during, peak } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { LivePiece } from '../src/live-coding/live-piece.ts'

const dir = scratchDir()
const FADE = 0.1
const RATE = 48000
/** A prime number of frames, so that a loop which starts again on a block is out of phase. */
const PERIOD = 997
const sine = (freq) => () => SinOsc.ar(freq).mul(0.2)
const mono = (out) => ({ out, channels: 1 })

/** A pulse whose height tells which version has played it. */
const clicks = (out, height) =>
  Pbind(
    synthDef(`click${out}`, () => Out.ar(out, new Env([height, height], [0.005]).ar(2))),
    { dur: 1 },
  )
const pulsesIn = (samples) =>
  [...samples.keys()]
    .filter((i) => samples[i] > 0.01 && !(samples[i - 1] > 0.01))
    .map((i) => Math.round(samples[i + 20] * 10))
const levelsOf = (samples, freq) =>
  Array.from({ length: Math.floor(samples.length / 480) }, (_, i) =>
    amplitudeAt(during(samples, i / 100, (i + 1) / 100), freq),
  )
/** The furthest that a sine strays from the course that its two samples before set. A restart or a fade shows in it. */
const roughness = (samples, freq) =>
  peak(samples.subarray(2).map((x, i) => x - 2 * Math.cos((2 * Math.PI * freq) / RATE) * samples[i + 1] + samples[i]))

describe.runIf(canBoot())('a piece that is changed while it plays', () => {
  const live = liveServer({ numOutputBusChannels: 8 })
  const until = (seconds) => vi.waitUntil(() => live.server.now > seconds, patiently)
  const after = (seconds) => until(live.server.now + seconds)
  async function start(setUp, options) {
    const playing = await LivePiece.start(live.server, piece(setUp, options), {
      channels: 8,
      fade: FADE,
      lookAhead: 0.5,
    })
    onTestFinished(() => playing.fadeOut(0))
    return playing
  }
  async function recorded(name, work) {
    const recording = await live.server.record(join(dir, name), { channels: 8, sampleFormat: 'float' })
    await work()
    await recording.stop()
    return (await readSoundFile(join(dir, name))).channels
  }

  test('keeps the beat and what is the same, changes the rest, and ignores a version with a mistake', async () => {
    const version = (n) => async (host, clock, space) => {
      const table = await host.bufferFrom(
        Float32Array.from({ length: PERIOD }, (_, i) => Math.sin((2 * Math.PI * i) / PERIOD) / 5),
      )
      space.node('same', () => PlayBuf.ar(1, table.id, { loop: 1 })).play(mono(0))
      space.node('changed', sine(n * 1000)).play(mono(1))
      if (n === 1) space.node('deleted', sine(1000)).play(mono(2))
      space.pattern('beat', clicks(3, n / 10), { quant: 4 }).play()
      clock.play(clicks(4, n / 10), { quant: 4 })
      host.synth(synthDef('plain', () => Out.ar(5, sine(n * 1000)())))
      if (n === 1) space.pattern('gone', clicks(6, 0.1), { quant: 4 }).play()
      if (n === 3) new TempoClock(host).play(clicks(7, 0.3))
      if (n === 3) clock.bpm = 100
    }
    const beats = []
    const mistakes = [
      () => JSON.parse('{'),
      (_, __, space) => space.node('late', () => SinOsc.ar(Number.NaN)),
      (_, __, space) => space.node('same').set({ nothing: 1 }),
      (_, __, space) => space.pattern('beat', Pbind({ dur: () => JSON.parse('{') })),
      (_, clock) => clock.play(Pbind({ dur: () => JSON.parse('{') })),
    ]
    const [same, changed, deleted, pattern, part, plain, gone, own] = await recorded('saves.wav', async () => {
      const playing = await start(version(1), { bpm: 240 })
      playing.clock.onEvent(({ beat, part }) => part.name === 'beat' && beats.push(beat))
      await after(0.8)
      for (const mistake of mistakes) {
        const broken = piece((...args) => version(3)(...args).then(() => mistake(...args)))
        await expect(playing.change(broken)).rejects.toThrow()
        await after(0.05)
      }
      await after(1)
      await playing.change(piece(version(2), { bpm: 240 }))
      await after(2.2)
    })

    const steady = same.subarray(same.findIndex((x) => x !== 0) + RATE / 10, -RATE / 10)
    expect(roughness(steady, RATE / PERIOD)).toBeLessThan(1e-6)
    expect(peak(steady)).toBeCloseTo(0.2, 3)
    for (const samples of [changed, plain, deleted]) {
      const [old, next, failed] = [1000, 2000, 3000].map((freq) => levelsOf(samples, freq).slice(0, -10))
      const from = old.findIndex((level) => level > 0.199) + 3
      expect(old.slice(from).filter((level) => level > 0.01 && level < 0.19).length).toBeGreaterThan(5)
      expect(old.at(-1)).toBeLessThan(1e-4)
      expect(Math.max(...failed.slice(from))).toBeLessThan(0.01)
      if (samples !== deleted)
        expect(Math.min(...old.map((level, i) => level + next[i]).slice(from))).toBeGreaterThan(0.18)
    }
    expect(beats).toEqual(beats.map((_, i) => beats[0] + i))
    const swaps = [pattern, part].map((samples) => {
      const pulses = pulsesIn(samples)
      expect(pulses.join('')).toMatch(/^(1111)+2+$/)
      return pulses.indexOf(2)
    })
    expect([swaps[1], pulsesIn(gone).length]).toEqual([swaps[0], swaps[0]])
    expect(peak(own)).toBe(0)
    expect(live.server.warnings.filter(({ code }) => code === 'node-order')).toEqual([])
  })

  test('takes away a filter, a value and a play that are deleted, and an effect hears the space', async () => {
    const level = (space) => space.node('a', { level: 0.1 }, ({ level }) => DC.ar(1).mul(level))
    const halve = synthDef('halve', () => ReplaceOut.ar(0, In.ar(0, 1).mul(0.5)))
    async function settlesAt(value) {
      for await (const { channels } of live.server.tap(0, { channels: 1 })) {
        if (channels[0].every((x) => Math.abs(x - value) < 1e-6)) return value
      }
    }
    const playing = await start((_, __, space) => {
      level(space)
        .set({ level: space.node('b', 0.3) })
        .filter('twice', (input) => input.mul(2))
        .play()
    })
    expect(await settlesAt(0.6)).toBe(0.6)
    for (const [setUp, value] of [
      [
        (_, __, space) =>
          level(space)
            .set({ level: space.node('b', 0.4) })
            .play(),
        0.4,
      ],
      [(host, _, space) => level(space).play() && host.synth(halve), 0.05],
      [(_, __, space) => level(space), 0],
    ]) {
      await playing.change(piece(setUp))
      expect(await settlesAt(value)).toBe(value)
    }
  })

  test('piles up no synths, defs, buses, buffers or parts', async () => {
    const version = (n) => async (host, clock, space) => {
      await host.allocBuffer(100 + n)
      host.audioBus(1 + (n % 3))
      host.synth(synthDef('plain', () => Out.ar(0, sine(100 + n)())))
      space.node(`node${n % 2}`, sine(200 + n)).play()
      clock.play(function* () {
        clock.play(Pbind({ instrument: () => {}, dur: 1 }))
        yield 1000
      })
    }
    const playing = await start(version(0), { bpm: 600 })
    async function counts() {
      const { numSynths, numGroups, numSynthDefs } = await live.server.status()
      return { numSynths, numGroups, numSynthDefs, ...live.server.usage, parts: playing.clock.parts.length }
    }
    await vi.waitUntil(() => playing.clock.parts.length === 2, patiently)
    const before = await counts()
    for (let n = 1; n <= 12; n++) await playing.change(piece(version(n), { bpm: 600 }))
    // The space keeps a few defs of its own once it has faded something out.
    const expected = { ...before, numSynthDefs: expect.toSatisfy((count) => count < before.numSynthDefs + 4) }
    await vi.waitFor(async () => expect(await counts()).toEqual(expected), patiently)
  })
})
