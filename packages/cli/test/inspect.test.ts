import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { SynthDef } from 'typecollider'
import { reportOf, svgOf, textOf } from 'typecollider/inspect'
import { encode } from 'typecollider/scsyndef'
import { describe, expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { buildCli, root } from './run-cli.ts'

const dir = scratchDir()
const cli = buildCli(dir)
const tb303 = join(root, 'node_modules/supersonic-scsynth-synthdefs/synthdefs/sonic-pi-tb303.scsyndef')
const save = (name, ...records) => {
  writeFileSync(join(dir, `${name}.scsyndef`), encode(records))
  return `${name}.scsyndef`
}
const ugen = (name, from = []) => ({
  name,
  rate: 2,
  specialIndex: 0,
  inputs: from.map((ugen) => ({ ugen, index: 0 })),
  outputs: [2],
})
const raw = (name, ugens) => ({ name, constants: [Infinity], parameters: [], parameterNames: [], ugens, variants: [] })
const noises = (count) => Array.from({ length: count }, () => ugen('WhiteNoise'))

describe.concurrent('inspect', () => {
  test('prints the text, or the report and the picture of the optimised def', async () => {
    const [def] = SynthDef.fromBytes(readFileSync(tb303))
    expect(await cli(['inspect', tb303])).toEqual({ status: 0, stdout: `${textOf(def)}\n`, stderr: '' })
    const { stdout } = await cli(['inspect', tb303, '--optimize', '--json', '--svg', 'tb303.svg'])
    expect(JSON.parse(stdout)).toEqual({ formatVersion: 1, defs: [reportOf(def.optimized())] })
    expect(readFileSync(join(dir, 'tb303.svg'), 'utf8')).toBe(await svgOf(def.optimized()))
  })

  test('gives all defs of a file or the chosen one, with infinity as text', async () => {
    const file = save('two', raw('noise', noises(1)), raw('alien', [ugen('Alien', [-1])]))
    const { defs } = JSON.parse((await cli(['inspect', file, '--json'])).stdout)
    expect(defs).toMatchObject([{ name: 'noise' }, { ugens: [{ args: [{ values: ['Infinity'] }] }] }])
    expect((await cli(['inspect', file, '--svg', 'two.svg'])).stderr).toContain('--def')
    expect((await cli(['inspect', file, '--def', 'alien'])).stdout).toMatch(/^alien: 1 UGen,.*Unknown UGens.*Alien/s)
  })

  test.for([64, 65])('warns only past 64 wire buffers: %i', async (count) => {
    const sources = noises(count)
    const out = { ...ugen('Out', [-1, ...sources.keys()]), outputs: [] }
    const { stderr, status } = await cli(['inspect', save(`wires${count}`, raw('wide', [...sources, out]))])
    expect(status).toBe(0)
    expect(stderr).toMatch(count > 64 ? /^warning: wide needs 65 wire buffers/ : /^$/)
  })

  test('writes no picture of a def that is too large, and says what to do', async () => {
    const { stderr, status } = await cli(['inspect', save('many', raw('many', noises(601))), '--svg', 'many.svg'])
    expect([status, existsSync(join(dir, 'many.svg'))]).toEqual([1, false])
    expect(stderr).toContain(
      'error: many has 601 UGens, but a picture takes at most 600. Leave out --svg to list it.\n',
    )
  })
})
