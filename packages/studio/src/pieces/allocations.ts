import type { Bus, ServerBuffer } from '@typecollider/host'

/** What one call of a host has given. Versions of a piece share it, and the last of them frees it. */
interface Allocation {
  readonly method: string
  readonly args: readonly unknown[]
  readonly result: unknown
  /** The buses or buffers, once they are there. */
  things?: readonly (Bus | ServerBuffer)[]
  holders: number
}

/** A buffer that streams a file has a position in it, so each version needs its own. */
const STREAMS = /^(cue|open)Buffer$/

/** Compares lists, samples and options by their values, and anything else by identity. */
function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || a.constructor !== b.constructor) return false
  if (a.constructor === Object) return isSame(Object.entries(a), Object.entries(b))
  if (!Array.isArray(a) && !ArrayBuffer.isView(a)) return false
  const [left, right] = [a, b] as unknown[][]
  return left.length === right.length && left.every((value, i) => isSame(value, right[i]))
}

/**
 * The buses and buffers of a piece. A call that its earlier version made too gives what it gave then, so a def that
 * holds the number of a buffer stays the same, and old notes and new effects meet on one bus.
 */
export class Allocations {
  readonly #held: Allocation[] = []
  readonly #onOffer: Allocation[]

  constructor(earlier?: Allocations) {
    this.#onOffer = earlier ? earlier.#held.filter(({ method }) => !STREAMS.test(method)) : []
  }

  take(method: string, args: readonly unknown[], allocate: () => unknown): unknown {
    const index = this.#onOffer.findIndex(
      (each) => each.method === method && this.#isUsable(each) && isSame(each.args, args),
    )
    const [allocation = this.#note(method, args, allocate())] = index < 0 ? [] : this.#onOffer.splice(index, 1)
    allocation.holders++
    this.#held.push(allocation)
    return allocation.result
  }

  /** Frees what no other version holds. What the piece has freed itself, or never got, is passed over. */
  async free(): Promise<void> {
    const unheld = this.#held.splice(0).filter((allocation) => --allocation.holders === 0)
    const free = async ({ result }: Allocation): Promise<unknown> =>
      Promise.allSettled(([await result].flat() as Bus[]).map(async (each) => each.free()))
    await Promise.allSettled(unheld.map(free))
  }

  #isUsable({ things, holders }: Allocation): boolean {
    return holders > 0 && things?.every(({ resource }) => resource.freeTime === Infinity) === true
  }

  #note(method: string, args: readonly unknown[], result: unknown): Allocation {
    const allocation: Allocation = { method, args, result, holders: 0 }
    const keep = (given: unknown): void => {
      allocation.things = [given].flat() as Bus[]
    }
    // Its own `then` would count as awaiting it, and the host would not report a failure that the piece ignores.
    if (result instanceof Promise) Promise.prototype.then.call(result, keep, () => {})
    else keep(result)
    return allocation
  }
}
