import { TypeColliderError } from '@typecollider/common'
import type { SynthDef } from '@typecollider/ge-core'
import {
  type Group,
  type Host,
  type MappableValues,
  type Placement,
  partsOf,
  type ServerNode,
  type Synth,
  sendDefs,
} from '@typecollider/host'
import { driverOf, type TempoClock } from '@typecollider/patterns'
import { endingDef } from './proxy-defs.ts'

/** The codes with which a server that is still there refuses to start a node. */
const REFUSALS = new Set<string>(['too-many-nodes', 'target-not-found', 'def-not-found', 'command-failed'])

export const lastIn = (target: Group): Placement => ({ target, addAction: 'tail' })

/** Starts and ends the synths of a space, and has a server keep each def only for as long as it is needed. */
export class Backstage {
  readonly host: Host
  readonly clock: TempoClock
  /** The time by which all fades that have begun are over. */
  fadesEnd = 0
  /** The number of users of each def that the space has sent. Defs that the server had before are left there. */
  readonly #users = new Map<SynthDef, number>()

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
  load(def: SynthDef): Promise<void> {
    return sendDefs(this.host, [def])
  }

  /** `onFailure` is told if the server cannot start it. */
  synth(def: SynthDef, values: object, placement: Placement, onFailure?: () => void): Synth {
    const letGo = this.hold(def)
    try {
      const synth = this.host.synth(def, values as MappableValues<never>, placement)
      this.host.issuer.backend.keep?.(synth.state)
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
    const { state } = node
    const earlier = state.onEnd
    // A wait for `ended` would take on the node's failure, which the host must go on reporting.
    state.onEnd = () => {
      state.onEnd = undefined
      earlier?.()
      queueMicrotask(() =>
        this.#ifOpen(() => {
          tidy()
          if (state.outcome instanceof TypeColliderError && REFUSALS.has(state.outcome.code)) onFailure?.()
        }),
      )
    }
  }

  /** Has the server free a group once a fade that begins now is over. */
  endAfter(group: Group, seconds: number): void {
    if (!group.alive) return
    const ending = this.synth(endingDef(), { seconds }, lastIn(group))
    this.letFade(ending)
    this.host.issuer.backend.tieToGroup?.(ending.state)
  }

  /** The synth is on its way to its end, so a reboot does not bring it back. */
  letFade(synth: Synth): void {
    this.host.issuer.backend.keep?.(synth.state, false)
  }

  noteFade(seconds: number): void {
    this.fadesEnd = Math.max(this.fadesEnd, this.host.now + seconds)
  }

  #ifOpen(work: () => void): void {
    if (driverOf(this.host).isOpen) work()
  }
}
