import {
  type Arithmetic,
  crossfade,
  fromCurve,
  type Input,
  LEAST_CURVE,
  NUMBER_FUNCTIONS,
  ontoCurve,
} from '@typecollider/ge-core'
import { mistake } from '../error.ts'
import { madd } from '../graph/madd.ts'
import { call, fromTree, isUnipolar, rateOf, toTree } from '../graph/signals.ts'
import { expanded, num } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods, type Table } from '../runtime/methods.ts'
import { Func, int, isNumber, isSignal, type Value } from '../runtime/values.ts'
import { add, binaryOp, composed, div, mul, sub, unaryOp, wrapInteger } from './arithmetic.ts'

// Methods that numbers and signals share. On an array they apply to each item.

const pow = (a: Value, b: Value): Value => binaryOp('pow', a, b)
const log = (a: Value): Value => unaryOp('log', a)
const allNumbers = (...values: Value[]): boolean => values.every(isNumber)

function bounded(name: 'Clip' | 'Wrap' | 'Fold', x: Value, low: Value, high: Value): Value {
  if (!allNumbers(x, low, high)) {
    if (rateOf(x) !== 'demand') return call(name, rateOf(isSignal(x) ? x : [low, high]), x, low, high)
    if (name === 'Clip') return binaryOp('max', low, binaryOp('min', high, x))
    throw mistake(`${name.toLowerCase()} does not work on a demand-rate stream.`)
  }
  const [value, lo, hi] = [x, low, high].map(num)
  const integers = [x, low, high].every((each) => typeof each === 'bigint')
  if (name === 'Wrap' && integers) return int(wrapInteger(value, lo, hi))
  const result = NUMBER_FUNCTIONS[name.toLowerCase() as 'clip'](value, lo, hi)
  return integers ? int(result) : result
}

function pruned(x: Value, low: Value, high: Value, mode: Value): Value {
  if (mode === 'minmax') return bounded('Clip', x, low, high)
  return mode === 'min' ? binaryOp('max', x, low) : mode === 'max' ? binaryOp('min', x, high) : x
}

type Formula = (x: Value, inMin: Value, inMax: Value, outMin: Value, outMax: Value, curve: Value) => Value

/** A number outside the input range gives the end of the output range as it is. A signal is clipped first. */
function clipping(formula: Formula, x: Value, bounds: Value[], mode: Value, curve: Value = null): Value {
  const [inMin, inMax, outMin, outMax] = bounds
  if (!allNumbers(x, inMin, inMax)) return formula(pruned(x, inMin, inMax, mode), inMin, inMax, outMin, outMax, curve)
  if ((mode === 'minmax' || mode === 'min') && num(x) <= num(inMin)) return outMin
  if ((mode === 'minmax' || mode === 'max') && num(x) >= num(inMax)) return outMax
  return formula(x, inMin, inMax, outMin, outMax, curve)
}

export const linLin: Formula = (x, inMin, inMax, outMin, outMax) => {
  if (isNumber(x)) return add(mul(div(sub(x, inMin), sub(inMax, inMin)), sub(outMax, outMin)), outMin)
  const scale = div(sub(outMax, outMin), sub(inMax, inMin))
  return madd(x, scale, sub(outMin, mul(scale, inMin)))
}

const linExp: Formula = (x, inMin, inMax, outMin, outMax) =>
  isSignal(x) && rateOf(x) !== 'demand'
    ? call('LinExp', rateOf(x), x, inMin, inMax, outMin, outMax)
    : mul(pow(div(outMax, outMin), div(sub(x, inMin), sub(inMax, inMin))), outMin)

const logPosition = (x: Value, inMin: Value, inMax: Value): Value => div(log(div(x, inMin)), log(div(inMax, inMin)))

const expLin: Formula = (x, inMin, inMax, outMin, outMax) =>
  add(mul(logPosition(x, inMin, inMax), sub(outMax, outMin)), outMin)

const expExp: Formula = (x, inMin, inMax, outMin, outMax) =>
  mul(pow(div(outMax, outMin), logPosition(x, inMin, inMax)), outMin)

