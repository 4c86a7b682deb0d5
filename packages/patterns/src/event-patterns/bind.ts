import { callerLocation, describeValue, didYouMean, isPlainObject, TypeColliderError } from '@typecollider/common'
import type { ControlDeclarations, SynthDef } from '@typecollider/ge-core'
import type { Context, PatternEvent } from '../context.ts'
import { type Binding, checkEvent, type MarkedEvent, ORIGIN, type Origin } from '../events/event.ts'
import { EVENT_KEYS, isHelperKey, remedyForKey } from '../events/keys.ts'
import { instrumentsOf } from '../events/known-defs.ts'
import type { NoteFunction } from '../events/note.ts'
import { isDef } from '../events/plan.ts'
import { asPattern, Pattern, type Stream } from '../pattern.ts'
import type { NodeProxy } from '../space.ts'
import { preferWhole } from '../values/arguments.ts'
import type { EventKeys, OuterKeys } from './key-types.ts'

/** A pattern of events, or any iterable or generator function that gives events. */
export type EventsIn = Iterable<PatternEvent> | (() => Iterable<PatternEvent>)

/** The keys that count steps, under which `Pwhite(-1, 1)` gives whole numbers. */
const COUNTING_KEYS = new Set(['degree', 'mtranspose', 'octave'])

type Draft = Record<string | symbol, unknown>

/** The argument as a pattern. A single event serves as a pattern that repeats it. */
export function eventsOf(owner: string, source: unknown): Pattern<MarkedEvent> {
  const pattern = asPattern(source) ?? (isPlainObject(source) ? bind(owner, undefined, source) : undefined)
  if (pattern) return pattern as Pattern<MarkedEvent>
  const remedy = Array.isArray(source) ? ' Put an array in Pseq or Ppar.' : ''
  throw new TypeColliderError(
    'bad-argument',
    `${owner} takes a pattern of events, but got ${describeValue(source)}.${remedy}`,
  )
}

/** Refuses a key that is neither a key of events, a helper key nor a control of the def. */
function checkKeys(owner: string, def: SynthDef, keys: readonly string[]): void {
  const controls = def.controls.map(({ name }) => name)
  const known = [...controls, ...EVENT_KEYS]
  const key = keys.find((each) => !known.includes(each) && !isHelperKey(each))
  if (key === undefined) return
  const has = controls.length > 0 ? `It has ${controls.join(', ')}.` : 'It has no controls.'
  const remedy = remedyForKey(key, didYouMean(key, known) || ` ${has}`)
  throw new TypeColliderError('unknown-control', `${owner}: ${def.name} has no control "${key}".${remedy}`)
}

/** Refuses a node of a proxy space as the value of a key. Its bus changes with its source, so no note can follow it. */
function refuseNodes(owner: string, entries: readonly [string, unknown][]): void {
  for (const [key, value] of entries) {
    const node = value as Partial<NodeProxy> | null
    if (isHelperKey(key) || typeof node?.kr !== 'function' || typeof node.filter !== 'function') continue
    const message = `${owner}: the key "${key}" is given the node "${node.name}", but notes cannot follow a node. Make the pattern the source of a node and read "${node.name}" in a filter of that node, or give the key a pattern such as Pseg, or bus.asMap() of a control bus.`
    throw new TypeColliderError('bad-argument', message)
  }
}

/** The event as the keys below see it, noting what they read. A key that another key reads is never reported as idle. */
const watched = (event: Draft, reads: Set<string>): Draft =>
  new Proxy(event, {
    get(target, key) {
      if (typeof key === 'string') reads.add(key)
      return target[key]
    },
  })

/** How a new value joins the one that the event has. */
export type Combine = (event: PatternEvent, key: string, value: unknown) => unknown

interface BindOptions {
  /** The pattern whose events get the keys. Without one, the input event does. */
  readonly source?: Pattern<MarkedEvent>
  readonly combine?: Combine
}

