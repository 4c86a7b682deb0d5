import { unsupported } from '../error.ts'
import { CHANNELS } from '../graph/signal-methods.ts'
import { arrayOf, expanded, num, whole } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { type Method, methods, type Table } from '../runtime/methods.ts'
import { fill, step } from '../runtime/state.ts'
import { Char, ClassValue, int, isNumber, Str, type Value } from '../runtime/values.ts'
import { add, binaryOp, div, mul, sub } from './arithmetic.ts'

// Numbers as keys of a scale, as bits and as text, and the rarer functions of numbers.

/** The steps of a scale, which may be an array of them already. */
const stepsOf = (scale: Value): Value[] => arrayOf(Array.isArray(scale) ? scale : send(scale, 'degrees'))

function keyToDegree(key: Value, scale: Value, octave: Value): Value {
  const steps = stepsOf(scale)
  return add(
    send(steps, 'indexInBetween', binaryOp('mod', key, octave)),
    mul(binaryOp('div', key, octave), int(steps.length)),
  )
}

const nearestInScale = (key: Value, scale: Value, octave: Value): Value =>
  add(send(binaryOp('mod', key, octave), 'nearestInList', stepsOf(scale)), binaryOp('trunc', key, octave))

/** For arrays and Scales, as the scale. */
export const AS_SCALE = methods<Value>({
  'performDegreeToKey scaleDegree stepsPerOctave=12 accidental=0': (scale, degree, octave, accidental) => {
    const key = send(int(whole(degree)), 'degreeToKey', scale, octave)
    return num(accidental) === 0 ? key : add(key, mul(accidental, div(octave, 12)))
  },
  'performKeyToDegree degree stepsPerOctave=12': (scale, key, octave) => keyToDegree(key, scale, octave),
  'performNearestInList degree': (scale, key) => send(key, 'nearestInList', stepsOf(scale)),
  'performNearestInScale degree stepsPerOctave=12': (scale, key, octave) => nearestInScale(key, scale, octave),
})

function primeIndex(n: Value): Value {
  if (send(n, 'isPrime') === false) return null
  return int(fill(num(n), int).filter((each) => send(each, 'isPrime')).length)
}

function binomial(n: number, k: number): number {
  step(k)
  return Math.round(fill(k, (i) => (n - i) / (i + 1)).reduce((product, factor) => product * factor, 1))
}

/** The Chebyshev polynomial of a degree: the first kind starts with x, and the second with 2x. */
function chebyshev(degree: number, x: number, start: number): number {
  return fill(degree, int).reduce(([now, next]) => [next, 2 * x * next - now], [1, start])[0]
}

/** Bessel's integral, which the midpoint rule gives exactly enough for whole orders. */
function bessel(order: number, x: number): number {
  const count = 32 + Math.ceil(Math.abs(x) + Math.abs(order))
  const angles = fill(count, (i) => (Math.PI * (i + 0.5)) / count)
  return angles.reduce((sum, angle) => sum + Math.cos(order * angle - x * Math.sin(angle)), 0) / count
}

/** Random whole parts, none less than `least`, that add up to `total`. */
function partition(total: Value, parts: Value, least: Value): Value {
  const spare = sub(total, mul(sub(least, 1n), parts))
  const cuts = send(send(send(1n, 'series', null, sub(spare, 1n)), 'scramble'), 'keep', sub(parts, 1n))
  return add(send([...arrayOf(send(cuts, 'sort')), spare], 'differentiate'), sub(least, 1n))
}

const inBase = (n: Value, base: number, width: Value): Str =>
  new Str(
    fill(num(width), (i) => (Math.floor((whole(n) >>> 0) / base ** (num(width) - 1 - i)) % base).toString(base))
      .join('')
      .toUpperCase(),
  )

const onFloat = (work: (x: number) => number) => (n: Value) => work(num(n))
const bitsSet = (n: number): number => (n >>> 0).toString(2).replaceAll('0', '').length

function unsignedShift(bits: number, count: number): Value {
  if (bits >= 0 && count >= 0) return send(int(bits), '>>', int(count))
  throw unsupported('An unsigned shift takes no negative number here.')
}

/** These apply to each item of an array too. */
const EACH: Record<string, (n: Value, ...args: Value[]) => Value> = {
  'keyToDegree scale stepsPerOctave=12': keyToDegree,
  'nearestInScale scale stepsPerOctave=12': nearestInScale,
  indexOfPrime: primeIndex,
  real: (n) => n,
  imag: () => 0,
  magnitude: (n) => send(n, 'abs'),
  rho: (n) => n,
  theta: () => 0,
  angle: (n) => (num(n) >= 0 ? 0 : Math.PI),
  asinh: onFloat(Math.asinh),
  acosh: onFloat(Math.acosh),
  atanh: onFloat(Math.atanh),
  cbrt: onFloat(Math.cbrt),
  log1p: onFloat(Math.log1p),
  expm1: onFloat(Math.expm1),
  sinPi: onFloat((x) => (Number.isInteger(x) ? 0 : Math.sin(Math.PI * x))),
  cosPi: onFloat((x) => (Number.isInteger(x - 0.5) ? 0 : Math.cos(Math.PI * x))),
  sincPi: onFloat((x) => (x === 0 ? 1 : Math.sin(x) / x)),
}

