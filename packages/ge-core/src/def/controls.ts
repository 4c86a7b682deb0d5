import { checkOptions, describeValue, didYouMean } from '@typecollider/common'
import { GE } from '../ge/ge.ts'
import { graphError } from '../graph/builder.ts'
import { CONTROL_RATES, declareControl, numbersOf } from '../graph/controls.ts'
import type { ControlRate } from '../graph/vertex.ts'

type Values = number | readonly number[]

/** A control with a rate or a lag, as `control` and `trigger` make it. */
export class ControlDeclaration<R extends ControlRate = ControlRate, V extends Values = Values> {
  readonly value: V
  readonly rate: R
  readonly lag: Values | undefined

  /** @internal */
  constructor(value: V, rate: R, lag: Values | undefined) {
    this.value = value
    this.rate = rate
    this.lag = lag
  }
}

/** The controls of a def by name: a default value, an array of them, `control(...)` or `trigger()`. */
export type ControlDeclarations = { readonly [name: string]: Values | ControlDeclaration }

/** The signals that a graph function gets for its controls. */
export type ControlSignals<C> = {
  readonly [K in keyof C]: GE<C[K] extends { readonly rate: infer R extends 'scalar' | 'audio' } ? R : 'control'>
}

type ValueFor<Declared, V> = Declared extends number | ControlDeclaration<ControlRate, number> ? V : V | readonly V[]

/** Values for some of a def's controls. A def whose controls are not known to the type checker takes any name. */
export type ControlValues<C, V = number> = { readonly [K in keyof C]?: ValueFor<C[K], V> }

export interface ControlOptions<R extends ControlRate = ControlRate> {
  /**
   * `control` (the default) follows changes once a block, `scalar` keeps the value that the synth started with,
   * `audio` can be mapped to an audio bus, and `trigger` returns to 0 one block after it was set.
   */
  readonly rate?: R
  /** Seconds over which a change is smoothed; for an array control, one for all values or one for each. */
  readonly lag?: Values
}

type Widened<V> = V extends number ? number : readonly number[]

/** Declares a control with a rate or a lag: `cutoff: control(2000, { lag: 0.1 })`. */
export function control<V extends Values, R extends ControlRate = 'control'>(
  value: V,
  options: ControlOptions<R> = {},
): ControlDeclaration<NoInfer<R>, Widened<V>> {
  checkOptions('control', options, ['rate', 'lag'])
  numbersOf(value, "a control's default")
  const { rate = 'control' as R, lag } = options
  if (!CONTROL_RATES.includes(rate)) {
    const rates = CONTROL_RATES.map((name) => `"${name}"`).join(', ')
    throw graphError('bad-control', `a control's rate must be one of ${rates}, but got ${describeValue(rate)}.`)
  }
  return new ControlDeclaration(value as Values as Widened<V>, rate, lag)
}

/** Declares a control that holds a value for one block after it is set, and is 0 otherwise. */
export function trigger<V extends Values = number>(value: V = 0 as V): ControlDeclaration<'trigger', Widened<V>> {
  return control(value, { rate: 'trigger' })
}

/** Declares the controls in the def under construction. */
export function declareAll<C extends ControlDeclarations>(declarations: C): ControlSignals<C> {
  const signals: Record<string, GE> = {}
  for (const name of Object.keys(declarations)) {
    const declared = declarations[name]
    const tree =
      declared instanceof ControlDeclaration
        ? declareControl(name, declared.rate, declared.value, declared.lag)
        : declareControl(name, 'control', declared)
    if (name !== '__proto__') signals[name] = new GE(tree)
    else Object.defineProperty(signals, name, { value: new GE(tree), enumerable: true })
  }
  return Object.setPrototypeOf(signals, UNDECLARED) as ControlSignals<C>
}

/** Reading a control that was not declared would give undefined, and a UGen would quietly take its default. */
const UNDECLARED: object = new Proxy(Object.prototype, {
  get(target, name, signals: object) {
    if (typeof name === 'symbol' || name in target || name === 'then' || name === 'toJSON') {
      return Reflect.get(target, name, signals)
    }
    const remedy = didYouMean(name, Object.keys(signals)) || ' Declare it in the second argument of synthDef.'
    throw graphError(
      'unknown-control',
      `the graph function reads the control "${name}", which is not declared.${remedy}`,
    )
  },
})

/** Controls that are declared where they are used. Declaring a name again in the same way gives the same control. */
export const NamedControl = {
  /** A control that keeps the value that the synth started with. */
  ir: (name: string, value: Values = 0): GE<'scalar'> => new GE(declareControl(name, 'scalar', value)),
  /** A control that follows changes once a block, smoothed over `lag` seconds. */
  kr: (name: string, value: Values = 0, lag?: Values): GE<'control'> =>
    new GE(declareControl(name, 'control', value, lag)),
  /** A control that returns to 0 one block after it was set. */
  tr: (name: string, value: Values = 0): GE<'control'> => new GE(declareControl(name, 'trigger', value)),
  /** A control that can be mapped to an audio bus, smoothed over `lag` seconds. */
  ar: (name: string, value: Values = 0, lag?: Values): GE<'audio'> => new GE(declareControl(name, 'audio', value, lag)),
} as const
