import { describeValue, objectAt, TypeColliderError } from '@typecollider/common'
import type { LayoutEditor } from './editor.ts'
import { connect, duplicate, remove, setStart, shift } from './edits.ts'
import { Channel, channelOf, Inlet, type MixerItem, named, Outlet, Unit, unitOf } from './items.ts'
import { type ChannelData, type Layout, locate, type UnitData } from './layout.ts'
import type { ParameterValue } from './parameters.ts'
import { controlsOf } from './track-controls.ts'

/** How far units move: by how many channels, and by how many places within a channel. */
export interface Offset {
  readonly channels?: number
  readonly places?: number
}

const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)]

/**
 * Some of a mixer's channels, units, inlets or outlets. Each action on it is one change: it takes effect in one block,
 * without a click, or else throws and changes nothing.
 */
export class Query<T extends MixerItem> implements Iterable<T> {
  readonly #editor: LayoutEditor
  readonly #items: readonly T[]

  /** @internal */
  constructor(editor: LayoutEditor, items: Iterable<T>) {
    this.#editor = editor
    this.#items = unique(items)
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#items[Symbol.iterator]()
  }

  get length(): number {
    return this.#items.length
  }

  at(index: number): T | undefined {
    return this.#items.at(index)
  }

  filter(test: (item: T, index: number) => unknown): Query<T> {
    return new Query(this.#editor, this.#items.filter(test))
  }

  slice(start?: number, end?: number): Query<T> {
    return new Query(this.#editor, this.#items.slice(start, end))
  }

  find(test: (item: T, index: number) => unknown): T | undefined {
    return this.#items.find(test)
  }

  some(test: (item: T, index: number) => unknown): boolean {
    return this.#items.some(test)
  }

  every(test: (item: T, index: number) => unknown): boolean {
    return this.#items.every(test)
  }

  map<R>(fn: (item: T, index: number) => R): R[] {
    return this.#items.map(fn)
  }

  forEach(fn: (item: T, index: number) => void): void {
    this.#items.forEach(fn)
  }

  /** The items whose properties have these values: `where({ type: 'compressor' })`. */
  where(wanted: Partial<T>): Query<T> {
    const entries = Object.entries(objectAt('where', wanted))
    const unknown = entries.find(([key]) => this.#items.some((item) => !(key in item)))
    if (unknown)
      throw new TypeColliderError('unknown-name', `where: the items have no property ${JSON.stringify(unknown[0])}.`)
    return this.filter((item) => entries.every(([key, value]) => item[key as keyof T] === value))
  }

  /** The channels that the items are, or are in. */
  get channels(): Query<Channel> {
    return new Query(
      this.#editor,
      this.map((item) => (item instanceof Channel ? item : item.channel)),
    )
  }

  /** The units that the items are, have, or belong to. */
  get units(): Query<Unit> {
    return new Query(this.#editor, this.#items.flatMap(unitsOf))
  }

  /** The inlets of the items; for a channel, its own and those of its units. */
  get inlets(): Query<Inlet> {
    return new Query(
      this.#editor,
      this.#items.flatMap((item) =>
        item instanceof Inlet ? item : channelsAndUnitsOf(item).flatMap((each) => each.inlets),
      ),
    )
  }

  /** The outlets of the items; for a channel, its own and those of its units. */
  get outlets(): Query<Outlet> {
    return new Query(
      this.#editor,
      this.#items.flatMap((item) =>
        item instanceof Outlet ? item : channelsAndUnitsOf(item).map((each) => each.outlet),
      ),
    )
  }

  /** The value of a parameter in each track and unit that has it. For inlets, the name may be left out. */
  get(name?: string): ParameterValue[] {
    if (name === undefined) return this.#items.flatMap((item) => (item instanceof Inlet ? (item.value ?? []) : []))
    return this.#having(name).map(({ values }) => values[name])
  }

  /** Sets each parameter in the tracks and units that have it. For inlets, a number sets their own parameters. */
  set(values: Readonly<Record<string, ParameterValue>> | number): Promise<void> {
    const changes =
      typeof values === 'number'
        ? this.#items.map((item) => [item.id, item instanceof Inlet ? item.name : '', values] as const)
        : Object.entries(objectAt('set', values)).flatMap(([name, value]) =>
            this.#having(name).map(({ id }) => [id, name, value] as const),
          )
    return this.#editor.set(changes)
  }

  mute(on = true): Promise<void> {
    return this.#eachChannel((channel) => Object.assign(channel, { mute: Boolean(on) }))
  }

  /** While any track is soloed, the other tracks are silent. Buses always sound. */
  solo(on = true): Promise<void> {
    return this.#eachChannel((channel) => Object.assign(channel, { solo: Boolean(on) }))
  }

  /** Sets the fader of each channel. With `seconds`, each ramps there from where it is, evenly in dB. */
  db(level: number, seconds = 0): Promise<void> {
    return this.#editor.moveFaders(
      this.channels.map((channel) => channel.unit('fader').id),
      level,
      seconds,
    )
  }

  /** Has each track start so many seconds after the mixer does. */
  startAt(seconds: number): Promise<void> {
    return this.#eachChannel((channel) => setStart(channel, seconds))
  }

  /**
   * Connects the outlet of each item to one inlet, or to those of a query in turn. A channel or unit means its `in`.
   */
  connect(target: Channel | Unit | Inlet | Query<Channel | Unit | Inlet>, gain = 1): Promise<void> {
    const targets = target instanceof Query ? [...target] : [target]
    const takesCables = (item: MixerItem): boolean => item?.editor === this.#editor && !(item instanceof Outlet)
    if (targets.length === 0 || !targets.every(takesCables) || this.some((item) => item instanceof Inlet)) {
      throw new TypeColliderError(
        'bad-argument',
        `connect goes from outlets to an inlet of the same mixer, but got ${describeValue(target)}.`,
      )
    }
    return this.#editor.edit((layout) => {
      // The shorter of the two lists repeats.
      const count = this.length === 0 ? 0 : Math.max(this.length, targets.length)
      for (let i = 0; i < count; i++) {
        const to = targets[i % targets.length]
        connect(layout, this.#items[i % this.length].id, to.id, to instanceof Inlet ? to.name : 'in', gain)
      }
    })
  }

