import type { SynthDef } from '@typecollider/ge-core'
import { encode } from '@typecollider/scsyndef'

/** A def under the name that the engine knows it by. */
export interface DefSlot {
  readonly def: SynthDef
  readonly name: string
  readonly bytes: Uint8Array
  /** What ends its name and makes it this client's own. It is empty while the server has no other client. */
  readonly suffix?: string
  /** The sending of its copy under the def's plain name, which other programs and the def's variants go by. */
  published?: Promise<void>
  /** Whether a raw command may have replaced or freed that copy. */
  overruled?: boolean
  /** For a def that is sent under its plain name too: its slot under this client's own name, which is loaded first. */
  readonly copyOf?: DefSlot
  /** Until this time a synth may yet start from it, so it must not be replaced. */
  neededUntil: number
  loaded?: Promise<void>
  failure?: Error
  /** Whether some caller has been given the promise, and so the failure. */
  awaited?: boolean
}

/** No def's name grows past what supernova takes: a character has at most three bytes. */
const SHORTENED_NAME = 32
const LONGEST_KEPT_NAME_BYTES = 120

export const defSuffixOf = (client: number): string => `~c${client}`

/** The name of a def on a server, without the suffix of any client. */
export const withoutDefSuffix = (name: string): string => name.replace(/~c\d+$/, '')

function nameOf({ name }: SynthDef, version: number, suffix: string): string {
  const fits = suffix === '' || new TextEncoder().encode(name).length <= LONGEST_KEPT_NAME_BYTES
  return version === 1 && fits ? name + suffix : `${name.slice(0, SHORTENED_NAME)}~${version}${suffix}`
}

const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, i) => byte === b[i])

const bytesAs = (def: SynthDef, name: string): Uint8Array =>
  name === def.name ? def.toBytes() : encode([{ ...def.record, name, variants: [] }])

/**
 * Which defs an engine holds. A def replaces another of its name, unless notes that are yet to start need the
 * old one: then it goes under a second name, so that every synth plays the def that it was given.
 */
export class DefTable {
  readonly #byName = new Map<string, DefSlot>()
  readonly #byDef = new WeakMap<SynthDef, DefSlot>()
  #suffix = ''

  /** A slot without `loaded` is new, and must be sent. */
  slotFor(def: SynthDef, now: () => number, suffix = ''): DefSlot {
    const known = this.#byDef.get(def)
    this.#suffix = suffix
    if (known?.suffix === suffix && !known.failure && this.#byName.get(known.name) === known) return known
    for (let version = 1; ; version++) {
      const name = nameOf(def, version, suffix)
      const bytes = bytesAs(def, name)
      let slot = this.#byName.get(name)
      if (!slot || slot.failure || !sameBytes(slot.bytes, bytes)) {
        if (slot && !slot.failure && slot.neededUntil > now()) continue
        slot = { def, name, bytes, suffix, neededUntil: -Infinity }
        this.#byName.set(name, slot)
      }
      this.#byDef.set(def, slot)
      return slot
    }
  }

  /** The slot under which the engine has this def, if it does. */
  held(def: SynthDef): DefSlot | undefined {
    const slot = this.#byDef.get(def)
    return slot && this.#byName.get(slot.name) === slot ? slot : undefined
  }

  /** The name under which the engine has this client's def of that name, for a raw command. */
  nameFor(name: string): string {
    const slot = this.#byName.get(name + this.#suffix)
    return slot && !slot.overruled ? slot.name : name
  }

  /** For a program that sends or frees defs by raw commands: its raw names then mean what the server takes them to. */
  leaveNamesRaw(): void {
    for (const slot of this.#byName.values()) slot.overruled = true
  }

  forget(slot: DefSlot): void {
    this.#byName.delete(slot.name)
  }
}
