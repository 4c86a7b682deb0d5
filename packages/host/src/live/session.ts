import { TypeColliderError } from '@typecollider/common'
import { freeBuffer } from '../commands/buffers.ts'
import { freeChildren, freeNode, newGroup } from '../commands/nodes.ts'
import { quit, status } from '../commands/server.ts'
import { checkDefFits } from '../engine/check-def.ts'
import { filesFor } from '../engine/decoded-files.ts'
import { diagnoseFailure } from '../engine/diagnose.ts'
import type { LiveEngine, ServerSizes, Transport } from '../engine/live-engine.ts'
import type { Backend, CommandSink, HostAbilities } from '../issuing/backend.ts'
import type { NodeState } from '../issuing/command.ts'
import { type DefSlot, defSuffixOf } from '../issuing/def-table.ts'
import type { OscMessage } from '../osc/message.ts'
import { type Platform, type StagedFile, unstaged, wait } from '../platform.ts'
import { WarningLog } from '../warning-log.ts'
import { ClientIds, defaultGroupOf, isForeignNode } from './client-ids.ts'
import { Connection } from './connection.ts'
import { DefLoader } from './def-loader.ts'
import { Dispatcher } from './dispatcher.ts'
import { type Greeting, logOut } from './greeting.ts'
import { cannotHear } from './node-watcher.ts'
import { Output } from './output.ts'
import { type Reboot, Reboots } from './reboot/reboots.ts'
import { meet, reconnect } from './reconnect.ts'
import { ServerClock } from './server-clock.ts'

const BEAT_SECONDS = 0.1
/** The server's silence is counted in beats and not by the clock, so that a stall of this program is not blamed on it. */
const SILENT_BEATS = 200
const BEATS_PER_STATUS = 5
const BEATS_PER_AUDIT = 20
const QUIT_WAIT_SECONDS = 2

const hasQuit = (): Error =>
  new TypeColliderError('server-quit', 'The server has quit. Boot another with Server.boot().')

type Boot = () => Promise<LiveEngine>

/** The life of one connection to a live engine, from greeting it to its end. */
export class Session implements Backend {
  readonly platform: Platform
  readonly warnings: WarningLog
  readonly abilities: HostAbilities
  /** After a reboot, it is another. */
  engine: LiveEngine
  readonly clientId: number
  readonly defaultGroup: number
  readonly sampleRate: number
  readonly sizes: ServerSizes
  readonly connection: Connection
  readonly dispatcher: Dispatcher
  readonly sink: CommandSink
  readonly ids: ClientIds
  readonly report: (error: Error) => void
  readonly gone: Promise<Error | undefined>
  defSuffix: string
  readonly #clock: ServerClock
  readonly #loader: DefLoader
  readonly #output: Output
  readonly #reboots: Reboots | undefined
  readonly #stopHeartbeat: () => void
  readonly #finishers = new Set<() => Promise<unknown>>()
  #tellGone: (failure: Error | undefined) => void = () => {}
  #transport: Transport
  /** Why no more commands are taken. */
  #closed: Error | undefined
  #quitting: Promise<void> | undefined
  #stopped: Promise<void> | undefined

