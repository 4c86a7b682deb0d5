import { wrapAt } from '@typecollider/common'
import { binary, NUMBER_FUNCTIONS, OPERATOR_SPECS, unary } from '@typecollider/ge-core'
import { mistake, unsupported } from '../error.ts'
import { asInput, fromTree, toTree } from '../graph/signals.ts'
import { describe, equal, num, resultOf, textOf, unusable } from '../runtime/convert.ts'
import { respondsTo, send } from '../runtime/dispatch.ts'
import { bind, type Table } from '../runtime/methods.ts'
import { fill, run, sized, step } from '../runtime/state.ts'
import {
  asSamples,
  Func,
  Instance,
  int,
  isNumber,
  isSamples,
  isSignal,
  Opaque,
  Str,
  type Value,
} from '../runtime/values.ts'

// Operators on numbers have the language's meaning, which is not always the server's.

const FLOAT = NUMBER_FUNCTIONS as unknown as Record<string, (a: number, b?: number) => number>

const ALIASES: Record<string, string> = {
  '%': 'mod',
  '**': 'pow',
  '&': 'bitAnd',
  '|': 'bitOr',
  '<<': 'leftShift',
  '>>': 'rightShift',
  '<!': 'firstArg',
  '|==|': '==',
  '|!=|': '!=',
}

const tableOf = (arity: 1 | 2) =>
  new Map(OPERATOR_SPECS.filter((spec) => spec.arity === arity).map((spec) => [spec.sclang, spec]))
const [UNARY, BINARY] = [tableOf(1), tableOf(2)]

const words = (text: string): Set<string> => new Set(text.split(' '))
const KEEPS_INTEGER = words(
  'neg abs ceil floor frac sign squared cubed + - * mod min max round roundUp trunc clip2 wrap2 fold2 excess firstArg absdif thresh amclip scaleneg ring1 ring2 ring3 ring4 difsqr sumsqr sqrsum sqrdif',
)
const GIVES_INTEGER = words('bitNot div bitAnd bitOr bitXor lcm gcd leftShift rightShift')
const COMPARISONS = words('< > <= >= == !=')

export const randomBelow = (count: number): number => run.random.randInt(count)

/** Integers wrap and fold between bounds that are both included. */
export const wrapInteger = (x: number, low: number, high: number): number => low + FLOAT.mod(x - low, high - low + 1)

const shifted = (a: number, left: number): Value => int(Math.floor(a * 2 ** Math.max(-32, Math.min(left, 32))))

/** With a negative divisor, sclang's remainder follows no usual rule. */
function integerMod(a: number, b: number): number {
  if (b >= 0) return FLOAT.mod(a, b)
  const rest = (a >= b ? a - b : a) % b
  return rest < 0 ? rest + b : rest
}

const OWN: Record<string, (a: number, b: number, integers: boolean) => Value> = {
  sqrt: Math.sqrt,
  reciprocal: (a) => 1 / a,
  log10: (a) => Math.log10(a),
  log2: (a) => Math.log2(Math.abs(a)),
  squared: (a, _, integer) => (integer ? int(Math.imul(a, a)) : a * a),
  cubed: (a, _, integer) => (integer ? int(Math.imul(Math.imul(a, a), a)) : a * a * a),
  leftShift: (a, b) => shifted(a, b),
  rightShift: (a, b) => shifted(a, -b),
  mod: (a, b, integers) => (integers ? int(integerMod(a, b)) : FLOAT.mod(a, b)),
  pow: (a, b) => a ** b,
  div: (a, b, integers) =>
    int(!integers ? Math.floor(a / b) : b === 0 ? a : a < 0 ? Math.trunc((a + 1) / b) - 1 : a / b),
  '*': (a, b, integers) => (integers ? int(Math.imul(a, b)) : a * b),
  wrap2: (a, b, integers) => (integers ? int(wrapInteger(a, -b, b)) : FLOAT.wrap2(a, b)),
  coin: (a, _, integer) => (integer ? a !== 0 : run.random.coin(a)),
  rand: (a, _, integer) => (integer ? int(run.random.randInt(a)) : run.random.rand(a)),
  rand2: (a, _, integer) => (integer ? int(run.random.rand2Int(a)) : run.random.rand2(a)),
  linrand: (a, _, integer) => (integer ? int(run.random.linrandInt(a)) : run.random.linrand(a)),
  bilinrand: (a, _, integer) => (integer ? int(run.random.bilinrandInt(a)) : run.random.bilinrand(a)),
  sum3rand: (a) => run.random.sum3rand(a),
  rrand: (a, b, integers) => (integers ? int(run.random.rrandInt(a, b)) : run.random.rrand(a, b)),
  exprand: (a, b) => run.random.exprand(a, b),
}

