import type { SynthDef } from 'typecollider'
import { compileScd } from 'typecollider/sclang'
import { decode } from 'typecollider/scsyndef'
import { compareAll, printComparisons } from '../null-test/compare.ts'
import type { Example } from './extract.ts'

const countOf = (def: SynthDef): number => decode(def.toBytes())[0].ugens.length

/** A default that is drawn at random cannot agree. */
const controlsOf = ({ controls }: SynthDef, withValues: boolean): string =>
  controls
    .map(({ name, rate, defaults }) => `${name} ${rate} ${withValues ? defaults.map(Math.fround) : defaults.length}`)
    .sort()
    .join(', ')

/** Compiles each example here, and prints how that compares with sclang. Returns whether all is as it should be. */
export async function compareWithSclang(examples: readonly Example[]): Promise<boolean> {
  const built = examples.flatMap((example) => {
    try {
      return { ...example, ours: compileScd(example.source).at(-1) as SynthDef }
    } catch (error) {
      console.log(`${example.name}: ${(error as Error).message.split('\n')[0]}`)
      return []
    }
  })
  const fixed = built.filter(({ random }) => !random)
  const faults = {
    'other controls': built.filter(
      ({ ours, compiled, random }) => controlsOf(ours, !random) !== controlsOf(compiled, !random),
    ),
    'more UGens': fixed.filter(({ ours, compiled }) => countOf(ours) > countOf(compiled)),
    'more wires': fixed.filter(({ ours, compiled }) => ours.numWires > compiled.numWires),
  }
  const share = (100 * built.length) / examples.length
  console.log(
    `${built.length} of ${examples.length} compile (${share.toFixed(1)}%); ${fixed.length} draw no numbers while they are built.`,
  )
  for (const [what, list] of Object.entries(faults))
    console.log(`With ${what} than in sclang: ${list.length}${list.map(({ name }) => `, ${name}`).join('')}`)
  const results = await compareAll(
    fixed.map(({ compiled, ours }) => ({ reference: compiled, candidate: ours })),
    0.5,
  )
  return (
    printComparisons(
      fixed.map(({ name }) => name),
      results,
    ) &&
    share >= 97 &&
    faults['other controls'].length === 0
  )
}
