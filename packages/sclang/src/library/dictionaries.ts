import { resultOf, truth } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { run, step } from '../runtime/state.ts'
import { Dict, Func, int, Opaque, type Value } from '../runtime/values.ts'

function entriesOf({ entries }: Dict): [Value, Value][] {
  step(entries.length)
  return entries
}

const rebuilt = (self: Dict, entries: readonly (readonly Value[])[]): Dict =>
  entries.reduce((dict, [key, value]) => dict.set(key, value), new Dict(self.className))

function putAll(self: Dict, ...others: Value[]): Dict {
  for (const other of others) send(other, 'keysValuesDo', new Func(([key, value]) => self.set(key, value)))
  return self
}

function within(self: Dict, fn: Value): Value {
  const outer = run.environment
  run.environment = self
  try {
    return resultOf(fn, self)
  } finally {
    run.environment = outer
  }
}

const walk = (pick: (key: Value, value: Value) => Value[]) => (self: Dict, fn: Value) => {
  for (const [i, [key, value]] of entriesOf(self).entries()) resultOf(fn, ...pick(key, value), int(i))
  return self
}

export const DICTIONARIES = methods<Dict>({
  'at key': (self, key) => self.get(key),
  'put key value': (self, key, value) => self.set(key, value),
  'add anAssociation': (self, pair) => self.set(send(pair, 'key'), send(pair, 'value')),
  'putAll ...': putAll,
  '++ dict': (self, other) => putAll(rebuilt(self, entriesOf(self)), other),
  'removeAt key': (self, key) => {
    const value = self.get(key)
    self.set(key, null)
    return value
  },
  'includesKey key': (self, key) => self.get(key) !== null,
  size: (self) => int(entriesOf(self).length),
  isEmpty: (self) => entriesOf(self).length === 0,
  notEmpty: (self) => entriesOf(self).length > 0,
  keys: (self) => entriesOf(self).map(([key]) => key),
  values: (self) => entriesOf(self).map(([, value]) => value),
  'asPairs|getPairs|asKeyValuePairs': (self) => entriesOf(self).flat(),
  'copy|shallowCopy': (self) => rebuilt(self, entriesOf(self)),
  deepCopy: (self) =>
    rebuilt(
      self,
      entriesOf(self).map(([key, value]) => [key, send(value, 'deepCopy')]),
    ),
  'do function': walk((_, value) => [value]),
  'keysDo function': walk((key) => [key]),
  'keysValuesDo|pairsDo function': walk((key, value) => [key, value]),
  'collect function': (self, fn) =>
    rebuilt(
      self,
      entriesOf(self).map(([key, value]) => [key, resultOf(fn, value, key)]),
    ),
  'select function': (self, fn) =>
    rebuilt(
      self,
      entriesOf(self).filter(([key, value]) => truth(resultOf(fn, value, key))),
    ),
  'reject function': (self, fn) =>
    rebuilt(
      self,
      entriesOf(self).filter(([key, value]) => !truth(resultOf(fn, value, key))),
    ),
  'use function': within,
  'make function': (self, fn) => {
    within(self, fn)
    return self
  },
  'play ...': () => new Opaque('an event that is playing'),
})

/** An Event takes a message that it has no method for as the name of one of its values. */
export function askEvent(self: Dict, selector: string, args: readonly Value[]): Value | undefined {
  if (self.className !== 'Event' || !/^\w+$/.test(selector)) return undefined
  if (selector.endsWith('_')) return self.set(selector.slice(0, -1), args[0] ?? null)
  const value = self.get(selector)
  return value instanceof Func ? value.call([self, ...args]) : value
}
