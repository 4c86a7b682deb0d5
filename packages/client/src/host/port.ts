import type { OscMessage } from '../osc/message.ts'
import type { DefSlot } from './def-table.ts'

/** What a host knows of a node. The handle that users hold is a thin view of it. */
export interface NodeState {
  readonly id: number
  /** The def of a synth. A group has none. */
  readonly slot: DefSlot | undefined
  /** Undefined for a node that starts at once. */
  readonly startTime: number | undefined
  /** The earliest time for which it was freed; -Infinity if at once. */
  freeTime: number
  /** Set when the node is no more: true, or why it failed. */
  outcome: true | Error | undefined
  /** Its group as of the last command that was issued; undefined for the default group. */
  parent: NodeState | undefined
  /** Those of a group. */
  readonly children: Set<NodeState> | undefined
  /** Hears what its SendReply and SendTrig UGens send. */
  onMessage: ((message: OscMessage) => void) | undefined
}

export const labelOf = ({ slot, id }: NodeState): string => slot?.def.name ?? `group ${id}`

export type ResourceKind = 'buffer' | 'audio bus' | 'control bus'

/** A buffer, or a run of bus channels. */
export interface Resource {
  readonly kind: ResourceKind
  readonly id: number
  readonly size: number
  /** The earliest time for which it was freed; -Infinity if at once. */
  freeTime: number
  /** Its number is part of a def or in the user's hands, so it cannot be given another. */
  pinned: boolean
  /** Settles when the server has finished what it is doing to it. */
  busy?: Promise<unknown>
}

/** The argument at `at` is the number of `resource`, or of one of its channels. */
export interface Use {
  readonly at: number
  readonly resource: Resource
}

/** The answer that a query waits for: a message at `address` whose arguments begin with `key`. */
export interface ExpectedReply {
  readonly address: string
  readonly key: readonly (number | string)[]
  /** Its size, if it is large. */
  readonly bytes?: number
}

export interface Task {
  readonly reply?: ExpectedReply
  resolve(reply?: OscMessage): void
  reject(error: Error): void
}

/** A message, with all that a host needs to know about it. */
export interface Order {
  readonly message: OscMessage
  readonly node?: NodeState
  /**
   * A closing gate must wait until its synth has run for a block, or the envelope never begins and never ends.
   * `set-up` gives a new buffer its contents, which a live server does at once, so that they are there in time.
   */
  readonly role?: 'start' | 'close-gate' | 'set-up'
  readonly uses?: readonly Use[]
  /** The positions of control values that are the ids of groups. */
  readonly groups?: readonly number[]
}

export interface Command extends Order {
  /** Undefined means at once. */
  readonly time: number | undefined
  /** Is told when the server has finished it. */
  readonly task?: Task
}

/** A file that the server writes under another name until it is whole. */
export interface StagedFile {
  readonly path: string
  commit(): Promise<void>
  discard(): Promise<void>
}

/** What differs between a live server and a score. */
export interface Backend {
  readonly defaultGroup: number
  readonly sampleRate: number
  /** Whether the def of a slot may be replaced or freed, now that it has been used. */
  readonly reusesDefs: boolean
  /** Whether paths mean the same to the engine as to this program. */
  readonly sharesFiles: boolean
  /** The samples that fit into one message. */
  readonly valuesPerMessage: number
  now(): number
  /** Throws if commands can no longer be taken. */
  checkOpen(): void
  /** That of a group is exact as a 32-bit float, so that a control can hold it. */
  nextNodeId(isGroup: boolean): number
  /** With an `id`, exactly that one. */
  allocate(kind: ResourceKind, size: number, id?: number): Resource
  /** The number may be used again once the resource's `freeTime` has passed. */
  release(resource: Resource): void
  /** Sends the slot's def. Commands that follow wait behind it. */
  load(slot: DefSlot): Promise<void>
  /** Takes commands in the order in which they were issued. Those of one time belong together. */
  deliver(commands: readonly Command[]): void
  ended(node: NodeState): Promise<void>
  /** Takes a failure that no caller waits for. */
  report(error: Error): void
  /** Throws if what synths send cannot be heard. */
  checkHears(): void
  stage(path: string): StagedFile
  /** Has `finish` run before an orderly end, unless the returned function is called first. */
  beforeEnd(finish: () => Promise<unknown>): () => void
  /** Takes back timed commands that have not been sent yet. */
  cancel?(matches: (command: Command) => boolean): void
  /** A score has no server to ask, and renders up to `time` instead. */
  peek?(buffer: Resource, from: number, count: number, time: number): Promise<Float32Array>
}
