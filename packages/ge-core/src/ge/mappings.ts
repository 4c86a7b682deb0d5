import { LinXFade2_SPEC, XFade2_SPEC } from '../generated/ugen-specs.ts'
import { add, div, mul, mulAdd, operate, sub } from '../graph/arithmetic.ts'
import { activeBuilder, graphError, isStrict } from '../graph/builder.ts'
import { describeTree } from '../graph/describe.ts'
import { expand, fastestRate } from '../graph/expand.ts'
import { ugen } from '../graph/instantiate.ts'
import { AUDIO, CONTROL, DEMAND } from '../graph/rate.ts'
import { type Input, rateOf, type Tree } from '../graph/vertex.ts'
import { type Arithmetic, fromCurve, LEAST_CURVE, ontoCurve } from '../math/curves.ts'
import { type FunctionName, onServer } from '../math/functions.ts'
import { checkExponential } from '../rules/exponential.ts'

type Mapping = (...args: Tree[]) => Tree

/**
 * A mapping of one value at a time, which folds on constants and works on a stream. Each use of a stream takes
 * another value from it, so a formula uses `x` once, and its other arguments may not be streams.
 */
function mapping(name: FunctionName, make: (x: Input, ...rest: Input[]) => Tree): Mapping {
  return (...args) =>
    expand(args, (inputs) => {
      if (inputs.every((input) => typeof input === 'number')) return onServer(name, ...inputs)
      const [x, ...rest] = inputs
      const stream = rest.find((input) => rateOf(input) === DEMAND)
      if (stream === undefined || activeBuilder()?.strict === false) return make(x, ...rest)
      throw graphError(
        'rate-mismatch',
        `${name} takes a stream only as its receiver, but an argument is ${describeTree(stream)}. Read that with Demand or Duty first.`,
      )
    })
}

/** The UGen, or the formula where the UGen cannot serve: on a stream, and at scalar rate. */
function bounded(name: 'Clip' | 'Fold' | 'Wrap' | 'ModDif', formula: Mapping): (...inputs: Input[]) => Tree {
  return (...inputs) => {
    const rate = fastestRate(inputs)
    return rate === AUDIO || rate === CONTROL ? ugen(name, rate, ...inputs) : formula(...inputs)
  }
}

const logPosition = (x: Tree, low: Tree, high: Tree): Tree =>
  div(operate('log', div(x, low)), operate('log', div(high, low)))

const exponential = (position: Tree, low: Tree, high: Tree): Tree => mul(operate('pow', div(high, low), position), low)

export const clip = mapping(
  'clip',
  bounded('Clip', (x, low, high) => operate('max', operate('min', x, high), low)),
)

export const wrap = mapping(
  'wrap',
  bounded('Wrap', (x, low, high) => add(operate('mod', sub(x, low), sub(high, low)), low)),
)

export const fold = mapping(
  'fold',
  bounded('Fold', (x, low, high) => {
    const centre = mul(add(low, high), 0.5)
    return add(operate('fold2', sub(x, centre), sub(high, centre)), centre)
  }),
)

export const modDif = mapping(
  'modDif',
  bounded('ModDif', (x, y, modulus) => {
    const half = mul(modulus, 0.5)
    return sub(half, operate('absDif', operate('mod', operate('absDif', x, y), modulus), half))
  }),
)

function checkInputRange(name: string, inLow: Input, inHigh: Input): void {
  if (inLow === inHigh && activeBuilder()?.strict !== false) {
    throw graphError(
      'empty-range',
      `${name} has an input range that starts and ends at ${describeTree(inLow)}. Widen it.`,
    )
  }
}

export const linLin = mapping('linLin', (x, inLow, inHigh, outLow, outHigh) => {
  checkInputRange('linLin', inLow, inHigh)
  const scale = div(sub(outHigh, outLow), sub(inHigh, inLow))
  return mulAdd(x, scale, sub(outLow, mul(scale, inLow)))
})

