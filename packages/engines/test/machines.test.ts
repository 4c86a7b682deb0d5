import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Out, PlayBuf, SinOsc, synthDef } from 'typecollider'
import { readSoundFile, render, Score, Server } from 'typecollider/server'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { heardWarnings } from '../../../test/support/warnings.ts'
import { ENGINES } from '../src/abilities.ts'
import { checkBootOptions, serverArguments } from '../src/boot-options.ts'
import { devicesNotOpened } from '../src/node/native/devices.ts'
import { findProgram } from '../src/node/native/find.ts'
import { ownPluginFolder } from '../src/node/native/plugin-folders.ts'
import { PluginReport } from '../src/node/native/plugin-report.ts'
import { startServer } from '../src/node/native/start.ts'

const dir = scratchDir()
const tone = synthDef('tone', () => Out.ar(0, SinOsc.ar(440).mul(0.5)))
const onLinux = process.platform === 'linux'
afterEach(() => void vi.unstubAllEnvs().useRealTimers())

function folder(...names) {
  mkdirSync(join(dir, ...names), { recursive: true })
  return join(dir, ...names)
}

let standIns = 0
/** Puts a shell script in the place of scsynth. */
function standIn(script) {
  const path = join(dir, `scsynth-${standIns++}`)
  writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 })
  vi.stubEnv('TYPECOLLIDER_SCSYNTH', path)
  return path
}
const printing = (lines) => `cat <<'END'\n${lines.join('\n')}\nEND`

describe.each(['scsynth', 'supernova'])('%s', (engine) => {
  test.runIf(onLinux && installed(engine, 'jackd'))(
    'runs without the files that are no plugins',
    async () => {
      const extensions = folder(engine, 'SuperCollider', 'Extensions')
      const plugin = readFileSync(join(ownPluginFolder(findProgram(engine)), 'IOUGens.so'))
      writeFileSync(join(folder(engine, 'SuperCollider', 'Extensions', 'a'), 'Cut.so'), plugin.subarray(0, 3000))
      writeFileSync(join(extensions, 'Junk.so'), 'junk')
      symlinkSync(join(dir, 'gone'), join(extensions, 'Link.so'))
      vi.stubEnv('XDG_DATA_HOME', join(dir, engine))
      const heard = heardWarnings()

      const { levels, warnings } = await render(tone, { duration: 0.1, engine })
      expect(levels.peak).toBeCloseTo(0.5, 2)
      expect(warnings.map(({ code }) => code)).toEqual(['plugin-not-loaded'])
      expect(warnings[0].message).toContain(`${extensions}/a/Cut.so (it crashes the server)`)
      if (engine === 'scsynth') expect(warnings[0].message).toContain(`${extensions}/Junk.so (file too short)`)

      const server = await Server.boot({ engine, device: 'none' })
      onTestFinished(() => server.quit())
      await server.synth(tone)
      expect(server.warnings).toEqual(warnings)
      expect(heard).toEqual(warnings)

      rmSync(extensions, { recursive: true })
      expect((await render(tone, { duration: 0.1, engine })).warnings).toEqual([])
    },
    90_000,
  )

  test.runIf(installed(engine))('reads and writes files whose paths have accents', async () => {
    const home = folder(`José ${engine}`)
    await render(tone, { duration: 0.1, channels: 1, path: join(home, 'é.wav'), engine: 'embedded' })
    const score = new Score()
    const buffer = await score.readBuffer(join(home, 'é.wav'))
    score.synth(synthDef('player', () => Out.ar(0, PlayBuf.ar(1, buffer))))
    await buffer.write(join(home, 'à.wav'))
    const { levels } = await score.render({ duration: 0.1, engine, path: join(home, 'out.wav') })
    expect(levels.peak).toBeCloseTo(0.5, 2)
    expect((await readSoundFile(join(home, 'à.wav'))).channels[0]).toHaveLength(4800)
    expect(readdirSync(home).sort()).toEqual(['out.wav', 'à.wav', 'é.wav'])
  })
})

