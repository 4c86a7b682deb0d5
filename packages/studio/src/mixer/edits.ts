import { describeValue, hintAmong, objectAt, TypeColliderError } from '@typecollider/common'
import type { Player } from '../players/player.ts'
import {
  type ChannelData,
  copyOfUnit,
  cycleIn,
  type Layout,
  labelOf,
  locate,
  STAGES,
  type Stage,
  type UnitData,
  unusedName,
} from './layout.ts'
import { checkValue, isContinuous, randomValue } from './parameters.ts'
import type { Processor } from './processor.ts'
import { Compressor, Delay, Equalizer, Gain, Polarity, StereoPanner } from './processors.ts'
import { Reverb } from './reverbs.ts'
import { checkFinite, controlsOf } from './track-controls.ts'

// These functions change a copy of the layout. One that throws has no effect, since the copy is then dropped.

const CABLE_GAIN = { min: 0, max: 4, default: 1 }
/** A start time or the length of a ramp. */
export const TIME_SPAN = { min: 0, max: 1e7, default: 0, unit: 'seconds' }

const refusal = (message: string): TypeColliderError => new TypeColliderError('bad-argument', message)

export function unitAt(layout: Layout, id: number): UnitData {
  const { unit } = locate(layout, id)
  if (unit) return unit
  throw refusal(`${labelOf(layout, id)} is a channel, whose inlet has no value. Set those of its units.`)
}

export function setValues(where: string, unit: UnitData, values: unknown): void {
  const { parameters } = unit.processor
  for (const [name, value] of Object.entries(objectAt(where, values))) {
    if (!Object.hasOwn(parameters, name)) {
      const names = Object.keys(parameters)
      throw new TypeColliderError('unknown-parameter', `${where} has no parameter "${name}".${hintAmong(name, names)}`)
    }
    if (value !== undefined) unit.values[name] = checkValue(`${where}: ${name}`, parameters[name], value)
  }
}

export interface AddOptions<V> {
  /** The unit's name. The default is the processor's type, with a number if the channel has that name already. */
  readonly name?: string
  readonly values?: Partial<V>
  /** The default is `core`. */
  readonly stage?: Stage
  /** Its place among all units of the channel, which decides its stage. The default is last in its stage. */
  readonly index?: number
}

/** Puts a unit at `index`. It takes the stage of its neighbours where its own does not fit between them. */
export function insertUnit(channel: ChannelData, unit: UnitData, index: number): void {
  const { units } = channel
  if (!Number.isInteger(index) || index < 0 || index > units.length) {
    throw new TypeColliderError(
      'out-of-range',
      `${channel.name} has the places 0 to ${units.length} for ${unit.name}, but got ${describeValue(index)}.`,
    )
  }
  const earliest = STAGES.indexOf(units[index - 1]?.stage ?? 'pre')
  const latest = STAGES.indexOf(units[index]?.stage ?? 'post')
  unit.stage = STAGES[Math.max(earliest, Math.min(STAGES.indexOf(unit.stage), latest))]
  unit.name = unusedName(unit.name, units)
  units.splice(index, 0, unit)
}

export function addUnit(
  layout: Layout,
  channel: ChannelData,
  processor: Processor,
  options: AddOptions<object> = {},
): UnitData {
  if (typeof processor?.process !== 'function')
    throw refusal(`add takes a processor, such as Compressor, but got ${describeValue(processor)}.`)
  const { name = processor.type, values = {}, stage = 'core', index } = options
  checkValue(`${channel.name}: stage`, { choices: STAGES, default: 'core' }, stage)
  checkName(name, options.name === undefined ? [] : channel.units)
  const defaults = Object.fromEntries(
    Object.entries(processor.parameters).map(([key, parameter]) => [key, parameter.default]),
  )
  const unit = { id: layout.nextId++, name, processor, stage, values: defaults, stopped: false, generation: 0 }
  setValues(`${channel.name}/${name}`, unit, values)
  const endOfStage = channel.units.filter((each) => STAGES.indexOf(each.stage) <= STAGES.indexOf(stage)).length
  insertUnit(channel, unit, index ?? endOfStage)
  return unit
}

