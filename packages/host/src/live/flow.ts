import type { Transport } from '../engine/live-engine.ts'

interface Parcel {
  readonly packet: Uint8Array
  readonly messages: number
  /** Its own size, and that of the replies which it asks for. */
  readonly bytes: number
}

/**
 * Keeps a burst from overrunning the buffers of the network and the server, which drop what does not fit.
 * When half of the transport's window is on its way it asks for a receipt, and at the full window it waits for one.
 */
export class Flow {
  /** Undefined while the connection is down. */
  transport: Transport | undefined
  readonly #askReceipt: () => Promise<unknown>
  #queue: Parcel[] = []
  #next = 0
  #messages = 0
  #bytes = 0
  #asking = false
  #clearings = 0

  constructor(transport: Transport, askReceipt: () => Promise<unknown>) {
    this.transport = transport
    this.#askReceipt = askReceipt
  }

  get waiting(): boolean {
    return this.#next < this.#queue.length
  }

  add(parcel: Parcel): void {
    this.#queue.push(parcel)
    this.pump()
  }

  /** Drops what has not been sent. */
  clear(): void {
    this.#queue = []
    this.#next = this.#messages = this.#bytes = 0
    this.#asking = false
    this.#clearings++
  }

  /** Sends as much of the queue as the window has room for. */
  pump(): void {
    const { transport } = this
    if (transport === undefined) return
    const { window } = transport
    while (this.waiting && this.#messages < window.messages && this.#bytes < window.bytes) {
      const { packet, messages, bytes } = this.#queue[this.#next++]
      transport.send(packet)
      this.#messages += messages
      this.#bytes += bytes
    }
    if (!this.waiting || this.#next > 4096) {
      this.#queue = this.#queue.slice(this.#next)
      this.#next = 0
    }
    const halfIsOnItsWay = 2 * this.#messages >= window.messages || 2 * this.#bytes >= window.bytes
    if (this.#asking || !halfIsOnItsWay) return
    this.#asking = true
    const [messages, bytes, clearings] = [this.#messages, this.#bytes, this.#clearings]
    const confirm = (): void => {
      if (clearings !== this.#clearings) return
      this.#asking = false
      this.#messages -= messages
      this.#bytes -= bytes
      this.pump()
    }
    this.#askReceipt().then(confirm, confirm)
  }
}
