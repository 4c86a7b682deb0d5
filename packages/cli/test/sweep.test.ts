import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Out, SinOsc, synthDef } from 'typecollider'
import { readSoundFile } from 'typecollider/server'
import { beforeAll, expect, test } from 'vitest'
import { BIN } from '../../../test/support/builds.ts'
import { peak, pitch } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { buildCli } from './run-cli.ts'
import { inTerminal } from './terminal.ts'

const dir = scratchDir()
const cli = buildCli(dir)
const render = (words) => cli(['render', ...words.split(' '), '--engine', 'embedded', '--concurrency', '1'])
const hasScript = /util-linux/.test(spawnSync('script', ['--version']).stdout?.toString() ?? '')

beforeAll(() => {
  const tone = synthDef('tone', { freq: 440, amp: 0.5 }, ({ freq, amp }) => Out.ar(0, SinOsc.ar(freq).mul(amp)))
  writeFileSync(join(dir, 'tone.scsyndef'), tone.toBytes())
  writeFileSync(
    join(dir, 'piece.scd'),
    `SynthDef(\\hit, { |freq = 440| Out.ar(0, SinOsc.ar(freq) * EnvGen.ar(Env.perc(0.01, 0.05), doneAction: 2) * 0.2) }).add;
Pbind(\\instrument, \\hit, \\freq, Pwhite(200, 900, 3), \\dur, 0.1).play;`,
  )
})

test('renders each combination, and resumes from a manifest', async () => {
  const command =
    'tone.scsyndef --sweep freq=200..400:200 --sweep amp=0.1,0.2 -o out/{freq}-{amp}.wav --duration 0.2 --manifest out.jsonl'
  expect(await render(command)).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('4 files rendered, peak -14.0 dBFS'),
  })
  expect(readdirSync(join(dir, 'out')).sort()).toEqual(['200-0.1.wav', '200-0.2.wav', '400-0.1.wav', '400-0.2.wav'])
  const [samples] = (await readSoundFile(join(dir, 'out/400-0.1.wav'))).channels
  expect([Math.round(pitch(samples, 48000)), peak(samples).toFixed(2)]).toEqual([400, '0.10'])
  rmSync(join(dir, 'out/200-0.2.wav'))
  expect((await render(command)).stdout).toContain('1 file rendered, 3 done before')
})

test('sweeps the seed of a piece, and each file is that of a single render', async () => {
  expect(await render('piece.scd --piece --sweep seed=1..2 -o take-{seed:2}.wav')).toMatchObject({
    status: 0,
    stderr: '',
  })
  await cli('render piece.scd --piece --seed 2 --engine embedded -o alone.wav'.split(' '))
  const alone = readFileSync(join(dir, 'alone.wav'))
  expect(['01', '02'].map((seed) => readFileSync(join(dir, `take-${seed}.wav`)).equals(alone))).toEqual([false, true])
})

test('names the files that failed, are silent or clip in a few lines, and exits with 1', async () => {
  mkdirSync(join(dir, 'faults/2-107.wav'), { recursive: true })
  const { status, stdout, stderr } = await render(
    'tone.scsyndef --sweep amp=0,2 --sweep freq=101..107 -o faults/{amp}-{freq}.wav --duration 0.01',
  )
  expect([status, stdout]).toEqual([1, expect.stringContaining('13 files rendered, 1 failed')])
  expect(stderr.trimEnd().split('\n')).toEqual([
    expect.stringMatching(/^warning: 7 files are silent: faults\/0-101.wav, .*0-105.wav and 2 more$/),
    expect.stringContaining('"amp"'),
    expect.stringMatching(/^warning: 6 files clip: faults\/2-101.wav, .* and 1 more$/),
    expect.stringContaining('.mul(0.45)'),
    'error: 1 file failed: faults/2-107.wav',
    expect.stringContaining('it is a folder'),
  ])
})

test.skipIf(!hasScript)('shows on a terminal how many files are done, and the time left', async () => {
  const bin = BIN
  const flags = "--sweep seed=1..20000 -o 'long/{seed}.wav' --duration 0.01 --engine embedded --concurrency 1"
  const { see, type } = inTerminal(`"$NODE" "$BIN" render tone.scsyndef ${flags}`, dir, {
    NODE: process.execPath,
    BIN: bin,
  })
  await see(/\] \d+% [1-9]\d* of 20000 done, [\d:]+ left/)
  type('\x03')
  await see(/Stopped after [1-9]\d* of 20000 files. .* with --manifest.*status 130/s)
})
