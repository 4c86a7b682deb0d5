import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { buildCli } from './run-cli.ts'

const dir = scratchDir()
const cli = buildCli(dir)

const FILES = {
  'good.ts': `import { Out, SinOsc, synthDef } from 'typecollider'
export const good = synthDef('good', () => Out.ar(0, SinOsc.ar()))`,
  'shared.ts': `import { CombL, type GE } from 'typecollider'
export const echo = (x: GE): GE => CombL.ar(x, 0.01, 0.3)`,
  'mixed.ts': `import { Out, Saw, SinOsc, synthDef } from 'typecollider'
import { echo } from './shared.ts'
console.log('loading')
const first: unknown = synthDef('first', () => Out.ar(0, SinOsc.ar(440, 0, 0.1)))
export const second = synthDef('second', () => Out.ar(0, echo(Saw.ar())))
export const third = synthDef('third', () => Out.ar(0, Saw.ar().mul('loud')))`,
  'typo.ts': 'const a: number = 1\nconst b: number = (a +',
  'mixed.scd': `SynthDef(\\first, { Out.ar(0, SinOsc.ar(nope)) }).add;
SynthDef(\\second, {
  Out.ar(0, CombL.ar(Saw.ar, 0.01, 0.3))
}).add;
SynthDef(\\third, { Out.ar(0, Saw.arr) }).add;`,
  'echo.scd': 'SynthDef(\\echo, { Out.ar(0, CombL.ar(Saw.ar, 0.01, 0.3)) }).add;',
  'junk.scsyndef': 'junk that is no def',
}
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(dir, name), text)

const placesIn = (stdout) => stdout.match(/^\S+ [\w-]+(?=: )/gm)

test('good files give nothing, and 0', async () => {
  expect(await cli(['check', 'good.ts'])).toEqual({
    status: 0,
    stdout: '',
    stderr: '0 errors and 0 warnings in 1 file.\n',
  })
})

test('every def of every file is reported at its place, whatever fails before it', async () => {
  const { status, stdout } = await cli(['check', 'mixed.ts', 'typo.ts', 'gone.ts', 'junk.scsyndef', 'mixed.scd'])
  expect(placesIn(stdout)).toEqual([
    'mixed.ts:4:65: too-many-arguments',
    'mixed.ts:6:65: bad-argument',
    'shared.ts:2:42: conflicting-arguments',
    'typo.ts:2:23: bad-file',
    'gone.ts:1:1: bad-file',
    'junk.scsyndef:1:1: not-scsyndef',
    'mixed.scd:1:40: scd-mistake',
    'mixed.scd:3:19: conflicting-arguments',
    'mixed.scd:5:34: scd-mistake',
  ])
  expect(stdout.trim().split('\n')).toHaveLength(9)
  expect(status).toBe(1)
})

test('a compiled def has the warnings of its source, as JSON too', async () => {
  expect((await cli(['compile', 'echo.scd', '-o', '.', '--silence', 'conflicting-arguments'])).stderr).toBe('')
  const { status, stdout } = await cli(['check', 'echo.scd', 'echo.scsyndef', 'mixed.ts', '--json'])
  const [source, binary] = JSON.parse(stdout)
  expect(source).toMatchObject({ file: 'echo.scd', line: 1, severity: 'warning', code: 'conflicting-arguments' })
  expect(binary).toEqual({
    file: 'echo.scsyndef',
    severity: 'warning',
    code: 'conflicting-arguments',
    message: source.message,
  })
  expect(status).toBe(1)
})

test('a warning that is silenced does not count, and an error cannot be silenced', async () => {
  expect((await cli(['check', 'echo.scd', '--silence', 'other,conflicting-arguments'])).status).toBe(0)
  expect((await cli(['check', 'typo.ts', '--silence', 'bad-file'])).status).toBe(1)
})

test('--classes reads a folder of class files, and a class file gives its own defs', async () => {
  mkdirSync(join(dir, 'quark/deep'), { recursive: true })
  writeFileSync(join(dir, 'quark/deep/Hum.sc'), 'Hum {\n*ar { ^Saw.ar }\n*kr { ^nope } }')
  writeFileSync(join(dir, 'Engine.sc'), 'E : CroneEngine { alloc { SynthDef(\\e, { Out.ar(0, Hum.ar) }).add } }')
  writeFileSync(join(dir, 'hum.scd'), 'SynthDef(\\hum, { Out.kr(0, Hum.kr) })')
  const [checked, compiled, missing] = await Promise.all([
    cli(['check', 'hum.scd', 'Engine.sc', '--classes', 'quark']),
    cli(['compile', 'Engine.sc', '--classes', 'quark/deep/Hum.sc', '-o', 'defs']),
    cli(['compile', 'hum.scd', '--classes', 'gone', '-o', 'defs']),
  ])
  expect(placesIn(checked.stdout)).toEqual([`${join('quark/deep/Hum.sc')}:3:8: scd-mistake`])
  expect(compiled).toMatchObject({ status: 0, stdout: expect.stringContaining('e.scsyndef') })
  expect(missing).toMatchObject({ status: 1, stderr: expect.stringContaining('--classes gone') })
})
