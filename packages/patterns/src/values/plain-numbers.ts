// The patterns that compute numbers, for JavaScript's one kind of number.
import type { Pattern, ValueOf } from '../pattern.ts'
import { type AtStart, badArgument, toNumber, withWholeForm } from './arguments.ts'
import { isNumeric, type Operand, type Operated, operate, withoutRest } from './arithmetic.ts'
import { type NumberSystem, numberPatterns } from './numbers.ts'

const operator =
  (name: string, compute: (a: number, b: number) => number) =>
  (a: unknown, b: unknown): unknown =>
    typeof a === 'number' && typeof b === 'number' ? compute(a, b) : operate(name, [a, b], compute)

const plainNumbers = (isWholeRange: NumberSystem['isWholeRange']): NumberSystem => ({
  add: operator('A sum in a pattern', (a, b) => a + b),
  sub: operator('A difference in a pattern', (a, b) => a - b),
  mul: operator('A product in a pattern', (a, b) => a * b),
  isWholeRange,
  isWholeStep: (step, lo, hi) => Number.isInteger(step) && isWholeRange([lo].flat()[0], [hi].flat()[0]),
  fromWhole: (whole) => whole,
  toNumber: (what, value) => toNumber(what, withoutRest(value)),
  check(what, value) {
    if (!isNumeric(value)) throw badArgument(what, 'a number, an array of numbers or a pattern', value)
  },
})

const areIntegers = (lo: unknown, hi: unknown): boolean => Number.isInteger(lo) && Number.isInteger(hi)

// JavaScript cannot tell 1 from 1.0. A range within -1 to 1 is nearly always a level or a position, and so not whole.
const guessed = numberPatterns(
  plainNumbers((lo, hi) => areIntegers(lo, hi) && Math.max(Math.abs(lo as number), Math.abs(hi as number)) > 1),
)
const wholeIfPossible = numberPatterns(plainNumbers(areIntegers))
const whole = numberPatterns({ ...plainNumbers(() => true), isWholeStep: () => true })
const fractional = numberPatterns(plainNumbers(() => false))

/** The pattern that comes of computing with these arguments: one of numbers, unless arrays are among them. */
type Computed<Arguments> = Pattern<Operated<ValueOf<Arguments>>>

type Range = <Lo extends Operand = number, Hi extends Operand = number>(
  lo?: Lo,
  hi?: Hi,
  length?: AtStart,
) => Computed<Lo | Hi>

type Walk = <Lo extends Operand = number, Hi extends Operand = number, Step extends Operand = number>(
  lo?: Lo,
  hi?: Hi,
  step?: Step,
  length?: AtStart,
) => Computed<Lo | Hi | Step>

type Progression = <Start extends Operand | AtStart = number, Step extends Operand = number>(
  start?: Start,
  step?: Step,
  length?: AtStart,
) => Computed<(Start extends AtStart ? number : Start) | Step>

interface WithKinds<Maker> {
  /** Always gives whole numbers. Both bounds can come up. */
  readonly int: Maker
  /** Always gives numbers with fractions. */
  readonly float: Maker
}

/** A pattern's function with defaults for the arguments that are left out. */
const withDefaults = <Maker>(make: (...args: unknown[]) => Pattern, ...defaults: number[]): Maker =>
  ((...args: unknown[]) =>
    make(...defaults.map((value, index) => (args[index] === undefined ? value : args[index])))) as Maker

const guessing =
  (name: 'Pwhite' | 'Pbrown') =>
  (...args: unknown[]): Pattern =>
    withWholeForm(guessed[name](...args), wholeIfPossible[name](...args))

/** `length` numbers that begin with `start` (0), each `step` (1) more than the last. */
export const Pseries: Progression = withDefaults(guessed.Pseries, 0, 1, Infinity)

/** `length` numbers that begin with `start` (0), each `grow` (1) times the last. */
export const Pgeom: <Start extends Operand | AtStart = number, Grow extends Operand = number>(
  start?: Start,
  grow?: Grow,
  length?: AtStart,
) => Computed<(Start extends AtStart ? number : Start) | Grow> = withDefaults(guessed.Pgeom, 0, 1, Infinity)

/**
 * Evenly spread random numbers from `lo` (0) to `hi` (1). They are whole if both bounds are whole and one lies outside
 * -1 to 1: `Pwhite(0, 7)` gives whole numbers, and `Pwhite(-1, 1)` fractions. `Pwhite.int` and `Pwhite.float` say which.
 */
export const Pwhite: Range & WithKinds<Range> = Object.assign(withDefaults<Range>(guessing('Pwhite'), 0, 1, Infinity), {
  int: withDefaults<Range>(whole.Pwhite, 0, 1, Infinity),
  float: withDefaults<Range>(fractional.Pwhite, 0, 1, Infinity),
})

/**
 * A random walk between `lo` (0) and `hi` (1), by at most `step` (0.125) at a time. Its numbers are whole if `step` is
 * whole and `Pwhite` would give whole numbers for these bounds. `Pbrown.int` and `Pbrown.float` say which.
 */
export const Pbrown: Walk & WithKinds<Walk> = Object.assign(
  withDefaults<Walk>(guessing('Pbrown'), 0, 1, 0.125, Infinity),
  {
    int: withDefaults<Walk>(whole.Pbrown, 0, 1, 1, Infinity),
    float: withDefaults<Walk>(fractional.Pbrown, 0, 1, 0.125, Infinity),
  },
)

/** Random numbers from `lo` (0.0001) to `hi` (1), with each octave as likely as another. */
export const Pexprand: Range = withDefaults(guessed.Pexprand, 0.0001, 1, Infinity)

/** Random numbers in a normal distribution around `mean` (0), with the standard deviation `dev` (1). */
export const Pgauss: <Mean extends Operand = number, Dev extends Operand = number>(
  mean?: Mean,
  dev?: Dev,
  length?: AtStart,
) => Computed<Mean | Dev> = withDefaults(guessed.Pgauss, 0, 1, Infinity)

/** The values of the pattern until they add up to `sum`. The last is cut short, or one is added, to make it exact. */
export const Pconst = <T extends Operand>(sum: AtStart, pattern: T, tolerance = 0.001): Computed<T | number> =>
  guessed.Pconst(sum, pattern, tolerance) as Computed<T | number>
