import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Out, Saw, synthDef } from 'typecollider'
import { decode, encode } from 'typecollider/scsyndef'
import { describe, expect, test } from 'vitest'
import { recordOf } from '../../../test/support/graphs.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { buildCli } from './run-cli.ts'

const pad = synthDef('soft-pad', { freq: 110 }, ({ freq }) => Out.ar(0, Saw.ar(freq)), {
  variants: { high: { freq: 880 } },
})

describe('decompile', () => {
  const dir = scratchDir()
  const cli = buildCli(dir)

  test('writes a module that compile takes, and warns of a slot without a name', async () => {
    const nameless = { ...recordOf(pad), name: 'nameless', parameterNames: [], variants: [] }
    writeFileSync(join(dir, 'two.scsyndef'), encode([recordOf(pad), nameless]))
    const result = await cli(['decompile', 'two.scsyndef', '-o', 'src/two.ts'])
    expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining('warning: nameless: control slot 0') })
    expect((await cli(['compile', 'src/two.ts', '-o', 'defs'])).stdout.trim().split('\n')).toHaveLength(2)
    expect(decode(readFileSync(join(dir, 'defs/soft-pad.scsyndef')))[0].variants).toEqual(recordOf(pad).variants)
  })

  test('refuses a def that would not compile, and writes nothing', async () => {
    writeFileSync(join(dir, 'idle.scsyndef'), encode([{ ...recordOf(pad), ugens: [] }]))
    const result = await cli(['decompile', 'idle.scsyndef', '-o', 'idle.ts'])
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('soft-pad: the graph has no effect') })
    expect(existsSync(join(dir, 'idle.ts'))).toBe(false)
  })
})
