import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { readMidi } from 'typecollider/patterns'
import { readSoundFile } from 'typecollider/server'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { canBoot, patiently } from '../../../test/support/live.ts'
import { amplitudeAt, during } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { buildCli } from './run-cli.ts'

const dir = scratchDir()
const cli = buildCli(dir)

const save = (name, music) =>
  writeFileSync(
    join(dir, name),
    `import { Env, EnvGen, Out, SinOsc, synthDef } from 'typecollider'
import { Pbind, Pseq, piece } from 'typecollider/patterns'
const tone = synthDef('tone', { freq: 440, gate: 1 }, ({ freq, gate }) =>
  Out.ar(0, SinOsc.ar(freq).mul(EnvGen.kr(Env.asr(0.01, 0.2, 0.5, 'lin'), { gate, doneAction: 2 }))))
export default ${music}`,
  )

test('renders a finite pattern with its tail, to sound or to a score', async () => {
  save('two.ts', 'Pbind(tone, { degree: Pseq([0, 1]), legato: 1 })')
  const sound = await cli(['render', 'two.ts', '-o', 'two.wav', '--bpm', '120', '--plot', 'two.png'])
  expect(sound).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(/^two.wav: 1\.55? s, 1 channel/) })
  expect(existsSync(join(dir, 'two.png'))).toBe(true)
  expect((await cli(['render', 'two.ts', '-o', 'two.osc'])).stdout).toMatch(/^two.osc: a score of 2\.55? s/)
})

test("writes a piece as a MIDI file, with a routine's change of tempo between two notes", async () => {
  const slowDown = 'clock.play(function* () { yield 1.5; clock.bpm = 60 })'
  save(
    'notes.ts',
    `piece((host, clock) => { clock.play(Pbind(tone, { degree: Pseq([0, 1], Infinity), legato: 1 })); ${slowDown} })`,
  )
  const run = await cli(['render', 'notes.ts', '-o', 'notes.mid', '--bpm', '120', '--duration', '1.75'])
  expect(run).toMatchObject({ status: 0, stderr: '', stdout: 'notes.mid: a MIDI file of 1.75 s\n' })
  const { tracks, tempos, seconds } = await readMidi(readFileSync(join(dir, 'notes.mid')))
  expect([seconds, ...tempos]).toEqual([1.75, { beat: 0, bpm: 120 }, { beat: 1.5, bpm: 60 }])
  expect(tracks[1].notes.map(({ beat, midinote, sustain }) => [beat, midinote, sustain])).toEqual([
    [0, 60, 1],
    [1, 62, 1],
    [2, 60, 0.5],
  ])
})

test('says what an endless piece lacks, and compiles the defs that it plays', async () => {
  save('endless.ts', 'piece((host, clock) => clock.play(Pbind(tone, { dur: 4 })))')
  const refused = await cli(['render', 'endless.ts', '-o', 'endless.wav'])
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringMatching(/endless.*--duration/) })
  await cli(['compile', 'endless.ts', '-o', 'defs'])
  expect(readdirSync(join(dir, 'defs'))).toEqual(['tone.scsyndef'])
})

test('check finds a mistake in a later note', async () => {
  save('late.ts', "Pbind(tone, { degree: Pseq([0, 1, 'x']) })")
  expect(await cli(['check', 'late.ts'])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^late.ts:5:.*degree/),
  })
})

describe.runIf(canBoot())('play', () => {
  test('ends after a finite piece', async () => {
    save('short.ts', 'Pbind(tone, { dur: Pseq([0.1]) })')
    expect(await cli(['play', 'short.ts', '--device', 'none'])).toMatchObject({ status: 0, stderr: '' })
  })

  test('keeps the old piece through mistakes, swaps it at a good save, and releases at Ctrl-C', async () => {
    const held = (freq) => `Pbind(tone, { freq: ${freq}, dur: 1000 })`
    save('live.ts', held(300))
    const run = cli(['play', 'live.ts', '--watch', '--bpm', '600', '--device', 'none', '--record', 'live.wav'])
    onTestFinished(() => void run.child.kill())
    const prints = (stream, text) => vi.waitFor(() => expect(run.output[stream]).toMatch(text), patiently)
    await prints('stdout', /Playing/)
    save('live.ts', `piece((host, clock) => { clock.play(${held(500)}); throw new Error('oops') })`)
    await prints('stderr', /live.ts:5: oops/)
    save('live.ts', held('() => { throw new Error("first note") }'))
    await prints('stderr', /first note/)
    save('live.ts', held(700))
    await prints('stdout', /Playing.*Playing/s)
    await setTimeout(1300)
    run.child.kill('SIGINT')
    const { status, stderr } = await run
    expect([status, stderr.match(/^error/gm).length]).toEqual([0, 2])

    const [all] = (await readSoundFile(join(dir, 'live.wav'))).channels
    const left = all.subarray(all.findIndex((x) => x !== 0))
    const windows = Array.from({ length: Math.floor(left.length / 960) }, (_, i) => during(left, i / 50, (i + 1) / 50))
    const [old, failed, next] = [300, 500, 700].map((freq) => windows.map((each) => amplitudeAt(each, freq)))
    const swap = next.findIndex((level) => level > 0.1)
    const release = next.findLastIndex((level) => level > 0.195)
    expect(Math.min(...old.slice(1, swap - 15))).toBeGreaterThan(0.19)
    expect(Math.max(...failed)).toBeLessThan(0.04)
    expect(old[release]).toBeLessThan(0.001)
    // The def's own release of 0.5 s is heard whole.
    expect(next.slice(release).filter((level) => level > 0.01).length).toBeGreaterThan(21)
  })
})

test('renders the music of a .scd file with --piece', async () => {
  writeFileSync(join(dir, 'song.scd'), 'fork { 0.5.wait; x = { SinOsc.ar(300, 0, 0.2) }.play; 1.wait; x.free }')
  expect(await cli(['render', 'song.scd', '--piece', '-o', 'song.wav'])).toMatchObject({ status: 0, stderr: '' })
  const [left] = (await readSoundFile(join(dir, 'song.wav'))).channels
  expect(amplitudeAt(during(left, 0, 0.5), 300)).toBe(0)
  expect(amplitudeAt(during(left, 0.6, 1.4), 300)).toBeCloseTo(0.2, 2)
})
