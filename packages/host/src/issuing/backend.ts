import type { Platform, StagedFile } from '../platform.ts'
import type { WarningLog } from '../warning-log.ts'
import type { Command, NodeState, Resource, ResourceKind } from './command.ts'
import type { DefSlot } from './def-table.ts'

/** What a host can do. Code that runs on a server and in a score asks here, and never which class it has. */
export interface HostAbilities {
  /** Time passes: the server can be asked, nodes end, and a def that is no longer needed can be replaced. */
  readonly live: boolean
  /** Paths mean the same to the engine as to this program. */
  readonly sharesFiles: boolean
  /** The number of samples that fit into one message. */
  readonly valuesPerMessage: number
  /** A buffer keeps its sample rate when a file is read into it. A score cannot tell until it is rendered. */
  readonly readKeepsRate?: boolean
}

/** Hands out the numbers by which an engine knows nodes, buffers and buses. */
export interface Ids {
  /** The id of a group is exact as a 32-bit float, so that a control can hold it. */
  nextNode(isGroup: boolean): number
  /** With an `id`, it reserves exactly that number. */
  allocate(kind: ResourceKind, size: number, id?: number): Resource
  /** Reserves `count` buffers whose numbers follow one another, from `id` on if that is given. */
  allocateBuffers(count: number, id?: number): Resource[]
  /** The number may be used again once the resource's `freeTime` has passed. */
  release(resource: Resource): void
}

/** Where commands go: to the dispatcher of a live server, or into the log of a score. */
export interface CommandSink {
  /** Takes commands in the order in which they were issued. Those of one time belong together. */
  deliver(commands: readonly Command[]): void
}

/** What differs between a live server and a score. */
export interface Backend {
  readonly platform: Platform
  readonly abilities: HostAbilities
  readonly ids: Ids
  readonly sink: CommandSink
  readonly warnings: WarningLog
  readonly defaultGroup: number
  readonly sampleRate: number
  /** What a live server has. A score learns of its inputs and outputs only when it is rendered. */
  readonly sizes?: { readonly numInputs: number; readonly numOutputs: number }
  /** Ends the names under which this client's defs go to a server that has other clients. */
  readonly defSuffix?: string
  /** Resolves when a live server has gone: with the cause if it was lost, and with nothing if it has quit. */
  readonly gone?: Promise<Error | undefined>
  /** Has a synth start again after a reboot, in its place and with its latest controls, unless it is released by then. */
  keep?(node: NodeState, isKept?: boolean): void
  /** For a synth that frees its group as it ends: if a reboot does not bring the synth back, the group is lost too. */
  tieToGroup?(node: NodeState): void
  now(): number
  /** Throws if commands can no longer be taken. */
  checkOpen(): void
  /** Sends the slot's def. Commands that follow wait behind it. */
  load(slot: DefSlot): Promise<void>
  ended(node: NodeState): Promise<void>
  /** Takes a failure that no caller waits for. */
  report(error: Error): void
  /** Throws if what synths send cannot be heard. */
  checkHears(): void
  stage(path: string): StagedFile
  /** Has `finish` run before an orderly end, unless the returned function is called first. */
  beforeEnd(finish: () => Promise<unknown>): () => void
  /** Gives the samples of a buffer in a score, which has no server to ask and renders up to `time` instead. */
  peek?(buffer: Resource, from: number, count: number, time: number): Promise<Float32Array>
}
