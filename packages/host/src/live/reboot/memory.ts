import type { Command } from '../../issuing/command.ts'
import type { DefSlot } from '../../issuing/def-table.ts'
import { BufferMemory } from './buffer-memory.ts'
import { NodeMemory } from './node-memory.ts'

/** What this client has put on its server, as of the last command that was sent. It holds a state, and no history. */
export class Memory {
  readonly defs = new Map<string, DefSlot>()
  readonly buffers = new BufferMemory()
  /** The control bus channels that are not 0. */
  readonly busValues = new Map<number, number>()
  readonly nodes: NodeMemory

  constructor(defaultGroup: number) {
    this.nodes = new NodeMemory(defaultGroup)
  }

  note(command: Command): void {
    const { message, node, uses } = command
    const { address, floats } = message
    const [first, count, value] = message.args as number[]
    if (address === '/d_free') this.defs.delete(String(first))
    else if (node) this.nodes.note(node, command)
    else if (uses?.[0]?.resource.kind === 'buffer') this.buffers.note(message)
    else if (uses && (address === '/c_setn' || address === '/c_fill')) {
      for (let i = 0; i < count; i++) {
        const each = floats?.[i] ?? value
        if (each === 0) this.busValues.delete(first + i)
        else this.busValues.set(first + i, each)
      }
    }
  }
}

/** Whether the memory holds all that the command does, so that restoring the server carries it out. */
export const isRemembered = ({ message, task, uses }: Command): boolean =>
  uses !== undefined && !task?.reply && message.address !== '/b_write'