test.each([
  [['ERROR: API version mismatch: /x/A.so', '    This plugin is not compatible'], '/x/A.so (it was built for another'],
  [['ERROR: API version not found: /x/A.so', '    This file may not be a plugin.'], '/x/A.so (it is not a'],
  [["*** ERROR: LoadLibrary 'C:\\A.scx' err 'No module.", "'"], 'C:\\A.scx (No module)'],
  [["*** ERROR: dlopen '/x/A.scx' err 'Library not loaded", "  Reason: none'"], '/x/A.scx (Library not loaded)'],
  [["*** ERROR: dlsym load err '/x/A.so: undefined symbol: load'"], '/x/A.so (it has no load function)'],
  [['Problem when loading plugin: "load" function undefined"/x/A.so"'], '/x/A.so (it has no load function)'],
  [['Cannot open plugin: "A.scx"No module.'], 'A.scx (No module)'],
])('%j is a complaint about a plugin', (lines, said) => {
  const report = new PluginReport()
  expect([...lines, '', '  other'].map((line) => report.hear(line))).toEqual([...lines.map(() => true), false, false])
  expect(report.message('scsynth')).toContain(said)
})

describe.runIf(onLinux)('a stand-in for scsynth on Windows', () => {
  const script = fileURLToPath(new URL('../../../test/support/windows-scsynth.mjs', import.meta.url))
  const useStandIn = () => standIn(`exec '${process.execPath}' '${script}' "$@"`)

  test('renders under a path with accents, although it crashes as it exits', async () => {
    const home = folder('Users', 'José')
    await render(tone, { duration: 0.1, path: join(home, 'in.wav'), engine: 'embedded' })
    useStandIn()
    const score = new Score()
    await (await score.readBuffer(join(home, 'in.wav'))).write(join(home, 'copy.wav'))
    const { levels } = await score.render({ duration: 0.5, engine: 'scsynth', path: join(home, 'out.wav') })
    expect(levels.peak).toBe(0.25)
    expect(readFileSync(join(home, 'copy.wav')).equals(readFileSync(join(home, 'in.wav')))).toBe(true)
  })

  test('has crashed if frames are missing', async () => {
    useStandIn()
    await expect(render(tone, { duration: 1.01, engine: 'scsynth' })).rejects.toMatchObject({ code: 'engine-crashed' })
  })

  test.runIf(installed('scsynth'))('is forgiven after all that the real one writes', async () => {
    standIn(`'${findProgram('scsynth')}' "$@"; exit 9`)
    for (const frames of [1, 64, 4801]) {
      const score = new Score()
      await (await score.allocBuffer(8)).write(join(dir, 'eight.wav'))
      expect((await score.render({ duration: frames / 48000, engine: 'scsynth' })).channels[0]).toHaveLength(frames)
    }
  })
})

describe.runIf(onLinux)('a boot', () => {
  test.each([
    'ERROR: Input sample rate is 16000, but output is 48000. Mismatched sample rates are not supported.',
    'ERROR: Setting sample rate failed. OSStatus what',
    'Requested devices MME : Mic and MME : Speakers use different sample rates.',
  ])('that fails with "%s" quotes it', async (line) => {
    standIn(`${printing([line, 'could not initialize audio.'])}\nexit 1`)
    const error = await Server.boot({ engine: 'scsynth' }).catch((caught) => caught)
    expect(error.code).toBe('no-audio-device')
    expect(error.message).toContain(line)
    expect(error.message).toContain('numInputBusChannels: 0')
    expect(error.message).not.toContain('JACK')
  })

  test('that takes over a minute is waited for, and says why; then it tells of a wrong device', async () => {
    const go = join(dir, 'go')
    const lines = ['"Speakers" Output Device', 'SuperCollider 3 server ready.']
    const path = standIn(`until [ -e '${go}' ]; do sleep 0.05; done\n${printing(lines)}\nexec sleep 60`)
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const warn = vi.fn()
    const starting = startServer({ engine: ENGINES.scsynth, path, options: { device: 'Spk' }, env: process.env, warn })
    await vi.advanceTimersByTimeAsync(0)
    await vi.advanceTimersByTimeAsync(90_000)
    expect(warn.mock.calls).toEqual([['slow-boot', expect.stringContaining('Defender')]])
    writeFileSync(go, '')
    const child = await starting
    vi.useRealTimers()
    await child.stop()
    expect(warn.mock.calls[1][0]).toBe('device-not-opened')
  })
})

