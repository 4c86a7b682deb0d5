import { builderFor, type ControlKind, declareControl } from '@typecollider/ge-core'
import { mistake, unsupported } from '../error.ts'
import { asSpec, defaultFromMetadata } from '../library/specs.ts'
import { arrayOf, describe, listOf, num, textOf, wrapAt, wrongKind } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { type ClassValue, Func, Instance, isNumber, type Value } from '../runtime/values.ts'
import { EnvValue } from './env.ts'
import { fromTree, rateOf } from './signals.ts'

const RATES = { ir: 'scalar', tr: 'trigger', ar: 'audio', kr: 'control' } as const
const PREFIXES: Record<string, ControlKind> = { i_: 'scalar', t_: 'trigger', a_: 'audio' }

function numbersOf(name: string, value: Value): number | number[] {
  const plain = value instanceof EnvValue ? send(value, 'asArray') : value
  const one = (each: Value): number => {
    if (isNumber(each)) return Number(each)
    throw wrongKind(`a number as the default of the control "${name}"`, each)
  }
  if (!Array.isArray(plain)) return one(plain)
  return plain.length === 1 ? one(plain[0]) : arrayOf(send(plain, 'flat')).map(one)
}

/** Calls a function with a control for each of its parameters, as a SynthDef does. */
export function callWithControls(fn: Value, rates: Value, prependArgs: Value): Value {
  if (!(fn instanceof Func)) throw wrongKind('a function', fn)
  const given = listOf(prependArgs)
  const controls = fn
    .signature()
    .slice(given.length)
    .map(({ name, literal }, i) => {
      const wish = listOf(rates)[i] ?? null
      if (typeof wish === 'string' && !Object.hasOwn(RATES, wish))
        throw mistake(`A control's rate is \\ir, \\tr, \\ar, \\kr or a lag, but got ${describe(wish)}.`)
      const rate = PREFIXES[name.slice(0, 2)] ?? (typeof wish === 'string' ? RATES[wish as 'kr'] : 'control')
      const value = numbersOf(name, literal ?? defaultFromMetadata(name) ?? 0)
      const lags =
        rate !== 'control' || wish === null || typeof wish === 'string'
          ? undefined
          : [value].flat().map((_, k) => num(wrapAt(listOf(wish), k)))
      return fromTree(declareControl(name, rate, value, lags))
    })
  return fn.call([...given, ...controls])
}

/** Without a default it is the control of that name that the def already has. */
export function namedControl(
  name: string,
  rate: ControlKind,
  value: Value,
  lags: Value = null,
  fixedLag: Value = false,
  spec: Value = null,
): Value {
  const earlier = builderFor('A control').controls.get(name)
  const preset = value ?? (spec === null ? defaultFromMetadata(name) : send(asSpec(spec), 'default'))
  const fixed = fixedLag === true && rate === 'control' && lags !== null
  const signal = fromTree(
    earlier?.rate === rate && value === null
      ? earlier.signal
      : declareControl(name, rate, numbersOf(name, preset ?? 0), fixed ? listOf(lags).map(num) : earlier?.lags),
  )
  if (lags === null || fixed || rateOf(signal) === 'scalar') return signal
  return send(signal, 'lag', send(listOf(lags), 'unbubble'))
}

export const SYMBOL_CONTROLS = methods<string>({
  'kr val lag fixedLag=false spec': (name, ...args) =>
    namedControl(name, 'control', args[0], args[1], args[2], args[3]),
  'ar val lag spec': (name, value, lag, spec) => namedControl(name, 'audio', value, lag, false, spec),
  'ir val spec': (name, value, spec) => namedControl(name, 'scalar', value, null, false, spec),
  'tr val spec': (name, value, spec) => namedControl(name, 'trigger', value, null, false, spec),
})

export const NAMED_CONTROL_CLASS = methods<ClassValue>({
  'kr name values lags fixedLag=false spec': (_, name, value, ...rest) =>
    namedControl(textOf(name), 'control', value, ...rest),
  'ar name values lags spec': (_, name, value, lags, spec) =>
    namedControl(textOf(name), 'audio', value, lags, false, spec),
  'ir name values lags spec': (_, name, value, lags, spec) =>
    namedControl(textOf(name), 'scalar', value, lags, false, spec),
  'tr name values lags spec': (_, name, value, lags, spec) =>
    namedControl(textOf(name), 'trigger', value, lags, false, spec),
})

/** What `Control.names` gives, until a rate gives it values. The last name takes all that are left. */
class ControlNames extends Instance {
  readonly className = 'ControlNames'
  readonly names: readonly string[]
  readonly owner: string

  constructor(owner: string, names: readonly string[]) {
    super()
    this.owner = owner
    this.names = names
  }

  declare(rate: ControlKind, values: Value, lags: Value = null): Value {
    const { names, owner } = this
    const all = listOf(values)
    if (all.length < names.length)
      throw mistake(`${owner}.names got ${names.length} names, but only ${all.length} values.`)
    const signals = names.flatMap((name, i) => {
      const part = all.slice(i, i === names.length - 1 ? undefined : i + 1)
      const times = lags === null ? undefined : part.map((_, k) => num(wrapAt(listOf(lags), i + k)))
      return fromTree(declareControl(name, owner === 'TrigControl' ? 'trigger' : rate, numbersOf(name, part), times))
    })
    return send(signals, 'unbubble')
  }
}

export const CONTROL_NAMES = methods<ControlNames>({
  'kr values lags': (self, values, lags) => self.declare('control', values, lags),
  'ir values': (self, values) => self.declare('scalar', values),
  'ar values': (self, values) => self.declare('audio', values),
})

export const CONTROL_CLASS = methods<ClassValue>({
  'names names': ({ name }, names) => new ControlNames(name, listOf(names).map(textOf)),
  'kr|ir|ar ...': ({ name }) => {
    throw unsupported(`A control needs a name here. Write ${name}.names(\\name).kr(...).`)
  },
})
