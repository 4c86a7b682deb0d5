import { mistake } from '../error.ts'
import { arrayOf, num, resultOf, whole, wrapAt } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { fill, run, step } from '../runtime/state.ts'
import { Char, int, type Value } from '../runtime/values.ts'
import { add, mul, sub } from './arithmetic.ts'

type Numeric = number | bigint

/** From `first` by `by` as far as `last`. Floats get a little room, so that rounding does not lose the last one. */
function countOf(first: Numeric, by: Value, last: Value): number {
  if (num(by) === 0) throw mistake('A series cannot step by 0.')
  return Math.floor((num(last) - num(first)) / num(by) + 0.001) + 1
}

function series(first: Numeric, second: Value, last: Value): Value[] {
  const by = second === null ? (num(first) < num(last) ? 1n : -1n) : sub(second, first)
  const count = countOf(first, by, last)
  if (count < 1) throw mistake('This series steps away from its end.')
  const start = typeof by === 'bigint' && typeof last === 'bigint' ? first : num(first)
  return fill(count, (i) => add(start, mul(by, int(i))))
}

function loop(first: Numeric, by: Value, count: number, fn: Value): void {
  for (let i = 0; i < count; i++) resultOf(fn, add(first, mul(by, int(i))), int(i))
}

function isPrime(n: number): boolean {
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

const gaussian = (): number => Math.sqrt(-2 * Math.log(1 - run.random())) * Math.sin(2 * Math.PI * run.random())

const sameKind = (like: Numeric, value: number): Value => (typeof like === 'bigint' ? int(value) : value)

export const NUMBERS = methods<Numeric>({
  'do function': (n, fn) => {
    for (let i = 0; i < n; i++) resultOf(fn, n === Infinity ? int(i) : sameKind(n, i), int(i))
    return n
  },
  'reverseDo function': (n, fn) => {
    loop(sub(n, 1n) as Numeric, -1n, num(n), fn)
    return n
  },
  'collect function': (n, fn) => fill(num(n), (i) => resultOf(fn, int(i))),
  'for endval function': (first, last, fn) => {
    const by = typeof first === 'bigint' && num(last) < first ? -1n : 1n
    loop(first, by, countOf(first, by, last), fn)
    return first
  },
  'forBy endval stepval function': (first, last, by, fn) => {
    loop(first, by, countOf(first, by, last), fn)
    return first
  },
  'series second last': series,
  'geom start grow': (n, start, grow) => {
    let value = start
    return fill(num(n), (i) => (i === 0 ? value : (value = mul(value, grow))))
  },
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
  nextPowerOfTwo: (n) => sameKind(n, 2 ** Math.ceil(Math.log2(num(n)))),
  'nextPowerOf base': (n, base) => num(base) ** Math.ceil(Math.log(num(n)) / Math.log(num(base))),
  log2Ceil: (n) => int(Math.ceil(Math.log2(num(n)))),
  isNaN: (n) => Number.isNaN(n),
  'booleanValue|asBoolean': (n) => n > 0,
  binaryValue: (n) => (n > 0 ? 1n : 0n),
  asAscii: (n) => new Char(String.fromCharCode(whole(n) & 255)),
  'inclusivelyBetween lo hi': (n, low, high) => n >= num(low) && n <= num(high),
  'exclusivelyBetween lo hi': (n, low, high) => n > num(low) && n < num(high),
  'equalWithPrecision that precision=0.0001': (n, other, precision) => Math.abs(num(n) - num(other)) < num(precision),
  'gauss standardDeviation': (n, deviation) => num(n) + gaussian() * num(deviation),
  'xrand exclude=0': (n, excluded) => int((whole(excluded) + Math.floor(run.random() * (num(n) - 1)) + 1) % num(n)),
  'degreeToKey scale stepsPerOctave=12': (n, scale, steps) => {
    const [keys, degree] = [arrayOf(Array.isArray(scale) ? scale : send(scale, 'semitones')), Math.round(num(n))]
    const key = add(mul(steps, int(Math.floor(degree / keys.length))), wrapAt(keys, degree))
    return degree === num(n) ? key : add(key, (num(n) - degree) * 10 * (num(steps) / 12))
  },
  'asBinaryDigits numDigits=8': (n, count) => fill(num(count), (i) => int((whole(n) >> (num(count) - 1 - i)) & 1)),
  'poll|dpoll ...': (n) => n,
})
