import type { SynthDef } from '@typecollider/ge-core'
import { encode } from '@typecollider/scsyndef'

/** A def under the name that the engine knows it by. */
export interface DefSlot {
  readonly def: SynthDef
  readonly name: string
  readonly bytes: Uint8Array
  /** Until this time a synth may yet start from it, so it must not be replaced. */
  neededUntil: number
  loaded?: Promise<void>
  failure?: Error
  /** Whether some caller has been given the promise, and so the failure. */
  awaited?: boolean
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

  /** A slot without `loaded` is new, and must be sent. */
  slotFor(def: SynthDef, now: () => number): DefSlot {
    const known = this.#byDef.get(def)
    if (known && !known.failure && this.#byName.get(known.name) === known) return known
    for (let version = 1; ; version++) {
      const name = version === 1 ? def.name : `${def.name.slice(0, 32)}~${version}`
      const bytes = bytesAs(def, name)
      let slot = this.#byName.get(name)
      if (!slot || slot.failure || !sameBytes(slot.bytes, bytes)) {
        if (slot && !slot.failure && slot.neededUntil > now()) continue
        slot = { def, name, bytes, neededUntil: -Infinity }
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

  forget(slot: DefSlot): void {
    this.#byName.delete(slot.name)
  }
}
