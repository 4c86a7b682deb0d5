import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { decode } from 'typecollider/scsyndef'
import { beforeAll, describe, expect, test } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { peak, pitch } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { buildCli } from './run-cli.ts'

const dir = join(scratchDir(), 'my (own) pieces')

const IMPORT = "import { Line, Out, SinOsc, synthDef } from 'typecollider'\n"
const tone = (name, id = 'tone', freq = 440) =>
  `export const ${id} = synthDef(${JSON.stringify(name)}, { freq: ${freq} }, ({ freq }) => { Out.ar(0, SinOsc.ar(freq).mul(0.5)) })\n`
const write = (name, text) => {
  writeFileSync(join(dir, name), text)
  return name
}

const cli = buildCli(dir)

beforeAll(() => {
  mkdirSync(dir)
  write('tone.ts', IMPORT + tone('tone'))
  write('two.mjs', IMPORT + tone('low', 'a') + tone('../up', 'b'))
})

describe.concurrent('compile', () => {
  test('writes each def once, inside the folder', async () => {
    write('again.js', "export { a as default } from './two.mjs'\nsetInterval(() => {}, 1000)\n")
    const result = await cli(['compile', 'tone.ts', 'two.mjs', 'again.js', '-o', 'defs'])
    expect(result).toMatchObject({ status: 0, stderr: '' })
    expect(readdirSync(join(dir, 'defs')).sort()).toEqual(['%2E.%2Fup.scsyndef', 'low.scsyndef', 'tone.scsyndef'])
    expect(decode(readFileSync(join(dir, 'defs/%2E.%2Fup.scsyndef')))[0].name).toBe('../up')
  })

  test.each([
    ['syntax.ts', '\nconst x = = 1', /syntax\.ts:3: Unexpected token/],
    ['import.ts', "\nimport { x } from './gone.ts'\nx()", /import\.ts:3: Cannot find the module "\.\/gone\.ts"/],
    ['export.ts', "import { SinOs } from 'typecollider'\nSinOs.ar()", /export\.ts:3: .*Did you mean "SinOsc"/],
    ['graph.ts', "type A = 1\nsynthDef('g', () => {\n  Out.ar(0, SinOsc.ar('x'))\n})", /graph\.ts:4: .*SinOsc/],
    ['throw.mjs', "\n\nthrow new Error('no luck')", /throw\.mjs:4: no luck/],
    ['empty.ts', '', /empty\.ts gives no def/],
    ['twice.ts', tone('x', 'a') + tone('x', 'b', 220), /Two different defs are named "x"/],
    ['text.scsyndef', '', /text\.scsyndef: .*byte 0/],
  ])('%s gets one message and writes nothing', async (name, text, message) => {
    const { status, stderr } = await cli(['compile', 'tone.ts', write(name, IMPORT + text), '-o', 'never'])
    expect(stderr).toMatch(message)
    expect(stderr.trim().split('\n').length).toBeLessThanOrEqual(2)
    expect(status).toBe(1)
    expect(existsSync(join(dir, 'never'))).toBe(false)
  })

  test('a mistake in an imported file names that file', async () => {
    write('inner.ts', 'export const x: number = 1\nnull.y\n')
    const { stderr } = await cli(['compile', write('outer.ts', "import './inner.ts'"), '-o', 'never'])
    expect(stderr).toMatch(/^error: inner\.ts:2: /)
  })
})

describe.concurrent('render', () => {
  test('writes the chosen def with its controls set', async () => {
    const args = ['--duration', '0.5', '--def', 'low', '--set', 'freq=330', '--engine', 'embedded']
    expect(await cli(['render', 'two.mjs', '-o', 'new/low.wav', ...args])).toMatchObject({ status: 0, stderr: '' })
    const wav = readFileSync(join(dir, 'new/low.wav'))
    const samples = new Float32Array(Uint8Array.from(wav.subarray(wav.indexOf('data') + 8)).buffer)
    expect(samples).toHaveLength(24000)
    expect(pitch(samples)).toBeCloseTo(330, 0)
    expect(peak(samples)).toBeCloseTo(0.5, 2)
  })

  test.each([
    [['two.mjs'], /--def/],
    [['tone.ts', '--set', 'frek=1'], /frek.*freq/],
    [['tone.ts', '--set', 'freq='], /freq=330/],
    [['gone.ts'], /no such file/],
  ])('refuses %j', async (args, message) => {
    const result = await cli(['render', ...args, '-o', 'never.wav', '--duration', '1'])
    expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(message) })
  })
})

describe.runIf(installed('scsynth', 'jackd'))('play', () => {
  test('ends with the synth', async () => {
    write('blip.ts', `${IMPORT}export default synthDef('blip', () => { Out.ar(0, Line.ar(0, 1, 0.1, 2)) })`)
    expect(await cli(['play', 'blip.ts', '--device', 'none'])).toMatchObject({ status: 0 })
  })

  test('stops at Ctrl-C', async () => {
    const result = await cli(['play', 'tone.ts', '--device', 'none'], (child) => child.kill('SIGINT'))
    expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining('Playing tone') })
  })
})

test('doctor names every engine', async () => {
  const result = await cli(['doctor'])
  expect(result.status).toBe(0)
  for (const name of ['scsynth', 'supernova', 'embedded']) expect(result.stdout).toContain(name)
})

describe.concurrent('.scd files', () => {
  const OLD = '(\nSynthDef(\\old, { |freq = 330| Out.ar(0, SinOsc.ar(freq, mul: 0.5)) }).add\n)\nx = Synth(\\old)\n'

  test('are ported to TypeScript that gives the same def', async () => {
    expect(await cli(['decompile', write('old.scd', OLD), '-o', 'ported.ts'])).toMatchObject({ status: 0, stderr: '' })
    expect(readFileSync(join(dir, 'ported.ts'), 'utf8')).toContain('SinOsc.ar(freq).mul(0.5)')
    for (const name of ['old.scd', 'ported.ts']) await cli(['compile', name, '-o', `${name}.defs`])
    const [first, second] = ['old.scd', 'ported.ts'].map((name) => readFileSync(join(dir, `${name}.defs/old.scsyndef`)))
    expect(second).toEqual(first)
  })

  test('get their mistakes shown in place', async () => {
    const result = await cli(['compile', write('bad.scd', OLD.replace('SinOsc', 'SinOs')), '-o', 'never'])
    expect(result.status).toBe(1)
    expect(result.stderr).toMatch(/^error: bad\.scd:2:\d+: mistake: .*SinOsc.*\n +2 \| SynthDef/)
  })
})
