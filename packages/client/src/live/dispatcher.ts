import type { Command } from '../host/port.ts'
import { NodeTiming } from '../host/timing.ts'
import type { Clock } from './clock.ts'
import type { Connection } from './connection.ts'
import { NodeWatcher } from './node-watcher.ts'
import { Outbox } from './outbox.ts'
import { Scheduler } from './scheduler.ts'

/** Seconds. A bundle that is due sooner may reach the server late, and run in one block with an earlier one. */
const SURELY_IN_TIME = 0.05

/** Decides when each command goes out: at once, behind a def, when its time is near, or when its synth has run. */
export class Dispatcher {
  readonly outbox = new Outbox()
  readonly nodes: NodeWatcher
  readonly scheduler: Scheduler
  readonly #connection: Connection
  readonly #clock: Clock
  readonly #timing: NodeTiming

  constructor(connection: Connection, clock: Clock, blockSeconds: number, report: (error: Error) => void) {
    this.#connection = connection
    this.#clock = clock
    // Two blocks, because the server's idea of the time wavers from one callback to the next.
    this.#timing = new NodeTiming(2 * blockSeconds)
    this.scheduler = new Scheduler(clock, (time, commands) => this.#inTurn(time, commands))
    this.nodes = new NodeWatcher(connection, clock, report, (held) => {
      for (const command of held) {
        const { time } = command
        this.#inTurn(time !== undefined && time > clock.now() ? time : undefined, [command])
      }
    })
  }

  deliver(commands: readonly Command[]): void {
    for (const command of commands) {
      const { node, role } = command
      if (node && role === 'start') this.nodes.add(node)
      const atOnce = command.time === undefined && (node?.startTime === undefined || this.nodes.get(node.id)?.seen)
      const time = atOnce ? undefined : this.#timing.timeOf(command)
      if (time === undefined) this.#inTurn(undefined, [command])
      else this.scheduler.add(time, { ...command, time })
    }
  }

  #inTurn(time: number | undefined, commands: readonly Command[]): void {
    if (this.outbox.blocked) this.outbox.add(() => void this.#send(time, commands))
    else this.#send(time, commands)
  }

  #send(time: number | undefined, commands: readonly Command[]): void {
    if (time === undefined) {
      for (const command of commands) if (this.#admit(command, time)) this.#connection.send(command.message)
      return
    }
    const messages = commands.filter((command) => this.#admit(command, time)).map(({ message }) => message)
    if (messages.length > 0) this.#connection.sendTimed(this.#clock.tagSeconds(time), this.#clock.epoch, messages)
  }

  #admit(command: Command, time: number | undefined): boolean {
    const { node, role } = command
    if (!node) return true
    const watched = this.nodes.get(node.id)
    if (!watched) return false
    if (role === 'start') {
      if (node.slot.failure) this.nodes.settle(node, node.slot.failure)
      else this.nodes.sent(watched)
      return !node.slot.failure
    }
    if (role === 'close-gate' && !watched.ran && (time === undefined || time < this.#clock.now() + SURELY_IN_TIME)) {
      watched.held ??= []
    }
    watched.held?.push(command)
    return !watched.held
  }
}
