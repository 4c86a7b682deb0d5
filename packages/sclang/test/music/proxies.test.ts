import { join } from 'node:path'
import { playScd } from 'typecollider/sclang'
import { readSoundFile, Score } from 'typecollider/server'
import { describe, expect, test, vi } from 'vitest'
import { canBoot, liveServer, patiently } from '../../../../test/support/live.ts'
import { scratchDir } from '../../../../test/support/scratch.ts'
import { heardWarnings } from '../../../../test/support/warnings.ts'

const DEFS = String.raw`SynthDef(\dc, { |out = 0, level = 1, gate = 1| Out.ar(out, K2A.ar(level) * EnvGen.ar(Env.asr(0, 1, 0), gate, doneAction: 2)) }).add;`

/** The first step is the top level, and each further one comes a tenth of a second later. */
const inSteps = ([first, ...later]: string[]) =>
  `${DEFS} ${first}; fork { ${later.map((step) => `0.1.wait; ${step};`).join(' ')} 0.1.wait }`

async function sound(source, duration) {
  const score = new Score()
  await playScd(score, source, { file: 'piece.scd' })
  return (await score.render({ duration, engine: 'embedded', channels: 2, warn: false })).channels
}

const levelAt = (samples, seconds) => Number(samples[Math.round(seconds * 48000)].toFixed(2)) + 0

// Each step is source, and after `=>` the left and the right level that follow it.
const CASES = {
  'play, a new source, stop and clear': String.raw`
    Ndef(\a, { DC.ar([1, 2]) }) => 0 0
    Ndef(\a).play => 1 2
    Ndef(\a).source = { DC.ar([3, 4]) } => 3 4
    Ndef(\a).vol = 0.5 => 1.5 2
    Ndef(\a).stop => 0 0
    Ndef(\a).play => 1.5 2
    Ndef(\a).clear => 0 0
    Ndef(\a, { DC.ar(5) }).play(1) => 0 5
    Ndef.clear => 0 0`,
  'a proxy keeps its first width': String.raw`
    Ndef(\a, { DC.ar(1) }).play => 1 0
    Ndef(\a, { DC.ar([1, 2]) }) => 3 0
    Ndef(\a).play(0, 2) => 3 3
    Ndef(\a).end; Ndef(\b).play; Ndef(\b, { DC.ar(1) }) => 1 0
    Ndef(\b, { DC.ar([1, 2, 3, 4]) }) => 3 7
    Ndef(\b, { DC.kr([5, 6, 7]) }) => 5 6`,
  'values outlive a source': String.raw`
    Ndef(\a).set(\x, 2); Ndef(\a, { |x = 1| K2A.ar(x) }).play => 2 0
    Ndef(\a).set(\x, 3, \y, [4, 5]) => 3 0
    Ndef(\a, { K2A.ar(\x.kr(0) + \y.kr([0, 0]).sum) }) => 12 0
    Ndef(\a).unset(\y) => 3 0
    Ndef(\k, 7); Ndef(\a).map(\x, Ndef(\k)) => 7 0
    Ndef(\k, { DC.kr(8) }) => 8 0
    Ndef(\a).unmap(\x) => 0 0
    Ndef(\a).xset(\x, 9) => 9 0`,
  'proxies as signals': String.raw`
    Ndef(\out, { Ndef(\a).ar * Ndef.kr(\k) }).play; Ndef(\k, 2); Ndef(\a, { DC.ar([1, 2]) }) => 2 4
    Ndef(\out, { Ndef(\a) + 1 * Ndef(\k) }) => 4 6
    Ndef(\out, { SinOsc.ar(0, pi / 2, Ndef(\k)) + (DC.ar([1, 2]) * Ndef(\k)) }) => 4 6
    Ndef(\out, 10 - Ndef(\a)) => 9 8
    Ndef(\out, Ndef(\k)) => 2 2
    Ndef(\out, { Ndef(\a).ar(1, 1) ! 2 }) => 2 2
    Ndef(\out, { Ndef(\out).ar * 0.5 + 1 }) => 2 2
    Ndef(\out).stop; { Ndef(\a).ar * Ndef(\k).kr(1) }.play => 2 4`,
  slots: String.raw`
    Ndef(\a, { DC.ar([1, 2]) }).play => 1 2
    Ndef(\a)[10] = \filter -> { |in, by = 2| in * by } => 2 4
    Ndef(\a)[5] = \mix -> { DC.ar([1, 1]) } => 4 6
    Ndef(\a).set(\mix5, 2, \wet10, 0.5) => 4.5 6
    Ndef(\a)[0] = nil => 3 3
    Ndef(\a).add({ DC.ar(1) }) => 4 3
    Ndef(\a)[10] = nil => 3 2
    Ndef(\a)[12] = \filter -> { |in| in[0] * 3 } => 9 2
    Ndef(\a, { DC.ar([7, 8]) }) => 7 8`,
  chains: String.raw`
    Ndef(\a, { DC.ar([1, 2]) }); Ndef(\fx, { \in.ar([0, 0]) * 2 }); Ndef(\out, { \in.ar([0, 0]) + \x.kr(0) }).play => 0 0
    Ndef(\out) <<> Ndef(\fx) <<> Ndef(\a) => 2 4
    Ndef(\a) <>> Ndef(\out) => 1 2
    Ndef(\out) <<>.x Ndef(\k, 3) => 4 5`,
  patterns: String.raw`
    Ndef(\a, Pbind(\instrument, \dc, \level, Pseq([1, 2, 3], inf), \dur, 0.1, \legato, 1)).play => 1 0
    Ndef(\a)[1] = \filter -> { |in| in.reverse } => 0 2
    Ndef(\a)[2] = Pbind(\instrument, \dc, \level, 5) => 5 3
    Ndef(\a, { DC.ar(9) }) => 9 0`,
  quant: String.raw`
    TempoClock.tempo = 10 / 3; Ndef(\a, { DC.ar(1) }).play; Ndef(\a).quant = 1 => 1 0
    Ndef(\a, { DC.ar(2) }) => 1 0
    nil => 1 0
    nil => 2 0`,
  'a proxy space': String.raw`
    ~n = 5; p = ProxySpace.push(s); ~out.play; ~a = { DC.ar([1, 2]) }; ~out = { ~a.ar * ~k.kr }; ~k = 2 => 2 4
    ~k = 3 => 3 6
    ~out = ~a + ~k => 4 5
    p.pop; p[\k] = ~n => 6 7
    p.clear => 0 0`,
  'NodeProxy, free and freeAll': `
    x = NodeProxy.audio(s, 2); x.source = { DC.ar([1, 2]) }; x.play => 1 2
    x.free => 0 0
    x.send => 1 2
    s.freeAll => 0 0
    x.play => 1 2`,
}

const stepsOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split(' => '))

test.each(Object.entries(CASES))('%s', async (_, text) => {
  const steps = stepsOf(text)
  const channels = await sound(inSteps(steps.map(([source]) => source)), steps.length / 10)
  const heard = steps.map((_, i) => channels.map((samples) => levelAt(samples, i / 10 + 0.07)).join(' '))
  expect(heard).toEqual(steps.map(([, levels]) => levels))
})

test.each([
  [String.raw`Ndef(\a, { DC.ar(3) })`, 0.02],
  [String.raw`Ndef(\a).fadeTime = 0.4; Ndef(\a, { DC.ar(3) })`, 0.4],
  [String.raw`Ndef(\a).fadeTime = 0.4; Ndef(\a).xset(\x, 3)`, 0.4],
  ['p.fadeTime = 0.4; ~k = 2', 0.4],
])('%s fades in %f seconds', async (change, seconds) => {
  const start = String.raw`p = ProxySpace.push(s); Ndef(\a, { |x = 1| K2A.ar(x + ~k.kr) }).play`
  const [left] = await sound(inSteps([start, change]), 0.6)
  const [from, to] = [1.02, 2.98].map((level) => left.findIndex((sample) => sample > level) / 48000)
  // A sine-shaped fade is between 1% and 99% for 0.87 of its time.
  expect(Math.abs(to - from - seconds * 0.87)).toBeLessThan(0.004)
})

test('xset keeps the values that the language chose', async () => {
  const [left] = await sound(
    inSteps([String.raw`Ndef(\a, { DC.ar(1.0.rand + 1) }).play`, String.raw`Ndef(\a).xset(\x, 1)`]),
    0.2,
  )
  expect(levelAt(left, 0.07)).toBeGreaterThan(1)
  expect(levelAt(left, 0.17)).toBe(levelAt(left, 0.07))
})

test.each([
  [String.raw`Ndef(\a, \default)`, /source is a function/],
  [String.raw`Ndef(\a)[1] = \set -> Pbind()`, /role/],
  [String.raw`Ndef(\a, { SinOsc.arr })`, /no method "arr"/],
  [String.raw`Ndef(\a, Pbind()).set(\amp, 1)`, /cannot reach the events/],
  [String.raw`Ndef(\a, { \x.kr([1, 2]) }).set(\x, 1)`, /has 2 channels/],
  [String.raw`Ndef(\a).reshaping = \elastic`, /"reshaping_"/],
  [String.raw`Ndef(\a).fadeTime = -1`, /fadeTime must be/],
  [String.raw`Ndef(\a).clock_(TempoClock(2)).quant_(1).source_(1)`, /count beats only/],
  ['ProxySpace.push(s).makeTempoClock', /"makeTempoClock"/],
])('%s is an error with its line', async (source, reason) => {
  await expect(sound(`1;\n${source}`, 0.1)).rejects.toMatchObject({ line: 2, message: expect.stringMatching(reason) })
})

test.each(['fork { loop { 0.wait } }', String.raw`Pbind(\dur, 0, \degree, \rest).play`])(
  'time that does not advance in %s is told with its line',
  async (source) => {
    await expect(sound(`1;\n${source}`, 0.1)).rejects.toThrow(/Time does not advance.*\(piece\.scd:2\)/)
  },
)

describe('a proxy that is ended on the next line', () => {
  test.each([String.raw`Ndef(\a).stop`, 'Ndef.clear'])('by %s is warned of', async (line) => {
    const warnings = heardWarnings()
    await playScd(new Score(), `Ndef(\\a, { DC.ar(1) }).play;\n${line}`)
    expect(warnings).toMatchObject([{ code: 'scd-stopped', line: 2 }])
  })
})

describe.skipIf(!canBoot())('on a server', () => {
  const live = liveServer({ engine: 'scsynth' })
  const path = join(scratchDir(), 'live.wav')

  test('slots sound as in a score', { retry: 2 }, async () => {
    const steps = stepsOf(CASES.slots).slice(0, 5)
    const recording = await live.server.record(path)
    const source = inSteps([...steps.map(([each]) => each), 'Ndef.clear'])
    const clock = await playScd(live.server, `TempoClock.tempo = 0.4; ${source}`)
    await vi.waitUntil(() => clock.parts.length === 0, patiently)
    await recording.stop()
    const [left] = (await readSoundFile(path)).channels
    const levels = Array.from(left.filter((_, i) => i % 1024 === 0))
    const held = levels.filter((level, i) => level !== 0 && level === levels[i + 1])
    expect(held.filter((level, i) => level !== held[i - 1])).toEqual([1, 2, 4, 4.5, 3])
  })
})