  private constructor(
    platform: Platform,
    engine: LiveEngine,
    onError: (error: Error) => void,
    greeting: Greeting,
    reboot?: Boot,
  ) {
    const { client, sampleRate, sizes } = greeting
    const { abilities, transport } = engine
    this.platform = { ...platform, files: filesFor(abilities, engine.local, platform.files) }
    this.warnings = new WarningLog(platform.printer)
    for (const { code, message } of engine.warnings ?? []) this.warnings.add(code, message, {})
    this.gone = new Promise((resolve) => {
      this.#tellGone = resolve
    })
    this.engine = engine
    this.clientId = client
    this.sampleRate = sampleRate
    this.sizes = sizes
    this.defaultGroup = defaultGroupOf(client)
    // A sample takes four bytes and its type tag one.
    const valuesPerPacket = Math.floor((transport.maxBytes - 128) / 5)
    this.abilities = {
      live: true,
      sharesFiles: engine.local,
      valuesPerMessage: Math.min(abilities.valuesPerMessage, valuesPerPacket),
      readKeepsRate: abilities.readKeepsRate,
    }
    this.#transport = transport
    this.#clock = new ServerClock(platform.clock)
    this.report = (error) => {
      if (error === this.#closed && this.#quitting) return
      // The handler runs in a microtask of its own, so that it cannot disturb the present call by throwing or sending.
      queueMicrotask(() => onError(error))
    }
    const connection = new Connection(transport, platform.clock, (cause) => void this.#disconnected(cause))
    const blockSeconds = sizes.blockSize / sampleRate
    const dispatcher = new Dispatcher(connection, abilities, this.platform, this.#clock, blockSeconds, this.report)
    this.connection = connection
    this.dispatcher = dispatcher
    this.sink = dispatcher
    this.ids = new ClientIds(greeting, this.#clock, (id) => dispatcher.nodes.get(id) !== undefined)
    const output = new Output(
      abilities,
      platform,
      this.report,
      (reason) => dispatcher.nodes.startRefused(reason),
      this.warnings,
    )
    this.#loader = new DefLoader(connection, engine, output, platform.files, client)
    // A server that was started here has no other client until a node of one appears, such as its default group.
    this.defSuffix = engine.onOutput ? '' : defSuffixOf(client)
    connection.on('/n_go', ({ args }) => {
      if (engine.address && isForeignNode(args[0] as number, client)) this.defSuffix ||= defSuffixOf(client)
    })
    if (greeting.mayBeShared) {
      const message = `The server has a default group for each of its ${greeting.clients} clients, so client ${client} may share its ids with another. Raise maxLogins, or restart the server.`
      this.warnings.add('shared-client-id', message)
    }
    connection.on('/fail', (message) => this.#failed(message))
    this.#output = output
    this.#reboots =
      reboot &&
      new Reboots(this, { boot: reboot, adopt: (next) => this.#adopt(next), load: (slot) => this.#loader.load(slot) })
    dispatcher.reboots = this.#reboots
    dispatcher.nodes.onSettled = (node) => {
      this.ids.nodeEnded(node.id)
      this.#reboots?.memory.nodes.forget(node)
    }
    this.#follow(engine)
    this.#stopHeartbeat = this.#watchHeartbeat()
  }

  /** With `reboot`, a server that is lost is replaced by one that this function starts. */
  static async open(
    platform: Platform,
    engine: LiveEngine,
    onError: (error: Error) => void,
    reboot?: Boot,
  ): Promise<Session> {
    return new Session(platform, engine, onError, await meet(platform, engine), reboot)
  }

  now(): number {
    return this.#clock.now()
  }

  checkOpen(): void {
    if (this.#closed) throw this.#closed
  }

  /** Whether the server has quit or was lost. */
  get isClosed(): boolean {
    return this.#closed !== undefined
  }

  /** Whether `quit` has been called. */
  get hasQuit(): boolean {
    return this.#quitting !== undefined
  }

  checkHears(): void {
    if (this.dispatcher.nodes.deaf) throw cannotHear()
  }

  stage(path: string): StagedFile {
    return this.abilities.sharesFiles ? this.platform.files.stage(path) : unstaged(path)
  }

  beforeEnd(finish: () => Promise<unknown>): () => void {
    this.#finishers.add(finish)
    return () => void this.#finishers.delete(finish)
  }

  load(slot: DefSlot): Promise<void> {
    const loaded = this.inTurn(() => this.#load(slot))
    loaded.catch((error) => {
      if (!slot.awaited && error !== this.#closed) this.report(error)
    })
    return loaded
  }

  async #load(slot: DefSlot): Promise<void> {
    const reboots = this.#reboots
    try {
      if (reboots?.isAway) checkDefFits(slot.def, this.engine.abilities, this.engine.numWireBufs)
      // If the server is lost meanwhile, the next one gets the def.
      else await this.#loader.load(slot).catch((error) => reboots?.isAway || Promise.reject(error))
      reboots?.memory.defs.set(slot.name, slot)
    } catch (error) {
      slot.failure = error as Error
      throw error
    }
  }

  keep(node: NodeState, isKept = true): void {
    this.#reboots?.memory.nodes.kept[isKept ? 'add' : 'delete'](node)
  }

  tieToGroup(node: NodeState): void {
    this.#reboots?.memory.nodes.tied.add(node)
  }

  onReboot(listener: (reboot: Reboot) => void): () => void {
    this.#reboots?.listeners.add(listener)
    return () => void this.#reboots?.listeners.delete(listener)
  }

  /** Runs `work` when all that was issued before has been sent. What is issued later waits for its end. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => this.dispatcher.outbox.add(() => work().then(resolve, reject)))
  }

  /** Starts `work` when all that was issued before has been sent, and lets later commands go on meanwhile. It waits out a reboot. */
  afterIssued<T>(work: () => Promise<T>): Promise<T> {
    this.checkOpen()
    return new Promise((resolve, reject) => {
      const reboots = this.#reboots
      const failed = (error: Error): void => (reboots?.isAway ? reboots.whenBack(start, reject) : reject(error))
      const start = (): void =>
        this.dispatcher.outbox.add(
          () => void (reboots?.isAway ? reboots.whenBack(start, reject) : work().then(resolve, failed)),
        )
      start()
    })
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
    if (this.#reboots?.isAway) {
      this.#closed = hasQuit()
      return this.#end(undefined)
    }
    // Newest first, so that a recording stops before its buffer closes.
    for (const finish of [...this.#finishers].reverse()) {
      if (this.#finishers.has(finish) && !this.#closed) await finish().catch(this.report)
    }
    this.#closed ??= hasQuit()
    const { connection, engine } = this
    const briefWait = (work: Promise<void>): Promise<unknown> =>
      Promise.race([work.catch(() => {}), wait(this.platform.timers, QUIT_WAIT_SECONDS, { background: true })])
    // What was issued before gets its turn, so that its failures are heard.
    await this.inTurn(() => briefWait(connection.sync()))
    if (engine.onOutput) connection.send(quit())
    else {
      connection.send(freeChildren(this.defaultGroup))
      for (const id of this.ids.taken('buffer')) connection.send(freeBuffer(id))
      // The default group marks this client's ids as taken.
      if (engine.abilities.repeatsClientIds) connection.send(freeNode(this.defaultGroup))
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
      const found = diagnoseFailure(command, reason)
      if (found) this.report(new TypeColliderError(found.code, found.message))
    }
  }

  #watchHeartbeat(): () => void {
    let [heard, silent, beats] = [0, 0, 0]
    const { connection, dispatcher } = this
    return this.platform.timers.every(BEAT_SECONDS, () => {
      const reboots = this.#reboots
      silent = heard === connection.packetsHeard && reboots?.hasServer !== false ? silent + 1 : 0
      heard = connection.packetsHeard
      beats++
      if (beats % BEATS_PER_STATUS === 0 || (silent > 0 && connection.busy)) connection.sendAhead(status())
      connection.remind()
      if (reboots?.isAway) reboots.sweep()
      else dispatcher.nodes.check(beats % BEATS_PER_AUDIT === 0)
      if (silent < SILENT_BEATS) return
      const seconds = SILENT_BEATS * BEAT_SECONDS
      this.#lost(new TypeColliderError('server-lost', `The server has not answered for ${seconds} s. Start it again.`))
    })
  }

  async #disconnected(cause: Error | undefined): Promise<void> {
    if (this.#stopped) return
    const { engine, connection } = this
    const isPast = (): boolean =>
      this.#stopped !== undefined || engine !== this.engine || this.#reboots?.hasServer === false
    // If the process has died, what it printed last explains more than the closed connection does.
    if (engine.onOutput) await Promise.race([engine.lost, wait(this.platform.timers, 1, { background: true })])
    if (isPast()) return
    const how = cause ? ` (${cause.message})` : ''
    this.#transport.close()
    if (!engine.reconnect || this.#reboots?.isAway) {
      return this.#lost(new TypeColliderError('server-lost', `The server is gone${how}. Start it again.`, { cause }))
    }
    const dropped = new TypeColliderError(
      'connection-dropped',
      `The connection to the server dropped${how}, and the last commands may not have arrived. Later ones wait for its return.`,
      { cause },
    )
    connection.detach(dropped)
    try {
      const transport = await reconnect(
        this.platform,
        engine.reconnect,
        this.clientId,
        this.defaultGroup,
        () => !isPast(),
      )
      if (isPast()) return transport.close()
      this.#transport = transport
      this.report(dropped)
      connection.attach(this.#transport)
      await this.dispatcher.nodes.audit()
    } catch (error) {
      if (!isPast()) await this.#lost(error as Error)
    }
  }

  #follow(engine: LiveEngine): void {
    engine.onOutput?.((line) => this.#stopped || this.#output.hear(line))
    engine.lost.then((error) => (engine === this.engine ? this.#lost(error) : undefined))
  }

  /** Goes on with a server that was booted in place of a lost one. */
  async #adopt(engine: LiveEngine): Promise<void> {
    const { client } = await meet(this.platform, engine)
    this.engine = engine
    this.#transport = engine.transport
    this.checkOpen()
    this.connection.resume(engine.transport)
    // Another program may have joined it first, and been given this client's number.
    if (client !== this.clientId) this.connection.send(newGroup(this.defaultGroup, 1, 0))
    this.#follow(engine)
  }

  async #lost(failure: Error): Promise<void> {
    if (!this.#reboots || this.#quitting || this.#stopped) return this.#end(failure)
    this.#reboots.lost(failure)
    this.#transport.close()
  }

  /** Settles all that is pending, and stops the engine. Without a failure, this is an orderly end. */
  #end(failure: Error | undefined): Promise<void> {
    if (this.#stopped) return this.#stopped
    if (failure) this.#closed = failure
    const booting = this.#reboots?.isAway ? this.#reboots.idle : undefined
    this.#reboots?.end(this.#closed as Error)
    this.#stopHeartbeat()
    this.#tellGone(failure)
    this.connection.end(this.#closed as Error)
    this.dispatcher.abandon(this.#closed as Error)
    if (!this.dispatcher.nodes.settleAll(failure ?? true) && failure) this.report(failure)
    const stop = booting ? booting.then(() => this.#reboots?.stopServer()) : this.engine.stop(!failure)
    this.#stopped = stop.finally(() => this.#transport.close())
    return this.#stopped
  }
}
