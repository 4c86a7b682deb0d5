import { badEntry, TypeColliderError } from '@typecollider/common'
import { bytesAt } from '../protocols/protocol.ts'

export const MAX_REPORT = 4096
const MAX_DESCRIPTOR = 65_535
const MAX_FIELDS = 100_000

/** Where a number lies in a report. */
export interface Place {
  readonly report: number | undefined
  /** Its first bit. The report's id counts as a byte. */
  readonly start: number
  readonly bits: number
  readonly least: number
  readonly most: number
  readonly relative: boolean
  /** A value outside `least` to `most` means that there is none. */
  readonly nullable?: boolean
  /** In an array, as keyboards have, each of `slots` numbers names something that is down. `code` names this one. */
  readonly array?: { readonly slots: number; readonly code: number }
}

/** One input or output of a device. */
export interface Field extends Place {
  readonly direction: 'in' | 'out'
  readonly page: number
  readonly usage: number
}

export interface Layout {
  readonly fields: readonly Field[]
  /** The bytes of each output report by its id, with the id and the padding. */
  readonly outputSizes: ReadonlyMap<number | undefined, number>
}

/** An item's first byte, without the two bits that give the size of its data (HID 1.11, section 6.2.2). */
export const ITEM = {
  input: 0x80,
  output: 0x90,
  feature: 0xb0,
  collection: 0xa0,
  endCollection: 0xc0,
  usagePage: 0x04,
  logicalMinimum: 0x14,
  logicalMaximum: 0x24,
  reportSize: 0x74,
  reportId: 0x84,
  reportCount: 0x94,
  push: 0xa4,
  pop: 0xb4,
  usage: 0x08,
  usageMinimum: 0x18,
  usageMaximum: 0x28,
  delimiter: 0xa8,
}
const LONG_ITEM = 0xfe
const KIND = { mask: 0x0c, main: 0x00, global: 0x04, local: 0x08 }
export const FLAG = { constant: 1, variable: 2, relative: 4, nullable: 64 }

interface Item {
  readonly at: number
  readonly tag: number
  readonly size: number
  readonly unsigned: number
  readonly signed: number
}

/** Usages that follow one another. With `ownPage`, the item named the page itself. */
interface Usages {
  page: number | undefined
  readonly ownPage: boolean
  readonly first: number
  readonly last: number
}

const damaged = (problem: string, at?: number): TypeColliderError =>
  new TypeColliderError(
    'bad-descriptor',
    `The report descriptor is damaged${at === undefined ? '' : ` at byte ${at}`}: ${problem}.`,
  )

function* itemsOf(bytes: Uint8Array): Generator<Item> {
  for (let at = 0; at < bytes.length; ) {
    const size = bytes[at] === LONG_ITEM ? 2 + (bytes[at + 1] ?? 0) : [0, 1, 2, 4][bytes[at] & 3]
    if (at + size >= bytes.length) throw damaged('it ends in the middle of an item', at)
    // No long item has a meaning, and some devices fill the descriptor up with zeros.
    if (bytes[at] !== LONG_ITEM && bytes[at] !== 0) {
      const unsigned = bytes.subarray(at + 1, at + 1 + size).reduceRight((sum, byte) => 256 * sum + byte, 0)
      const signed = unsigned >= 256 ** size / 2 ? unsigned - 256 ** size : unsigned
      yield { at, tag: bytes[at] & 0xfc, size, unsigned, signed }
    }
    at += 1 + size
  }
}

class Parser {
  readonly #fields: Field[] = []
  /** The bits so far of each report. */
  readonly #ends = { in: new Map<number | undefined, number>(), out: new Map<number | undefined, number>() }
  readonly #pushed: Map<number, Item>[] = []
  #globals = new Map<number, Item>()
  #usages: Usages[] = []
  /** A usage minimum or maximum that waits for the other. */
  #bound: Item | undefined
  /** Between delimiters, all usages are names of one thing, so only so many are kept. */
  #mostUsages = Number.POSITIVE_INFINITY
  #depth = 0