export const linExp = mapping('linExp', (x, inLow, inHigh, outLow, outHigh) => {
  const rate = rateOf(x)
  const bounds = [inLow, inHigh, outLow, outHigh]
  const usesUGen = (rate === AUDIO || rate === CONTROL) && fastestRate(bounds) <= rate
  // In sclang source the rules of LinExp give the warning.
  if (!usesUGen || isStrict()) checkExponential('linExp', 'output', outLow, outHigh)
  if (usesUGen) return ugen('LinExp', rate, x, ...bounds)
  return exponential(div(sub(x, inLow), sub(inHigh, inLow)), outLow, outHigh)
})

export const expLin = mapping('expLin', (x, inLow, inHigh, outLow, outHigh) => {
  checkExponential('expLin', 'input', inLow, inHigh)
  return mulAdd(logPosition(x, inLow, inHigh), sub(outHigh, outLow), outLow)
})

export const expExp = mapping('expExp', (x, inLow, inHigh, outLow, outHigh) => {
  checkExponential('expExp', 'input', inLow, inHigh)
  checkExponential('expExp', 'output', outLow, outHigh)
  return exponential(logPosition(x, inLow, inHigh), outLow, outHigh)
})

const ON_SIGNALS: Arithmetic<Tree> = {
  add,
  sub,
  mul,
  div,
  pow: (a, b) => operate('pow', a, b),
  exp: (a) => operate('exp', a),
  log: (a) => operate('log', a),
}

const between = (x: Tree, a: Tree, b: Tree): Tree =>
  operate('max', operate('min', x, operate('max', a, b)), operate('min', a, b))

const isStraight = (curve: Input): boolean => typeof curve === 'number' && Math.abs(curve) < LEAST_CURVE

/** A curvature that is a signal may pass through 0, so there it is moved to a value that is only nearly straight. */
const offZero = (curve: Input): Tree =>
  mulAdd(operate('lt', operate('abs', curve), LEAST_CURVE), 2 * LEAST_CURVE, curve)

export const linCurve = mapping('linCurve', (x, inLow, inHigh, outLow, outHigh, curve) => {
  checkInputRange('linCurve', inLow, inHigh)
  if (isStraight(curve)) return linLin(x, inLow, inHigh, outLow, outHigh)
  return ontoCurve(ON_SIGNALS, [x, inLow, inHigh, outLow, outHigh, offZero(curve)])
})

export const curveLin = mapping('curveLin', (x, inLow, inHigh, outLow, outHigh, curve) => {
  checkInputRange('curveLin', inLow, inHigh)
  if (isStraight(curve)) return linLin(between(x, inLow, inHigh), inLow, inHigh, outLow, outHigh)
  const limit = (ratio: Tree, growth: Tree): Tree => between(ratio, 1, growth)
  return fromCurve(ON_SIGNALS, [x, inLow, inHigh, outLow, outHigh, offZero(curve)], limit)
})

/** Fades from `x`, at a `pan` of -1, to `that`, at 1. The power is kept if either is an audio signal. */
export function crossfade(x: Input, that: Input, pan: Tree): Tree {
  if (rateOf(x) === AUDIO) return ugen(XFade2_SPEC, AUDIO, x, that, pan)
  if (rateOf(that) === AUDIO) return ugen(XFade2_SPEC, AUDIO, that, x, operate('neg', pan))
  return ugen(LinXFade2_SPEC, CONTROL, x, that, pan)
}

export const blend = mapping('blend', (x, that, share) => {
  const rate = fastestRate([x, that])
  const hasUGen = rate === AUDIO || (rate === CONTROL && rateOf(share) !== AUDIO)
  if (hasUGen && typeof x !== 'number') return crossfade(x, that, mulAdd(share, 2, -1))
  return mulAdd(x, sub(1, share), mul(that, share))
})
