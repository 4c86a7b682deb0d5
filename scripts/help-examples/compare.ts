import type { SynthDef } from 'typecollider'
import { compileScd } from 'typecollider/sclang'
import { decode } from 'typecollider/scsyndef'
import { compareAll, printComparisons } from '../null-test/compare.ts'
import { type Example, SEED } from './extract.ts'

const countOf = (def: SynthDef): number => decode(def.toBytes())[0].ugens.length

/** Where sclang has one name twice, we have one control. */
export const controlsOf = ({ controls }: SynthDef, withValues: boolean): string =>
  [
    ...new Set(
      controls.map(
        ({ name, rate, defaults }) => `${name} ${rate} ${withValues ? defaults.map(Math.fround) : defaults.length}`,
      ),
    ),
  ]
    .sort()
    .join(', ')

/** The optimiser writes these in more than one way. */
const PLUMBING = /OpUGen|^(MulAdd|Sum[34]|DC|K2A|A2K|T2A|MaxLocalBufs|PV_Copy|LocalBuf|BufFrames)$|Control$/

/** The UGens with their rates, their constants and their sources. This shows faults that silence or noise would hide. */
export function structureOf(def: SynthDef): string[] {
  const { ugens, constants } = decode(def.optimized().toBytes())[0]
  const lines = ugens
    .filter(({ name }) => !PLUMBING.test(name))
    .map(
      ({ name, rate, inputs }) => `${name} ${rate} ${inputs.slice(0, name === 'SetBuf' ? 3 : undefined).map(inputOf)}`,
    )
  function inputOf({ ugen, index }: (typeof ugens)[0]['inputs'][0]): string {
    if (ugen < 0) return String(Number(constants[index].toPrecision(4)))
    const { name, inputs } = ugens[ugen]
    return /^(DC|K2A|T2A)$/.test(name) ? inputOf(inputs[0]) : PLUMBING.test(name) ? '~' : name
  }
  return [...new Set(lines)].sort()
}

/** Compiles each example here, and prints how that compares with sclang. Returns whether all is as it should be. */
export async function compareWithSclang(examples: readonly Example[]): Promise<boolean> {
  const built = examples.flatMap((example) => {
    try {
      return { ...example, ours: compileScd(example.source, { seed: SEED }).at(-1) as SynthDef }
    } catch (error) {
      console.log(`${example.name}: ${(error as Error).message.split('\n')[0]}`)
      return []
    }
  })
  const faults = {
    'other controls': built.filter(({ ours, compiled }) => controlsOf(ours, true) !== controlsOf(compiled, true)),
    'another structure': built.filter(({ ours, compiled }) => `${structureOf(ours)}` !== `${structureOf(compiled)}`),
    'more UGens': built.filter(({ ours, compiled }) => countOf(ours) > countOf(compiled)),
    'more wires': built.filter(({ ours, compiled }) => ours.numWires > compiled.numWires),
  }
  const share = (100 * built.length) / examples.length
  console.log(
    `${built.length} of ${examples.length} compile (${share.toFixed(1)}%); ${built.filter(({ random }) => random).length} draw numbers while they are built.`,
  )
  for (const [what, list] of Object.entries(faults))
    console.log(`With ${what} than in sclang: ${list.length}${list.map(({ name }) => `, ${name}`).join('')}`)
  const results = await compareAll(
    built.map(({ compiled, ours }) => ({ reference: compiled, candidate: ours })),
    0.5,
  )
  return (
    printComparisons(
      built.map(({ name }) => name),
      results,
    ) &&
    share >= 97 &&
    faults['other controls'].length === 0
  )
}