  take(item: Item): void {
    const kind = item.tag & KIND.mask
    if (kind === KIND.global) this.#global(item)
    else if (kind === KIND.local) this.#local(item)
    else this.#main(item)
  }

  finish(): Layout {
    if (this.#depth > 0) throw damaged('it ends inside a collection')
    const reports = [...this.#ends.in.keys(), ...this.#ends.out.keys()]
    if (reports.length === 0) throw damaged('it has no input and no output')
    if (reports.includes(undefined) && reports.some(Boolean)) throw damaged('only some of its reports have an id')
    // A keyboard's array may cover the modifier keys, which are really sent as bits of their own.
    const key = ({ direction, report, page, usage }: Field): string => `${direction} ${report} ${page} ${usage}`
    const variables = new Set(this.#fields.filter(({ array }) => !array).map(key))
    return {
      fields: this.#fields.filter((field) => !field.array || !variables.has(key(field))),
      outputSizes: new Map([...this.#ends.out].map(([report, end]) => [report, Math.ceil(end / 8)])),
    }
  }

  #value(tag: number): number | undefined {
    return this.#globals.get(tag)?.unsigned
  }

  #global(item: Item): void {
    const { tag, unsigned, at } = item
    if (tag === ITEM.reportId && (unsigned < 1 || unsigned > 255))
      throw damaged(`a report id is from 1 to 255, but this is ${unsigned}`, at)
    if (tag === ITEM.usagePage && unsigned > 0xffff) throw damaged('a usage page has more than 16 bits', at)
    if (tag === ITEM.push) this.#pushed.push(new Map(this.#globals))
    else if (tag === ITEM.pop) {
      const popped = this.#pushed.pop()
      if (!popped) throw damaged('a pop has no push before it', at)
      this.#globals = popped
    } else this.#globals.set(tag, item)
  }

  #local(item: Item): void {
    const { tag, unsigned } = item
    if (tag === ITEM.delimiter) this.#mostUsages = unsigned ? this.#usages.length + 1 : Number.POSITIVE_INFINITY
    if (tag === ITEM.usage) this.#addUsages(item, item)
    if (tag !== ITEM.usageMinimum && tag !== ITEM.usageMaximum) return
    const other = this.#bound?.tag === tag ? undefined : this.#bound
    this.#bound = other ? undefined : item
    if (other && tag === ITEM.usageMaximum) this.#addUsages(other, item)
    else if (other) this.#addUsages(item, other)
  }

  #addUsages(from: Item, to: Item): void {
    const [first, last, ownPage] = [from.unsigned & 0xffff, to.unsigned & 0xffff, from.size === 4]
    if (first > last) throw damaged('a usage minimum is above its maximum', from.at)
    const page = ownPage ? from.unsigned >>> 16 : this.#value(ITEM.usagePage)
    if (this.#usages.length < this.#mostUsages) this.#usages.push({ page, ownPage, first, last })
  }

  #main(item: Item): void {
    const { tag, at } = item
    if (this.#bound) throw damaged('a range of usages lacks its minimum or its maximum', this.#bound.at)
    if (tag === ITEM.input) this.#addFields('in', item)
    else if (tag === ITEM.output) this.#addFields('out', item)
    else if (tag === ITEM.collection) this.#depth++
    else if (tag === ITEM.endCollection) this.#depth--
    else if (tag !== ITEM.feature) throw damaged(`there is no item 0x${tag.toString(16)}`, at)
    if (this.#depth < 0) throw damaged('a collection ends that has not begun', at)
    this.#usages = []
  }

  /** The first `count` usages. A page that comes after the last usages still holds for them. */
  #listUsages(count: number, at: number): { page: number; usage: number }[] {
    const present = this.#value(ITEM.usagePage)
    for (const usages of this.#usages.filter(({ ownPage }) => !ownPage).reverse()) {
      if (usages.page === present) break
      usages.page = present
    }
    const list: { page: number; usage: number }[] = []
    for (const { page, first, last } of this.#usages) {
      if (page === undefined) throw damaged('a usage has no usage page', at)
      for (let usage = first; usage <= last && list.length < count; usage++) list.push({ page, usage })
    }
    return list
  }

  #logicalRange(bits: number): { least: number; most: number } {
    const least = this.#globals.get(ITEM.logicalMinimum)?.signed ?? 0
    // Many devices write 255 in one byte, which by the letter is -1.
    const most = this.#globals.get(ITEM.logicalMaximum)?.[least < 0 ? 'signed' : 'unsigned'] ?? 0
    const lowest = least < 0 ? -(2 ** (bits - 1)) : 0
    const highest = lowest + 2 ** bits - 1
    const held = { least: Math.max(least, lowest), most: Math.min(most, highest) }
    return held.least < held.most || (held.least === held.most && least > 0) ? held : { least: lowest, most: highest }
  }

  #addFields(direction: 'in' | 'out', { at, unsigned: flags }: Item): void {
    const [report, bits, count] = [ITEM.reportId, ITEM.reportSize, ITEM.reportCount].map((tag) => this.#value(tag))
    if (bits === undefined || count === undefined) throw damaged('a field has no report size or no report count', at)
    const start = this.#ends[direction].get(report) ?? (report === undefined ? 0 : 8)
    if (start + bits * count > 8 * MAX_REPORT) throw damaged(`a report has more than ${MAX_REPORT} bytes`, at)
    this.#ends[direction].set(report, start + bits * count)
    if (flags & FLAG.constant || bits * count === 0 || bits > 32) return
    const { least, most } = this.#logicalRange(bits)
    const shared = { direction, report, start, bits, least, most, relative: false }
    if (flags & FLAG.variable) {
      const usages = this.#listUsages(count, at)
      // A single relative bit is a button, such as that for mute.
      const relative = (flags & FLAG.relative) !== 0 && bits > 1
      const nullable = (flags & FLAG.nullable) !== 0
      for (let i = 0; i < count; i++) {
        const usage = usages[i] ?? usages.at(-1)
        if (usage) this.#fields.push({ ...shared, ...usage, start: start + i * bits, relative, nullable })
      }
    } else {
      for (const [i, usage] of this.#listUsages(Math.min(most - least + 1, MAX_FIELDS + 1), at).entries())
        if (usage.usage !== 0) this.#fields.push({ ...shared, ...usage, array: { slots: count, code: least + i } })
    }
    if (this.#fields.length > MAX_FIELDS) throw damaged(`it has more than ${MAX_FIELDS} fields`, at)
  }
}

/** The inputs and outputs that a report descriptor tells of. Feature reports are left out. */
export function parseDescriptor(bytes: Uint8Array): Layout {
  if (bytes.length > MAX_DESCRIPTOR) throw damaged(`it has more than ${MAX_DESCRIPTOR} bytes`)
  const parser = new Parser()
  for (const item of itemsOf(bytes)) parser.take(item)
  return parser.finish()
}

/** The bytes of a descriptor that is given as bytes, or as hexadecimal text. */
export function descriptorAt(where: string, given: unknown): Uint8Array {
  if (given instanceof Uint8Array) return given
  if (typeof given !== 'string') return bytesAt(where, given)
  const words = given.split(/[\s,]+/).map((word) => word.replace(/^0x/i, ''))
  const bad = words.find((word) => word.length % 2 !== 0 || /[^\da-f]/i.test(word))
  if (bad === undefined) return Uint8Array.from(words.join('').match(/../g) ?? [], (pair) => Number.parseInt(pair, 16))
  throw badEntry(
    where,
    `must be pairs of hexadecimal digits, such as "05 01", but has ${JSON.stringify(bad.slice(0, 20))}.`,
  )
}
