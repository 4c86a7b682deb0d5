import { type Context, END, type Pattern, patternOfValues, type Reader, type Run } from '@typecollider/patterns'
import { mistake } from '../error.ts'
import { describe } from '../runtime/convert.ts'
import { methods, type Table } from '../runtime/methods.ts'
import { step } from '../runtime/state.ts'
import type { ClassValue, Value } from '../runtime/values.ts'
import { toItem } from './items.ts'
import { valuesOf } from './streams.ts'
import { PatternValue } from './values.ts'

export type Build = (context: Context, ...args: Value[]) => Pattern

/**
 * Classes of patterns from signatures such as `'Pseq list repeats=1'`, written as for `methods`, with `inf` as a further
 * default. `build` is called each time that such a pattern starts.
 */
export function patternClasses(definitions: Record<string, Build>): Record<string, Table<ClassValue>> {
  const classes: Record<string, Table<ClassValue>> = {}
  for (const [signature, build] of Object.entries(definitions)) {
    const [classNames, ...words] = signature.split(' ')
    const names = words.filter((word) => word !== '...').map((word) => word.split('=')[0])
    const make = ({ name }: ClassValue, ...args: Value[]): Value => {
      const fields = Object.fromEntries(names.map((each, i) => [each, args[i]]))
      const more = args.slice(names.length)
      if ('list' in fields && !(Array.isArray(fields.list) && fields.list.length > 0))
        throw mistake(`${name} takes a list of at least one item, but got ${describe(fields.list)}.`)
      const start = (context: Context) => build(context, ...names.map((each) => fields[each]), ...more)
      return Object.assign(new PatternValue(name, start, fields), { more })
    }
    const table = methods<ClassValue>({ [['new', ...words].join(' ').replaceAll('=inf', '=1e999')]: make })
    for (const name of classNames.split('|')) classes[name] = table
  }
  return classes
}

/** A pattern of the values that a generator gives. `read` opens an argument, which is closed when the pattern ends. */
export const generated = (
  owner: string,
  values: (read: (argument: Value) => Reader<Value>, run: Run) => Iterator<Value>,
): Pattern =>
  patternOfValues(owner, [], (run) => {
    const iterator = values((argument) => run.read(valuesOf(argument)), run)
    return () => {
      const { done, value } = iterator.next()
      return done ? END : toItem(value)
    }
  })

/** One value of each reader at a time, from left to right, until one of them ends. */
export function* rows(...readers: Reader<Value>[]): Generator<Value[]> {
  for (;;) {
    step()
    const row: Value[] = []
    for (const next of readers) {
      const value = next()
      if (value === END) return
      row.push(value)
    }
    yield row
  }
}

/** What `compute` makes of one value of each operand at a time. */
export const combined = (owner: string, operands: readonly Value[], compute: (...row: Value[]) => Value): Pattern =>
  generated(owner, function* (read) {
    for (const row of rows(...operands.map(read))) yield compute(...row)
  })
