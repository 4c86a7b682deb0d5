import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { decode } from 'fast-png'
import { CombN, DC, DoneAction, Env, EnvGen, In, Out, SinOsc, synthDef } from 'typecollider'
import { Pbind, Pseq, Pwhite, piece, Rest, TempoClock } from 'typecollider/patterns'
import { Score } from 'typecollider/server'
import { playPiece, renderPiece, savePiece } from 'typecollider/studio'
import { describe, expect, test, vi } from 'vitest'
import { canBoot, liveServer, patiently } from '../../../test/support/live.ts'
import { during, peak } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'

const dir = scratchDir()
const quick = { sampleRate: 8000 }
const blip = (seconds) => EnvGen.ar(Env.linen(0.005, seconds, 0.005), { doneAction: DoneAction.freeSelf })
const ping = synthDef('ping', { freq: 440, amp: 0.2 }, ({ freq, amp }) =>
  Out.ar(0, SinOsc.ar(freq).mul(blip(0.09)).mul(amp)),
)
const tick = synthDef('tick', () => Out.ar(0, SinOsc.ar(900).mul(blip(0.01)).mul(0.1)))
const held = synthDef('held', { freq: 440, gate: 1 }, ({ freq, gate }) =>
  Out.ar(0, SinOsc.ar(freq).mul(EnvGen.kr(Env.asr(0.01, 0.1, 0.05), { gate, doneAction: DoneAction.freeSelf }))),
)
const echo = synthDef('echo', () => Out.ar(0, CombN.ar(In.ar(0), 2, 2, 5)))
const drone = synthDef('drone', () => Out.ar(0, SinOsc.ar().mul(0.1)))
const four = Pbind(ping, { degree: Pseq([0, 1, 2, Rest()]) })
const withSynth = (def) =>
  piece((host, clock) => {
    host.synth(def)
    clock.play(Pbind(ping, { dur: Pseq([0.5]) }))
  })
const secondsOf = ({ channels, sampleRate }) => channels[0].length / sampleRate

describe('the length of a render', () => {
  test.for(['auto', 'embedded'])('holds every echo down to -80 dB, across gaps of silence, on %s', async (engine) => {
    // Each echo is 24 dB below the last, and the first is as loud as the note: the fourth, at 8 s, is the last above -80 dB.
    const audio = await renderPiece(withSynth(echo), { engine, path: join(dir, engine, 'echo.flac') })
    expect(secondsOf(audio)).toBeGreaterThanOrEqual(8.1)
    expect(secondsOf(audio)).toBeLessThan(8.2)
    expect(peak(during(audio.channels[0], 6, 6.1))).toBeCloseTo(0.2 * 10 ** (-48 / 20), 4)
    expect(readdirSync(join(dir, engine))).toEqual(['echo.flac'])
  })

  test('keeps a last rest, and follows the tempo that is given', async () => {
    const own = piece((_, clock) => clock.play(four), { bpm: 120 })
    const setInside = piece((_, clock) => {
      clock.bpm = 120
      clock.play(four)
    })
    const cases = [[piece(() => four)], [four], [own], [own, 240], [setInside], [setInside, 240]]
    const lengths = []
    for (const [source, bpm] of cases) lengths.push(secondsOf(await renderPiece(source, { ...quick, bpm })))
    expect(lengths).toEqual([4, 4, 2, 1, 2, 1])
  })

  test('takes a constant offset for silence', async () => {
    const offset = synthDef('offset', () => Out.ar(0, DC.ar(0.01)))
    expect(secondsOf(await renderPiece(withSynth(offset), quick))).toBe(0.5)
  })

  test('is cut, with a warning, a minute after the end', async () => {
    const audio = await renderPiece(withSynth(drone), quick)
    expect([secondsOf(audio), audio.warnings.map(({ code }) => code)]).toEqual([60.5, ['tail-cut']])
  })

  test('must be given for an endless piece', async () => {
    const path = join(dir, 'endless.wav')
    for (const endless of [Pbind(ping, { dur: 1 }), piece((host) => host.synth(drone))]) {
      await expect(renderPiece(endless, { ...quick, path })).rejects.toThrow('--duration')
      expect(secondsOf(await renderPiece(endless, { ...quick, duration: 1.5 }))).toBe(1.5)
    }
    expect(existsSync(path)).toBe(false)
  })

  test('is that of the saved score too', async () => {
    expect(await savePiece(withSynth(echo), join(dir, 'echo.osc'), quick)).toBeCloseTo(8.15, 0.8)
    expect(readFileSync(join(dir, 'echo.osc')).includes('/d_recv')).toBe(true)
  })
})

