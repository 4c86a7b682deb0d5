// Generated from XML. Do not edit: change the XML and generate again.

import { numberFunction } from '../math/functions.ts'

/** `-x`. */
export const neg: (x: number) => number = /* @__PURE__ */ numberFunction('neg')

/** 0 where `x` is above 0, and otherwise 1. */
export const not: (x: number) => number = /* @__PURE__ */ numberFunction('not')

/** Flips every bit of `x`, taken as an integer. */
export const bitNot: (x: number) => number = /* @__PURE__ */ numberFunction('bitNot')

/** `x` without its sign. */
export const abs: (x: number) => number = /* @__PURE__ */ numberFunction('abs')

/** The nearest whole number at or above `x`. */
export const ceil: (x: number) => number = /* @__PURE__ */ numberFunction('ceil')

/** The nearest whole number at or below `x`. */
export const floor: (x: number) => number = /* @__PURE__ */ numberFunction('floor')

/** `x - floor(x)`, which is never negative. */
export const frac: (x: number) => number = /* @__PURE__ */ numberFunction('frac')

/**
 * -1, 0 or 1, as `x` is negative, zero or positive.
 *
 * In sclang: `sign`.
 */
export const signum: (x: number) => number = /* @__PURE__ */ numberFunction('signum')

/** `x * x`. */
export const squared: (x: number) => number = /* @__PURE__ */ numberFunction('squared')

/** `x * x * x`. */
export const cubed: (x: number) => number = /* @__PURE__ */ numberFunction('cubed')

/** The square root; for a negative `x` it is `-sqrt(-x)`. */
export const sqrt: (x: number) => number = /* @__PURE__ */ numberFunction('sqrt')

/** e to the power of `x`. */
export const exp: (x: number) => number = /* @__PURE__ */ numberFunction('exp')

/** `1 / x`. */
export const reciprocal: (x: number) => number = /* @__PURE__ */ numberFunction('reciprocal')

/**
 * Turns a MIDI note number into Hz: 69 gives 440.
 *
 * In sclang: `midicps`.
 */
export const midiCps: (x: number) => number = /* @__PURE__ */ numberFunction('midiCps')

/**
 * Turns Hz into a MIDI note number: 440 gives 69.
 *
 * In sclang: `cpsmidi`.
 */
export const cpsMidi: (x: number) => number = /* @__PURE__ */ numberFunction('cpsMidi')

/**
 * Turns semitones into a frequency ratio: 12 gives 2.
 *
 * In sclang: `midiratio`.
 */
export const midiRatio: (x: number) => number = /* @__PURE__ */ numberFunction('midiRatio')

/**
 * Turns a frequency ratio into semitones: 2 gives 12.
 *
 * In sclang: `ratiomidi`.
 */
export const ratioMidi: (x: number) => number = /* @__PURE__ */ numberFunction('ratioMidi')

/**
 * Turns decibels into an amplitude: -20 gives 0.1.
 *
 * In sclang: `dbamp`.
 */
export const dbAmp: (x: number) => number = /* @__PURE__ */ numberFunction('dbAmp')

/**
 * Turns an amplitude into decibels: 0.1 gives -20.
 *
 * In sclang: `ampdb`.
 */
export const ampDb: (x: number) => number = /* @__PURE__ */ numberFunction('ampDb')

/**
 * Turns octaves into Hz: 4 is middle C, and 4.75 gives 440.
 *
 * In sclang: `octcps`.
 */
export const octCps: (x: number) => number = /* @__PURE__ */ numberFunction('octCps')

/**
 * Turns Hz into octaves: 440 gives 4.75.
 *
 * In sclang: `cpsoct`.
 */
export const cpsOct: (x: number) => number = /* @__PURE__ */ numberFunction('cpsOct')

/** The logarithm to base e. */
export const log: (x: number) => number = /* @__PURE__ */ numberFunction('log')

/** The logarithm to base 2. */
export const log2: (x: number) => number = /* @__PURE__ */ numberFunction('log2')

/** The logarithm to base 10. */
export const log10: (x: number) => number = /* @__PURE__ */ numberFunction('log10')

/** The sine of `x` radians. */
export const sin: (x: number) => number = /* @__PURE__ */ numberFunction('sin')

/** The cosine of `x` radians. */
export const cos: (x: number) => number = /* @__PURE__ */ numberFunction('cos')

/** The tangent of `x` radians. */
export const tan: (x: number) => number = /* @__PURE__ */ numberFunction('tan')

/** The angle in radians whose sine is `x`; NaN beyond -1 and 1. */
export const asin: (x: number) => number = /* @__PURE__ */ numberFunction('asin')

/** The angle in radians whose cosine is `x`; NaN beyond -1 and 1. */
export const acos: (x: number) => number = /* @__PURE__ */ numberFunction('acos')

/** The angle in radians whose tangent is `x`. */
export const atan: (x: number) => number = /* @__PURE__ */ numberFunction('atan')

