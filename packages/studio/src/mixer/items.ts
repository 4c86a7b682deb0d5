import { checkOptions, hintAmong, objectAt, TypeColliderError } from '@typecollider/common'
import type { Player } from '../players/player.ts'
import type { LayoutEditor } from './editor.ts'
import { type AddOptions, addUnit, connect, inletNames, insertUnit, remove, setStart } from './edits.ts'
import { type ChannelData, labelOf, locate, type Stage, type UnitData } from './layout.ts'
import type { Parameter, Parameters, ParameterValue, ValuesOf } from './parameters.ts'
import type { Processor } from './processor.ts'
import { controlsOf } from './track-controls.ts'

// The objects by which users name the parts of a mixer. Each holds only an id, and reads all else from the layout.

/** The member of `all` that has this name. If there is none, the error says that `owner` has no such `what`. */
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
  readonly editor: LayoutEditor
  /** @internal The id of the channel or unit that it is, or that it is an inlet or outlet of. */
  readonly id: number

  /** @internal */
  constructor(editor: LayoutEditor, id: number) {
    this.editor = editor
    this.id = id
  }
}

export const channelOf = (editor: LayoutEditor, id: number): Channel =>
  editor.item(`${id}`, () => new Channel(editor, id))
export const unitOf = (editor: LayoutEditor, id: number): Unit => editor.item(`${id} unit`, () => new Unit(editor, id))
const outletOf = (editor: LayoutEditor, id: number): Outlet => editor.item(`${id} out`, () => new Outlet(editor, id))
const inletOf = (editor: LayoutEditor, id: number, name: string): Inlet =>
  editor.item(`${id} in ${name}`, () => new Inlet(editor, id, name))

/** A channel or a unit: something that sound goes through. */
abstract class Stop extends Item {
  get outlet(): Outlet {
    return outletOf(this.editor, this.id)
  }

  get inlets(): Inlet[] {
    return inletNames(locate(this.editor.layout, this.id)).map((name) => inletOf(this.editor, this.id, name))
  }

  /**
   * `in` takes sound. A compressor has `sidechain`, and each parameter that changes smoothly has an inlet of its name.
   * So has each control of a track's player.
   */
  inlet(name = 'in'): Inlet {
    return named(labelOf(this.editor.layout, this.id), 'inlet', this.inlets, name)
  }

  remove(): Promise<void> {
    return this.editor.edit((layout) => remove(layout, this.id))
  }
}

/** A track, an effect bus or the master. */
export class Channel extends Stop {
  get #data(): ChannelData {
    return locate(this.editor.layout, this.id).channel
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

  /** The level of its fader in dB. During a ramp, it is the level at which that ends. */
  get level(): number {
    return this.unit('fader').values.gain as number
  }

  /** The seconds after the mixer's start at which a track starts. */
  get startTime(): number {
    return this.#data.start
  }

  /** Sets its fader. With `seconds`, the fader ramps there from where it is, evenly in dB. */
  db(level: number, seconds = 0): Promise<void> {
    return this.editor.moveFaders([this.unit('fader').id], level, seconds)
  }

  mute(on = true): Promise<void> {
    return this.#change((channel) => Object.assign(channel, { mute: Boolean(on) }))
  }

  /** While any track is soloed, the other tracks are silent. Buses always sound. */
  solo(on = true): Promise<void> {
    return this.#change((channel) => Object.assign(channel, { solo: Boolean(on) }))
  }

  /** Has a track start so many seconds after the mixer does. If that time has passed, it starts afresh at once. */
  startAt(seconds: number): Promise<void> {
    return this.#change((channel) => setStart(channel, seconds))
  }

