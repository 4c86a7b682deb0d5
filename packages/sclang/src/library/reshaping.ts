import { wrapAt } from '@typecollider/common'
import { rotated } from '@typecollider/ge-core'
import { mistake, unsupported } from '../error.ts'
import { arrayOf, listOf, num, resultOf, truth, whole } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { fill, run, sized, step } from '../runtime/state.ts'
import { int, type Value } from '../runtime/values.ts'
import { add, binaryOp, div, mul, randomBelow, sub, unaryOp } from './arithmetic.ts'
import { concat, POSITIONS } from './arrays.ts'

// New arrays and numbers from old arrays.

export function flatten(items: Value[], levels: number): Value[] {
  step(4)
  return levels <= 0 ? items : concat(items.map((item) => (Array.isArray(item) ? flatten(item, levels - 1) : [item])))
}

export function flop(rows: Value[]): Value[][] {
  const width = rows.reduce<number>((most, row) => Math.max(most, Array.isArray(row) ? row.length : 1), 1)
  return fill(width, (i) =>
    fill(rows.length, (r) => (Array.isArray(rows[r]) ? (wrapAt(rows[r], i) ?? rows[r]) : rows[r])),
  )
}

function clumps(items: Value[], sizes: readonly Value[]): Value[][] {
  const groups: Value[][] = []
  for (let at = 0; at < items.length; at += groups[groups.length - 1].length) {
    const size = Math.ceil(num(wrapAt(sizes, groups.length) ?? null))
    if (!(size >= 1)) throw mistake(`A group must have at least one item, but got ${size}.`)
    step(Math.min(size, items.length))
    groups.push(items.slice(at, at + size))
  }
  return groups
}

const mapped = (items: Value[], fn: Value): Value[] =>
  fn === null ? items : items.map((item, i) => resultOf(fn, item, int(i)))

export const sum = (items: Value[], fn: Value = null): Value =>
  mapped(items, fn).reduce((total, item) => send(total, '+', item), 0n)

function extremeIndex(items: Value[], fn: Value, comparison: string): number {
  const keys = mapped(items, fn)
  return keys.reduce<number>((best, key, i) => (i === 0 || truth(send(key, comparison, keys[best])) ? i : best), -1)
}

const extreme = (items: Value[], fn: Value, comparison: string): Value =>
  items[extremeIndex(items, fn, comparison)] ?? null

/** The positions in sorted order. Two items stay as they are only if `fn` says that they are in order. */
function order(items: Value[], fn: Value): number[] {
  const inOrder = (a: number, b: number): boolean =>
    truth(fn === null ? send(items[a], '<=', items[b]) : resultOf(fn, items[a], items[b]))
  return fill(items.length, (i) => i).sort((a, b) => ((a < b ? inOrder(a, b) : !inOrder(b, a)) ? -1 : 1))
}

const sorted = (items: Value[], fn: Value): Value[] => order(items, fn).map((i) => items[i] ?? null)

function median(items: Value[], fn: Value): Value {
  const [all, half] = [sorted(items, fn), items.length >> 1]
  return all.length % 2 === 1 ? all[half] : div(add(all[half - 1] ?? null, all[half] ?? null), 2n)
}

/** Where a number would stand in a rising array, with a fraction if that is between two items. */
function positionIn(items: Value[], value: Value): Value {
  step(items.length)
  const above = items.findIndex((item) => num(item) > num(value))
  if (above <= 0) return items.length === 0 ? null : int(above < 0 ? items.length - 1 : 0)
  return above - 1 + num(div(sub(value, items[above - 1]), sub(items[above], items[above - 1])))
}

function separate(items: Value[], fn: Value): Value[][] {
  const groups = [items.slice(0, 1)]
  for (let i = 1; i < items.length; i++) {
    if (truth(resultOf(fn, items[i - 1], items[i], int(i - 1)))) groups.push([])
    groups[groups.length - 1].push(items[i] ?? null)
  }
  return groups
}

