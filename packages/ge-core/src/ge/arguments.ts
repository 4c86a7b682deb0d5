import { didYouMean, isPlainObject } from '@typecollider/common'
import type { RateCode } from '@typecollider/scsyndef'
import { graphError } from '../graph/builder.ts'
import { defaultValue } from '../graph/instantiate.ts'
import type { Text } from '../graph/lists.ts'
import type { ArgSpec } from '../spec/types.ts'
import { AS_INPUT, describeArg, Element, Envelope, lower } from './lower.ts'

/** A UGen's text is an input for each byte, and the server copies it into real-time memory. */
const MAX_TEXT_LENGTH = 1024

/**
 * Matches what the user passed (positional values, then perhaps an object of named ones) to the arguments of
 * `call`. Returns one checked value for each argument, in `given` itself. The positions of those that got their
 * defaults are added to `leftOut`.
 */
export function bindArguments(
  call: string,
  args: readonly ArgSpec[],
  given: unknown[],
  rate?: RateCode,
  leftOut?: number[],
): unknown[] {
  const last = given.length === 0 ? undefined : given[given.length - 1]
  if (typeof last === 'object' && !(last instanceof Element) && isNamed(last)) spreadNamed(call, args, given, last)
  if (given.length > args.length) throw tooMany(call, args, given.length)
  for (let i = 0; i < args.length; i++) {
    const arg = args[i]
    const value = i < given.length ? given[i] : undefined
    if (value === undefined) leftOut?.push(i)
    given[i] = value === undefined ? required(call, arg, defaultValue(arg, rate)) : check(call, arg, value)
  }
  return given
}

/** How many of the values that the user passed are positional, up to the first that is left out. */
export function countPositional(given: readonly unknown[]): number {
  const end = given.findIndex((value) => value === undefined || (!(value instanceof Element) && isNamed(value)))
  return end < 0 ? given.length : end
}

function isNamed(value: unknown): value is Record<string, unknown> {
  return isPlainObject(value) && !(AS_INPUT in value) && !('ar' in value || 'kr' in value)
}

function spreadNamed(call: string, args: readonly ArgSpec[], given: unknown[], named: Record<string, unknown>): void {
  given.pop()
  const positional = given.length
  for (const name in named) {
    let at = 0
    while (at < args.length && args[at].name !== name) at++
    if (at === args.length) throw unknownName(call, args, name)
    if (at < positional && given[at] !== undefined) {
      throw graphError('duplicate-argument', `${call} got ${name} both by position and by name. Remove one.`)
    }
    while (given.length < at) given.push(undefined)
    given[at] = named[name]
  }
}

function check(call: string, arg: ArgSpec, value: unknown): unknown {
  switch (arg.type) {
    case 'int':
      return wholeNumber(call, arg.name, value)
    case 'string':
      return text(call, arg.name, value)
    case 'env':
    case 'ienv':
      if (value instanceof Envelope) return value.inputsFor(arg.type)
      throw wrongType(call, arg.name, 'an Env, such as Env.perc()', value)
    case 'function':
      if (typeof value === 'function') return value
      throw wrongType(call, arg.name, 'a function', value)
    default:
      return lower(value, call, arg.name)
  }
}

export function wholeNumber(call: string, name: string, value: unknown): number {
  const constant = value instanceof Element ? value.tree : value
  if (Number.isInteger(constant)) return constant as number
  const remedy =
    value instanceof Element ? ` Make one def for each ${name === 'numChannels' ? 'channel count' : 'value'}.` : ''
  throw graphError(
    'not-a-constant',
    `${call} ${name} must be a whole number known at build time, but got ${describeArg(value)}.${remedy}`,
  )
}

function text(call: string, name: string, value: unknown): Text {
  if (Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === 'string')) {
    return value.map((item) => text(call, name, item))
  }
  if (typeof value === 'string' && value.length <= MAX_TEXT_LENGTH && !value.includes('\0')) return value
  throw wrongType(call, name, `text of at most ${MAX_TEXT_LENGTH} characters without NUL`, value)
}

function required(call: string, arg: ArgSpec, value: unknown): unknown {
  if (value !== undefined) return value
  throw graphError(
    'missing-argument',
    `${call} needs its argument ${arg.name}, which has no default, but got undefined.`,
  )
}

function wrongType(call: string, name: string, wanted: string, value: unknown): Error {
  return graphError('bad-argument', `${call} ${name} must be ${wanted}, but got ${describeArg(value)}.`)
}

const NO_MUL_ADD = ' There are no mul and add arguments: write .mul(x) and .add(x) after the call.'

function tooMany(call: string, args: readonly ArgSpec[], count: number): Error {
  const takes =
    args.length === 0 ? 'no arguments' : `at most ${args.length} (${args.map((arg) => arg.name).join(', ')})`
  const remedy = /\.[aki]r$/.test(call) && count <= args.length + 2 ? NO_MUL_ADD : ''
  return graphError('too-many-arguments', `${call} got ${count} arguments, but takes ${takes}.${remedy}`)
}

function unknownName(call: string, args: readonly ArgSpec[], name: string): Error {
  const names = args.map((arg) => arg.name)
  const remedy =
    name === 'mul' || name === 'add'
      ? NO_MUL_ADD
      : didYouMean(name, names) || (names.length === 0 ? ' It takes none.' : ` Its arguments are ${names.join(', ')}.`)
  return graphError('unknown-argument', `${call} has no argument ${JSON.stringify(name)}.${remedy}`)
}
