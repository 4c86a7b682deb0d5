import { TypeColliderError } from '@typecollider/common'
import type { Resource, ResourceKind } from '../host/port.ts'
import type { ServerSizes } from './engine.ts'

const OPTION: Record<ResourceKind, string> = {
  buffer: 'numBuffers',
  'audio bus': 'numAudioBuses',
  'control bus': 'numControlBuses',
}

/** Hands out runs of the numbers from `first` on, lowest first. */
export class Allocator {
  readonly #kind: ResourceKind
  readonly #first: number
  readonly #taken: Uint8Array
  /** Freed, perhaps for a time that is yet to come. */
  #freed: Resource[] = []
  /** No lower number is free. */
  #lowest = 0

  constructor(kind: ResourceKind, first: number, count: number) {
    this.#kind = kind
    this.#first = first
    this.#taken = new Uint8Array(Math.max(0, count))
  }

  allocate(size: number, now: number, id?: number): Resource {
    this.#collect(now)
    const start = id === undefined ? this.#find(size) : this.#check(id - this.#first, size)
    this.#taken.fill(1, start, start + size)
    while (this.#taken[this.#lowest] === 1) this.#lowest++
    return { kind: this.#kind, id: this.#first + start, size, freeTime: Infinity, pinned: false }
  }

  release(resource: Resource): void {
    if (!this.#freed.includes(resource)) this.#freed.push(resource)
  }

  /** The numbers that are handed out. */
  taken(now: number): number[] {
    this.#collect(now)
    return Array.from(this.#taken).flatMap((taken, at) => (taken === 1 ? this.#first + at : []))
  }

  #collect(now: number): void {
    this.#freed = this.#freed.filter(({ id, size, freeTime }) => {
      // A timed free must surely have run.
      if (freeTime + 0.1 > now) return true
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
    const what =
      this.#kind === 'buffer' ? 'another buffer' : `${size} more ${this.#kind} channel${size === 1 ? '' : 's'}`
    throw new TypeColliderError(
      this.#kind === 'buffer' ? 'too-many-buffers' : 'too-many-buses',
      `There is no room for ${what} among the ${this.#taken.length} that this client has. Free some, or boot the server with a higher ${OPTION[this.#kind]} or a lower maxLogins.`,
    )
  }

  #check(start: number, size: number): number {
    if (start >= 0 && start + size <= this.#taken.length && !this.#taken.subarray(start, start + size).includes(1))
      return start
    throw new TypeColliderError(
      'id-in-use',
      `The score needs ${this.#kind} ${this.#first + start} itself, but that is not free for this client. Pass buffers and buses to synths as controls, and not by id or inside a graph.`,
    )
  }
}

/** The client's share of the server's numbers, divided as sclang divides them. */
export function allocatorsFor(sizes: ServerSizes, client: number, clients: number): Record<ResourceKind, Allocator> {
  const share = (kind: ResourceKind, total: number, reserved = 0): Allocator => {
    const count = Math.floor((total - reserved) / clients)
    return new Allocator(kind, reserved + client * count, count)
  }
  return {
    buffer: share('buffer', sizes.numBuffers),
    'audio bus': share('audio bus', sizes.numAudioBuses, sizes.numInputs + sizes.numOutputs),
    'control bus': share('control bus', sizes.numControlBuses),
  }
}
