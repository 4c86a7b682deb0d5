import { resolve } from 'node:path'
import { TypeColliderError } from '@typecollider/common'
import { newGroup } from '../commands/nodes.ts'
import { receiveDef } from '../commands/server.ts'
import { unstaged } from '../files/staged.ts'
import type { DefSlot } from '../host/def-table.ts'
import {
  type Backend,
  type Command,
  labelOf,
  type NodeState,
  type Resource,
  type ResourceKind,
  type StagedFile,
} from '../host/port.ts'
import { isOrphaned, NodeTiming } from '../host/timing.ts'
import type { RenderJob, ScoreEvent } from '../offline/job.ts'
import { type Placed, withoutDiskThread } from './disk-out.ts'
import { peek } from './peek.ts'

const BLOCK_SIZE = 64
/** A score does not know its number of outputs until it is rendered, so its private buses leave them this room. */
export const FIRST_PRIVATE_BUS = 128
const SPARE = 1024
/** Few of a long score's notes sound at once, and the engine sets memory aside for every node that it allows. */
const MAX_NODES = 2 ** 17
const MAX_IDS: Record<ResourceKind, number> = { buffer: 2 ** 16, 'audio bus': 2 ** 16, 'control bus': 2 ** 20 }

const notLive = (what: string): TypeColliderError =>
  new TypeColliderError('not-live', `${what} in a score, where no time passes. Place what follows with at().`)

/** Collects what a score is told. Calls come in any order of time, so no number is ever used twice. */
export class Recorder implements Backend {
  readonly defaultGroup = 1
  readonly reusesDefs = false
  readonly sharesFiles = true
  readonly valuesPerMessage = 10_000
  readonly sampleRate: number
  readonly slots = new Map<string, DefSlot>()
  readonly commands: Command[] = []
  readonly resources: Resource[] = []
  /** Failures that nobody waited for. The score is not what its author meant. */
  readonly failures: Error[] = []
  readonly #next: Record<ResourceKind, number> = { buffer: 0, 'audio bus': FIRST_PRIVATE_BUS, 'control bus': 0 }
  #nodes = 0

  constructor(sampleRate: number) {
    this.sampleRate = sampleRate
  }

  now(): number {
    return 0
  }

  checkOpen(): void {}

  checkHears(): void {
    throw notLive('Replies cannot be heard')
  }

  nextNodeId(): number {
    return 1000 + this.#nodes++
  }

  allocate(kind: ResourceKind, size: number): Resource {
    if (this.#next[kind] + size > MAX_IDS[kind]) {
      throw new TypeColliderError(
        kind === 'buffer' ? 'too-many-buffers' : 'too-many-buses',
        `A score has ${kind} numbers up to ${MAX_IDS[kind]}, and all are taken. Use each for more than one sound.`,
      )
    }
    const resource = { kind, id: this.#next[kind], size, freeTime: Infinity, pinned: false }
    this.#next[kind] += size
    this.resources.push(resource)
    return resource
  }

  release(): void {}

  /** The render gives it another name. */
  stage(path: string): StagedFile {
    return unstaged(resolve(path))
  }

  /** The score file closes what is open. */
  beforeEnd(): () => void {
    return () => {}
  }

  report(error: Error): void {
    this.failures.push(error)
  }

  async load(slot: DefSlot): Promise<void> {
    this.slots.set(slot.name, slot)
  }

  deliver(commands: readonly Command[]): void {
    for (const command of commands) {
      const { task } = command
      if (task?.reply) task.reject(notLive('get cannot be answered'))
      else {
        this.commands.push(command)
        task?.resolve()
      }
    }
  }

  async ended(node: NodeState): Promise<void> {
    throw notLive(`${labelOf(node)}: ended cannot be awaited`)
  }

  peek(buffer: Resource, from: number, count: number, time: number): Promise<Float32Array> {
    return peek(this.job(this.sampleRate, time), buffer.id, from, count, time)
  }

  /** What a render needs to know of the score. */
  job(sampleRate: number, end: number): Pick<RenderJob, 'events' | 'defs' | 'sampleRate' | 'serverOptions'> {
    const next = this.#next
    return {
      events: this.#events(sampleRate, end),
      defs: [...this.slots.values()].map(({ def }) => def),
      sampleRate,
      serverOptions: {
        blockSize: BLOCK_SIZE,
        maxNodes: Math.min(this.#nodes + SPARE, MAX_NODES),
        numBuffers: Math.max(next.buffer, SPARE),
        numAudioBuses: Math.max(next['audio bus'], SPARE),
        numControlBuses: Math.max(next['control bus'], 16 * SPARE),
      },
    }
  }

  /** The defs, and then the commands up to `end` by time; those of one time keep their order. */
  #events(sampleRate: number, end: number): ScoreEvent[] {
    const timing = new NodeTiming((BLOCK_SIZE + 1) / sampleRate, 0)
    const placed: Placed[] = [{ time: 0, message: newGroup(this.defaultGroup, 0, 0) }]
    /** A command that was given no time, or an earlier one, waits for its buffer to be made. */
    const madeAt = new Map<Resource, number>()
    for (const command of this.commands) {
      const { node, role, uses, message } = command
      if (node && isOrphaned(node)) continue
      let time = timing.timeOf(command) ?? 0
      for (const { resource } of uses ?? []) {
        if (role === 'set-up' && !madeAt.has(resource)) madeAt.set(resource, time)
        if (!node) time = Math.max(time, madeAt.get(resource) ?? 0)
      }
      if (time <= end) placed.push({ time, message, node, uses })
    }
    const events = [...this.slots.values()].map(({ bytes }) => ({ time: 0, messages: [receiveDef(bytes)] }))
    let open: (typeof events)[number] | undefined
    for (const { time, message } of withoutDiskThread(
      placed.sort((a, b) => a.time - b.time),
      end,
      sampleRate,
      BLOCK_SIZE,
    )) {
      if (open?.time !== time) {
        open = { time, messages: [] }
        events.push(open)
      }
      open.messages.push(message)
    }
    return events
  }
}
