// Generated from XML. Do not edit: change the XML and generate again.

import type { Pattern, ValueOf } from '../pattern.ts'
import type { Numeric, Operand, Operated } from '../values/arithmetic.ts'

/** The operators of a pattern. Their docs call each of its values `x`. */
export interface PatternOperators {
  /** `-x`. */
  neg<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** 0 where `x` is above 0, and otherwise 1. */
  not<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** Flips every bit of `x`, taken as an integer. */
  bitNot<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** `x` without its sign. */
  abs<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** The nearest whole number at or above `x`. */
  ceil<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** The nearest whole number at or below `x`. */
  floor<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** `x - floor(x)`, which is never negative. */
  frac<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /**
   * -1, 0 or 1, as `x` is negative, zero or positive.
   *
   * In sclang: `sign`.
   */
  signum<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** `x * x`. */
  squared<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** `x * x * x`. */
  cubed<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** The square root; for a negative `x` it is `-sqrt(-x)`. */
  sqrt<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** e to the power of `x`. */
  exp<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** `1 / x`. */
  reciprocal<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /**
   * Turns a MIDI note number into Hz: 69 gives 440.
   *
   * In sclang: `midicps`.
   */
  midiCps<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /**
   * Turns Hz into a MIDI note number: 440 gives 69.
   *
   * In sclang: `cpsmidi`.
   */
  cpsMidi<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /**
   * Turns semitones into a frequency ratio: 12 gives 2.
   *
   * In sclang: `midiratio`.
   */
  midiRatio<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /**
   * Turns a frequency ratio into semitones: 2 gives 12.
   *
   * In sclang: `ratiomidi`.
   */
  ratioMidi<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /**
   * Turns decibels into an amplitude: -20 gives 0.1.
   *
   * In sclang: `dbamp`.
   */
  dbAmp<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /**
   * Turns an amplitude into decibels: 0.1 gives -20.
   *
   * In sclang: `ampdb`.
   */
  ampDb<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /**
   * Turns octaves into Hz: 4 is middle C, and 4.75 gives 440.
   *
   * In sclang: `octcps`.
   */
  octCps<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /**
   * Turns Hz into octaves: 440 gives 4.75.
   *
   * In sclang: `cpsoct`.
   */
  cpsOct<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** The logarithm to base e. */
  log<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** The logarithm to base 2. */
  log2<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** The logarithm to base 10. */
  log10<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** The sine of `x` radians. */
  sin<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** The cosine of `x` radians. */
  cos<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** The tangent of `x` radians. */
  tan<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** The angle in radians whose sine is `x`; NaN beyond -1 and 1. */
  asin<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** The angle in radians whose cosine is `x`; NaN beyond -1 and 1. */
  acos<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** The angle in radians whose tangent is `x`. */
  atan<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** The hyperbolic sine. */
  sinh<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** The hyperbolic cosine. */
  cosh<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** The hyperbolic tangent, which saturates smoothly towards -1 and 1. */
  tanh<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** `x / (1 + abs(x))`, which bends any signal to within -1 and 1. */
  distort<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /**
   * Leaves `x` alone from -0.5 to 0.5, and bends the rest towards -1 and 1.
   *
   * In sclang: `softclip`.
   */
  softClip<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** 1 while `x` is from 0 to 1, and 0 outside. */
  rectWindow<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /**
   * A Hann window as `x` goes from 0 to 1, and 0 outside.
   *
   * In sclang: `hanWindow`.
   */
  hannWindow<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /**
   * Half a sine cycle as `x` goes from 0 to 1, and 0 outside.
   *
   * In sclang: `welWindow`.
   */
  welchWindow<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** A triangle of height 1 as `x` goes from 0 to 1, and 0 outside. */
  triWindow<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /** `x`, held within 0 and 1. */
  ramp<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /**
   * Eases from 0 to 1 as `x` does, by `x * x * (3 - 2 * x)`, and is flat outside.
   *
   * In sclang: `scurve`.
   */
  sCurve<X extends Numeric>(this: Iterable<X>): Pattern<Operated<X>>
  /**
   * `x + b`.
   *
   * In sclang: `+`.
   */
  add<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * `x - b`.
   *
   * In sclang: `-`.
   */
  sub<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * `x * b`.
   *
   * In sclang: `*`.
   */
  mul<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * `x / b`, rounded down to a whole number.
   *
   * In sclang: `div`.
   */
  idiv<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * `x / b`.
   *
   * In sclang: `/`.
   */
  div<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** `x - b * floor(x / b)`, so -4 modulo 5 is 1; 0 where `b` is 0. */
  mod<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * 1 where `x` equals `b` exactly, and otherwise 0.
   *
   * In sclang: `==`.
   */
  eq<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * 1 where `x` differs from `b`, and otherwise 0.
   *
   * In sclang: `!=`.
   */
  ne<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * 1 where `x` is below `b`, and otherwise 0.
   *
   * In sclang: `<`.
   */
  lt<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * 1 where `x` is above `b`, and otherwise 0.
   *
   * In sclang: `>`.
   */
  gt<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * 1 where `x` is at most `b`, and otherwise 0.
   *
   * In sclang: `<=`.
   */
  le<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * 1 where `x` is at least `b`, and otherwise 0.
   *
   * In sclang: `>=`.
   */
  ge<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** The lower of `x` and `b`. */
  min<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** The higher of `x` and `b`. */
  max<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** The bits set in both `x` and `b`, taken as integers. */
  bitAnd<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** The bits set in `x` or `b`, taken as integers. */
  bitOr<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** The bits set in just one of `x` and `b`, taken as integers. */
  bitXor<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** The least common multiple of `x` and `b`, taken as integers. */
  lcm<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** The greatest common divisor of `x` and `b`, taken as integers; negative when both are. */
  gcd<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * The multiple of `b` nearest to `x`.
   *
   * In sclang: `round`.
   */
  roundTo<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * Rounds `x` up to a multiple of `b`.
   *
   * In sclang: `roundUp`.
   */
  roundUpTo<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** Rounds `x` down to a multiple of `b`. */
  trunc<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** The angle in radians of the point that lies `b` along and `x` up. */
  atan2<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** `sqrt(x * x + b * b)`. */
  hypot<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** A rough estimate of `hypot` that needs no square root. */
  hypotApx<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** `x` to the power of `b`; for a negative `x` it is `-pow(-x, b)`. */
  pow<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * Moves the bits of the integer `x` left by `b` places.
   *
   * In sclang: `leftShift`.
   */
  shiftLeft<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * Moves the bits of the integer `x` right by `b` places, keeping its sign.
   *
   * In sclang: `rightShift`.
   */
  shiftRight<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** `x * b + x`. */
  ring1<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** `x * b + x + b`. */
  ring2<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** `x * x * b`. */
  ring3<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** `x * x * b - x * b * b`. */
  ring4<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * `x * x - b * b`.
   *
   * In sclang: `difsqr`.
   */
  difSqr<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * `x * x + b * b`.
   *
   * In sclang: `sumsqr`.
   */
  sumSqr<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * `(x + b) ** 2`.
   *
   * In sclang: `sqrsum`.
   */
  sqrSum<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * `(x - b) ** 2`.
   *
   * In sclang: `sqrdif`.
   */
  sqrDif<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * `abs(x - b)`.
   *
   * In sclang: `absdif`.
   */
  absDif<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** 0 where `x` is below `b`, and otherwise `x`. */
  thresh<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * `x * b` where `b` is above 0, and otherwise 0.
   *
   * In sclang: `amclip`.
   */
  amClip<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /**
   * `x * b` where `x` is negative, and otherwise `x`.
   *
   * In sclang: `scaleneg`.
   */
  scaleNeg<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** `x`, held within `-b` and `b`. */
  clip2<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** The part of `x` that lies beyond `-b` or `b`. */
  excess<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** `x`, mirrored back into the range from `-b` to `b`. */
  fold2<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** `x`, wrapped round into the range from `-b` to `b`. */
  wrap2<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** `x` itself, while `b` is computed too and then ignored. */
  firstArg<X extends Numeric, T1 extends Operand = number>(this: Iterable<X>, b: T1): Pattern<Operated<X | ValueOf<T1>>>
  /** `x`, held within a range. */
  clip<X extends Numeric, T1 extends Operand = number, T2 extends Operand = number>(this: Iterable<X>, low: T1, high: T2): Pattern<Operated<X | ValueOf<T1> | ValueOf<T2>>>
  /** `x`, mirrored back into a range at its bounds. */
  fold<X extends Numeric, T1 extends Operand = number, T2 extends Operand = number>(this: Iterable<X>, low: T1, high: T2): Pattern<Operated<X | ValueOf<T1> | ValueOf<T2>>>
  /** `x`, wrapped round into a range. */
  wrap<X extends Numeric, T1 extends Operand = number, T2 extends Operand = number>(this: Iterable<X>, low: T1, high: T2): Pattern<Operated<X | ValueOf<T1> | ValueOf<T2>>>
  /**
   * Maps `x` from a linear range onto a linear one.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   */
  linLin<X extends Numeric, T1 extends Operand = number, T2 extends Operand = number, T3 extends Operand = number, T4 extends Operand = number>(this: Iterable<X>, inLow: T1, inHigh: T2, outLow: T3, outHigh: T4): Pattern<Operated<X | ValueOf<T1> | ValueOf<T2> | ValueOf<T3> | ValueOf<T4>>>
  /**
   * Maps `x` from a linear range onto an exponential one. An exponential range may not touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   */
  linExp<X extends Numeric, T1 extends Operand = number, T2 extends Operand = number, T3 extends Operand = number, T4 extends Operand = number>(this: Iterable<X>, inLow: T1, inHigh: T2, outLow: T3, outHigh: T4): Pattern<Operated<X | ValueOf<T1> | ValueOf<T2> | ValueOf<T3> | ValueOf<T4>>>
  /**
   * Maps `x` from an exponential range onto a linear one. An exponential range may not touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   */
  expLin<X extends Numeric, T1 extends Operand = number, T2 extends Operand = number, T3 extends Operand = number, T4 extends Operand = number>(this: Iterable<X>, inLow: T1, inHigh: T2, outLow: T3, outHigh: T4): Pattern<Operated<X | ValueOf<T1> | ValueOf<T2> | ValueOf<T3> | ValueOf<T4>>>
  /**
   * Maps `x` from an exponential range onto an exponential one. An exponential range may not touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   */
  expExp<X extends Numeric, T1 extends Operand = number, T2 extends Operand = number, T3 extends Operand = number, T4 extends Operand = number>(this: Iterable<X>, inLow: T1, inHigh: T2, outLow: T3, outHigh: T4): Pattern<Operated<X | ValueOf<T1> | ValueOf<T2> | ValueOf<T3> | ValueOf<T4>>>
  /**
   * Maps `x` from a linear range onto a curved one, which may touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   */
  linCurve<X extends Numeric, T1 extends Operand = number, T2 extends Operand = number, T3 extends Operand = number, T4 extends Operand = number, T5 extends Operand = number>(this: Iterable<X>, inLow?: T1, inHigh?: T2, outLow?: T3, outHigh?: T4, curve?: T5): Pattern<Operated<X | ValueOf<T1> | ValueOf<T2> | ValueOf<T3> | ValueOf<T4> | ValueOf<T5>>>
  /**
   * Maps `x` from a curved range onto a linear one, and so undoes `linCurve`. It clips `x` to the input range,
   * beyond which a curve soon has no value.
   */
  curveLin<X extends Numeric, T1 extends Operand = number, T2 extends Operand = number, T3 extends Operand = number, T4 extends Operand = number, T5 extends Operand = number>(this: Iterable<X>, inLow?: T1, inHigh?: T2, outLow?: T3, outHigh?: T4, curve?: T5): Pattern<Operated<X | ValueOf<T1> | ValueOf<T2> | ValueOf<T3> | ValueOf<T4> | ValueOf<T5>>>
  /**
   * Fades from `x` to another value. Two signals fade with equal power if either is at audio rate, and all else
   * fades in a straight line.
   */
  blend<X extends Numeric, T1 extends Operand = number, T2 extends Operand = number>(this: Iterable<X>, that: T1, share?: T2): Pattern<Operated<X | ValueOf<T1> | ValueOf<T2>>>
  /** The shortest distance from `x` to another value on a circle. */
  modDif<X extends Numeric, T1 extends Operand = number, T2 extends Operand = number>(this: Iterable<X>, y?: T1, mod?: T2): Pattern<Operated<X | ValueOf<T1> | ValueOf<T2>>>
  /** `x * mul + add`. */
  mulAdd<X extends Numeric, T1 extends Operand = number, T2 extends Operand = number>(this: Iterable<X>, mul: T1, add: T2): Pattern<Operated<X | ValueOf<T1> | ValueOf<T2>>>
}