/** The curved formulas divide by zero for a straight line, so near one they give way to it. */
const curved =
  (formula: Formula): Formula =>
  (x, ...rest) => {
    const curve = rest[4]
    if (isNumber(curve) && Math.abs(num(curve)) < (isNumber(x) ? LEAST_CURVE : 0.125)) return linLin(x, ...rest)
    if (rateOf(curve) === 'scalar') return formula(x, ...rest)
    const choices = [linLin(x, ...rest), formula(x, ...rest)]
    return call('Select', rateOf(choices), binaryOp('>=', unaryOp('abs', curve), 0.125), choices)
  }

const ON_VALUES: Arithmetic<Value> = { add, sub, mul, div, pow, log, exp: (a) => unaryOp('exp', a) }

const linCurve = curved((...args) => ontoCurve(ON_VALUES, args))
const curveLin = curved((...args) => fromCurve(ON_VALUES, args))

const bottomOf = (x: Value): number => (isUnipolar(x) ? 0 : -1)

function range(x: Value, low: Value, high: Value): Value {
  if (isSignal(x) && x.vertex.kind.name === 'LFGauss') {
    const lowest = unaryOp('exp', div(1, mul(-2, unaryOp('squared', x.vertex.inputs[1]))))
    return send(x, 'linlin', lowest, 1, low, high)
  }
  if (isUnipolar(x)) return madd(x, sub(high, low), low)
  const half = mul(sub(high, low), 0.5)
  return madd(x, half, add(half, low))
}

/** A number does not change, so smoothing leaves it alone. */
const smoothed = (name: string, x: Value, ...times: Value[]): Value =>
  isNumber(x) ? x : call(name, rateOf(x), x, ...times)

const lag = (name: string) => (x: Value, up: Value, down: Value) =>
  down === null ? smoothed(name, x, up) : smoothed(`${name}UD`, x, up, down)

function blend(x: Value, other: Value, share: Value): Value {
  if (!isSignal(x)) return add(x, mul(share, sub(other, x)))
  const pan = send(share, 'linlin', 0, 1, -1, 1)
  return fromTree(crossfade(x, toTree(other, 'The argument of blend') as Input, toTree(pan, 'blendFrac')))
}

/** Maps each side of a centre by itself. */
function twoSided(
  selector: 'linlin' | 'explin',
  ...[x, inCenter, inMin, inMax, outCenter, outMin, outMax, mode]: Value[]
): Value {
  const above = (): Value => send(x, selector, inCenter, inMax, outCenter, outMax, mode)
  const below = (): Value => send(x, selector, inMin, inCenter, outMin, outCenter, mode)
  const isBelow = binaryOp('<', x, inCenter)
  return isSignal(isBelow) ? call('Select', rateOf(x), isBelow, [above(), below()]) : isBelow ? below() : above()
}

function modDif(x: Value, other: Value, modulus: Value): Value {
  if (isSignal(x)) return call('ModDif', rateOf([x, other, modulus]), x, other, modulus)
  if (allNumbers(x, other, modulus)) return NUMBER_FUNCTIONS.modDif(num(x), num(other), num(modulus))
  const [distance, half] = [binaryOp('mod', binaryOp('absdif', x, other), modulus), mul(modulus, 0.5)]
  return sub(half, binaryOp('absdif', distance, half))
}

const BOUNDS = 'inMin inMax outMin outMax'
const mapping =
  (formula: Formula) =>
  (x: Value, ...args: Value[]) =>
    clipping(formula, x, args, args[args.length - 1], args[4])

