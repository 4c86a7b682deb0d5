import { describeValue, TypeColliderError } from '@typecollider/common'
import type { Context, PatternEvent } from '../context.ts'
import { asPattern, Pattern } from '../pattern.ts'

/** Random values that follow from the seed of a part. */
export interface RoutineRandom {
  /** A number from 0 up to 1, as `Math.random` gives. */
  (): number
  /** A number from `lo` up to `hi`. */
  between(lo: number, hi: number): number
  /** A whole number from `lo` to `hi`, both included. */
  whole(lo: number, hi: number): number
  choose<T>(list: readonly T[]): T
  /** True with this probability. */
  coin(probability?: number): boolean
}

/** What a routine is called with. */
export interface RoutineTools {
  readonly random: RoutineRandom
}

/** A generator function whose commands are timed. It yields the beats to wait, or an event or a pattern to play first. */
export type Routine = (tools: RoutineTools) => Iterable<number | PatternEvent | Iterable<PatternEvent>>

/** What a clock can play: a pattern of events, or a routine. */
export type PartSource = Iterable<PatternEvent> | Iterable<number | PatternEvent> | Routine

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

export function checkSource(owner: string, source: unknown): void {
  if (/^Async/.test(tagOf(source))) {
    const message = `${owner} cannot play an async function, because commands after an await would lose their time. Await first, and then play a function* that yields beats.`
    throw new TypeColliderError('async-at', message)
  }
  if (typeof source === 'function' || asPattern(source)) return
  const remedy = Array.isArray(source)
    ? 'Play a list in turn with Pseq, or together with Ppar.'
    : 'Make one with Pbind.'
  const message = `${owner} takes a pattern of events or a generator function, but got ${describeValue(source)}. ${remedy}`
  throw new TypeColliderError('bad-argument', message)
}

function randomOf(context: Context): RoutineRandom {
  const fraction = (): number => context.random.fraction()
  const whole = (lo: number, hi: number): number => lo + Math.floor(fraction() * (hi - lo + 1))
  return Object.assign(fraction, {
    whole,
    between: (lo: number, hi: number): number => lo + fraction() * (hi - lo),
    choose<T>(list: readonly T[]): T {
      if (Array.isArray(list) && list.length > 0) return list[whole(0, list.length - 1)]
      throw new TypeColliderError('bad-argument', `choose takes a list of values, but got ${describeValue(list)}.`)
    },
    coin: (probability = 0.5): boolean => fraction() < probability,
  })
}

/** The waits and the events of a source. A pattern that a routine yields is played to its end. */
export function stepsOf(source: PartSource, context: Context): Iterator<unknown> {
  return source instanceof Pattern ? source.embed(context) : stepsOfRoutine(source, context)
}

function* stepsOfRoutine(source: PartSource, context: Context): Generator<unknown> {
  const steps = typeof source === 'function' ? source({ random: randomOf(context) }) : source
  if (steps instanceof Pattern) return yield* steps.embed(context)
  if (!asPattern(steps)) {
    const message = `A routine must be a generator function, but this one returned ${describeValue(steps)}. Write function* () { ... }.`
    throw new TypeColliderError('bad-argument', message)
  }
  for (const step of steps) {
    const pattern = asPattern(step)
    if (pattern) yield* pattern.embed(context)
    else yield step
  }
}
