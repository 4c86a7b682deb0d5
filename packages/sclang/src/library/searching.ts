import { arrayOf, equal, identical, listOf, num, resultOf, truth, whole } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { fill, step } from '../runtime/state.ts'
import { int, Str, type Value } from '../runtime/values.ts'
import { add, sub } from './arithmetic.ts'
import { concat, holds } from './arrays.ts'
import { charsOf } from './strings.ts'

// Finding items in arrays, replacing and removing them, and arrays as sets.

const itemsOf = (value: Value): Value[] => (value instanceof Str ? charsOf(value) : listOf(value))
const has = (items: Value, item: Value): boolean => truth(send(items, 'includes', item))
const startsAt = (items: Value[], part: Value[], at: number): boolean =>
  at + part.length <= items.length && part.every((item, i) => equal(item, items[at + i]))

const indicesWhere = (items: Value[], test: (item: Value, i: number) => boolean): Value[] =>
  items.flatMap((item, i) => (test(item, i) ? [int(i)] : []))

const orNil = (found: Value[]): Value => (found.length === 0 ? null : found)

const placesOf = (items: Value[], part: Value, from: Value): Value[] =>
  indicesWhere(items, (_, i) => i >= num(from) && startsAt(items, itemsOf(part), i))

/** Gives the array itself other items. */
function become(items: Value[], others: readonly Value[]): Value[] {
  step(others.length)
  items.length = others.length
  return Object.assign(items, others)
}

function removeAll(items: Value[], unwanted: Value): Value[] {
  for (const item of concat([arrayOf(unwanted)])) send(items, 'remove', item)
  return items
}

/** The last item fills the gap. */
function takeAt(items: Value[], index: Value): Value {
  send(items, 'swap', index, int(items.length - 1))
  return items.pop() ?? null
}

function replace(items: Value[], old: Value, fresh: Value): Value[] {
  const [part, pieces] = [itemsOf(old), [] as Value[][]]
  for (let i = 0; i < items.length; ) {
    const found = part.length > 0 && startsAt(items, part, i)
    pieces.push(found ? itemsOf(fresh) : [items[i]])
    i += found ? part.length : 1
  }
  return concat(pieces)
}

/** The index of the last of the leading items that pass the test. */
function lastLeading(items: Value[], fn: Value): number {
  const failing = items.findIndex((item, i) => !holds(fn)(item, i))
  return (failing < 0 ? items.length : failing) - 1
}

function histogram(items: Value[], steps: Value, least: Value, most: Value): Value[] {
  const [low, high] = [least ?? send(items, 'minItem'), most ?? send(items, 'maxItem')].map(num)
  const counts = fill(num(steps), () => 0)
  for (const item of items.map(num)) {
    const bin = item === high ? counts.length - 1 : Math.floor(((item - low) * counts.length) / (high - low))
    if (bin >= 0 && bin < counts.length) counts[bin]++
  }
  return counts.map(int)
}

const modify = (items: Value[], index: Value, change: (item: Value) => Value): Value =>
  send(items, 'put', index, change(send(items, 'at', index)))

const outside = (items: Value[], other: Value): Value[] => items.filter((item) => !has(other, item))

const sortBy = (items: Value[], keyOf: (item: Value) => Value): Value =>
  become(items, arrayOf(send(items, 'at', send(items.map(keyOf), 'order'))))