const EACH: Record<string, (x: Value, ...args: Value[]) => Value> = {
  [`linlin ${BOUNDS} clip=minmax`]: mapping(linLin),
  [`linexp ${BOUNDS} clip=minmax`]: mapping(linExp),
  [`explin ${BOUNDS} clip=minmax`]: mapping(expLin),
  [`expexp ${BOUNDS} clip=minmax`]: mapping(expExp),
  'lincurve inMin=0 inMax=1 outMin=0 outMax=1 curve=-4 clip=minmax': mapping(linCurve),
  'curvelin inMin=0 inMax=1 outMin=0 outMax=1 curve=-4 clip=minmax': mapping(curveLin),
  'bilin inCenter inMin inMax outCenter outMin outMax clip=minmax': (...args) => twoSided('linlin', ...args),
  'biexp inCenter inMin inMax outCenter outMin outMax clip=minmax': (...args) => twoSided('explin', ...args),
  'clip lo=0.0 hi=1.0': (x, low, high) => bounded('Clip', x, low, high),
  'wrap lo=0.0 hi=1.0': (x, low, high) => bounded('Wrap', x, low, high),
  'fold lo=0.0 hi=1.0': (x, low, high) => bounded('Fold', x, low, high),
  'prune min max type': pruned,
  'range lo=0.0 hi=1.0': range,
  'exprange lo=0.01 hi=1.0': (x, low, high) => linExp(x, bottomOf(x), 1, low, high, null),
  'curverange lo=0.0 hi=1.0 curve=-4': (x, low, high, curve) => linCurve(x, bottomOf(x), 1, low, high, curve),
  'unipolar mul=1': (x, top) => range(x, 0, top),
  'bipolar mul=1': (x, top) => range(x, unaryOp('neg', top), top),
  'madd mul=1.0 add=0.0': madd,
  'lag t1=0.1 t2': lag('Lag'),
  'lag2 t1=0.1 t2': lag('Lag2'),
  'lag3 t1=0.1 t2': lag('Lag3'),
  'lagud lagTimeU=0.1 lagTimeD=0.1': (x, ...times) => smoothed('LagUD', x, ...times),
  'lag2ud lagTimeU=0.1 lagTimeD=0.1': (x, ...times) => smoothed('Lag2UD', x, ...times),
  'lag3ud lagTimeU=0.1 lagTimeD=0.1': (x, ...times) => smoothed('Lag3UD', x, ...times),
  'varlag time=0.1 curvature=0 warp=5 start': (x, ...rest) => smoothed('VarLag', x, ...rest),
  'slew up=1 down=1': (x, ...slopes) => smoothed('Slew', x, ...slopes),
  'blend that blendFrac=0.5': blend,
  'moddif that=0.0 mod=1.0': modDif,
  minNyquist: (x) => binaryOp('min', x, mul(call('SampleRate', 'scalar'), 0.5)),
  degrad: (x) => div(mul(x, Math.PI), 180),
  raddeg: (x) => div(mul(x, 180), Math.PI),
  isPositive: (x) => binaryOp('>=', x, 0n),
  isNegative: (x) => binaryOp('<', x, 0n),
  isStrictlyPositive: (x) => binaryOp('>', x, 0n),
  'asInteger|asInt': (x) => (isNumber(x) ? int(Math.abs(num(x)) < 2 ** 31 ? num(x) : -(2 ** 31)) : x),
  asFloat: (x) => (isNumber(x) ? num(x) : x),
  sanitize: (x) => (isNumber(x) ? (Number.isFinite(num(x)) ? x : 0) : call('Sanitize', rateOf(x), x)),
  'checkBadValues id=0 post=2': (x, id, post) => {
    if (isSignal(x)) call('CheckBadValues', rateOf(x), x, id, post)
    return x
  },
}

function eachItem(selector: string, work: (x: Value, ...args: Value[]) => Value) {
  // Arguments are not paired off first for one signal, since a function among them would be called for each pair.
  const takesArrays = /^(range|exprange|linlin|linexp|clip|wrap|fold|madd|unipolar|bipolar)$/.test(selector)
  return (self: Value, ...args: Value[]): Value =>
    takesArrays && isSignal(self) && args.some((arg) => arg instanceof Func)
      ? work(self, ...args)
      : selector === 'madd' && Array.isArray(self)
        ? work(self, ...args)
        : expanded([self, ...args], (x, ...each) => {
            if (isNumber(x) || isSignal(x)) return work(x, ...each)
            return x instanceof Func
              ? composed([x, ...each], (result, ...rest) => send(result, selector, ...rest))
              : send(x, selector, ...each)
          })
}

export const MAPPINGS: Table = methods(
  Object.fromEntries(
    Object.entries(EACH).map(([signature, work]) => [signature, eachItem(signature.split(/[ |]/)[0], work)]),
  ),
)
