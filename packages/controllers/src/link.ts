import { type ErrorCode, TypeColliderError } from '@typecollider/common'
import type { OscArg } from '@typecollider/host'
import type { Plan } from './description/read.ts'
import { ControllerElement, type Owner } from './element.ts'
import { guarded } from './guarded.ts'
import { grouped, type Heard, type Message, type Note, type Port, type Wire } from './protocols/protocol.ts'

const RETRY_MS = 2000

export interface MessageListener {
  wants(address: string): boolean
  hear(args: readonly OscArg[], address: string): unknown
}

/** Ties the elements of one description to its device, for as long as that is there. */
export class Link implements Owner {
  readonly name: string
  readonly plan: Plan
  readonly elements: readonly ControllerElement[]
  /** Those who play its notes. */
  readonly players = new Set<(note: Note) => void>()
  /** Those who hear OSC messages whole. Each is asked whether it wants the address. */
  readonly listeners = new Set<MessageListener>()
  port: Port | undefined
  /** Hears all that the device says. */
  watcher: ((heard: Heard) => void) | undefined
  readonly #inputs: ReadonlyMap<string, readonly (readonly [Wire, ControllerElement])[]>
  readonly #onError: (error: Error) => void
  #tracer: ((line: string) => void) | undefined
  /** What is put off while values that belong together are being taken. */
  #putOff: (() => void)[] | undefined
  #enabled = true
  #closed = false
  #retry: NodeJS.Timeout | undefined

  constructor(plan: Plan, onError: (error: Error) => void) {
    this.name = plan.name
    this.plan = plan
    this.#onError = onError
    this.elements = plan.elements.map((facts) => new ControllerElement(facts, this))
    const inputs = plan.elements.flatMap(({ wire, direction }, i) =>
      direction === 'out' ? [] : [[wire, this.elements[i]] as const],
    )
    this.#inputs = grouped(inputs, ([wire]) => wire.sources)
  }

  get enabled(): boolean {
    return this.#enabled && !this.#closed
  }

  set enabled(enabled: boolean) {
    if (!enabled) this.#letGo()
    this.#enabled = enabled
  }

  /** Looks for the device. Gives the reason if it is not there, and then goes on looking. */
  async connect(wasLost = false): Promise<string | undefined> {
    let port: Port | undefined
    const found = await this.plan.protocol.connect({
      receive: (bytes) => this.receive(bytes),
      hear: (heard) => {
        let taken = false
        if (this.enabled)
          this.together(() => {
            taken = this.#hear(heard)
          })
        return taken
      },
      report: (error) => this.#tell(error instanceof TypeColliderError ? error.code : 'device-failed', error.message),
      lost: (reason) => port && port === this.port && this.#lose(reason),
    })
    if ('reason' in found) {
      if (!found.final) this.#lookAgain(wasLost)
      return found.reason
    }
    if (this.#closed) await found.close()
    else {
      port = this.port = found
      for (const element of this.elements) element.refit()
      this.#transmit(this.plan.startUp)
    }
    return undefined
  }

  receive(bytes: Uint8Array): void {
    if (!this.enabled) return
    const { protocol } = this.plan
    const hearAll = (): void =>
      this.#passingOver(() => {
        for (const heard of protocol.parse(bytes)) this.together(() => this.#hear(heard))
      })
    if (protocol.atOnce) this.together(hearAll)
    else hearAll()
  }

  /** Runs `take`, and only then the listeners of the elements that it moved, so that each sees all the new values. */
  together(take: () => void): void {
    if (this.#putOff) {
      take()
      return
    }
    const putOff: (() => void)[] = []
    this.#putOff = putOff
    try {
      take()
    } finally {
      this.#putOff = undefined
      for (const tell of putOff) tell()
    }
  }

  afterValues(tell: () => void): void {
    if (this.#putOff) this.#putOff.push(tell)
    else tell()
  }

  send(messages: readonly Message[]): void {
    this.checkOpen()
    if (this.enabled) this.#transmit(messages)
  }

  sync(): void {
    for (const element of this.elements) element.show()
  }

  play(note: Note): void {
    for (const player of this.players) guarded(this.#onError, () => player(note))
  }

  report(error: Error): void {
    this.#onError(error)
  }

  traceTo(to: boolean | ((line: string) => void)): void {
    this.#tracer = to === true ? (line) => console.log(line) : to || undefined
  }

  trace(line: () => string): void {
    if (this.#tracer) guarded(this.#onError, () => this.#tracer?.(`${this.name}: ${line()}`))
  }

  checkOpen(): void {
    if (this.#closed)
      throw new TypeColliderError('controller-closed', `${this.name}: the controller is closed. Open it again.`)
  }

  async close(): Promise<void> {
    if (this.#closed) return
    const { port } = this
    this.#letGo()
    this.#closed = true
    this.port = undefined
    clearTimeout(this.#retry)
    await port?.close()
  }

  /** Tells whether an element or a listener took it. */
  #hear(heard: Heard): boolean {
    const { source, args } = heard
    const listeners = args === undefined ? [] : [...this.listeners].filter(({ wants }) => wants(source))
    let taken = listeners.length > 0
    this.watcher?.(heard)
    for (const [wire, element] of this.#inputs.get(source) ?? []) {
      try {
        const value = wire.take(heard)
        taken ||= value !== undefined
        if (value !== undefined) element.hear(value)
      } catch (error) {
        // A message that does not suit an element is not lost if a listener hears it whole.
        if (listeners.length === 0) this.#passOver(error as Error)
      }
    }
    for (const { hear } of listeners) this.afterValues(() => guarded(this.#onError, () => hear(args ?? [], source)))
    if (taken) return true
    this.trace(() => heard.describe())
    if (heard.plays) this.play(heard.plays)
    return false
  }

  #passingOver(work: () => void): void {
    try {
      work()
    } catch (error) {
      this.#passOver(error as Error)
    }
  }

  #passOver({ message }: Error): void {
    this.#tell('malformed-message', `a message is passed over, since ${message}.`)
  }

  #transmit(messages: readonly Message[]): void {
    try {
      for (const message of messages) this.port?.send(message)
    } catch (error) {
      this.#tell('device-failed', (error as Error).message)
    }
  }

  /** Nothing that is held can be heard to end any more, so it ends now. */
  #letGo(): void {
    if (!this.enabled) return
    for (const { wire } of this.plan.elements) wire.forget?.()
    for (const element of this.elements) element.release()
    this.play({ note: 'all', velocity: 0 })
  }

  #lose(reason: string): void {
    const { port } = this
    this.port = undefined
    // A device that is gone may not even close.
    guarded(
      () => {},
      () => port?.close(),
    )
    this.#letGo()
    this.#tell('device-lost', `${reason}. The controller is virtual until the device is back.`)
    this.#lookAgain(true)
  }

  /** A device that was lost keeps the program running, as it did while it was there. */
  #lookAgain(wasLost: boolean): void {
    if (this.#closed) return
    const look = async (): Promise<void> => {
      await this.connect(wasLost)
      if (!this.port) return
      this.sync()
      this.#tell('device-found', 'the device is connected.')
    }
    this.#retry = setTimeout(() => guarded(this.#onError, look), RETRY_MS)
    // The timer of a page is a plain number.
    if (!wasLost) this.#retry.unref?.()
  }

  #tell(code: ErrorCode, message: string): void {
    this.#onError(new TypeColliderError(code, `${this.name}: ${message}`))
  }
}