export const SEARCHING = methods<Value[]>({
  'find sublist offset=0': (items, part, from) => placesOf(items, part, from)[0] ?? null,
  'findAll arr offset=0': (items, part, from) => orNil(placesOf(items, part, from)),
  'indicesOfEqual item': (items, item) => orNil(indicesWhere(items, (each) => equal(each, item))),
  'rejectIndices function': (items, fn) => indicesWhere(items, (item, i) => !holds(fn)(item, i)),
  'lastForWhich function': (items, fn) => items[lastLeading(items, fn)] ?? null,
  'lastIndexForWhich function': (items, fn) => {
    const index = lastLeading(items, fn)
    return index < 0 ? null : int(index)
  },
  middleIndex: (items) => (items.length === 0 ? null : int((items.length - 1) >> 1)),
  'asCollection|asSequenceableCollection': (items) => items,
  top: (items) => items.at(-1) ?? null,
  'obtain index default': (items, index, otherwise) => send(items, 'at', index) ?? otherwise,
  'histo steps=100 min max': histogram,
  'hammingDistance that': (items, other) =>
    int(
      Math.max(0, arrayOf(other).length - items.length) +
        items.filter((item, i) => !equal(item, arrayOf(other)[i] ?? null)).length,
    ),
  'isSeries step': (items, by) =>
    items.slice(1).every((item, i) => equal(sub(item, items[i]), by ?? sub(items[1], items[0]))),

  'includesAny aCollection': (items, other) => arrayOf(other).some((item) => has(items, item)),
  'includesAll aCollection': (items, other) => arrayOf(other).every((item) => has(items, item)),
  'matchItem item': has,
  'isSubsetOf that': (items, other) => items.every((item) => has(other, item)),
  'sect that': (items, other) => items.filter((item) => has(other, item)),
  'union that': (items, other) =>
    arrayOf(other).reduce<Value[]>((all, item) => (has(all, item) ? all : concat([all, [item]])), concat([items])),
  'difference that': (items, other) => removeAll(concat([items]), other),
  'symmetricDifference that': (items, other) => concat([outside(items, other), outside(arrayOf(other), items)]),

  'removeAll list': removeAll,
  'removeEvery list': (items, unwanted) => become(items, outside(items, unwanted)),
  'removeAllSuchThat function': (items, fn) => {
    const removed = items.filter(holds(fn))
    removeAll(items, removed)
    return removed
  },
  'removing item': (items, item) => removeAll(concat([items]), [item]),
  'takeAt index': takeAt,
  'take item': (items, item) => {
    const at = items.findIndex((each) => identical(each, item))
    return at < 0 ? null : takeAt(items, int(at))
  },
  'replace find replace': replace,
  'move fromIndex toIndex': (items, from, to) => send(items, 'insert', to, send(items, 'removeAt', from)),
  'addIfNotNil item': (items, item) => (item === null ? items : send(items, 'add', item)),
  'putEach keys values': (items, keys, values) => {
    for (const [i, key] of listOf(keys).entries()) send(items, 'put', key, send(listOf(values), 'wrapAt', int(i)))
    return items
  },
  'overWrite aCollection pos=0': (items, others, at) => {
    const written = concat([
      items.slice(0, whole(at)),
      arrayOf(others),
      items.slice(whole(at) + arrayOf(others).length),
    ])
    return written.length > items.length ? written : become(items, written)
  },
  'instill index item default': (items, index, item, filler) =>
    send(send(items, 'extend', Math.max(items.length, whole(index) + 1), filler), 'put', index, item),
  'atModify index function': (items, index, fn) => modify(items, index, (item) => resultOf(fn, item, index)),
  'atInc index inc=1': (items, index, by) => modify(items, index, (item) => add(item, by)),
  'atDec index dec=1': (items, index, by) => modify(items, index, (item) => sub(item, by)),
  'collectInPlace function': (items, fn) => become(items, arrayOf(send(items, 'collect', fn))),
  'collectCopy func': (items, fn) => send(items, 'collect', fn),
  'collectMsg selector ...': (items, selector, ...args) =>
    items.map((item) => send(item, 'perform', selector, ...args)),
  'selectAs function class': (items, fn, kind) => send(kind, 'newFrom', send(items, 'select', fn)),
  'rejectAs function class': (items, fn, kind) => send(kind, 'newFrom', send(items, 'reject', fn)),
  'seriesFill start step': (items, start, by) =>
    become(
      items,
      fill(items.length, (i) => (i === 0 ? start : add(start, send(by, '*', int(i))))),
    ),
  'sortMap function': (items, fn) => sortBy(items, (item) => resultOf(fn, item)),
  'sortBy key': (items, key) => sortBy(items, (item) => send(item, 'at', key)),
  'quickSort|mergeSort|insertionSort function': (items, fn) => send(items, 'sort', fn),
  'convertDigits base=10': (items, base) => items.reduce((total, digit) => add(send(total, '*', base), digit), 0n),
})
