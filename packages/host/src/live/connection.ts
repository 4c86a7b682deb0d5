import { TypeColliderError } from '@typecollider/common'
import { sync } from '../commands/server.ts'
import type { Transport } from '../engine/live-engine.ts'
import { decodePacket } from '../osc/decode.ts'
import { encodeBundles, encodeMessage } from '../osc/encode.ts'
import type { OscMessage } from '../osc/message.ts'
import { OscWriter } from '../osc/writer.ts'
import type { Clock } from '../platform.ts'
import { Flow } from './flow.ts'

type Listener = (message: OscMessage) => void

interface PendingSync {
  resolve(): void
  reject(error: Error): void
  /** When to ask again, in the clock's steady seconds. Both the network and a busy server may drop an answer. */
  due: number
  /** It goes past the queue, which is waiting for it. */
  readonly urgent: boolean
}

const ASK_AGAIN_SECONDS = 1
/** Overdue syncs are asked again in portions of this many, so that the reminders do not flood the server. */
const MOST_REMINDERS = 256

/** Listeners at this address hear every message. */
export const ANY_ADDRESS = '*'

/** Messages out and replies in. What is sent in one turn of the event loop leaves in few packets. */
export class Connection {
  /** Counts what has arrived, as a sign of life. */
  packetsHeard = 0
  #limits: Transport
  readonly #clock: Clock
  readonly #flow: Flow
  readonly #onClose: (cause?: Error) => void
  readonly #writer = new OscWriter()
  readonly #listeners = new Map<string, Set<Listener>>()
  readonly #pending = new Map<number, PendingSync>()
  #gathered = 0
  #replyBytes = 0
  #failure: Error | undefined
  #flushDue = false
  #syncs = 0