/** `nth` is read as a number with one digit for each place, which says what to swap into it. */
function permute(items: Value[], nth: Value): Value[] {
  if (whole(nth) < 0) throw unsupported('permute takes no negative number here.')
  const result = concat([items])
  for (let i = 0, rest = whole(nth); i < result.length && rest > 0; rest = Math.floor(rest / (result.length - i++))) {
    const other = i + (rest % (result.length - i))
    ;[result[i], result[other]] = [result[other], result[i]]
  }
  return result
}

function allTuples(items: Value[], most: Value): Value[][] {
  const lists = items.map((item) => (Array.isArray(item) ? item : [item]))
  const count = lists.reduce((product, { length }) => product * length, 1)
  return fill(Math.min(count, num(most)), (nth) => {
    let stride = count
    return fill(lists.length, (i) => {
      stride /= lists[i].length
      return wrapAt(lists[i], Math.floor(nth / stride)) ?? null
    })
  })
}

function shapedLike(items: Value[], model: Value): Value {
  const flat = flatten(items, Infinity)
  let next = 0
  const copy = (part: Value): Value =>
    Array.isArray(part) ? fill(part.length, (i) => copy(part[i])) : (wrapAt(flat, next++) ?? null)
  return copy(model)
}

const scramble = (items: Value[]): Value[] => run.random.scramble(concat([items]))

function weightedIndex(weights: Value[]): number {
  step(weights.length)
  return run.random.windex(weights.map(num))
}

function integrate(items: Value[]): Value[] {
  let total: Value = 0n
  return items.map((item) => {
    total = add(total, item)
    return total
  })
}

function shaped(items: Value[], shape: readonly Value[]): Value {
  const size = shape.reduce<number>((count, each) => count * whole(each), 1)
  const flat = flatten(items, Infinity)
  return shape.slice(1).reduceRight<Value[]>(
    (all, each) => clumps(all, [each]),
    fill(size, (i) => wrapAt(flat, i) ?? null),
  )
}

function shapeOf(value: Value): Value[] {
  step()
  return Array.isArray(value) ? [int(value.length), ...shapeOf(value[0] ?? null)] : []
}

const resampled = (items: Value[], size: Value, at: (index: number) => Value): Value[] =>
  fill(num(size), (i) => at((i * (items.length - 1)) / Math.max(1, num(size) - 1)))

