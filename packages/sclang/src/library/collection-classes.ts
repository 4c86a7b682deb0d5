import { arrayOf, listOf, num, resultOf, times } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods, type Table } from '../runtime/methods.ts'
import { fill, sized } from '../runtime/state.ts'
import { Association, type ClassValue, Dict, int, Ref, Str, type Value } from '../runtime/values.ts'
import { add, binaryOp, div, mul, sub, unaryOp } from './arithmetic.ts'
import { concat, pairsOf, roomFor, withCapacity } from './arrays.ts'
import { entriesOf } from './dictionaries.ts'
import { charsOf } from './strings.ts'

function fillShape(shape: readonly Value[], fn: Value, indices: readonly Value[]): Value {
  sized(shape.length)
  if (shape.length === 0) return resultOf(fn, ...indices)
  return fill(times(shape[0]), (i) => fillShape(shape.slice(1), fn, [...indices, int(i)]))
}

function running(size: Value, first: Value, next: (before: Value) => Value): Value[] {
  let value = first
  return fill(times(size), (i) => {
    if (i > 0) value = next(value)
    return value
  })
}

const MAKERS: Record<string, (...args: Value[]) => Value> = {
  'new maxSize=0': (size) => withCapacity([], roomFor(sized(num(size)))),
  'newClear indexedSize=0': (size) => fill(times(size), () => null),
  'newFrom aCollection': (items) => (items instanceof Str ? charsOf(items) : concat([arrayOf(items)])),
  'with ...': (...items) => items,
  'fill size function': (size, fn) => fillShape(size === null ? [0] : listOf(size), fn, []),
  'fill2D rows cols function': (rows, columns, fn) => fillShape([rows, columns], fn, []),
  'fill3D planes rows cols function': (planes, rows, columns, fn) => fillShape([planes, rows, columns], fn, []),
  'fillND dimensions function': (shape, fn) => fillShape(arrayOf(shape), fn, []),
  'series size start=0 step=1': (size, start, by) => fill(times(size), (i) => add(start, mul(by, int(i)))),
  'geom size start grow': (size, start, grow) => running(size, start, (before) => mul(before, grow)),
  'iota ...': (...shape) =>
    send(
      fill(
        shape.reduce<number>((size, each) => size * num(each), 1),
        int,
      ),
      'reshape',
      ...shape,
    ),
  'interpolation size start=0.0 end=1.0': (size, start, end) =>
    num(size) === 1 ? [start] : fill(times(size), (i) => add(start, mul(int(i), div(sub(end, start), num(size) - 1)))),
  'fib size a=0.0 b=1.0': (size, a, b) => {
    let older = a
    return running(size, b, (before) => {
      const next = add(before, older)
      older = before
      return next
    })
  },
  'rand size minVal=0.0 maxVal=1.0': (size, low, high) => fill(times(size), () => binaryOp('rrand', low, high)),
  'exprand size minVal=0.1 maxVal=1.0': (size, low, high) => fill(times(size), () => binaryOp('exprand', low, high)),
  'rand2 size val=1.0': (size, most) => fill(times(size), () => unaryOp('rand2', most)),
  'linrand size minVal=0.0 maxVal=1.0': (size, low, high) =>
    fill(times(size), () => add(low, unaryOp('linrand', sub(high, low)))),
}

function arrayClass(finish: (items: Value[]) => Value[]): Table<ClassValue> {
  const entries = Object.entries(MAKERS).map(([signature, make]) => [
    signature,
    (_: ClassValue, ...args: Value[]) => finish(arrayOf(make(...args))),
  ])
  return methods(Object.fromEntries(entries))
}

function dictFrom({ name }: ClassValue, items: Value): Dict {
  const given = items instanceof Dict ? entriesOf(items).flat() : arrayOf(items)
  const pairs =
    given[0] instanceof Association ? given.map((each) => [send(each, 'key'), send(each, 'value')]) : pairsOf(given)
  return pairs.reduce((dict, [key, value]) => dict.set(key, value), new Dict(name))
}

const DICTIONARY = methods<ClassValue>({
  'new ...': ({ name }) => new Dict(name),
  'newFrom aCollection': dictFrom,
  'make function': ({ name }, fn) => send(new Dict(name), 'make', fn),
  'use function': ({ name }, fn) => send(new Dict(name), 'use', fn),
  'with ...': (self, ...items) => dictFrom(self, items),
})

const FLOATS = arrayClass((items) => items.map((item) => Math.fround(num(item ?? 0))))

const integers = (bits: number): Table<ClassValue> =>
  arrayClass((items) => items.map((item) => BigInt.asIntN(bits, int(num(item ?? 0)))))

export const COLLECTION_CLASSES: Record<string, Table<ClassValue>> = {
  Array: arrayClass((items) => items),
  List: methods(
    { 'new ...': () => withCapacity([], Infinity) },
    arrayClass((items) => withCapacity(items, Infinity)),
  ),
  FloatArray: FLOATS,
  DoubleArray: arrayClass((items) => items.map((item) => num(item ?? 0))),
  Int32Array: integers(32),
  Int16Array: integers(16),
  Int8Array: integers(8),
  Interval: methods({ 'new start end step=1': (_, start, end, by) => send(start, 'to', end, by) }),
  Event: DICTIONARY,
  Dictionary: DICTIONARY,
  IdentityDictionary: DICTIONARY,
  Environment: DICTIONARY,
  Ref: methods({ 'new thing': (_, value) => new Ref(value) }),
  Association: methods({ 'new key value': (_, key, value) => new Association(key, value) }),
}
