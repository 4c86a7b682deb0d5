import * as patterns from '@typecollider/patterns'
import {
  bindKeys,
  type Context,
  deltaOf,
  type MarkedEvent,
  onOneSynth,
  Pattern,
  silenceAfter,
} from '@typecollider/patterns'
import { mistake, unsupported } from '../error.ts'
import { add, mul } from '../library/arithmetic.ts'
import { pairsOf } from '../library/arrays.ts'
import { defOf } from '../music/nodes.ts'
import { arrayOf, describe, num, resultOf, textOf } from '../runtime/convert.ts'
import { within } from '../runtime/state.ts'
import { Dict, type Value } from '../runtime/values.ts'
import { defaultOf, EventWithDefaults, settled } from './default-event.ts'
import { type Build, patternClasses } from './define.ts'
import { eventOf, hasInputEvent, isEventItem, toItem, toValue } from './items.ts'
import { controlOf, settingsFor } from './perform.ts'
import { atStart, countOf, streamed, turnsAtStart, valuesOf } from './streams.ts'
import { withoutRest } from './values.ts'

type Events = Pattern<MarkedEvent>

export function checkedEvent(item: unknown): MarkedEvent {
  if (isEventItem(item)) return item
  throw mistake(`Expected a pattern of events, such as a Pbind, but it gave ${describe(toValue(item))}.`)
}

export const eventsIn = (value: Value): Events => streamed(value).map(checkedEvent)

const NOTHING: Events = new Pattern(function* () {})

/** Sets keys from left to right. A key may come twice, and an array of keys takes the items of an array. */
export function bound(context: Context, owner: string, pairs: readonly Value[], source?: Events): Events {
  if (pairs.length % 2 === 1) throw mistake(`${owner} takes keys and values in pairs, but one of them is missing.`)
  if (!source && !hasInputEvent(context)) return NOTHING
  const keys: Record<string, Pattern> = {}
  for (const [index, [key, value]] of pairsOf([...pairs]).entries()) {
    if (typeof key === 'string' && /^[a-z]/i.test(key) && !Object.hasOwn(keys, key)) {
      keys[key] = streamed(value)
      continue
    }
    // sclang's events tell a string from a symbol, so such a key is set but never read.
    const nameOf = (each: Value): string => (typeof each === 'string' ? each : describe(each))
    keys[`_${index}`] = streamed(value).map((item) => {
      const values = Array.isArray(key) ? arrayOf(toValue(item)).map(toItem) : [item]
      const names = [key].flat().map(nameOf)
      if (values.length < names.length) throw mistake(`The keys ${names.join(', ')} got only ${values.length} values.`)
      Object.assign(context.event, Object.fromEntries(names.map((name, i) => [name, values[i]])))
      return undefined
    })
  }
  return bindKeys(owner, undefined, keys, { source })
}

type Join = (before: Value, value: Value) => Value

function changed(event: MarkedEvent, key: Value, value: Value, join: Join): MarkedEvent {
  const name = textOf(key)
  return { ...event, [name]: toItem(join(toValue(event[name]) ?? defaultOf(name), value)) }
}

/** Changes each event of `source` by the next value, which is asked for with that event. */
const changing = (source: Events, values: Value, change: (event: MarkedEvent, value: Value) => MarkedEvent): Events =>
  patterns.Pchain(
    new Pattern(function* (context) {
      for (const value of valuesOf(values).embed(context)) yield change(context.event, value)
    }),
    source,
  )

/** Plays all of `source` once for each value. */
const forEachValue = (source: Events, values: Value, change: (event: MarkedEvent, value: Value) => MarkedEvent) =>
  valuesOf(values).flatMap((value) => source.map((event) => change(event, value)))

const INPUT: Events = new Pattern(function* (context) {
  for (;;) yield context.event
})

/** Pset, Psetpre and Psetp, and their like. */
function setters(name: string, join: Join): Record<string, Build> {
  const by = (key: Value) => (event: MarkedEvent, value: Value) => changed(event, key, value, join)
  return {
    [`${name} name value pattern`]: (_, key, values, pattern) => changing(eventsIn(pattern), values, by(key)),
    [`${name}pre name value pattern`]: (_, key, values, pattern) =>
      patterns.Pchain(eventsIn(pattern), changing(INPUT, values, by(key))),
    [`${name}p name value pattern`]: (_, key, values, pattern) => forEachValue(eventsIn(pattern), values, by(key)),
  }
}

