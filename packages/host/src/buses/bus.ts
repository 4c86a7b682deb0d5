import { checkWhole, plural, printedLine, printsAsLine, TypeColliderError } from '@typecollider/common'
import { AS_INPUT } from '@typecollider/ge-core'
import { finiteFloats } from '../arguments.ts'
import type { Resource, ResourceKind, UntimedCommand } from '../issuing/command.ts'
import type { Issuer } from '../issuing/issuer.ts'
import { type OscMessage, wholeNumbers } from '../osc/message.ts'

/** supernova gives no answer for many more. */
const VALUES_PER_QUERY = 256

/** A buffer or a bus. It stands for its number in a graph and as the value of a control. */
export abstract class Allocation {
  /** @internal */
  readonly issuer: Issuer
  /** @internal */
  readonly resource: Resource

  /** @internal It takes `size` new numbers, unless it is given some that are already reserved. */
  constructor(issuer: Issuer, kind: ResourceKind, size: number, reserved?: Resource) {
    issuer.backend.checkOpen()
    this.issuer = issuer
    this.resource = reserved ?? issuer.backend.ids.allocate(kind, size)
    issuer.checks.holdings.add(this)
  }

  /** The number by which the server knows it; for a bus, that of its first channel. */
  get id(): number {
    this.resource.pinned = true
    return this.resource.id
  }

  readonly [AS_INPUT] = (): number => {
    this.issuer.checkUsable(this.resource, 'its use in a graph')
    return this.id
  }

  /** @internal A command whose first argument is this one's number. */
  commandFor(message: OscMessage, role?: UntimedCommand['role']): UntimedCommand {
    return { message, role, uses: [{ at: 0, resource: this.resource }] }
  }
}

/** A run of channels that synths write to and read from. */
export abstract class Bus extends Allocation {
  abstract readonly rate: 'audio' | 'control'

  /** @internal */
  constructor(issuer: Issuer, kind: ResourceKind, channels: number) {
    checkWhole(`The number of channels of a new ${kind}`, channels, 1)
    super(issuer, kind, channels)
  }

  get numChannels(): number {
    return this.resource.size
  }

  /** As the value of a control, this has the control follow the bus, from the synth's first block on. */
  asMap(): BusMapping {
    return new BusMapping(this)
  }

  /** Gives its channels back. Freeing it again does nothing. */
  free(): void {
    if (this.issuer.isFreed(this.resource)) return
    this.issuer.markFreed(this.resource)
    this.issuer.backend.ids.release(this.resource)
  }

  /** @internal */
  static readonly prints = /* @__PURE__ */ printsAsLine(Bus)

  /** @internal */
  printed(): string {
    // Reading `this.id` would pin the number.
    const { id, size } = this.resource
    const head = `${this.rate === 'audio' ? 'AudioBus' : 'ControlBus'} ${id}`
    return printedLine(head, plural(size, 'channel'), this.issuer.isFreed(this.resource) && 'freed')
  }
}

/** What `bus.asMap()` returns: the value of a control that follows the bus, and is not set to its number. */
export class BusMapping {
  readonly #bus: Bus

  /** @internal */
  constructor(bus: Bus) {
    this.#bus = bus
  }

  get bus(): Bus {
    return this.#bus
  }
}

/** Channels of sound. They are silent in each block until a synth writes to them, so readers belong after writers. */
export class AudioBus extends Bus {
  readonly rate = 'audio'

  /** @internal */
  constructor(issuer: Issuer, channels: number) {
    super(issuer, 'audio bus', channels)
  }
}

/** Channels that each hold one value. */
export class ControlBus extends Bus {
  readonly rate = 'control'

  /** @internal */
  constructor(issuer: Issuer, channels: number) {
    super(issuer, 'control bus', channels)
    // It may hold what an earlier owner left.
    issuer.send(this.commandFor({ address: '/c_fill', types: 'iif', args: [this.resource.id, channels, 0] }, 'set-up'))
  }

  /** Sets all channels to one value, or each to its own. */
  set(value: number | ArrayLike<number>): void {
    const { id, size } = this.resource
    this.issuer.checkUsable(this.resource, 'set')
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
    const step = this.issuer.backend.abilities.valuesPerMessage
    for (let at = 0; at < size; at += step) {
      const floats = values.subarray(at, at + step)
      this.issuer.send(this.commandFor({ ...wholeNumbers('/c_setn', id + at, floats.length), floats }))
    }
  }

  /** The value of one channel, counted from 0. Only a live server can tell. */
  get(index = 0): Promise<number> {
    return this.issuer.attempt(async () => {
      checkWhole(`control bus ${this.resource.id}: the channel`, index, 0, this.numChannels - 1)
      return (await this.#read(index, 1))[0]
    })
  }

  /** The value of each channel. Only a live server can tell. */
  getAll(): Promise<number[]> {
    return this.issuer.attempt(async () => {
      const parts: Promise<number[]>[] = []
      for (let at = 0; at < this.numChannels; at += VALUES_PER_QUERY) {
        parts.push(this.#read(at, Math.min(VALUES_PER_QUERY, this.numChannels - at)))
      }
      return (await Promise.all(parts)).flat()
    })
  }

  async #read(offset: number, count: number): Promise<number[]> {
    this.issuer.checkUsable(this.resource, 'get')
    const key = [this.resource.id + offset, count]
    const reply = await this.issuer.perform(this.commandFor(wholeNumbers('/c_getn', ...key)), {
      address: '/c_setn',
      key,
    })
    return reply.args.slice(2) as number[]
  }
}
