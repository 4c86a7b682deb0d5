import type { KeyPattern } from '../keys/pattern.ts'
import type { ShippedNames } from '../shipped/all.ts'

/** What any element may have, whatever its protocol. */
export interface ElementDescription {
  /** What kind of thing it is, in your own words, such as `slider`, `knob`, `button` or `led`. */
  readonly type?: string
  /** What is written on it. */
  readonly label?: string
  /** Whether the device sends it (the default), shows it, or both. */
  readonly direction?: 'in' | 'out' | 'inout'
  /** The device's own values that stand for 0 and 1. The first may be the larger. */
  readonly range?: readonly [number, number]
  /** The name of a range: one of the description's `specs`, or a built-in one such as `midi` or `bipolar`. */
  readonly spec?: string
  /** The device sends steps, and the width of `range` is a whole sweep. */
  readonly relative?: boolean
  /** A `momentary` button is 1 while it is held, a `toggle` changes with each press, and a `trigger` tells only of presses. */
  readonly buttonMode?: 'momentary' | 'toggle' | 'trigger'
  /** The value, from 0 to 1, to which it springs back. */
  readonly snapBack?: number
  /** For `bindNotes`: the MIDI note that it plays, with its value as the velocity, or the sustain pedal. */
  readonly plays?: number | 'sustain'
}

interface OscElement extends ElementDescription {
  readonly address?: string
  /** Arguments that a message must begin with, such as the column and row of a grid. */
  readonly match?: readonly (number | string)[]
  /** Which of the arguments after those is its value, from 0. */
  readonly arg?: number
  /** It is sent as an integer. */
  readonly whole?: boolean
}

interface MidiElement extends ElementDescription {
  /** From 1 to 16. Without it, it hears all channels and sends on the first. */
  readonly channel?: number
  readonly cc?: number
  readonly nrpn?: number
  readonly note?: number
  /** The note whose own aftertouch it is. */
  readonly aftertouch?: number
  readonly message?: 'bend' | 'pressure' | 'program'
  /** With 14, the low half of a `cc` comes 32 numbers higher. */
  readonly bits?: 7 | 14
  /** How a relative element writes -1: as 127 (the default), as 63 or as 65. */
  readonly steps?: 'twos-complement' | 'offset' | 'sign-bit'
}

interface HidElement extends ElementDescription {
  /** The id in the first byte of its report, if the device numbers its reports. */
  readonly report?: number
  /** Where it begins in the report, counted from 0 with the id. */
  readonly byte?: number
  /** Its lowest bit in that byte. The default is 0. */
  readonly bit?: number
  /** Its width, low byte first. The default is 1 if `bit` is given, and otherwise 8. */
  readonly bits?: number
  readonly signed?: boolean
  /** With `hidUsagePage`, it names the element in the report descriptor, which gives its place and range. */
  readonly hidUsage?: number
  readonly hidUsagePage?: number
  /** Which of several with that usage, from 0. */
  readonly hidIndex?: number
  /** It is 1 while the hat switch with that usage leans to this side. */
  readonly hat?: 'up' | 'right' | 'down' | 'left'
}

interface KeysElement extends ElementDescription {
  /** A key, or for a relative element the keys for less and for more. */
  readonly key?: KeyPattern | readonly [KeyPattern, KeyPattern]
  /** A terminal does not tell when a key comes up, so it counts as down for so many seconds. The default is 0.25. A page has no need of it. */
  readonly hold?: number
}

/** An element; an array, whose entries are named from 0; or a group, whose other entries hold for all in it. */
type Entry<E> = (E & { readonly elements?: Entries<E> }) | readonly Entry<E>[]
type Entries<E> = { readonly [name: string]: Entry<E> } | readonly Entry<E>[]

/** The path of an element or a group, which may have wildcards, or several such by number or by name. */
export type GroupMembers = string | readonly GroupMembers[] | { readonly [name: string]: GroupMembers }

interface Described<E, Message> {
  /** A file has this and `version`. */
  readonly format?: 'typecollider-controller'
  readonly version?: 1 | 2
  readonly name: string
  /** For its readers, such as how the device must be set up. */
  readonly notes?: string
  readonly elements?: Entries<E>
  /** Further names for elements, and further groups of them. */
  readonly groups?: { readonly [name: string]: GroupMembers }
  /** Ranges by name, for the `spec` of elements. */
  readonly specs?: { readonly [name: string]: readonly [number, number] }
  /** Sent each time that the device is connected. */
  readonly startUp?: readonly Message[]
  /** For `controller.send(name)`. */
  readonly messages?: { readonly [name: string]: readonly Message[] }
}

