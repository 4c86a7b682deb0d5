import type { Bus, BusMapping, Group, Placement, ServerBuffer } from '@typecollider/host'
import type { Instrument } from '../events/note.ts'
import type { Rest } from '../events/rest.ts'
import type { Scale, ScaleName, Tuning, TuningName } from '../events/scales.ts'

/** One value, a rest, or a chord of them. */
type Voices<T> = T | Rest | readonly (T | Rest)[]
type ControlValue = number | Bus | BusMapping | ServerBuffer | Group

type NumberKey =
  | ('degree' | 'mtranspose' | 'note' | 'root' | 'octave' | 'gtranspose' | 'stepsPerOctave' | 'octaveRatio')
  | ('midinote' | 'ctranspose' | 'harmonic' | 'detune' | 'db' | 'legato' | 'sustain' | 'lag' | 'timingOffset')
type SingleKey = 'dur' | 'stretch' | 'delta' | 'strum' | 'tempo'

/** What the keys that every event understands can hold. */
type EventValues = { [Key in NumberKey]: Voices<number> } & { [Key in SingleKey]: number | Rest } & {
  freq: Voices<number | BusMapping>
  amp: Voices<number | BusMapping>
  scale: Scale | ScaleName | readonly number[]
  tuning: Tuning | TuningName
  strumEndsTogether: boolean
  sendGate: boolean
  midiChannel: number
  instrument: Instrument | Rest
  out: Voices<number | Bus>
  group: Group
  addAction: NonNullable<Placement['addAction']>
}

type IsArray<Declared> = Declared extends readonly number[] | { value: readonly number[] } ? true : false
type ArrayValue = readonly ControlValue[] | Float32Array | BusMapping
type ControlKeyValue<Declared> =
  true extends IsArray<Declared> ? Voices<ArrayValue | ControlValue> : Voices<ControlValue>

/** What a key can hold, given the controls `C`. Where those are not known, any key can hold anything. */
type ValueOf<C, Key> = Key extends keyof EventValues
  ? EventValues[Key] | (string extends keyof C ? never : Key extends keyof C ? ControlKeyValue<C[Key]> : never)
  : string extends keyof C
    ? unknown
    : Key extends keyof C
      ? ControlKeyValue<C[Key]>
      : Key extends `_${string}`
        ? unknown
        : `"${Key & string}" is neither a control of the def nor a key of events. A key of your own begins with _.`

/** Any value at all. Unlike `unknown`, it leaves a function beside it its typed parameter. */
type Anything = NonNullable<unknown> | null
/** Any iterable but an array or a string, which are values. */
type Sequence<T> = Iterable<T> & { readonly length?: undefined }
type Source<T, Seen> = T | Sequence<T> | ((event: Seen) => T | Generator<T> | undefined)

/** The values that a key was given: those of its pattern, or the value itself. */
type Given<T> = T extends string | readonly unknown[] | Float32Array
  ? T
  : T extends Iterable<infer Item>
    ? Item
    : T extends (...args: never[]) => infer Result
      ? Result extends Generator<infer Item>
        ? Item
        : Result
      : T
type Widened<T> = T extends number ? number : T

/** What a function under a key sees. The type of a key that is itself a function is not known yet, and counts as a number. */
export type KeysAbove<K> = {
  readonly [Key in keyof K]: unknown extends K[Key] ? number : Widened<Given<K[Key]>>
}

/** The keys `K` of a Pbind for a def with the controls `C`. `Outer` is what the event may have already. */
export type EventKeys<C, K, Outer = unknown> = { readonly [Key in keyof K]: K[Key] } & {
  readonly [Key in keyof NoInfer<K> | keyof EventValues | keyof C]?: Source<
    unknown extends ValueOf<C, Key> ? Anything : ValueOf<C, Key>,
    NoInfer<KeysAbove<K>> & Outer
  >
}

/** The keys that a function may find in an event from another pattern. */
export type OuterKeys = { readonly [Key in NumberKey | SingleKey | 'freq' | 'amp']: number } & {
  readonly [key: string]: unknown
}
