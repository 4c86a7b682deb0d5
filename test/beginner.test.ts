import { join } from 'node:path'
import { Env, EnvGen, FreeVerb, LocalBuf, Mix, Out, SinOsc, synthDef } from 'typecollider'
import { DFM1 } from 'typecollider/plugins'
import { render, renderAll, Score, Server } from 'typecollider/server'
import { Patch } from 'typecollider/studio'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { scratchDir } from './support/scratch.ts'
import { heardWarnings } from './support/warnings.ts'

const dir = scratchDir()
const tone = synthDef('tone', { out: 0, gate: 1 }, ({ out, gate }) =>
  Out.ar(out, SinOsc.ar().mul(EnvGen.kr(Env.adsr(), { gate }))),
)

afterEach(() => vi.restoreAllMocks())

function failureOf(fn) {
  try {
    fn()
  } catch (error) {
    return error
  }
}

describe('habits from sclang', () => {
  test.each([
    [() => SinOsc(440), 'Write SinOsc.ar(...) or SinOsc.kr(...).'],
    [() => new SinOsc(440), 'Write SinOsc.ar(...) or SinOsc.kr(...).'],
    [() => DFM1(0), 'Write DFM1.ar(...).'],
    [() => FreeVerb.kr(0), 'FreeVerb has no method kr. Write FreeVerb.ar(...).'],
    [() => LocalBuf.new(8), 'Write LocalBuf(...).'],
    [() => Mix.ar([1]), 'Mix has no method ar. Write Mix(...)'],
    [() => Env([0, 1], [1]), 'Write new Env('],
    [() => Env.perc().ir(2), 'env.ar() or env.kr()'],
    [() => Env.perc.kr(2), 'Env.perc().kr(...)'],
    [({ freq }) => freq.kr(), 'Use a control or a signal as it is'],
    [({ freq }) => SinOsc.ar(freq.midicps), 'Write .midiCps(...)'],
    [({ freq }) => freq.linexp(0, 1, 1, 2), 'Write .linExp(...)'],
    [({ freq }) => freq.madd(1, 2), 'Write .mulAdd(...)'],
    [({ freq }) => freq.mult(2), 'Did you mean "mul"?'],
    [() => [60, 64].midicps(), 'ge(value).midiCps(...)'],
    [() => SinOsc.ar([1, 2] * 2), 'ge(array).mul(x)'],
    [(freq, amp) => SinOsc.ar(freq, amp), 'with the braces'],
  ])('%s', (fn, remedy) => {
    const { name, message, stack } = failureOf(() => synthDef('mine', { freq: 60 }, fn))
    expect(name).toBe('TypeColliderError')
    expect(message).toMatch(/^mine: /)
    expect(message).toContain(remedy)
    expect(stack).toContain('beginner.test.ts')
  })

  test('other type errors pass as they are', () => {
    expect(failureOf(() => synthDef('mine', () => ({}).whatsoever()))).toBeInstanceOf(TypeError)
  })

  test("a signal in JavaScript's if gets a warning, and one in its own does not", () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    synthDef('right', () => Out.ar(0, SinOsc.kr(1).gt(0).if(SinOsc.ar(), 0)))
    synthDef('wrong', () => Out.ar(0, SinOsc.kr(1).gt(0) ? SinOsc.ar() : 0))
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/wrong: the result of \.gt is never used.*\.if\(a, b\)/)]])
  })

  test('a def does not play itself', () => {
    expect(() => tone.play()).toThrow('server.synth(def)')
  })
})

describe('a forgotten await', () => {
  test('on boot', async () => {
    const server = Server.boot({ engine: 'embedded', device: 'none' })
    const error = failureOf(() => server.synth(tone))
    await (await server).quit()
    expect(error).toMatchObject({ code: 'missing-await', message: expect.stringContaining('await Server.boot()') })
  })

  test('on a buffer', () => {
    const score = new Score()
    const buffer = score.allocBuffer(8)
    expect(() => buffer.numFrames).toThrow('"numFrames" was read from a promise. Await it')
    expect(() => score.synth(tone, { out: buffer })).toThrow('has been awaited, but got a Promise')
  })
})

describe('a render with nothing to hear', () => {
  async function scored(fill, options?) {
    heardWarnings()
    const score = new Score()
    await fill(score)
    const { warnings } = await score.render({ duration: 0.05, ...options })
    return warnings.map(({ message }) => message)
  }

  async function freedPlayer(score) {
    const player = new Patch(tone)
    await player.prepare(score)
    player.play()
    await player.free()
  }

  test.each([
    ['no synth', () => {}, 'starts no synth'],
    ['milliseconds', (score) => score.at(500, () => score.synth(tone)), 'starts at 500 s, but it ends at 0.05 s'],
    ['an untimed free', (score) => score.synth(tone).free(), 'tone is freed as it starts'],
    ['an untimed free of a player', freedPlayer, 'is freed as it starts'],
    ['a closed gate', (score) => score.synth(tone, { gate: 0 }), 'the gate opens'],
    ['a bus that nobody hears', (score) => score.synth(tone, { out: 20 }), 'a bus below 2'],
    [
      'NaN',
      (score) => score.synth(synthDef('nan', () => Out.ar(0, SinOsc.ar().div(SinOsc.ar(0))))),
      'NaN or infinity, first at',
    ],
  ])('names %s', async (_, fill, cause) => {
    expect(await scored(fill)).toEqual([expect.stringContaining(cause)])
  })

  test('warns from render and renderAll too', async () => {
    const job = { duration: 0.05, controls: { gate: 0 } }
    const heard = heardWarnings()
    await render(tone, job)
    await renderAll([{ def: tone, ...job }])
    expect(heard.map(({ message }) => message)).toEqual(Array(2).fill(expect.stringContaining('the render is silent')))
  })

  test('says nothing of sound, of a score that writes a buffer, or when told not to', async () => {
    expect(await scored((score) => score.synth(tone))).toEqual([])
    expect(await scored(async (score) => (await score.allocBuffer(8)).write(join(dir, 'a.wav')))).toEqual([])
    expect(await scored(() => {}, { warn: false })).toEqual([])
  })
})
