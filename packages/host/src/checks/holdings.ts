import type { Resource, ResourceKind } from '../issuing/command.ts'
import type { OscMessage } from '../osc/message.ts'

/** A buffer or a bus, as far as the checks need it. A buffer whose file is still being read has 0 channels. */
export interface Holding {
  readonly resource: Resource
  readonly numChannels?: number
  readonly numFrames?: number
}

const ONLY_READS = /^\/b_(query|getn?|write|close)$/

/** The buffers and buses that a host has handed out, by their numbers. */
export class Holdings {
  /** The latest holder of each number. A bus is entered under each of its channels. */
  readonly #byNumber: Record<ResourceKind, Map<number, Holding>> = {
    buffer: new Map(),
    'audio bus': new Map(),
    'control bus': new Map(),
  }
  readonly #speakerCounts = new WeakMap<Resource, number>()

  add(holding: Holding): void {
    const { kind, id, size } = holding.resource
    for (let i = 0; i < size; i++) this.#byNumber[kind].set(id + i, holding)
  }

  /** What holds this number, or last held it. */
  at(kind: ResourceKind, number: number): Holding | undefined {
    return this.#byNumber[kind].get(Math.floor(number))
  }

  /** Follows a command to a buffer. A table of speakers begins with its dimensions, 2 or 3, and its speaker count. */
  noteContents(buffer: Resource, { address, args, floats }: OscMessage): void {
    if (ONLY_READS.test(address) || (address === '/b_setn' && (args[1] as number) > 1)) return
    const isTable = address === '/b_setn' && args[1] === 0 && (floats?.[0] === 2 || floats?.[0] === 3)
    if (isTable && floats.length > 1) this.#speakerCounts.set(buffer, floats[1])
    else this.#speakerCounts.delete(buffer)
  }

  /** The number of speakers in a buffer that was filled with a table of them. */
  speakersIn(buffer: Resource): number | undefined {
    return this.#speakerCounts.get(buffer)
  }
}
