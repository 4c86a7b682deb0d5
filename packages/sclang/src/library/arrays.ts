import { wrapAt } from '@typecollider/common'
import { mistake, unsupported } from '../error.ts'
import { describe, equal, identical, joined, listOf, num, resultOf, textOf, truth, whole } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { fill, sized, step } from '../runtime/state.ts'
import { capacities, int, isList, isSignal, Str, type Value } from '../runtime/values.ts'
import { charsOf } from './strings.ts'

// Reading, changing and walking through arrays.

export function withCapacity(items: Value[], capacity: number): Value[] {
  capacities.set(items, capacity)
  return items
}

/** A List gives a List. */
const like = (model: Value[], items: Value[]): Value[] => (isList(model) ? withCapacity(items, Infinity) : items)

export const roomFor = (count: number): number => (count === 0 ? 1 : Math.max(4, 2 ** Math.ceil(Math.log2(count))))

/** As in sclang, an array that has room is changed in place, and one that has none is left as it was. */
function inserted(items: Value[], at: number, more: readonly Value[]): Value[] {
  const capacity = capacities.get(items) ?? roomFor(items.length)
  if (items.length + more.length > capacity)
    return withCapacity(concat([items.slice(0, at), more, items.slice(at)]), roomFor(items.length + more.length))
  if (at < items.length || items.length % 4096 === 0 || more.length > 1) sized(items.length + more.length)
  const tail = items.splice(at)
  for (const item of [...more, ...tail]) items.push(item)
  return withCapacity(items, capacity)
}

export function concat(lists: readonly (readonly Value[])[]): Value[] {
  sized(lists.reduce((size, list) => size + list.length, 0))
  return lists.flat()
}

const foldIndex = (size: number, i: number): number =>
  size - 1 - Math.abs((((i % (2 * size - 2 || 1)) + 2 * size - 2) % (2 * size - 2 || 1)) - (size - 1))

export const POSITIONS = {
  at: (_size: number, i: number) => i,
  clip: (size: number, i: number) => Math.max(0, Math.min(i, size - 1)),
  wrap: (size: number, i: number) => ((i % size) + size) % size,
  fold: foldIndex,
}

function reader(position: (size: number, i: number) => number) {
  const read = (items: Value[], index: Value): Value => {
    step()
    if (Array.isArray(index)) return index.map((each) => read(items, each))
    if (!isSignal(index)) return items[position(items.length, whole(index))] ?? null
    throw mistake(
      `An index must be known when the def is built, but got ${describe(index)}. Choose by a signal with Select.`,
    )
  }
  return read
}

function writer(position: (size: number, i: number) => number) {
  return (items: Value[], index: Value, item: Value): Value => {
    for (const each of Array.isArray(index) ? index : [index]) {
      step()
      const at = position(items.length, whole(each))
      if (!(at >= 0 && at < items.length)) throw mistake(`The index ${at} is outside an array of ${items.length}.`)
      items[at] = item
    }
    return items
  }
}

function seriesIndices({ length }: Value[], first: Value, second: Value, last: Value): number[] {
  const from = first === null ? 0 : Math.max(0, whole(first))
  const by = second !== null ? whole(second) - from : last !== null && whole(last) < from ? -1 : 1
  const to = Math.min(last === null ? (by < 0 ? 0 : length - 1) : whole(last), length - 1)
  if (by === 0) throw mistake('A series cannot step by 0.')
  return from >= length ? [] : fill(Math.floor((to - from) / by) + 1, (i) => from + i * by)
}

/** `fn` as a JavaScript callback that also gets the index. */
const withIndex =
  (fn: Value) =>
  (item: Value, i: number): Value =>
    resultOf(fn, item, int(i))

/** A test of an item and its index, from a function of sclang. */
export const holds = (fn: Value) => (item: Value, i: number) => truth(resultOf(fn, item, int(i)))

const indexOrNil = (index: number): Value => (index < 0 ? null : int(index))

function removed(items: Value[], at: number): Value {
  step(items.length)
  if (at >= 0 && at < items.length) return items.splice(at, 1)[0]
  throw mistake(`The index ${at} is outside an array of ${items.length}.`)
}