function checkName(name: unknown, others: readonly { name: string }[]): void {
  if (typeof name !== 'string' || name === '') throw refusal(`A name must be text, but got ${describeValue(name)}.`)
  if (others.some((other) => other.name === name))
    throw refusal(`The name ${JSON.stringify(name)} is taken. Choose another.`)
}

/** Adds a channel with no units and no cables. Tracks come first, then buses, then the master. */
export function addBareChannel(layout: Layout, kind: ChannelData['kind'], name: string, source?: Player): ChannelData {
  checkName(name, layout.channels)
  const channel = {
    id: layout.nextId++,
    name,
    kind,
    source,
    units: [],
    start: 0,
    savedControls: [],
    mute: false,
    solo: false,
    stopped: false,
    generation: 0,
  }
  const kinds = ['track', 'bus', 'master']
  const endOfKind = layout.channels.filter((each) => kinds.indexOf(each.kind) <= kinds.indexOf(kind)).length
  layout.channels.splice(endOfKind, 0, channel)
  return channel
}

/** Adds a channel with the usual units of its kind, and connects it to the master. */
export function addChannel(layout: Layout, kind: ChannelData['kind'], name: string, source?: Player): ChannelData {
  const channel = addBareChannel(layout, kind, name, source)
  if (kind === 'track') for (const each of [Gain, Polarity]) addUnit(layout, channel, each, { stage: 'pre' })
  if (kind !== 'bus') for (const each of [Equalizer, Compressor]) addUnit(layout, channel, each)
  addUnit(layout, channel, Gain, { name: 'fader', stage: 'post' })
  if (kind === 'track') addUnit(layout, channel, StereoPanner, { stage: 'post' })
  const master = layout.channels.at(-1) as ChannelData
  if (kind !== 'master') connect(layout, channel.id, master.id, 'in', 1)
  return channel
}

export function defaultLayout(): Layout {
  const layout: Layout = { channels: [], cables: [], nextId: 0 }
  addChannel(layout, 'master', 'master')
  for (const effect of [Delay, Reverb])
    addUnit(layout, addChannel(layout, 'bus', effect.type), effect, { values: { dryMix: 0, wetMix: 1 } })
  return layout
}

/** The names of the inlets of a unit, or of a channel. */
export function inletNames({ channel, unit }: ReturnType<typeof locate>): string[] {
  if (!unit) return ['in', ...Object.keys(controlsOf(channel))]
  const continuous = Object.entries(unit.processor.parameters).filter(([, parameter]) => isContinuous(parameter))
  return ['in', ...(unit.processor.hasSidechain ? ['sidechain'] : []), ...continuous.map(([name]) => name)]
}

/** Adds a cable. If there is one between the same outlet and inlet already, it only changes that cable's gain. */
export function connect(layout: Layout, from: number, to: number, inlet: string, gain: number): void {
  const where = `${labelOf(layout, from)} -> ${labelOf(layout, to)}`
  const target = locate(layout, to)
  const names = inletNames(target)
  if (!names.includes(inlet))
    throw refusal(`${where}: there is no inlet ${JSON.stringify(inlet)}. It has ${names.join(', ')}.`)
  // A track's control has no range, so the gain is in the control's own unit.
  if (!target.unit && inlet !== 'in') checkFinite(`${where}: the gain`, gain)
  else checkValue(`${where}: the gain`, CABLE_GAIN, gain)
  const known = layout.cables.find((cable) => cable.from === from && cable.to === to && cable.inlet === inlet)
  if (known) known.gain = gain
  else layout.cables.push({ from, to, inlet, gain })
}

export function setStart(channel: ChannelData, seconds: unknown): void {
  if (!channel.source) throw refusal(`${channel.name} is no track, and so has no start time.`)
  channel.start = checkValue(`${channel.name}: the start time`, TIME_SPAN, seconds) as number
}

