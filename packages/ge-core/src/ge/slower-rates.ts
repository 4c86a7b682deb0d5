// The types of signals that may be slower than their rate says. No input refuses such a signal in the type checker.
import type { Rate } from '../spec/types.ts'

/**
 * Marks a rate as the fastest that a signal may have, as in `GE<'audio' | AtMost.audio>`. A member of an enum is
 * assignable to its value, so that type and `GE<'audio'>` stand for each other. Nothing of it exists at run time.
 */
export declare enum AtMost {
  control = 'control',
  audio = 'audio',
  demand = 'demand',
}

/** The mark for the rate `R`. The `infer` shows that it is an `R` where that is a type parameter. */
export type MarkOf<R extends Rate> = Extract<AtMost, R> extends infer Mark extends R ? Mark : never

/** The mark for a product of rate `R`, if its factor is known to be 0. That makes a constant of all but a stream. */
export type MarkIfZero<R extends Rate, Factor> = [Factor] extends [0 | false]
  ? R extends 'demand'
    ? never
    : MarkOf<R>
  : never
