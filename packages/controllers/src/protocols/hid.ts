import {
  badEntry,
  choiceAt,
  flagAt,
  isPlainObject,
  objectAt,
  TypeColliderError,
  textAt,
  wholeAt,
} from '@typecollider/common'
import { descriptorAt, type Field, MAX_REPORT, type Place, parseDescriptor } from '../hid/descriptor.ts'
import { HAT_SIDES, type HatSide, readValue, sizeFor, writeValue } from '../hid/reports.ts'
import { findHid, type HidChoice, openHid, systemDescriptor } from './hid-ports.ts'
import {
  type Absence,
  bytesAt,
  type Entry,
  grouped,
  type Heard,
  type Message,
  malformed,
  needed,
  type Protocol,
  type ProtocolMaker,
  type Sink,
  type Wire,
} from './protocol.ts'

interface Report extends Heard {
  readonly bytes: Uint8Array
}

/** Where an element is heard and where it is shown. One that is named by its usage has neither without a descriptor. */
interface Places {
  input?: Place
  output?: Place
}

/** An element that is named by its usage. */
interface Wanted {
  readonly where: string
  readonly page: number
  readonly usage: number
  readonly index: number
  readonly hears: boolean
  readonly sends: boolean
  readonly places: Places
}

const PLACE_KEYS = ['report', 'byte', 'bit', 'bits', 'signed']

const usagesAt = (where: string, given: unknown): number[] =>
  [given].flat().map((each) => wholeAt(where, each, 0, 0xffff))

function givenPlace(entry: Entry): Place {
  const report = entry.read('report', wholeAt, 1, 255)
  const byte = needed(entry, 'byte', entry.read('byte', wholeAt, report === undefined ? 0 : 1, MAX_REPORT - 1))
  const bit = entry.read('bit', wholeAt, 0, 7)
  const bits = entry.read('bits', wholeAt, 1, 32) ?? (bit === undefined ? 8 : 1)
  const relative = entry.read('relative', flagAt) ?? false
  const least = (entry.read('signed', flagAt) ?? relative) ? -(2 ** (bits - 1)) : 0
  return { report, start: 8 * byte + (bit ?? 0), bits, least, most: least + 2 ** bits - 1, relative }
}

/** The bits that change in a byte one at a time, as those of buttons do, or undefined for a byte that is a number. */
function buttonBits(values: readonly number[]): number[] | undefined {
  const flips = values.slice(1).map((value, i) => value ^ values[i])
  if (flips.some((flip) => (flip & (flip - 1)) !== 0)) return undefined
  return [0, 1, 2, 3, 4, 5, 6, 7].filter((bit) => flips.includes(1 << bit))
}

export class HidProtocol implements Protocol<Report> {
  readonly #name: string
  readonly #choice: HidChoice
  readonly #outputSize: number | undefined
  /** The output reports by their ids, since one carries all of its elements. */
  readonly #outputs = new Map<number | undefined, number[]>()
  readonly #wanted: Wanted[] = []
  readonly #hasOwnDescriptor: boolean
  /** The descriptor's fields by their direction, page and usage. */
  #fields = new Map<string, Field[]>()

  constructor(name: string, description: Entry) {
    const [vendorId, productId, page] = ['vendorId', 'productId', 'hidUsagePage'].map((key) =>
      description.read(key, wholeAt, 0, 0xffff),
    )
    const usages = description.read('hidUsage', usagesAt)
    if (usages) needed(description, 'hidUsagePage', page)
    const device =
      description.read('device', textAt) ?? ((vendorId ?? productId ?? page) === undefined ? name : undefined)
    const descriptor = description.read('descriptor', descriptorAt)
    this.#name = name
    this.#choice = { device, vendorId, productId, page, usages, index: description.read('index', wholeAt, 0, 255) ?? 0 }
    this.#outputSize = description.read('outputSize', wholeAt, 1, MAX_REPORT)
    this.#hasOwnDescriptor = descriptor !== undefined
    if (descriptor) this.#learn(descriptor)
  }

