import { TypeColliderError } from '@typecollider/common'
import type { LiveEngine } from '../../engine/live-engine.ts'
import type { Command } from '../../issuing/command.ts'
import type { DefSlot } from '../../issuing/def-table.ts'
import type { Session } from '../session.ts'
import { isRemembered, Memory } from './memory.ts'
import { Restorer } from './restorer.ts'

/** What `server.onReboot` tells. */
export interface Reboot {
  /** 1 the first time that the server comes back. */
  readonly count: number
  /** Why it was lost. */
  readonly cause: Error
  /** For how long it was away. */
  readonly seconds: number
}

/** What the reboots need of their session beyond its public members. */
export interface RebootSteps {
  /** Starts a new server. */
  boot(): Promise<LiveEngine>
  /** Greets it, and has the session's connection go on with it. */
  adopt(engine: LiveEngine): Promise<void>
  /** Sends a def past all that is queued. */
  load(slot: DefSlot): Promise<void>
}

/** The pause before a boot doubles each time, until a server has run for `STEADY_SECONDS`. */
const [FIRST_PAUSE, LONGEST_PAUSE, STEADY_SECONDS] = [0.25, 30, 60]
/** Calls that may wait for the server's return at one time. */
const MOST_WAITING = 10_000

/** Boots a lost server again, and stands in for it while it is away. */
export class Reboots {
  readonly memory: Memory
  readonly listeners = new Set<(reboot: Reboot) => void>()
  /** From the loss of a server until the next one has all that is remembered. */
  isAway = false
  /** Settles when no server is being stopped or booted. */
  idle: Promise<void> = Promise.resolve()
  readonly #session: Session
  readonly #steps: RebootSteps
  #waiting: { resume(): void; reject(error: Error): void }[] = []
  /** Why the latest server was lost. It is undefined while there is one, even one that is still being restored. */
  #loss: Error | undefined
  #stopped: LiveEngine | undefined
  #pause = FIRST_PAUSE
  #count = 0
  #backAt = 0
  #hasEnded = false
  #endPause = (): void => {}

  constructor(session: Session, steps: RebootSteps) {
    this.#session = session
    this.#steps = steps
    this.memory = new Memory(session.defaultGroup)
  }

  get hasServer(): boolean {
    return this.#loss === undefined
  }

  lost(cause: Error): void {
    if (this.#loss) return
    const { connection, dispatcher } = this.#session
    const wasAway = this.isAway
    this.#loss = cause
    this.isAway = true
    dispatcher.scheduler.sendAhead(false)
    connection.suspend(cause)
    if (!wasAway) this.idle = this.#comeBack(cause)
  }

  /** Calls `resume` when the server is back. */
  whenBack(resume: () => void, reject: (error: Error) => void): void {
    if (this.#waiting.length < MOST_WAITING) this.#waiting.push({ resume, reject })
    else
      reject(new TypeColliderError('server-lost', `The server is away, and ${MOST_WAITING} calls already wait for it.`))
  }

  /** Has a caller who waits for a command answered when the server is back. */
  putOff(command: Command): void {
    const { task } = command
    if (!task) return
    if (isRemembered(command)) this.whenBack(task.resolve, task.reject)
    else this.whenBack(() => this.#session.sink.deliver([{ ...command, time: undefined }]), task.reject)
  }

  /** Ends the nodes that will not come back. It is called by a timer, so that a loop that awaits such ends cannot spin. */
  sweep(): void {
    for (const node of this.memory.nodes.lost()) this.#session.dispatcher.nodes.settle(node, true)
  }

  /** Boots no further server, and fails all that waits for one. */
  end(failure: Error): void {
    this.#hasEnded = true
    this.isAway = false
    this.#endPause()
    for (const { reject } of this.#waiting.splice(0)) reject(failure)
  }

  /** Ends what is left of the latest server. That is done only once, since its names may go to another program's. */
  async stopServer(): Promise<void> {
    const { engine, report } = this.#session
    if (this.#stopped === engine) return
    this.#stopped = engine
    await engine.stop(false).catch(report)
  }

  async #comeBack(cause: Error): Promise<void> {
    const session = this.#session
    const lostAt = session.now()
    if (lostAt - this.#backAt > STEADY_SECONDS) this.#pause = FIRST_PAUSE
    while (this.isAway) {
      const why = (this.#loss as Error).message.replace(/ (Start|Boot) it again\.$/, '')
      const message = `The server was lost ${lostAt.toFixed(1)} s after its first boot, and is booted again in ${this.#pause} s. ${why}`
      session.warnings.add('server-rebooted', message, {})
      try {
        await this.stopServer()
        await this.#rest()
        if (!this.#hasEnded)
          await this.#restore(() => ({ count: ++this.#count, cause, seconds: session.now() - lostAt }))
        // The server may have been lost anew by now, and then another call of this method is at work.
        return
      } catch (error) {
        if (this.#hasEnded) return
        this.#loss = error as Error
        session.connection.suspend(this.#loss)
      }
    }
  }

  #rest(): Promise<void> {
    const seconds = this.#hasEnded ? 0 : this.#pause
    this.#pause = Math.min(LONGEST_PAUSE, 2 * seconds)
    return new Promise((resolve) => {
      const cancel = this.#session.platform.timers.after(seconds, resolve)
      this.#endPause = () => {
        cancel()
        resolve()
      }
    })
  }

  async #restore(describe: () => Reboot): Promise<void> {
    const session = this.#session
    await this.#steps.adopt(await this.#steps.boot())
    this.#loss = undefined
    const restorer = new Restorer(this.memory, session.connection, session.ids, (slot) =>
      this.#steps.load(slot).catch((error) => {
        if (this.#loss || this.#hasEnded) throw error
        session.report(error)
      }),
    )
    await restorer.fill()
    // Commands are held up only while the few changes that came during the first filling are sent.
    await session.inTurn(async () => {
      await restorer.fill()
      if (this.#loss || this.#hasEnded) throw this.#loss
      this.sweep()
      restorer.start()
      this.isAway = false
      this.#backAt = session.now()
      session.dispatcher.scheduler.sendAhead(true)
      this.#tell(describe())
    })
  }

  #tell(reboot: Reboot): void {
    const session = this.#session
    for (const [id, { isIncomplete }] of this.memory.buffers.all) {
      if (!isIncomplete) continue
      const message = `Buffer ${id} was changed in too many different ways to remember, and has come back without the oldest. Fill it again in onReboot.`
      session.warnings.add('server-rebooted', message, {})
    }
    for (const { resume, reject } of this.#waiting.splice(0)) {
      try {
        resume()
      } catch (error) {
        reject(error as Error)
      }
    }
    for (const listener of [...this.listeners]) (async () => listener(reboot))().catch(session.report)
  }
}