export const RESHAPING = methods<Value[]>({
  flat: (items) => flatten(items, Infinity),
  'flatten numLevels=1': (items, levels) => flatten(items, num(levels)),
  'flop|multiChannelExpand': flop,
  'separate function=true': separate,
  'permute nthPermutation': permute,
  'allTuples maxTuples=16384': allTuples,
  'reshapeLike another': shapedLike,
  perfectShuffle: (items) => fill(items.length & ~1, (i) => items[(i >> 1) + (i % 2) * (items.length >> 1)]),
  'clump groupSize': (items, size) => clumps(items, [size]),
  'clumps groupSizeList': (items, sizes) => clumps(items, arrayOf(sizes)),
  'reshape ...': (items, ...shape) => shaped(items, shape),
  shape: shapeOf,
  rank: (items) => int(shapeOf(items).length),
  reverse: (items) => concat([items]).reverse(),
  'rotate n=1': (items, n) => {
    step(items.length)
    return rotated(items, whole(n))
  },
  'shift n filler=0.0': (items, n, filler) => fill(items.length, (i) => items[i - whole(n)] ?? filler),
  mirror: (items) => concat([items, items.toReversed().slice(1)]),
  mirror1: (items) => concat([items, items.toReversed().slice(1, -1)]),
  mirror2: (items) => concat([items, items.toReversed()]),
  'stutter|dupEach n=2': (items, n) => fill(items.length * whole(n), (i) => items[Math.floor(i / whole(n))] ?? null),
  'lace length': (items, length) => {
    const size =
      length === null
        ? items.length *
          num(
            extreme(
              items.map((item) => listOf(item).length),
              null,
              '<',
            ) ?? 0,
          )
        : num(length)
    return fill(size, (i) => wrapAt(listOf(wrapAt(items, i) ?? null), Math.floor(i / items.length)) ?? null)
  },
  'unlace clumpSize=2 numChan=1': (items, n, width) =>
    fill(num(n), (k) =>
      concat(
        fill(items.length / num(n) / num(width), (i) =>
          fill(num(width), (c) => items[(i * whole(n) + k) * whole(width) + c] ?? null),
        ),
      ),
    ),
  'slide windowLength=3 stepSize=1': (items, window, by) => {
    const [width, hop] = [sized(num(window)), whole(by)]
    return fill(
      (Math.floor((items.length - width) / hop) + 1) * width,
      (i) => items[Math.floor(i / width) * hop + (i % width)] ?? null,
    )
  },
  '+++ aSequenceableCollection': (items, other) => flop([items, other]).map(([a, b]) => concat([listOf(a), listOf(b)])),
  'resamp0 newSize': (items, size) =>
    resampled(items, size, (at) => items[POSITIONS.clip(items.length, Math.round(at))] ?? null),
  'slice ...': (items, ...cuts) => {
    if (cuts.length === 0) return items.slice()
    const picked = cuts[0] === null ? items.slice() : arrayOf(send(items, 'at', listOf(cuts[0])))
    return send(cuts.length === 1 ? picked : picked.map((item) => send(item, 'slice', ...cuts.slice(1))), 'unbubble')
  },
  'resamp1 newSize': (items, size) => resampled(items, size, (at) => send(items, 'blendAt', at)),

  'sum function': sum,
  'product function': (items, fn) => mapped(items, fn).reduce(mul, 1n),
  'mean function': (items, fn) => div(sum(items, fn), int(items.length)),
  sumabs: (items) => sum(items.map((item) => unaryOp('abs', item))),
  'maxItem function': (items, fn) => extreme(items, fn, '>'),
  'minItem function': (items, fn) => extreme(items, fn, '<'),
  'maxValue function': (items, fn) => extreme(mapped(items, fn), null, '>'),
  'minValue function': (items, fn) => extreme(mapped(items, fn), null, '<'),
  'maxIndex function': (items, fn) => (items.length === 0 ? null : int(extremeIndex(items, fn, '>'))),
  'minIndex function': (items, fn) => (items.length === 0 ? null : int(extremeIndex(items, fn, '<'))),
  integrate,
  differentiate: (items) => items.map((item, i) => sub(item, items[i - 1] ?? 0n)),
  normalizeSum: (items) => mul(items, unaryOp('reciprocal', sum(items))),
  'normalize min=0.0 max=1.0': (items, low, high) =>
    send(items, 'linlin', extreme(items, null, '<'), extreme(items, null, '>'), low, high),
  'invert axis': (items, axis) =>
    sub(axis === null ? add(extreme(items, null, '<'), extreme(items, null, '>')) : binaryOp('*', axis, 2n), items),
  'sort function': (items, fn) => Object.assign(items, sorted(items, fn)),
  'order function': (items, fn) => order(items, fn).map(int),
  'median function': median,
  'indexInBetween val': positionIn,
  'indexIn val': (items, value) => (items.length === 0 ? null : int(Math.round(num(positionIn(items, value))))),

  choose: (items) => items[randomBelow(items.length)] ?? null,
  'wchoose weights': (items, weights) => items[weightedIndex(arrayOf(weights))] ?? null,
  windex: (items) => int(weightedIndex(items)),
  scramble,
  'degreeToKey scale stepsPerOctave=12': (items, scale, steps) =>
    items.map((item) => send(item, 'degreeToKey', scale, steps)),
  ...Object.fromEntries(
    ['even', 'odd', 'nextPrime', 'prevPrime', 'nthPrime', 'factorial'].map((selector) => [
      selector,
      (items: Value[]) => items.map((item) => send(item, selector)),
    ]),
  ),
})
