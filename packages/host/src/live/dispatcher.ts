import { TypeColliderError } from '@typecollider/common'
import { freeNode } from '../commands/nodes.ts'
import type { EngineAbilities } from '../engine/abilities.ts'
import { needsDecoding, withDecodedFile } from '../engine/decoded-files.ts'
import type { CommandSink } from '../issuing/backend.ts'
import type { Command, Task } from '../issuing/command.ts'
import { isOrphaned, NodeTiming } from '../issuing/timing.ts'
import type { OscMessage } from '../osc/message.ts'
import type { Files, Platform } from '../platform.ts'
import type { Connection } from './connection.ts'
import { NodeWatcher } from './node-watcher.ts'
import { Outbox } from './outbox.ts'
import type { Reboots } from './reboot/reboots.ts'
import { Scheduler } from './scheduler.ts'
import type { ServerClock } from './server-clock.ts'
import { StuckGates } from './stuck-gates.ts'
import { nodeEnded, Tasks } from './tasks.ts'

/** Seconds. A bundle that is due sooner may reach the server late, and run in one block with an earlier one. */
const SURELY_IN_TIME = 0.05

/**
 * Decides when each command goes out: at once, behind a def or a buffer that it needs, when its time is near, or when
 * its synth has run.
 */
export class Dispatcher implements CommandSink {
  readonly outbox = new Outbox()
  readonly nodes: NodeWatcher
  readonly scheduler: Scheduler
  readonly tasks: Tasks
  /** Set if a lost server is booted again. */
  reboots: Reboots | undefined
  readonly #connection: Connection
  readonly #clock: ServerClock
  readonly #timing: NodeTiming
  readonly #stuckGates: StuckGates
  readonly #engine: EngineAbilities
  readonly #files: Files
  readonly #report: (error: Error) => void

  constructor(
    connection: Connection,
    engine: EngineAbilities,
    platform: Platform,
    clock: ServerClock,
    blockSeconds: number,
    report: (error: Error) => void,
  ) {
    this.#connection = connection
    this.#clock = clock
    this.#engine = engine
    this.#files = platform.files
    this.#report = report
    // Two blocks, because the server's idea of the time wavers from one callback to the next.
    this.#timing = new NodeTiming(2 * blockSeconds)
    this.#stuckGates = new StuckGates(clock, platform.timers, ({ node }) =>
      this.#inTurn(undefined, [{ message: freeNode(node.id), time: undefined, node }]),
    )
    this.tasks = new Tasks(connection, (command, error) =>
      this.reboots?.isAway ? this.reboots.putOff(command) : command.task.reject(error),
    )
    this.scheduler = new Scheduler(clock, platform.timers, (time, commands) => this.#inTurn(time, commands))
    this.nodes = new NodeWatcher(connection, clock, engine, report, (held) => {
      for (const command of held) {
        const { time } = command
        this.#inTurn(time !== undefined && time > clock.now() ? time : undefined, [command])
      }
    })
  }

  deliver(commands: readonly Command[]): void {
    // Untimed commands that were issued together are sent together, so that none runs ahead of one that must wait.
    const batch: Command[] = []
    for (const command of commands) {
      const { node, role } = command
      if (node && role === 'start') this.nodes.add(node)
      const atOnce = command.time === undefined && (node?.startTime === undefined || this.nodes.watching(node)?.seen)
      if (role === 'set-up') this.#inTurn(undefined, [{ ...command, time: undefined }])
      else if (atOnce && (command.task || commands.length === 1)) {
        if (batch.length > 0) this.#inTurn(undefined, batch.splice(0))
        this.#inTurn(undefined, [command])
      } else if (atOnce) batch.push(command)
      else {
        const time = this.#timing.timeOf(command) as number
        this.scheduler.add(time, { ...command, time })
      }
    }
    if (batch.length > 0) this.#inTurn(undefined, batch)
  }

  /** Fails all that has not been sent. */
  abandon(failure: Error): void {
    for (const { task } of this.scheduler.clear()) task?.reject(failure)
  }

