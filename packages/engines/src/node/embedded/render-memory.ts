const PAGE = 16384
/** Memory that should be all zeros is compared in pieces of this size. */
const SPAN = 16 * PAGE
/** A line of the processor's cache. */
const LINE = 64
const ZEROS = new Uint8Array(PAGE)

/** Bytes are all zeros if the first line is, and each line equals the next. That reads each line only once. */
const isBlank = (memory: Buffer, from: number, to: number): boolean =>
  memory.compare(ZEROS, 0, LINE, from, from + LINE) === 0 &&
  memory.compare(memory, from, to - LINE, from + LINE, to) === 0

/** The first page from `from` on and before `to` that is not all zeros, or else `to`. */
function nextUsedPage(memory: Buffer, from: number, to: number): number {
  for (let at = from; at < to; at += SPAN) {
    if (isBlank(memory, at, Math.min(at + SPAN, to))) continue
    while (isBlank(memory, at, at + PAGE)) at += PAGE
    return at
  }
  return to
}

/**
 * The whole memory of an engine at one moment. Nearly all of it is zeros that were never written, and those take no
 * room and are quick to compare.
 */
export class Snapshot {
  readonly #memory: Buffer
  readonly #pages: { readonly at: number; readonly bytes: Buffer }[] = []

  constructor(shared: SharedArrayBuffer) {
    const memory = Buffer.from(shared)
    this.#memory = memory
    const next = (from: number): number => nextUsedPage(memory, from, memory.length)
    for (let at = next(0); at < memory.length; at = next(at + PAGE)) {
      this.#pages.push({ at, bytes: Buffer.from(memory.subarray(at, at + PAGE)) })
    }
  }

  /** Puts back every byte. */
  restore(): void {
    const memory = this.#memory
    let done = 0
    for (const { at, bytes } of this.#pages) {
      this.#clear(done, at)
      done = at + PAGE
      if (memory.compare(bytes, 0, PAGE, at, done) !== 0) memory.set(bytes, at)
    }
    this.#clear(done, memory.length)
  }

  #clear(from: number, to: number): void {
    const memory = this.#memory
    for (let at = nextUsedPage(memory, from, to); at < to; at = nextUsedPage(memory, at + PAGE, to)) {
      memory.set(ZEROS, at)
    }
  }
}
