import { badEntry, flagAt, isPlainObject, objectAt, textAt, wholeAt } from '@typecollider/common'
import { clip } from '@typecollider/ge-core'
import { type HidChoice, openHid } from './hid-ports.ts'
import {
  bytesAt,
  type Entry,
  grouped,
  type Heard,
  type Message,
  malformed,
  needed,
  type Protocol,
  type ProtocolMaker,
  type Wire,
} from './protocol.ts'

interface Report extends Heard {
  readonly bytes: Uint8Array
}

const MAX_REPORT = 4096

/** The bits that change in a byte one at a time, as those of buttons do, or undefined for a byte that is a number. */
function buttonBits(values: readonly number[]): number[] | undefined {
  const flips = values.slice(1).map((value, i) => value ^ values[i])
  if (flips.some((flip) => (flip & (flip - 1)) !== 0)) return undefined
  return [0, 1, 2, 3, 4, 5, 6, 7].filter((bit) => flips.includes(1 << bit))
}

class HidProtocol implements Protocol<Report> {
  readonly #choice: HidChoice
  readonly #outputSize: number | undefined
  /** The output reports by their ids, since one carries all of its elements. */
  readonly #outputs = new Map<number | undefined, number[]>()

  constructor(name: string, description: Entry) {
    const [vendorId, productId] = ['vendorId', 'productId'].map((key) => description.read(key, wholeAt, 0, 0xffff))
    const device = description.read('device', textAt) ?? ((vendorId ?? productId) === undefined ? name : undefined)
    this.#choice = { device, vendorId, productId, index: description.read('index', wholeAt, 0, 255) ?? 0 }
    this.#outputSize = description.read('outputSize', wholeAt, 1, MAX_REPORT)
  }

  wire(entry: Entry, sends: boolean): Wire<Report> {
    const id = entry.read('report', wholeAt, 1, 255)
    const byte = needed(entry, 'byte', entry.read('byte', wholeAt, id === undefined ? 0 : 1, MAX_REPORT - 1))
    const bit = entry.read('bit', wholeAt, 0, 7)
    const bits = entry.read('bits', wholeAt, 1, 32) ?? (bit === undefined ? 8 : 1)
    const relative = entry.read('relative', flagAt)
    const least = (entry.read('signed', flagAt) ?? relative) ? -(2 ** (bits - 1)) : 0
    const most = least + 2 ** bits - 1
    const places = Array.from({ length: bits }, (_, i) => 8 * byte + (bit ?? 0) + i)
    const size = (places[bits - 1] >> 3) + 1
    const output = this.#outputs.get(id) ?? []
    if (sends) {
      if (size > (this.#outputSize ?? size))
        throw badEntry(entry.where, `lies beyond the outputSize of ${this.#outputSize} bytes.`)
      while (output.length < (this.#outputSize ?? size)) output.push(0)
      this.#outputs.set(id, output)
    }
    let last: number | undefined
    return {
      sources: ['report'],
      range: [least, most],
      take({ bytes }) {
        if (id !== undefined && bytes[0] !== id) return undefined
        if (bytes.length < size) throw malformed(`a report has ${bytes.length} bytes, but ${entry.where} needs ${size}`)
        const raw = places.reduce((sum, place, i) => sum + ((bytes[place >> 3] >> (place & 7)) & 1) * 2 ** i, 0)
        const value = raw > most ? raw - 2 ** bits : raw
        // Each report repeats what has not moved.
        const moved = relative ? value !== 0 : value !== last
        last = value
        return moved ? value : undefined
      },
      forget() {
        last = undefined
      },
      show(value) {
        const raw = clip(Math.round(value), least, most)
        for (const [i, place] of places.entries()) {
          output[place >> 3] = (output[place >> 3] & ~(1 << (place & 7))) | (((raw >>> i) & 1) << (place & 7))
        }
        return [{ bytes: Uint8Array.from(id === undefined ? [0, ...output] : [id, ...output.slice(1)]) }]
      },
    }
  }

  message(where: string, given: unknown): Message {
    if (!isPlainObject(given)) return { bytes: bytesAt(where, given) }
    return { bytes: bytesAt(`${where}.feature`, objectAt(where, given, ['feature']).feature), feature: true }
  }

  parse(given: Uint8Array): Report[] {
    const bytes = Uint8Array.from(given)
    return [{ source: 'report', bytes, describe: () => `report ${bytes.join(' ')}` }]
  }

  connect: Protocol['connect'] = (sink) => openHid(this.#choice, sink)

  sketch(heard: readonly Report[]): Record<string, object> {
    // Reports of different lengths must have ids to tell them apart.
    const numbered = heard.some(({ bytes }) => bytes.length !== heard[0].bytes.length)
    const elements: Record<string, object> = {}
    for (const [id, reports] of grouped(heard, ({ bytes }) => (numbered ? String(bytes[0]) : ''))) {
      const [prefix, report] = numbered ? [`report${id}-`, { report: Number(id) }] : ['', {}]
      for (const byte of reports[0].bytes.keys()) {
        const bits = buttonBits(reports.map(({ bytes }) => bytes[byte] ?? 0))
        if (bits === undefined) elements[`${prefix}axis${byte}`] = { type: 'axis', ...report, byte }
        for (const bit of bits ?? [])
          elements[`${prefix}button${byte}-${bit}`] = { type: 'button', ...report, byte, bit }
      }
    }
    return elements
  }
}

export const HID: ProtocolMaker = {
  deviceKeys: ['device', 'vendorId', 'productId', 'index', 'outputSize'],
  elementKeys: ['report', 'byte', 'bit', 'bits', 'signed'],
  make: (name, description) => new HidProtocol(name, description),
}
