// Generated from XML. Do not edit: change the XML and generate again.

import type { Faster, GE, GEIn, RateOf } from '../ge/ge.ts'
import type { MarkIfZero } from '../ge/slower-rates.ts'
import type { Rate } from '../spec/types.ts'

/** The operators of a signal. Their docs call the signal itself `x`. */
export interface Operators<R extends Rate> {
  /** `-x`. */
  neg(): GE<R>
  /** 0 where `x` is above 0, and otherwise 1. */
  not(): GE<R>
  /** Flips every bit of `x`, taken as an integer. */
  bitNot(): GE<R>
  /** `x` without its sign. */
  abs(): GE<R>
  /** The nearest whole number at or above `x`. */
  ceil(): GE<R>
  /** The nearest whole number at or below `x`. */
  floor(): GE<R>
  /** `x - floor(x)`, which is never negative. */
  frac(): GE<R>
  /**
   * -1, 0 or 1, as `x` is negative, zero or positive.
   *
   * In sclang: `sign`.
   */
  signum(): GE<R>
  /** `x * x`. */
  squared(): GE<R>
  /** `x * x * x`. */
  cubed(): GE<R>
  /** The square root; for a negative `x` it is `-sqrt(-x)`. */
  sqrt(): GE<R>
  /** e to the power of `x`. */
  exp(): GE<R>
  /** `1 / x`. */
  reciprocal(): GE<R>
  /**
   * Turns a MIDI note number into Hz: 69 gives 440.
   *
   * In sclang: `midicps`.
   */
  midiCps(): GE<R>
  /**
   * Turns Hz into a MIDI note number: 440 gives 69.
   *
   * In sclang: `cpsmidi`.
   */
  cpsMidi(): GE<R>
  /**
   * Turns semitones into a frequency ratio: 12 gives 2.
   *
   * In sclang: `midiratio`.
   */
  midiRatio(): GE<R>
  /**
   * Turns a frequency ratio into semitones: 2 gives 12.
   *
   * In sclang: `ratiomidi`.
   */
  ratioMidi(): GE<R>
  /**
   * Turns decibels into an amplitude: -20 gives 0.1.
   *
   * In sclang: `dbamp`.
   */
  dbAmp(): GE<R>
  /**
   * Turns an amplitude into decibels: 0.1 gives -20.
   *
   * In sclang: `ampdb`.
   */
  ampDb(): GE<R>
  /**
   * Turns octaves into Hz: 4 is middle C, and 4.75 gives 440.
   *
   * In sclang: `octcps`.
   */
  octCps(): GE<R>
  /**
   * Turns Hz into octaves: 440 gives 4.75.
   *
   * In sclang: `cpsoct`.
   */
  cpsOct(): GE<R>
  /** The logarithm to base e. */
  log(): GE<R>
  /** The logarithm to base 2. */
  log2(): GE<R>
  /** The logarithm to base 10. */
  log10(): GE<R>
  /** The sine of `x` radians. */
  sin(): GE<R>
  /** The cosine of `x` radians. */
  cos(): GE<R>
  /** The tangent of `x` radians. */
  tan(): GE<R>
  /** The angle in radians whose sine is `x`; NaN beyond -1 and 1. */
  asin(): GE<R>
  /** The angle in radians whose cosine is `x`; NaN beyond -1 and 1. */
  acos(): GE<R>
  /** The angle in radians whose tangent is `x`. */
  atan(): GE<R>
  /** The hyperbolic sine. */
  sinh(): GE<R>
  /** The hyperbolic cosine. */
  cosh(): GE<R>
  /** The hyperbolic tangent, which saturates smoothly towards -1 and 1. */
  tanh(): GE<R>
  /** Random values spread evenly from 0 to `x`. */
  rand(): GE<R>
  /** Random values spread evenly from `-x` to `x`. */
  rand2(): GE<R>
  /**
   * Random values from 0 to `x`, likelier towards 0.
   *
   * In sclang: `linrand`.
   */
  linRand(): GE<R>
  /**
   * Random values from `-x` to `x`, likelier towards 0.
   *
   * In sclang: `bilinrand`.
   */
  bilinRand(): GE<R>
  /**
   * Random values from `-x` to `x` in a rough bell curve.
   *
   * In sclang: `sum3rand`.
   */
  sum3Rand(): GE<R>
  /** `x / (1 + abs(x))`, which bends any signal to within -1 and 1. */
  distort(): GE<R>
  /**
   * Leaves `x` alone from -0.5 to 0.5, and bends the rest towards -1 and 1.
   *
   * In sclang: `softclip`.
   */
  softClip(): GE<R>
  /** 1 with the probability `x`, and otherwise 0. */
  coin(): GE<R>
  /** 1 while `x` is from 0 to 1, and 0 outside. */
  rectWindow(): GE<R>
  /**
   * A Hann window as `x` goes from 0 to 1, and 0 outside.
   *
   * In sclang: `hanWindow`.
   */
  hannWindow(): GE<R>
  /**
   * Half a sine cycle as `x` goes from 0 to 1, and 0 outside.
   *
   * In sclang: `welWindow`.
   */
  welchWindow(): GE<R>
  /** A triangle of height 1 as `x` goes from 0 to 1, and 0 outside. */
  triWindow(): GE<R>
  /** `x`, held within 0 and 1. */
  ramp(): GE<R>
  /**
   * Eases from 0 to 1 as `x` does, by `x * x * (3 - 2 * x)`, and is flat outside.
   *
   * In sclang: `scurve`.
   */
  sCurve(): GE<R>
  /**
   * `x + b`.
   *
   * In sclang: `+`.
   */
  add<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * `x - b`.
   *
   * In sclang: `-`.
   */
  sub<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * `x * b`.
   *
   * In sclang: `*`.
   */
  mul<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>> | MarkIfZero<Faster<R, RateOf<B>>, B>>
  /**
   * `x / b`, rounded down to a whole number.
   *
   * In sclang: `div`.
   */
  idiv<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * `x / b`.
   *
   * In sclang: `/`.
   */
  div<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** `x - b * floor(x / b)`, so -4 modulo 5 is 1; 0 where `b` is 0. */
  mod<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * 1 where `x` equals `b` exactly, and otherwise 0.
   *
   * In sclang: `==`.
   */
  eq<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * 1 where `x` differs from `b`, and otherwise 0.
   *
   * In sclang: `!=`.
   */
  ne<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * 1 where `x` is below `b`, and otherwise 0.
   *
   * In sclang: `<`.
   */
  lt<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * 1 where `x` is above `b`, and otherwise 0.
   *
   * In sclang: `>`.
   */
  gt<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * 1 where `x` is at most `b`, and otherwise 0.
   *
   * In sclang: `<=`.
   */
  le<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * 1 where `x` is at least `b`, and otherwise 0.
   *
   * In sclang: `>=`.
   */
  ge<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** The lower of `x` and `b`. */
  min<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** The higher of `x` and `b`. */
  max<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** The bits set in both `x` and `b`, taken as integers. */
  bitAnd<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** The bits set in `x` or `b`, taken as integers. */
  bitOr<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** The bits set in just one of `x` and `b`, taken as integers. */
  bitXor<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** The least common multiple of `x` and `b`, taken as integers. */
  lcm<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** The greatest common divisor of `x` and `b`, taken as integers; negative when both are. */
  gcd<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * The multiple of `b` nearest to `x`.
   *
   * In sclang: `round`.
   */
  roundTo<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * Rounds `x` up to a multiple of `b`.
   *
   * In sclang: `roundUp`.
   */
  roundUpTo<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** Rounds `x` down to a multiple of `b`. */
  trunc<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** The angle in radians of the point that lies `b` along and `x` up. */
  atan2<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** `sqrt(x * x + b * b)`. */
  hypot<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** A rough estimate of `hypot` that needs no square root. */
  hypotApx<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** `x` to the power of `b`; for a negative `x` it is `-pow(-x, b)`. */
  pow<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * Moves the bits of the integer `x` left by `b` places.
   *
   * In sclang: `leftShift`.
   */
  shiftLeft<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * Moves the bits of the integer `x` right by `b` places, keeping its sign.
   *
   * In sclang: `rightShift`.
   */
  shiftRight<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** `x * b + x`. */
  ring1<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** `x * b + x + b`. */
  ring2<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** `x * x * b`. */
  ring3<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** `x * x * b - x * b * b`. */
  ring4<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * `x * x - b * b`.
   *
   * In sclang: `difsqr`.
   */
  difSqr<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * `x * x + b * b`.
   *
   * In sclang: `sumsqr`.
   */
  sumSqr<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * `(x + b) ** 2`.
   *
   * In sclang: `sqrsum`.
   */
  sqrSum<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * `(x - b) ** 2`.
   *
   * In sclang: `sqrdif`.
   */
  sqrDif<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * `abs(x - b)`.
   *
   * In sclang: `absdif`.
   */
  absDif<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** 0 where `x` is below `b`, and otherwise `x`. */
  thresh<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * `x * b` where `b` is above 0, and otherwise 0.
   *
   * In sclang: `amclip`.
   */
  amClip<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * `x * b` where `x` is negative, and otherwise `x`.
   *
   * In sclang: `scaleneg`.
   */
  scaleNeg<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** `x`, held within `-b` and `b`. */
  clip2<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** The part of `x` that lies beyond `-b` or `b`. */
  excess<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** `x`, mirrored back into the range from `-b` to `b`. */
  fold2<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** `x`, wrapped round into the range from `-b` to `b`. */
  wrap2<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /** `x` itself, while `b` is computed too and then ignored. */
  firstArg<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * Random values spread evenly from `x` to `b`.
   *
   * In sclang: `rrand`.
   */
  rangeRand<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * Random values spread exponentially from `x` to `b`, which need the same sign.
   *
   * In sclang: `exprand`.
   */
  expRand<B extends GEIn>(b: B): GE<Faster<R, RateOf<B>>>
  /**
   * `x`, held within a range.
   *
   * @param low The lower bound.
   * @param high The upper bound.
   */
  clip<T1 extends GEIn = number, T2 extends GEIn = number>(low: T1, high: T2): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /** `x`, held within a range. */
  clip<T1 extends GEIn = number, T2 extends GEIn = number>(named: {
    /** The lower bound. */
    readonly low: T1
    /** The upper bound. */
    readonly high: T2
  }): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * `x`, held within a range.
   *
   * @param low The lower bound.
   */
  clip<T1 extends GEIn = number, T2 extends GEIn = number>(low: T1, named: {
    /** The upper bound. */
    readonly high: T2
  }): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * `x`, mirrored back into a range at its bounds.
   *
   * @param low The lower bound.
   * @param high The upper bound.
   */
  fold<T1 extends GEIn = number, T2 extends GEIn = number>(low: T1, high: T2): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /** `x`, mirrored back into a range at its bounds. */
  fold<T1 extends GEIn = number, T2 extends GEIn = number>(named: {
    /** The lower bound. */
    readonly low: T1
    /** The upper bound. */
    readonly high: T2
  }): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * `x`, mirrored back into a range at its bounds.
   *
   * @param low The lower bound.
   */
  fold<T1 extends GEIn = number, T2 extends GEIn = number>(low: T1, named: {
    /** The upper bound. */
    readonly high: T2
  }): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * `x`, wrapped round into a range.
   *
   * @param low The lower bound.
   * @param high The upper bound.
   */
  wrap<T1 extends GEIn = number, T2 extends GEIn = number>(low: T1, high: T2): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /** `x`, wrapped round into a range. */
  wrap<T1 extends GEIn = number, T2 extends GEIn = number>(named: {
    /** The lower bound. */
    readonly low: T1
    /** The upper bound. */
    readonly high: T2
  }): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * `x`, wrapped round into a range.
   *
   * @param low The lower bound.
   */
  wrap<T1 extends GEIn = number, T2 extends GEIn = number>(low: T1, named: {
    /** The upper bound. */
    readonly high: T2
  }): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * Maps `x` from a linear range onto a linear one.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`.
   * @param inHigh The input that gives `outHigh`.
   * @param outLow One end of the output range.
   * @param outHigh The other end of the output range.
   */
  linLin<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(inLow: T1, inHigh: T2, outLow: T3, outHigh: T4): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from a linear range onto a linear one.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   */
  linLin<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(named: {
    /** The input that gives `outLow`. */
    readonly inLow: T1
    /** The input that gives `outHigh`. */
    readonly inHigh: T2
    /** One end of the output range. */
    readonly outLow: T3
    /** The other end of the output range. */
    readonly outHigh: T4
  }): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from a linear range onto a linear one.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`.
   */
  linLin<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(inLow: T1, named: {
    /** The input that gives `outHigh`. */
    readonly inHigh: T2
    /** One end of the output range. */
    readonly outLow: T3
    /** The other end of the output range. */
    readonly outHigh: T4
  }): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from a linear range onto a linear one.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`.
   * @param inHigh The input that gives `outHigh`.
   */
  linLin<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(inLow: T1, inHigh: T2, named: {
    /** One end of the output range. */
    readonly outLow: T3
    /** The other end of the output range. */
    readonly outHigh: T4
  }): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from a linear range onto a linear one.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`.
   * @param inHigh The input that gives `outHigh`.
   * @param outLow One end of the output range.
   */
  linLin<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(inLow: T1, inHigh: T2, outLow: T3, named: {
    /** The other end of the output range. */
    readonly outHigh: T4
  }): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from a linear range onto an exponential one. An exponential range may not touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`.
   * @param inHigh The input that gives `outHigh`.
   * @param outLow One end of the output range.
   * @param outHigh The other end of the output range.
   */
  linExp<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(inLow: T1, inHigh: T2, outLow: T3, outHigh: T4): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from a linear range onto an exponential one. An exponential range may not touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   */
  linExp<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(named: {
    /** The input that gives `outLow`. */
    readonly inLow: T1
    /** The input that gives `outHigh`. */
    readonly inHigh: T2
    /** One end of the output range. */
    readonly outLow: T3
    /** The other end of the output range. */
    readonly outHigh: T4
  }): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from a linear range onto an exponential one. An exponential range may not touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`.
   */
  linExp<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(inLow: T1, named: {
    /** The input that gives `outHigh`. */
    readonly inHigh: T2
    /** One end of the output range. */
    readonly outLow: T3
    /** The other end of the output range. */
    readonly outHigh: T4
  }): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from a linear range onto an exponential one. An exponential range may not touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`.
   * @param inHigh The input that gives `outHigh`.
   */
  linExp<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(inLow: T1, inHigh: T2, named: {
    /** One end of the output range. */
    readonly outLow: T3
    /** The other end of the output range. */
    readonly outHigh: T4
  }): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from a linear range onto an exponential one. An exponential range may not touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`.
   * @param inHigh The input that gives `outHigh`.
   * @param outLow One end of the output range.
   */
  linExp<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(inLow: T1, inHigh: T2, outLow: T3, named: {
    /** The other end of the output range. */
    readonly outHigh: T4
  }): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from an exponential range onto a linear one. An exponential range may not touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`.
   * @param inHigh The input that gives `outHigh`.
   * @param outLow One end of the output range.
   * @param outHigh The other end of the output range.
   */
  expLin<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(inLow: T1, inHigh: T2, outLow: T3, outHigh: T4): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from an exponential range onto a linear one. An exponential range may not touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   */
  expLin<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(named: {
    /** The input that gives `outLow`. */
    readonly inLow: T1
    /** The input that gives `outHigh`. */
    readonly inHigh: T2
    /** One end of the output range. */
    readonly outLow: T3
    /** The other end of the output range. */
    readonly outHigh: T4
  }): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from an exponential range onto a linear one. An exponential range may not touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`.
   */
  expLin<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(inLow: T1, named: {
    /** The input that gives `outHigh`. */
    readonly inHigh: T2
    /** One end of the output range. */
    readonly outLow: T3
    /** The other end of the output range. */
    readonly outHigh: T4
  }): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from an exponential range onto a linear one. An exponential range may not touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`.
   * @param inHigh The input that gives `outHigh`.
   */
  expLin<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(inLow: T1, inHigh: T2, named: {
    /** One end of the output range. */
    readonly outLow: T3
    /** The other end of the output range. */
    readonly outHigh: T4
  }): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from an exponential range onto a linear one. An exponential range may not touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`.
   * @param inHigh The input that gives `outHigh`.
   * @param outLow One end of the output range.
   */
  expLin<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(inLow: T1, inHigh: T2, outLow: T3, named: {
    /** The other end of the output range. */
    readonly outHigh: T4
  }): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from an exponential range onto an exponential one. An exponential range may not touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`.
   * @param inHigh The input that gives `outHigh`.
   * @param outLow One end of the output range.
   * @param outHigh The other end of the output range.
   */
  expExp<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(inLow: T1, inHigh: T2, outLow: T3, outHigh: T4): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from an exponential range onto an exponential one. An exponential range may not touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   */
  expExp<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(named: {
    /** The input that gives `outLow`. */
    readonly inLow: T1
    /** The input that gives `outHigh`. */
    readonly inHigh: T2
    /** One end of the output range. */
    readonly outLow: T3
    /** The other end of the output range. */
    readonly outHigh: T4
  }): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from an exponential range onto an exponential one. An exponential range may not touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`.
   */
  expExp<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(inLow: T1, named: {
    /** The input that gives `outHigh`. */
    readonly inHigh: T2
    /** One end of the output range. */
    readonly outLow: T3
    /** The other end of the output range. */
    readonly outHigh: T4
  }): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from an exponential range onto an exponential one. An exponential range may not touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`.
   * @param inHigh The input that gives `outHigh`.
   */
  expExp<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(inLow: T1, inHigh: T2, named: {
    /** One end of the output range. */
    readonly outLow: T3
    /** The other end of the output range. */
    readonly outHigh: T4
  }): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from an exponential range onto an exponential one. An exponential range may not touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`.
   * @param inHigh The input that gives `outHigh`.
   * @param outLow One end of the output range.
   */
  expExp<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number>(inLow: T1, inHigh: T2, outLow: T3, named: {
    /** The other end of the output range. */
    readonly outHigh: T4
  }): GE<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>>
  /**
   * Maps `x` from a linear range onto a curved one, which may touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`. Default: 0.
   * @param inHigh The input that gives `outHigh`. Default: 1.
   * @param outLow One end of the output range. Default: 0.
   * @param outHigh The other end of the output range. Default: 1.
   * @param curve The curvature of the curved range, as in an envelope: 0 is straight, and below 0 it moves fast
   * first. Default: -4.
   */
  linCurve<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number, T5 extends GEIn = number>(inLow?: T1, inHigh?: T2, outLow?: T3, outHigh?: T4, curve?: T5): GE<Faster<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>, RateOf<T5>>>
  /**
   * Maps `x` from a linear range onto a curved one, which may touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   */
  linCurve<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number, T5 extends GEIn = number>(named: {
    /** The input that gives `outLow`. Default: 0. */
    readonly inLow?: T1 | undefined
    /** The input that gives `outHigh`. Default: 1. */
    readonly inHigh?: T2 | undefined
    /** One end of the output range. Default: 0. */
    readonly outLow?: T3 | undefined
    /** The other end of the output range. Default: 1. */
    readonly outHigh?: T4 | undefined
    /**
     * The curvature of the curved range, as in an envelope: 0 is straight, and below 0 it moves fast first. Default:
     * -4.
     */
    readonly curve?: T5 | undefined
  }): GE<Faster<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>, RateOf<T5>>>
  /**
   * Maps `x` from a linear range onto a curved one, which may touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`. Default: 0.
   */
  linCurve<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number, T5 extends GEIn = number>(inLow: T1 | undefined, named: {
    /** The input that gives `outHigh`. Default: 1. */
    readonly inHigh?: T2 | undefined
    /** One end of the output range. Default: 0. */
    readonly outLow?: T3 | undefined
    /** The other end of the output range. Default: 1. */
    readonly outHigh?: T4 | undefined
    /**
     * The curvature of the curved range, as in an envelope: 0 is straight, and below 0 it moves fast first. Default:
     * -4.
     */
    readonly curve?: T5 | undefined
  }): GE<Faster<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>, RateOf<T5>>>
  /**
   * Maps `x` from a linear range onto a curved one, which may touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`. Default: 0.
   * @param inHigh The input that gives `outHigh`. Default: 1.
   */
  linCurve<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number, T5 extends GEIn = number>(inLow: T1 | undefined, inHigh: T2 | undefined, named: {
    /** One end of the output range. Default: 0. */
    readonly outLow?: T3 | undefined
    /** The other end of the output range. Default: 1. */
    readonly outHigh?: T4 | undefined
    /**
     * The curvature of the curved range, as in an envelope: 0 is straight, and below 0 it moves fast first. Default:
     * -4.
     */
    readonly curve?: T5 | undefined
  }): GE<Faster<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>, RateOf<T5>>>
  /**
   * Maps `x` from a linear range onto a curved one, which may touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`. Default: 0.
   * @param inHigh The input that gives `outHigh`. Default: 1.
   * @param outLow One end of the output range. Default: 0.
   */
  linCurve<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number, T5 extends GEIn = number>(inLow: T1 | undefined, inHigh: T2 | undefined, outLow: T3 | undefined, named: {
    /** The other end of the output range. Default: 1. */
    readonly outHigh?: T4 | undefined
    /**
     * The curvature of the curved range, as in an envelope: 0 is straight, and below 0 it moves fast first. Default:
     * -4.
     */
    readonly curve?: T5 | undefined
  }): GE<Faster<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>, RateOf<T5>>>
  /**
   * Maps `x` from a linear range onto a curved one, which may touch or cross 0.
   *
   * Unlike sclang: A value outside the input range is not clipped.
   *
   * @param inLow The input that gives `outLow`. Default: 0.
   * @param inHigh The input that gives `outHigh`. Default: 1.
   * @param outLow One end of the output range. Default: 0.
   * @param outHigh The other end of the output range. Default: 1.
   */
  linCurve<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number, T5 extends GEIn = number>(inLow: T1 | undefined, inHigh: T2 | undefined, outLow: T3 | undefined, outHigh: T4 | undefined, named: {
    /**
     * The curvature of the curved range, as in an envelope: 0 is straight, and below 0 it moves fast first. Default:
     * -4.
     */
    readonly curve?: T5 | undefined
  }): GE<Faster<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>, RateOf<T5>>>
  /**
   * Maps `x` from a curved range onto a linear one, and so undoes `linCurve`. It clips `x` to the input range,
   * beyond which a curve soon has no value.
   *
   * @param inLow The input that gives `outLow`. Default: 0.
   * @param inHigh The input that gives `outHigh`. Default: 1.
   * @param outLow One end of the output range. Default: 0.
   * @param outHigh The other end of the output range. Default: 1.
   * @param curve The curvature of the curved range, as in an envelope: 0 is straight, and below 0 it moves fast
   * first. Default: -4.
   */
  curveLin<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number, T5 extends GEIn = number>(inLow?: T1, inHigh?: T2, outLow?: T3, outHigh?: T4, curve?: T5): GE<Faster<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>, RateOf<T5>>>
  /**
   * Maps `x` from a curved range onto a linear one, and so undoes `linCurve`. It clips `x` to the input range,
   * beyond which a curve soon has no value.
   */
  curveLin<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number, T5 extends GEIn = number>(named: {
    /** The input that gives `outLow`. Default: 0. */
    readonly inLow?: T1 | undefined
    /** The input that gives `outHigh`. Default: 1. */
    readonly inHigh?: T2 | undefined
    /** One end of the output range. Default: 0. */
    readonly outLow?: T3 | undefined
    /** The other end of the output range. Default: 1. */
    readonly outHigh?: T4 | undefined
    /**
     * The curvature of the curved range, as in an envelope: 0 is straight, and below 0 it moves fast first. Default:
     * -4.
     */
    readonly curve?: T5 | undefined
  }): GE<Faster<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>, RateOf<T5>>>
  /**
   * Maps `x` from a curved range onto a linear one, and so undoes `linCurve`. It clips `x` to the input range,
   * beyond which a curve soon has no value.
   *
   * @param inLow The input that gives `outLow`. Default: 0.
   */
  curveLin<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number, T5 extends GEIn = number>(inLow: T1 | undefined, named: {
    /** The input that gives `outHigh`. Default: 1. */
    readonly inHigh?: T2 | undefined
    /** One end of the output range. Default: 0. */
    readonly outLow?: T3 | undefined
    /** The other end of the output range. Default: 1. */
    readonly outHigh?: T4 | undefined
    /**
     * The curvature of the curved range, as in an envelope: 0 is straight, and below 0 it moves fast first. Default:
     * -4.
     */
    readonly curve?: T5 | undefined
  }): GE<Faster<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>, RateOf<T5>>>
  /**
   * Maps `x` from a curved range onto a linear one, and so undoes `linCurve`. It clips `x` to the input range,
   * beyond which a curve soon has no value.
   *
   * @param inLow The input that gives `outLow`. Default: 0.
   * @param inHigh The input that gives `outHigh`. Default: 1.
   */
  curveLin<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number, T5 extends GEIn = number>(inLow: T1 | undefined, inHigh: T2 | undefined, named: {
    /** One end of the output range. Default: 0. */
    readonly outLow?: T3 | undefined
    /** The other end of the output range. Default: 1. */
    readonly outHigh?: T4 | undefined
    /**
     * The curvature of the curved range, as in an envelope: 0 is straight, and below 0 it moves fast first. Default:
     * -4.
     */
    readonly curve?: T5 | undefined
  }): GE<Faster<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>, RateOf<T5>>>
  /**
   * Maps `x` from a curved range onto a linear one, and so undoes `linCurve`. It clips `x` to the input range,
   * beyond which a curve soon has no value.
   *
   * @param inLow The input that gives `outLow`. Default: 0.
   * @param inHigh The input that gives `outHigh`. Default: 1.
   * @param outLow One end of the output range. Default: 0.
   */
  curveLin<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number, T5 extends GEIn = number>(inLow: T1 | undefined, inHigh: T2 | undefined, outLow: T3 | undefined, named: {
    /** The other end of the output range. Default: 1. */
    readonly outHigh?: T4 | undefined
    /**
     * The curvature of the curved range, as in an envelope: 0 is straight, and below 0 it moves fast first. Default:
     * -4.
     */
    readonly curve?: T5 | undefined
  }): GE<Faster<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>, RateOf<T5>>>
  /**
   * Maps `x` from a curved range onto a linear one, and so undoes `linCurve`. It clips `x` to the input range,
   * beyond which a curve soon has no value.
   *
   * @param inLow The input that gives `outLow`. Default: 0.
   * @param inHigh The input that gives `outHigh`. Default: 1.
   * @param outLow One end of the output range. Default: 0.
   * @param outHigh The other end of the output range. Default: 1.
   */
  curveLin<T1 extends GEIn = number, T2 extends GEIn = number, T3 extends GEIn = number, T4 extends GEIn = number, T5 extends GEIn = number>(inLow: T1 | undefined, inHigh: T2 | undefined, outLow: T3 | undefined, outHigh: T4 | undefined, named: {
    /**
     * The curvature of the curved range, as in an envelope: 0 is straight, and below 0 it moves fast first. Default:
     * -4.
     */
    readonly curve?: T5 | undefined
  }): GE<Faster<Faster<Faster<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, RateOf<T3>>, RateOf<T4>>, RateOf<T5>>>
  /**
   * Smooths `x`, which then nears each new value exponentially.
   *
   * @param t1 The seconds to cover 99.9% of a step. Default: 0.1.
   * @param t2 If 0 or more, the time for steps down, and `t1` is then for steps up. Default: -1.
   */
  lag(t1?: GEIn, t2?: GEIn): GE<R>
  /** Smooths `x`, which then nears each new value exponentially. */
  lag(named: {
    /** The seconds to cover 99.9% of a step. Default: 0.1. */
    readonly t1?: GEIn | undefined
    /** If 0 or more, the time for steps down, and `t1` is then for steps up. Default: -1. */
    readonly t2?: GEIn | undefined
  }): GE<R>
  /**
   * Smooths `x`, which then nears each new value exponentially.
   *
   * @param t1 The seconds to cover 99.9% of a step. Default: 0.1.
   */
  lag(t1: GEIn | undefined, named: {
    /** If 0 or more, the time for steps down, and `t1` is then for steps up. Default: -1. */
    readonly t2?: GEIn | undefined
  }): GE<R>
  /**
   * Smooths `x` as `lag` twice over does.
   *
   * @param t1 The seconds to cover 99.9% of a step. Default: 0.1.
   * @param t2 If 0 or more, the time for steps down, and `t1` is then for steps up. Default: -1.
   */
  lag2(t1?: GEIn, t2?: GEIn): GE<R>
  /** Smooths `x` as `lag` twice over does. */
  lag2(named: {
    /** The seconds to cover 99.9% of a step. Default: 0.1. */
    readonly t1?: GEIn | undefined
    /** If 0 or more, the time for steps down, and `t1` is then for steps up. Default: -1. */
    readonly t2?: GEIn | undefined
  }): GE<R>
  /**
   * Smooths `x` as `lag` twice over does.
   *
   * @param t1 The seconds to cover 99.9% of a step. Default: 0.1.
   */
  lag2(t1: GEIn | undefined, named: {
    /** If 0 or more, the time for steps down, and `t1` is then for steps up. Default: -1. */
    readonly t2?: GEIn | undefined
  }): GE<R>
  /**
   * Smooths `x` as `lag` three times over does.
   *
   * @param t1 The seconds to cover 99.9% of a step. Default: 0.1.
   * @param t2 If 0 or more, the time for steps down, and `t1` is then for steps up. Default: -1.
   */
  lag3(t1?: GEIn, t2?: GEIn): GE<R>
  /** Smooths `x` as `lag` three times over does. */
  lag3(named: {
    /** The seconds to cover 99.9% of a step. Default: 0.1. */
    readonly t1?: GEIn | undefined
    /** If 0 or more, the time for steps down, and `t1` is then for steps up. Default: -1. */
    readonly t2?: GEIn | undefined
  }): GE<R>
  /**
   * Smooths `x` as `lag` three times over does.
   *
   * @param t1 The seconds to cover 99.9% of a step. Default: 0.1.
   */
  lag3(t1: GEIn | undefined, named: {
    /** If 0 or more, the time for steps down, and `t1` is then for steps up. Default: -1. */
    readonly t2?: GEIn | undefined
  }): GE<R>
  /**
   * Smooths `x` as `lag` does, with one time for steps up and another for steps down.
   *
   * @param up The seconds to cover 99.9% of a step up. Default: 0.1.
   * @param down The seconds to cover 99.9% of a step down. Default: 0.1.
   */
  lagUD(up?: GEIn, down?: GEIn): GE<R>
  /** Smooths `x` as `lag` does, with one time for steps up and another for steps down. */
  lagUD(named: {
    /** The seconds to cover 99.9% of a step up. Default: 0.1. */
    readonly up?: GEIn | undefined
    /** The seconds to cover 99.9% of a step down. Default: 0.1. */
    readonly down?: GEIn | undefined
  }): GE<R>
  /**
   * Smooths `x` as `lag` does, with one time for steps up and another for steps down.
   *
   * @param up The seconds to cover 99.9% of a step up. Default: 0.1.
   */
  lagUD(up: GEIn | undefined, named: {
    /** The seconds to cover 99.9% of a step down. Default: 0.1. */
    readonly down?: GEIn | undefined
  }): GE<R>
  /**
   * Glides to each new value of `x` in a fixed time.
   *
   * Unlike sclang: There is no `warp` or `start`.
   *
   * @param time The seconds that each glide takes. Default: 0.1.
   * @param curvature 0 is a straight line, and below 0 it moves fast first. Default: 0.
   */
  varLag(time?: GEIn, curvature?: GEIn): GE<R>
  /**
   * Glides to each new value of `x` in a fixed time.
   *
   * Unlike sclang: There is no `warp` or `start`.
   */
  varLag(named: {
    /** The seconds that each glide takes. Default: 0.1. */
    readonly time?: GEIn | undefined
    /** 0 is a straight line, and below 0 it moves fast first. Default: 0. */
    readonly curvature?: GEIn | undefined
  }): GE<R>
  /**
   * Glides to each new value of `x` in a fixed time.
   *
   * Unlike sclang: There is no `warp` or `start`.
   *
   * @param time The seconds that each glide takes. Default: 0.1.
   */
  varLag(time: GEIn | undefined, named: {
    /** 0 is a straight line, and below 0 it moves fast first. Default: 0. */
    readonly curvature?: GEIn | undefined
  }): GE<R>
  /**
   * Fades from `x` to another value. Two signals fade with equal power if either is at audio rate, and all else
   * fades in a straight line.
   *
   * @param that The result at a share of 1.
   * @param share How far to go, from 0 to 1. Default: 0.5.
   */
  blend<T1 extends GEIn = number, T2 extends GEIn = number>(that: T1, share?: T2): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * Fades from `x` to another value. Two signals fade with equal power if either is at audio rate, and all else
   * fades in a straight line.
   */
  blend<T1 extends GEIn = number, T2 extends GEIn = number>(named: {
    /** The result at a share of 1. */
    readonly that: T1
    /** How far to go, from 0 to 1. Default: 0.5. */
    readonly share?: T2 | undefined
  }): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * Fades from `x` to another value. Two signals fade with equal power if either is at audio rate, and all else
   * fades in a straight line.
   *
   * @param that The result at a share of 1.
   */
  blend<T1 extends GEIn = number, T2 extends GEIn = number>(that: T1, named: {
    /** How far to go, from 0 to 1. Default: 0.5. */
    readonly share?: T2 | undefined
  }): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * The shortest distance from `x` to another value on a circle.
   *
   * @param y The other value. Default: 0.
   * @param mod The length of the way round the circle. Default: 1.
   */
  modDif<T1 extends GEIn = number, T2 extends GEIn = number>(y?: T1, mod?: T2): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /** The shortest distance from `x` to another value on a circle. */
  modDif<T1 extends GEIn = number, T2 extends GEIn = number>(named: {
    /** The other value. Default: 0. */
    readonly y?: T1 | undefined
    /** The length of the way round the circle. Default: 1. */
    readonly mod?: T2 | undefined
  }): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * The shortest distance from `x` to another value on a circle.
   *
   * @param y The other value. Default: 0.
   */
  modDif<T1 extends GEIn = number, T2 extends GEIn = number>(y: T1 | undefined, named: {
    /** The length of the way round the circle. Default: 1. */
    readonly mod?: T2 | undefined
  }): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * `x * mul + add`.
   *
   * @param mul The factor.
   * @param add What is added to the product.
   */
  mulAdd<T1 extends GEIn = number, T2 extends GEIn = number>(mul: T1, add: T2): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>> | MarkIfZero<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, T1>>
  /** `x * mul + add`. */
  mulAdd<T1 extends GEIn = number, T2 extends GEIn = number>(named: {
    /** The factor. */
    readonly mul: T1
    /** What is added to the product. */
    readonly add: T2
  }): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>> | MarkIfZero<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, T1>>
  /**
   * `x * mul + add`.
   *
   * @param mul The factor.
   */
  mulAdd<T1 extends GEIn = number, T2 extends GEIn = number>(mul: T1, named: {
    /** What is added to the product. */
    readonly add: T2
  }): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>> | MarkIfZero<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>, T1>>
  /**
   * Prints each channel's value in the server's output, and returns the signal unchanged.
   *
   * @param trig A number of prints per second, or a trigger signal. Default: 10.
   * @param label The text before the value; `$auto` names the UGen. Default: '$auto'.
   * @param trigId If 0 or more, the value is also sent to clients in a `/tr` message with this id. Default: -1.
   */
  poll(trig?: GEIn, label?: string | readonly string[], trigId?: GEIn): GE<R>
  /** Prints each channel's value in the server's output, and returns the signal unchanged. */
  poll(named: {
    /** A number of prints per second, or a trigger signal. Default: 10. */
    readonly trig?: GEIn | undefined
    /** The text before the value; `$auto` names the UGen. Default: '$auto'. */
    readonly label?: string | readonly string[] | undefined
    /** If 0 or more, the value is also sent to clients in a `/tr` message with this id. Default: -1. */
    readonly trigId?: GEIn | undefined
  }): GE<R>
  /**
   * Prints each channel's value in the server's output, and returns the signal unchanged.
   *
   * @param trig A number of prints per second, or a trigger signal. Default: 10.
   */
  poll(trig: GEIn | undefined, named: {
    /** The text before the value; `$auto` names the UGen. Default: '$auto'. */
    readonly label?: string | readonly string[] | undefined
    /** If 0 or more, the value is also sent to clients in a `/tr` message with this id. Default: -1. */
    readonly trigId?: GEIn | undefined
  }): GE<R>
  /**
   * Prints each channel's value in the server's output, and returns the signal unchanged.
   *
   * @param trig A number of prints per second, or a trigger signal. Default: 10.
   * @param label The text before the value; `$auto` names the UGen. Default: '$auto'.
   */
  poll(trig: GEIn | undefined, label: string | readonly string[] | undefined, named: {
    /** If 0 or more, the value is also sent to clients in a `/tr` message with this id. Default: -1. */
    readonly trigId?: GEIn | undefined
  }): GE<R>
  /**
   * Shows the first two channels on the scope of the site's playground, and returns the signal unchanged. Anywhere
   * else it only warns.
   */
  scope(): GE<R>
  /** The same channels in one flat list, without their nesting. */
  flatten(): GE<R>
  /**
   * Maps the natural range of `x` linearly to another. That is 0 to 1 for a unipolar UGen or a comparison, and -1 to
   * 1 for anything else, so use it before other arithmetic.
   *
   * @param low The result at the bottom. Default: 0.
   * @param high The result at the top. Default: 1.
   */
  range<T1 extends GEIn = number, T2 extends GEIn = number>(low?: T1, high?: T2): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * Maps the natural range of `x` linearly to another. That is 0 to 1 for a unipolar UGen or a comparison, and -1 to
   * 1 for anything else, so use it before other arithmetic.
   */
  range<T1 extends GEIn = number, T2 extends GEIn = number>(named: {
    /** The result at the bottom. Default: 0. */
    readonly low?: T1 | undefined
    /** The result at the top. Default: 1. */
    readonly high?: T2 | undefined
  }): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * Maps the natural range of `x` linearly to another. That is 0 to 1 for a unipolar UGen or a comparison, and -1 to
   * 1 for anything else, so use it before other arithmetic.
   *
   * @param low The result at the bottom. Default: 0.
   */
  range<T1 extends GEIn = number, T2 extends GEIn = number>(low: T1 | undefined, named: {
    /** The result at the top. Default: 1. */
    readonly high?: T2 | undefined
  }): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * Maps the natural range of `x` exponentially to another. That is 0 to 1 for a unipolar UGen or a comparison, and
   * -1 to 1 for anything else, so use it before other arithmetic.
   *
   * @param low The result at the bottom; not zero. Default: 0.01.
   * @param high The result at the top, of the same sign. Default: 1.
   */
  expRange<T1 extends GEIn = number, T2 extends GEIn = number>(low?: T1, high?: T2): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * Maps the natural range of `x` exponentially to another. That is 0 to 1 for a unipolar UGen or a comparison, and
   * -1 to 1 for anything else, so use it before other arithmetic.
   */
  expRange<T1 extends GEIn = number, T2 extends GEIn = number>(named: {
    /** The result at the bottom; not zero. Default: 0.01. */
    readonly low?: T1 | undefined
    /** The result at the top, of the same sign. Default: 1. */
    readonly high?: T2 | undefined
  }): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * Maps the natural range of `x` exponentially to another. That is 0 to 1 for a unipolar UGen or a comparison, and
   * -1 to 1 for anything else, so use it before other arithmetic.
   *
   * @param low The result at the bottom; not zero. Default: 0.01.
   */
  expRange<T1 extends GEIn = number, T2 extends GEIn = number>(low: T1 | undefined, named: {
    /** The result at the top, of the same sign. Default: 1. */
    readonly high?: T2 | undefined
  }): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * Maps the natural range of `x` to that from 0 to `mul`, as `range` does.
   *
   * @param mul The result at the top. Default: 1.
   */
  unipolar<T1 extends GEIn = number>(mul?: T1): GE<Faster<R, RateOf<T1>>>
  /** Maps the natural range of `x` to that from 0 to `mul`, as `range` does. */
  unipolar<T1 extends GEIn = number>(named: {
    /** The result at the top. Default: 1. */
    readonly mul?: T1 | undefined
  }): GE<Faster<R, RateOf<T1>>>
  /**
   * Maps the natural range of `x` to that from `-mul` to `mul`, as `range` does.
   *
   * @param mul The result at the top. Default: 1.
   */
  bipolar<T1 extends GEIn = number>(mul?: T1): GE<Faster<R, RateOf<T1>>>
  /** Maps the natural range of `x` to that from `-mul` to `mul`, as `range` does. */
  bipolar<T1 extends GEIn = number>(named: {
    /** The result at the top. Default: 1. */
    readonly mul?: T1 | undefined
  }): GE<Faster<R, RateOf<T1>>>
  /**
   * Takes `x`, rounded down, as a degree of a scale, and gives its key number.
   *
   * @param scale The keys of one octave: an array, or a buffer that holds them.
   * @param stepsPerOctave What each octave adds. Default: 12.
   */
  degreeToKey(scale: GEIn, stepsPerOctave?: GEIn): GE<R>
  /** Takes `x`, rounded down, as a degree of a scale, and gives its key number. */
  degreeToKey(named: {
    /** The keys of one octave: an array, or a buffer that holds them. */
    readonly scale: GEIn
    /** What each octave adds. Default: 12. */
    readonly stepsPerOctave?: GEIn | undefined
  }): GE<R>
  /**
   * Takes `x`, rounded down, as a degree of a scale, and gives its key number.
   *
   * @param scale The keys of one octave: an array, or a buffer that holds them.
   */
  degreeToKey(scale: GEIn, named: {
    /** What each octave adds. Default: 12. */
    readonly stepsPerOctave?: GEIn | undefined
  }): GE<R>
  /** `x`, or half the sample rate if that is lower. */
  minNyquist(): GE<R>
  /**
   * One signal where `x` is 1, another where it is 0, and a blend in between. Both are always computed.
   *
   * @param whenTrue The result at 1.
   * @param whenFalse The result at 0.
   */
  if<T1 extends GEIn = number, T2 extends GEIn = number>(whenTrue: T1, whenFalse: T2): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /** One signal where `x` is 1, another where it is 0, and a blend in between. Both are always computed. */
  if<T1 extends GEIn = number, T2 extends GEIn = number>(named: {
    /** The result at 1. */
    readonly whenTrue: T1
    /** The result at 0. */
    readonly whenFalse: T2
  }): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * One signal where `x` is 1, another where it is 0, and a blend in between. Both are always computed.
   *
   * @param whenTrue The result at 1.
   */
  if<T1 extends GEIn = number, T2 extends GEIn = number>(whenTrue: T1, named: {
    /** The result at 0. */
    readonly whenFalse: T2
  }): GE<Faster<Faster<R, RateOf<T1>>, RateOf<T2>>>
  /**
   * The same signal on several channels.
   *
   * @param n How many. Default: 2.
   */
  dup(n?: number): GE<R>
  /** The same signal on several channels. */
  dup(named: {
    /** How many. Default: 2. */
    readonly n?: number | undefined
  }): GE<R>
  /** The top-level channels in the opposite order. */
  reverse(): GE<R>
  /**
   * The top-level channels, each moved to a later place. The last come round to the start.
   *
   * @param n How many places; below 0 they move the other way. Default: 1.
   */
  rotate(n?: number): GE<R>
  /** The top-level channels, each moved to a later place. The last come round to the start. */
  rotate(named: {
    /** How many places; below 0 they move the other way. Default: 1. */
    readonly n?: number | undefined
  }): GE<R>
  /** The top-level channels added together, as `Mix` does. */
  sum(): GE<R>
}
