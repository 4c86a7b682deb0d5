import { applyTo } from '../checks/slot-values.ts'
import { longestRelease, wiringOf } from '../checks/wiring.ts'
import { standsFor } from '../engine/branching.ts'
import type { OscMessage } from '../osc/message.ts'
import type { Timers } from '../platform.ts'
import type { WatchedNode } from './node-watcher.ts'
import type { ServerClock } from './server-clock.ts'

/** A server works ahead by its hardware buffer. A start that is heard this many seconds before a gate came before it. */
const SURELY_BEFORE = 0.05
/** Seconds between two looks, and the least that is added to a release before it counts as overdue. */
const PATIENCE = 0.25

interface Doubt {
  /** When the gate closes. */
  readonly time: number
  /** The synth's controls as of the last command that was sent. */
  readonly values: number[]
}

/**
 * Ends the synths whose gate closed in their first block. A gate that is sent ahead lands there if the server gets both
 * bundles late or is held up between them, and then the envelope never begins and never ends. The server cannot be asked
 * whether that happened, so a synth is freed if its start was heard late and it has outlasted its release twice over.
 */
export class StuckGates {
  readonly #doubts = new Map<WatchedNode, Doubt>()
  readonly #clock: ServerClock
  readonly #timers: Timers
  readonly #free: (watched: WatchedNode) => void
  #isLookDue = false

  constructor(clock: ServerClock, timers: Timers, free: (watched: WatchedNode) => void) {
    this.#clock = clock
    this.#timers = timers
    this.#free = free
  }

  /** Takes each message that is sent to a node. `closesAt` is the time of one that closes its gate. */
  sent(watched: WatchedNode, message: OscMessage, closesAt: number | undefined): void {
    const { node, ran, early } = watched
    const doubt = this.#doubts.get(watched)
    if (doubt) {
      // A synth that is paused takes longer to end.
      if (message.address === '/n_run') this.#doubts.delete(watched)
      else applyTo(doubt.values, message)
    } else if (!ran && node.slot) {
      early.push(message)
      if (closesAt === undefined || early.some(({ address }) => address === '/n_run')) return
      const values = node.slot.def.record.parameters.slice()
      for (const each of early) applyTo(values, each)
      this.#doubts.set(watched, { time: closesAt, values })
      this.#lookSoon()
    }
  }

  #lookSoon(): void {
    if (this.#isLookDue || this.#doubts.size === 0) return
    this.#isLookDue = true
    this.#timers.after(PATIENCE, () => this.#look(), { background: true })
  }

  #look(): void {
    this.#isLookDue = false
    const now = this.#clock.now()
    for (const [watched, { time, values }] of this.#doubts) {
      const { node, seenAt } = watched
      if (node.outcome || !node.slot || seenAt < time - SURELY_BEFORE) this.#doubts.delete(watched)
      else if (now > Math.max(time, seenAt) + PATIENCE) {
        const release = longestRelease(wiringOf(standsFor(node.slot.def) ?? node.slot.def), (slot) => values[slot])
        const isOverdue = now > Math.max(time, seenAt) + 2 * release + PATIENCE
        if (isOverdue || release === Infinity) this.#doubts.delete(watched)
        if (isOverdue) this.#free(watched)
      }
    }
    this.#lookSoon()
  }
}
