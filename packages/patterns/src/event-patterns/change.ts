import { callerLocation, describeValue, TypeColliderError } from '@typecollider/common'
import type { PatternEvent } from '../context.ts'
import { AS_SCLANG, type Binding, badKey, checkEvent, type MarkedEvent, ORIGIN } from '../events/event.ts'
import { SCLANG_DEFAULTS } from '../events/keys.ts'
import { instrumentsOf } from '../events/known-defs.ts'
import { DERIVED, isDef } from '../events/plan.ts'
import { RestValue } from '../events/rest.ts'
import { countVoices } from '../events/voice.ts'
import { Pattern } from '../pattern.ts'
import { bind, type Combine, type EventsIn, eventsOf } from './bind.ts'
import type { OuterKeys } from './key-types.ts'

type Changing<T> = T | Iterable<T> | ((event: OuterKeys) => T | Iterable<T>)

/** Each pattern gets the events of the one to its right as its input, so the keys of the leftmost win. */
export function Pchain(...patterns: readonly (EventsIn | PatternEvent)[]): Pattern<PatternEvent> {
  if (patterns.length === 0) throw new TypeColliderError('bad-argument', 'Pchain takes one or more patterns of events.')
  const parts = patterns.map((each) => eventsOf('Pchain', each)).reverse()
  const binding: Binding = { keys: [], reads: new Set(), defs: instrumentsOf(parts), location: callerLocation() }
  return new Pattern(function* (context) {
    const streams = parts.map((part) => part.embed(context))
    try {
      for (;;) {
        const input = context.event
        let event: MarkedEvent = input
        try {
          for (const stream of streams) {
            context.event = event
            const next = stream.next()
            if (next.done) return
            checkEvent('Pchain', next.value)
            // A generator knows nothing of its input event, so its keys are laid over that here.
            event = { ...event, ...next.value }
          }
        } finally {
          context.event = input
        }
        yield { ...event, [ORIGIN]: { binding, earlier: event[ORIGIN] } }
      }
    } finally {
      for (const stream of streams) stream.return()
    }
  }, parts).named('Pchain')
}

/** What a key counts as in an event that lacks it: what the other keys make of it, or else the def's default. */
function impliedValue(event: MarkedEvent, key: string): unknown {
  const derived = DERIVED.get(key)
  const spoken = derived?.keys.filter((each) => event[each] !== undefined && each !== 'scale' && each !== 'detune')
  const def = isDef(event.instrument) && !event[AS_SCLANG] ? event.instrument : undefined
  const defaults = def?.controls.find(({ name }) => name === key)?.defaults
  if (defaults && !spoken?.length) return defaults.length === 1 ? defaults[0] : [defaults]
  if (!derived || !spoken) return Object.hasOwn(SCLANG_DEFAULTS, key) ? SCLANG_DEFAULTS[key] : undefined
  // The key `detune` is added to `freq` when the event is played.
  const plain = { ...event, detune: undefined }
  const voices = Array.from({ length: countVoices(event, spoken) }, (_, voice) => derived.read(plain, voice, 1))
  return voices.length === 1 ? voices[0] : voices
}

function combining(operate: (a: number, b: number) => number): Combine {
  return (event, key, value) => {
    const apply = (a: unknown, b: unknown): unknown => {
      if (typeof a === 'number' && typeof b === 'number') return operate(a, b)
      if (Array.isArray(a) || Array.isArray(b)) {
        const [left, right] = [a, b].map((each) => (Array.isArray(each) ? each : [each]))
        const length = left.length && right.length && Math.max(left.length, right.length)
        return Array.from({ length }, (_, i) => apply(left[i % left.length], right[i % right.length]))
      }
      const [left, right] = [a, b].map((each) => (each instanceof RestValue ? each.value : each))
      if (typeof left === 'number' && typeof right === 'number') return new RestValue(operate(left, right))
      throw badKey(event, key, 'numbers in Padd and Pmul', typeof left === 'number' ? right : left)
    }
    // An event whose def knows nothing of the key, such as a drum among melodies, is left as it is.
    const before = event[key] ?? impliedValue(event, key)
    return before === undefined ? undefined : apply(before, value)
  }
}

function change(
  owner: string,
  key: unknown,
  value: unknown,
  pattern: unknown,
  combine?: Combine,
): Pattern<PatternEvent> {
  if (typeof key !== 'string' || value === undefined) {
    const got = `${describeValue(key)} and ${describeValue(value)}`
    throw new TypeColliderError('bad-argument', `${owner} takes a key, a value and a pattern, but got ${got}.`)
  }
  return bind(owner, undefined, { [key]: value }, { source: eventsOf(owner, pattern), combine })
}

/** The events of a pattern, with one key set. */
export function Pset(key: string, value: Changing<NonNullable<unknown>>, pattern: EventsIn): Pattern<PatternEvent> {
  return change('Pset', key, value, pattern)
}

/** The events of a pattern, with a value added to one key. */
export function Padd(
  key: string,
  value: Changing<number | readonly number[]>,
  pattern: EventsIn,
): Pattern<PatternEvent> {
  return change(
    'Padd',
    key,
    value,
    pattern,
    combining((a, b) => a + b),
  )
}

/** The events of a pattern, with one key multiplied by a value. */
export function Pmul(
  key: string,
  value: Changing<number | readonly number[]>,
  pattern: EventsIn,
): Pattern<PatternEvent> {
  return change(
    'Pmul',
    key,
    value,
    pattern,
    combining((a, b) => a * b),
  )
}
