// Decides whether the arguments of one UGen keep a rule, and puts a broken one into words.
import { type ArgRule, type Bound, type Measure, type Outcome, plural } from '@typecollider/common'
import { bufferOf, isLocalBuf } from '../graph/buffers.ts'
import type { Input } from '../graph/vertex.ts'
import { constantOf } from './signals.ts'

/** Gives the inputs that an argument of one UGen became, or none if that is not known. */
export interface InputsOf {
  (arg: string): readonly Input[]
  /** The channels and frames of the buffer that an argument names. Without it, only those of a LocalBuf are known. */
  readonly sizeOf?: (arg: string) => readonly [channels: number, frames: number]
}

/** A value that breaks a rule, and the condition that it fails. */
export interface Breach {
  readonly value: number
  /** The condition in words that follow "must be". */
  readonly wanted: string
  readonly bound?: Bound
}

// NaN stands for a value that is not known. Each test of a breach is false for it.

const literalOf = (input: Input): number => (typeof input === 'number' ? input : Number.NaN)

function localSize(input: Input, read: (input: Input) => number): number[] {
  const buffer = bufferOf(input)
  return isLocalBuf(buffer) ? buffer.vertex.inputs.map(read) : []
}

function measure(inputsOf: InputsOf, arg: string, of: Measure | undefined, read: (input: Input) => number): number {
  const inputs = inputsOf(arg)
  if (inputs.length === 0) return Number.NaN
  if (of === 'count') return inputs.length
  if (of === 'total') return inputs.reduce<number>((total, input) => total + read(input), 0)
  if (of === undefined) return inputs.length === 1 ? read(inputs[0]) : Number.NaN
  const [channels = Number.NaN, frames = Number.NaN] = inputsOf.sizeOf?.(arg) ?? localSize(inputs[0], read)
  return of === 'channels' ? channels : of === 'frames' ? frames : channels * frames
}

/** Only a call with plain numbers is refused outright, since the server can make some sense of it. */
const readerFor = (rule: ArgRule): ((input: Input) => number) =>
  rule.otherwise === 'refused' ? literalOf : (input) => constantOf(input)

function limitOf(bound: Bound, inputsOf: InputsOf, rule: ArgRule): number {
  if (typeof bound === 'number') return bound
  let sum = bound.plus ?? 0
  for (const { arg, of, times = 1 } of bound.terms) sum += times * measure(inputsOf, arg, of, readerFor(rule))
  return sum
}

/** The server holds 32-bit floats, to which 0.1 + 0.2 is no more than 0.3. */
const exceeds = (a: number, b: number): boolean => Math.fround(a) > Math.fround(b)

const BOUNDS = [
  ['min', 'at least ', (value, limit) => exceeds(limit, value)],
  ['max', 'at most ', exceeds],
  ['above', 'above ', (value, limit) => value <= limit],
  ['below', 'below ', (value, limit) => value >= limit],
  ['equals', '', (value, limit) => exceeds(value, limit) || exceeds(limit, value)],
  ['otherThan', 'other than ', (value, limit) => value === limit],
] as const satisfies readonly (readonly [keyof ArgRule, string, (value: number, limit: number) => boolean])[]

/** A number without the digits that a 32-bit float does not hold. */
export const showNumber = (value: number): string =>
  String(Number.isInteger(value) ? value : Number(value.toPrecision(7)))

function breachBy(value: number, rule: ArgRule, inputsOf: InputsOf): Breach | undefined {
  if (Number.isNaN(value) || (rule.ifPositive && value <= 0)) return undefined
  for (const [key, words, isBroken] of BOUNDS) {
    const bound = rule[key]
    if (bound === undefined) continue
    const limit = limitOf(bound, inputsOf, rule)
    if (key === 'equals' && rule.modulo !== undefined && (value - limit) % rule.modulo === 0) continue
    if (isBroken(value, limit)) return { value, bound, wanted: words + showNumber(limit) }
  }
  const sent = Math.fround(value)
  if (rule.whole && !Number.isInteger(sent)) return { value, wanted: 'a whole number' }
  if (rule.notZero && sent === 0) return { value, wanted: 'other than 0' }
  if (rule.powerOfTwo && !(sent >= 1 && Number.isInteger(Math.log2(sent)))) return { value, wanted: 'a power of two' }
  if (rule.sameSignAs === undefined) return undefined
  const bound = { terms: [{ arg: rule.sameSignAs }] }
  return value * limitOf(bound, inputsOf, rule) < 0 ? { value, bound, wanted: 'of the same sign' } : undefined
}

