import type { ServerSizes } from '../engine/live-engine.ts'
import type { Ids } from '../issuing/backend.ts'
import { type Resource, type ResourceKind, splitRun } from '../issuing/command.ts'
import { Allocator } from './allocator.ts'
import type { ServerClock } from './server-clock.ts'

/** As in sclang, the bits of a node id above these hold the client's id. */
const NODES_PER_CLIENT = 2 ** 26
/** The lower ids of a client are left to its default group and to raw commands. */
const FIRST_NODE = 1000
/** How far ahead of the next id one that has just become free is passed over. No program uses so many in a second. */
const RESTING_SPAN = 2 ** 20

/** scsynth gives out 64 client ids, but only 32 ranges of nodes fit into its numbers. */
export const firstNodeOf = (client: number): number => (client % 32) * NODES_PER_CLIENT

export const defaultGroupOf = (client: number): number => firstNodeOf(client) + 1

/** Whether the node's id lies in the range of another client than this one. */
export const isForeignNode = (id: number, client: number): boolean =>
  id > 0 && id - (id % NODES_PER_CLIENT) !== firstNodeOf(client)

/** Which of a server's numbers are this client's. */
export interface ClientShare {
  readonly client: number
  /** How many clients the server has room for. */
  readonly clients: number
  readonly sizes: ServerSizes
}

/** One client's share of a live server's numbers, divided as sclang divides them. */
export class ClientIds implements Ids {
  readonly #allocators: Record<ResourceKind, Allocator>
  readonly #clock: ServerClock
  readonly #isLiveNode: (id: number) => boolean
  readonly #firstNode: number
  /** The ids of nodes that ended shortly before their turn came round again. Messages about them may be on their way. */
  readonly #resting = new Set<number>()
  #nextNode = FIRST_NODE

  constructor({ client, clients, sizes }: ClientShare, clock: ServerClock, isLiveNode: (id: number) => boolean) {
    const share = (kind: ResourceKind, total: number, reserved = 0): Allocator => {
      const count = Math.floor((total - reserved) / clients)
      return new Allocator(kind, reserved + client * count, count)
    }
    this.#allocators = {
      buffer: share('buffer', sizes.numBuffers),
      'audio bus': share('audio bus', sizes.numAudioBuses, sizes.numInputs + sizes.numOutputs),
      'control bus': share('control bus', sizes.numControlBuses),
    }
    this.#clock = clock
    this.#isLiveNode = isLiveNode
    this.#firstNode = firstNodeOf(client)
  }

  nextNode(isGroup: boolean): number {
    for (;;) {
      const id = this.#firstNode + this.#nextNode
      this.#nextNode = this.#nextNode + 3 < NODES_PER_CLIENT ? this.#nextNode + 1 : FIRST_NODE
      if (this.#resting.size > 0 && this.#resting.delete(id)) continue
      if (!this.#isLiveNode(id) && (!isGroup || Math.fround(id) === id)) return id
    }
  }

  nodeEnded(id: number): void {
    const ahead = (id - this.#firstNode - this.#nextNode + NODES_PER_CLIENT) % NODES_PER_CLIENT
    if (ahead < RESTING_SPAN) this.#resting.add(id)
  }

  /** Goes on from this place in the client's range, as if all ids before it had been used. */
  skipTo(place: number): void {
    this.#nextNode = place
  }

  allocate(kind: ResourceKind, size: number, id?: number): Resource {
    return this.#allocators[kind].allocate(size, this.#clock.now(), id)
  }

  allocateBuffers(count: number, id?: number): Resource[] {
    return splitRun(this.allocate('buffer', count, id))
  }

  release(resource: Resource): void {
    this.#allocators[resource.kind].release(resource)
  }

  /** The numbers of this kind that are handed out. */
  taken(kind: ResourceKind): number[] {
    return this.#allocators[kind].taken(this.#clock.now())
  }
}
