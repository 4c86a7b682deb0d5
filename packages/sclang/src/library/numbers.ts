import { wrapAt } from '@typecollider/common'
import { mistake } from '../error.ts'
import { arrayOf, num, resultOf, times, whole } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { fill, run, step } from '../runtime/state.ts'
import { Char, ClassValue, int, type Value } from '../runtime/values.ts'
import { add, div, mul, sub } from './arithmetic.ts'

type Numeric = number | bigint

function stepOf(first: Numeric, second: Value, last: Value): Value {
  const by = second === null ? (num(first) < num(last) ? 1n : -1n) : sub(second, first)
  if (num(by) === 0) throw mistake('A series cannot step by 0.')
  return by
}

function series(first: Numeric, second: Value, last: Value): Value[] {
  const by = stepOf(first, second, last)
  const count = Math.floor((num(last) - num(first)) / num(by)) + 1
  if (count < 1) throw mistake('This series steps away from its end.')
  const start = typeof by === 'bigint' && typeof last === 'bigint' ? first : num(first)
  return fill(count, (i) => add(start, mul(by, int(i))))
}

/** A loop adds up its steps, so with Floats it can end one sooner or later than a series does. */
function loop(first: Numeric, last: Value, by: Value, fn: Value): Value {
  let value: Value = typeof by === 'bigint' && typeof last === 'bigint' ? first : num(first)
  for (let i = 0; num(by) < 0 ? num(value) >= num(last) : num(value) <= num(last); i++) {
    resultOf(fn, value, int(i))
    value = add(value, by)
  }
  return first
}

function factors(n: number): Value[] {
  const found: Value[] = []
  for (let rest = n, divisor = 2; rest > 1; step()) {
    if (divisor * divisor > rest) divisor = rest
    if (rest % divisor !== 0) divisor++
    else rest /= Number(found[found.push(int(divisor)) - 1])
  }
  return found
}

function digits(n: number, base: number, count: Value): Value[] {
  let size = 1
  if (count !== null) size = whole(count)
  else for (; base ** size <= n; size++) step()
  return fill(size, (i) => int(Math.floor(n / base ** (size - 1 - i)) % base))
}

function pulled(n: Numeric, quantum: Value, strength: Value, when: (distance: number) => boolean): Value {
  const distance = sub(send(n, 'round', quantum), n)
  return when(Math.abs(num(distance))) ? add(n, mul(strength, distance)) : n
}

function isPrime(n: number): boolean {
  step()
  for (let divisor = 2; divisor * divisor <= n; divisor++) {
    step()
    if (n % divisor === 0) return false
  }
  return n > 1
}

function primeFrom(start: number, direction: 1 | -1): Value {
  for (let n = start; n > 1 || direction === 1; n += direction) if (isPrime(n)) return int(n)
  return null
}

const sameKind = (like: Numeric, value: number): Value => (typeof like === 'bigint' ? int(value) : value)