function onNumbers(selector: string, name: string, a: number | bigint, b: number | bigint): Value {
  const integers = typeof a === 'bigint' && typeof b === 'bigint'
  if (selector === 'firstArg') return a
  if (Object.hasOwn(OWN, selector)) return OWN[selector](Number(a), Number(b), integers)
  if (selector === 'not') throw mistake('A number has no "not". Compare it first.')
  const result = FLOAT[name](Number(a), Number(b))
  if (COMPARISONS.has(selector)) return result === 1
  return GIVES_INTEGER.has(selector) || (integers && KEEPS_INTEGER.has(selector)) ? int(result) : result
}

/** An operator on a function gives a function, which applies it to the results. */
export const composed = (operands: readonly Value[], apply: (...results: Value[]) => Value): Func =>
  new Func((args) =>
    apply(...operands.map((operand) => (operand instanceof Func ? resultOf(operand, ...args) : operand))),
  )

const KEEPS_SAMPLES = words(
  'neg abs sign squared cubed sqrt exp log log2 log10 sin cos tan asin acos atan sinh cosh tanh distort softclip + - * / min max ring1 ring2 ring3 ring4 difsqr sumsqr sqrsum sqrdif absdif thresh amclip scaleneg clip2 fold2 wrap2 excess',
)

/** Most operators on a Signal give a Signal, which is as long as the shorter of two. */
function likeSamples(selector: string, operands: readonly Value[], result: Value): Value {
  if (!operands.some(isSamples) || !KEEPS_SAMPLES.has(selector)) return result
  if (!operands.every((each) => isSamples(each) || isNumber(each))) return result
  const length = Math.min(...operands.map((each) => (Array.isArray(each) ? each.length : Infinity)))
  return asSamples((result as Value[]).slice(0, length).map((x) => Math.fround(num(x))))
}

export function unaryOp(selector: string, a: Value): Value {
  const { name, index } = UNARY.get(selector) as (typeof OPERATOR_SPECS)[number]
  if (isNumber(a)) return onNumbers(selector, name, a, a)
  if (isSignal(a)) return fromTree(unary(index, a))
  if (Array.isArray(a))
    return likeSamples(
      selector,
      [a],
      a.map((item) => send(item, selector)),
    )
  return a instanceof Func ? composed([a], (x) => send(x, selector)) : typeof a === 'string' ? a : send(a, selector)
}

const foldAt = (items: readonly Value[], i: number): Value =>
  items[FLOAT.fold2(i - (items.length - 1) / 2, (items.length - 1) / 2) + (items.length - 1) / 2]

function onArrays(selector: string, a: Value, b: Value, adverb: Value): Value {
  const apply = (x: Value, y: Value, inner: Value = null): Value =>
    inner === null ? send(x, selector, y) : send(x, selector, y, inner)
  if (adverb === 't' || adverb === 'x') {
    if (!Array.isArray(a)) return apply(a, b)
    const each = adverb === 'x' && Array.isArray(b) ? b : [b]
    if (Array.isArray(b)) sized(a.length * b.length)
    return a.flatMap((x) => each.map((y) => apply(x, y)))
  }
  if (isNumber(adverb) && Number(adverb) !== 0 && Array.isArray(a) && Array.isArray(b)) {
    const depth = num(adverb)
    return depth > 0 ? a.map((x) => apply(x, b, int(depth - 1))) : b.map((y) => apply(a, y, int(depth + 1)))
  }
  if (adverb !== null && !isNumber(adverb) && adverb !== 's' && adverb !== 'f' && adverb !== 'w') {
    throw mistake(`There is no adverb ${describe(adverb)}. The adverbs are s, f, t, x and whole numbers.`)
  }
  if (!Array.isArray(a)) return (b as Value[]).map((y) => apply(a, y))
  if (!Array.isArray(b)) return a.map((x) => apply(x, b))
  if (adverb !== 's' && (a.length === 0) !== (b.length === 0))
    throw mistake(`"${selector}" cannot pair the items of an array with those of an empty one.`)
  const length = adverb === 's' ? Math.min(a.length, b.length) : Math.max(a.length, b.length)
  const at = adverb === 'f' ? foldAt : wrapAt
  return fill(length, (i) => apply(at(a, i), at(b, i)))
}

