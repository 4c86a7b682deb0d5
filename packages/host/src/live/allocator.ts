import { TypeColliderError } from '@typecollider/common'
import type { Resource, ResourceKind } from '../issuing/command.ts'

const OPTION: Record<ResourceKind, string> = {
  buffer: 'numBuffers',
  'audio bus': 'numAudioBuses',
  'control bus': 'numControlBuses',
}

/** Seconds after its time by which a timed free has surely run on the server. */
const FREE_MARGIN = 0.1

/** Hands out runs of the numbers from `first` on, lowest first. */
export class Allocator {
  readonly #kind: ResourceKind
  readonly #first: number
  readonly #taken: Uint8Array
  /** Resources whose numbers are still taken, because their free may be for a time that is yet to come. */
  #freed: Resource[] = []
  /** A second release of a resource must not free numbers that have since gone to another. */
  readonly #released = new WeakSet<Resource>()
  /** No lower number is free. */
  #lowest = 0

  constructor(kind: ResourceKind, first: number, count: number) {
    this.#kind = kind
    this.#first = first
    this.#taken = new Uint8Array(Math.max(0, count))
  }

  /** `now` is the server's time. With an `id`, the run must begin at that number. */
  allocate(size: number, now: number, id?: number): Resource {
    this.#collect(now)
    const start = id === undefined ? this.#find(size) : this.#check(id - this.#first, size)
    this.#taken.fill(1, start, start + size)
    while (this.#taken[this.#lowest] === 1) this.#lowest++
    return { kind: this.#kind, id: this.#first + start, size, freeTime: Infinity, pinned: false }
  }

  /** Its numbers become free once its `freeTime` has passed, which may still be brought forward. */
  release(resource: Resource): void {
    if (this.#released.has(resource)) return
    this.#released.add(resource)
    this.#freed.push(resource)
  }

  /** The numbers that are handed out. */
  taken(now: number): number[] {
    this.#collect(now)
    return Array.from(this.#taken).flatMap((taken, at) => (taken === 1 ? this.#first + at : []))
  }

  #collect(now: number): void {
    this.#freed = this.#freed.filter(({ id, size, freeTime }) => {
      if (freeTime + FREE_MARGIN > now) return true
      this.#taken.fill(0, id - this.#first, id - this.#first + size)
      this.#lowest = Math.min(this.#lowest, id - this.#first)
      return false
    })
  }

  #find(size: number): number {
    for (let at = this.#lowest, run = 0; at < this.#taken.length; at++) {
      run = this.#taken[at] === 1 ? 0 : run + 1
      if (run === size) return at - size + 1
    }
    const buffers = size === 1 ? 'another buffer' : `${size} consecutive buffers`
    const what = this.#kind === 'buffer' ? buffers : `${size} more ${this.#kind} channel${size === 1 ? '' : 's'}`
    throw new TypeColliderError(
      this.#kind === 'buffer' ? 'too-many-buffers' : 'too-many-buses',
      `There is no room for ${what} among the ${this.#taken.length} that this client has. Free some, or boot the server with a higher ${OPTION[this.#kind]} or a lower maxLogins.`,
    )
  }

  #check(start: number, size: number): number {
    const inRange = start >= 0 && start + size <= this.#taken.length
    if (inRange && !this.#taken.subarray(start, start + size).includes(1)) return start
    const why = inRange
      ? 'is in use'
      : `lies outside ${this.#first} to ${this.#first + this.#taken.length - 1}, this client's share`
    const numbers = `${this.#kind} ${this.#first + start} itself${size > 1 ? ` and the next ${size - 1}` : ''}`
    throw new TypeColliderError(
      'id-in-use',
      `This call needs ${numbers}, but a number ${why}. Choose another id; in a score, pass buffers and buses to synths as controls, and not by id or inside a graph.`,
    )
  }
}
