import { embed, Pattern, type PatternIn, streamOf, type ValueOf } from '../pattern.ts'

/** The items of a list in order, `repeats` times, starting at `offset`. */
export const Pseq = <T>(list: readonly T[], repeats = 1, offset = 0): Pattern<ValueOf<T>> =>
  new Pattern(function* (context) {
    for (let i = 0; i < repeats * list.length; i++)
      yield* embed(list.at((i + offset) % list.length) as ValueOf<T>, context)
  })

/** A pattern or a value, `repeats` times. */
export const Pn = <T>(pattern: T, repeats = Infinity): Pattern<ValueOf<T>> => Pseq([pattern], repeats)

/** Numbers that start at `start` and grow by `step`. */
export const Pseries = (start = 0, step: PatternIn<number> = 1, length = Infinity): Pattern<number> =>
  new Pattern(function* (context) {
    const steps = streamOf(step, context)
    for (let i = 0, value = start; i < length; i++) {
      const next = steps.next()
      if (next.done) return
      yield value
      value += next.value
    }
  })

/** Evenly spread random numbers from `lo` to `hi`. */
export const Pwhite = (lo = 0, hi = 1, length = Infinity): Pattern<number> =>
  new Pattern(function* (context) {
    const whole = Number.isInteger(lo) && Number.isInteger(hi) && Math.max(Math.abs(lo), Math.abs(hi)) > 1
    for (let i = 0; i < length; i++)
      yield lo +
        (whole ? Math.floor((context.random.bits() / 2 ** 32) * (hi - lo + 1)) : context.random.fraction() * (hi - lo))
  })