/** The pattern behind Pbind and its like. It ends with the first of its keys to end. */
export function bind(
  owner: string,
  instrument: unknown,
  given: unknown,
  { source, combine }: BindOptions = {},
): Pattern<PatternEvent> {
  if (!isPlainObject(given)) {
    throw new TypeColliderError(
      'bad-argument',
      `${owner} takes its keys in an object such as { degree: 0, dur: 0.5 }, but got ${describeValue(given)}.`,
    )
  }
  const entries = Object.entries(instrument === undefined ? given : { instrument, ...given }).filter(
    ([, value]) => value !== undefined,
  )
  const keys = entries.map(([key]) => key)
  const values = entries.map(([, value]) => value)
  const patterns = values.map((value, i) => asPattern(COUNTING_KEYS.has(keys[i]) ? preferWhole(value) : value))
  // A function under `instrument` takes the notes, and is not asked for a value.
  const computed = entries.map(([key, value], i) => typeof value === 'function' && !patterns[i] && key !== 'instrument')
  const played = values[keys.indexOf('instrument')]
  if (isDef(instrument) && played === instrument) checkKeys(owner, instrument, keys)
  const parts = [played, source, entries]
  if (typeof played !== 'function') refuseNodes(owner, entries)
  const binding: Binding = { keys, reads: new Set(), defs: instrumentsOf(parts), location: callerLocation() }
  const first: Origin = { binding }
  let watching = true

  /** Sets the keys of a draft. Returns false if one of them has ended. */
  function fill(draft: Draft, streams: readonly (Stream<unknown> | undefined)[], context: Context): boolean {
    const input = context.event
    const seen = watching ? watched(draft, binding.reads) : draft
    watching = false
    context.event = seen
    try {
      for (let i = 0; i < keys.length; i++) {
        const stream = streams[i]
        let value = values[i]
        if (stream) {
          const next = stream.next()
          if (next.done) return false
          value = next.value
        } else if (computed[i]) value = (value as (event: PatternEvent) => unknown)(seen)
        draft[keys[i]] = combine ? combine(seen, keys[i], value) : value
      }
      return true
    } finally {
      context.event = input
    }
  }

  return new Pattern(function* (context) {
    const streams = patterns.map((pattern) => pattern?.embed(context))
    const events = source?.embed(context)
    try {
      for (;;) {
        const next = events?.next()
        if (next?.done) return
        if (next) checkEvent(owner, next.value)
        const base: MarkedEvent = next ? next.value : context.event
        const draft: Draft = Object.assign({}, base)
        if (!fill(draft, streams, context)) return
        const earlier = base[ORIGIN]
        draft[ORIGIN] = earlier ? { binding, earlier } : first
        yield draft
      }
    } finally {
      events?.return()
      for (const stream of streams) stream?.return()
    }
  }, parts).named(owner, () => [source, Object.fromEntries(keys.map((key, i) => [key, values[i]]))])
}

export function checkInstrument(owner: string, instrument: unknown): void {
  if (isDef(instrument) || typeof instrument === 'function' || instrument instanceof Pattern) return
  throw new TypeColliderError(
    'bad-argument',
    `${owner} takes a def or a function, and then an object of keys, but got ${describeValue(instrument)}.`,
  )
}

// Only one signature takes two arguments. With several, a type error would blame the def for a mistake in a key.
/**
 * Events for a def, for a function, or for each def of a pattern in turn. Each key holds a value, a pattern, or a
 * function of the keys above it. It ends when a key does.
 */
export function Pbind<C extends ControlDeclarations, K>(
  instrument: SynthDef<C> | NoteFunction | Pattern<SynthDef>,
  keys: EventKeys<NoInfer<C>, K> | undefined,
): Pattern<PatternEvent>
/** Events that play a def with its defaults, one on each beat. */
export function Pbind<C extends ControlDeclarations>(def: SynthDef<C>): Pattern<PatternEvent>
/** Events that get their def from the key `instrument`, or from another pattern. */
export function Pbind<K>(keys: EventKeys<ControlDeclarations, K, OuterKeys>): Pattern<PatternEvent>
export function Pbind(first: unknown, keys?: unknown): Pattern<PatternEvent> {
  if (keys === undefined && isPlainObject(first)) return bind('Pbind', undefined, first)
  checkInstrument('Pbind', first)
  return bind('Pbind', first, keys ?? {})
}

/** The events of a pattern, with more keys or with other values for its keys. */
export function Pbindf<K>(
  pattern: EventsIn,
  keys: EventKeys<ControlDeclarations, K, OuterKeys>,
): Pattern<PatternEvent> {
  return bind('Pbindf', undefined, keys, { source: eventsOf('Pbindf', pattern) })
}
