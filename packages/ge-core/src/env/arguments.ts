import { didYouMean, isPlainObject } from '@typecollider/common'
import type { WithNamed } from '../ge/ge.ts'
import { graphError } from '../graph/builder.ts'

/** The arguments of a call by position, or some by position and the others in an object. */
export type Args<Positional extends unknown[], Named> = Partial<Positional> | WithNamed<Positional, Partial<Named>>

/** One value for each key of `defaults`, from positional and named arguments. */
export function bind<T extends Record<string, unknown>>(call: string, given: readonly unknown[], defaults: T): T {
  const last = given[given.length - 1]
  const named = isPlainObject(last) ? last : undefined
  const count = given.length - (named === undefined ? 0 : 1)
  const names = Object.keys(defaults)
  if (count > names.length) {
    throw graphError('too-many-arguments', `${call} got ${count} arguments, but takes ${names.join(', ')}.`)
  }
  const values: Record<string, unknown> = defaults
  for (let i = 0; i < count; i++) if (given[i] !== undefined) values[names[i]] = given[i]
  for (const name in named) {
    const at = names.indexOf(name)
    if (at < 0) {
      const remedy = didYouMean(name, names) || ` Its arguments are ${names.join(', ')}.`
      throw graphError('unknown-argument', `${call} has no argument ${JSON.stringify(name)}.${remedy}`)
    }
    if (at < count && given[at] !== undefined) {
      throw graphError('duplicate-argument', `${call} got ${name} both by position and by name. Remove one.`)
    }
    if (named[name] !== undefined) values[name] = named[name]
  }
  return defaults
}