/** A message is its address and then its arguments. */
export interface OscDescription extends Described<OscElement, readonly [string, ...(number | string | boolean)[]]> {
  readonly protocol: 'osc'
  /** The UDP port to listen on; 0 takes a free one. */
  readonly port: number
  /** The address to listen on. The default is loopback, and `0.0.0.0` lets other machines in. */
  readonly host?: string
  /** Where outputs and messages go. The default host is loopback. */
  readonly sendTo?: { readonly host?: string; readonly port: number }
}

/** A message is its bytes. */
export interface MidiDescription extends Described<MidiElement, readonly number[]> {
  readonly protocol: 'midi'
  /** A part of the port's name, in any case. The default is `name`. */
  readonly device?: string
  /** Which of several devices that fit, from 0. */
  readonly index?: number
}

/** A message is a report that begins with its id or with 0, or such a report as a feature. */
export interface HidDescription
  extends Described<HidElement, readonly number[] | { readonly feature: readonly number[] }> {
  readonly protocol: 'hid'
  /** A part of the product's name, in any case. The default is `name`, unless an id is given. */
  readonly device?: string
  readonly vendorId?: number
  readonly productId?: number
  /** Which of several devices that fit, from 0. */
  readonly index?: number
  /** The bytes of an output report, counted like `byte`. The default is as many as its elements need. */
  readonly outputSize?: number
  /** With `hidUsagePage`, what the device must be, such as 5 on page 1 for a gamepad. A list allows any of them. */
  readonly hidUsage?: number | readonly number[]
  readonly hidUsagePage?: number
  /** The report descriptor, as bytes or hexadecimal text. The default is the system's, which only Linux gives. */
  readonly descriptor?: string | readonly number[] | Uint8Array
}

/** The keys of the terminal. */
export interface KeysDescription extends Described<KeysElement, never> {
  readonly protocol: 'keys'
}

export type ControllerDescription = OscDescription | MidiDescription | HidDescription | KeysDescription

type Within<T> = T extends { readonly elements: infer E } ? E : T extends readonly unknown[] ? T : undefined
type Below<Name extends string, T> = Within<T> extends undefined ? Name : `${Name}/${PathsOf<Within<T>>}`
type PathsOf<E> = E extends readonly unknown[]
  ? ElementDescription extends E[number]
    ? string
    : Below<`${number}`, E[number]>
  : string extends keyof E
    ? string
    : { [K in keyof E & (string | number)]: Below<`${K}`, E[K]> }[keyof E & (string | number)]
type LastOf<Path> = Path extends `${string}/${infer Rest}` ? LastOf<Rest> : Path

/** The paths that named groups may give. */
export type NamedPaths<Name> = Name extends string | number ? `${Name}` | `${Name}/${string}` : never
type GroupPaths<D> = D extends { readonly groups: infer G } ? NamedPaths<keyof G> : never

/** The paths and names of a description's elements. */
export type NamesOf<D> = D extends { readonly elements: infer E }
  ? PathsOf<E> | LastOf<PathsOf<E>> | GroupPaths<D>
  : D extends keyof ShippedNames
    ? string extends D // as `any` does, which JSON.parse gives
      ? string
      : ShippedNames[D]
    : string

/** No value fits it, so the compiler's error shows the key. */
interface UnknownKey<K> {
  readonly unknownKey: K
}
type KnownIn<T, Keys, E> = {
  readonly [K in keyof T]: K extends 'elements' ? KnownEntries<T[K], E> : K extends Keys ? unknown : UnknownKey<K>
}
type KnownEntries<T, E> = Entries<E> extends T ? unknown : { readonly [K in keyof T]: KnownEntry<T[K], E> }
type KnownEntry<T, E> = T extends readonly unknown[] ? KnownEntries<T, E> : KnownIn<T, keyof E, E>
type ElementsBy = { osc: OscElement; midi: MidiElement; hid: HidElement; keys: KeysElement }

/** Refuses misspelt keys, which the compiler lets pass in an argument whose type it infers. */
export type WithKnownKeys<D> = D extends { readonly protocol: infer P extends keyof ElementsBy }
  ? KnownIn<D, keyof Extract<ControllerDescription, { protocol: P }>, ElementsBy[P]>
  : unknown