describe('devices', () => {
  const macOS = [
    '   0 : "Mic"',
    '   1 : "Speakers"',
    '   2 : "Scarlett 2i2"',
    '"Mic" Input Device',
    '"Speakers" Output Device',
  ]
  const windows = [
    '  - MME : Speakers   (device #1 with 0 ins 2 outs)',
    '  - ASIO : Scarlett   (device #2 with 2 ins 2 outs)',
    'Booting with:',
    '  In: MME : Mic',
    '  Out: MME : Speakers',
  ]

  test.each([
    [
      { device: 'Scarlet 2i2' },
      macOS,
      /^device is "Scarlet 2i2", but the server opened "Speakers". Did you mean "Scarlett 2i2"/,
    ],
    [{ device: 'Speak' }, macOS, /opened "Speakers"/],
    [{ inputDevice: 'Zoom', outputDevice: 'Speakers' }, macOS, /^inputDevice is "Zoom", but the server opened "Mic"/],
    [{ device: 'ASIO : Scarlot' }, windows, /opened "MME : Speakers". Did you mean "ASIO : Scarlett"/],
    [{ outputDevice: 'Scarlett' }, windows, /one kind of driver/],
  ])('%j is warned of', (options, lines, message) => {
    expect(devicesNotOpened(options, lines)).toEqual([expect.stringMatching(message)])
  })

  test('those that were opened are not warned of', () => {
    for (const options of [{}, { device: 'Speakers' }, { device: 'Mic' }, { inputDevice: 'Mic', device: 'Speakers' }]) {
      expect([...devicesNotOpened(options, macOS), ...devicesNotOpened(options, windows)]).toEqual([])
    }
  })

  test('the input comes first on the command line', () => {
    const names = (options) => serverArguments(options, 'darwin').join('|').split('|-H|')[1]
    expect(names({})).toBeUndefined()
    expect(names({ device: 'A' })).toBe('A')
    expect(names({ device: 'A', inputDevice: 'B' })).toBe('B|A')
    expect(names({ outputDevice: 'A' })).toBe('|A')
    expect(() => checkBootOptions({ device: 'none', outputDevice: 'A' })).toThrow(/outputDevice must be left out/)
  })
})

describe.runIf(onLinux)('a later render', () => {
  test('clears what a killed render left, and nothing of one that runs', async () => {
    const out = folder('killed')
    const left = () => readdirSync(out).filter((name) => name.startsWith('.'))
    const later = () => render(tone, { duration: 0.01, engine: 'embedded', path: join(out, 'later.wav') })
    const program = `
      import { Score } from 'typecollider/server'
      await new Score().render({ duration: 600, engine: 'scsynth', path: ${JSON.stringify(join(out, 'a.wav'))} })`
    standIn('exec sleep 60')
    const child = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', program])
    onTestFinished(() => void child.kill('SIGKILL'))
    await expect.poll(left, { timeout: 50_000 }).toHaveLength(2)
    await later()
    expect(left()).toHaveLength(2)
    child.kill('SIGKILL')
    await once(child, 'exit')
    expect(left()).toHaveLength(2)
    await later()
    expect(left()).toEqual([])
  }, 60_000)

  test("clears another machine's files only after a week", async () => {
    const out = folder('shared')
    const kept = ['.typecollider-00000000-4194305-00000000.tmp', '.typecollider-notes.tmp']
    const old = ['.typecollider-00000000-1-00000001.tmp', '.typecollider-0123456789ab.tmp', kept[1]]
    for (const name of [...kept, ...old]) writeFileSync(join(out, name), '')
    for (const name of old) utimesSync(join(out, name), 1, 1)
    await render(tone, { duration: 0.01, engine: 'embedded', path: join(out, 'a.wav') })
    expect(readdirSync(out).sort()).toEqual([...kept, 'a.wav'])
  })
})
