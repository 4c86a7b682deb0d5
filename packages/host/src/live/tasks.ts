import { TypeColliderError } from '@typecollider/common'
import { diagnoseFailure } from '../engine/diagnose.ts'
import type { Command, Task } from '../issuing/command.ts'
import type { OscMessage } from '../osc/message.ts'
import { ANY_ADDRESS, type Connection } from './connection.ts'

type TaskCommand = Command & { readonly task: Task }

export const nodeEnded = (id: number | undefined): TypeColliderError =>
  new TypeColliderError('node-ended', `Node ${id} ended before the server could answer for it.`)

/** Follows the commands that someone waits for. A /sync goes behind each, so that none can go unanswered. */
export class Tasks {
  readonly #connection: Connection
  readonly #pending = new Set<TaskCommand>()
  readonly #unanswered: (command: TaskCommand, error: Error) => void

  constructor(connection: Connection, unanswered: (command: TaskCommand, error: Error) => void) {
    this.#unanswered = unanswered
    this.#connection = connection
    connection.on(ANY_ADDRESS, (message) => this.#hear(message))
  }

  /** The command is about to be sent, and is due in `delay` seconds. Returns the message to send behind it. */
  follow(command: TaskCommand, delay: number): OscMessage {
    const { task, message, uses } = command
    const { message: receipt, done } = this.#connection.prepareSync(delay)
    this.#pending.add(command)
    const finished = done
      .then(async () => {
        // A reply may take another way through the server than the receipt does.
        if (task.reply && this.#pending.has(command)) await this.#connection.sync()
        if (!task.reply) return task.resolve()
        if (command.node) throw nodeEnded(command.node.id)
        throw new TypeColliderError('no-reply', `The server did not answer ${message.address}. Try again, or use TCP.`)
      })
      .catch((error) => this.#pending.has(command) && this.#unanswered(command, error))
      .finally(() => this.#pending.delete(command))
    if (task.reply || command.time !== undefined || uses === undefined) return receipt
    for (const { resource } of uses) {
      const busy = finished.then(() => {
        if (resource.busy === busy) resource.busy = undefined
      })
      resource.busy = busy
    }
    return receipt
  }

  /** Gives a /fail to the oldest command that it can be about. Returns whether there was one. */
  fail({ args: [address, reason, bufnum] }: OscMessage): boolean {
    for (const command of this.#pending) {
      const { message, node, task } = command
      if (message.address !== address || (bufnum !== undefined && bufnum !== message.args[0])) continue
      const missing = /^Node (-?\d+) not found/.exec(String(reason))
      if (missing && Number(missing[1]) !== node?.id) continue
      const found = diagnoseFailure(message.address, String(reason).trim())
      this.#pending.delete(command)
      task.reject(missing || !found ? nodeEnded(node?.id) : new TypeColliderError(found.code, found.message))
      return true
    }
    return false
  }

  #hear(message: OscMessage): void {
    if (this.#pending.size === 0 || message.address === '/synced' || message.address === '/n_go') return
    for (const command of this.#pending) {
      const { reply, resolve } = command.task
      if (reply?.address !== message.address || reply.key.some((value, i) => message.args[i] !== value)) continue
      this.#pending.delete(command)
      resolve(message)
      return
    }
  }
}