/** The hyperbolic sine. */
export const sinh: (x: number) => number = /* @__PURE__ */ numberFunction('sinh')

/** The hyperbolic cosine. */
export const cosh: (x: number) => number = /* @__PURE__ */ numberFunction('cosh')

/** The hyperbolic tangent, which saturates smoothly towards -1 and 1. */
export const tanh: (x: number) => number = /* @__PURE__ */ numberFunction('tanh')

/** `x / (1 + abs(x))`, which bends any signal to within -1 and 1. */
export const distort: (x: number) => number = /* @__PURE__ */ numberFunction('distort')

/**
 * Leaves `x` alone from -0.5 to 0.5, and bends the rest towards -1 and 1.
 *
 * In sclang: `softclip`.
 */
export const softClip: (x: number) => number = /* @__PURE__ */ numberFunction('softClip')

/** 1 while `x` is from 0 to 1, and 0 outside. */
export const rectWindow: (x: number) => number = /* @__PURE__ */ numberFunction('rectWindow')

/**
 * A Hann window as `x` goes from 0 to 1, and 0 outside.
 *
 * In sclang: `hanWindow`.
 */
export const hannWindow: (x: number) => number = /* @__PURE__ */ numberFunction('hannWindow')

/**
 * Half a sine cycle as `x` goes from 0 to 1, and 0 outside.
 *
 * In sclang: `welWindow`.
 */
export const welchWindow: (x: number) => number = /* @__PURE__ */ numberFunction('welchWindow')

/** A triangle of height 1 as `x` goes from 0 to 1, and 0 outside. */
export const triWindow: (x: number) => number = /* @__PURE__ */ numberFunction('triWindow')

/** `x`, held within 0 and 1. */
export const ramp: (x: number) => number = /* @__PURE__ */ numberFunction('ramp')

/**
 * Eases from 0 to 1 as `x` does, by `x * x * (3 - 2 * x)`, and is flat outside.
 *
 * In sclang: `scurve`.
 */
export const sCurve: (x: number) => number = /* @__PURE__ */ numberFunction('sCurve')

/**
 * `x + b`.
 *
 * In sclang: `+`.
 */
export const add: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('add')

/**
 * `x - b`.
 *
 * In sclang: `-`.
 */
export const sub: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('sub')

/**
 * `x * b`.
 *
 * In sclang: `*`.
 */
export const mul: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('mul')

/**
 * `x / b`, rounded down to a whole number.
 *
 * In sclang: `div`.
 */
export const idiv: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('idiv')

/**
 * `x / b`.
 *
 * In sclang: `/`.
 */
export const div: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('div')

/** `x - b * floor(x / b)`, so -4 modulo 5 is 1; 0 where `b` is 0. */
export const mod: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('mod')

/**
 * 1 where `x` equals `b` exactly, and otherwise 0.
 *
 * In sclang: `==`.
 */
export const eq: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('eq')

/**
 * 1 where `x` differs from `b`, and otherwise 0.
 *
 * In sclang: `!=`.
 */
export const ne: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('ne')

/**
 * 1 where `x` is below `b`, and otherwise 0.
 *
 * In sclang: `<`.
 */
export const lt: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('lt')

/**
 * 1 where `x` is above `b`, and otherwise 0.
 *
 * In sclang: `>`.
 */
export const gt: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('gt')

/**
 * 1 where `x` is at most `b`, and otherwise 0.
 *
 * In sclang: `<=`.
 */
export const le: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('le')

/**
 * 1 where `x` is at least `b`, and otherwise 0.
 *
 * In sclang: `>=`.
 */
export const ge: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('ge')

/** The lower of `x` and `b`. */
export const min: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('min')

/** The higher of `x` and `b`. */
export const max: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('max')

/** The bits set in both `x` and `b`, taken as integers. */
export const bitAnd: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('bitAnd')

/** The bits set in `x` or `b`, taken as integers. */
export const bitOr: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('bitOr')

/** The bits set in just one of `x` and `b`, taken as integers. */
export const bitXor: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('bitXor')

/** The least common multiple of `x` and `b`, taken as integers. */
export const lcm: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('lcm')

/** The greatest common divisor of `x` and `b`, taken as integers; negative when both are. */
export const gcd: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('gcd')

/**
 * The multiple of `b` nearest to `x`.
 *
 * In sclang: `round`.
 */
export const roundTo: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('roundTo')

/**
 * Rounds `x` up to a multiple of `b`.
 *
 * In sclang: `roundUp`.
 */
export const roundUpTo: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('roundUpTo')

/** Rounds `x` down to a multiple of `b`. */
export const trunc: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('trunc')

/** The angle in radians of the point that lies `b` along and `x` up. */
export const atan2: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('atan2')

/** `sqrt(x * x + b * b)`. */
export const hypot: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('hypot')

/** A rough estimate of `hypot` that needs no square root. */
export const hypotApx: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('hypotApx')

