import { wrapAt } from '@typecollider/common'
import { mistake } from '../error.ts'
import { arrayOf, listOf, num, resultOf, truth, whole } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { fill, step } from '../runtime/state.ts'
import { Func, int, type Value } from '../runtime/values.ts'
import { concat } from './arrays.ts'
import { flatten, flop } from './reshaping.ts'

// Arrays within arrays: adding and removing levels, and cutting into groups.

/** Changes whatever lies `depth` levels down. A value that is no array is as deep as it goes. */
function atDepth(value: Value, depth: number, change: (part: Value) => Value): Value {
  step()
  return depth > 0 && Array.isArray(value) ? value.map((item) => atDepth(item, depth - 1, change)) : change(value)
}

function depthOf(value: Value): number {
  step()
  return Array.isArray(value) ? 1 + value.reduce<number>((most, item) => Math.max(most, depthOf(item)), 0) : 0
}

export const bubble = (self: Value, depth: Value, levels: Value): Value =>
  atDepth(self, num(depth), (part) => fill(Math.max(1, num(levels)), int).reduce<Value>((inner) => [inner], part))

function unbubbled(value: Value, levels: number): Value {
  step()
  if (!Array.isArray(value) || value.length !== 1) return value
  return levels > 1 ? unbubbled(value[0], levels - 1) : value[0]
}

const flatBelow = (items: Value[], depth: number): Value =>
  atDepth(items, depth, (part) => (Array.isArray(part) ? flatten(part, Infinity) : part))

function flatIf(items: Value[], fn: Value): Value[] {
  return concat(
    items.map((item, i) => (Array.isArray(item) && truth(resultOf(fn, item, int(i))) ? flatIf(item, fn) : [item])),
  )
}

function sizeAtDepth(value: Value, depth: number): number {
  step()
  if (!Array.isArray(value)) return 1
  return depth === 0
    ? value.length
    : value.reduce<number>((most, item) => Math.max(most, sizeAtDepth(item, depth - 1)), 0)
}

const wrapAtDepth = (items: Value[], depth: number, index: number): Value =>
  atDepth(items, depth, (part) => (Array.isArray(part) ? (wrapAt(part, index) ?? null) : part))

/** The groups of each of the ten patterns: growing or shrinking, and held at the array's start or at its end. */
function pyramidGroups(items: Value[], type: Value): Value[][] {
  const starts = fill(items.length, (i) => fill(i + 1, (k) => items[k]))
  const ends = fill(items.length, (i) => items.slice(-1 - i))
  const [fewerStarts, fewerEnds] = [starts.toReversed(), ends.toReversed()]
  const [first, second = []] = [
    [starts],
    [ends],
    [fewerStarts],
    [fewerEnds],
    [starts, fewerStarts],
    [ends, fewerEnds],
    [fewerStarts, starts],
    [fewerEnds, ends],
    [starts, fewerEnds],
    [ends, fewerStarts],
  ][Math.min(Math.max(whole(type), 1), 10) - 1]
  return [...first, ...second.slice(1)]
}

function delimit(items: Value[], fn: Value): Value[][] {
  const groups: Value[][] = [[]]
  for (const [i, item] of items.entries()) {
    if (truth(resultOf(fn, item, int(i)))) groups.push([])
    else groups[groups.length - 1].push(item)
  }
  return groups
}

/** Each item is repeated for as long as a coin says so. */
function sputter(items: Value[], probability: Value, most: Value): Value[] {
  const result: Value[] = []
  for (let i = 0; i < items.length && result.length < num(most); ) {
    result.push(items[i])
    if (truth(send(1 - num(probability), 'coin'))) i++
  }
  return result
}

export const NESTING = methods<Value[]>({
  'unbubble depth=0 levels=1': (items, depth, levels) =>
    atDepth(items, num(depth), (part) => unbubbled(part, num(levels))),
  'flatBelow level=1': (items, level) => flatBelow(items, num(level)),
  'flatIf func': flatIf,
  'flatten2 numLevels=1': (items, levels) =>
    num(levels) >= 0 ? flatten(items, num(levels)) : flatBelow(items, depthOf(items) - 1 + num(levels)),
  flatSize: (items) => int(flatten(items, Infinity).length),
  'maxDepth max=1': (items, start) => int(depthOf(items) + num(start) - 1),
  'maxSizeAtDepth rank': (items, depth) => int(sizeAtDepth(items, num(depth))),
  'wrapAtDepth rank index': (items, depth, index) => wrapAtDepth(items, num(depth), whole(index)),
  containsSeqColl: (items) => items.some(Array.isArray),
  'deepDo depth=1 function': (items, depth, fn) => {
    send(items, 'deepCollect', depth, fn)
    return items
  },
  'flopWith func': (items, fn) => flop(items).map((row) => resultOf(fn, ...row)),
  'flopTogether ...': (items, ...others) => {
    const flopped = [items, ...others].map((each) => flop(arrayOf(each)))
    const longest = Math.max(...flopped.map(({ length }) => length))
    return [items, ...others].map((rows) =>
      fill(longest, (i) => arrayOf(rows).map((row) => wrapAt(listOf(row), i) ?? null)),
    )
  },
  'flopDeep rank': (items, rank) => {
    const depth = rank === null ? depthOf(items) - 1 : num(rank)
    return depth <= 1 ? flop(items) : fill(sizeAtDepth(items, depth), (i) => wrapAtDepth(items, depth, i))
  },
  'pyramid patternType=1': (items, type) => concat(pyramidGroups(items, type)),
  'pyramidg patternType=1': pyramidGroups,
  powerset: (items) => {
    if (items.length > 30) throw mistake(`An array of ${items.length} has too many subsets.`)
    return fill(2 ** items.length, (bits) => items.filter((_, i) => (bits >> i) & 1))
  },
  'delimit function': delimit,
  'curdle probability': (items, probability) => send(items, 'separate', new Func(() => send(probability, 'coin'))),
  'sputter probability=0.25 maxlen=100': sputter,
})