test('a seed repeats a piece', async () => {
  const random = Pbind(ping, { freq: Pwhite(200, 900, 4), dur: 0.1 })
  const [a, b, c] = await Promise.all([1, 1, 2].map((seed) => renderPiece(random, { ...quick, seed })))
  expect(a.channels).toEqual(b.channels)
  expect(a.channels).not.toEqual(c.channels)
})

test('refuses what is no piece, and wrong options', async () => {
  await expect(renderPiece(ping)).rejects.toThrow('takes a pattern or a piece')
  await expect(renderPiece(four, { bmp: 1 })).rejects.toThrow('bmp')
  await expect(renderPiece(four, { bpm: 0 })).rejects.toThrow('bpm must be a number above 0')
  await expect(renderPiece(four, { plot: 'a.jpg' })).rejects.toThrow('.png')
  expect(() => piece(function* () {})).toThrow('clock.play')
})

test("a score's plot has its notes at their times, higher for a higher pitch, and a row for those without one", async () => {
  const score = new Score(quick)
  const tune = Pbind(ping, { midinote: Pseq([60, 67]), amp: 0.2 })
  const clock = new TempoClock(score)
  clock.play(tune)
  clock.play(Pbind(tick, { dur: Pseq([Rest(1), 1]) }))
  clock.play(Pbind(ping, { midinote: Pseq([Rest(), 62]) }))
  await score.render({ duration: 2, plot: join(dir, 'roll.png') })
  const { data, width, height } = decode(readFileSync(join(dir, 'roll.png')))
  /** The top row that has the colour at a time. The plot is 1000 pixels wide, and begins at 90. */
  const rowOf = (colour, seconds) =>
    Array.from({ length: height }).findIndex((_, y) =>
      colour.every((value, i) => data[(y * width + 90 + seconds * 500) * 3 + i] === value),
    )
  const [blue, orange] = [
    [0, 98, 178],
    [222, 92, 0],
  ]
  expect(rowOf(blue, 0.5) - rowOf(blue, 1.5)).toBe(7 * 12)
  expect([rowOf(blue, 0.9), rowOf(orange, 0.5)]).toEqual([-1, -1])
  expect(rowOf(orange, 1.5)).toBeGreaterThan(rowOf(blue, 0.5))
  // A second part of the same def has a colour of its own.
  expect(rowOf(blue, 0.5) - rowOf([0, 140, 84], 1.5)).toBe(2 * 12)
})

describe.runIf(canBoot())('on a server', () => {
  const live = liveServer()
  const left = async () => ({ synths: (await live.server.status()).numSynths, ...live.server.usage })
  const nothing = { synths: 0, buffers: 0, audioBuses: 0, controlBuses: 0 }
  const allocating = (then) =>
    piece(async (host, clock) => {
      host.audioBus(2)
      await host.allocBuffer(64)
      host.synth(drone)
      then(clock)
    })

  test('a finite piece ends after its notes', async () => {
    const start = live.server.now
    await (await playPiece(live.server, four, { bpm: 480 })).ended
    expect(live.server.now - start).toBeGreaterThan(1.5)
    expect(live.server.warnings).toEqual([])
    await vi.waitFor(async () => expect(await left()).toEqual(nothing), patiently)
  })

  test('a piece that was never heard gets a warning', async () => {
    await (await playPiece(live.server, Pbind(ping, { amp: 0, dur: Pseq([0.1]) }))).ended
    expect(live.server.warnings.map(({ code }) => code)).toEqual(['silent-piece'])
  })

  test('a stop, or a mistake in the set-up, frees all that the piece made', async () => {
    const playing = await playPiece(
      live.server,
      allocating((clock) => clock.play(Pbind(held, { dur: 0.05 }))),
    )
    await vi.waitUntil(async () => (await left()).synths > 4, patiently)
    await playing.stop()
    await playing.ended
    const failing = allocating(() => JSON.parse('{'))
    await expect(playPiece(live.server, failing)).rejects.toThrow(SyntaxError)
    await vi.waitFor(async () => expect(await left()).toEqual(nothing), patiently)
  })
})
