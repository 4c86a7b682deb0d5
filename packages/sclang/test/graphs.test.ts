import { SynthDef } from 'typecollider'
import { compileScd } from 'typecollider/sclang'
import { expect, test } from 'vitest'
import { controlsOf, structureOf } from '../../../scripts/help-examples/compare.ts'
import { compareAll } from '../../../scripts/null-test/compare.ts'
import { compileInSclang } from '../../../scripts/run-sclang.ts'
import { installed } from '../../../test/support/installed.ts'
import { CORE_EXAMPLES, PLUGIN_EXAMPLES } from './graph-examples.ts'

test.skipIf(!installed('sclang', 'scsynth'))(
  'pseudo-UGens, special cases and controls have the controls, the structure and the sound that sclang gives',
  async () => {
    const sources = [...CORE_EXAMPLES, ...PLUGIN_EXAMPLES]
    const pairs = compileInSclang(sources).map((bytes, i) => ({
      reference: SynthDef.fromBytes(bytes)[0],
      candidate: compileScd(sources[i])[0],
    }))
    const results = await compareAll(pairs, 0.25)
    for (const [i, { reference, candidate }] of pairs.entries()) {
      expect.soft(controlsOf(candidate, true), sources[i]).toBe(controlsOf(reference, true))
      expect.soft(structureOf(candidate), sources[i]).toEqual(structureOf(reference))
      expect.soft(results[i].verdict, sources[i]).toBe('same')
    }
    expect(pairs).toHaveLength(sources.length)
  },
  60_000,
)

test.each([
  'InBus.ar(3, 1)',
  'Scale.major(\\werckmeister)',
  'Dfsm([1])',
  'BinaryOpUGen(\\foo, 1, 2)',
  'Saw.ar.scope',
  'Signal.chebyFill(9, [1], true, true)',
])('%s is refused as not supported', (source) =>
  expect(() => compileScd(`SynthDef(\\a, { ${source} })`)).toThrow(/not supported/),
)
