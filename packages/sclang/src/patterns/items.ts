// What passes through the patterns package is an item: a value of source as it is, save that an Event is a plain object
// and a Rest is that package's, so that patterns such as Ppar can read them.
import { AS_SCLANG, type Context, EFFECTS, type MarkedEvent, MONO, RestValue } from '@typecollider/patterns'
import { resultOf } from '../runtime/convert.ts'
import { step } from '../runtime/state.ts'
import { Dict, Instance, isNumber, type Value } from '../runtime/values.ts'
import { EventWithDefaults } from './default-event.ts'
import { RestOperand } from './values.ts'

type Draft = Record<string | symbol, unknown>

/** A Rest that remembers what source made of it, such as an Integer or an array. */
class SourceRest extends RestValue {
  readonly operand: RestOperand

  constructor(operand: RestOperand) {
    super(isNumber(operand.value) ? Number(operand.value) : Number.NaN)
    this.operand = operand
  }
}

/** The marks of Pmono and Pfx. They stand under a key while source holds the event, so that its copies keep them. */
class Marks extends Instance {
  readonly className = 'Object'
  readonly marks: MarkedEvent

  constructor(event: MarkedEvent) {
    super()
    this.marks = { [MONO]: event[MONO], [EFFECTS]: event[EFFECTS] }
  }
}

const MARKS_KEY = '_marks'
/** Holds the input of a stream that is asked with something other than an event. */
const OTHER_INPUT = Symbol('input')

export const isEventItem = (item: unknown): item is MarkedEvent =>
  typeof item === 'object' && item !== null && Object.getPrototypeOf(item) === Object.prototype

export const isEvent = (value: Value): value is Dict =>
  value instanceof Dict && value.className === 'Event' && value.entries.every(([key]) => typeof key === 'string')

export function eventItemOf(event: Dict): MarkedEvent {
  const item: Draft = event instanceof EventWithDefaults ? { [AS_SCLANG]: true } : {}
  for (const [key, value] of event.entries) {
    step()
    if (value instanceof Marks) Object.assign(item, value.marks)
    else if (key !== '__proto__') item[String(key)] = value instanceof RestOperand ? new SourceRest(value) : value
  }
  return item
}

export const toItem = (value: Value): unknown =>
  value instanceof RestOperand ? new SourceRest(value) : isEvent(value) ? eventItemOf(value) : value

export function eventOf(item: MarkedEvent, event = item[AS_SCLANG] ? new EventWithDefaults() : new Dict()): Dict {
  for (const key in item) event.set(key, toValue(item[key]))
  return item[MONO] || item[EFFECTS] ? event.set(MARKS_KEY, new Marks(item)) : event
}

export function toValue(item: unknown): Value {
  if (typeof item !== 'object' || item === null) return (item ?? null) as Value
  if (item instanceof RestValue) return item instanceof SourceRest ? item.operand : new RestOperand(item.value)
  if (!Array.isArray(item))
    return isEventItem(item) && !('vertex' in item && 'output' in item) ? eventOf(item) : (item as Value)
  // An array of source stays the same array. The patterns package freezes its own, and fills them with items.
  const values = item.map(toValue)
  step(values.length)
  return Object.isFrozen(item) || values.some((value, i) => value !== item[i]) ? values : item
}

/** The input event for a stream that is asked with `next(input)`. */
export const inputItemOf = (input: Value): MarkedEvent =>
  input instanceof Dict && isEvent(input) ? eventItemOf(input) : { [OTHER_INPUT]: input }

export const hasInputEvent = ({ event }: Context): boolean => !(OTHER_INPUT in event)

/** Gives `work` the input of a stream. What it puts into an input event stays there for the keys that follow. */
export function withInput<T>(context: Context, work: (input: Value) => T): T {
  const draft = context.event as Draft
  if (!hasInputEvent(context)) return work(draft[OTHER_INPUT] as Value)
  const event = eventOf(context.event)
  const result = work(event)
  for (const key in draft) draft[key] = undefined
  Object.assign(draft, eventItemOf(event))
  return result
}

/** `fn.value(...before, input)`. */
export const callWithInput = (context: Context, fn: Value, ...before: Value[]): Value =>
  withInput(context, (input) => resultOf(fn, ...before, input))
