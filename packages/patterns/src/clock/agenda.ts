/** Something that waits in an agenda. */
export interface Entry {
  /** Entries leave by `key`, those of one key by `rank`, and those of one rank in the order in which they came. */
  readonly key: number
  readonly rank: number
  order: number
  /** Its place in the heap, or -1 while it is not in an agenda. */
  index: number
}

const isBefore = (a: Entry, b: Entry): boolean => (a.key - b.key || a.rank - b.rank || a.order - b.order) < 0

/** A priority queue from which an entry can be taken back, so that cancelled work holds no memory. */
export class Agenda<T extends Entry> {
  readonly #heap: T[] = []
  #added = 0

  get first(): T | undefined {
    return this.#heap[0]
  }

  add(entry: T): void {
    entry.order = this.#added++
    this.#settle(entry, this.#heap.push(entry) - 1)
  }

  /** Does nothing if the entry has left already. */
  remove(entry: T): void {
    const { index } = entry
    if (this.#heap[index] !== entry) return
    entry.index = -1
    const last = this.#heap.pop() as T
    if (last !== entry) this.#settle(last, index)
  }

  clear(): void {
    this.#heap.length = 0
  }

  /** Moves an entry up or down from `index` to where it belongs. */
  #settle(entry: T, start: number): void {
    const heap = this.#heap
    let index = start
    while (index > 0 && isBefore(entry, heap[(index - 1) >> 1])) index = this.#fill(index, (index - 1) >> 1)
    for (let left = 2 * index + 1; left < heap.length; left = 2 * index + 1) {
      const child = left + 1 < heap.length && isBefore(heap[left + 1], heap[left]) ? left + 1 : left
      if (!isBefore(heap[child], entry)) break
      index = this.#fill(index, child)
    }
    heap[index] = entry
    entry.index = index
  }

  /** Moves the entry at `from` into a gap, and returns the gap that it leaves. */
  #fill(gap: number, from: number): number {
    const entry = this.#heap[from]
    this.#heap[gap] = entry
    entry.index = gap
    return from
  }
}
