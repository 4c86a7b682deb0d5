import { renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { Out, SinOsc, synthDef } from 'typecollider'
import { readSoundFile } from 'typecollider/server'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { canBoot, liveServer, patiently } from '../../../test/support/live.ts'
import { amplitudeAt, during, peak } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { noDevice } from '../../engines/src/no-device.ts'
import { describeFailure } from '../src/failure.ts'
import { buildCli } from './run-cli.ts'

const dir = scratchDir()
const cli = buildCli(dir)

function save(name, content) {
  writeFileSync(join(dir, 'saving'), content)
  renameSync(join(dir, 'saving'), join(dir, name))
}

const source = (body, head = '') =>
  `import * as tc from 'typecollider'\n${head}\nexport default tc.synthDef('tone', () => { ${body} })`
const sine = (freq) => `tc.Out.ar(0, tc.SinOsc.ar(${freq}).mul(0.2))`
const sineDef = (name, freq) => synthDef(name, () => Out.ar(0, SinOsc.ar(freq).mul(0.2)))

function start(...args) {
  const run = cli(['play', ...args])
  onTestFinished(() => void run.child.kill())
  return {
    async plays(times, holdMs = 0) {
      await vi.waitFor(
        () => expect(run.output.stdout.split('Playing').length - 1, run.output.stderr).toBe(times),
        patiently,
      )
      await setTimeout(holdMs)
    },
    says: (text) => vi.waitFor(() => expect(run.output.stderr).toContain(text), patiently),
    stop() {
      run.child.kill('SIGINT')
      return run
    },
    ended: () => run,
  }
}

/** The level of each frequency in each 20 ms of a recording, from the first sound on. */
async function levelsOf(name, ...freqs) {
  const [all] = (await readSoundFile(join(dir, name))).channels
  const left = all.subarray(all.findIndex((x) => x !== 0))
  const windows = Array.from({ length: Math.floor(left.length / 960) }, (_, i) => during(left, i / 50, (i + 1) / 50))
  return { left, levels: freqs.map((freq) => windows.map((each) => amplitudeAt(each, freq))) }
}

const partly = (level) => level > 0.02 && level < 0.18

describe.runIf(canBoot())('play', () => {
  const live = liveServer()
  const joined = (...args) => start(...args, '--port', String(live.server.port))

  test('cross-fades at a save, keeps the sound through mistakes, and fades at Ctrl-C', async () => {
    save('a.ts', 'export default (')
    const run = start('a.ts', '--watch', '--device', 'none', '--record', 'a.wav')
    await run.says('a.ts:1')
    save('a.ts', source(sine(300)))
    await run.plays(1, 200)
    save('a.ts', source('tc.SinOs.ar()'))
    await run.says('Did you mean "SinOsc"')
    const def = sineDef('tone', 1)
    const bytes = [...Buffer.from(Buffer.from(def.toBytes()).toString('latin1').replace('SinOsc', 'Absent'), 'latin1')]
    save('a.ts', `import { SynthDef } from 'typecollider'\nexport default SynthDef.fromBytes(Uint8Array.of(${bytes}))`)
    await run.says('Absent')
    save('a.ts', source(sine(700)))
    await run.plays(2, 700)
    const { status, stderr } = await run.stop()
    expect([status, stderr.match(/^error/gm).length]).toEqual([0, 3])

    const { left, levels } = await levelsOf('a.wav', 300, 700)
    const [old, next] = levels
    const full = next.findLastIndex((level) => level > 0.195)
    expect(old[0]).toBeCloseTo(0.2, 2)
    expect(old[full]).toBeLessThan(0.001)
    expect(old.filter((level, i) => partly(level) && partly(next[i])).length).toBeGreaterThan(4)
    expect(Math.min(...old.slice(0, full).map((level, i) => level + next[i]))).toBeGreaterThan(0.17)
    expect(next.slice(full).filter(partly).length).toBeGreaterThanOrEqual(3)
    // No step is steeper than the tones' own, so nothing clicks.
    expect(peak(left.subarray(1).map((x, i) => x - left[i]))).toBeLessThan(0.028)
  })

  test('follows imports of each kind, also one that is yet to be written', async () => {
    save(
      'b.ts',
      source(
        sine('a + b + c.value'),
        `import { a } from './one'\nimport { b } from './two.mjs'\nimport c from './three.json'`,
      ),
    )
    save('two.mjs', 'export const b = 100')
    save('three.json', '{ "value": 100 }')
    const run = joined('b.ts', '--watch', '--fade', '0.02', '--record', 'b.wav')
    await run.says('"./one"')
    const saves = [
      ['one.ts', 'export const a = 100'],
      ['one.ts', 'export const a = 300'],
      ['two.mjs', 'export const b = 300'],
      ['three.json', '{ "value": 300 }'],
    ]
    for (const [i, [name, content]] of saves.entries()) {
      save(name, content)
      await run.plays(i + 1, 100)
    }
    await run.stop()
    for (const each of (await levelsOf('b.wav', 300, 500, 700, 900)).levels)
      expect(each.filter((level) => Math.abs(level - 0.2) < 0.005).length).toBeGreaterThan(1)
  })

  test('watches on after a synth that frees its group, and leaves nothing behind', async () => {
    const synths = async () => (await live.server.status()).numSynths
    save('c.ts', source('tc.Out.ar(0, tc.Line.ar(0, 0.1, 0.02, tc.DoneAction.freeGroup))'))
    const run = joined('c.ts', '--watch')
    await run.plays(1)
    await vi.waitUntil(async () => (await synths()) === 0, patiently)
    save('c.ts', source(sine(300)))
    await run.plays(2)
    expect(await synths()).toBe(3)
    expect(await run.stop()).toMatchObject({ status: 0, stderr: '' })
    expect(await synths()).toBe(0)
  })

  test("fades a .scsyndef, and not another client's sound", async () => {
    const other = live.server.synth(sineDef('other', 1100))
    await live.server.sync()
    save('d.scsyndef', sineDef('d', 300).toBytes())
    const run = joined('d.scsyndef', '--watch', '--record', 'd.wav')
    await run.plays(1, 100)
    save('d.scsyndef', sineDef('d', 700).toBytes())
    await run.plays(2, 500)
    await run.stop()
    other.free()
    const [old, next, others] = (await levelsOf('d.wav', 300, 700, 1100)).levels
    expect(old.filter((level, i) => partly(level) && partly(next[i])).length).toBeGreaterThan(4)
    for (const level of others.slice(0, -1)) expect(level).toBeCloseTo(0.2, 2)
  })

  test('fails on an unknown control, and on options for a boot beside --port', async () => {
    save('e.ts', source(sine(300)))
    expect(await joined('e.ts', '--set', 'frq=1').ended()).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('frq'),
    })
    expect(await joined('e.ts', '--device', 'none').ended()).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--device'),
    })
  })
})

test('warns of a bus that nobody hears', async () => {
  save('far.ts', source('tc.Out.ar(20, tc.SinOsc.ar())'))
  const run = start('far.ts', '--engine', 'embedded', '--device', 'none')
  await run.says('tone writes to bus 20, but only the buses below 2 are heard')
  expect((await run.stop()).status).toBe(0)
})

test('warns once of a def that has more channels than there are outputs', async () => {
  save('wide.ts', source('tc.Out.ar(0, tc.SinOsc.ar([200, 300, 400, 500]).mul(0.1))'))
  const run = start('wide.ts', '--engine', 'embedded', '--device', 'none')
  await run.says('missing-outputs')
  expect((await run.stop()).stderr.trim().split('\n')).toEqual([expect.stringContaining('--channels 4')])
})

test("gives the library's advice on a missing device as a flag", () => {
  const error = noDevice('There is no device.')
  expect(error.message).toBe("There is no device. For no sound pass device: 'none'.")
  expect(describeFailure(error)).toBe('error: There is no device. For no sound pass --device none.')
})
