import { TypeColliderError } from '@typecollider/common'
import type { Backend, CommandSink, HostAbilities } from '../issuing/backend.ts'
import { type Command, labelOf, type NodeState, type Resource } from '../issuing/command.ts'
import type { DefSlot } from '../issuing/def-table.ts'
import { type Platform, type StagedFile, unstaged, wholeTurn } from '../platform.ts'
import { WarningLog } from '../warning-log.ts'
import { CommandList } from './command-list.ts'
import { eventsWithDefs, type ScoreContent } from './content.ts'
import { addEvents, BLOCK_SIZE, eventsOf } from './running-order.ts'
import { ScoreFile } from './score-file.ts'
import { ScoreIds } from './score-ids.ts'

const SPARE = 1024
/** Few of a long score's notes sound at once, and the engine sets memory aside for every node that it allows. */
const MAX_NODES = 2 ** 17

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
  readonly commands = new CommandList()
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
      events: [...eventsOf(this.commands, this.defaultGroup, sampleRate, end)],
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

  /** The score up to `end` seconds, as a file for `scsynth -N`. */
  file(end: number): Uint8Array {
    const loads = eventsWithDefs({ defs: [...this.slots.values()], events: [] })
    const file = new ScoreFile(this.commands.length)
    for (const { time, messages } of loads) file.add(time, messages)
    return file.end(Math.max(end, addEvents(file, this.commands, this.defaultGroup, this.sampleRate, end)))
  }
}
