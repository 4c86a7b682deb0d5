import type { SynthDef } from '@typecollider/ge-core'
import type { Group, Host, MappableValues, Placement, ServerNode, Synth } from '@typecollider/host'
import { partsOf } from '@typecollider/host'
import type { TempoClock } from '@typecollider/patterns'
import { endingDef } from './proxy-defs.ts'

export const lastIn = (target: Group): Placement => ({ target, addAction: 'tail' })

/** Starts and ends the synths of a space, and has a server keep each def only for as long as it is needed. */
export class Backstage {
  readonly host: Host
  readonly clock: TempoClock
  /** The time by which all fades that have begun are over. */
  fadesEnd = 0
  /** The number of users of each def that the space has sent. Defs that the server had before are left there. */
  readonly #users = new Map<SynthDef, number>()
  /** Counts the times that the server has lost all nodes. What belonged to an earlier life needs no freeing. */
  #life = 0

  constructor(host: Host, clock: TempoClock) {
    this.host = host
    this.clock = clock
  }

  /** Keeps a def on the server until the returned function is called. */
  hold(def: SynthDef): () => void {
    const { host } = this
    if (!host.abilities.live) return () => {}
    const ours = partsOf(def).filter((part) => this.#users.has(part) || !host.issuer.defs.held(part))
    for (const part of ours) this.#users.set(part, (this.#users.get(part) ?? 0) + 1)
    return () => {
      for (const part of ours.splice(0)) {
        const left = (this.#users.get(part) as number) - 1
        if (left > 0) this.#users.set(part, left)
        else if (this.#users.delete(part)) this.#ifOpen(() => host.unload(part))
      }
    }
  }

  /** Sends a def, and rejects if the server refuses it. */
  async load(def: SynthDef): Promise<void> {
    const slots = partsOf(def).map((part) => this.host.issuer.slotFor(part, false))
    for (const slot of slots) slot.awaited = true
    await Promise.all(slots.map(({ loaded }) => loaded))
  }

  /** `onFailure` is told if the server cannot start it. */
  synth(def: SynthDef, values: object, placement: Placement, onFailure?: () => void): Synth {
    const letGo = this.hold(def)
    try {
      const synth = this.host.synth(def, values as MappableValues<never>, placement)
      this.whenEnded(synth, letGo, onFailure)
      return synth
    } catch (error) {
      letGo()
      throw error
    }
  }

  /** Runs `tidy` when a node has left a live server. A score uses no number twice, so it has nothing to tidy. */
  whenEnded(node: ServerNode, tidy: () => void, onFailure?: () => void): void {
    if (!this.host.abilities.live) return
    const { backend } = this.host.issuer
    const life = this.#life
    backend.ended(node.state).then(
      () => this.#ifOpen(tidy),
      (error: Error) =>
        this.#ifOpen(() => {
          tidy()
          if (!onFailure || life !== this.#life) return
          backend.report(error)
          onFailure()
        }),
    )
  }

  /** Has the server free a group once a fade that begins now is over. */
  endAfter(group: Group, seconds: number): void {
    if (group.alive) this.synth(endingDef(), { seconds }, lastIn(group))
  }

  noteFade(seconds: number): void {
    this.fadesEnd = Math.max(this.fadesEnd, this.host.now + seconds)
  }

  /** The server has lost all nodes. */
  forget(): void {
    this.#life++
    this.fadesEnd = 0
  }

  #ifOpen(work: () => void): void {
    try {
      this.host.issuer.backend.checkOpen()
    } catch {
      return
    }
    work()
  }
}