/** These pair the items of arrays on either side. */
const PAIRED: Record<string, (a: number, b: number) => Value> = {
  'unsignedRightShift aNumber': unsignedShift,
  '+>> aNumber': unsignedShift,
  'bitHammingDistance aNumber': (a, b) => int(bitsSet(a ^ b)),
  'binomialCoefficient k': binomial,
  'chebyshevT x': (degree, x) => chebyshev(degree, x, x),
  'chebyshevU x': (degree, x) => chebyshev(degree, x, 2 * x),
  'cylBesselJ x': (order, x) => {
    if (Number.isInteger(order)) return bessel(order, x)
    throw unsupported('cylBesselJ takes only a whole order here.')
  },
}

const SHARED: Table = methods<Value>({
  ...Object.fromEntries(
    Object.entries(EACH).map(([signature, work]) => [
      signature,
      (self: Value, ...args: Value[]) => expanded([self], (n) => work(n, ...args)),
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(PAIRED).map(([signature, work]) => [
      signature,
      (self: Value, other: Value) =>
        expanded([self, other], (a, b) => {
          if (isNumber(a) && isNumber(b)) return work(num(a), num(b))
          throw unsupported(`"${signature.split(' ')[0]}" takes only numbers here.`)
        }),
    ]),
  ),
})

export const ARRAY_FORMS = methods<Value[]>(
  {
    'nearestInList list': (keys, list) => keys.map((key) => send(key, 'nearestInList', list)),
    ascii: (items) => items.map((item) => send(item, 'ascii')),
    'transposeKey amount octave=12': (keys, by, octave) => send(binaryOp('mod', add(keys, by), octave), 'sort'),
    'mode degree octave=12': (keys, degree, octave) =>
      binaryOp('mod', sub(send(keys, 'rotate', send(degree, 'neg')), send(keys, 'wrapAt', degree)), octave),
  },
  new Map(SHARED),
)

export const NUMBER_FORMS = methods<number | bigint>(
  {
    half: (n) => mul(n, 0.5),
    twice: (n) => mul(n, 2n),
    'previousPowerOf base': (n, base) => num(base) ** (Math.ceil(Math.log(num(n)) / Math.log(num(base))) - 1),
    nextPowerOfThree: (n) => send(n, 'nextPowerOf', 3n),
    'lcurve a=1.0 m=0.0 n=1.0 tau=1.0': (x, a, m, n, tau) => {
      const decay = Math.exp(-num(x)) / num(tau)
      return div(mul(a, add(mul(m, decay), 1)), add(mul(n, decay), 1))
    },
    'partition parts=2 min=1': partition,
    'fuzzyEqual that precision=1.0': (n, other, precision) =>
      Math.max(0, 1 - Math.abs(num(n) - num(other)) / num(precision)),
    'collectAs function class': (n, fn, kind) => send(kind, 'fill', n, fn),
    'to hi step=1': (n, last, by) =>
      fill(Math.floor((num(last) - num(n)) / num(by)) + 1, (i) => add(n, mul(by, int(i)))),
    numBits: (n) => int(32 - Math.clz32(whole(n))),
    leadingZeroes: (n) => int(Math.clz32(whole(n))),
    trailingZeroes: (n) => int(whole(n) === 0 ? 32 : 31 - Math.clz32(whole(n) & -whole(n))),
    grayCode: (n) => int(whole(n) ^ (whole(n) >> 1)),
    'setBit bitNumber bool=true': (n, bit, on) =>
      int(on ? whole(n) | (1 << whole(bit)) : whole(n) & ~(1 << whole(bit))),
    asDigit: (n) => new Char(inBase(n, 36, 1n).text),
    'asStringToBase base=10 width=8': (n, base, width) => inBase(n, Math.min(Math.max(whole(base), 2), 36), width),
    'asBinaryString width=8': (n, width) => inBase(n, 2, width),
    'asHexString width=8': (n, width) => inBase(n, 16, width),
    'asStringPrec precision': (n, digits) =>
      new Str(String(Number(num(n).toPrecision(Math.min(Math.max(whole(digits), 1), 100))))),
    asAudioRateInput: (n) => send(new ClassValue(num(n) === 0 ? 'Silent' : 'DC'), 'ar', num(n) === 0 ? 1n : n),
    '@ aNumber': (x, y) => send(new ClassValue('Point'), 'new', x, y),
  },
  new Map(SHARED),
)
for (const selector of ['snap', 'softRound'])
  NUMBER_FORMS.set(selector, CHANNELS.get(selector) as Method<number | bigint>)
