import {
  type ArgSpec,
  type ArgValue,
  givenArgs,
  RATE_METHODS,
  RATE_NAMES,
  specNamed,
  type UGenSpec,
  ugen,
} from '@typecollider/ge-core'
import { mistake } from '../error.ts'
import { type Param, UGEN_CALLS } from '../generated/ugen-calls.ts'
import { describe, expanded, listOf, textOf, whole } from '../runtime/convert.ts'
import { bind, type Table } from '../runtime/methods.ts'
import { run } from '../runtime/state.ts'
import { type ClassValue, Instance, isNumber, Opaque, type Value } from '../runtime/values.ts'
import { envInputs } from './env.ts'
import { madd } from './madd.ts'
import { fromTree, toTree } from './signals.ts'
import { SPECIAL_CASES } from './special-cases.ts'

/** Values by the names of sclang's parameters. */
export type Given = Record<string, Value>

/** One call of a UGen's class. `make` builds the UGen from sclang's parameters, and from any of our arguments. */
export interface Construction {
  readonly given: Given
  readonly rate: (typeof RATE_NAMES)[number]
  make(changed?: Given, ours?: Given): Value
}

function argValue(call: string, arg: ArgSpec, name: string, value: Value): ArgValue {
  const what = `${call} ${name}`
  if (arg.type === 'string') return Array.isArray(value) ? value.map(textOf) : textOf(value)
  if (arg.type === 'env' || arg.type === 'ienv') return toTree(envInputs(value, arg.type), what)
  if (arg.variadic && Array.isArray(value) && value.length === 0) return []
  if (arg.type !== 'int') return toTree(value, what)
  if (isNumber(value) || value instanceof Opaque) return whole(value)
  throw mistake(`${what} must be a whole number that is known when the def is built, but got ${describe(value)}.`)
}

function rateFor(spec: UGenSpec, method: string): (typeof RATE_NAMES)[number] {
  const named = RATE_NAMES[RATE_METHODS.indexOf(method as 'ar')]
  return spec.rates.includes(named) ? named : spec.rates[0]
}

function construct(spec: UGenSpec, method: string, params: readonly Param[], given: Given, call: string): Value {
  const rate = rateFor(spec, method)
  // Inputs that later servers added come last, and take our defaults unless sclang's call has them.
  const args = givenArgs(spec).filter(({ name, since }) => !since || params.some(([, ours]) => ours === name))
  const names = args.map((arg) => params.find(([, ours]) => ours === arg.name)?.[0])
  const factorArg = args.find((arg) => arg.type === 'mul')
  // A noise takes `mul` itself, so that each channel of it gets its own noise.
  const takesMul = factorArg !== undefined && names[args.indexOf(factorArg)] === undefined && 'mul' in given

  const make = (changed: Given = {}, ours: Given = {}): Value => {
    const all = { ...given, ...changed }
    const values = args.map((arg, i) => {
      if (Object.hasOwn(ours, arg.name)) return ours[arg.name]
      return arg === factorArg && takesMul ? all.mul : names[i] === undefined ? (arg.default as number) : all[names[i]]
    })
    // Counts, and envelopes in an array, expand before anything else does.
    const isOuter = (i: number): boolean =>
      args[i].type === 'int' ||
      (/env$/.test(args[i].type ?? '') && listOf(values[i]).some((item) => item instanceof Instance))
    const outer = values.some((value, i) => isOuter(i) && Array.isArray(value))
    const expands = values.map((_, i) => outer && (isOuter(i) || !args[i].variadic))
    return expanded(
      values.map((value, i) => (expands[i] ? value : null)),
      (...each) => {
        const lowered = args.map((arg, i) =>
          argValue(call, arg, names[i] ?? arg.name, expands[i] ? each[i] : values[i]),
        )
        return fromTree(ugen(spec, RATE_NAMES.indexOf(rate) as 0, ...lowered))
      },
    )
  }

  const result = SPECIAL_CASES.get(spec.name)?.({ given, rate, make }) ?? make()
  const passedOn = (name: string): boolean => !(name in given) || names.includes(name)
  if (spec.outputs === 0) return 0
  return madd(result, passedOn('mul') || takesMul ? 1 : given.mul, passedOn('add') ? 0 : given.add)
}

/** The class methods of a UGen that the server has, with sclang's parameters. A subclass gives its own `spec`. */
export function ugenClass(name: string, spec = specNamed(name)): Table<ClassValue> | undefined {
  const calls = UGEN_CALLS.get(name)
  if (spec === undefined || calls === undefined) return undefined
  const table: Table<ClassValue> = new Map()
  for (const [selectors, params] of calls) {
    const parameters = {
      names: params.map(([each]) => each),
      defaults: params.map(([, , value]) => value ?? null),
      rest: true,
    }
    for (const method of selectors.split(' ')) {
      table.set(method, (_, args, keywords, call) => {
        if (!run.inGraph) return new Opaque(`a ${name} that was made outside any SynthDef`)
        const values = bind(call, parameters, args, keywords)
        const given: Given = Object.fromEntries(parameters.names.map((each, i) => [each, values[i]]))
        return construct(spec, method, params, { ...given, '...': values.slice(params.length - 1) }, call)
      })
    }
  }
  return table
}
