import { TypeColliderError } from '@typecollider/common'
import type { Ids } from '../issuing/backend.ts'
import { type Resource, type ResourceKind, splitRun } from '../issuing/command.ts'

/** A score does not know its number of outputs until it is rendered, so its private buses leave them this room. */
export const FIRST_PRIVATE_BUS = 128
const MAX_IDS: Record<ResourceKind, number> = { buffer: 2 ** 16, 'audio bus': 2 ** 16, 'control bus': 2 ** 20 }

/** The numbers of a score. Calls come in any order of time, so no number is ever used twice. */
export class ScoreIds implements Ids {
  readonly resources: Resource[] = []
  /** Where the search for a number begins, unless the user has chosen one. */
  readonly next: Record<ResourceKind, number> = { buffer: 0, 'audio bus': FIRST_PRIVATE_BUS, 'control bus': 0 }
  numNodes = 0
  /** One more than the highest number of a buffer. */
  numBuffers = 0
  readonly #takenBuffers = new Set<number>()

  nextNode(): number {
    return 1000 + this.numNodes++
  }

  allocate(kind: ResourceKind, size: number, id?: number): Resource {
    const resource = this.#reserve(kind, size, id)
    this.resources.push(resource)
    return resource
  }

  allocateBuffers(count: number, id?: number): Resource[] {
    const run = splitRun(this.#reserve('buffer', count, id))
    for (const resource of run) this.resources.push(resource)
    return run
  }

  release(): void {}

  #reserve(kind: ResourceKind, size: number, chosen: number | undefined): Resource {
    let id = chosen ?? this.next[kind]
    if (id + size > MAX_IDS[kind]) throw noNumberLeft(kind, chosen)
    if (kind === 'buffer') {
      for (let at = id; at < id + size; at++) {
        if (!this.#takenBuffers.has(at)) continue
        if (chosen !== undefined) throw usedTwice(at)
        id = at + 1
      }
      if (id + size > MAX_IDS[kind]) throw noNumberLeft(kind, chosen)
      for (let at = id; at < id + size; at++) this.#takenBuffers.add(at)
      this.numBuffers = Math.max(this.numBuffers, id + size)
    }
    if (chosen === undefined) this.next[kind] = id + size
    return { kind, id, size, freeTime: Infinity, pinned: false }
  }
}

function noNumberLeft(kind: ResourceKind, chosen: number | undefined): TypeColliderError {
  const rest = chosen === undefined ? 'and all are taken. Use each for more than one sound.' : 'so choose a lower id.'
  return new TypeColliderError(
    kind === 'buffer' ? 'too-many-buffers' : 'too-many-buses',
    `A score has ${kind} numbers up to ${MAX_IDS[kind]}, ${rest}`,
  )
}

const usedTwice = (id: number): TypeColliderError =>
  new TypeColliderError(
    'id-in-use',
    `The score already has a buffer ${id}, and uses no number twice. Choose another id, or give that buffer new contents with alloc or allocRead.`,
  )
