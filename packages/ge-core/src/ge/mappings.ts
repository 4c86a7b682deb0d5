import { add, div, mul, mulAdd, operate, sub } from '../graph/arithmetic.ts'
import { activeBuilder, graphError, isStrict } from '../graph/builder.ts'
import { describeTree } from '../graph/describe.ts'
import { expand, fastestRate } from '../graph/expand.ts'
import { ugen } from '../graph/instantiate.ts'
import { AUDIO, CONTROL, DEMAND } from '../graph/rate.ts'
import { type Input, rateOf, type Tree } from '../graph/vertex.ts'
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

export const linLin = mapping('linLin', (x, inLow, inHigh, outLow, outHigh) => {
  if (inLow === inHigh && activeBuilder()?.strict !== false) {
    throw graphError(
      'empty-range',
      `linLin has an input range that starts and ends at ${describeTree(inLow)}. Widen it.`,
    )
  }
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
