// The types with which a UGen's binding refuses a call that is sure to throw. They are named to be read in type errors.
import type { Rate } from '../spec/types.ts'
import type { InputSource } from './lower.ts'
import type { AtMost } from './slower-rates.ts'

/** The rates that an input takes, by the name of its limit. */
interface RatesWithin {
  scalar: 'scalar'
  control: 'scalar' | 'control'
  audio: 'scalar' | 'control' | 'audio'
  demand: Rate
  'scalar, or demand': 'scalar' | 'demand'
  'control, or demand': 'scalar' | 'control' | 'demand'
}

type RateLimit = keyof RatesWithin

// biome-ignore lint/suspicious/noExplicitAny: no other type both absorbs a union and is assignable to `true`
type Passes = any

/**
 * For each rate, `any` if it is within the limit, and otherwise `false`. A union with `any` in it is `any`, so a signal
 * passes for `true` as soon as one of the rates that it may have does. That holds for a type parameter too.
 */
type Verdicts<Limit extends RateLimit> = {
  [R in Rate]: R extends RatesWithin[Limit] ? Passes : false
}

declare const WITHIN: unique symbol

/** Tells the type checker which inputs a signal of rate `R` may go to. Nothing of it exists at run time. */
export interface RateVerdicts<out R extends Rate> {
  readonly [WITHIN]: {
    readonly [Limit in RateLimit as `${Limit}:`]: Verdicts<Limit>[R] | (R extends AtMost ? Passes : never)
  }
}

/**
 * A signal within a limit. It picks its verdict with an index signature, and not with a property, which makes all limits
 * subtypes of each other. So `LPF[rate](x)`, where `rate` is `'ar' | 'kr'`, takes what either rate takes.
 */
interface SignalWithin<Limit extends RateLimit> {
  readonly [WITHIN]: { readonly [Key in `${Limit}:${string}`]: true }
}

/** A `GEIn` without a signal that is known to be faster than `Limit`. A `GE` of unknown rate is always one. */
export type RateUpTo<Limit extends RateLimit> =
  SignalWithin<Limit> | number | boolean | InputSource | Float32Array | Float64Array | readonly RateUpTo<Limit>[]

/** What every object of named arguments is: no signal, array or text, though it may share a key with one. */
export interface NamedArguments {
  readonly [Symbol.iterator]?: never
}

/** Named arguments that must be given, because they have no default and were not given by position. */
export type NeedsArgument<Name extends string> = { readonly [Key in Name]: unknown }

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never

declare const UNSAID: unique symbol

/** Keeps the named arguments from being a subtype of `MayHoldArgument`, for which an editor would drop their keys. */
interface Unsaid extends NamedArguments {
  readonly [UNSAID]?: never
}

/**
 * An object that may hold the needed arguments although its type does not say so: a `Record`, or one in whose type the
 * only needed key is optional. TypeScript refuses any other, since it shares no key with this type of optional keys.
 */
export type MayHoldArgument<Named, Name extends keyof Named> = Unsaid &
  (true extends IsUnion<Name> ? unknown : Pick<Named, Name>)

declare const ADVICE: unique symbol

/** No value has this type. It puts its text into the type error for a wrong argument. */
export interface Advice<Text extends string> extends NamedArguments {
  readonly [ADVICE]: Text
}
