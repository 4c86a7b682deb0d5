import { unsupported } from '../error.ts'
import { arrayOf, equal, resultOf, truth } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { Association, Dict, Func, int, type Value } from '../runtime/values.ts'
import { pairsOf } from './arrays.ts'
import { entriesOf } from './dictionaries.ts'

// Dictionaries to and from pairs, and the ways through them that do not depend on their order.

const filled = (dict: Dict, pairs: readonly (readonly Value[])[]): Dict =>
  pairs.reduce<Dict>((all, [key, value]) => all.set(key, value), dict)

/** An array holds its pairs either as associations or as a key and a value in turn. */
const pairsIn = (items: Value[]): Value[][] =>
  items[0] instanceof Association ? items.map((item) => [send(item, 'key'), send(item, 'value')]) : pairsOf(items)

function merge(self: Dict, other: Value, fn: Value, keepsAll: Value): Dict {
  const merged = truth(keepsAll) ? (send(other, '++', self) as Dict) : new Dict(self.className)
  for (const [key, mine] of entriesOf(self)) {
    const theirs = send(other, 'at', key)
    if (theirs !== null) merged.set(key, resultOf(fn, mine, theirs, key))
  }
  return filled(new Dict(self.className), entriesOf(merged))
}

function sortedKeys(self: Dict, fn: Value): Value[] {
  const keys = entriesOf(self).map(([key]) => key)
  return arrayOf(send(keys, 'sort', fn))
}

export const DICTIONARY_PAIRS = methods<Dict>({
  'atAll keys': (self, keys) => arrayOf(keys).map((key) => self.get(key)),
  'trueAt key': (self, key) => self.get(key) ?? false,
  'putPairs args': (self, items) => filled(self, pairsOf(arrayOf(items))),
  'putEach keys values': (self, keys, values) => filled(self, arrayOf(send([keys, values], 'flop')).map(arrayOf)),
  'associationAt key': (self, key) => new Association(key, self.get(key)),
  'findKeyForValue argValue': (self, value) => {
    const keys = entriesOf(self).flatMap(([key, each]) => (equal(each, value) ? [key] : []))
    if (keys.length > 1) throw unsupported('Several keys have this value, and only sclang knows which comes first.')
    return keys[0] ?? null
  },
  'keysValuesChange function': (self, fn) =>
    filled(self, entriesOf(send(self, 'collect', new Func(([value, key]) => resultOf(fn, key, value))) as Dict)),
  'sortedKeysValuesDo function sortFunc': (self, fn, order) => {
    for (const [i, key] of sortedKeys(self, order).entries()) resultOf(fn, key, self.get(key), int(i))
    return self
  },
  'order func': (self, fn) => {
    if (fn !== null) throw unsupported('The order of a dictionary takes no function here. Sort its keys.')
    return entriesOf(self).length === 0 ? null : sortedKeys(self, null)
  },
  invert: (self) =>
    filled(
      new Dict(self.className),
      entriesOf(self).map(([, value]) => [value, send(self, 'findKeyForValue', value)]),
    ),
  'merge that func fill=true': merge,
  'blend that blend=0.5 fill=true': (self, other, share, keepsAll) =>
    merge(self, other, new Func(([a, b]) => send(a, 'blend', b, share)), keepsAll),
  asDict: (self) => self,
  asEvent: (self) => (self.className === 'Event' ? self : filled(new Dict(), entriesOf(self))),
})

export const ARRAY_PAIRS = methods<Value[]>({
  asEvent: (items) => filled(new Dict(), pairsIn(items)),
  asDict: (items) => filled(new Dict('IdentityDictionary'), pairsIn(items)),
  asPairs: (items) => pairsIn(items).flat(),
  asAssociations: (items) => pairsIn(items).map(([key, value]) => new Association(key, value)),
})