/** `x` to the power of `b`; for a negative `x` it is `-pow(-x, b)`. */
export const pow: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('pow')

/**
 * Moves the bits of the integer `x` left by `b` places.
 *
 * In sclang: `leftShift`.
 */
export const shiftLeft: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('shiftLeft')

/**
 * Moves the bits of the integer `x` right by `b` places, keeping its sign.
 *
 * In sclang: `rightShift`.
 */
export const shiftRight: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('shiftRight')

/** `x * b + x`. */
export const ring1: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('ring1')

/** `x * b + x + b`. */
export const ring2: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('ring2')

/** `x * x * b`. */
export const ring3: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('ring3')

/** `x * x * b - x * b * b`. */
export const ring4: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('ring4')

/**
 * `x * x - b * b`.
 *
 * In sclang: `difsqr`.
 */
export const difSqr: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('difSqr')

/**
 * `x * x + b * b`.
 *
 * In sclang: `sumsqr`.
 */
export const sumSqr: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('sumSqr')

/**
 * `(x + b) ** 2`.
 *
 * In sclang: `sqrsum`.
 */
export const sqrSum: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('sqrSum')

/**
 * `(x - b) ** 2`.
 *
 * In sclang: `sqrdif`.
 */
export const sqrDif: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('sqrDif')

/**
 * `abs(x - b)`.
 *
 * In sclang: `absdif`.
 */
export const absDif: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('absDif')

/** 0 where `x` is below `b`, and otherwise `x`. */
export const thresh: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('thresh')

/**
 * `x * b` where `b` is above 0, and otherwise 0.
 *
 * In sclang: `amclip`.
 */
export const amClip: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('amClip')

/**
 * `x * b` where `x` is negative, and otherwise `x`.
 *
 * In sclang: `scaleneg`.
 */
export const scaleNeg: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('scaleNeg')

/** `x`, held within `-b` and `b`. */
export const clip2: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('clip2')

/** The part of `x` that lies beyond `-b` or `b`. */
export const excess: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('excess')

/** `x`, mirrored back into the range from `-b` to `b`. */
export const fold2: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('fold2')

/** `x`, wrapped round into the range from `-b` to `b`. */
export const wrap2: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('wrap2')

/** `x` itself, while `b` is computed too and then ignored. */
export const firstArg: (x: number, b: number) => number = /* @__PURE__ */ numberFunction('firstArg')

/**
 * `x`, held within a range.
 *
 * @param low The lower bound.
 * @param high The upper bound.
 */
export const clip: (x: number, low: number, high: number) => number = /* @__PURE__ */ numberFunction('clip')

/**
 * `x`, mirrored back into a range at its bounds.
 *
 * @param low The lower bound.
 * @param high The upper bound.
 */
export const fold: (x: number, low: number, high: number) => number = /* @__PURE__ */ numberFunction('fold')

/**
 * `x`, wrapped round into a range.
 *
 * @param low The lower bound.
 * @param high The upper bound.
 */
export const wrap: (x: number, low: number, high: number) => number = /* @__PURE__ */ numberFunction('wrap')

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
export const linLin: (x: number, inLow: number, inHigh: number, outLow: number, outHigh: number) => number = /* @__PURE__ */ numberFunction('linLin')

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
export const linExp: (x: number, inLow: number, inHigh: number, outLow: number, outHigh: number) => number = /* @__PURE__ */ numberFunction('linExp')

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
export const expLin: (x: number, inLow: number, inHigh: number, outLow: number, outHigh: number) => number = /* @__PURE__ */ numberFunction('expLin')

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
export const expExp: (x: number, inLow: number, inHigh: number, outLow: number, outHigh: number) => number = /* @__PURE__ */ numberFunction('expExp')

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
export const linCurve: (x: number, inLow?: number, inHigh?: number, outLow?: number, outHigh?: number, curve?: number) => number = /* @__PURE__ */ numberFunction('linCurve')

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
export const curveLin: (x: number, inLow?: number, inHigh?: number, outLow?: number, outHigh?: number, curve?: number) => number = /* @__PURE__ */ numberFunction('curveLin')

/**
 * Fades from `x` to another value. Two signals fade with equal power if either is at audio rate, and all else
 * fades in a straight line.
 *
 * @param that The result at a share of 1.
 * @param share How far to go, from 0 to 1. Default: 0.5.
 */
export const blend: (x: number, that: number, share?: number) => number = /* @__PURE__ */ numberFunction('blend')

/**
 * The shortest distance from `x` to another value on a circle.
 *
 * @param y The other value. Default: 0.
 * @param mod The length of the way round the circle. Default: 1.
 */
export const modDif: (x: number, y?: number, mod?: number) => number = /* @__PURE__ */ numberFunction('modDif')

/**
 * `x * mul + add`.
 *
 * @param mul The factor.
 * @param add What is added to the product.
 */
export const mulAdd: (x: number, mul: number, add: number) => number = /* @__PURE__ */ numberFunction('mulAdd')
