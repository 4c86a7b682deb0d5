import type { Command, NodeState } from './command.ts'

/** Keeps the commands of a timed node behind its start, and a closing gate (with all that follows) a block behind. */
export class NodeTiming {
  readonly #notBefore = new WeakMap<NodeState, number>()
  readonly #block: number
  readonly #atOnce: number | undefined

  /** After `block` seconds the engine is sure to be in another block. `atOnce` is when untimed nodes start, if known. */
  constructor(block: number, atOnce?: number) {
    this.#atOnce = atOnce
    this.#block = block
  }

  /** Call it for each command, in the order in which they were issued. */
  timeOf({ time, node, role }: Pick<Command, 'time' | 'node' | 'role'>): number | undefined {
    const start = node?.startTime ?? this.#atOnce
    if (node === undefined || start === undefined) return time
    const due = Math.max(time ?? 0, this.#notBefore.get(node) ?? start)
    const earliest = start + this.#block
    if (role !== 'close-gate' || due >= earliest) return due
    this.#notBefore.set(node, earliest)
    return earliest
  }
}

/** Whether the group of a timed node is freed before the node starts. That cancels it. */
export const isOrphaned = ({ parent, startTime }: NodeState): boolean =>
  parent !== undefined && startTime !== undefined && parent.freeTime < startTime
