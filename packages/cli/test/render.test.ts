import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { decode } from 'fast-png'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { buildCli } from './run-cli.ts'

const dir = scratchDir()
const cli = buildCli(dir)
const read = (name) => readFileSync(join(dir, name))
const render = (def, output, ...more) =>
  cli(['render', 'defs.ts', '--def', def, '-o', output, '--duration', '0.25', '--engine', 'embedded', ...more])

beforeAll(() => {
  const source = `import { DC, Out, SinOsc, SoundIn, synthDef, WhiteNoise } from 'typecollider'
export const through = synthDef('through', () => { Out.ar(0, SoundIn.ar(0)) })
export const tone = synthDef('tone', { amp: 0.5 }, ({ amp }) => { Out.ar(0, SinOsc.ar(440).mul(amp)) })
export const noise = synthDef('noise', () => { Out.ar(0, WhiteNoise.ar().mul(0.1)) })
export const broken = synthDef('broken', { by: 0 }, ({ by }) => { Out.ar(0, SinOsc.ar(440).div(DC.ar(0).add(by))) })`
  writeFileSync(join(dir, 'defs.ts'), source)
})

describe.concurrent('render', () => {
  test('writes the rate, channels and sample format that are asked for, and a plot', async () => {
    const options = ['--sample-rate', '22050', '--channels', '3', '--sample-format', 'int16', '--plot', 'new/a.png']
    expect(await render('tone', 'a.wav', ...options)).toMatchObject({ status: 0, stderr: '' })
    const format = read('a.wav').subarray(read('a.wav').indexOf('fmt ') + 8)
    expect([format.readUInt16LE(2), format.readUInt32LE(4), format.readUInt16LE(14)]).toEqual([3, 22050, 16])
    expect(decode(read('new/a.png')).width).toBe(1200)
  })

  test('--input is heard by SoundIn, and gives the sample rate', async () => {
    await render('tone', 'dry.wav', '--sample-rate', '22050')
    expect(await render('through', 'wet.wav', '--input', 'dry.wav')).toMatchObject({ status: 0, stderr: '' })
    expect(read('wet.wav').equals(read('dry.wav'))).toBe(true)
  })

  test('a branching def is rendered, checked and listed, and left out of compiled files', async () => {
    const source = `import { Out, SinOsc } from 'typecollider'
import { branchingDef, If } from 'typecollider/studio'
export { tone } from './defs.ts'
export const choice = branchingDef('choice', { out: 0, on: 0 }, ({ out, on }) => { If(on, () => { Out.ar(out, SinOsc.ar(440)) }) })`
    writeFileSync(join(dir, 'both.ts'), source)
    const options = ['-o', 'both.wav', '--duration', '0.25', '--engine', 'embedded']
    const choice = ['render', 'both.ts', '--def', 'choice', ...options]
    const [on, checked, listed, compiled] = await Promise.all([
      cli([...choice, '--set', 'on=1']),
      cli(['check', 'both.ts']),
      cli(['inspect', 'both.ts', '--def', 'choice']),
      cli(['compile', 'both.ts', '-o', 'both']),
    ])
    for (const each of [on, listed]) expect(each).toMatchObject({ status: 0, stderr: '' })
    expect(checked.stderr).toMatch(/^0 errors and 0 warnings/)
    expect(read('both.wav').length).toBeGreaterThan(12_000)
    expect(listed.stdout).toMatch(/Pause.*choice:1.*SinOsc/s)
    expect(compiled.stderr).toMatch(/^warning: choice is a branching def.*left out\.\n$/)
    expect(['tone', 'choice'].map((name) => existsSync(join(dir, 'both', `${name}.scsyndef`)))).toEqual([true, false])
  })

  test('the one plain def of a module is taken beside branching defs, and beside any iterable', async () => {
    const head = `import { Out, SinOsc } from 'typecollider'
import { branchingDef } from 'typecollider/studio'
import { tone } from './defs.ts'
const branching = (name) => branchingDef(name, { out: 0 }, ({ out }) => Out.ar(out, SinOsc.ar().mul(0.1)))\n`
    const modules = {
      beside: "export const defs = [branching('a'), branching('tone'), tone]",
      bank: 'export default { tone, *[Symbol.iterator]() { yield tone } }',
      notes: 'export { tone }; export default function* () { yield { instrument: tone, amp: 0.25 } }',
    }
    for (const [name, code] of Object.entries(modules)) writeFileSync(join(dir, `${name}.ts`), head + code)
    const rendered = (name, output, ...more) =>
      cli(['render', `${name}.ts`, '-o', output, '--duration', '0.1', '--engine', 'embedded', ...more])
    const [listed, asPiece, ...renders] = await Promise.all([
      cli(['inspect', 'beside.ts', '--json']),
      rendered('notes', 'as-piece.wav', '--piece'),
      ...Object.keys(modules).map((name) => rendered(name, `${name}.wav`)),
    ])
    for (const each of renders) expect(each).toMatchObject({ status: 0, stdout: expect.stringContaining('-6.0 dBFS') })
    expect(asPiece.stdout).toContain('-12.0 dBFS')
    expect(listed.stdout.indexOf('"tone"')).toBeLessThan(listed.stdout.indexOf('"a"'))
  })

  test('a seed repeats noise', async () => {
    await Promise.all(['1', '1', '2'].map((seed, i) => render('noise', `n${i}.wav`, '--seed', seed)))
    expect(['n1.wav', 'n2.wav'].map((name) => read(name).equals(read('n0.wav')))).toEqual([true, false])
  })

  test.each([
    ['tone', 'amp=0', /tone is silent\. Check/],
    ['tone', 'amp=1e-6', /almost silent \(peak -120\.0 dBFS\)/],
    ['tone', 'amp=2', /clips: \d+ samples .* \+6\.0 dBFS.*\.mul\(0\.45\)/],
    ['broken', 'by=0', /NaN or infinity, first at 0\.000 s\. Look for/],
  ])('%s with %s gets one warning', async (def, set, message) => {
    const { status, stderr } = await render(def, `${set}.wav`, '--set', set)
    expect(stderr).toMatch(message)
    expect([status, stderr.trim().split('\n').length]).toEqual([0, 1])
  })

  test.each([
    ['--plot', 'a.jpg', /\.png/],
    ['--seed', '1.5', /whole number/],
    ['--channels', '0', /channels must be/],
  ])('refuses %s %s before it renders', async (option, value, message) => {
    const result = await render('tone', 'never.wav', option, value)
    expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(message) })
    expect(existsSync(join(dir, 'never.wav'))).toBe(false)
  })

  test('Ctrl-C leaves no file', async () => {
    const folder = join(dir, 'stopped')
    mkdirSync(folder)
    const run = render('tone', 'stopped/a.wav', '--duration', '10000', '--plot', 'stopped/a.png')
    try {
      await vi.waitFor(() => expect(readdirSync(folder)).toHaveLength(1), 25_000)
    } finally {
      run.child.kill('SIGINT')
    }
    await run
    expect([run.child.signalCode, readdirSync(folder)]).toEqual(['SIGINT', []])
  })
})