  constructor(transport: Transport, clock: Clock, onClose: (cause?: Error) => void) {
    this.#clock = clock
    this.#limits = transport
    this.#onClose = onClose
    this.#flow = new Flow(transport, () => {
      const { message, done } = this.prepareSync(0, true)
      this.sendAhead(message)
      return done
    })
    this.on('/synced', ({ args }) => this.#pending.get(args[0] as number)?.resolve())
    this.attach(transport)
  }

  get maxBytes(): number {
    return this.#limits.maxBytes
  }

  /** Whether something is waiting for the server. */
  get busy(): boolean {
    return this.#pending.size > 0
  }

  /** Goes on over this transport, beginning with what was sent while there was none. */
  attach(transport: Transport): void {
    this.#limits = transport
    this.#flow.transport = transport
    transport.listen(
      (packet) => this.#hear(packet),
      (cause) => this.#flow.transport === transport && this.#onClose(cause),
    )
    this.#flow.pump()
  }

  /** Rejects all that waits for an answer, and holds what is sent from now on until `attach`. */
  detach(failure: Error): void {
    this.#flow.transport = undefined
    for (const { reject } of [...this.#pending.values()]) reject(failure)
  }

  /** For a server that is lost: drops what was meant for it, and rejects every request until `resume`. */
  suspend(failure: Error): void {
    this.#failure = failure
    this.detach(failure)
    this.#flush()
    this.#flow.clear()
  }

  /** Goes on with a new server. */
  resume(transport: Transport): void {
    this.#failure = undefined
    this.attach(transport)
  }

  send(message: OscMessage, replyBytes = 0): void {
    if (this.#failure) return
    const writer = this.#writer
    const { gatherBytes, maxBytes, window } = this.#limits
    const before = writer.length
    try {
      if (before === 0) writer.bundleHeader('now')
      const start = writer.beginSized()
      writer.message(message)
      writer.endSized(start)
      if (before === 0 && writer.length > maxBytes) throw this.#tooLarge(message, writer.length)
    } catch (error) {
      writer.length = before
      throw error
    }
    if (before > 0 && writer.length > gatherBytes) {
      writer.length = before
      this.#flush()
      this.send(message, replyBytes)
      return
    }
    this.#replyBytes += replyBytes
    this.#gathered++
    const fillsHalfTheWindow = 2 * this.#gathered >= window.messages || 2 * this.#replyBytes >= window.bytes
    if (fillsHalfTheWindow) this.#flush()
    else if (!this.#flushDue) {
      this.#flushDue = true
      queueMicrotask(() => {
        this.#flushDue = false
        this.#flush()
      })
    }
  }

  /** Returns the number of bundles that the server must hold for it. */
  sendTimed(seconds: number | 'now', epoch: number, messages: readonly OscMessage[], replyBytes = 0): number {
    this.#flush()
    if (this.#failure) return 0
    const bundles = encodeBundles(seconds, messages.map(encodeMessage), this.#limits.gatherBytes, epoch)
    const large = bundles.find(({ length }) => length > this.maxBytes)
    if (large) throw this.#tooLarge(messages[0], large.length)
    const share = {
      messages: Math.ceil(messages.length / bundles.length),
      bytes: Math.ceil(replyBytes / bundles.length),
    }
    for (const packet of bundles)
      this.#flow.add({ packet, messages: share.messages, bytes: packet.length + share.bytes })
    return bundles.length
  }

  /** Sends a small message past all that is queued. */
  sendAhead(message: OscMessage): void {
    if (!this.#failure) this.#flow.transport?.send(encodeMessage(message))
  }

  /** Returns a function that stops the listening. */
  on(address: string, listener: Listener): () => void {
    const listeners = this.#listeners.get(address) ?? new Set()
    this.#listeners.set(address, listeners.add(listener))
    return () => void listeners.delete(listener)
  }

  /** A /sync for the caller to send, which the server will reach in about `delay` seconds. */
  prepareSync(delay = 0, urgent = false): { message: OscMessage; done: Promise<void> } {
    this.#syncs = (this.#syncs + 1) | 0
    const id = this.#syncs
    const done = new Promise<void>((resolve, reject) => {
      if (this.#failure) throw this.#failure
      this.#pending.set(id, {
        resolve: () => this.#pending.delete(id) && resolve(),
        reject: (error) => this.#pending.delete(id) && reject(error),
        due: this.#clock.steadySeconds() + delay + ASK_AGAIN_SECONDS,
        urgent,
      })
    })
    return { message: sync(id), done }
  }

  /** Resolves when the server has finished all that was sent before, and has computed a block since. */
  sync(): Promise<void> {
    const { message, done } = this.prepareSync()
    this.send(message)
    return done
  }

  /** Sends `message`, and resolves with the first matching reply at `address`, or a /fail of that command. */
  async request(message: OscMessage, address: string, matches = (_: OscMessage) => true): Promise<OscMessage> {
    let answer: OscMessage | undefined
    const stop = this.on(ANY_ADDRESS, (reply) => {
      const failed = reply.address === '/fail' && reply.args[0] === message.address
      if (failed || (reply.address === address && matches(reply))) answer ??= reply
    })
    try {
      this.send(message)
      for (let round = 0; round < 3 && answer === undefined; round++) await this.sync()
    } finally {
      stop()
    }
    if (answer) return answer
    throw new TypeColliderError('no-reply', `The server did not answer ${message.address}. Try again, or use TCP.`)
  }

  /** Asks again for answers that are overdue. Call it now and then. */
  remind(): void {
    const now = this.#clock.steadySeconds()
    let asked = 0
    for (const [id, pending] of this.#pending) {
      if (pending.due > now) continue
      if (!pending.urgent) {
        // While packets are queued, the first question may not even have left.
        if (this.#flow.waiting || asked === MOST_REMINDERS) continue
        asked++
      }
      pending.due = now + ASK_AGAIN_SECONDS
      if (pending.urgent) this.sendAhead(sync(id))
      else this.send(sync(id))
    }
  }

  /** Sends what is gathered, and then rejects every request, present and future. */
  end(failure: Error): void {
    this.#flush()
    this.#failure ??= failure
    this.detach(failure)
    this.#listeners.clear()
  }

  #tooLarge({ address }: OscMessage, bytes: number): TypeColliderError {
    return new TypeColliderError(
      'message-too-large',
      `A ${address} of ${bytes} bytes is past the ${this.maxBytes} that this connection carries. Split it, or connect to scsynth over TCP.`,
    )
  }

  #hear(packet: Uint8Array): void {
    this.packetsHeard++
    let messages: OscMessage[]
    try {
      messages = decodePacket(packet)
    } catch (error) {
      this.#onClose(error as Error)
      return
    }
    for (const message of messages) {
      for (const each of this.#listeners.get(message.address) ?? []) each(message)
      for (const each of this.#listeners.get(ANY_ADDRESS) ?? []) each(message)
    }
  }

  #flush(): void {
    if (this.#writer.length === 0) return
    const packet = this.#writer.take()
    const parcel = { packet, messages: this.#gathered, bytes: packet.length + this.#replyBytes }
    this.#gathered = this.#replyBytes = 0
    this.#flow.add(parcel)
  }
}
