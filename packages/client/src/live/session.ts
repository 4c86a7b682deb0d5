import { setTimeout } from 'node:timers/promises'
import { TypeColliderError } from '@typecollider/ge-core'
import { newGroup } from '../commands/nodes.ts'
import { notify, quit, receiveDef, status } from '../commands/server.ts'
import { diagnose } from '../engines/log.ts'
import type { DefSlot } from '../host/def-table.ts'
import type { Backend, Command, NodeState } from '../host/port.ts'
import type { OscMessage } from '../osc/message.ts'
import { Clock } from './clock.ts'
import { Connection } from './connection.ts'
import { Dispatcher } from './dispatcher.ts'
import type { LiveEngine } from './engine.ts'
import { Output } from './output.ts'

const BEAT_MS = 250
/** Counted in beats and not by the clock, so that a stall of this program is not blamed on the server. */
const SILENT_BEATS = 80
const QUIT_WAIT_MS = 2000
const FIRST_NODE = 1000
/** As in sclang, the bits above these hold the client's id. */
const NODES_PER_CLIENT = 2 ** 26

/** The life of one connection to a live engine, from greeting it to its end. */
export class Session implements Backend {
  readonly defaultGroup = 1
  readonly reusesDefs = true
  readonly engine: LiveEngine
  sampleRate = 0
  readonly #connection: Connection
  readonly #clock = new Clock()
  readonly #output: Output
  readonly #report: (error: Error) => void
  readonly #heartbeat: NodeJS.Timeout
  #dispatcher!: Dispatcher
  #nextNode = FIRST_NODE
  /** Why no more commands are taken. */
  #closed: Error | undefined
  #quitting: Promise<void> | undefined
  #stopped: Promise<void> | undefined

  private constructor(engine: LiveEngine, onError: (error: Error) => void) {
    this.engine = engine
    // Apart from the present call, so that a handler that throws or sends cannot disturb it.
    this.#report = (error) => queueMicrotask(() => onError(error))
    this.#output = new Output(this.#report)
    this.#connection = new Connection(engine.transport, (cause) => void this.#disconnected(cause))
    this.#connection.on('/fail', (message) => this.#failed(message))
    engine.onOutput((line) => this.#stopped || this.#output.hear(line))
    engine.lost.then((error) => this.#end(error))
    this.#heartbeat = this.#watchHeartbeat()
  }

  static async open(engine: LiveEngine, onError: (error: Error) => void): Promise<Session> {
    const session = new Session(engine, onError)
    const connection = session.#connection
    try {
      await connection.request(notify(true), '/done', ({ args }) => args[0] === '/notify')
      connection.send(newGroup(session.defaultGroup, 0, 0))
      session.sampleRate = (await connection.request(status(), '/status.reply')).args[7] as number
    } catch (error) {
      await session.#stopped
      throw error
    }
    const block = engine.blockSize / session.sampleRate
    session.#dispatcher = new Dispatcher(connection, session.#clock, block, session.#report)
    return session
  }

  now(): number {
    return this.#clock.now()
  }

  checkOpen(): void {
    if (this.#closed) throw this.#closed
  }

  nextNodeId(): number {
    for (;;) {
      const id = this.#nextNode
      this.#nextNode = id + 1 < NODES_PER_CLIENT ? id + 1 : FIRST_NODE
      if (!this.#dispatcher.nodes.get(id)) return id
    }
  }

  load(slot: DefSlot): Promise<void> {
    const loaded = new Promise<void>((resolve, reject) => {
      this.#dispatcher.outbox.add(() => this.#sendDef(slot).then(resolve, reject))
    })
    loaded.catch((error) => {
      if (!slot.awaited && error !== this.#closed) this.#report(error)
    })
    return loaded
  }

  deliver(commands: readonly Command[]): void {
    this.#dispatcher.deliver(commands)
  }

  ended(node: NodeState): Promise<void> {
    node.slot.awaited ||= !node.outcome
    return this.#dispatcher.nodes.ended(node)
  }

  quit(): Promise<void> {
    this.#quitting ??= this.#quit()
    return this.#quitting
  }

  async #quit(): Promise<void> {
    this.#closed ??= new TypeColliderError('server-quit', 'The server has quit. Boot another with Server.boot().')
    // What was issued before gets its turn, so that its failures are heard.
    await new Promise((done) => this.#dispatcher.outbox.add(() => void done(undefined)))
    const synced = this.#connection.sync().catch(() => {})
    await Promise.race([synced, setTimeout(QUIT_WAIT_MS, undefined, { ref: false })])
    this.#connection.send(quit())
    await this.#end(undefined)
  }

  async #sendDef(slot: DefSlot): Promise<void> {
    try {
      const refusal = await this.#output.refusalOf(slot.def.record, () => {
        this.#connection.send(receiveDef(slot.bytes))
        return this.#connection.sync()
      })
      if (refusal) throw new TypeColliderError(refusal.code, `${slot.def.name}: ${refusal.message}`)
    } catch (error) {
      slot.failure = error as Error
      throw error
    }
  }

  #failed({ args }: OscMessage): void {
    const [command, reason] = args.map((arg) => String(arg).trim())
    const missing = /^Node (-?\d+) not found/.exec(reason)
    if (command === '/s_new') this.#dispatcher.nodes.startRefused(reason)
    else if (command === '/n_query' && missing) this.#dispatcher.nodes.missing(Number(missing[1]))
    else {
      const found = diagnose(`FAILURE IN SERVER ${command} ${reason}`)
      if (found) this.#report(new TypeColliderError(found.code, found.message))
    }
  }

  #watchHeartbeat(): NodeJS.Timeout {
    let heard = 0
    let silent = 0
    return setInterval(() => {
      silent = heard === this.#connection.packetsHeard ? silent + 1 : 0
      heard = this.#connection.packetsHeard
      if (silent % 4 === 3) this.#connection.send(status())
      this.#dispatcher?.nodes.check()
      if (silent < SILENT_BEATS) return
      const seconds = (SILENT_BEATS * BEAT_MS) / 1000
      this.#end(new TypeColliderError('server-lost', `The server has not answered for ${seconds} s. Boot it again.`))
    }, BEAT_MS)
  }

  async #disconnected(cause: Error | undefined): Promise<void> {
    if (this.#stopped) return
    const dropped = new TypeColliderError('server-lost', 'The connection to the server was lost. Boot it again.', {
      cause,
    })
    // If the process has died, its last words say more.
    await this.#end(await Promise.race([this.engine.lost, setTimeout(1000, dropped, { ref: false })]))
  }

  /** Settles all that is pending, and stops the engine. Without a failure, this is an orderly end. */
  #end(failure: Error | undefined): Promise<void> {
    if (this.#stopped) return this.#stopped
    if (failure) this.#closed = failure
    clearInterval(this.#heartbeat)
    this.#connection.end(this.#closed as Error)
    // There is no dispatcher while `open` runs, and `open` throws the failure.
    if (this.#dispatcher) {
      this.#dispatcher.scheduler.clear()
      const heard = this.#dispatcher.nodes.settleAll(failure ?? true)
      if (failure && !heard) this.#report(failure)
    }
    this.#stopped = this.engine.stop(!failure).finally(() => this.engine.transport.close())
    return this.#stopped
  }
}
