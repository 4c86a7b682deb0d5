import { plural } from '@typecollider/common'
import type { Command, Host, NodeState } from '@typecollider/host'
import { dropNote, endsNode, hasGate, isNote } from './notes.ts'

/** A note that is later than this many seconds is dropped, since it would be heard out of time. */
const TOLERANCE = 0.02
/** A late note is played all the same if dropping it would leave its part silent for this many seconds more. */
const LONG_SILENCE = 2
/** A program that stays too slow is told so this often, and not for every note. */
const SECONDS_BETWEEN_WARNINGS = 2

/** Drops the notes whose time passed while the program was held up, and tells the user of them. */
export class Lateness {
  readonly #host: Host
  /** The nodes that were started since the last `settle`, each with the time at which it is to end, if it has one. */
  readonly #started = new Map<NodeState, number>()
  #dropped: { count: number; from: number; to: number; behind: number } | undefined
  #isQuiet = false

  constructor(host: Host) {
    this.#host = host
  }

  /** Whether an event at `seconds` is to be dropped. `nextSeconds` gives the time of its part's next event. */
  isTooLate(seconds: number, nextSeconds: () => number): boolean {
    const now = this.#host.issuer.backend.now()
    return seconds < now - TOLERANCE && nextSeconds() < now + LONG_SILENCE
  }

  /** Counts a note that is not played because it is late. */
  count(seconds: number): void {
    this.#dropped ??= { count: 0, from: seconds, to: seconds, behind: 0 }
    const dropped = this.#dropped
    dropped.count++
    dropped.from = Math.min(dropped.from, seconds)
    dropped.to = Math.max(dropped.to, seconds)
    dropped.behind = Math.max(dropped.behind, this.#host.issuer.backend.now() - seconds)
  }

  hear(command: Command): void {
    const { node, role, time = 0 } = command
    if (node === undefined) return
    if (role === 'start') this.#started.set(node, Infinity)
    else if (endsNode(command) && this.#started.has(node)) this.#started.set(node, time)
  }

  /** Drops all the notes that were started for this time and have not left yet. */
  dropAll(nodes: readonly NodeState[]): void {
    for (const node of nodes) if (this.#started.delete(node)) dropNote(this.#host, node)
  }

  /**
   * Call it before the commands leave. It drops late synths, but keeps those that should still be there: effects,
   * drones, and notes that are still held.
   */
  settle(): void {
    const deadline = this.#host.issuer.backend.now() - TOLERANCE
    for (const [node, end] of this.#started) {
      const { startTime = Infinity, slot, outcome } = node
      if (startTime >= deadline || slot === undefined || outcome) continue
      if (end === Infinity && (hasGate(node) || !isNote(node))) continue
      dropNote(this.#host, node)
      this.count(startTime)
    }
    this.#started.clear()
    this.#tell()
  }

  #tell(): void {
    if (this.#dropped === undefined || this.#isQuiet) return
    const { count, from, to, behind } = this.#dropped
    const { warnings, platform } = this.#host.issuer.backend
    this.#dropped = undefined
    this.#isQuiet = true
    const speakAgain = (): void => {
      this.#isQuiet = false
      this.#tell()
    }
    platform.timers.after(SECONDS_BETWEEN_WARNINGS, speakAgain, { background: true })
    const message = `The program fell ${behind.toFixed(2)} s behind, so the clock dropped ${plural(count, 'note')} between ${from.toFixed(2)} s and ${to.toFixed(2)} s. Move long work out of the way, or raise the clock's lookAhead.`
    warnings.add('dropped-notes', message, {})
  }
}
