// Lets a call take a value that is one of several signals, such as `fast ? Saw.ar() : Saw.kr()`, if any of them will do.
// TypeScript checks a union against a parameter member by member, so only a generic signature can see it whole.
import type { GEIn } from './ge.ts'

/** `true` for each member of `Given` that may be a `Wanted`. */
type Verdicts<Given, Wanted> = Given extends Wanted
  ? true
  : Given extends readonly unknown[]
    ? number extends Given['length']
      ? Verdicts<Given[number], Wanted>
      : AllPass<{ [I in keyof Given]: MayBe<Given[I], Wanted> }[number]>
    : Given extends GEIn | undefined
      ? false
      : NamedVerdict<Given, Exclude<Wanted, GEIn>>

/** The same for an object of named arguments, which must have the keys that `Named` needs and no others. */
type NamedVerdict<Given, Named> = Named extends unknown
  ? { [Key in keyof Given]: never } extends Named
    ? AllPass<{ [Key in keyof Given]-?: Key extends keyof Named ? MayBe<Given[Key], Named[Key]> : false }[keyof Given]>
    : false
  : never

type AllPass<Verdict> = [Verdict] extends [never] ? false : false extends Verdict ? false : true

/** Only signals get the benefit of the doubt: a text or an `undefined` beside one is still refused. */
type MayBe<Given, Wanted> = [Given] extends [Wanted]
  ? true
  : [Given] extends [object | number | boolean]
    ? true extends Verdicts<Given, Wanted>
      ? true
      : false
    : false

/** Whether the arguments are not sure to be `Wanted`, but may be. */
type IsInDoubt<Given extends readonly unknown[], Wanted extends unknown[]> =
  Given extends Readonly<Wanted>
    ? false
    : Given['length'] extends Wanted['length']
      ? AllPass<{ [I in keyof Given]: MayBe<Given[I], Wanted[I & keyof Wanted]> }[number]>
      : false

/** A list of another length than the call's. TypeScript passes such a signature over, and keeps it out of its error. */
type PassedOver<Length, Wanted extends unknown[]> = Length extends Wanted['length'] ? [] : Wanted

/** `Given` is a branch of the outermost condition, since only there does TypeScript take an array literal as a tuple. */
type ArgumentsFor<Given extends readonly unknown[], Wanted extends unknown[]> =
  IsInDoubt<Given, Wanted> extends true ? Given : PassedOver<Given['length'], Wanted>

/** A UGen's call, and a last signature for what the others refuse only because a signal may also be a faster one. */
export type OfEitherRate<Call extends (...args: never) => unknown> = Call &
  (<const Given extends readonly unknown[]>(...args: ArgumentsFor<Given, Parameters<Call>>) => ReturnType<Call>)
