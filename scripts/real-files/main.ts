// Reads every .scd file below some folders whole, and compares the defs with those that sclang builds. sclang is given
// only single SynthDef expressions that pass a screen, and the screened UGen classes of the folder that they need.
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { Command } from 'commander'
import { onWarning } from 'typecollider'
import { type Globals, measure } from './measure.ts'
import { printDetails, printRenders, printShares } from './report.ts'

const command = new Command('npm run compare-scd --')
  .argument('<folder...>', 'folders of .scd files; the .sc files in each are its classes')
  .option('--cache <folder>', "where sclang's answers are kept", join(tmpdir(), 'typecollider-compare-scd'))
  .option('--globals <json>', 'the numbers in ~variables', '{"dirt":{"numChannels":2}}')
  .option('--render', 'also render both defs of each pair on scsynth')
  .option('--all', 'list every place, and not just three of each kind')
  .parse()
const options = command.opts<{ cache: string; globals: string; render?: true; all?: true }>()

// What the authors' defs are warned of is no part of the comparison.
onWarning(() => {})

const measurements = command.args.map((folder) => {
  const measurement = measure(folder, options.cache, JSON.parse(options.globals) as Globals)
  printShares(basename(folder), measurement)
  return measurement
})
const total = {
  results: measurements.flatMap(({ results }) => results),
  expressions: measurements.reduce((sum, { expressions }) => sum + expressions, 0),
  screened: measurements.flatMap(({ screened }) => screened),
}
const verdicts = [
  printShares('All', total),
  printDetails(total, options.all ? Infinity : 3),
  !options.render || (await printRenders(total)),
]
process.exitCode = verdicts.every(Boolean) ? 0 : 1
