import { wrapAt } from '@typecollider/common'
import { describeTree } from '@typecollider/ge-core'
import { type Fault, mistake, unsupported } from '../error.ts'
import { run, sized, step } from './state.ts'
import {
  Association,
  Char,
  ClassValue,
  classOf,
  Dict,
  Func,
  Instance,
  isList,
  isNumber,
  isSignal,
  Opaque,
  Ref,
  Str,
  unusable,
  type Value,
} from './values.ts'

function floatText(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf'
  const rounded = Number(value.toPrecision(14))
  if (rounded !== 0 && (Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= 1e14)) {
    return rounded.toExponential().replace(/e([-+])(\d)$/, 'e$10$2')
  }
  return Number.isInteger(rounded) ? `${rounded}.0` : String(rounded)
}

const named = (value: Value): string => `${/^[AEIOU]/.test(classOf(value)) ? 'an' : 'a'} ${classOf(value)}`

/** What `asString` gives. */
export function textOf(value: Value): string {
  step(1 + ((value instanceof Str ? value.text : typeof value === 'string' ? value : '').length >> 3))
  if (value instanceof Str || value instanceof Char) return value.text
  if (value instanceof ClassValue) return value.name
  if (value instanceof Opaque) throw unusable(value)
  if (typeof value === 'number') return floatText(value)
  if (value === null) return 'nil'
  if (typeof value !== 'object') return String(value)
  if (value instanceof Func || isSignal(value)) return named(value)
  // Pieces print their synths, buffers and clocks.
  if (run.overlay?.classes.has(classOf(value))) return named(value)
  if (!Array.isArray(value)) throw unsupported(`The text of ${named(value)} is not something that this compiler has.`)
  return joined(['[ ', joined(value.map(textOf), ', '), ' ]'])
}

export function joined(parts: readonly string[], separator = ''): string {
  sized(parts.reduce((length, part) => length + part.length + separator.length, 0))
  return parts.join(separator)
}

/** A value as an error message shows it. */
export function describe(value: Value): string {
  if (isSignal(value)) return describeTree(value)
  if (Array.isArray(value)) return value.length === 0 ? 'an empty array' : `an array of ${value.length}`
  if (value instanceof Str) return JSON.stringify(value.text.slice(0, 60))
  if (value instanceof Opaque) return value.what
  if (value instanceof Instance && !(value instanceof Char || value instanceof ClassValue)) return named(value)
  return typeof value === 'string' ? `the symbol ${JSON.stringify(value.slice(0, 60))}` : textOf(value)
}

export { unusable }

export const wrongKind = (wanted: string, value: Value): Fault =>
  value instanceof Opaque ? unusable(value) : mistake(`Expected ${wanted}, but got ${describe(value)}.`)

export function num(value: Value): number {
  if (isNumber(value)) return Number(value)
  throw wrongKind('a number that is known when the def is built', value)
}

export const whole = (value: Value): number => Math.trunc(num(value))

/** How often `do` runs for this number. */
export const times = (value: Value): number => Math.ceil(num(value) - 0.5)

export function truth(value: Value): boolean {
  if (typeof value === 'boolean') return value
  if (!isSignal(value)) throw wrongKind('true or false', value)
  throw mistake(
    `A test needs true or false when the def is built, but got ${describe(value)}. Choose between signals with Select.`,
  )
}

export function arrayOf(value: Value): Value[] {
  if (Array.isArray(value)) return value
  throw wrongKind('an array', value)
}

/** What `asArray` gives. */
export const listOf = (value: Value): Value[] => (Array.isArray(value) ? value : value === null ? [] : [value])

/** What `value` gives: a function's result, a Ref's content, or else the thing itself. */
export function resultOf(value: Value, ...args: Value[]): Value {
  step()
  return value instanceof Func ? value.call(args) : value instanceof Ref ? value.value : value
}

export function identical(a: Value, b: Value): boolean {
  step()
  if (a instanceof Opaque || b instanceof Opaque) throw unusable(a instanceof Opaque ? a : (b as Opaque))
  if (isSignal(a) && isSignal(b)) return a.vertex === b.vertex && a.output === b.output
  if (a instanceof ClassValue && b instanceof ClassValue) return a.name === b.name
  return a instanceof Char && b instanceof Char ? a.text === b.text : a === b
}

export function equal(a: Value, b: Value): boolean {
  step()
  if (isNumber(a) && isNumber(b)) return Number(a) === Number(b)
  if (Array.isArray(a) && Array.isArray(b))
    return isList(a) === isList(b) && a.length === b.length && a.every((item, i) => equal(item, b[i]))
  if (a instanceof Str && b instanceof Str) return textOf(a) === textOf(b)
  if (a instanceof Ref && b instanceof Ref) return equal(a.value, b.value)
  if (a instanceof Association && b instanceof Association) return equal(a.key, b.key)
  if (a instanceof Dict && b instanceof Dict) {
    const [mine, others] = [a.entries, b.entries]
    step(mine.length + others.length)
    return mine.length === others.length && mine.every(([key, item]) => equal(item, b.get(key)))
  }
  return identical(a, b)
}

/** Multichannel expansion: calls `make` once for each item of the longest array, at every depth. */
export function expanded(args: readonly Value[], make: (...each: Value[]) => Value): Value {
  step()
  const width = args.reduce<number>((most, arg) => (Array.isArray(arg) ? Math.max(most, arg.length) : most), -1)
  if (width < 0) return make(...args)
  if (args.some((arg) => Array.isArray(arg) && arg.length === 0)) return []
  return Array.from({ length: width }, (_, i) =>
    expanded(
      args.map((arg) => (Array.isArray(arg) ? wrapAt(arg, i) : arg)),
      make,
    ),
  )
}