  /** Whether one of the commands needs a buffer that the server is still working on, or a file that we must decode. */
  #mustWait(commands: readonly Command[]): boolean {
    for (const { uses, message } of commands) {
      if (uses?.some(({ resource }) => resource.busy) || needsDecoding(this.#engine, this.#files, message)) return true
    }
    return false
  }

  /** Sends the commands as soon as all earlier ones have gone. Without a time they are for now. */
  #inTurn(time: number | undefined, commands: readonly Command[]): void {
    if (!this.outbox.blocked && !this.#mustWait(commands)) this.#send(time, commands)
    else
      this.outbox.add(() =>
        this.#mustWait(commands) ? this.#sendLater(time, commands) : void this.#send(time, commands),
      )
  }

  async #sendLater(time: number | undefined, commands: readonly Command[]): Promise<void> {
    const ready: Command[] = []
    for (const command of commands) {
      for (const { resource } of command.uses ?? []) await resource.busy
      try {
        const messages = needsDecoding(this.#engine, this.#files, command.message)
          ? await withDecodedFile(this.#engine, this.#files, command.message)
          : [command.message]
        for (const [i, message] of messages.entries()) {
          ready.push({ ...command, message, task: i === messages.length - 1 ? command.task : undefined })
        }
      } catch (error) {
        this.#failed(command, error as Error)
      }
    }
    this.#send(time, ready)
  }

  #send(time: number | undefined, commands: readonly Command[]): void {
    if (this.reboots?.isAway) {
      for (const command of commands) if (this.#admit(command, time)) this.reboots.putOff(command)
      return
    }
    if (time !== undefined) {
      this.#sendBundle(time, commands)
      return
    }
    if (commands.length > 1 && !commands.some(({ task }) => task)) {
      const admitted = commands.filter((command) => this.#admit(command, time))
      try {
        if (admitted.length > 0)
          this.#connection.sendTimed(
            'now',
            0,
            admitted.map(({ message }) => message),
          )
      } catch (error) {
        for (const command of admitted) this.#failed(command, error as Error)
      }
      return
    }
    for (const command of commands) {
      if (!this.#admit(command, time)) continue
      try {
        this.#connection.send(command.message, command.task?.reply?.bytes)
        if (command.task) this.#connection.send(this.tasks.follow(command as Command & { task: Task }, 0))
      } catch (error) {
        this.#failed(command, error as Error)
      }
    }
  }

  #sendBundle(time: number, commands: readonly Command[]): void {
    const admitted = commands.filter((command) => this.#admit(command, time))
    if (admitted.length === 0) return
    const clock = this.#clock
    const messages: OscMessage[] = []
    let replyBytes = 0
    for (const command of admitted) {
      messages.push(command.message)
      if (command.task)
        messages.push(this.tasks.follow(command as Command & { task: Task }, Math.max(0, time - clock.now())))
      replyBytes += command.task?.reply?.bytes ?? 0
    }
    if (this.scheduler.wantsReceipt()) {
      const { message, done } = this.#connection.prepareSync(Math.max(0, time - clock.now()))
      messages.push(message)
      done.then(
        () => this.scheduler.passed(time),
        () => {},
      )
    }
    try {
      this.scheduler.countFurther(
        time,
        this.#connection.sendTimed(clock.tagSeconds(time), clock.epoch, messages, replyBytes) - 1,
      )
    } catch (error) {
      for (const command of admitted) this.#failed(command, error as Error)
    }
  }

  #failed({ task, node, role }: Command, error: Error): void {
    if (task) task.reject(error)
    else if (!(node && role === 'start' && this.nodes.settle(node, error))) this.#report(error)
  }

  /** Whether the command goes now. If so, it is remembered for a reboot. */
  #admit(command: Command, time: number | undefined): boolean {
    const mayGo = this.#mayGo(command, time)
    if (mayGo) this.reboots?.memory.note(command)
    return mayGo
  }

  /** Whether the command may go now. If not, it is dropped because its node is gone, or held until its synth has run. */
  #mayGo(command: Command, time: number | undefined): boolean {
    const { node, role, task } = command
    if (!node) return true
    const watched = this.nodes.watching(node)
    if (!watched) {
      task?.reject(node.outcome instanceof TypeColliderError ? node.outcome : nodeEnded(node.id))
      // A def that was freed along with its only synth must go, though that synth has ended.
      return command.message.address === '/d_free'
    }
    if (role === 'start') {
      // A node has an outcome before it is sent if a clock has dropped it.
      const outcome = node.outcome ?? node.slot?.failure ?? (isOrphaned(node) || undefined)
      if (outcome) this.nodes.settle(node, outcome)
      else if (this.reboots?.isAway) Object.assign(watched, { sent: true, seen: true, ran: true })
      else {
        this.nodes.sent(watched)
        this.#stuckGates.sent(watched, command.message, undefined)
      }
      return !outcome
    }
    if (this.reboots?.isAway && !watched.held) return true
    if (role === 'close-gate' && !watched.ran && (time === undefined || time < this.#clock.now() + SURELY_IN_TIME)) {
      watched.held ??= []
    }
    if (watched.held) watched.held.push(command)
    else this.#stuckGates.sent(watched, command.message, role === 'close-gate' ? time : undefined)
    return !watched.held
  }
}
