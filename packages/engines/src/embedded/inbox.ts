import { decodePacket, type OscMessage } from '@typecollider/host'

const TWO_32 = 2 ** 32
const HASH = 35

export interface Arrival {
  /** Seconds from the epoch that was given. */
  readonly when: number | 'now'
  readonly messages: OscMessage[]
}

/** The messages of a packet with their times, in order. A nested bundle has its own time. */
export function readPacket(packet: Uint8Array, epoch: number): Arrival[] {
  if (packet[0] !== HASH || packet.length < 16) return [{ when: 'now', messages: decodePacket(packet) }]
  const view = new DataView(packet.buffer, packet.byteOffset, packet.length)
  const [whole, fraction] = [view.getUint32(8), view.getUint32(12)]
  // The difference is taken in 32 bits, as the tag's seconds wrap round in 2036.
  const when = whole === 0 && fraction <= 1 ? 'now' : ((whole - epoch) | 0) + fraction / TWO_32
  const elements: [start: number, end: number][] = []
  for (let at = 16; at + 4 <= packet.length; at += 4 + view.getUint32(at)) {
    elements.push([at + 4, at + 4 + view.getUint32(at)])
  }
  if (!elements.some(([start]) => packet[start] === HASH)) return [{ when, messages: decodePacket(packet) }]
  return elements
    .flatMap(([start, end]) => readPacket(packet.subarray(start, end), epoch))
    .map((inner) => (inner.when === 'now' ? { ...inner, when } : inner))
}

interface Timed {
  readonly time: number
  readonly messages: OscMessage[]
}

/** Timed commands that wait for their block. Those of equal time keep their order. */
export class Waiting {
  /** The soonest is last. */
  readonly #items: Timed[] = []

  add(item: Timed): void {
    let [low, high] = [0, this.#items.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (this.#items[middle].time > item.time) low = middle + 1
      else high = middle
    }
    this.#items.splice(low, 0, item)
  }

  takeBefore(time: number): Timed | undefined {
    return (this.#items.at(-1)?.time ?? time) < time ? this.#items.pop() : undefined
  }

  clear(): void {
    this.#items.length = 0
  }
}
