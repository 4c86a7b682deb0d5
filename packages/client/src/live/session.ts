import { setTimeout } from 'node:timers/promises'
import { TypeColliderError } from '@typecollider/common'
import { freeBuffer } from '../commands/buffers.ts'
import { freeChildren } from '../commands/nodes.ts'
import { quit, status } from '../commands/server.ts'
import { isLoopback } from '../connect/address.ts'
import { diagnose } from '../engines/log.ts'
import { stageFile, unstaged } from '../files/staged.ts'
import type { DefSlot } from '../host/def-table.ts'
import type { Backend, Command, NodeState, Resource, ResourceKind, StagedFile } from '../host/port.ts'
import type { OscMessage } from '../osc/message.ts'
import { type Allocator, allocatorsFor } from './allocator.ts'
import { Clock } from './clock.ts'
import { Connection } from './connection.ts'
import { DefLoader } from './def-loader.ts'
import { Dispatcher } from './dispatcher.ts'
import type { LiveEngine, Transport } from './engine.ts'
import { firstNodeOf, type Greeting, greet, logOut, NODES_PER_CLIENT } from './greeting.ts'
import { cannotHear } from './node-watcher.ts'
import { Output } from './output.ts'
import { briefly, reconnect } from './reconnect.ts'

const BEAT_MS = 100
/** Counted in beats and not by the clock, so that a stall of this program is not blamed on the server. */
const SILENT_BEATS = 200
const BEATS_PER_STATUS = 5
const BEATS_PER_AUDIT = 20
const GREETING_MS = 20_000
const QUIT_WAIT_MS = 2000
const FIRST_NODE = 1000

/** The life of one connection to a live engine, from greeting it to its end. */
export class Session implements Backend {
  readonly reusesDefs = true
  readonly engine: LiveEngine
  readonly clientId: number
  readonly defaultGroup: number
  readonly sampleRate: number
  readonly sharesFiles: boolean
  readonly valuesPerMessage: number
  readonly connection: Connection
  readonly dispatcher: Dispatcher
  readonly allocators: Record<ResourceKind, Allocator>
  readonly report: (error: Error) => void
  readonly #clock = new Clock()
  readonly #loader: DefLoader
  readonly #heartbeat: NodeJS.Timeout
  readonly #finishers = new Set<() => Promise<unknown>>()
  readonly #firstNode: number
  #transport: Transport
  #nextNode = FIRST_NODE
  /** Why no more commands are taken. */
  #closed: Error | undefined
  #quitting: Promise<void> | undefined
  #stopped: Promise<void> | undefined

