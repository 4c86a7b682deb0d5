import {
  checkFunction,
  checkOptions,
  printedLine,
  printedNumber,
  printsAsLine,
  TypeColliderError,
} from '@typecollider/common'
import {
  askStatus,
  askTree,
  type Bus,
  errorPrinter,
  freeNodes,
  Host,
  isRecorder,
  isTap,
  type LiveEngine,
  needsAwait,
  type OfPage,
  type OscArg,
  type Reboot,
  type ResourceKind,
  type ServerStatus,
  Session,
  Tap,
  type TapOptions,
  type TreeNode,
} from '@typecollider/host'
import { type BootOptions, checkBootOptions } from './boot-options.ts'
import { bootEngine, type ConnectOptions, connectEngine, platform } from './runtime.ts'

/** How many buffers and bus channels this client holds. */
export interface ServerUsage {
  readonly buffers: number
  readonly audioBuses: number
  readonly controlBuses: number
}

/** A live server. It keeps the program running until `quit`. One that was booted here never outlives the program. */
export class Server extends Host implements AsyncDisposable {
  /** @internal */
  declare readonly session: Session

  private constructor(session: Session) {
    if (!(session instanceof Session)) {
      throw new TypeColliderError('bad-argument', 'Server is not made with new. Use await Server.boot().')
    }
    super(session)
    this.session = session
  }

  /** Starts a server, and resolves when it is ready to play. It listens on this machine only, unless told otherwise. */
  static boot(options: BootOptions = {}): Promise<Server> {
    return Server.#open('boot', options, () => {
      checkBootOptions(options)
      return bootEngine(options)
    })
  }

  /** Joins a server that someone else started. */
  static connect(options: ConnectOptions = {}): Promise<Server> {
    return Server.#open('connect', options, () => connectEngine(options))
  }

  static #open(
    verb: string,
    options: Pick<BootOptions, 'onError' | 'reboot'>,
    start: () => Promise<LiveEngine>,
  ): Promise<Server> {
    const open = async (): Promise<Server> => {
      const engine = await start()
      // The device may have another rate by then, but buffers and taps were made for this one.
      const again = (): Promise<LiveEngine> =>
        bootEngine({ sampleRate: session.sampleRate, ...options, engine: engine.abilities.name })
      const onError = options.onError ?? errorPrinter(platform)
      const { clock = platform.clock } = engine
      const session: Session = await Session.open(
        { ...platform, clock },
        engine,
        onError,
        options.reboot ? again : undefined,
      )
      return new Server(session)
    }
    const names = [Server, Host].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype))
    return needsAwait(open(), names, `const server = await Server.${verb}()`)
  }

  get engine(): 'scsynth' | 'supernova' | 'embedded' {
    return this.session.engine.abilities.name
  }

  /** The id of the server's process, if it has one that was started here. */
  get pid(): number | undefined {
    return this.session.engine.pid
  }

  /** The port on which other clients can join it. The embedded engine has none. */
  get port(): number | undefined {
    return this.session.engine.address?.port
  }

  /** In a page, the server as a node of Web Audio. It starts connected to the destination of its context. */
  get audioNode(): OfPage<'AudioWorkletNode'> {
    const { audioNode } = this.session.engine
    if (audioNode) return audioNode
    throw new TypeColliderError('only-in-browser', 'Only a server in a page has an audioNode. Use server.tap().')
  }

  /** This client's number among the server's clients. Its ranges of ids follow from it. */
  get clientId(): number {
    return this.session.clientId
  }

  get usage(): ServerUsage {
    const count = (kind: ResourceKind): number => this.session.ids.taken(kind).length
    return { buffers: count('buffer'), audioBuses: count('audio bus'), controlBuses: count('control bus') }
  }

  /** Resolves when the server has finished all that was issued before, save what `at` put off. */
  sync(): Promise<void> {
    return this.#ask(() => this.session.connection.sync())
  }

  /** @internal */
  override caughtUp(): Promise<void> {
    return this.sync()
  }

  status(): Promise<ServerStatus> {
    return this.#ask(async () => {
      await this.session.connection.sync()
      return askStatus(this.session.connection)
    })
  }

  /** All nodes of all clients, from the root group down. */
  tree(options: { readonly controls?: boolean } = {}): Promise<TreeNode> {
    return this.#ask(async () => {
      checkOptions('tree', options, ['controls'])
      return askTree(this.session.connection, options.controls === true)
    })
  }

  /** Hears each message that the server sends to `address`, or with `'*'` to any. Returns a function that stops that. */
  on(address: string, listener: (args: readonly OscArg[], address: string) => void): () => void {
    checkFunction('on', listener)
    this.session.checkOpen()
    return this.session.connection.on(address, (message) =>
      queueMicrotask(() => listener(message.args, message.address)),
    )
  }

  /**
   * Calls `listener` each time that a server which was booted with `reboot: true` is back, so that the program can start
   * its own synths again. Returns a function that stops that.
   */
  onReboot(listener: (reboot: Reboot) => unknown): () => void {
    checkFunction('onReboot', listener)
    return this.session.onReboot(listener)
  }

  /** Gives the samples of a bus while it plays, for `for await`. A number is an audio channel; the default is the outputs. */
  tap(bus: Bus | number = 0, options: TapOptions = {}): Tap {
    return new Tap(this.issuer, this.session, bus, options)
  }

  /** Frees all of this client's nodes, those that are yet to start among them. Buffers, buses, recordings and taps stay. */
  freeAll(): void {
    freeNodes(
      this.issuer,
      this.session.dispatcher.nodes.all().filter((node) => !isRecorder(node) && !isTap(node)),
    )
  }

  /**
   * Finishes recordings and stops all of this client's sound. A server that was booted here ends, and one that was
   * joined runs on. It may be called again.
   */
  quit(): Promise<void> {
    return this.session.quit()
  }

  /** Quits at the end of the block of an `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.quit()
  }

  #ask<T>(work: () => Promise<T>): Promise<T> {
    return this.issuer.attempt(() => this.session.afterIssued(work))
  }

  /** @internal */
  static readonly prints = /* @__PURE__ */ printsAsLine(Server)

  /** @internal */
  printed(): string {
    const { engine, port, pid, sampleRate } = this
    if (this.session.isClosed) return printedLine('Server', engine, 'stopped')
    return printedLine(
      'Server',
      engine,
      port !== undefined && `port ${port}`,
      pid !== undefined && `pid ${pid}`,
      `${printedNumber(sampleRate)} Hz`,
    )
  }
}
