import type { OscMessage } from '../osc/message.ts'
import type { DefSlot } from './def-table.ts'

/** What a host knows of a node. The handle that users hold is a thin view of it. */
export interface NodeState {
  readonly id: number
  readonly slot: DefSlot
  /** Undefined for a node that starts at once. */
  readonly startTime: number | undefined
  /** The earliest time for which it was freed; -Infinity if at once. */
  freeTime: number
  /** Set when the node is no more: true, or why it failed. */
  outcome: true | Error | undefined
}

export interface Command {
  readonly message: OscMessage
  /** Undefined means at once. */
  readonly time: number | undefined
  readonly node?: NodeState
  /** A closing gate must wait until its synth has run for a block, or the envelope never begins and never ends. */
  readonly role?: 'start' | 'close-gate'
}

/** All that a handle (a node, a buffer, a bus) needs of its server or score. */
export interface Port {
  /** The time of the enclosing `at`, if there is one. */
  time(): number | undefined
  /** Issues a command for the present `time()`. */
  send(message: OscMessage, node?: NodeState, role?: Command['role']): void
  ended(node: NodeState): Promise<void>
}

/** What differs between a live server and a score. */
export interface Backend {
  readonly defaultGroup: number
  now(): number
  /** Throws if commands can no longer be taken. */
  checkOpen(): void
  nextNodeId(): number
  /** Sends the slot's def. Commands that follow wait behind it. */
  load(slot: DefSlot): Promise<void>
  /** Takes commands in the order in which they were issued. Those of one time belong together. */
  deliver(commands: readonly Command[]): void
  ended(node: NodeState): Promise<void>
  /** Whether the def of a slot may be replaced or freed, now that it has been used. */
  readonly reusesDefs: boolean
}
