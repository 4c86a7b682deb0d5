import { num, resultOf, times, truth } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { fill, sized, step } from '../runtime/state.ts'
import { Func, Instance, int, type Value } from '../runtime/values.ts'
import type { Clause } from '../syntax/comprehensions.ts'
import { add, sub } from './arithmetic.ts'

/** The routine that a list comprehension or a series such as `(:1..)` gives. */
export class Comprehension extends Instance {
  readonly className = 'Comprehension'
  readonly #start: () => Iterator<Value>
  #values: Iterator<Value>

  constructor(start: () => Iterator<Value>) {
    super()
    this.#start = start
    this.#values = start()
  }

  /** Nil at the end. */
  next(): Value {
    step()
    const { done, value } = this.#values.next()
    return done ? null : value
  }

  reset(): this {
    this.#values = this.#start()
    return this
  }

  *[Symbol.iterator](): Iterator<Value> {
    for (let value = this.next(); value !== null; value = this.next()) yield value
  }
}

/** What `do` hands to its function. */
function itemsOf(source: Value): Iterable<Value> {
  if (source instanceof Comprehension || Array.isArray(source)) return source
  const items: Value[] = []
  send(source, 'do', new Func(([item]) => int(items.push(item))))
  return items
}

/** Yields the results of a clause and those after it. It returns false once a `:while` has ended the whole. */
function* resultsOf(clause: Value): Generator<Value, boolean> {
  const [kind, value, rest] = clause as [Clause['kind'] | 'result', Value, Value]
  if (kind === 'result') yield value
  else if (kind === 'each') {
    let index = 0n
    for (const item of itemsOf(value)) if (!(yield* resultsOf(resultOf(rest, item, index++)))) return false
  } else if ((kind === 'if' || kind === 'while') && !truth(value)) return kind === 'if'
  else return yield* resultsOf(resultOf(rest, value))
  return true
}

function* counting(first: Value, second: Value, last: Value): Generator<Value> {
  const by = second !== null ? sub(second, first) : last !== null && num(last) < num(first) ? -1n : 1n
  const isWithin = (value: Value): boolean => (num(by) < 0 ? num(value) >= num(last) : num(value) <= num(last))
  for (let value = first; last === null || isWithin(value); value = add(value, by)) yield value
}

/** The messages into which the parser turns comprehensions and lazy series. Source cannot spell them. */
export const COMPREHENSION_SYNTAX = methods<Value>({
  '.comprehension': (fn) => new Comprehension(() => resultsOf(resultOf(fn))),
  '.lazySeries second last': (first, second, last) => new Comprehension(() => counting(first, second, last)),
})

export const COMPREHENSIONS = methods<Comprehension>({
  'next|value ...': (self) => self.next(),
  'nextN n': (self, count) => fill(times(count), () => self.next()),
  all: (self) => {
    const items = [...self]
    sized(items.length)
    return items
  },
  'do function': (self, fn) => {
    let index = 0n
    for (const item of self) resultOf(fn, item, index++)
    return self
  },
  reset: (self) => self.reset(),
  'asStream|iter': (self) => self,
})
