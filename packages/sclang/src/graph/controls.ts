import { wrapAt } from '@typecollider/common'
import { builderFor, type ControlKind } from '@typecollider/ge-core'
import { mistake, unsupported } from '../error.ts'
import { asSpec, defaultFromMetadata } from '../library/specs.ts'
import { arrayOf, describe, listOf, num, textOf, wrongKind } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { type ClassValue, Func, Instance, isNumber, type Value } from '../runtime/values.ts'
import { declareIn, newDeclaration } from './control-ugens.ts'
import { EnvValue } from './env.ts'
import { fromTree } from './signals.ts'

const RATES = { ir: 'scalar', tr: 'trigger', ar: 'audio', kr: 'control' } as const
const PREFIXES: Record<string, ControlKind> = { i_: 'scalar', t_: 'trigger', a_: 'audio' }

function defaultsOf(name: string, value: Value): number[] {
  return arrayOf(send(listOf(value), 'flat')).map((each) => {
    if (isNumber(each)) return Number(each)
    // sclang reads a symbol as the number that it begins with, and as 0 if there is none.
    if (typeof each === 'string') return Number.parseFloat(each) || 0
    throw wrongKind(`a number as the default of the control "${name}"`, each)
  })
}

/** A control in the shape of its default. */
function declared(
  name: string,
  rate: ControlKind,
  preset: Value,
  lags: Value = null,
  declaration = newDeclaration(),
): Value {
  const value = preset instanceof EnvValue ? send(preset, 'asArray') : preset
  const numbers = defaultsOf(name, value)
  const times = lags === null ? undefined : numbers.map((_, i) => num(wrapAt(listOf(lags), i)))
  const signals = listOf(fromTree(declareIn(declaration, name, rate, numbers, times)))
  let next = 0
  const shaped = (each: Value): Value => (Array.isArray(each) ? each.map(shaped) : signals[next++])
  return shaped(value)
}

/** The first of `order` that either the name's prefix or the caller asks for. */
const rateAmong = (order: readonly ControlKind[], name: string, wish: ControlKind): ControlKind =>
  order.find((rate) => rate === wish || rate === PREFIXES[name.slice(0, 2)]) ?? 'control'

/** Calls a function with a control for each of its parameters, as a SynthDef does. */
export function callWithControls(fn: Value, rates: Value, prependArgs: Value): Value {
  if (!(fn instanceof Func)) throw wrongKind('a function', fn)
  const given = listOf(prependArgs)
  const declaration = newDeclaration()
  const controls = fn
    .signature()
    .slice(given.length)
    .map(({ name, literal }, i) => {
      const wish = listOf(rates)[i] ?? null
      const named = typeof wish === 'string'
      if (named && !Object.hasOwn(RATES, wish))
        throw mistake(`A control's rate is \\ir, \\tr, \\ar, \\kr or a lag, but got ${describe(wish)}.`)
      const rate = rateAmong(['scalar', 'trigger', 'audio'], name, named ? RATES[wish as 'kr'] : 'control')
      return declared(
        name,
        rate,
        literal ?? defaultFromMetadata(name) ?? 0,
        rate === 'control' && !named ? wish : null,
        declaration,
      )
    })
  return fn.call([...given, ...controls])
}

/** Without a default it is the control of that name that the def already has. */
export function namedControl(
  name: string,
  wish: ControlKind,
  value: Value,
  lag: Value = null,
  _fixedLag: Value = false,
  spec: Value = null,
): Value {
  const earlier = builderFor('A control').controls.get(name)
  const lags = isNumber(lag) && num(lag) === 0 ? null : lag
  // Lags that are numbers become part of the control, unless it has a prefix or is there already without them.
  const fixed = lags !== null && listOf(lags).every(isNumber) && (earlier === undefined || earlier.lags !== undefined)
  const lagged = fixed && name[1] !== '_'
  const rate = lagged && wish !== 'audio' ? 'control' : rateAmong(['audio', 'trigger', 'scalar'], name, wish)
  const preset = value ?? (spec === null ? null : send(asSpec(spec), 'default')) ?? earlier?.defaults.slice() ?? 0
  const signal = send(
    listOf(declared(name, rate, preset, lagged ? lags : (earlier?.lags?.slice() ?? null))),
    'unbubble',
  )
  return lags === null || fixed ? signal : send(listOf(send(signal, 'lag', lags)), 'unbubble')
}

export const SYMBOL_CONTROLS = methods<string>({
  'kr val lag fixedLag=false spec': (name, ...args) =>
    namedControl(name, 'control', args[0], args[1], args[2], args[3]),
  'ar val lag spec': (name, value, lag, spec) => namedControl(name, 'audio', value, lag, false, spec),
  'ir val spec': (name, value, spec) => namedControl(name, 'scalar', value, null, false, spec),
  'tr val spec': (name, value, spec) => namedControl(name, 'trigger', value, null, false, spec),
})

export const NAMED_CONTROL_CLASS = methods<ClassValue>({
  'new name values rate lags fixedLag=false spec': (_, name, value, rate, ...rest) =>
    namedControl(textOf(name), Object.values(RATES).find((each) => each === rate) ?? 'control', value, ...rest),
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
    const all = listOf(values instanceof EnvValue ? send(values, 'asArray') : values)
    if (all.length < names.length)
      throw mistake(`${owner}.names got ${names.length} names, but only ${all.length} values.`)
    const declaration = newDeclaration()
    const signals = names.flatMap((name, i) => {
      const part = all.slice(i, i === names.length - 1 ? undefined : i + 1)
      const times = lags === null ? undefined : part.map((_, k) => num(wrapAt(listOf(lags), i + k)))
      return fromTree(
        declareIn(declaration, name, owner === 'TrigControl' ? 'trigger' : rate, defaultsOf(name, part), times),
      )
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