function stretched(event: MarkedEvent, factor: Value): MarkedEvent {
  const longer = changed(event, 'dur', factor, mul)
  return event.delta === undefined ? longer : changed(longer, 'delta', factor, mul)
}

function endsPhrase(item: MarkedEvent): boolean {
  const event = eventOf(item, new EventWithDefaults())
  return num([within(event, () => settled(event.get('sustain')))].flat()[0]) < deltaOf(item)
}

const mono =
  (owner: string, ends: typeof endsPhrase): Build =>
  (context, name, ...pairs) =>
    onOneSynth(bound(context, owner, ['instrument', name, ...pairs]), ends)

const beatsOf = (context: Context, value: Value): number => num(withoutRest(atStart(context, value)))

export const EVENT_CLASSES = patternClasses({
  'Pbind ...': (context, ...pairs) => bound(context, 'Pbind', pairs),
  'Pbindf pattern ...': (context, pattern, ...pairs) => bound(context, 'Pbindf', pairs, eventsIn(pattern)),
  'Pchain ...': (_, ...parts) => patterns.Pchain(...parts.map(eventsIn)),
  'Pmono synthName ...': mono('Pmono', () => false),
  'PmonoArtic synthName ...': mono('PmonoArtic', endsPhrase),
  ...setters('Pset', (_, value) => value),
  ...setters('Padd', add),
  ...setters('Pmul', mul),
  'Pstretch value pattern': (_, values, pattern) => changing(eventsIn(pattern), values, stretched),
  'Pstretchp value pattern': (_, values, pattern) => forEachValue(eventsIn(pattern), values, stretched),
  'Ppar list repeats=1': (context, list, repeats) =>
    patterns.Ppar(arrayOf(list).map(eventsIn), turnsAtStart(context, repeats)),
  'Ptpar list repeats=1': (context, list, repeats) =>
    patterns.Pn(
      patterns.Plazy(() =>
        patterns.Ptpar(arrayOf(list).map((each, i) => (i % 2 ? eventsIn(each) : beatsOf(context, each)))),
      ),
      countOf(context, repeats),
    ),
  'Pfindur dur pattern tolerance=0.001': (context, dur, pattern, tolerance) =>
    patterns.Pfindur(beatsOf(context, dur), eventsIn(pattern), num(tolerance)),
  'Psync pattern quant maxdur tolerance=0.001 mindur=0': (_, pattern, quant, most, tolerance, least) => {
    if (num(least) > 0) throw unsupported('Psync takes no mindur here.')
    return patterns.Psync(eventsIn(pattern), num(quant ?? 0), num(most ?? Infinity), num(tolerance))
  },
  'Plag lag pattern': (context, lag, pattern) =>
    patterns.Pseq([silenceAfter(context.event, beatsOf(context, lag)), eventsIn(pattern)]),
  'Pevent pattern event': (_, pattern, event) =>
    patterns.Pchain(eventsIn(pattern), eventsIn(event ?? new EventWithDefaults())),
  'Pfset func pattern cleanupFunc': (_, fn, pattern, cleanUp) => {
    const keys = new Dict()
    within(keys, () => resultOf(fn))
    return new Pattern(function* (context) {
      try {
        yield* patterns.Pchain(eventsIn(pattern), eventsIn(keys)).embed(context)
      } finally {
        resultOf(cleanUp, keys)
      }
    })
  },
  'Pfx pattern fxname ...': (context, pattern, name, ...pairs) => {
    const def = defOf(name)
    const given = {
      ...context.event,
      ...Object.fromEntries(pairsOf(pairs).map(([key, value]) => [textOf(key), value])),
    }
    const event = eventOf(given, new EventWithDefaults())
    const controls = within(event, () =>
      settingsFor(def, event).flatMap(([name, value]) => (value === null ? [] : [[name, controlOf(name, value)]])),
    )
    return patterns.throughEffect(eventsIn(pattern), def, Object.fromEntries(controls))
  },
})