  wire(entry: Entry, sends: boolean): Wire<Report> {
    const usage = entry.read('hidUsage', wholeAt, 0, 0xffff)
    const side = entry.read('hat', choiceAt, HAT_SIDES) as HatSide | undefined
    if (side && usage === undefined) throw badEntry(entry.where, 'has "hat", so it needs "hidUsage".')
    if (side && sends) throw badEntry(entry.where, 'is a side of a hat switch, so it cannot be an output.')
    const places = usage === undefined ? this.#placesByByte(entry, sends) : this.#placesByUsage(entry, usage, sends)
    const givenRelative = entry.read('relative', flagAt)
    const isRelative = (): boolean => givenRelative ?? (!side && places.input?.relative === true)
    let last: number | undefined
    return {
      sources: ['report'],
      get range() {
        const place = places.input ?? places.output
        return !place || place.array || side || place.least === place.most
          ? ([0, 1] as const)
          : ([place.least, place.most] as const)
      },
      get relative() {
        return isRelative()
      },
      take({ bytes }) {
        const { input } = places
        if (!input || (input.report !== undefined && bytes[0] !== input.report)) return undefined
        const size = sizeFor(input)
        if (bytes.length < size) throw malformed(`a report has ${bytes.length} bytes, but ${entry.where} needs ${size}`)
        const value = readValue(bytes, input, side)
        // Each report repeats what has not moved.
        const moved = isRelative() ? value !== 0 : value !== last
        last = value ?? last
        return moved ? value : undefined
      },
      forget() {
        last = undefined
      },
      show: (value) => (places.output ? [this.#show(places.output, value)] : []),
    }
  }

  /** The report descriptor that the system has for the connected device. */
  async systemDescriptor(): Promise<Uint8Array> {
    const path = await findHid(this.#choice)
    if (typeof path !== 'string') throw new TypeColliderError('device-absent', `${this.#name}: ${path.reason}.`)
    const bytes = await systemDescriptor(path)
    if ('reason' in bytes) throw new TypeColliderError('no-descriptor', `${this.#name}: ${bytes.reason}.`)
    return bytes
  }

  #placesByByte(entry: Entry, sends: boolean): Places {
    const place = givenPlace(entry)
    if (!sends) return { input: place }
    if (sizeFor(place) > (this.#outputSize ?? sizeFor(place)))
      throw badEntry(entry.where, `lies beyond the outputSize of ${this.#outputSize} bytes.`)
    this.#growOutput(place.report, sizeFor(place))
    return { input: place, output: place }
  }

  #placesByUsage(entry: Entry, usage: number, sends: boolean): Places {
    const { where } = entry
    const placed = PLACE_KEYS.find((key) => entry.read(key, () => true))
    if (placed) throw badEntry(where, `has "hidUsage", so the report descriptor gives its "${placed}".`)
    const page = needed(entry, 'hidUsagePage', entry.read('hidUsagePage', wholeAt, 0, 0xffff))
    const index = entry.read('hidIndex', wholeAt, 0, 8 * MAX_REPORT) ?? 0
    const wanted = { where, page, usage, index, sends, hears: entry.read('direction', textAt) !== 'out', places: {} }
    if (!this.#hasOwnDescriptor) this.#wanted.push(wanted)
    else if (!this.#locate(wanted)) {
      const kind = sends ? (wanted.hears ? 'input and output' : 'output') : 'input'
      const which = index > 0 ? ` and the hidIndex ${index}` : ''
      throw badEntry(
        where,
        `is not in the descriptor, which has no ${kind} with usage ${usage} on page ${page}${which}.`,
      )
    }
    return wanted.places
  }

  /** Gives an element its places in the descriptor, and tells whether all that it needs are there. */
  #locate({ page, usage, index, hears, sends, places }: Wanted): boolean {
    places.input = hears ? this.#fields.get(`in ${page} ${usage}`)?.[index] : undefined
    places.output = sends ? this.#fields.get(`out ${page} ${usage}`)?.[index] : undefined
    return (!hears || places.input !== undefined) && (!sends || places.output !== undefined)
  }

  #learn(descriptor: Uint8Array): void {
    const { fields, outputSizes } = parseDescriptor(descriptor)
    this.#fields = grouped(fields, ({ direction, page, usage }) => `${direction} ${page} ${usage}`)
    for (const [report, size] of outputSizes) this.#growOutput(report, size)
  }

  /** Finds the elements that are named by usage in the descriptor of the device at a path, or says why it cannot. */
  async #locateAll(path: string, sink: Sink): Promise<Absence | undefined> {
    if (this.#wanted.length === 0) return undefined
    const descriptor = await systemDescriptor(path)
    if ('reason' in descriptor) return descriptor
    try {
      this.#learn(descriptor)
    } catch (error) {
      return { reason: `its elements cannot be found. ${(error as Error).message.slice(0, -1)}` }
    }
    const lacking = this.#wanted.filter((wanted) => !this.#locate(wanted)).map(({ where }) => where)
    if (lacking.length > 0)
      sink.report(new TypeColliderError('unknown-name', `the device lacks the usages of ${lacking.join(', ')}.`))
    return undefined
  }

  #growOutput(report: number | undefined, size: number): void {
    const output = this.#outputs.get(report) ?? []
    while (output.length < Math.max(size, this.#outputSize ?? 0)) output.push(0)
    this.#outputs.set(report, output)
  }

  #show(place: Place, value: number): Message {
    const output = this.#outputs.get(place.report) ?? []
    writeValue(output, place, value)
    return { bytes: Uint8Array.from(place.report === undefined ? [0, ...output] : [place.report, ...output.slice(1)]) }
  }

  message(where: string, given: unknown): Message {
    if (!isPlainObject(given)) return { bytes: bytesAt(where, given) }
    return { bytes: bytesAt(`${where}.feature`, objectAt(where, given, ['feature']).feature), feature: true }
  }

  parse(given: Uint8Array): Report[] {
    const bytes = Uint8Array.from(given)
    return [{ source: 'report', bytes, describe: () => `report ${bytes.join(' ')}` }]
  }

  connect: Protocol['connect'] = async (sink) => {
    const path = await findHid(this.#choice)
    if (typeof path !== 'string') return path
    return (await this.#locateAll(path, sink)) ?? openHid(path, this.#choice, sink)
  }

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
  deviceKeys: ['device', 'vendorId', 'productId', 'index', 'outputSize', 'hidUsagePage', 'hidUsage', 'descriptor'],
  elementKeys: [...PLACE_KEYS, 'hidUsagePage', 'hidUsage', 'hidIndex', 'hat'],
  make: (name, description) => new HidProtocol(name, description),
}
