import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Out, RandSeed, Saw, SinOsc, SynthDef, synthDef } from 'typecollider'
import { decompile } from 'typecollider/inspect'
import { Score } from 'typecollider/server'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { compareAll } from '../../../scripts/null-test/compare.ts'
import { installed } from '../../../test/support/installed.ts'
import { during, peak } from '../../../test/support/measure.ts'
import { defsOfSource, difference, interfaceOf } from './round-trip.ts'

const root = fileURLToPath(new URL('../../..', import.meta.url))
const folder = join(root, 'node_modules/supersonic-scsynth-synthdefs/synthdefs')
const originals = readdirSync(folder)
  .filter((file) => file.endsWith('.scsyndef'))
  .flatMap((file) => SynthDef.fromBytes(readFileSync(join(folder, file))))
const { source, warnings } = decompile(originals)

test('all 128 keep their controls and variants', () => {
  expect(originals).toHaveLength(128)
  // That def declares one name twice.
  expect(warnings).toEqual([
    { code: 'control-renamed', message: expect.stringMatching(/^sonic-pi-fx_reverb: control slot 17 /) },
  ])
  const expected = originals.map(interfaceOf)
  const reverb = expected.find(({ name }) => name === 'sonic-pi-fx_reverb')
  reverb.controls[17].name = 'slot17'
  expect(defsOfSource(source).map(interfaceOf)).toEqual(expected)
})

test('the source passes the strict type checker', () => {
  const file = join(root, '.cache/decompile-test/sonic-pi.ts')
  mkdirSync(join(file, '..'), { recursive: true })
  writeFileSync(file, source)
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  const program = ts.createProgram([file], { ...options, types: [], noUnusedLocals: true, noUnusedParameters: true })
  const module = program.getSourceFile(file)
  const faults = [...program.getSyntacticDiagnostics(module), ...program.getSemanticDiagnostics(module)]
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([])
  expect(source.split('\n').filter((line) => line.length > 120)).toEqual([])
})

const TURN = 0.32
const feed = synthDef('feed', { bus: 0 }, ({ bus }) => {
  RandSeed.ir(1, 7)
  // Bus 2 is the first input of a server with two outputs.
  Out.ar([bus, 2], [Saw.ar(110).mul(0.3), SinOsc.ar(330).mul(0.3)])
})

/** Plays the defs in turn, each with a fresh seed, an input and a sample, and gives the sound of each. */
async function soundsOf(defs) {
  const score = new Score()
  const bus = score.audioBus(2)
  const wave = Array.from({ length: 16384 }, (_, i) => Math.sin(i * i * 1e-5) / 2)
  const [mono, stereo] = [await score.bufferFrom(wave), await score.bufferFrom([wave, wave.toReversed()])]
  defs.forEach((def, i) => {
    const offered = { in_bus: bus, buf: def.name.includes('stereo') ? stereo : mono, buffer: stereo, rand_buf: mono }
    const values = Object.entries(offered).filter(([key]) => def.controls.some(({ name }) => name === key))
    const group = score.at(i * TURN, () => {
      const group = score.group()
      score.synth(feed, { bus }, { target: group, addAction: 'head' })
      score.synth(def, Object.fromEntries(values), { target: group, addAction: 'tail' })
      return group
    })
    score.at((i + 0.9) * TURN, () => group.free())
  })
  const { channels } = await score.render({ duration: defs.length * TURN, channels: 2, engine: 'scsynth' })
  return defs.map((_, i) => channels.map((samples) => during(samples, i * TURN, (i + 1) * TURN)))
}

test.runIf(installed('scsynth'))('they sound the same', async () => {
  // The recorder needs a file to stream to, and the two scopes crash a server that has no shared memory.
  const playable = (defs) => defs.filter(({ name }) => !/recorder|scope/.test(name))
  const [defs, optimizedDefs] = [originals, defsOfSource(source)].map(playable)
  const [expected, plain, optimized] = await Promise.all(
    [defs, playable(defsOfSource(source, { optimize: false })), optimizedDefs].map(soundsOf),
  )
  const differing = (sounds) => defs.filter((_, i) => !(difference(expected[i], sounds[i]) < 1e-3))
  const names = (list) => list.map(({ name }) => name.replace('sonic-pi-', '')).sort()
  expect(names(differing(plain))).toEqual([])

  // The optimiser changes the order in which these draw their random values.
  const reordered = differing(optimized)
  expect(names(reordered)).toEqual(['dark_ambience', 'hollow'])
  const pairs = reordered.map((reference) => ({ reference, candidate: optimizedDefs[defs.indexOf(reference)] }))
  for (const { verdict } of await compareAll(pairs, TURN)) expect(verdict).toBe('same with fixed noise')

  const silent = defs.filter((_, i) => !expected[i].some((samples) => peak(samples) > 1e-4))
  expect(names(silent)).toEqual(['amp_stereo_monitor', 'fx_autotuner', 'server-info'])
})
