import { availableParallelism } from 'node:os'
import { SynthDef } from 'typecollider'
import { decode, encode } from 'typecollider/scsyndef'
import { noisesOf, withFixedNoise } from './noise.ts'
import { type Outcome, renderMany } from './render-many.ts'

/** Two defs that should sound alike. */
export interface Pair {
  readonly reference: SynthDef
  readonly candidate: SynthDef
}

/**
 * - `same with fixed noise`: the two have the same random UGens, and differ only in the order in which those draw.
 * - `chaotic`: the reference differs as much from itself when its constants move by their last bit.
 * - `unusable`: the server refuses the reference, or crashes on it.
 * - `OTHER NOISES`: the two match with fixed noise, but one has random UGens that the other lacks.
 */
export type Verdict = 'same' | 'same with fixed noise' | 'silent' | 'chaotic' | 'unusable' | (typeof FAILURES)[number]

const FAILURES = ['DIFFERENT', 'OTHER NOISES', 'DOES NOT RUN'] as const
const isFailure = (verdict: Verdict): boolean => FAILURES.some((failure) => failure === verdict)

export interface Comparison {
  readonly verdict: Verdict
  /** The level of the difference below that of the reference, in dB. */
  readonly difference?: number
}

const MATCH_DECIBELS = -60
/** A difference is put down to rounding if it is at most this far above the one that rounding alone makes. */
const CHAOS_DECIBELS = 10
const LONG_SECONDS = 40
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

type Render = (defs: readonly SynthDef[]) => Promise<Outcome[]>

const together =
  (seconds: number): Render =>
  (defs) =>
    renderMany(
      defs.map((def) => ({ def, seed: 1 })),
      seconds,
    )

/** Each in a run of its own, where no memory is left over from another def. */
const apart =
  (seconds: number): Render =>
  async (defs) => {
    const outcomes: Outcome[] = []
    for (const def of defs) outcomes.push(...(await together(seconds)([def])))
    return outcomes
  }

async function compareSamples(pairs: readonly Pair[], render: Render): Promise<Comparison[]> {
  const sounds = await render(pairs.flatMap(({ reference, candidate }) => [reference, candidate]))
  return pairs.map((_, i) => {
    const [reference, candidate] = [sounds[2 * i], sounds[2 * i + 1]]
    if (typeof reference === 'string') return { verdict: 'unusable' }
    if (typeof candidate === 'string') return { verdict: 'DOES NOT RUN' }
    const difference = differenceOf(reference, candidate)
    if (difference > MATCH_DECIBELS) return { verdict: 'DIFFERENT', difference }
    return { verdict: reference.some((x) => x !== 0) ? 'same' : 'silent', difference }
  })
}

/** Looks for an innocent cause of a pair's difference: the order of random draws, and then rounding. */
async function explain(pair: Pair, first: Comparison, seconds: number): Promise<Comparison> {
  const [reference, candidate] = [pair.reference, pair.candidate].map(withFixedNoise)
  const [fixed, rounded] = await compareSamples(
    [
      { reference, candidate },
      { reference, candidate: withFixedNoise(nudged(pair.reference)) },
    ],
    apart(seconds),
  )
  const { verdict, difference = Infinity } = fixed
  // Rare events, such as those of a slow Dust, may need longer to come with fixed noise.
  if (verdict === 'silent' && seconds < LONG_SECONDS) return explain(pair, first, LONG_SECONDS)
  if (verdict !== 'same' && verdict !== 'DIFFERENT') return first
  const isChaotic = (rounded.difference ?? -Infinity) > difference - CHAOS_DECIBELS
  if (verdict === 'DIFFERENT' && !isChaotic) return fixed
  if (`${noisesOf(pair.reference)}` !== `${noisesOf(pair.candidate)}`) return { verdict: 'OTHER NOISES' }
  return { verdict: verdict === 'same' ? 'same with fixed noise' : 'chaotic', difference }
}

async function compareBatch(pairs: readonly Pair[], seconds: number): Promise<Comparison[]> {
  const results = await compareSamples(pairs, together(seconds))
  for (const [i, pair] of pairs.entries()) {
    if (!isFailure(results[i].verdict)) continue
    const [alone] = await compareSamples([pair], apart(seconds))
    results[i] = alone.verdict === 'DIFFERENT' ? await explain(pair, alone, seconds) : alone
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
    if (verdict !== 'chaotic' && !isFailure(verdict)) return
    console.log(`${names[i]}: ${verdict}${difference === undefined ? '' : `, ${difference.toFixed(1)} dB`}`)
  })
  console.log([...counts].map(([verdict, count]) => `${verdict}: ${count}`).join(', '))
  return ![...counts.keys()].some(isFailure)
}
