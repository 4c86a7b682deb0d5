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
  /** The nodes in a group. A synth has none. */
  readonly children: Set<NodeState> | undefined
  /** Hears what its SendReply and SendTrig UGens send. */
  onMessage: ((message: OscMessage) => void) | undefined
  /** For a group that is the synth of a branching def, the name of that def. */
  label?: string
  /** Called when it has ended or failed on a live server. Unlike a wait for `ended`, it does not take on the failure. */
  onEnd?: () => void
}

export const labelOf = ({ slot, label, id }: NodeState): string => slot?.def.name ?? label ?? `group ${id}`

export type ResourceKind = 'buffer' | 'audio bus' | 'control bus'

/** A buffer, or a run of bus channels. */
export interface Resource {
  readonly kind: ResourceKind
  readonly id: number
  readonly size: number
  /** The earliest time for which it was freed; -Infinity if at once. */
  freeTime: number
  /** Its number is part of a def or known to the user, so it must keep that number when its score is played live. */
  pinned: boolean
  /** The buffers, this one among them, whose numbers must follow one another. */
  readonly run?: readonly Resource[]
  /** Settles when the server has finished what it is doing to it. */
  busy?: Promise<unknown>
}

/** The buffers of a run of numbers, each of which can be freed alone. */
export function splitRun({ kind, id, size }: Resource): Resource[] {
  const run: Resource[] = []
  for (let i = 0; i < size; i++) run.push({ kind, id: id + i, size: 1, freeTime: Infinity, pinned: false, run })
  return run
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

/** The promise of a caller who waits for a command to finish. */
export interface Task {
  readonly reply?: ExpectedReply
  resolve(reply?: OscMessage): void
  reject(error: Error): void
}

/** A message with all that a host needs to know about it, before the issuer gives it the time of the enclosing `at`. */
export interface UntimedCommand {
  readonly message: OscMessage
  readonly node?: NodeState
  /** The node in or beside which `node` is started or moved, unless that is the default group or the root. */
  readonly target?: NodeState
  /**
   * A closing gate must wait until its synth has run for a block, or the envelope never begins and never ends.
   * `set-up` gives a new buffer its contents, which a live server does at once, so that they are there in time.
   */
  readonly role?: 'start' | 'close-gate' | 'set-up'
  readonly uses?: readonly Use[]
  /** The positions of control values that are the ids of groups. */
  readonly groups?: readonly number[]
}

export interface Command extends UntimedCommand {
  /** When it takes effect, in the host's seconds. Undefined means at once. */
  readonly time: number | undefined
  /** Is told when the server has finished it. */
  readonly task?: Task
  /** The stack of the user's call, if a score's checks took it to name the line in a warning about order. */
  stack?: Pick<Error, 'stack'>
}
