import type { SynthDef } from 'typecollider'
import { controlsOf, structureOf } from '../help-examples/compare.ts'
import { compareAll, printComparisons } from '../null-test/compare.ts'
import type { Measurement, Result } from './measure.ts'

const placeOf = ({ file, line, reference }: Result): string => `${file}:${line} (${reference.name})`
const share = (part: number, whole: number): string =>
  `${part} of ${whole} (${whole === 0 ? '-' : ((100 * part) / whole).toFixed(1)}%)`

/** The items under their keys, the largest group first. */
function grouped<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>()
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item])
  return [...groups].sort((a, b) => b[1].length - a[1].length)
}

/** Prints how many defs and files we build. Returns whether that is 99% of the defs and 97% of the files. */
export function printShares(title: string, { results, expressions, screened }: Measurement): boolean {
  const built = results.filter(({ ours }) => ours).length
  const files = grouped(results, ({ file }) => file)
  const whole = files.filter(([, defs]) => defs.every(({ ours }) => ours)).length
  console.log(
    `${title}: defs ${share(built, results.length)}, whole files ${share(whole, files.length)}; of ${expressions} ` +
      `expressions, ${screened.length} were not given to sclang and ${expressions - screened.length - results.length} fail there alone`,
  )
  return built >= 0.99 * results.length && whole >= 0.97 * files.length
}

function difference(ours: readonly string[], theirs: readonly string[]): string | undefined {
  const [extra, missing] = [ours.filter((x) => !theirs.includes(x)), theirs.filter((x) => !ours.includes(x))]
  if (extra.length + missing.length === 0) return undefined
  return `ours has [${extra[0] ?? ''}], sclang's [${missing[0] ?? ''}]`.slice(0, 240)
}

const DIFFERENCES: Record<string, (ours: SynthDef, theirs: SynthDef) => string | undefined> = {
  'other controls': (ours, theirs) =>
    difference(controlsOf(ours, true).split(', '), controlsOf(theirs, true).split(', ')),
  'another structure': (ours, theirs) => difference(structureOf(ours), structureOf(theirs)),
  'more wires': (ours, theirs) =>
    ours.numWires > theirs.numWires ? `${ours.numWires} for ${theirs.numWires}` : undefined,
}

/** Prints the failures by cause and the differences, with `limit` places for each. Returns whether none differs. */
export function printDetails({ results, screened }: Measurement, limit: number): boolean {
  const names = grouped(screened, String).map(([name, uses]) => `${name} ${uses.length}`)
  console.log(`\nNot given to sclang, for naming: ${names.join(', ') || 'nothing'}\n`)
  const failures = results.filter(({ ours }) => !ours)
  for (const [cause, group] of grouped(failures, (result) => `${result.cause}`)) {
    console.log(`${group.length} not built: ${cause}`)
    for (const result of group.slice(0, limit)) console.log(`    ${placeOf(result)}`)
  }
  const counts = Object.entries(DIFFERENCES).map(([what, find]) => {
    const lines = results.flatMap((result) => {
      const found = result.ours && find(result.ours, result.reference)
      return found ? `    ${placeOf(result)}: ${found}` : []
    })
    console.log([`With ${what} than in sclang: ${lines.length}`, ...lines.slice(0, limit)].join('\n'))
    return lines.length
  })
  return counts.every((count) => count === 0)
}

/** Renders both defs of each pair, and prints how they compare. Returns whether none differs. */
export async function printRenders({ results }: Measurement): Promise<boolean> {
  const pairs = results.flatMap((result) =>
    result.ours ? { name: placeOf(result), reference: result.reference, candidate: result.ours } : [],
  )
  return printComparisons(
    pairs.map(({ name }) => name),
    await compareAll(pairs, 0.5),
  )
}
