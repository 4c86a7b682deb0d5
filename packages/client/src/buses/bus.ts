import { TypeColliderError } from '@typecollider/common'
import { AS_INPUT } from '@typecollider/ge-core'
import { checkWhole, finiteFloats } from '../host/arguments.ts'
import type { Channel } from '../host/channel.ts'
import type { Order, Resource, ResourceKind } from '../host/port.ts'
import { type OscMessage, wholeNumbers } from '../osc/message.ts'

/** supernova gives no answer for many more. */
const VALUES_PER_QUERY = 256

/** A buffer or a bus. It stands for its number in a graph and as the value of a control. */
export abstract class Allocation {
  /** @internal */
  readonly channel: Channel
  /** @internal */
  readonly resource: Resource

  /** @internal */
  constructor(channel: Channel, kind: ResourceKind, size: number) {
    channel.backend.checkOpen()
    this.channel = channel
    this.resource = channel.backend.allocate(kind, size)
  }

  /** The number by which the server knows it; for a bus, that of its first channel. */
  get id(): number {
    this.resource.pinned = true
    return this.resource.id
  }

  readonly [AS_INPUT] = (): number => {
    this.channel.checkUsable(this.resource, 'its use in a graph')
    return this.id
  }

  /** @internal A command whose first argument is this one's number. */
  order(message: OscMessage, role?: Order['role']): Order {
    return { message, role, uses: [{ at: 0, resource: this.resource }] }
  }
}

/** A run of channels that synths write to and read from. */
export abstract class Bus extends Allocation {
  abstract readonly rate: 'audio' | 'control'

  /** @internal */
  constructor(channel: Channel, kind: ResourceKind, channels: number) {
    checkWhole(`The number of channels of a new ${kind}`, channels, 1)
    super(channel, kind, channels)
  }

  get numChannels(): number {
    return this.resource.size
  }

  /** Gives its channels back. Freeing it again does nothing. */
  free(): void {
    if (this.channel.isFreed(this.resource)) return
    this.channel.markFreed(this.resource)
    this.channel.backend.release(this.resource)
  }
}

/** Channels of sound. They are silent in each block until a synth writes to them, so readers belong after writers. */
export class AudioBus extends Bus {
  readonly rate = 'audio'

  /** @internal */
  constructor(channel: Channel, channels: number) {
    super(channel, 'audio bus', channels)
  }
}

/** Channels that each hold one value. */
export class ControlBus extends Bus {
  readonly rate = 'control'

  /** @internal */
  constructor(channel: Channel, channels: number) {
    super(channel, 'control bus', channels)
    // It may hold what an earlier owner left.
    channel.send(this.order({ address: '/c_fill', types: 'iif', args: [this.resource.id, channels, 0] }, 'set-up'))
  }

  /** Sets all channels to one value, or each to its own. */
  set(value: number | ArrayLike<number>): void {
    const { id, size } = this.resource
    this.channel.checkUsable(this.resource, 'set')
    const values = finiteFloats(
      `control bus ${id}: the values`,
      typeof value === 'number' ? new Array(size).fill(value) : value,
    )
    if (values.length !== size) {
      throw new TypeColliderError(
        'out-of-range',
        `control bus ${id} has ${size} channels, but got ${values.length} values.`,
      )
    }
    const step = this.channel.backend.valuesPerMessage
    for (let at = 0; at < size; at += step) {
      const floats = values.subarray(at, at + step)
      this.channel.send(this.order({ ...wholeNumbers('/c_setn', id + at, floats.length), floats }))
    }
  }

  /** The value of one channel, counted from 0. Only a live server can tell. */
  get(index = 0): Promise<number> {
    return this.channel.attempt(async () => {
      checkWhole(`control bus ${this.resource.id}: the channel`, index, 0, this.numChannels - 1)
      return (await this.#read(index, 1))[0]
    })
  }

  /** The value of each channel. Only a live server can tell. */
  getAll(): Promise<number[]> {
    return this.channel.attempt(async () => {
      const parts: Promise<number[]>[] = []
      for (let at = 0; at < this.numChannels; at += VALUES_PER_QUERY) {
        parts.push(this.#read(at, Math.min(VALUES_PER_QUERY, this.numChannels - at)))
      }
      return (await Promise.all(parts)).flat()
    })
  }

  async #read(offset: number, count: number): Promise<number[]> {
    this.channel.checkUsable(this.resource, 'get')
    const key = [this.resource.id + offset, count]
    const reply = await this.channel.perform(this.order(wholeNumbers('/c_getn', ...key)), { address: '/c_setn', key })
    return reply.args.slice(2) as number[]
  }
}
