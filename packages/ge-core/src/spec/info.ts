import { HELPER_SPECS } from '../generated/helper-specs.ts'
import { METHOD_SPECS, OPERATOR_SPECS } from '../generated/operator-specs.ts'
import { UGEN_SPECS } from '../generated/ugen-specs.ts'
import { RATE_METHODS, RATE_NAMES, rateCode } from '../graph/rate.ts'
import { givenArgs } from '../graph/signature.ts'
import type { ArgSpec, CallSpec, OperatorSpec, Rate, UGenSpec } from './types.ts'

/** What `ugenInfo` tells. The `args` of an operator or method leave out the signal that it is called on. */
export interface UGenInfo extends Omit<UGenSpec, 'outputs'> {
  /** A `method` of signals and a `helper` element are built from other UGens. */
  readonly kind: 'ugen' | 'operator' | 'method' | 'helper'
  /**
   * A fixed count, or the argument that gives it: an `int` by its value, a variadic one by its channels. Left out for
   * what is built from other UGens, and for the UGens that hold controls.
   */
  readonly outputs?: UGenSpec['outputs']
  /** Each way to call it, such as `SinOsc.ar` or `Mix.fill`, with the defaults of that call. */
  readonly calls: readonly CallSpec[]
  /** The UGen that computes an operator, and its special index there. */
  readonly operator?: { readonly ugen: 'UnaryOpUGen' | 'BinaryOpUGen'; readonly specialIndex: number }
}

const own = <T>(table: Record<string, T>, name: string): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined

const methodOf = (rate: Rate): string => RATE_METHODS[rateCode(rate)]

function helperCalls(name: string): CallSpec[] | undefined {
  const calls = own(HELPER_SPECS, name)
  return calls && Object.entries(calls).map(([key, args]) => ({ name: key === 'call' ? name : `${name}.${key}`, args }))
}

function ofUGen(spec: UGenSpec): UGenInfo {
  const callAt = (rate: Rate): CallSpec => ({
    name: spec.plainCall ? spec.name : `${spec.name}.${methodOf(rate)}`,
    args: givenArgs(spec).map(({ at, ...arg }) => ({ ...arg, ...at?.[rate] })),
  })
  return { kind: 'ugen', ...spec, calls: helperCalls(spec.name) ?? (spec.internal ? [] : spec.rates.map(callAt)) }
}

function ofOperator({ name, arity, index, random, range }: OperatorSpec): UGenInfo {
  const args: ArgSpec[] = arity === 1 ? [] : [{ name: 'b' }]
  return {
    kind: 'operator',
    name,
    rates: RATE_NAMES,
    args,
    outputs: 1,
    calls: [{ name, args }],
    operator: { ugen: arity === 1 ? 'UnaryOpUGen' : 'BinaryOpUGen', specialIndex: index },
    ...(random && { effects: ['random'] }),
    ...(range && { range }),
  }
}

/** A UGen that only the compiler makes. A control UGen has an output for each channel of its controls. */
function compilerMade(name: string, rates: readonly Rate[], inputs: readonly string[], outputs?: number): UGenInfo {
  const args = inputs.map((input) => ({ name: input }))
  return { kind: 'ugen', name, internal: true, rates, args, calls: [], ...(outputs && { outputs }) }
}

const COMPILER_MADE = [
  compilerMade('UnaryOpUGen', RATE_NAMES, ['a'], 1),
  compilerMade('BinaryOpUGen', RATE_NAMES, ['a', 'b'], 1),
  compilerMade('Control', ['control', 'scalar'], []),
  compilerMade('AudioControl', ['audio'], []),
  compilerMade('TrigControl', ['control'], []),
  {
    ...compilerMade('LagControl', ['control'], []),
    args: [{ name: 'lags', variadic: true }],
    outputs: { from: 'lags' },
  },
]

function find(name: string): UGenInfo | undefined {
  const spec = own<UGenSpec>(UGEN_SPECS, name)
  if (spec !== undefined) return ofUGen(spec)
  const calls = helperCalls(name)
  if (calls !== undefined) {
    const rates = RATE_NAMES.filter((rate) => calls.some((call) => call.name === `${name}.${methodOf(rate)}`))
    return { kind: 'helper', name, rates, args: calls[0].args, calls }
  }
  const method = own<CallSpec>(METHOD_SPECS, name)
  if (method !== undefined) return { kind: 'method', ...method, rates: [], calls: [method] }
  const operator = OPERATOR_SPECS.find((op) => op.name === name) ?? OPERATOR_SPECS.find((op) => op.sclang === name)
  return operator ? ofOperator(operator) : COMPILER_MADE.find((info) => info.name === name)
}

/**
 * The rates, arguments, defaults and outputs of a core or plugin UGen, an operator, a method of signals or a helper
 * element, or `undefined` for an unknown name. An operator is also found by sclang's name, such as `midicps` or `+`.
 */
export function ugenInfo(name: string): UGenInfo | undefined {
  // A copy, because the compiler reads the same tables.
  return structuredClone(find(name))
}

/**
 * Every name that `ugenInfo` knows, sorted, with each operator under its own name and not sclang's. To choose by kind,
 * rate or plugin, filter: `ugenNames().filter((name) => ugenInfo(name)?.rates.includes('demand'))`.
 */
export function ugenNames(): string[] {
  const listed = [...OPERATOR_SPECS, ...COMPILER_MADE].map(({ name }) => name)
  return [...new Set([...[UGEN_SPECS, HELPER_SPECS, METHOD_SPECS].flatMap(Object.keys), ...listed])].sort()
}
