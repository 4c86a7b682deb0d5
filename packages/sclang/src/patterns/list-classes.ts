import { wrapAt } from '@typecollider/common'
import * as patterns from '@typecollider/patterns'
import { type Context, counted, END, Pattern, patternOfItems, type Reader } from '@typecollider/patterns'
import { arrayOf, listOf, num, whole } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { step } from '../runtime/state.ts'
import type { Value } from '../runtime/values.ts'
import { generated, patternClasses, rows } from './define.ts'
import { countOf, embedded, streamed, turnsAtStart, valuesOf } from './streams.ts'

/** Each item is looked up when its turn comes, since source may change the list while it plays. */
const itemsOf = (list: Value): Pattern[] =>
  arrayOf(list).map(
    (_, i, items) => new Pattern((context, progress) => embedded(items[i] ?? null).embed(context, progress)),
  )

const streamsOf = (list: Value): Pattern[] => arrayOf(list).map(streamed)

export const numbersIn = (value: Value): Pattern<number> => valuesOf(value).map(num)

const inOrder =
  (make: typeof patterns.Pseq, items: (list: Value) => unknown[] = itemsOf) =>
  (context: Context, list: Value, repeats: Value, offset: Value): Pattern =>
    make(items(list), countOf(context, repeats), countOf(context, offset))

const atRandom =
  (make: typeof patterns.Prand) =>
  (context: Context, list: Value, repeats: Value): Pattern =>
    make(itemsOf(list), countOf(context, repeats))

/** Plays each value that a generator gives as an item of a list. */
export const embedding = (
  owner: string,
  values: (read: (argument: Value) => Reader<Value>) => Iterator<Value>,
): Pattern =>
  patternOfItems(owner, [], (run) => {
    const iterator = values((argument) => run.read(valuesOf(argument)))
    return () => {
      const { done, value } = iterator.next()
      return done ? END : embedded(value)
    }
  })

/** With a key, each turn sets that key of the input event to true, which opens a Pgate. */
function repeated(context: Context, pattern: Value, repeats: Value, key: Value = null): Pattern {
  if (key === null) return patterns.Pn(embedded(pattern), countOf(context, repeats))
  return patternOfItems('Pn', [], () => {
    const next = counted(turnsAtStart(context, repeats), () => embedded(pattern))
    return () => {
      const turn = next()
      Object.assign(context.event, { [String(key)]: turn !== END })
      return turn
    }
  })
}

function* rewritten(value: Value, rules: Value, levels: number): Generator<Value> {
  step()
  const rule = levels > 0 ? send(rules, 'at', value) : null
  if (rule === null) yield value
  else for (const item of listOf(rule)) yield* rewritten(item, rules, levels - 1)
}

export const LIST_CLASSES = patternClasses({
  'Pseq list repeats=1 offset=0': inOrder(patterns.Pseq),
  'Pser list repeats=1 offset=0': inOrder(patterns.Pser),
  'Place list repeats=1 offset=0': inOrder(patterns.Place as typeof patterns.Pseq, (list) =>
    arrayOf(list).map((item) => (Array.isArray(item) ? itemsOf(item) : embedded(item))),
  ),
  'Ppatlace list repeats=1 offset=0': inOrder(patterns.Ppatlace, streamsOf),
  'Prand list repeats=1': atRandom(patterns.Prand),
  'Pxrand list repeats=1': atRandom(patterns.Pxrand),
  'Pshuf list repeats=1': atRandom(patterns.Pshuf),
  'Pwrand list weights repeats=1': (context, list, weights, repeats) => {
    const numbers = valuesOf(weights).map((each) => arrayOf(each).map(num))
    return patterns.Pwrand(itemsOf(list), numbers, countOf(context, repeats))
  },
  'Pn pattern repeats=inf key': repeated,
  'Ptuple list repeats=1': (context, list, repeats) => patterns.Ptuple(streamsOf(list), countOf(context, repeats)),
  'Pslide list repeats=1 len=3 step=1 start=0 wrapAtEnd=true': (context, list, repeats, len, by, start, wraps) =>
    patterns.Pslide(
      itemsOf(list),
      countOf(context, repeats),
      numbersIn(len),
      numbersIn(by),
      num(start),
      wraps === true,
    ),
  'Pswitch list which=0': (_, list, which) => patterns.Pswitch(itemsOf(list), numbersIn(which)),
  'Pswitch1 list which=0': (_, list, which) => patterns.Pswitch1(streamsOf(list), numbersIn(which)),
  'Pwalk list stepPattern directionPattern=1 startPos=0': (_, list, steps, directions, start) =>
    patterns.Pwalk(
      itemsOf(list),
      steps === null ? undefined : numbersIn(steps),
      numbersIn(directions ?? 1),
      num(start ?? 0),
    ),
  'Pindex listPat indexPat repeats=1': (context, lists, indices, repeats) =>
    embedding('Pindex', function* (read) {
      const nextList = read(lists)
      for (let left = turnsAtStart(context, repeats); left > 0; left--) {
        const list = nextList()
        if (list === END) return
        let isEmpty = true
        for (const [index] of rows(read(indices))) {
          isEmpty = false
          yield send(list, 'wrapAt', index)
        }
        if (isEmpty) return
      }
    }),
  'Pfsm list repeats=1': (context, list, repeats) =>
    embedding('Pfsm', function* () {
      const table = arrayOf(list)
      const lastState = Math.floor((table.length - 1) / 2) - 1
      for (let left = turnsAtStart(context, repeats); left > 0; left--) {
        for (let choices = table[0]; ; ) {
          const state = Math.max(0, Math.min(whole(send(choices, 'choose')), lastState))
          const item = wrapAt(table, 2 * state + 1)
          if (item === null) break
          yield item
          choices = table[2 * state + 2]
        }
      }
    }),
  'Prewrite pattern dict levels=1': (context, pattern, rules, levels) =>
    generated('Prewrite', function* (read) {
      const depth = turnsAtStart(context, levels)
      for (const [start] of rows(read(pattern))) yield* rewritten(start, rules, depth)
    }),
})
