const PAGE = 16384
/** Memory that should be all zeros is compared in pieces of this size. */
const SPAN = 16 * PAGE

let zeros: Buffer | undefined

/** The first page from `from` on and before `to` that is not all zeros, or else `to`. */
function nextUsedPage(memory: Buffer, from: number, to: number): number {
  zeros ??= Buffer.alloc(SPAN)
  for (let at = from; at < to; at += SPAN) {
    const length = Math.min(SPAN, to - at)
    if (memory.compare(zeros, 0, length, at, at + length) === 0) continue
    while (memory.compare(zeros, 0, PAGE, at, at + PAGE) === 0) at += PAGE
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
      memory.set((zeros as Buffer).subarray(0, PAGE), at)
    }
  }
}
