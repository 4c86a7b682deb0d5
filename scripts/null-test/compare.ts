import { availableParallelism } from 'node:os'
import { SynthDef } from 'typecollider'
import { decode, encode } from 'typecollider/scsyndef'
import { type Outcome, renderMany, type Take } from './render-many.ts'

/** Two defs that should sound alike. */
export interface Pair {
  readonly reference: SynthDef
  readonly candidate: SynthDef
}

/**
 * `random`: the reference itself sounds different with another seed. `chaotic`: it does when its constants move by
 * their last bit, so no rounding may differ. `unusable`: the server refuses the reference, or crashes on it.
 */
export type Verdict = 'same' | 'silent' | 'random' | 'chaotic' | 'unusable' | 'DIFFERENT' | 'DOES NOT RUN'

export interface Comparison {
  readonly verdict: Verdict
  /** The level of the difference below that of the reference, in dB. */
  readonly difference?: number
}

const MATCH_DECIBELS = -60
const PAIRS_PER_RUN = 20

/** Where the reference is NaN or infinite, the other must be too. */
function differenceOf(reference: Float32Array, other: Outcome): number {
  if (typeof other === 'string') return Infinity
  let [level, error] = [0, 0]
  for (let i = 0; i < reference.length; i++) {
    if (Number.isFinite(reference[i]) !== Number.isFinite(other[i])) return Infinity
    if (!Number.isFinite(reference[i])) continue
    level += reference[i] ** 2
    error += (reference[i] - other[i]) ** 2
  }
  return error === 0 ? -Infinity : 10 * Math.log10(error / level)
}

/** The def with every constant that is no small whole number moved by the least step. */
function nudged(def: SynthDef): SynthDef {
  const [record] = decode(def.toBytes())
  const constants = record.constants.map((x) => (Number.isInteger(x) && Math.abs(x) <= 16 ? x : x * (1 + 2 ** -23)))
  return SynthDef.fromBytes(encode([{ ...record, constants }]))[0]
}

/** Each in a run of its own, where no memory is left over from another def. */
async function renderApart(takes: readonly Take[], seconds: number): Promise<Outcome[]> {
  const outcomes: Outcome[] = []
  for (const take of takes) outcomes.push(...(await renderMany([take], seconds)))
  return outcomes
}

async function compareBatch(pairs: readonly Pair[], seconds: number, render = renderMany): Promise<Comparison[]> {
  const first = await render(
    pairs.flatMap(({ reference, candidate }) => [reference, candidate].map((def) => ({ def, seed: 1 }))),
    seconds,
  )
  const results = pairs.map((_, i): Comparison => {
    const [reference, candidate] = [first[2 * i], first[2 * i + 1]]
    if (typeof reference === 'string') return { verdict: 'unusable' }
    if (typeof candidate === 'string') return { verdict: 'DOES NOT RUN' }
    const difference = differenceOf(reference, candidate)
    if (difference > MATCH_DECIBELS) return { verdict: 'DIFFERENT', difference }
    return { verdict: reference.some((x) => x !== 0) ? 'same' : 'silent', difference }
  })
  const doubtful = results.flatMap(({ verdict }, i) => (verdict === 'DIFFERENT' ? i : []))
  const takes = doubtful.flatMap((i) => [
    { def: pairs[i].reference, seed: 2 },
    { def: nudged(pairs[i].reference), seed: 1 },
  ])
  const second = await render(takes, seconds)
  doubtful.forEach((i, k) => {
    const [reseeded, moved] = [second[2 * k], second[2 * k + 1]].map((other) =>
      differenceOf(first[2 * i] as Float32Array, other),
    )
    if (reseeded > MATCH_DECIBELS) results[i] = { verdict: 'random' }
    else if (moved > (results[i].difference as number) - 10) results[i] = { ...results[i], verdict: 'chaotic' }
  })
  for (const [i, { verdict }] of results.entries()) {
    const failed = verdict === 'DIFFERENT' || verdict === 'DOES NOT RUN'
    if (failed && render === renderMany) [results[i]] = await compareBatch([pairs[i]], seconds, renderApart)
  }
  return results
}

/** Renders both defs of each pair on scsynth, and says whether they match to 60 dB below the reference's level. */
export async function compareAll(pairs: readonly Pair[], seconds: number): Promise<Comparison[]> {
  const results: Comparison[][] = []
  let next = 0
  const work = async (): Promise<void> => {
    for (let batch = next++; batch * PAIRS_PER_RUN < pairs.length; batch = next++) {
      results[batch] = await compareBatch(pairs.slice(batch * PAIRS_PER_RUN, (batch + 1) * PAIRS_PER_RUN), seconds)
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work))
  return results.flat()
}

/** Prints the count of each verdict, and the pairs that need a look. Returns whether none failed. */
export function printComparisons(names: readonly string[], results: readonly Comparison[]): boolean {
  const counts = new Map<Verdict, number>()
  results.forEach(({ verdict, difference }, i) => {
    counts.set(verdict, (counts.get(verdict) ?? 0) + 1)
    if (!['chaotic', 'DIFFERENT', 'DOES NOT RUN'].includes(verdict)) return
    console.log(`${names[i]}: ${verdict}${difference === undefined ? '' : `, ${difference.toFixed(1)} dB`}`)
  })
  console.log([...counts].map(([verdict, count]) => `${verdict}: ${count}`).join(', '))
  return !counts.has('DIFFERENT') && !counts.has('DOES NOT RUN')
}