export function remove(layout: Layout, id: number): void {
  const { channel, unit } = locate(layout, id)
  if (unit) channel.units.splice(channel.units.indexOf(unit), 1)
  else if (channel.kind === 'master') throw refusal('The master channel cannot be removed.')
  else layout.channels.splice(layout.channels.indexOf(channel), 1)
  const gone = unit ? [id] : [id, ...channel.units.map((each) => each.id)]
  layout.cables = layout.cables.filter(({ from, to }) => !gone.includes(from) && !gone.includes(to))
}

/**
 * Copies a channel or unit, and returns the copy's id. The copy goes after the original and after the `earlier` copies
 * that were made of it. The copy of a channel has the same source and the same cables.
 */
export function duplicate(layout: Layout, id: number, earlier: number): number {
  const { channel, unit } = locate(layout, id)
  const copy = (original: UnitData): UnitData => ({ ...copyOfUnit(original), id: layout.nextId++ })
  if (unit) {
    const twin = copy(unit)
    insertUnit(channel, twin, channel.units.indexOf(unit) + 1 + earlier)
    return twin.id
  }
  if (channel.kind === 'master') throw refusal('The master channel cannot be duplicated.')
  const twin = {
    ...channel,
    id: layout.nextId++,
    name: unusedName(channel.name, layout.channels),
    units: channel.units.map(copy),
  }
  layout.channels.splice(layout.channels.indexOf(channel) + 1 + earlier, 0, twin)
  const twins = new Map([[id, twin.id], ...channel.units.map((each, i) => [each.id, twin.units[i].id] as const)])
  for (const cable of layout.cables.filter(({ from, to }) => twins.has(from) || twins.has(to)))
    layout.cables.push({ ...cable, from: twins.get(cable.from) ?? cable.from, to: twins.get(cable.to) ?? cable.to })
  return twin.id
}

/** Moves or copies units by so many channels and places, and returns the ids of those that arrive. */
export function shift(
  layout: Layout,
  ids: readonly number[],
  channels: number,
  places: number,
  copying: boolean,
): number[] {
  const moves = ids.map((id) => {
    const { channel, unit } = locate(layout, id)
    const target = layout.channels[layout.channels.indexOf(channel) + channels]
    if (!unit || !target)
      throw new TypeColliderError(
        'out-of-range',
        `${labelOf(layout, id)} cannot go ${describeValue(channels)} channels further.`,
      )
    return { channel, unit, target, index: channel.units.indexOf(unit) + places }
  })
  if (!copying) for (const { channel, unit } of moves) channel.units.splice(channel.units.indexOf(unit), 1)
  const placed = moves.map((move) =>
    copying ? { ...move, unit: { ...copyOfUnit(move.unit), id: layout.nextId++ } } : move,
  )
  for (const { target, unit, index } of placed.toSorted((a, b) => a.index - b.index)) insertUnit(target, unit, index)
  return placed.map(({ unit }) => unit.id)
}

/**
 * Gives every unit new values and every track new sends, and with `shuffle` puts the core units of each channel in a
 * new order. An order or a send that would make a cycle is left out.
 */
export function randomize(layout: Layout, random: () => number, shuffle: boolean): void {
  for (const channel of layout.channels) {
    const { units } = channel
    // Units draw their numbers in the order of their names, so that the outcome does not depend on an earlier shuffle.
    const byName = units.toSorted((a, b) => (a.name < b.name ? -1 : 1))
    for (const { processor, values } of byName) {
      for (const [name, parameter] of Object.entries(processor.parameters))
        values[name] = randomValue(parameter, random)
    }
    const core = byName.filter(({ stage }) => stage === 'core')
    const shuffled = core.map((unit) => ({ unit, key: random() })).sort((a, b) => a.key - b.key)
    if (shuffle) channel.units = units.map((unit) => (core.includes(unit) && shuffled.shift()?.unit) || unit)
    if (cycleIn(layout)) channel.units = units
    if (channel.kind !== 'track') continue
    for (const bus of layout.channels.filter(({ kind }) => kind === 'bus')) {
      connect(layout, channel.id, bus.id, 'in', random())
      if (cycleIn(layout)) layout.cables.pop()
    }
  }
}
