import { TypeColliderError } from '@typecollider/ge-core'
import { newGroup } from '../commands/nodes.ts'
import { receiveDef } from '../commands/server.ts'
import type { DefSlot } from '../host/def-table.ts'
import type { Backend, Command, NodeState } from '../host/port.ts'
import { NodeTiming } from '../host/timing.ts'
import type { ScoreEvent } from '../offline/job.ts'
import type { OscMessage } from '../osc/message.ts'

/** Collects what a score is told. */
export class Recorder implements Backend {
  readonly defaultGroup = 1
  readonly reusesDefs = false
  readonly slots = new Map<string, DefSlot>()
  readonly #commands: Command[] = []
  nodeCount = 0

  now(): number {
    return 0
  }

  checkOpen(): void {}

  nextNodeId(): number {
    return 1000 + this.nodeCount++
  }

  async load(slot: DefSlot): Promise<void> {
    this.slots.set(slot.name, slot)
  }

  deliver(commands: readonly Command[]): void {
    for (const command of commands) this.#commands.push(command)
  }

  async ended({ slot }: NodeState): Promise<void> {
    throw new TypeColliderError(
      'not-live',
      `${slot.def.name}: ended cannot be awaited in a score, where no time passes. Place what follows with at().`,
    )
  }

  /** The defs, and then the commands by time; those of one time keep their order. */
  events(blockSize: number, sampleRate: number): ScoreEvent[] {
    const timing = new NodeTiming((blockSize + 1) / sampleRate, 0)
    const byTime = new Map<number, OscMessage[]>([[0, [newGroup(this.defaultGroup, 0, 0)]]])
    for (const command of this.#commands) {
      const time = timing.timeOf(command) ?? 0
      const messages = byTime.get(time)
      if (messages) messages.push(command.message)
      else byTime.set(time, [command.message])
    }
    return [
      ...[...this.slots.values()].map(({ bytes }) => ({ time: 0, messages: [receiveDef(bytes)] })),
      ...[...byTime].sort(([a], [b]) => a - b).map(([time, messages]) => ({ time, messages })),
    ]
  }
}
