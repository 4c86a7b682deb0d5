import { type Context, numberPatterns, type Pattern, Pseg, Pseq, Pstep, Ptime } from '@typecollider/patterns'
import { EnvValue } from '../graph/env.ts'
import { add, mul, sub } from '../library/arithmetic.ts'
import { listOf, num } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { run, step } from '../runtime/state.ts'
import { int, type Value } from '../runtime/values.ts'
import { numbersOf } from './default-event.ts'
import { type Build, combined, generated, patternClasses, rows } from './define.ts'
import { toItem, toValue } from './items.ts'
import { atStart, countOf, embedded, streamed, turnsAtStart } from './streams.ts'
import { PatternValue, withoutRest } from './values.ts'

const onItems =
  (operate: (a: Value, b: Value) => Value) =>
  (a: unknown, b: unknown): unknown =>
    toItem(operate(toValue(a), toValue(b)))

const NUMBERS = numberPatterns({
  add: onItems(add),
  sub: onItems(sub),
  mul: onItems(mul),
  isWholeRange: (lo, hi) => typeof lo === 'bigint' && typeof hi === 'bigint',
  isWholeStep: (size) => typeof size === 'bigint',
  fromWhole: int,
  toNumber: (_, value) => num(withoutRest(toValue(value))),
  check: () => {},
})

const progression =
  (make: typeof NUMBERS.Pseries): Build =>
  (context, start, by, length) =>
    make(() => toItem(atStart(context, start)), streamed(by), countOf(context, length))

const distribution =
  (make: typeof NUMBERS.Pwhite): Build =>
  (context, a, b, length) =>
    make(streamed(a), streamed(b), countOf(context, length))

/** `length` values, each drawn with one value of each argument. The arguments are read in the order given. */
const drawn = (context: Context, length: Value, args: Value[], draw: (...row: Value[]) => Value): Pattern =>
  generated('A random pattern', function* (read) {
    const next = rows(...args.map(read))
    for (let left = turnsAtStart(context, length); left > 0; left--) {
      const row = next.next()
      if (row.done) return
      yield draw(...row.value)
    }
  })

const ofTwoDraws =
  (join: (a: Value, b: Value) => Value): Build =>
  (_, lo, hi, length) => {
    const white = new PatternValue('Pwhite', (context) => distribution(NUMBERS.Pwhite)(context, lo, hi, length))
    return combined('A random pattern', [white, white], join)
  }

/** Jöhnk's method. */
function beta(a: number, b: number): number {
  for (;;) {
    step()
    const x = run.random.fraction() ** (1 / a)
    const sum = x + run.random.fraction() ** (1 / b)
    if (sum <= 1) return x / sum
  }
}

/** Knuth's method. */
function poisson(mean: number): Value {
  let count = 0
  for (let product = run.random.fraction(); product > Math.exp(-mean); product *= run.random.fraction()) count++
  step(count)
  return int(count)
}

/** An array stands for a Pseq of its items. */
const steps = (value: Value): Pattern => (Array.isArray(value) ? Pseq(value.map(embedded)) : streamed(value))

const durations = (durs: Value): Pattern<number> => steps(durs).map((item) => num(toValue(item)))

function segments(context: Context, levels: Value, durs: Value, curves: Value, repeats: Value): Pattern {
  const numbers = steps(levels).map((level) => numbersOf('levels', toValue(level)) as number)
  const shapes = streamed(Array.isArray(curves) ? curves[0] : curves).map((curve) =>
    typeof curve === 'string' ? (curve as 'lin') : num(toValue(curve)),
  )
  return Pseg(numbers, durations(durs), shapes, countOf(context, repeats))
}

export const NUMBER_CLASSES = patternClasses({
  'Pseries start=0 step=1 length=inf': progression(NUMBERS.Pseries),
  'Pgeom start=0 grow=1 length=inf': progression(NUMBERS.Pgeom),
  'Pwhite lo=0.0 hi=1.0 length=inf': distribution(NUMBERS.Pwhite),
  'Pexprand lo=0.0001 hi=1.0 length=inf': distribution(NUMBERS.Pexprand),
  'Pgauss mean=0.0 dev=1 length=inf': distribution(NUMBERS.Pgauss),
  'Pbrown lo=0.0 hi=1.0 step=0.125 length=inf': (context, lo, hi, size, length) =>
    NUMBERS.Pbrown(streamed(lo), streamed(hi), streamed(size), countOf(context, length)),
  'Pconst sum pattern tolerance=0.001': (context, sum, pattern, tolerance) =>
    NUMBERS.Pconst(() => atStart(context, sum), streamed(pattern), tolerance),
  'Plprand lo=0.0 hi=1.0 length=inf': ofTwoDraws((a, b) => send(a, 'min', b)),
  'Phprand lo=0.0 hi=1.0 length=inf': ofTwoDraws((a, b) => send(a, 'max', b)),
  'Pmeanrand lo=0.0 hi=1.0 length=inf': ofTwoDraws((a, b) => mul(add(a, b), 0.5)),
  'Pbeta lo=0.0 hi=1.0 prob1=1 prob2=1 length=inf': (context, lo, hi, prob1, prob2, length) =>
    drawn(context, length, [prob1, prob2, lo, hi], (a, b, low, high) =>
      add(mul(beta(num(a), num(b)), sub(high, low)), low),
    ),
  'Pcauchy mean=0.0 spread=1.0 length=inf': (context, mean, spread, length) =>
    drawn(context, length, [mean, spread], (middle, width) =>
      add(mul(width, Math.tan(run.random.fraction() * Math.PI)), middle),
    ),
  'Ppoisson mean=1 length=inf': (context, mean, length) => drawn(context, length, [mean], (each) => poisson(num(each))),
  'Pgbrown lo=0.0 hi=1.0 step=0.125 length=inf': (context, lo, hi, size, length) =>
    generated('Pgbrown', function* (read) {
      const bounds = rows(read(lo), read(hi), read(size))
      const first = bounds.next()
      if (first.done) return
      let value = send(first.value[0], 'rrand', first.value[1])
      for (let left = turnsAtStart(context, length); left > 0; left--) {
        const row = bounds.next()
        if (row.done) return
        const [low, high, most] = row.value
        const change = typeof most === 'bigint' ? int(run.random.xrand2Int(num(most))) : send(most, 'rand2')
        value = send(mul(value, add(1n, change)), 'fold', low, high)
        yield value
      }
    }),
  'Ptime repeats=inf': (context, repeats) => Ptime(countOf(context, repeats)),
  'Pstep levels durs=1 repeats=1': (context, levels, durs, repeats) =>
    Pstep(
      steps(levels).map((level) => embedded(toValue(level))),
      durations(durs),
      countOf(context, repeats),
    ),
  'Pseg levels durs=1 curves=lin repeats=1': segments,
  'Penv levels times curve=lin': (context, levels, times, curves) => {
    const { levels: points, times: lengths } = new EnvValue(levels, times)
    const shapes = new PatternValue('Pseq', () => Pseq(listOf(curves), Infinity))
    return segments(context, points, lengths, shapes, 1n)
  },
})