export const NUMBERS = methods<Numeric>({
  'do function': (n, fn) => {
    for (let i = 0, count = times(n); i < count; i++) resultOf(fn, sameKind(n, i), sameKind(n, i))
    return n
  },
  'reverseDo function': (n, fn) => {
    for (let i = 0, count = Math.round(num(n)); i < count; i++)
      resultOf(fn, sameKind(n, num(n) - 1 - i), typeof n === 'bigint' ? int(i) : 0 - i)
    return n
  },
  'collect function': (n, fn) => {
    if (typeof n === 'number') throw mistake(`collect needs an Integer, but got the Float ${n}. Use asInteger.`)
    return fill(num(n), (i) => resultOf(fn, int(i)))
  },
  'for endval function': (first, last, fn) =>
    typeof first === 'bigint'
      ? loop(first, int(whole(last)), num(last) < first ? -1n : 1n, fn)
      : loop(first, last, 1n, fn),
  'forBy endval stepval function': (first, last, by, fn) => loop(first, last, by, fn),
  'forSeries second last function': (first, second, last, fn) => loop(first, last, stepOf(first, second, last), fn),
  'series second last': series,
  'geom start grow': (n, start, grow) => send(new ClassValue('Array'), 'geom', n, start, grow),
  'fib a=0.0 b=1.0': (n, a, b) => send(new ClassValue('Array'), 'fib', n, a, b),
  factors: (n) => factors(whole(n)),
  'asDigits base=10 numDigits': (n, base, count) => digits(whole(n), whole(base), count),
  'bitTest bit': (n, bit) => ((whole(n) >> whole(bit)) & 1) === 1,
  'nearestInList list': (n, list) => send(list, 'at', send(list, 'indexIn', n)),
  'quantize quantum=1.0 tolerance=0.05 strength=1.0': (n, quantum, tolerance, strength) =>
    pulled(n, quantum, strength, (distance) => distance < num(tolerance)),
  'gaussCurve a=1.0 b=0.0 c=1.0': (n, a, b, c) => mul(a, Math.exp(-(num(div(sub(n, b), c)) ** 2) / 2)),
  numChannels: () => 1n,
  even: (n) => whole(n) % 2 === 0,
  odd: (n) => whole(n) % 2 !== 0,
  isPrime: (n) => isPrime(num(n)),
  nextPrime: (n) => primeFrom(whole(n), 1),
  prevPrime: (n) => primeFrom(whole(n), -1),
  nthPrime: (n) => {
    let prime: Value = 2n
    for (let i = 0; i < n; i++) prime = primeFrom(num(prime) + 1, 1)
    return prime
  },
  factorial: (n) => fill(num(n), (i) => int(i + 1)).reduce<Value>(mul, 1n),
  isPowerOfTwo: (n) => Number.isInteger(Math.log2(num(n))),
  nextPowerOfTwo: (n) => sameKind(n, n === 0n ? 1 : 2 ** Math.ceil(Math.log2(num(n)))),
  'nextPowerOf base': (n, base) => num(base) ** Math.ceil(Math.log(num(n)) / Math.log(num(base))),
  log2Ceil: (n) => int(Math.ceil(Math.log2(num(n)))),
  isNaN: (n) => Number.isNaN(n),
  'booleanValue|asBoolean': (n) => n > 0,
  binaryValue: (n) => (n > 0 ? 1n : 0n),
  asAscii: (n) => new Char(String.fromCharCode(whole(n) & 255)),
  'inclusivelyBetween lo hi': (n, low, high) => n >= num(low) && n <= num(high),
  'exclusivelyBetween lo hi': (n, low, high) => n > num(low) && n < num(high),
  'equalWithPrecision that precision=0.0001 relativePrecision=0': (n, other, precision, relative) =>
    Math.abs(num(n) - num(other)) <
    Math.max(num(precision), num(relative) * Math.min(Math.abs(num(n)), Math.abs(num(other)))),
  'gauss standardDeviation': (n, deviation) => add(mul(run.random.gauss(0, 1), deviation), n),
  'xrand exclude=0': (n, excluded) => send(add(add(excluded, send(sub(n, 1n), 'rand')), 1n), 'mod', n),
  'xrand2 exclude=0': (n, excluded) => {
    if (typeof n === 'number') return run.random.rand2(n)
    const drawn = run.random.randInt(2 * num(n)) - num(n)
    return drawn === num(excluded) ? n : int(drawn)
  },
  'degreeToKey scale stepsPerOctave=12': (n, scale, steps) => {
    const [keys, degree] = [arrayOf(Array.isArray(scale) ? scale : send(scale, 'semitones')), Math.round(num(n))]
    const key = add(mul(steps, int(Math.floor(degree / keys.length))), wrapAt(keys, degree))
    return degree === num(n) ? key : add(key, (num(n) - degree) * 10 * (num(steps) / 12))
  },
  'asBinaryDigits numDigits=8': (n, count) => digits(whole(n) >>> 0, 2, count),
  'poll|dpoll ...': (n) => n,
})
