import { checkOptions, hintAmong, objectAt, TypeColliderError } from '@typecollider/common'
import type { Player } from '../players/player.ts'
import { type AddOptions, addUnit, connect, inletNames, insertUnit, remove } from './edits.ts'
import { type ChannelData, type Layout, labelOf, locate, type Setting, type Stage, type UnitData } from './layout.ts'
import type { Parameter, Parameters, ParameterValue, ValuesOf } from './parameters.ts'
import type { Processor } from './processor.ts'

/** What the handles need of their mixer. */
export interface Desk {
  readonly layout: Layout
  /** Makes a change whole or not at all. A mistake throws at once; the promise is for buffers that must be made. */
  edit<T>(change: (layout: Layout) => T): Promise<T>
  /** An edit of values only, which is quick if all of them change smoothly. */
  set(settings: readonly Setting[]): Promise<void>
  /** The one handle for this key. */
  handle<T>(key: string, make: () => T): T
}

export function named<T extends { name: string }>(owner: string, what: string, all: readonly T[], name: string): T {
  const found = all.find((each) => each.name === name)
  if (found) return found
  const names = all.map((each) => each.name)
  throw new TypeColliderError(
    'unknown-name',
    `${owner} has no ${what} ${JSON.stringify(name)}.${hintAmong(name, names)}`,
  )
}

abstract class Item {
  /** @internal */
  readonly desk: Desk
  /** @internal */
  readonly id: number

  /** @internal */
  constructor(desk: Desk, id: number) {
    this.desk = desk
    this.id = id
  }
}

export const channelOf = (desk: Desk, id: number): Channel => desk.handle(`${id}`, () => new Channel(desk, id))
export const unitOf = (desk: Desk, id: number): Unit => desk.handle(`${id} unit`, () => new Unit(desk, id))

/** A channel or a unit: something that sound goes through. */
abstract class Stop extends Item {
  get outlet(): Outlet {
    return this.desk.handle(`${this.id} out`, () => new Outlet(this.desk, this.id))
  }

  get inlets(): Inlet[] {
    return inletNames(locate(this.desk.layout, this.id).unit).map((name) =>
      this.desk.handle(`${this.id} in ${name}`, () => new Inlet(this.desk, this.id, name)),
    )
  }

  /** `in` takes sound. A compressor has `sidechain`, and each parameter that changes smoothly has one of its name. */
  inlet(name = 'in'): Inlet {
    return named(labelOf(this.desk.layout, this.id), 'inlet', this.inlets, name)
  }

  remove(): Promise<void> {
    return this.desk.edit((layout) => remove(layout, this.id))
  }
}

/** A track, an effect bus or the master. */
export class Channel extends Stop {
  get #data(): ChannelData {
    return locate(this.desk.layout, this.id).channel
  }

  get name(): string {
    return this.#data.name
  }

  get kind(): 'track' | 'bus' | 'master' {
    return this.#data.kind
  }

  get source(): Player | undefined {
    return this.#data.source
  }

  get muted(): boolean {
    return this.#data.mute
  }

  get soloed(): boolean {
    return this.#data.solo
  }

  get stopped(): boolean {
    return this.#data.stopped
  }

  /** In the order in which the sound goes through them. */
  get units(): Unit[] {
    return this.#data.units.map(({ id }) => unitOf(this.desk, id))
  }

  /** The unit of this name, or the first of this processor. */
  unit<P extends Parameters>(which: string | Processor<P>): Unit<P> {
    const first = typeof which === 'string' ? undefined : this.units.find(({ type }) => type === which?.type)
    return (first ?? named(this.name, 'unit', this.units, typeof which === 'string' ? which : which?.type)) as Unit<P>
  }

  /** Adds a unit. It is there at once, and sounds when the promise resolves. */
  add<P extends Parameters>(processor: Processor<P>, options: AddOptions<ValuesOf<P>> = {}): Promise<Unit<P>> {
    checkOptions('add', options, ['name', 'values', 'stage', 'index'])
    return this.desk.edit((layout) => {
      const { id } = addUnit(layout, locate(layout, this.id).channel, processor as Processor, options)
      return unitOf(this.desk, id) as Unit<P>
    })
  }

  /** Sends its output to a bus as well, with a gain from 0 to 4. */
  send(bus: string, gain: number): Promise<void> {
    return this.desk.edit((layout) =>
      connect(layout, this.id, named('The mixer', 'channel', layout.channels, bus).id, 'in', gain),
    )
  }
}

/** One processor in one channel. */
export class Unit<P extends Parameters = Parameters> extends Stop {
  get #data(): UnitData {
    return locate(this.desk.layout, this.id).unit as UnitData
  }

  get name(): string {
    return this.#data.name
  }

  get type(): string {
    return this.#data.processor.type
  }

  get stage(): Stage {
    return this.#data.stage
  }

  /** While it is stopped, it lets its input through. */
  get stopped(): boolean {
    return this.#data.stopped
  }

  get channel(): Channel {
    return channelOf(this.desk, locate(this.desk.layout, this.id).channel.id)
  }

  get parameters(): P {
    return this.#data.processor.parameters as P
  }

  get values(): Readonly<Parameters extends P ? Record<string, ParameterValue> : ValuesOf<P>> {
    return { ...this.#data.values } as never
  }

  /** A value out of its range is refused, and then none is changed. */
  set(values: Partial<Parameters extends P ? Record<string, ParameterValue> : ValuesOf<P>>): Promise<void> {
    const entries = Object.entries(objectAt(labelOf(this.desk.layout, this.id), values))
    return this.desk.set(entries.flatMap(([name, value]) => (value === undefined ? [] : [[this.id, name, value]])))
  }

  /** Gives it another place among the units of its channel, counted from 0. */
  moveTo(index: number): Promise<void> {
    return this.desk.edit((layout) => {
      const { channel, unit } = locate(layout, this.id)
      channel.units = channel.units.filter((each) => each !== unit)
      insertUnit(channel, unit as UnitData, index)
    })
  }
}

abstract class End extends Item {
  /** Undefined for the inlet or outlet of a channel itself. */
  get unit(): Unit | undefined {
    return locate(this.desk.layout, this.id).unit && unitOf(this.desk, this.id)
  }

  get channel(): Channel {
    return channelOf(this.desk, locate(this.desk.layout, this.id).channel.id)
  }
}

/** Where a cable ends. Sound is added to what is there. At a parameter, -1 to 1 moves the value by half its range each way. */
export class Inlet extends End {
  readonly name: string

  /** @internal */
  constructor(desk: Desk, id: number, name: string) {
    super(desk, id)
    this.name = name
  }

  /** The range of its parameter, if it is that of one. */
  get parameter(): Parameter | undefined {
    return this.name === 'in' ? undefined : this.unit?.parameters[this.name]
  }

  get connections(): Outlet[] {
    const { desk } = this
    const cables = desk.layout.cables.filter(({ to, inlet }) => to === this.id && inlet === this.name)
    return cables.map(({ from }) => desk.handle(`${from} out`, () => new Outlet(desk, from)))
  }
}

/** Where a cable begins. */
export class Outlet extends End {
  readonly name = 'out'

  get connections(): Inlet[] {
    const { desk } = this
    const cables = desk.layout.cables.filter(({ from }) => from === this.id)
    return cables.map(({ to, inlet }) => desk.handle(`${to} in ${inlet}`, () => new Inlet(desk, to, inlet)))
  }
}

export type MixerItem = Channel | Unit | Inlet | Outlet
