import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { buildCli } from './run-cli.ts'

const dir = scratchDir()
const cli = buildCli(dir)

const FILES = {
  'lesson.scd': `Here's a tone.
SynthDef(\\tone, { Out.ar(0, SinOsc.ar * 0.1) }).add;
SynthDef(\\bad, { Out.ar(0, SinOs.ar) }).add;`,
  'some.ts': `import { Out, Saw, synthDef } from 'typecollider'
export const wrong = synthDef('wrong', () => Out.ar(0, Saw.ar().mul('loud')))
export const saw = synthDef('saw', () => Out.ar(0, Saw.ar()))`,
  'rival.scd': 'SynthDef(\\tone, { Out.ar(0, Saw.ar) })',
  'junk.scsyndef': 'junk that is no def',
  'session.scd': 'SynthDef("r" ++ s.sampleRate.asInteger ++ ~rig.tag ++ ~rig.width, { Out.ar(0, Saw.ar * 0.1) })',
  'names.scd': `SynthDef(\\named, { |freq = 100|
  var wobble = LFNoise1.kr(2), sig, sig2, new, saw, unused = Dust.kr;
  sig = Pulse.ar(freq, wobble);
  sig = LPF.ar(sig, 900);
  sig2 = HPF.ar(sig, 50);
  new = CombN.ar(sig2, 0.2, 0.2);
  saw = Saw.ar([freq, 201]);
  Out.ar(0, saw.ring1(new))
})`,
}
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(dir, name), text)

test('--keep-going writes the good defs of every kind of file, and lists the rest', async () => {
  const files = ['junk.scsyndef', 'absent.ts', 'lesson.scd', 'some.ts', 'rival.scd']
  const { status, stderr } = await cli(['compile', ...files, '-o', 'all', '--keep-going'])
  expect(readdirSync(join(dir, 'all')).sort()).toEqual(['saw.scsyndef', 'tone.scsyndef'])
  expect(status).toBe(1)
  for (const part of ['junk.scsyndef', 'absent.ts', 'def "bad": lesson.scd:3', 'some.ts:2', 'rival.scd', '5 errors'])
    expect(stderr).toContain(part)
})

test('without it nothing is written', async () => {
  expect((await cli(['compile', 'rival.scd', 'some.ts', '-o', 'none'])).status).toBe(1)
  expect(existsSync(join(dir, 'none'))).toBe(false)
})

test('--def works whenever that def is good, and otherwise gives its error', async () => {
  expect(await cli(['inspect', 'some.ts', '--def', 'saw'])).toMatchObject({ status: 0, stderr: '' })
  expect((await cli(['render', 'lesson.scd', '--def', 'tone', '--duration', '0.1', '-o', 'a.wav'])).status).toBe(0)
  const { status, stderr } = await cli(['compile', 'lesson.scd', '--def', 'bad', '-o', 'bad'])
  expect([status, stderr]).toEqual([1, expect.stringContaining('no class SinOs')])
})

test('--global and --sample-rate supply a session', async () => {
  const flags = ['session.scd', '--global', 'rig.width=2', '--global', 'rig.tag=x']
  expect((await cli(['compile', ...flags, '--sample-rate', '44100', '-o', 'rig'])).stdout).toContain('r44100x2')
  expect((await cli(['render', ...flags, '--def', 'r48000x2', '--duration', '0.1', '-o', 'b.wav'])).status).toBe(0)
})

test("decompile keeps the author's names, made safe and unique", async () => {
  const { stdout } = await cli(['decompile', 'names.scd'])
  const declared = [...stdout.matchAll(/^ +const (\w+) = (\w+)/gm)].map(([, name, ugen]) => `${name} ${ugen}`)
  expect(declared.sort().join()).toBe('newSignal CombN,saw Saw,saw2 Saw,sig Pulse,sig2 HPF,sig3 LPF,wobble LFNoise1')
})
