// Patterns that repeat, group, cut short or choose between the values of other patterns.
import type { Pattern, PatternIn, ValueOf } from '../pattern.ts'
import { asPattern } from '../pattern.ts'
import {
  type AtStart,
  badArgument,
  countArgument,
  givenArgument,
  toNumber,
  turnsOf,
  wholeArgument,
} from './arguments.ts'
import { frozen } from './arithmetic.ts'
import { counted, END, inParts, patternOfValues } from './define.ts'

function repeatEach<T>(owner: string, n: PatternIn<number>, pattern: T): Pattern<ValueOf<T>> {
  const counts = wholeArgument(`The count of ${owner}`, n, toNumber)
  const source = givenArgument(`The pattern of ${owner}`, pattern)
  return patternOfValues(owner, [source], (run) => {
    const [nextValue, nextCount] = [run.read<unknown>(source), counts(run)]
    return inParts(owner, () => {
      const value = nextValue()
      const count = value === END ? END : nextCount()
      return count === END ? END : counted(turnsOf(Math.abs(count)), () => value)
    })
  })
}

/** Each value of the pattern `n` times. */
export const Pdup = <T>(n: PatternIn<number>, pattern: T): Pattern<ValueOf<T>> => repeatEach('Pdup', n, pattern)

/** Each value of the pattern `n` times. It is another name for `Pdup`. */
export const Pstutter = <T>(n: PatternIn<number>, pattern: T): Pattern<ValueOf<T>> => repeatEach('Pstutter', n, pattern)

/** The values of the pattern in arrays of `n`. The last array may be shorter. */
export function Pclump<T>(n: PatternIn<number>, pattern: T): Pattern<ValueOf<T>[]> {
  const sizes = wholeArgument('The size of Pclump', n, (what, size) => {
    if (size === Infinity) throw badArgument(what, 'a finite number', size)
    return turnsOf(toNumber(what, size))
  })
  const source = givenArgument('The pattern of Pclump', pattern)
  return patternOfValues('Pclump', [source], (run) => {
    const [nextValue, nextSize] = [run.read<unknown>(source), sizes(run)]
    let hasEnded = false
    return () => {
      const size = hasEnded ? END : nextSize()
      if (size === END) return END
      const clump: unknown[] = []
      while (clump.length < size && !hasEnded) {
        const value = nextValue()
        if (value === END) hasEnded = true
        else clump.push(value)
      }
      return hasEnded && clump.length === 0 ? END : clump
    }
  })
}

/** The first `count` values of the pattern. */
export function Pfin<T>(count: AtStart, pattern: T): Pattern<ValueOf<T>> {
  const most = countArgument('The count of Pfin', count)
  const source = givenArgument('The pattern of Pfin', pattern)
  return patternOfValues('Pfin', [source], (run) => counted(most(run), run.read<unknown>(source)))
}

function isTrue(condition: unknown): boolean {
  if (typeof condition === 'boolean') return condition
  if (typeof condition === 'number') return condition > 0
  throw badArgument('The condition of Pif', 'true, false, a number, or a pattern of them such as Pfunc', condition)
}

/**
 * The next value of `ifTrue` or of `ifFalse`, as `condition` says. A number above 0 is true, so comparisons such as
 * `.gt(3)` serve. When the chosen pattern has ended, `Pif` gives `fallback`, or ends if there is none.
 */
export function Pif<A, B, Fallback = never>(
  condition: PatternIn<boolean | number>,
  ifTrue: A,
  ifFalse: B,
  fallback?: Fallback,
): Pattern<ValueOf<A> | ValueOf<B> | Fallback> {
  if (!asPattern(condition)) isTrue(condition)
  const branches = [givenArgument('The ifTrue of Pif', ifTrue), givenArgument('The ifFalse of Pif', ifFalse)]
  const afterEnd = fallback === undefined ? END : frozen(fallback)
  return patternOfValues('Pif', branches, (run) => {
    const nextCondition = run.read(condition)
    const [whenTrue, whenFalse] = branches.map((branch) => run.read<unknown>(branch))
    return () => {
      const test = nextCondition()
      if (test === END) return END
      const value = isTrue(test) ? whenTrue() : whenFalse()
      return value === END ? afterEnd : value
    }
  })
}
