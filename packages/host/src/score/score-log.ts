import { TypeColliderError } from '@typecollider/common'
import { newGroup } from '../commands/nodes.ts'
import type { Backend, CommandSink, HostAbilities } from '../issuing/backend.ts'
import { type Command, labelOf, type NodeState, type Resource, type Use } from '../issuing/command.ts'
import type { DefSlot } from '../issuing/def-table.ts'
import { isOrphaned, NodeTiming } from '../issuing/timing.ts'
import type { OscMessage } from '../osc/message.ts'
import { type Platform, type StagedFile, unstaged, wholeTurn } from '../platform.ts'
import { WarningLog } from '../warning-log.ts'
import type { ScoreContent, ScoreEvent } from './content.ts'
import { opensStream, type TimedMessage, withoutDiskThread } from './disk-out.ts'
import { ScoreIds } from './score-ids.ts'

const BLOCK_SIZE = 64
const SPARE = 1024
/** Few of a long score's notes sound at once, and the engine sets memory aside for every node that it allows. */
const MAX_NODES = 2 ** 17

const NO_USES: readonly Use[] = []

const notLive = (what: string): TypeColliderError =>
  new TypeColliderError('not-live', `${what} in a score, where no time passes. Place what follows with at().`)

/** Renders a score up to `time`, and gives `count` samples of a buffer from `from` on. */
export type Peek = (
  content: ScoreContent,
  id: number,
  from: number,
  count: number,
  time: number,
) => Promise<Float32Array>

/** The backend of a score. It keeps every command that it is given. */
export class ScoreLog implements Backend, CommandSink {
  readonly abilities: HostAbilities = { live: false, sharesFiles: true, valuesPerMessage: 10_000 }
  readonly ids = new ScoreIds()
  readonly sink: CommandSink = this
  readonly defaultGroup = 1
  readonly platform: Platform
  readonly warnings: WarningLog
  readonly sampleRate: number
  readonly slots = new Map<string, DefSlot>()
  readonly commands: Command[] = []
  /** Failures that nobody waited for. With one of them, the score is not what its author meant. */
  readonly #failures: Error[] = []
  readonly #peek: Peek

  constructor(platform: Platform, sampleRate: number, peek: Peek) {
    this.platform = platform
    this.warnings = new WarningLog(platform.printer)
    this.sampleRate = sampleRate
    this.#peek = peek
  }

  now(): number {
    return 0
  }

  checkOpen(): void {}

  checkHears(): void {
    throw notLive('Replies cannot be heard')
  }

  /** The file is written when the score is rendered, and the render stages it then. */
  stage(path: string): StagedFile {
    return unstaged(this.platform.files.absolutePath(path))
  }

  /** Nothing needs finishing here, because the end of a score file closes what is open. */
  beforeEnd(): () => void {
    return () => {}
  }

  report(error: Error): void {
    this.#failures.push(error)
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
    return this.#peek(this.content(this.sampleRate, time), buffer.id, from, count, time)
  }

  /** Throws the first failure of a call that nobody waited for. Such a failure takes a turn of the event loop to show. */
  async throwFailure(): Promise<void> {
    await wholeTurn(this.platform.timers)
    if (this.#failures.length > 0) throw this.#failures[0]
  }

  /** The score up to `end` seconds, as an engine needs it. */
  content(sampleRate: number, end: number): ScoreContent {
    const { next, numNodes } = this.ids
    return {
      defs: [...this.slots.values()].map(({ def, bytes }) => ({ name: def.name, bytes })),
      events: this.#events(sampleRate, end),
      sampleRate,
      sizes: {
        blockSize: BLOCK_SIZE,
        maxNodes: Math.min(numNodes + SPARE, MAX_NODES),
        numBuffers: Math.max(this.ids.numBuffers, SPARE),
        numAudioBuses: Math.max(next['audio bus'], SPARE),
        numControlBuses: Math.max(next['control bus'], 16 * SPARE),
      },
    }
  }

  /** The commands up to `end`, by time. Those of one time keep their order. */
  #events(sampleRate: number, end: number): ScoreEvent[] {
    const timing = new NodeTiming((BLOCK_SIZE + 1) / sampleRate, 0)
    const placed: TimedMessage[] = [{ time: 0, message: newGroup(this.defaultGroup, 0, 0) }]
    /** A command that was given no time, or an earlier one, waits for its buffer to be made. */
    const madeAt = new Map<Resource, number>()
    let hasStreams = false
    for (const command of this.commands) {
      const { node, role, uses, message } = command
      if (node && isOrphaned(node)) continue
      let time = timing.timeOf(command) ?? 0
      for (const { resource } of uses ?? NO_USES) {
        if (role === 'set-up' && !madeAt.has(resource)) madeAt.set(resource, time)
        if (!node) time = Math.max(time, madeAt.get(resource) ?? 0)
      }
      if (time > end) continue
      // Nearly all commands run at the time that they were given, and then they need no copy.
      placed.push(time === command.time ? (command as TimedMessage) : { time, message, node, uses })
      hasStreams ||= opensStream(message)
    }
    placed.sort((a, b) => a.time - b.time)
    return groupedByTime(hasStreams ? withoutDiskThread(placed, end, sampleRate, BLOCK_SIZE) : placed)
  }
}

function groupedByTime(sorted: readonly TimedMessage[]): ScoreEvent[] {
  const events: ScoreEvent[] = []
  let open: { time: number; messages: OscMessage[] } | undefined
  for (const { time, message } of sorted) {
    if (open?.time === time) open.messages.push(message)
    else {
      open = { time, messages: [message] }
      events.push(open)
    }
  }
  return events
}
