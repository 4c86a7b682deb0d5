// Rhythms that spread some hits as evenly as they can over some steps.
import { wrapAt } from '@typecollider/common'
import { type Rest, RestValue } from '../events/rest.ts'
import type { Pattern, PatternIn } from '../pattern.ts'
import { type AtStart, badArgument, countArgument, toIndex, toNumber, wholeArgument } from './arguments.ts'
import { counted, END, inParts, patternOfValues } from './define.ts'

const MOST_STEPS = 65_536

/** Bjorklund's algorithm: the groups that are left over are dealt out to the others, until one at most remains. */
function hitsAndGaps(hits: number, steps: number): number[] {
  let front = { group: [1], count: hits }
  let back = { group: [0], count: steps - hits }
  while (Math.min(front.count, back.count) > 1) {
    const paired = Math.min(front.count, back.count)
    const longer = front.count > back.count ? front : back
    front = { group: front.group.concat(back.group), count: paired }
    back = { group: longer.group, count: longer.count - paired }
  }
  return [front, back].flatMap(({ group, count }) => Array<number[]>(count).fill(group).flat())
}

function distances(hits: number, steps: number): (number | Rest)[] {
  if (hits === 0) return [new RestValue(steps)]
  const positions = hitsAndGaps(hits, steps).flatMap((hit, position) => (hit === 1 ? [position] : []))
  return positions.map((position, index) => (positions[index + 1] ?? steps) - position)
}

const wholeFrom =
  (least: number) =>
  (what: string, value: unknown): number => {
    const number = toNumber(what, value)
    if (Number.isInteger(number) && number >= least && number <= MOST_STEPS) return number
    throw badArgument(what, `a whole number from ${least} to ${MOST_STEPS}`, value)
  }

function euclidean<T>(
  owner: string,
  cycleOf: (hits: number, steps: number) => T[],
  [k, n, length, offset]: readonly unknown[],
): Pattern<T> {
  const hitCounts = wholeArgument(`The hits of ${owner}`, k, wholeFrom(0))
  const stepCounts = wholeArgument(`The steps of ${owner}`, n, wholeFrom(1))
  const count = countArgument(`The length of ${owner}`, length)
  const offsets = wholeArgument(`The offset of ${owner}`, offset, toIndex)
  const checkFit = (hits: number, steps: number): void => {
    if (hits > steps) throw badArgument(`The hits of ${owner}`, `no more than its ${steps} steps`, hits)
  }
  if (typeof k === 'number' && typeof n === 'number') checkFit(k, n)
  return patternOfValues(owner, [], (run) => {
    const readers = [hitCounts(run), stepCounts(run), offsets(run)]
    const cycles = counted(count(run), () => {
      const [hits, steps, first] = readers.map((next) => next())
      if (hits === END || steps === END || first === END) return END
      checkFit(hits, steps)
      const cycle = cycleOf(hits, steps)
      return counted(cycle.length, (index) => wrapAt(cycle, first + index))
    })
    return inParts(owner, cycles)
  })
}

/** `k` hits spread over `n` steps, as 1 for a hit and 0 for a gap, for `length` cycles that begin at step `offset`. */
export const Pbjorklund = (
  k: PatternIn<number>,
  n: PatternIn<number>,
  length: AtStart = Infinity,
  offset: PatternIn<number> = 0,
): Pattern<number> => euclidean('Pbjorklund', hitsAndGaps, [k, n, length, offset])

/**
 * The same rhythm as the steps from each hit to the next, for `dur`: `Pbjorklund2(3, 8)` gives 3, 3, 2. `offset` counts
 * hits. When a pattern gives 0 for `k`, that cycle is one rest of `n` steps.
 */
export function Pbjorklund2(
  k: number,
  n: PatternIn<number>,
  length?: AtStart,
  offset?: PatternIn<number>,
): Pattern<number>
export function Pbjorklund2(
  k: PatternIn<number>,
  n: PatternIn<number>,
  length?: AtStart,
  offset?: PatternIn<number>,
): Pattern<number | Rest>
export function Pbjorklund2(
  k: PatternIn<number>,
  n: PatternIn<number>,
  length: AtStart = Infinity,
  offset: PatternIn<number> = 0,
): Pattern<number | Rest> {
  if (k === 0) throw badArgument('The hits of Pbjorklund2', 'at least 1', k)
  return euclidean('Pbjorklund2', distances, [k, n, length, offset])
}
