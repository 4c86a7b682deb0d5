// npm run sweep -- crashes [UGEN_OR_PLUGIN...]
// Lists the calls that the compiler accepts and that crash or hang scsynth. docs/ugens.md describes the method.
import { availableParallelism } from 'node:os'
import { UGEN_SPECS, type UGenSpec } from '@typecollider/ge-core'
import { callOf, casesOf, probeOf } from './crashes/cases.ts'
import { faultsOf } from './crashes/engine.ts'
import { LEFT_OVER } from './crashes/left-over.ts'

const wanted = process.argv.slice(2)
const isWanted = ({ name, plugin = '' }: UGenSpec): boolean =>
  wanted.includes(name) || (!LEFT_OVER.includes(name) && (wanted.length === 0 || wanted.includes(plugin)))

const specs = (Object.values(UGEN_SPECS) as UGenSpec[]).filter((spec) => !spec.internal && isWanted(spec))
const plugins = [...new Set(specs.map(({ plugin }) => plugin))]
const counts = { cases: 0, refused: 0, warned: 0, crash: 0, hang: 0, corruption: 0 }

async function sweepPlugins(): Promise<void> {
  while (plugins.length > 0) {
    const plugin = plugins.shift()
    const cases = specs.filter((spec) => spec.plugin === plugin).flatMap(casesOf)
    const built = cases.map(probeOf)
    const accepted = built.filter((probe) => probe !== undefined)
    const probes = accepted.filter(({ warned }) => !warned)
    counts.cases += cases.length
    counts.refused += cases.length - accepted.length
    counts.warned += accepted.length - probes.length
    for (const each of cases.filter(({ change }, i) => !change && !built[i])) {
      console.log(`refused: ${callOf(each)} with its defaults`)
    }
    for (const [probe, fault] of await faultsOf(probes)) {
      const { change } = probe
      counts[fault]++
      console.log(`${fault}: ${callOf(probe)} ${change ? `${change.arg.name}=${change.value}` : 'with its defaults'}`)
    }
  }
}

await Promise.all(Array.from({ length: 2 * availableParallelism() }, sweepPlugins))
console.log(counts)
if (counts.crash + counts.hang + counts.corruption > 0) process.exitCode = 1
