import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { encodeScoreFile } from '@typecollider/host'
import { expect, it } from 'vitest'
import { installed } from '../support/installed.ts'
import { scratchDir } from '../support/scratch.ts'
import { UGENS } from './catalogue.ts'
import { receive } from './engine.ts'
import { AUDIO, newDef } from './raw-def.ts'

const dir = scratchDir()

it.runIf(installed('scsynth'))('own-wires marks the UGens that cannot share one wire between input and output', () => {
  const audible = UGENS.filter(({ facts }) => facts.rates.includes('audio') && facts.outputs !== 0)
  const messages = audible.flatMap(({ name }) => {
    const { def, one } = newDef(name)
    one(name, AUDIO, one('DC', AUDIO, 0))
    // The server does not say which def it refuses, but it names an unknown command.
    return [{ address: `/next-${name}`, types: '', args: [] }, receive(def)]
  })
  writeFileSync(join(dir, 'score.osc'), encodeScoreFile([{ time: 0, messages }], 0))
  const args = '-D 0 -w 1 -N score.osc _ out.wav 48000 WAV float'.split(' ')
  const { stdout } = spawnSync('scsynth', args, { cwd: dir, encoding: 'utf8' })
  const refused = [...stdout.matchAll(/next-(\w+) .*\n.*interconnect/g)].map((match) => match[1])
  expect(refused.join(' ')).toBe(audible.flatMap(({ name, facts }) => (facts.ownWires ? name : [])).join(' '))
})
