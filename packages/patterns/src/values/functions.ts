// Patterns whose values come from the event so far, or from the user's function.
import { checkFunction, TypeColliderError } from '@typecollider/common'
import type { PatternEvent } from '../context.ts'
import type { Pattern, ValueOf } from '../pattern.ts'
import { type AtStart, badArgument, countArgument } from './arguments.ts'
import { counted, END, patternOfItems, patternOfValues } from './define.ts'

/** The value that the event has for `key`, which must stand above this key in its `Pbind`. */
export function Pkey<T = number>(key: string, repeats: AtStart = Infinity): Pattern<T> {
  if (typeof key !== 'string') throw badArgument('The key of Pkey', 'a string', key)
  const count = countArgument('The repeats of Pkey', repeats)
  return patternOfValues('Pkey', [], (run) =>
    counted(count(run), () => {
      const { event } = run.context
      if (event[key] !== undefined) return event[key]
      const known = Object.keys(event).join(', ') || 'none'
      throw new TypeColliderError(
        'bad-argument',
        `Pkey cannot find ${JSON.stringify(key)} in the event. It sees only the keys above it, which are: ${known}.`,
      )
    }),
  )
}

/** The results of a function, which is called with the event so far. It ends when that returns undefined or null. */
export function Pfunc<T>(next: (event: PatternEvent) => T): Pattern<NonNullable<T>> {
  checkFunction('Pfunc', next)
  return patternOfValues('Pfunc', [], (run) => () => next(run.context.event) ?? END)
}

/** The pattern that a function returns. The function is called with the event so far, each time this one starts. */
export function Plazy<T>(make: (event: PatternEvent) => T): Pattern<ValueOf<T>> {
  checkFunction('Plazy', make)
  return patternOfItems('Plazy', [], (run) =>
    counted(1, () => {
      const made = make(run.context.event)
      if (made === undefined) throw badArgument('What the function of Plazy returns', 'a pattern or a value', made)
      return made
    }),
  )
}