/** Whether the other arguments put `rule` in force. */
export function applies({ when, unlessZero }: ArgRule, inputsOf: InputsOf): boolean {
  if (when !== undefined && !measure(inputsOf, when, undefined, constantOf)) return false
  return unlessZero === undefined || measure(inputsOf, unlessZero, undefined, constantOf) !== 0
}

/** The first way in which the argument `arg` breaks `rule`, if there is one. */
export function breachOf(arg: string, rule: ArgRule, inputsOf: InputsOf): Breach | undefined {
  const inputs = inputsOf(arg)
  const read = readerFor(rule)
  if (rule.constant && inputs.some((input) => typeof input !== 'number'))
    return { value: Number.NaN, wanted: 'a constant' }
  if (rule.notLocal && inputs.some((input) => isLocalBuf(bufferOf(input))))
    return { value: Number.NaN, wanted: 'a buffer that is allocated on the server' }
  if (rule.of !== undefined) return breachBy(measure(inputsOf, arg, rule.of, read), rule, inputsOf)
  for (const input of inputs) {
    const breach = breachBy(read(input), rule, inputsOf)
    if (breach !== undefined) return breach
  }
  return undefined
}

const OUTCOMES: Record<Outcome, string | undefined> = {
  crash: 'the server would crash',
  hang: 'the server would hang',
  nan: 'the output is NaN',
  'stray-memory': 'the server would use stray memory',
  refused: undefined,
  silence: 'it is silent',
  'wrong-sound': 'it will not sound as written',
  'may-crash': 'the server can crash',
  'needs-memory': 'the server can crash unless its memorySize is above the default',
}

const SUBJECTS: Record<Measure, (value: number) => string> = {
  count: (value) => `has ${plural(value, 'value')}`,
  total: (value) => `adds up to ${showNumber(value)}`,
  samples: (value) => `holds ${plural(value, 'sample')}`,
  frames: (value) => `has ${plural(value, 'frame')}`,
  channels: (value) => `has ${plural(value, 'channel')}`,
}

/** The argument that `bound` consists of, if it is no more than that. */
export function soleArgument(bound: Bound | undefined): string | undefined {
  if (typeof bound !== 'object' || bound.plus || bound.terms.length !== 1) return undefined
  const [{ arg, of, times = 1 }] = bound.terms
  return of === undefined && times === 1 ? arg : undefined
}

/** Fills in `{limit}`, `{arg}` and `{count(arg)}`. A noun may follow the name, as in `{count(list) item}`. */
function filledIn(text: string, { value, bound }: Breach, rule: ArgRule, inputsOf: InputsOf): string {
  return text.replace(/\{(?:(count|total|samples|frames|channels)\()?(\w+)\)?(?: (\w+))?\}/g, (_, of, name, noun) => {
    const own = name === 'limit' ? limitOf(bound ?? Number.NaN, inputsOf, rule) : value
    const number = name === 'limit' || name === 'value' ? own : measure(inputsOf, name, of, constantOf)
    return noun === undefined ? showNumber(number) : plural(number, noun)
  })
}

/** What is wrong, what follows and what to do, in words that follow the name of the call. */
export function describeBreach(arg: string, rule: ArgRule, breach: Breach, inputsOf: InputsOf): string {
  if (rule.says !== undefined) return filledIn(rule.says, breach, rule, inputsOf)
  const { value, wanted, bound } = breach
  const unknown = rule.notLocal ? 'a LocalBuf' : 'a signal'
  const is = (number: number): string => `is ${Number.isNaN(number) ? unknown : showNumber(number)}`
  const subject = `${arg} ${rule.of === undefined ? is(value) : SUBJECTS[rule.of](value)}`
  const other = soleArgument(bound)
  // Where one argument is a limit or gives the sign, its value says more than the condition does.
  const showsOther = other !== undefined && bound !== rule.above && bound !== rule.below
  const names = typeof bound === 'object' ? [...new Set(bound.terms.map((term) => term.arg))] : []
  const because = names.length === 0 ? '' : ` for this ${names.join(' and ')}`
  const demand = showsOther ? `${other} ${is(limitOf(bound as Bound, inputsOf, rule))}` : `must be ${wanted}${because}`
  const when = rule.when === undefined ? '' : ` unless ${rule.when} is 0`
  const so = rule.so ?? OUTCOMES[rule.otherwise]
  return `${subject}, but ${demand}${when}${so ? `, so ${so}` : ''}.${rule.remedy ? ` ${rule.remedy}` : ''}`
}
