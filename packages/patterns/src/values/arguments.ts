import { describeValue, TypeColliderError } from '@typecollider/common'
import type { PatternEvent } from '../context.ts'
import { asPattern, type Pattern, type PatternIn } from '../pattern.ts'
import { frozen } from './arithmetic.ts'
import { END, type Reader, type Run } from './define.ts'

/** A number that is settled each time a pattern starts: a number, a function's result, or a pattern's first value. */
export type AtStart = number | ((event: PatternEvent) => number) | Pattern<number>

export const badArgument = (what: string, wanted: string, value: unknown): TypeColliderError =>
  new TypeColliderError('bad-argument', `${what} must be ${wanted}, but got ${describeValue(value)}.`)

/** A value as a plain number. A bigint serves too, since it is the Integer of `.scd` source. */
export function toNumber(what: string, value: unknown): number {
  if (typeof value === 'number' && !Number.isNaN(value)) return value
  if (typeof value === 'bigint') return Number(value)
  throw badArgument(what, 'a number', value)
}

export function toIndex(what: string, value: unknown): number {
  const index = Math.trunc(toNumber(what, value))
  if (Number.isFinite(index)) return index
  throw badArgument(what, 'a finite number', value)
}

/** How often a loop runs for a count that may have a fraction. As in sclang, 2.5 counts as 2, and 2.6 as 3. */
export const turnsOf = (count: number): number => Math.max(0, Math.ceil(count - 0.5))

/** A pattern or any plain value, which must not be left out. */
export function givenArgument<T>(what: string, value: T): T {
  if (value === undefined) throw badArgument(what, 'a pattern or a value', value)
  return frozen(value)
}

export function listArgument(owner: string, list: unknown): readonly unknown[] {
  if (!Array.isArray(list) || list.length === 0) {
    throw badArgument(`The list of ${owner}`, 'an array of at least one item', list)
  }
  return Array.from(list, (item, index) => givenArgument(`Item ${index} in the list of ${owner}`, item))
}

/** Checks an `AtStart` argument, and returns the function that settles it for a run. */
export function startArgument(what: string, argument: unknown, convert = toNumber): (run: Run) => number {
  if (asPattern(argument)) {
    return (run) => {
      const first = run.read(preferWhole(argument))()
      return first === END ? 0 : convert(what, first)
    }
  }
  if (typeof argument === 'function') return (run) => convert(what, argument(run.context.event))
  const number = convert(what, argument)
  return () => number
}

/** Checks a number of repeats or a length, and returns the function that settles it for a run. */
export function countArgument(what: string, count: unknown, round = turnsOf): (run: Run) => number {
  if (typeof count === 'number' && !(count >= 0)) throw badArgument(what, 'a number from 0, or Infinity', count)
  const settle = startArgument(what, count)
  return (run) => round(settle(run))
}

/** Checks an argument that gives one number after another, and returns the function that reads it for a run. */
export function numberArgument(what: string, argument: unknown, convert = toNumber): (run: Run) => Reader<number> {
  if (!asPattern(argument)) convert(what, argument)
  return (run) => {
    const next = run.read(argument)
    return () => {
      const value = next()
      return value === END ? END : convert(what, value)
    }
  }
}

/** The same for an argument that counts or indexes. */
export const wholeArgument = (what: string, argument: unknown, convert = toIndex): ((run: Run) => Reader<number>) =>
  numberArgument(what, preferWhole(argument), convert)

const wholeForms = new WeakMap<object, Pattern<unknown>>()

/** Records the pattern that stands in for `pattern` where only whole numbers make sense. */
export function withWholeForm<T>(pattern: Pattern<T>, whole: Pattern<T>): Pattern<T> {
  wholeForms.set(pattern, whole)
  return pattern
}

/** For a place that counts or indexes: turns `Pwhite(0, 1)` into `Pwhite.int(0, 1)`, and leaves all else as it is. */
export const preferWhole = <T>(argument: PatternIn<T>): PatternIn<T> =>
  (wholeForms.get(argument as object) as Pattern<T> | undefined) ?? argument
