import { badEntry, describeValue, listAt, TypeColliderError, wholeAt } from '@typecollider/common'
import type { OscArg } from '@typecollider/host'

/** An argument to send. A whole number goes as an integer, unless it is given as `{ type: 'f', value }`. */
export type OscValue = OscArg | { readonly type: 'i' | 'f' | 'd'; readonly value: number }

export type Range = readonly [number, number]

/** A part of a description. `read` gives undefined for what it lacks, and checks the rest under its own path. */
export interface Entry {
  readonly where: string
  read<T, A extends unknown[]>(
    key: string,
    check: (where: string, value: unknown, ...rest: A) => T,
    ...rest: A
  ): T | undefined
}

/** Bytes for a device. */
export interface Message {
  readonly bytes: Uint8Array
  /** It is a HID feature report. */
  readonly feature?: boolean
}

/**
 * What `bindNotes` hears. In place of a number, `keys` lifts every key but not the pedal, `sound` cuts every note short,
 * and `all` lifts both the keys and the pedal.
 */
export interface Note {
  readonly note: number | 'sustain' | 'keys' | 'sound' | 'all'
  /** From 0, which is off, to 1. */
  readonly velocity: number
  readonly channel?: number
}

/** One thing that a device has said. */
export interface Heard {
  /** Wires with this `source` may take it. */
  readonly source: string
  /** What it plays, if no element takes it. */
  readonly plays?: Note
  /** The arguments of an OSC message, whose address is the `source`. */
  readonly args?: readonly OscArg[]
  /** As a trace shows it. */
  describe(): string
}

/** How one element appears in a protocol. */
export interface Wire<H extends Heard = Heard> {
  readonly sources: readonly string[]
  /** The default range. This and `relative` may change when a device is connected and tells of itself. */
  readonly range: Range
  readonly relative?: boolean
  /** Seconds after which a press ends by itself. */
  readonly hold?: number
  /** It goes back to 0 when it is let go, whatever its type is. */
  readonly springsBack?: boolean
  /** The device's value, or undefined if this is not for the element. */
  take(heard: H): number | undefined
  /** Drops what it remembers of earlier messages, since some will be missed. */
  forget?(): void
  /** What shows this value on the device. */
  show(value: number): Message[]
}

/** An open device. */
export interface Port {
  /** The number of its UDP port. */
  readonly number?: number
  send(message: Message): void
  close(): void | Promise<void>
}

/** Why there is no device. With `final`, there is no use in looking again. */
export interface Absence {
  readonly reason: string
  readonly final?: boolean
}

export interface Sink {
  receive(bytes: Uint8Array): void
  /** Takes what does not come as bytes, and tells whether an element had a use for it. */
  hear(heard: Heard): boolean
  report(error: Error): void
  lost(reason: string): void
}

/** One controller's side of a protocol. */
export interface Protocol<H extends Heard = Heard> {
  /** All that one call of `parse` gives is meant to take effect at one moment, as an OSC bundle is. */
  readonly atOnce?: boolean
  wire(entry: Entry, sends: boolean): Wire<H>
  /** Any message at all, in a protocol that has addresses. */
  addressed?(address: string, args: readonly OscValue[]): Message
  message(where: string, given: unknown): Message
  /** Throws if the bytes are malformed, after it has given what is sound in them. */
  parse(bytes: Uint8Array): Iterable<H>
  connect(sink: Sink): Promise<Port | Absence>
  /** Elements that would account for what was heard. */
  sketch(heard: readonly H[]): Record<string, object>
}

export interface ProtocolMaker {
  readonly deviceKeys: readonly string[]
  readonly elementKeys: readonly string[]
  make(name: string, description: Entry): Protocol
}

export const malformed = (problem: string): TypeColliderError => new TypeColliderError('malformed-message', problem)

export function needed<T>(entry: Entry, key: string, value: T | undefined): T {
  if (value === undefined) throw badEntry(entry.where, `needs "${key}".`)
  return value
}

export function rangeAt(where: string, value: unknown): Range {
  if (Array.isArray(value) && value.length === 2 && Number.isFinite(value[1] - value[0]) && value[0] !== value[1]) {
    if (value.every((end) => typeof end === 'number')) return [value[0], value[1]]
  }
  throw badEntry(where, `must be two different numbers, such as [0, 127], but is ${describeValue(value)}.`)
}

export function bytesAt(where: string, given: unknown): Uint8Array {
  const bytes = listAt(where, given).map((byte, i) => wholeAt(`${where}[${i}]`, byte, 0, 255))
  if (bytes.length === 0) throw badEntry(where, 'must have at least one byte.')
  return Uint8Array.from(bytes)
}

/** The items under the keys that each gives, in the order in which they came. */
export function grouped<T>(items: Iterable<T>, keysOf: (item: T) => string | readonly string[]): Map<string, T[]> {
  const groups = new Map<string, T[]>()
  for (const item of items) {
    for (const key of [keysOf(item)].flat()) if (!groups.get(key)?.push(item)) groups.set(key, [item])
  }
  return groups
}
