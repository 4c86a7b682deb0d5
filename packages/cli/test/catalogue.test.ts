import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ugenInfo, ugenNames } from '@typecollider/ge-core'
import { decode } from 'typecollider/scsyndef'
import { beforeAll, describe, expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { ugenPage } from '../src/ugen-page.ts'
import { buildCli, root } from './run-cli.ts'

const dir = scratchDir()

const run = buildCli(dir)
const cli = (...args) => run(args)

beforeAll(() => {
  copyFileSync(join(root, 'packages/ugens-gen/test/mine.xml'), join(dir, 'mine.xml'))
  const ugen = (arg) => `<ugens><ugen name="A"><rate name="audio"/>\n<arg ${arg}/></ugen></ugens>`
  writeFileSync(join(dir, 'doubtful.xml'), ugen('name="numChans"'))
  writeFileSync(join(dir, 'wrong.xml'), ugen('nmae="a"'))
  writeFileSync(join(dir, 'huge.xml'), ' '.repeat(3_000_000))
})

describe.concurrent('gen', () => {
  test('writes bindings that compile, and says what it doubts or passes over', async () => {
    const { status, stdout, stderr } = await cli('gen', 'mine.xml', 'doubtful.xml', '-o', 'out')
    expect([status, stdout]).toEqual([0, `${join('out', 'mine.ts')}: 5 UGens\n${join('out', 'doubtful.ts')}: 1 UGen\n`])
    expect(stderr).toMatch(/^note: mine\.xml: .*Mix\.Mono\nwarning: doubtful\.xml:2:1: numChans .*type="int"/)
    writeFileSync(
      join(dir, 'use.ts'),
      `import { Out, synthDef } from 'typecollider'
      import { LFSaw } from './out/mine.ts'
      export const saw = synthDef('saw', () => Out.ar(0, LFSaw.ar()))`,
    )
    expect(await cli('compile', 'use.ts', '-o', 'out')).toMatchObject({ status: 0 })
    expect(decode(readFileSync(join(dir, 'out/saw.scsyndef')))[0].ugens[0].name).toBe('LFSaw')
  })

  test.each([
    ['wrong.xml', /^error: wrong\.xml:2:6: .*Did you mean "name"\?\n$/],
    ['gone.xml', /^error: Cannot read gone\.xml: there is no such file/],
    ['huge.xml', /^error: huge\.xml:1:1: .*2 MiB/],
    ['other/doubtful.xml', /^error: .*would both give/],
  ])('%s gets one message and nothing is written', async (file, message) => {
    const { status, stderr } = await cli('gen', 'doubtful.xml', file, '-o', 'never')
    expect(stderr.replace(/^warning.*\n/, '')).toMatch(message)
    expect([status, existsSync(join(dir, 'never'))]).toEqual([1, false])
  })
})

describe.concurrent('ugen', () => {
  test('prints calls, docs and facts', async () => {
    const { stdout } = await cli('ugen', 'SinOsc.ar')
    expect(stdout).toContain('SinOsc.kr(freq = 440, phase = 0)')
    expect(stdout).toMatch(/^ {2}freq +.*Hz/m)
    expect(stdout).toMatch(/^outputs +1$/m)
  })

  test('prints JSON', async () => {
    expect(JSON.parse((await cli('ugen', 'Pan2', '--json')).stdout)).toEqual(ugenInfo('Pan2'))
  })

  test('lists the whole catalogue', async () => {
    const lines = (await cli('ugen', '--list')).stdout.trimEnd().split('\n')
    expect(lines.map((line) => line.split(' ')[0])).toEqual(ugenNames())
  })

  test('lists by a part of the name, kind, rate and plugin', async () => {
    const { stdout } = await cli('ugen', 'sinosc', '--kind', 'ugen', '--rate', 'audio', '--plugin', 'OscUGens')
    expect(stdout).toMatch(/^SinOsc {4}ugen {2}audio,control {2}OscUGens$/m)
    const streams = JSON.parse((await cli('ugen', '--rate', 'demand', '--kind', 'ugen', '--json')).stdout)
    const names = streams.map(({ name }) => name)
    expect(['Dseq', 'SinOsc', 'midiCps'].filter((name) => names.includes(name))).toEqual(['Dseq'])
  })

  test('names the nearest plugin', async () => {
    expect(await cli('ugen', '--plugin', 'OscUgen')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('OscUGens'),
    })
  })

  test('fails with the nearest names', async () => {
    expect(await cli('ugen', 'sinosc')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Nearest: SinOsc,'),
    })
  })

  test('has a page for every name, with every argument', () => {
    for (const info of ugenNames().map(ugenInfo)) {
      const page = ugenPage(info)
      for (const { name } of info.calls.flatMap((call) => call.args)) expect(page).toContain(`\n  ${name}`)
    }
  })
})
