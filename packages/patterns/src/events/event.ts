import {
  callerAt,
  describeValue,
  isPlainObject,
  onBehalfOf,
  type SourceLocation,
  TypeColliderError,
} from '@typecollider/common'
import type { SynthDef } from '@typecollider/ge-core'
import type { PatternEvent } from '../context.ts'
import { RestValue } from './rest.ts'

/** One run of a Pmono or a Pfx. Its stream sets `ended`, and the performer then lets go of its synths. */
export interface Scope {
  ended: boolean
}

/** Marks an event of a Pmono. With `last`, the synth is released after this event's sustain. */
export interface MonoMark {
  readonly scope: Scope
  readonly last: boolean
}

export interface EffectScope extends Scope {
  readonly def: SynthDef
  readonly controls: PatternEvent
  /** The defs that are known to play into it. */
  readonly sources: readonly SynthDef[]
  readonly location: SourceLocation | undefined
}

/** One call of Pbind or its like, as warnings need it. */
export interface Binding {
  readonly keys: readonly string[]
  /** The keys that its functions and patterns were seen to read. */
  readonly reads: Set<string>
  /** The defs that its events are known to go to. */
  readonly defs: readonly SynthDef[]
  readonly location: SourceLocation | undefined
}

/** The bindings that an event has passed through, the latest first. */
export interface Origin {
  readonly binding: Binding
  readonly earlier?: Origin
}

export const MONO = Symbol('mono')
/** The effects that an event plays through, the outermost first. */
export const EFFECTS = Symbol('effects')
export const ORIGIN = Symbol('origin')
/** An event with this mark plays as in sclang: the event's defaults reach the def, and no key is reported. */
export const AS_SCLANG = Symbol('as sclang')

/** An event with the marks that patterns leave for the performer. Copying an event with `...` keeps them. */
export type MarkedEvent = PatternEvent & {
  readonly [MONO]?: MonoMark
  readonly [EFFECTS]?: readonly EffectScope[]
  readonly [ORIGIN]?: Origin
  readonly [AS_SCLANG]?: boolean
}

/** Has an error name a line of a pattern, since the stack of a playing pattern does not. */
function placed(error: TypeColliderError, location: SourceLocation | undefined): TypeColliderError {
  if (location) error.message += ` (${location.file.replace(/^.*[/\\]/, '')}:${location.line})`
  return Object.assign(error, { location })
}

/** An error that names the line at which the key was given. */
export function badKey(event: MarkedEvent, key: string, wanted: string, value: unknown): TypeColliderError {
  const message = `The key "${key}" takes ${wanted}, but got ${describeValue(value)}.`
  return placed(new TypeColliderError('bad-event', message), bindingOf(event, key)?.location)
}

/** Runs a call on the host for an event, so that the host's warnings and errors name the line that gave the event its def. */
export function forEvent<T>(event: MarkedEvent, call: () => T): T {
  const location = bindingOf(event, 'instrument')?.location
  if (!location) return call()
  try {
    return onBehalfOf(callerAt(location), call)
  } catch (error) {
    if (!(error instanceof TypeColliderError)) throw error
    throw placed(new TypeColliderError(error.code, error.message, { cause: error }), location)
  }
}

/** The binding that last set a key. */
export function bindingOf(event: MarkedEvent, key: string): Binding | undefined {
  let origin = event[ORIGIN]
  while (origin && !origin.binding.keys.includes(key)) origin = origin.earlier
  return origin?.binding
}

export function checkEvent(owner: string, value: unknown): asserts value is MarkedEvent {
  if (isPlainObject(value)) return
  throw new TypeColliderError(
    'bad-event',
    `${owner} needs a pattern of events, such as a Pbind, but the pattern gave ${describeValue(value)}.`,
  )
}

function beatsUnder(event: PatternEvent, key: string, given: unknown): number {
  const value = given instanceof RestValue ? given.value : given
  if (typeof value === 'number' && value >= 0) return value
  // A bigint is the Integer of `.scd` source.
  if (typeof value === 'bigint' && value >= 0) return Number(value)
  throw badKey(event, key, 'one number of 0 or more', value)
}

/** The beats from an event to the next: its `delta`, or else `dur` times `stretch`. */
export function deltaOf(event: PatternEvent): number {
  const { delta, dur = 1, stretch = 1 } = event
  if (delta !== undefined) return beatsUnder(event, 'delta', delta)
  return beatsUnder(event, 'dur', dur) * beatsUnder(event, 'stretch', stretch)
}

/** Whether an event makes no sound, because one of its keys holds a `Rest`. */
export function isRest(event: PatternEvent): boolean {
  for (const key in event) if (event[key] instanceof RestValue) return true
  return false
}

/** An event that only lets time pass. */
export function silence(beats: number): PatternEvent {
  const rest = new RestValue(beats)
  return { dur: rest, delta: rest }
}

/** A silence that a pattern puts between events, with the keys of its input event. sclang stretches it too. */
export function silenceAfter(input: MarkedEvent, beats: number): PatternEvent {
  const stretch = input[AS_SCLANG] ? beatsUnder(input, 'stretch', input.stretch ?? 1) : 1
  return { ...input, ...silence(beats), delta: new RestValue(beats * stretch) }
}
