import { TypeColliderError } from '@typecollider/common'
import type { Player } from '../players/player.ts'
import type { ParameterValue } from './parameters.ts'
import type { Processor } from './processor.ts'

// A mixer's channels, units and cables as plain data. An edit changes a copy, which takes over only if it is valid.

/** `randomize` shuffles the `core` processors, and keeps those before and after them in place. */
export type Stage = 'pre' | 'core' | 'post'

export const STAGES: readonly Stage[] = ['pre', 'core', 'post']

export interface UnitData {
  readonly id: number
  name: string
  readonly processor: Processor
  stage: Stage
  values: Record<string, ParameterValue>
  /** A unit that is stopped lets its input through. */
  stopped: boolean
  /** Counts its respawns. A new count gives its channel a new synth. */
  generation: number
}

export interface ChannelData {
  readonly id: number
  name: string
  readonly kind: 'track' | 'bus' | 'master'
  readonly source: Player | undefined
  units: UnitData[]
  /** The seconds after the mixer's start at which its source starts. */
  start: number
  /** The controls of its source that were set through the mixer, whose values saved settings therefore hold. */
  savedControls: readonly string[]
  mute: boolean
  solo: boolean
  stopped: boolean
  /** Counts its respawns. A new count starts its source and its synth afresh. */
  generation: number
}

/** From the outlet of the unit or channel `from`, to the inlet named `inlet` of the unit or channel `to`. */
export interface Cable {
  readonly from: number
  readonly to: number
  readonly inlet: string
  gain: number
}

export interface Layout {
  channels: ChannelData[]
  cables: Cable[]
  /** The id for the next channel or unit. They share one series of ids. */
  nextId: number
}

export const copyOfUnit = (unit: UnitData): UnitData => ({ ...unit, values: { ...unit.values } })

export const copyOfLayout = ({ channels, cables, nextId }: Layout): Layout => ({
  channels: channels.map((channel) => ({ ...channel, units: channel.units.map(copyOfUnit) })),
  cables: cables.map((cable) => ({ ...cable })),
  nextId,
})

/** Finds the channel with this id, or the unit with this id and the channel that it is in. */
export function locate({ channels }: Layout, id: number): { channel: ChannelData; unit: UnitData | undefined } {
  for (const channel of channels) {
    const unit = channel.units.find((each) => each.id === id)
    if (unit || channel.id === id) return { channel, unit }
  }
  throw new TypeColliderError('removed', 'This channel or unit is no longer part of the mixer.')
}

/** The name of a channel or unit as errors show it: `drums`, or `drums/eq`. */
export function labelOf(layout: Layout, id: number): string {
  const { channel, unit } = locate(layout, id)
  return unit ? `${channel.name}/${unit.name}` : channel.name
}

export function unusedName(wanted: string, taken: readonly { name: string }[]): string {
  let name = wanted
  for (let n = 2; taken.some((each) => each.name === name); n++) name = `${wanted}-${n}`
  return name
}

/**
 * Where an end of a cable lies among a channel's units. The channel's own inlet is before all, and its outlet after.
 */
function placeIn({ units }: ChannelData, id: number, end: 'from' | 'to'): number {
  const at = units.findIndex((unit) => unit.id === id)
  return at >= 0 ? at : end === 'to' ? -1 : units.length
}

/** The ids of two channels, of which the first sends sound to the second and so must run before it. */
export type Feed = readonly [from: number, to: number]

/** A feed for each cable between channels. A cable that leads backwards within a channel makes that feed itself. */
export function feedsOf(layout: Layout): Feed[] {
  return layout.cables.flatMap(({ from, to }): Feed[] => {
    const [source, target] = [locate(layout, from).channel, locate(layout, to).channel]
    const forward = source === target && placeIn(source, from, 'from') < placeIn(target, to, 'to')
    return forward ? [] : [[source.id, target.id]]
  })
}

/**
 * Sorts channel ids so that each comes after all that feed it, and otherwise keeps their order. Gives the first cycle
 * too.
 */
export function sortByFeeds(ids: Iterable<number>, feeds: readonly Feed[]): { order: number[]; cycle?: number[] } {
  const order = new Set<number>()
  let cycle: number[] | undefined
  const visit = (id: number, path: readonly number[]): void => {
    if (order.has(id)) return
    if (path.includes(id)) {
      cycle ??= [...path.slice(path.indexOf(id)), id].reverse()
      return
    }
    for (const [from, to] of feeds) if (to === id) visit(from, [...path, id])
    order.add(id)
  }
  for (const id of ids) visit(id, [])
  return { order: [...order], cycle }
}

export const cycleIn = (layout: Layout): number[] | undefined =>
  sortByFeeds(
    layout.channels.map(({ id }) => id),
    feedsOf(layout),
  ).cycle

export function refuseCycle(layout: Layout): void {
  const names = cycleIn(layout)?.map((id) => labelOf(layout, id))
  if (names)
    throw new TypeColliderError(
      'cycle',
      `That would make a cycle: ${names.join(' -> ')}. Disconnect one of them first.`,
    )
}

/** A new value for a parameter of the unit with this id, or for a control of the track with this id. */
export type ValueChange = readonly [id: number, name: string, value: unknown]
