import { arrayOf, equal } from '../runtime/convert.ts'
import { methods } from '../runtime/methods.ts'
import type { ClassValue, Value } from '../runtime/values.ts'
import { Unordered } from './dictionaries.ts'

// A Set has an order that only sclang knows, so its items can be counted, summed or sorted, but not listed as they are.

const itemsOf = (value: Value): Value[] => (value instanceof Unordered ? value.items : arrayOf(value))
const has = (items: readonly Value[], item: Value): boolean => items.some((each) => equal(each, item))

function addAll(set: Unordered, items: readonly Value[]): Unordered {
  for (const item of items) if (!has(set.items, item)) set.items.push(item)
  return set
}

const setOf = (items: Value): Unordered => addAll(new Unordered([]), itemsOf(items))

export const AS_SET = methods<Value>({ asSet: setOf })

export const SETS = methods<Unordered>({
  'add item': (self, item) => addAll(self, [item]),
  'addAll aCollection': (self, items) => addAll(self, itemsOf(items)),
  'includes item': (self, item) => has(self.items, item),
  'union that': (self, other) => addAll(setOf(self), itemsOf(other)),
  'sect that': (self, other) => new Unordered(self.items.filter((item) => has(itemsOf(other), item))),
  'difference that': (self, other) => new Unordered(self.items.filter((item) => !has(itemsOf(other), item))),
})

export const SET_CLASS = methods<ClassValue>({
  'new ...': () => setOf([]),
  'newFrom aCollection': (_, items) => setOf(items),
  'with ...': (_, ...items) => setOf(items),
})