  /** Takes away the cables at the items' own inlets and outlets; with a `target`, only those that lead there. */
  disconnect(target?: Channel | Unit | Inlet): Promise<void> {
    if (target !== undefined && (target?.editor !== this.#editor || target instanceof Outlet)) {
      throw new TypeColliderError(
        'bad-argument',
        `disconnect takes a channel, unit or inlet of the same mixer, but got ${describeValue(target)}.`,
      )
    }
    const endsAt = (item: MixerItem, to: number, inlet: string): boolean =>
      !(item instanceof Outlet) && item.id === to && (!(item instanceof Inlet) || item.name === inlet)
    return this.#editor.edit((layout) => {
      layout.cables = layout.cables.filter(({ from, to, inlet }) => {
        const beginsHere = this.some((item) => !(item instanceof Inlet) && item.id === from)
        const isCut = target
          ? beginsHere && endsAt(target, to, inlet)
          : beginsHere || this.some((item) => endsAt(item, to, inlet))
        return !isCut
      })
    })
  }

  /** Puts `count` copies after each channel or unit, and gives the copies. */
  duplicate(count = 1): Promise<Query<T extends Channel | Unit ? T : Channel | Unit>> {
    if (!Number.isInteger(count) || count < 1 || count > 256) {
      throw new TypeColliderError(
        'out-of-range',
        `duplicate takes a count from 1 to 256, but got ${describeValue(count)}.`,
      )
    }
    return this.#editAndSelect((layout) =>
      this.#ids().flatMap((id) => Array.from({ length: count }, (_, i) => duplicate(layout, id, i))),
    ) as never
  }

  /** Moves the units. Those already at their new places make room. */
  move(by: Offset): Promise<Query<Unit>> {
    return this.#shift(by, false)
  }

  /** Copies the units to where `move` would put them, and gives the copies. */
  copy(by: Offset): Promise<Query<Unit>> {
    return this.#shift(by, true)
  }

  remove(): Promise<void> {
    return this.#editor.edit((layout) => {
      // Units go first, since one could not be found once its channel is gone.
      const isUnit = (id: number): number => Number(locate(layout, id).unit !== undefined)
      for (const id of this.#ids().sort((a, b) => isUnit(b) - isUnit(a))) remove(layout, id)
    })
  }

  /** Stops the source of a track, silences a bus, and has a unit let its input through. */
  stop(): Promise<void> {
    return this.#eachChannelOrUnit((data) => Object.assign(data, { stopped: true }))
  }

  /** Undoes `stop`. A track starts from its beginning. */
  play(): Promise<void> {
    return this.#eachChannelOrUnit((data) => Object.assign(data, { stopped: false }))
  }

  /** Starts each item afresh: a track from its beginning, and an effect without its tail. */
  respawn(): Promise<void> {
    return this.#eachChannelOrUnit((data) => Object.assign(data, { stopped: false, generation: data.generation + 1 }))
  }

  #ids(): number[] {
    return unique(this.map(({ id }) => id))
  }

  /**
   * The units that have this parameter, or else the tracks that have such a control. It throws, with a spelling hint,
   * if there are units but nothing has it.
   */
  #having(name: string): { id: number; values: Readonly<Record<string, ParameterValue>> }[] {
    const units = this.units.map(({ id, values }) => ({ id, values }))
    const tracks = unique(this.#items.flatMap(channelsAndUnitsOf))
      .filter((each) => each instanceof Channel)
      .map(({ id }) => ({ id, values: controlsOf(locate(this.#editor.layout, id).channel) }))
    // Units go first, so that `tracks.set({ pan })` means the panners whatever the tracks are made of.
    const owners = units.some(({ values }) => Object.hasOwn(values, name)) ? units : tracks
    const having = owners.filter(({ values }) => Object.hasOwn(values, name))
    const names = unique([...units, ...tracks].flatMap(({ values }) => Object.keys(values))).map((each) => ({
      name: each,
    }))
    if (names.length > 0 && having.length === 0) named('The selection', 'parameter', names, name)
    return having
  }

  #eachChannel(change: (channel: ChannelData) => unknown): Promise<void> {
    return this.#editor.edit((layout) => this.channels.forEach(({ id }) => void change(locate(layout, id).channel)))
  }

  #eachChannelOrUnit(change: (data: ChannelData | UnitData) => unknown): Promise<void> {
    return this.#editor.edit((layout) => {
      for (const { channel, unit } of this.#ids().map((id) => locate(layout, id))) change(unit ?? channel)
    })
  }

  #shift(by: Offset, copying: boolean): Promise<Query<Unit>> {
    const { channels = 0, places = 0 } = objectAt('The offset', by, ['channels', 'places']) as Offset
    const ids = this.units.map(({ id }) => id)
    return this.#editAndSelect((layout) => shift(layout, ids, channels, places, copying)) as Promise<Query<Unit>>
  }

  /** An edit that returns the ids of channels or units, for which it gives a query. */
  #editAndSelect(change: (layout: Layout) => number[]): Promise<Query<Channel | Unit>> {
    const editor = this.#editor
    return editor.edit((layout) => {
      const made = change(layout).map((id) => (locate(layout, id).unit ? unitOf(editor, id) : channelOf(editor, id)))
      return new Query(editor, made)
    })
  }
}

/** A channel with its units, a unit alone, or the channel or unit that an inlet or outlet belongs to. */
function channelsAndUnitsOf(item: MixerItem): (Channel | Unit)[] {
  if (item instanceof Channel) return [item, ...item.units]
  if (item instanceof Unit) return [item]
  return [item.unit ?? item.channel]
}

function unitsOf(item: MixerItem): Unit[] {
  return channelsAndUnitsOf(item).filter((each) => each instanceof Unit)
}
