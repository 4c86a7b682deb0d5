import type { SynthDef } from '@typecollider/ge-core'
import { Host, type Synth } from '@typecollider/host'
import type { BranchingDef } from 'typecollider/studio'
import type { Control, SoundingDef } from '../messages.ts'

type Values = Record<string, unknown>

/** A slider on one of these would cut the sound off, or send it astray. */
const PLUMBING = /^(gate|out|in|buf(num)?|\w*[bB]us|proxy:.*)$/

/** A node of a space adds a hash of its content to its def's name. */
const shownName = ({ name }: SynthDef): string => name.replace(/#\w+$/, '')

/** The library's own faders and cables. */
export const isOurs = ({ name }: SynthDef): boolean => /^(typecollider-|proxy-[a-z-]+-\d)/.test(name)

function controlsOf(def: SynthDef, given: Values): Control[] {
  return def.controls
    .filter(({ name, rate, defaults }) => defaults.length === 1 && rate !== 'trigger' && !PLUMBING.test(name))
    .map(({ name, defaults: [value] }) => ({
      key: JSON.stringify([shownName(def), name, value]),
      name,
      value: typeof given[name] === 'number' ? given[name] : value,
    }))
}

/** Watches each synth that the program starts, whoever starts it, so that sliders reach the notes of patterns too. */
export class Synths {
  /** The values of the sliders that have been moved. */
  held = new Map<string, number>()
  readonly #onDef: (def: SoundingDef) => void
  readonly #told = new WeakSet<SynthDef>()
  #sounding: { synth: Synth; def: SynthDef; controls: Control[]; started: number }[] = []

  constructor(onDef: (def: SoundingDef) => void) {
    this.#onDef = onDef
    const synths = this
    const start = Host.prototype.synth
    Host.prototype.synth = function (this: Host, def: SynthDef, given: Values | undefined, placement: never) {
      // A wrong call goes through as it is, for the host to refuse.
      if (!def?.controls || isOurs(def)) return start.call(this, def, given as never, placement)
      const controls = controlsOf(def, given ?? {})
      const held = controls
        .filter(({ key }) => synths.held.has(key))
        .map(({ key, name }) => [name, synths.held.get(key)])
      const values = held.length > 0 ? { ...given, ...Object.fromEntries(held) } : given
      const synth = start.call(this, def, values as never, placement)
      if (this.abilities.live) synths.#add(synth, def, controls)
      return synth
    } as typeof start
  }

  hold(key: string, value: number | undefined): void {
    if (value === undefined) this.held.delete(key)
    else this.held.set(key, value)
    for (const { synth, controls } of this.#sounding) {
      const control = controls.find((each) => each.key === key)
      if (control && synth.alive) synth.set({ [control.name]: value ?? control.value })
    }
  }

  /** Tells again of the nodes of a space that are older than `since`, as those that a change leaves alone are. */
  tellOfNodes(since: number): void {
    for (const { synth, def, controls, started } of this.#sounding)
      if (synth.alive && started < since && def.name !== shownName(def)) this.#tell(def, controls)
  }

  #tell(def: SynthDef, controls: Control[]): void {
    // A branching def has no bytes of its own, so its picture is that of its first part.
    const drawn = 'defs' in def ? (def as BranchingDef).defs[0] : def
    this.#onDef({ name: shownName(def), controls, bytes: drawn.toBytes() })
  }

  #add(synth: Synth, def: SynthDef, controls: Control[]): void {
    this.#sounding = [
      ...this.#sounding.filter((each) => each.synth.alive),
      { synth, def, controls, started: Date.now() },
    ]
    if (this.#told.has(def)) return
    this.#told.add(def)
    this.#tell(def, controls)
  }
}