function copyRange(items: Value[], from: Value, to: Value): Value[] {
  step(items.length)
  return items.slice(Math.max(0, whole(from)), Math.max(0, whole(to) + 1))
}

function walking(self: Value[], rows: readonly (readonly Value[])[], fn: Value, stride = 1): Value {
  for (const [i, row] of rows.entries()) resultOf(fn, ...row, int(i * stride))
  return self
}

export const pairsOf = (items: Value[]): Value[][] => fill(items.length / 2, (i) => items.slice(2 * i, 2 * i + 2))

export const ARRAYS = methods<Value[]>({
  'size|numChannels': (items) => int(items.length),
  isEmpty: (items) => items.length === 0,
  notEmpty: (items) => items.length > 0,
  lastIndex: (items) => indexOrNil(items.length - 1),
  first: (items) => items[0] ?? null,
  last: (items) => items.at(-1) ?? null,
  middle: (items) => items[(items.length - 1) >> 1] ?? null,
  'at index': reader(POSITIONS.at),
  '@ index': reader(POSITIONS.at),
  'atAll keys': reader(POSITIONS.at),
  'clipAt index': reader(POSITIONS.clip),
  '|@| index': reader(POSITIONS.clip),
  'wrapAt index': reader(POSITIONS.wrap),
  '@@ index': reader(POSITIONS.wrap),
  'foldAt index': reader(POSITIONS.fold),
  '@|@ index': reader(POSITIONS.fold),
  'blendAt index method=clipAt': (items, index, method) => {
    if (method !== 'clipAt') throw unsupported('blendAt has only the method clipAt here.')
    if (typeof index === 'bigint') return reader(POSITIONS.clip)(items, index)
    const [low, high] = [0, 1].map(
      (next) => items[POSITIONS.clip(items.length, Math.ceil(num(index)) - 1 + next)] ?? null,
    )
    return send(low, 'blend', high, num(index) - (Math.ceil(num(index)) - 1))
  },
  'put index item': writer(POSITIONS.at),
  'clipPut index item': writer(POSITIONS.clip),
  'wrapPut index item': writer(POSITIONS.wrap),
  'foldPut index item': writer(POSITIONS.fold),
  'putFirst obj': (items, item) => (items.length === 0 ? items : writer(POSITIONS.at)(items, 0n, item)),
  'putLast obj': (items, item) => (items.length === 0 ? items : writer(POSITIONS.wrap)(items, -1n, item)),
  'putSeries first second last value': (items, first, second, last, value) =>
    writer(POSITIONS.at)(items, seriesIndices(items, first, second, last), value),
  'fill value': (items, value) => items.fill(value, 0, sized(items.length)),
  'swap i j': (items, i, j) => {
    const [a, b] = [i, j].map((index) => reader(POSITIONS.at)(items, index))
    return writer(POSITIONS.at)(writer(POSITIONS.at)(items, i, b) as Value[], j, a)
  },
  'copySeries first second last': (items, ...bounds) =>
    seriesIndices(items, bounds[0], bounds[1], bounds[2]).map((i) => items[i] ?? null),
  'copyRange start end': copyRange,
  'copyToEnd start': (items, from) => copyRange(items, from, items.length),
  'copyFromStart end': (items, to) => copyRange(items, 0, to),
  'keep n': (items, n) =>
    num(n) < 0 ? copyRange(items, items.length + whole(n), items.length) : copyRange(items, 0, whole(n) - 1),
  'drop n': (items, n) =>
    num(n) < 0 ? copyRange(items, 0, items.length + whole(n) - 1) : copyRange(items, n, items.length),
  'add item': (items, item) => inserted(items, items.length, [item]),
  'addFirst item': (items, item) => inserted(items, 0, [item]),
  'addAll aCollection': (items, more) => inserted(items, items.length, listOf(more)),
  'insert index item': (items, index, item) =>
    inserted(items, Math.max(0, Math.min(whole(index), items.length)), [item]),
  '++ anArray': (items, more) => concat([items, more instanceof Str ? charsOf(more) : listOf(more)]),
  'removeAt index': (items, index) => removed(items, whole(index)),
  'remove item': (items, item) => {
    const at = items.findIndex((each) => identical(each, item))
    return at < 0 ? null : removed(items, at)
  },
  pop: (items) => items.pop() ?? null,
  'copy|shallowCopy': (items) => like(items, concat([items])),
  deepCopy: (items) =>
    like(
      items,
      items.map((item) => send(item, 'deepCopy')),
    ),
  'asArray|array': (items) => (isList(items) ? concat([items]) : items),
  asList: (items) => withCapacity(concat([items]), Infinity),
  'join joiner': (items, joiner) => new Str(joined(items.map(textOf), joiner === null ? '' : textOf(joiner))),

  'do function': (items, fn) => {
    for (let i = 0, { length } = items; i < length; i++) resultOf(fn, items[i] ?? null, int(i))
    return items
  },
  'reverseDo function': (items, fn) =>
    walking(
      items,
      items.toReversed().map((item) => [item]),
      fn,
    ),
  'pairsDo|keysValuesDo function': (items, fn) => walking(items, pairsOf(items), fn, 2),
  'doAdjacentPairs function': (items, fn) =>
    walking(
      items,
      items.slice(1).map((item, i) => [items[i], item]),
      fn,
    ),
  'collect function': (items, fn) => like(items, items.map(withIndex(fn))),
  'collectAs function class': (items, fn, kind) => send(kind, 'newFrom', items.map(withIndex(fn))),
  'selectIndices function': (items, fn) => items.flatMap((item, i) => (holds(fn)(item, i) ? [int(i)] : [])),
  'select function': (items, fn) => like(items, items.filter(holds(fn))),
  'reject function': (items, fn) =>
    like(
      items,
      items.filter((item, i) => !holds(fn)(item, i)),
    ),
  'detect function': (items, fn) => items.find(holds(fn)) ?? null,
  'detectIndex function': (items, fn) => indexOrNil(items.findIndex(holds(fn))),
  'count function': (items, fn) => int(items.filter(holds(fn)).length),
  'any function': (items, fn) => items.some(holds(fn)),
  'every function': (items, fn) => items.every(holds(fn)),
  'inject thisValue function': (items, start, fn) =>
    items.reduce((total, item, i) => resultOf(fn, total, item, int(i)), start),
  'injectr thisValue function': (items, start, fn) =>
    items.toReversed().reduce((total, item, i) => resultOf(fn, total, item, int(i)), start),
  'reduce operator adverb': (items, operator, adverb) => {
    const apply = (a: Value, b: Value): Value =>
      typeof operator === 'string' ? send(a, operator, b, ...listOf(adverb)) : resultOf(operator, a, b)
    return items.length === 0 ? null : items.reduce(apply)
  },
  'deepCollect depth=1 function': (items, depth, fn) => {
    const deep = (item: Value, i: number, rank: number): Value => {
      step()
      return Array.isArray(item) && (depth === null || rank < num(depth))
        ? item.map((each, k) => deep(each, k, rank + 1))
        : resultOf(fn, item, int(i), int(rank))
    }
    return deep(items, 0, 0)
  },
  'includes item': (items, item) => items.some((each) => identical(each, item)),
  'occurrencesOf obj': (items, item) => int(items.filter((each) => equal(each, item)).length),
  'includesEqual item1': (items, item) => items.some((each) => equal(each, item)),
  'indexOf item': (items, item) => indexOrNil(items.findIndex((each) => identical(each, item))),
  'indexOfEqual item offset=0': (items, item, from) =>
    indexOrNil(items.findIndex((each, i) => equal(each, item) && i >= num(from))),
  'indexOfGreaterThan val': (items, bound) => indexOrNil(items.findIndex((each) => truth(send(each, '>', bound)))),
  asUGenInput: (items) => items.map((item) => send(item, 'asUGenInput')),
  'wrapExtend length': (items, length) => fill(items.length === 0 ? 0 : num(length), (i) => wrapAt(items, i)),
  'clipExtend length': (items, length) =>
    fill(items.length === 0 ? 0 : num(length), (i) => items[POSITIONS.clip(items.length, i)]),
  'foldExtend length': (items, length) =>
    fill(items.length === 0 ? 0 : num(length), (i) => items[foldIndex(items.length, i)]),
  'extend size item': (items, size, item) => fill(num(size), (i) => (i < items.length ? items[i] : item)),
})
