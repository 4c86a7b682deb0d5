// npm run sweep -- crashes [--embedded | --supernova] [UGEN_OR_PLUGIN...]
// Lists the calls that the compiler accepts and that crash or hang scsynth. docs/ugens.md describes the method.
import { availableParallelism } from 'node:os'
import { UGEN_SPECS, type UGenSpec } from '@typecollider/ge-core'
import { callOf, casesOf, probeOf, startedByHost } from './crashes/cases.ts'
import { embeddedFaultsOf } from './crashes/embedded.ts'
import { faultsOf } from './crashes/engine.ts'

const given = process.argv.slice(2)
const wanted = given.filter((word) => !word.startsWith('--'))
const program = given.includes('--supernova') ? 'supernova' : 'scsynth'
const isEmbedded = given.includes('--embedded')
const isWanted = ({ name, plugin = '', thirdParty }: UGenSpec): boolean =>
  wanted.length === 0 ? !thirdParty || given.length === 0 : wanted.includes(name) || wanted.includes(plugin)

const specs = (Object.values(UGEN_SPECS) as UGenSpec[]).filter(
  (spec) => !spec.internal && !spec.liveOnly && isWanted(spec),
)
const plugins = [...new Set(specs.map(({ plugin }) => plugin))]
const counts = { cases: 0, refused: 0, warned: 0, crash: 0, hang: 0, corruption: 0 }

async function sweepPlugins(): Promise<void> {
  while (plugins.length > 0) {
    const plugin = plugins.shift()
    const cases = specs.filter((spec) => spec.plugin === plugin).flatMap(casesOf)
    const built = await Promise.all(cases.map(probeOf).map((probe) => probe && startedByHost(probe)))
    const accepted = built.filter((probe) => probe !== undefined)
    const probes = accepted.filter(({ warned }) => !warned)
    counts.cases += cases.length
    counts.refused += cases.length - accepted.length
    counts.warned += accepted.length - probes.length
    for (const each of cases.filter(({ change }, i) => !change && !built[i])) {
      console.log(`refused: ${callOf(each)} with its defaults`)
    }
    for (const [probe, fault] of await (isEmbedded ? embeddedFaultsOf(probes) : faultsOf(probes, program))) {
      const { change } = probe
      counts[fault]++
      console.log(`${fault}: ${callOf(probe)} ${change ? `${change.arg.name}=${change.value}` : 'with its defaults'}`)
    }
  }
}

await Promise.all(Array.from({ length: program === 'supernova' ? 1 : 2 * availableParallelism() }, sweepPlugins))
console.log(counts)
if (counts.crash + counts.hang + counts.corruption > 0) process.exitCode = 1