  private constructor(
    engine: LiveEngine,
    onError: (error: Error) => void,
    { client, clients, sampleRate, sizes }: Greeting,
  ) {
    this.engine = engine
    this.clientId = client
    this.sampleRate = sampleRate
    this.#firstNode = firstNodeOf(client)
    this.defaultGroup = this.#firstNode + 1
    this.sharesFiles = engine.address === undefined || engine.pid !== undefined || isLoopback(engine.address.host)
    this.#transport = engine.transport
    // supernova refuses a longer reply until it has once used that much memory.
    const most = engine.name === 'supernova' ? 4000 : 12_000
    this.valuesPerMessage = Math.min(most, Math.floor((engine.transport.maxBytes - 128) / 5))
    this.allocators = allocatorsFor(sizes, client, clients)
    // Apart from the present call, so that a handler that throws or sends cannot disturb it.
    this.report = (error) =>
      error === this.#closed && this.#quitting ? undefined : queueMicrotask(() => onError(error))
    const connection = new Connection(engine.transport, (cause) => void this.#disconnected(cause))
    this.connection = connection
    this.dispatcher = new Dispatcher(connection, engine, this.#clock, sizes.blockSize / sampleRate, this.report)
    const output = new Output(engine.name, this.report, (reason) => this.dispatcher.nodes.startRefused(reason))
    this.#loader = new DefLoader(connection, engine, output, this.sharesFiles, client)
    connection.on('/fail', (message) => this.#failed(message))
    engine.onOutput?.((line) => this.#stopped || output.hear(line))
    engine.lost.then((error) => this.#end(error))
    this.#heartbeat = this.#watchHeartbeat()
  }

  static async open(engine: LiveEngine, onError: (error: Error) => void): Promise<Session> {
    try {
      const greeting = briefly(engine.transport, GREETING_MS, (connection) => greet(connection, engine))
      return new Session(
        engine,
        onError,
        await Promise.race([greeting, engine.lost.then((error) => Promise.reject(error))]),
      )
    } catch (cause) {
      engine.transport.close()
      await engine.stop(false)
      if (cause instanceof TypeColliderError) throw cause
      throw new TypeColliderError(
        'server-lost',
        `The server did not greet this client (${(cause as Error).message}).`,
        { cause },
      )
    }
  }

  now(): number {
    return this.#clock.now()
  }

  checkOpen(): void {
    if (this.#closed) throw this.#closed
  }

  checkHears(): void {
    if (this.dispatcher.nodes.deaf) throw cannotHear()
    if (this.engine.name !== 'embedded') return
    throw new TypeColliderError(
      'embedded-limit',
      'On the embedded engine, SendReply and SendTrig send nothing. Read a control bus, or install SuperCollider.',
    )
  }

  nextNodeId(isGroup: boolean): number {
    for (;;) {
      const id = this.#firstNode + this.#nextNode
      this.#nextNode = this.#nextNode + 3 < NODES_PER_CLIENT ? this.#nextNode + 1 : FIRST_NODE
      if (!this.dispatcher.nodes.get(id) && (!isGroup || Math.fround(id) === id)) return id
    }
  }

  allocate(kind: ResourceKind, size: number, id?: number): Resource {
    return this.allocators[kind].allocate(size, this.now(), id)
  }

  release(resource: Resource): void {
    this.allocators[resource.kind].release(resource)
  }

  stage(path: string): StagedFile {
    return this.sharesFiles ? stageFile(path) : unstaged(path)
  }

  beforeEnd(finish: () => Promise<unknown>): () => void {
    this.#finishers.add(finish)
    return () => void this.#finishers.delete(finish)
  }

  load(slot: DefSlot): Promise<void> {
    const loaded = this.inTurn(() =>
      this.#loader.load(slot).catch((error) => {
        slot.failure = error
        throw error
      }),
    )
    loaded.catch((error) => {
      if (!slot.awaited && error !== this.#closed) this.report(error)
    })
    return loaded
  }

  /** Runs `work` when all that was issued before has been sent. What is issued later waits for its end. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => this.dispatcher.outbox.add(() => work().then(resolve, reject)))
  }

  /** Starts `work` when all that was issued before has been sent, and lets later commands go on meanwhile. */
  afterIssued<T>(work: () => Promise<T>): Promise<T> {
    this.checkOpen()
    return new Promise((resolve, reject) => this.dispatcher.outbox.add(() => void work().then(resolve, reject)))
  }

  deliver(commands: readonly Command[]): void {
    this.dispatcher.deliver(commands)
  }

  cancel(matches: (command: Command) => boolean): void {
    this.dispatcher.scheduler.cancel(matches)
  }

  ended(node: NodeState): Promise<void> {
    if (node.slot) node.slot.awaited ||= !node.outcome
    return this.dispatcher.nodes.ended(node)
  }

  quit(): Promise<void> {
    this.#quitting ??= this.#quit()
    return this.#quitting
  }

  async #quit(): Promise<void> {
    // Newest first, so that a recording stops before its buffer closes.
    for (const finish of [...this.#finishers].reverse()) {
      if (this.#finishers.has(finish) && !this.#closed) await finish().catch(this.report)
    }
    this.#closed ??= new TypeColliderError('server-quit', 'The server has quit. Boot another with Server.boot().')
    const { connection, engine } = this
    const briefWait = (work: Promise<void>): Promise<unknown> =>
      Promise.race([work.catch(() => {}), setTimeout(QUIT_WAIT_MS, undefined, { ref: false })])
    // What was issued before gets its turn, so that its failures are heard.
    await this.inTurn(() => briefWait(connection.sync()))
    if (engine.onOutput) connection.send(quit())
    else {
      connection.send(freeChildren(this.defaultGroup))
      for (const id of this.allocators.buffer.taken(this.now())) connection.send(freeBuffer(id))
      await briefWait(this.dispatcher.nodes.deaf ? connection.sync() : logOut(connection))
    }
    await this.#end(undefined)
  }

  #failed(message: OscMessage): void {
    const [command, reason] = message.args.map((arg) => String(arg).trim())
    const missing = /^Node (-?\d+) not found/.exec(reason)
    const { nodes, tasks } = this.dispatcher
    if (/^\/[sgp]_new$/.test(command)) nodes.startRefused(reason)
    else if (command === '/n_query' && missing) nodes.missing(Number(missing[1]))
    else if (!tasks.fail(message) && command !== '/g_queryTree' && command !== '/notify') {
      const found = diagnose(`FAILURE IN SERVER ${command} ${reason}`)
      if (found) this.report(new TypeColliderError(found.code, found.message))
    }
  }

  #watchHeartbeat(): NodeJS.Timeout {
    let [heard, silent, beats] = [0, 0, 0]
    const { connection, dispatcher } = this
    return setInterval(() => {
      silent = heard === connection.packetsHeard ? silent + 1 : 0
      heard = connection.packetsHeard
      if (++beats % BEATS_PER_STATUS === 0 || (silent > 0 && connection.busy)) connection.sendAhead(status())
      connection.remind()
      dispatcher.nodes.check(beats % BEATS_PER_AUDIT === 0)
      if (silent < SILENT_BEATS) return
      const seconds = (SILENT_BEATS * BEAT_MS) / 1000
      this.#end(new TypeColliderError('server-lost', `The server has not answered for ${seconds} s. Start it again.`))
    }, BEAT_MS)
  }

  async #disconnected(cause: Error | undefined): Promise<void> {
    if (this.#stopped) return
    const { engine, connection } = this
    // If the process has died, its last words say more.
    if (engine.onOutput) await Promise.race([engine.lost, setTimeout(1000, undefined, { ref: false })])
    if (this.#stopped) return
    const how = cause ? ` (${cause.message})` : ''
    this.#transport.close()
    if (!engine.reconnect) {
      return this.#end(new TypeColliderError('server-lost', `The server is gone${how}. Start it again.`, { cause }))
    }
    const dropped = new TypeColliderError(
      'connection-dropped',
      `The connection to the server dropped${how}, and the last commands may not have arrived. Later ones wait for its return.`,
      { cause },
    )
    connection.detach(dropped)
    try {
      this.#transport = await reconnect(engine.reconnect, this.clientId, this.defaultGroup, () => !this.#stopped)
      if (this.#stopped) return this.#transport.close()
      this.report(dropped)
      connection.attach(this.#transport)
      await this.dispatcher.nodes.audit()
    } catch (error) {
      await this.#end(error as Error)
    }
  }

  /** Settles all that is pending, and stops the engine. Without a failure, this is an orderly end. */
  #end(failure: Error | undefined): Promise<void> {
    if (this.#stopped) return this.#stopped
    if (failure) this.#closed = failure
    clearInterval(this.#heartbeat)
    this.connection.end(this.#closed as Error)
    this.dispatcher.abandon(this.#closed as Error)
    if (!this.dispatcher.nodes.settleAll(failure ?? true) && failure) this.report(failure)
    this.#stopped = this.engine.stop(!failure).finally(() => this.#transport.close())
    return this.#stopped
  }
}
