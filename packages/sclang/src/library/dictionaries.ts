import { unsupported } from '../error.ts'
import { effectsOf } from '../file/effects.ts'
import { SuppliedObject } from '../file/session.ts'
import { loseEnvironment } from '../file/statements.ts'
import { EVENT_SELECTORS } from '../generated/sclang-names.ts'
import { equal, resultOf, truth, wrongKind } from '../runtime/convert.ts'
import { isListed, send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { step, within } from '../runtime/state.ts'
import { Dict, Func, Instance, Opaque, type Value } from '../runtime/values.ts'

// sclang keeps a dictionary in an order of its own, so whatever could depend on that order is refused.

const UNKNOWN_ORDER =
  'This depends on the order of a dictionary, which only sclang knows. Use an array, or sort the keys.'

/** A Set, or the keys or the values of a dictionary. */
export class Unordered extends Instance {
  readonly className = 'Set'
  readonly items: Value[]

  constructor(items: Value[]) {
    super()
    this.items = items
  }
}

const unordered = (items: Value[]): Value => (items.length < 2 ? items : new Unordered(items))

export function entriesOf({ entries }: Dict): [Value, Value][] {
  step(entries.length)
  return entries
}

const valuesOf = (self: Dict): Value[] => entriesOf(self).map(([, value]) => value)

function inAnyOrder(rows: readonly Value[][], fn: Value): void {
  const counts = fn instanceof Func && fn.signature().length > rows[0]?.length
  if (rows.length > 1 && (counts || effectsOf(fn)?.ordered)) throw unsupported(UNKNOWN_ORDER)
  for (const row of rows) resultOf(fn, ...row, 0n)
}

const ORDERLESS = 'size|isEmpty|notEmpty|sum|mean|product|maxItem|minItem|choose|includes'.split('|')

export const UNORDERED = methods<Unordered>({
  'asArray|asList': (self) => self,
  'sort function': ({ items }, fn) => send([...items], 'sort', fn),
  'do function': (self, fn) => {
    inAnyOrder(
      self.items.map((item) => [item]),
      fn,
    )
    return self
  },
  'at|collect|first|last|flop|asString|asUGenInput ...': () => {
    throw unsupported(UNKNOWN_ORDER)
  },
})

const rebuilt = (self: Dict, entries: readonly (readonly Value[])[]): Dict =>
  entries.reduce((dict, [key, value]) => dict.set(key, value), new Dict(self.className))

function putAll(self: Dict, ...others: Value[]): Dict {
  for (const other of others) {
    if (other instanceof Dict) for (const [key, value] of entriesOf(other)) self.set(key, value)
    else if (other instanceof Opaque) throw wrongKind('a dictionary', other)
    else send(other, 'pairsDo', new Func(([key, value]) => self.set(key, value)))
  }
  return self
}

const use = (self: Dict, fn: Value): Value => within(self, () => resultOf(fn, self))

const walk = (pick: (key: Value, value: Value) => Value[]) => (self: Dict, fn: Value) => {
  inAnyOrder(
    entriesOf(self).map(([key, value]) => pick(key, value)),
    fn,
  )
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
  'includesKey key': (self, key) => send(self.get(key), 'notNil'),
  'atFail key function': (self, key, fn) => self.get(key) ?? resultOf(fn),
  keys: (self) => unordered(entriesOf(self).map(([key]) => key)),
  'values|asArray': (self) => unordered(valuesOf(self)),
  'asPairs|getPairs|asKeyValuePairs': (self) => {
    if (entriesOf(self).length > 1) throw unsupported(UNKNOWN_ORDER)
    return entriesOf(self).flat()
  },
  asSortedArray: (self) =>
    send(entriesOf(self), 'sort', new Func(([a, b]) => send(send(a, 'first'), '<=', send(b, 'first')))),
  'includes item1': (self, item) => valuesOf(self).some((each) => equal(each, item)),
  'push|pop': () => loseEnvironment('another environment'),
  rate: (self) => (self.className === 'Event' ? ask(self, 'rate', []) : null),
  // Every object of sclang has this method, so it hides an event's key of that name.
  numChannels: (self) => (self instanceof SuppliedObject ? self.get('numChannels') : 1n),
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
  'use function': use,
  'make function': (self, fn) => {
    use(self, fn)
    return self
  },
  'play ...': () => new Opaque('an event that is playing'),
})

for (const selector of ORDERLESS) {
  UNORDERED.set(selector, ({ items }, args) => send(items, selector, ...args))
  if (!DICTIONARIES.has(selector)) DICTIONARIES.set(selector, (self, args) => send(valuesOf(self), selector, ...args))
}

function ask(self: Dict, selector: string, args: readonly Value[]): Value {
  const value = self.get(selector)
  return value instanceof Func ? value.call([self, ...args]) : value
}

/** An Event takes a message that it has no method for as the name of one of its values. */
export function askEvent(self: Dict, selector: string, args: readonly Value[]): Value | undefined {
  if (self instanceof SuppliedObject && self.supplies(selector)) return self.get(selector)
  if (self.className !== 'Event' || !/^\w+$/.test(selector) || isListed(EVENT_SELECTORS, selector)) return undefined
  return selector.endsWith('_') ? self.set(selector.slice(0, -1), args[0] ?? null) : ask(self, selector, args)
}
