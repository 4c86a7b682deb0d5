import {
  builderFor,
  isGroup,
  isUnipolar as isUnipolarChannel,
  lower,
  RATE_METHODS,
  RATE_NAMES,
  type Rate,
  type Tree,
} from '@typecollider/ge-core'
import { mistake } from '../error.ts'
import { SCLANG_RANGES } from '../generated/ugen-calls.ts'
import { describe, resultOf, unusable } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { run, step } from '../runtime/state.ts'
import { ClassValue, Func, isNumber, isSignal, Opaque, Ref, type Value } from '../runtime/values.ts'
import { Source } from './source.ts'

/** What `asUGenInput` gives: functions are called, at any depth. */
export function asInput(value: Value): Value {
  step()
  if (value instanceof Source) return value.signal()
  return value instanceof Func ? asInput(resultOf(value)) : Array.isArray(value) ? value.map(asInput) : value
}

/** A value as the input of a UGen. `what` names that input for errors. */
export function toTree(value: Value, what: string): Tree {
  step()
  if (isSignal(value)) return value
  if (isNumber(value)) return lower(Number(value), what, '')
  if (Array.isArray(value) && value.length > 0) return value.map((item) => toTree(item, what))
  if (value instanceof Func || value instanceof Ref) return toTree(resultOf(value), what)
  if (value instanceof Source) return toTree(value.signal(), what)
  if (value instanceof Opaque) throw unusable(value)
  throw mistake(`${what} must be a signal, a number or an array of them, but got ${describe(value)}.`)
}

export const fromTree = (tree: Tree): Value => (isGroup(tree) ? tree.map(fromTree) : tree)

/** The rate of a signal, or the fastest in an array, as sclang names it. */
export function rateOf(value: Value): Rate {
  step()
  if (isSignal(value)) return RATE_NAMES[value.rate]
  const rates = Array.isArray(value) ? value.map(rateOf) : []
  return (['audio', 'control', 'demand'] as const).find((rate) => rates.includes(rate)) ?? 'scalar'
}

/** Whether sclang takes the signal to run from 0 to 1. */
export function isUnipolar(value: Value): boolean {
  if (!isSignal(value)) return false
  if (run.classes?.memberFor(value, 'signalRange')) return send(value, 'signalRange') === 'unipolar'
  const range = SCLANG_RANGES.get(value.vertex.kind.name)
  return range === undefined ? isUnipolarChannel(value) : range === 'unipolar'
}

/** A UGen or pseudo-UGen by sclang's own call. */
export function call(name: string, rate: Rate, ...args: Value[]): Value {
  builderFor(name)
  return send(new ClassValue(name), rate === 'demand' ? 'new' : RATE_METHODS[RATE_NAMES.indexOf(rate)], ...args)
}

/** A UGen that has no choice of rate. */
export const create = (name: string, ...args: Value[]): Value => call(name, 'demand', ...args)

const SELECTORS = new Map<Value, string>(Object.entries({ audio: 'ar', control: 'kr', scalar: 'ir', demand: 'new' }))

export const selectorForRate = (rate: Value): Value => SELECTORS.get(rate) ?? null

export function withSilence(inputs: Value): Value {
  let silence: Value = null
  const replace = (input: Value): Value => {
    if (Array.isArray(input)) return input.map(replace)
    if (!isNumber(input) || Number(input) !== 0) return input
    silence ??= send(new ClassValue('DC'), 'ar', 0)
    return silence
  }
  return replace(asInput(inputs))
}
