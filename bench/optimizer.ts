// What the optimiser does to defs that other compilers made: the Sonic Pi defs, and those in each folder that is named.
// Counts UGens and wires, proves by a null test that the sound stays, and times the server.

import { SynthDef } from 'typecollider'
import { decode } from 'typecollider/scsyndef'
import { defsIn, SONIC_PI } from '../scripts/def-files.ts'
import { compareAll, printComparisons } from '../scripts/null-test/compare.ts'
import { renderMany } from '../scripts/null-test/render-many.ts'
import { compileInSclang } from '../scripts/run-sclang.ts'
import { additive } from './graphs.ts'
import { median, report } from './support.ts'

const countOf = (def: SynthDef): number => decode(def.toBytes())[0].ugens.length
const total = (defs: readonly SynthDef[], of: (def: SynthDef) => number): number =>
  defs.reduce((sum, def) => sum + of(def), 0)

const rows: (string | number)[][] = []
for (const folder of [SONIC_PI, ...process.argv.slice(2)]) {
  const before = defsIn(folder)
  const after = before.map((def) => def.optimized())
  const worse = after.filter((def, i) => countOf(def) > countOf(before[i]) || def.numWires > before[i].numWires)
  const [ugens, wires] = [countOf, (def: SynthDef) => def.numWires].map((of) => [total(before, of), total(after, of)])
  const title = folder === SONIC_PI ? 'Sonic Pi' : folder
  rows.push([title, before.length, ...ugens, 100 * (1 - ugens[1] / ugens[0]), ...wires, worse.length])
  console.log(`\nNull test of ${title}`)
  const results = await compareAll(
    before.map((reference, i) => ({ reference, candidate: after[i] })),
    1,
  )
  if (
    !printComparisons(
      before.map(({ name }) => name),
      results,
    ) ||
    worse.length > 0
  )
    process.exitCode = 1
}
report('Size', ['defs', 'count', 'UGens', 'after', '% fewer', 'wires', 'after', 'defs that grew'], rows)

/** The median seconds that scsynth takes for each list, start-up and file included, over runs that take turns. */
async function renderTimes(lists: readonly (readonly SynthDef[])[], seconds: number): Promise<number[]> {
  const times = lists.map((): number[] => [])
  for (let run = 0; run < 5; run++) {
    for (const [i, defs] of lists.entries()) {
      const start = performance.now()
      await renderMany(
        defs.map((def) => ({ def, seed: 1 })),
        seconds,
      )
      times[i].push((performance.now() - start) / 1000)
    }
  }
  return times.map(median)
}

const sonicPi = defsIn(SONIC_PI)
const partials = additive(500)
const cases = [
  ['Sonic Pi, 3 s of each', sonicPi, sonicPi.map((def) => def.optimized()), 3],
  ['500 partials, 30 s', SynthDef.fromBytes(compileInSclang([partials.sclang])[0]), [partials.build()], 30],
] as const
const timed: (string | number)[][] = []
for (const [title, before, after, seconds] of cases) {
  const [theirs, ours] = await renderTimes([before, after], seconds)
  timed.push([title, theirs, ours, ours / theirs])
}
report('Render time', ['defs', 's as given', 's optimised', 'ratio'], timed)