  #change(change: (channel: ChannelData) => unknown): Promise<void> {
    return this.editor.edit((layout) => void change(locate(layout, this.id).channel))
  }

  /** Its units, in the order in which the sound goes through them. */
  get units(): Unit[] {
    return this.#data.units.map(({ id }) => unitOf(this.editor, id))
  }

  /** The unit of this name, or the first of this processor. */
  unit<P extends Parameters>(which: string | Processor<P>): Unit<P> {
    if (typeof which === 'string') return named(this.name, 'unit', this.units, which) as Unit<P>
    const first = this.units.find(({ type }) => type === which?.type)
    return (first ?? named(this.name, 'unit', this.units, which?.type)) as Unit<P>
  }

  /** Adds a unit. It is there at once, and sounds when the promise resolves. */
  add<P extends Parameters>(processor: Processor<P>, options: AddOptions<ValuesOf<P>> = {}): Promise<Unit<P>> {
    checkOptions('add', options, ['name', 'values', 'stage', 'index'])
    return this.editor.edit((layout) => {
      const { id } = addUnit(layout, locate(layout, this.id).channel, processor as Processor, options)
      return unitOf(this.editor, id) as Unit<P>
    })
  }

  /** Sends its output to a bus as well, with a gain from 0 to 4. */
  send(bus: string, gain: number): Promise<void> {
    return this.editor.edit((layout) =>
      connect(layout, this.id, named('The mixer', 'channel', layout.channels, bus).id, 'in', gain),
    )
  }
}

/** One processor in one channel. */
export class Unit<P extends Parameters = Parameters> extends Stop {
  get #data(): UnitData {
    return locate(this.editor.layout, this.id).unit as UnitData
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
    return channelOf(this.editor, locate(this.editor.layout, this.id).channel.id)
  }

  get parameters(): P {
    return this.#data.processor.parameters as P
  }

  get values(): Readonly<Parameters extends P ? Record<string, ParameterValue> : ValuesOf<P>> {
    return { ...this.#data.values } as never
  }

  /** Changes values. If one is out of its range, it throws and none is changed. */
  set(values: Partial<Parameters extends P ? Record<string, ParameterValue> : ValuesOf<P>>): Promise<void> {
    const entries = Object.entries(objectAt(labelOf(this.editor.layout, this.id), values))
    const given = entries.filter(([, value]) => value !== undefined)
    return this.editor.set(given.map(([name, value]) => [this.id, name, value]))
  }

  /** Gives it another place among the units of its channel, counted from 0. */
  moveTo(index: number): Promise<void> {
    return this.editor.edit((layout) => {
      const { channel, unit } = locate(layout, this.id)
      channel.units = channel.units.filter((each) => each !== unit)
      insertUnit(channel, unit as UnitData, index)
    })
  }
}

/** An inlet or an outlet: one end of a cable. */
abstract class End extends Item {
  /** The unit that it belongs to, or undefined for the inlet or outlet of a channel itself. */
  get unit(): Unit | undefined {
    return locate(this.editor.layout, this.id).unit && unitOf(this.editor, this.id)
  }

  get channel(): Channel {
    return channelOf(this.editor, locate(this.editor.layout, this.id).channel.id)
  }
}

/**
 * Where a cable ends. Sound is added to what is there. At a parameter, -1 to 1 moves the value by half its range each
 * way. At a track's control, the signal is added to the value.
 */
export class Inlet extends End {
  readonly name: string

  /** @internal */
  constructor(editor: LayoutEditor, id: number, name: string) {
    super(editor, id)
    this.name = name
  }

  /** The description of the parameter that it modulates, or undefined if it takes sound or is a track's control. */
  get parameter(): Parameter | undefined {
    return this.name === 'in' ? undefined : this.unit?.parameters[this.name]
  }

  /** The value of its parameter or control, without what cables add, or undefined if it takes sound. */
  get value(): number | undefined {
    const { channel, unit } = locate(this.editor.layout, this.id)
    return (unit?.values ?? controlsOf(channel))[this.name] as number | undefined
  }

  get connections(): Outlet[] {
    const { editor } = this
    const cables = editor.layout.cables.filter(({ to, inlet }) => to === this.id && inlet === this.name)
    return cables.map(({ from }) => outletOf(editor, from))
  }
}

/** Where a cable begins. */
export class Outlet extends End {
  readonly name = 'out'

  get connections(): Inlet[] {
    const { editor } = this
    const cables = editor.layout.cables.filter(({ from }) => from === this.id)
    return cables.map(({ to, inlet }) => inletOf(editor, to, inlet))
  }
}

export type MixerItem = Channel | Unit | Inlet | Outlet
