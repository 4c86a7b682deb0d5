import { createHash, randomUUID } from 'node:crypto'
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { cannotWrite } from '@typecollider/engines'

/** Among a billion keys, the odds that two share 80 bits of their hashes are below one in a million. */
const KEY_BYTES = 10
const VALUE_BYTES = 6
const SLOT_BYTES = KEY_BYTES + VALUE_BYTES
/** The first slot of a page holds where its used slots end. */
const PAGE_BYTES = 128 * SLOT_BYTES
/** 1 MiB, which holds some 45,000 keys. */
const PAGES_IN_MEMORY = 512

const endOf = (page: Buffer): number => page.readUInt16LE(0) || SLOT_BYTES

function append(page: Buffer, slot: Buffer): void {
  const end = endOf(page)
  slot.copy(page, end)
  page.writeUInt16LE(end + SLOT_BYTES, 0)
}

/** Where in the page the slot of the key is, or -1. */
function find(page: Buffer, key: Buffer): number {
  let at = page.indexOf(key, SLOT_BYTES)
  while (at >= 0 && at % SLOT_BYTES !== 0) at = page.indexOf(key, at + 1)
  return at
}

/**
 * A map from texts to whole numbers that takes the same memory at any size. It is a hash table of pages, and those
 * beyond the first MiB lie in a temporary file.
 */
export class Table {
  readonly #pagesInMemory: number
  readonly #kept: Buffer[] = []
  readonly #read = Buffer.alloc(PAGE_BYTES)
  /** A power of two. */
  #pages = 1
  #file: number | undefined

  constructor(pagesInMemory = PAGES_IN_MEMORY) {
    this.#pagesInMemory = pagesInMemory
  }

  get(text: string): number | undefined {
    const key = createHash('sha256').update(text).digest().subarray(0, KEY_BYTES)
    const page = this.#load(key.readUInt32LE(0) % this.#pages)
    const at = find(page, key)
    return at < 0 ? undefined : page.readUIntLE(at + KEY_BYTES, VALUE_BYTES)
  }

  /** Gives the value that the text had before. With `replace` false, it keeps that value. */
  set(text: string, value: number, replace = true): number | undefined {
    const slot = createHash('sha256').update(text).digest().subarray(0, SLOT_BYTES)
    slot.writeUIntLE(value, KEY_BYTES, VALUE_BYTES)
    for (;;) {
      const number = slot.readUInt32LE(0) % this.#pages
      const page = this.#load(number)
      const at = find(page, slot.subarray(0, KEY_BYTES))
      if (at < 0 && endOf(page) === PAGE_BYTES) {
        this.#double()
        continue
      }
      const earlier = at < 0 ? undefined : page.readUIntLE(at + KEY_BYTES, VALUE_BYTES)
      if (at < 0) append(page, slot)
      else if (replace) slot.copy(page, at)
      this.#store(number, page)
      return earlier
    }
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file)
    this.#file = undefined
  }

  /** Splits each page in two by one more bit of its keys. */
  #double(): void {
    const pages = this.#pages
    const halves = [Buffer.alloc(PAGE_BYTES), Buffer.alloc(PAGE_BYTES)]
    for (let number = 0; number < pages; number++) {
      const page = this.#load(number)
      for (let at = SLOT_BYTES; at < endOf(page); at += SLOT_BYTES)
        append(halves[Math.floor(page.readUInt32LE(at) / pages) % 2], page.subarray(at, at + SLOT_BYTES))
      for (const [i, half] of halves.entries()) {
        this.#store(number + i * pages, half)
        half.fill(0)
      }
    }
    this.#pages *= 2
  }

  /** The result is valid until the next call. */
  #load(number: number): Buffer {
    if (number >= this.#pagesInMemory) {
      readSync(this.#file as number, this.#read, 0, PAGE_BYTES, (number - this.#pagesInMemory) * PAGE_BYTES)
      return this.#read
    }
    this.#kept[number] ??= Buffer.alloc(PAGE_BYTES)
    return this.#kept[number]
  }

  #store(number: number, page: Buffer): void {
    if (number < this.#pagesInMemory) return void page.copy(this.#load(number))
    try {
      this.#file ??= openUnnamed()
      writeSync(this.#file, page, 0, PAGE_BYTES, (number - this.#pagesInMemory) * PAGE_BYTES)
    } catch (cause) {
      throw cannotWrite(`the list of the batch's files in ${tmpdir()}`, cause)
    }
  }
}

/** A file that has no name, and so is gone when the program ends, however it ends. */
function openUnnamed(): number {
  const path = join(tmpdir(), `typecollider-${randomUUID()}`)
  const file = openSync(path, 'wx+', 0o600)
  unlinkSync(path)
  return file
}
