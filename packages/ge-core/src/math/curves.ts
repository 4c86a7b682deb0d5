// The formulas of linCurve and curveLin, written once for numbers, for signals and for the values of `.scd`
// source. Each uses `x` once, so that it takes only one value from a stream.

/** The operators that the formulas need, on values of the type `T`. */
export interface Arithmetic<T> {
  add(a: T | number, b: T): T
  sub(a: T | number, b: T): T
  mul(a: T, b: T): T
  div(a: T, b: T): T
  pow(a: T, b: T): T
  exp(a: T): T
  log(a: T): T
}

type CurveArgs<T> = readonly [x: T, inLow: T, inHigh: T, outLow: T, outHigh: T, curve: T]

/** The curved formulas divide by zero for a straight line, so a curvature nearer to 0 than this counts as straight. */
export const LEAST_CURVE = 0.001

/** Maps `x` from a linear range onto a curved one. */
export function ontoCurve<T>(arithmetic: Arithmetic<T>, args: CurveArgs<T>): T {
  const { add, sub, mul, div, pow, exp } = arithmetic
  const [x, inLow, inHigh, outLow, outHigh, curve] = args
  const growth = exp(curve)
  const span = div(sub(outHigh, outLow), sub(1, growth))
  return sub(add(outLow, span), mul(span, pow(growth, div(sub(x, inLow), sub(inHigh, inLow)))))
}

/**
 * Maps `x` from a curved range onto a linear one. It takes the logarithm of a ratio that runs from 1 to `growth` over
 * the input range, and `limit` may first hold that ratio within those bounds.
 */
export function fromCurve<T>(arithmetic: Arithmetic<T>, args: CurveArgs<T>, limit?: (ratio: T, growth: T) => T): T {
  const { add, sub, mul, div, log, exp } = arithmetic
  const [x, inLow, inHigh, outLow, outHigh, curve] = args
  const growth = exp(curve)
  const span = div(sub(inHigh, inLow), sub(1, growth))
  const ratio = div(sub(add(inLow, span), x), span)
  return add(div(mul(log(limit ? limit(ratio, growth) : ratio), sub(outHigh, outLow)), curve), outLow)
}
