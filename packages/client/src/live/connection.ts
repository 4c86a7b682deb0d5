import { sync } from '../commands/server.ts'
import { decodePacket } from '../osc/decode.ts'
import { encodeBundle, encodeMessage } from '../osc/encode.ts'
import type { OscMessage } from '../osc/message.ts'
import { OscWriter } from '../osc/writer.ts'
import type { Transport } from './engine.ts'

type Listener = (message: OscMessage) => void

/** Messages out and replies in. What is sent in one turn of the event loop leaves in few packets. */
export class Connection {
  /** Counts what has arrived, as a sign of life. */
  packetsHeard = 0
  readonly #transport: Transport
  readonly #writer = new OscWriter()
  readonly #listeners = new Map<string, Set<Listener>>()
  readonly #pending = new Set<(error: Error) => void>()
  #failure: Error | undefined
  #flushDue = false
  #syncs = 0

  constructor(transport: Transport, onClose: (cause?: Error) => void) {
    this.#transport = transport
    transport.listen((packet) => {
      this.packetsHeard++
      let messages: OscMessage[]
      try {
        messages = decodePacket(packet)
      } catch (error) {
        return onClose(error as Error)
      }
      for (const message of messages) for (const each of this.#listeners.get(message.address) ?? []) each(message)
    }, onClose)
  }

  send(message: OscMessage): void {
    if (this.#failure) return
    const writer = this.#writer
    const before = writer.length
    try {
      if (before === 0) writer.bundleHeader('now')
      const start = writer.beginSized()
      writer.message(message)
      writer.endSized(start)
    } catch (error) {
      writer.length = before
      throw error
    }
    if (writer.length >= this.#transport.gatherBytes) this.#flush()
    else if (!this.#flushDue) {
      this.#flushDue = true
      queueMicrotask(() => {
        this.#flushDue = false
        this.#flush()
      })
    }
  }

  sendTimed(seconds: number, epoch: number, messages: readonly OscMessage[]): void {
    this.#flush()
    if (!this.#failure) this.#transport.send(encodeBundle(seconds, messages.map(encodeMessage), epoch))
  }

  /** Returns a function that stops the listening. */
  on(address: string, listener: Listener): () => void {
    const listeners = this.#listeners.get(address) ?? new Set()
    this.#listeners.set(address, listeners.add(listener))
    return () => void listeners.delete(listener)
  }

  /** Sends `message`, and resolves with the first reply at `address` that `matches`. */
  request(message: OscMessage, address: string, matches = (_: OscMessage) => true): Promise<OscMessage> {
    return new Promise((resolve, reject) => {
      if (this.#failure) throw this.#failure
      this.send(message)
      this.#pending.add(reject)
      const stop = this.on(address, (reply) => {
        if (!matches(reply)) return
        stop()
        this.#pending.delete(reject)
        resolve(reply)
      })
    })
  }

  /** Resolves when the server has finished all that was sent before, and has computed a block since. */
  async sync(): Promise<void> {
    this.#syncs = (this.#syncs + 1) | 0
    const id = this.#syncs
    await this.request(sync(id), '/synced', ({ args }) => args[0] === id)
  }

  /** Sends what is gathered, and then rejects every request, present and future. */
  end(failure: Error): void {
    this.#flush()
    this.#failure ??= failure
    for (const reject of this.#pending) reject(failure)
    this.#pending.clear()
    this.#listeners.clear()
  }

  #flush(): void {
    if (this.#writer.length > 0) this.#transport.send(this.#writer.take())
  }
}