function holdsFunction(value: Value): boolean {
  if (!Array.isArray(value)) return value instanceof Func
  step(value.length)
  return value.some(holdsFunction)
}

export function binaryOp(given: string, a: Value, b: Value, adverb: Value = null): Value {
  step()
  const selector = ALIASES[given] ?? given
  const { name, index } = BINARY.get(selector) as (typeof OPERATOR_SPECS)[number]
  if (isNumber(a) && isNumber(b)) return onNumbers(selector, name, a, b)
  if (b instanceof Opaque) {
    if (run.inGraph) throw unusable(b)
    return b
  }
  // A signal calls the functions in its other operand at once, unless that is a function on its left.
  if (isSignal(a) && holdsFunction(b)) return binaryOp(given, a, asInput(b), adverb)
  if (isSignal(b) && Array.isArray(a) && holdsFunction(a)) return binaryOp(given, asInput(a), b, adverb)
  if (a instanceof Func || b instanceof Func) return composed([a, b], (x, y) => send(x, given, y, adverb))
  // A pattern, a stream or a Rest takes over an operator of which it is the second operand.
  if (b instanceof Instance && typeof a !== 'string' && respondsTo(b, '.after'))
    return send(b, '.after', given, a, b, adverb)
  if (Array.isArray(a) && (selector === '==' || selector === '!=') && given !== selector)
    return equal(a, b) === (selector === '==')
  // A symbol, such as \rest, swallows a whole array.
  const symbol = [a, b].find((operand) => typeof operand === 'string')
  if (symbol !== undefined && (Array.isArray(a) || Array.isArray(b)) && !COMPARISONS.has(selector)) return symbol
  if (Array.isArray(a) || Array.isArray(b)) return likeSamples(selector, [a, b], onArrays(given, a, b, adverb))
  if ((isSignal(a) || isNumber(a)) && (isSignal(b) || isNumber(b))) {
    // sclang takes even a stream times zero for zero.
    if (selector === '*' && [a, b].some((x) => isNumber(x) && Number(x) === 0)) return 0
    return fromTree(binary(index, toTree(a, given), toTree(b, given)))
  }
  if (given === '+' && isNumber(a) && b instanceof Str) return send(new Str(textOf(a)), '+', b)
  if (typeof a === 'string' || (typeof b === 'string' && isNumber(a))) return typeof a === 'string' ? a : b
  if (b instanceof Instance && /^(Complex|Polar|Point)$/.test(b.className))
    return send(send(a, b.className === 'Point' ? 'asPoint' : 'asComplex'), given, b)
  if (b instanceof Instance && !(b instanceof Str))
    throw unsupported(`"${given}" on ${describe(a)} and ${describe(b)} is not something that this compiler has.`)
  throw mistake(`"${given}" needs numbers or signals, but got ${describe(a)} and ${describe(b)}.`)
}

export const add = (a: Value, b: Value): Value => binaryOp('+', a, b)
export const sub = (a: Value, b: Value): Value => binaryOp('-', a, b)
export const mul = (a: Value, b: Value): Value => binaryOp('*', a, b)
export const div = (a: Value, b: Value): Value => binaryOp('/', a, b)

/** The operators, for numbers, signals, arrays, functions and symbols. `==` and `!=` compare objects, and are not here. */
export const OPERATORS: Table = new Map()

const SECOND_OPERAND: Record<string, Value> = {
  round: 1,
  roundUp: 1,
  trunc: 1,
  min: 0,
  max: 0,
  clip2: 1,
  wrap2: 1,
  fold2: 1,
  excess: 1,
}

for (const selector of UNARY.keys()) OPERATORS.set(selector, (self) => unaryOp(selector, self))
for (const selector of [...BINARY.keys(), ...Object.keys(ALIASES)]) {
  if (selector === '==' || selector === '!=') continue
  OPERATORS.set(selector, (self, args, keywords) => {
    if (args.length > 0 && keywords.length === 0) return binaryOp(selector, self, args[0], args[1])
    const preset = SECOND_OPERAND[selector] ?? null
    const defaults = [
      preset !== null && (Array.isArray(self) || /2$|excess/.test(selector)) ? int(num(preset)) : preset,
    ]
    const names = [isSignal(self) || self instanceof Func ? 'function' : 'aNumber', 'adverb']
    const [b, adverb] = bind(selector, { names, defaults, rest: false }, args, keywords)
    return binaryOp(selector, self, b, adverb)
  })
}