/** The fewest and the most arguments of each operator. */
export const OPERAND_COUNTS = {
  neg: [0, 0],
  not: [0, 0],
  bitNot: [0, 0],
  abs: [0, 0],
  ceil: [0, 0],
  floor: [0, 0],
  frac: [0, 0],
  signum: [0, 0],
  squared: [0, 0],
  cubed: [0, 0],
  sqrt: [0, 0],
  exp: [0, 0],
  reciprocal: [0, 0],
  midiCps: [0, 0],
  cpsMidi: [0, 0],
  midiRatio: [0, 0],
  ratioMidi: [0, 0],
  dbAmp: [0, 0],
  ampDb: [0, 0],
  octCps: [0, 0],
  cpsOct: [0, 0],
  log: [0, 0],
  log2: [0, 0],
  log10: [0, 0],
  sin: [0, 0],
  cos: [0, 0],
  tan: [0, 0],
  asin: [0, 0],
  acos: [0, 0],
  atan: [0, 0],
  sinh: [0, 0],
  cosh: [0, 0],
  tanh: [0, 0],
  distort: [0, 0],
  softClip: [0, 0],
  rectWindow: [0, 0],
  hannWindow: [0, 0],
  welchWindow: [0, 0],
  triWindow: [0, 0],
  ramp: [0, 0],
  sCurve: [0, 0],
  add: [1, 1],
  sub: [1, 1],
  mul: [1, 1],
  idiv: [1, 1],
  div: [1, 1],
  mod: [1, 1],
  eq: [1, 1],
  ne: [1, 1],
  lt: [1, 1],
  gt: [1, 1],
  le: [1, 1],
  ge: [1, 1],
  min: [1, 1],
  max: [1, 1],
  bitAnd: [1, 1],
  bitOr: [1, 1],
  bitXor: [1, 1],
  lcm: [1, 1],
  gcd: [1, 1],
  roundTo: [1, 1],
  roundUpTo: [1, 1],
  trunc: [1, 1],
  atan2: [1, 1],
  hypot: [1, 1],
  hypotApx: [1, 1],
  pow: [1, 1],
  shiftLeft: [1, 1],
  shiftRight: [1, 1],
  ring1: [1, 1],
  ring2: [1, 1],
  ring3: [1, 1],
  ring4: [1, 1],
  difSqr: [1, 1],
  sumSqr: [1, 1],
  sqrSum: [1, 1],
  sqrDif: [1, 1],
  absDif: [1, 1],
  thresh: [1, 1],
  amClip: [1, 1],
  scaleNeg: [1, 1],
  clip2: [1, 1],
  excess: [1, 1],
  fold2: [1, 1],
  wrap2: [1, 1],
  firstArg: [1, 1],
  clip: [2, 2],
  fold: [2, 2],
  wrap: [2, 2],
  linLin: [4, 4],
  linExp: [4, 4],
  expLin: [4, 4],
  expExp: [4, 4],
  linCurve: [0, 5],
  curveLin: [0, 5],
  blend: [1, 2],
  modDif: [0, 2],
  mulAdd: [2, 2],
}
