import { TypeColliderError } from '@typecollider/common'
import type { Player } from '../players/player.ts'
import type { ParameterValue } from './parameters.ts'
import type { Processor } from './processor.ts'

// The console as plain data. An operation changes a copy, and the copy takes over only if all of it is sound.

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
  /** Counts its respawns. */
  generation: number
}

export interface ChannelData {
  readonly id: number
  name: string
  readonly kind: 'track' | 'bus' | 'master'
  readonly source: Player | undefined
  units: UnitData[]
  mute: boolean
  solo: boolean
  stopped: boolean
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
  nextId: number
}

export const copyOfUnit = (unit: UnitData): UnitData => ({ ...unit, values: { ...unit.values } })

export const copyOfLayout = ({ channels, cables, nextId }: Layout): Layout => ({
  channels: channels.map((channel) => ({ ...channel, units: channel.units.map(copyOfUnit) })),
  cables: cables.map((cable) => ({ ...cable })),
  nextId,
})

/** The channel that has this id or a unit of this id, and that unit. */
export function locate({ channels }: Layout, id: number): { channel: ChannelData; unit: UnitData | undefined } {
  for (const channel of channels) {
    const unit = channel.units.find((each) => each.id === id)
    if (unit || channel.id === id) return { channel, unit }
  }
  throw new TypeColliderError('removed', 'This channel or unit is no longer part of the mixer.')
}

export function labelOf(layout: Layout, id: number): string {
  const { channel, unit } = locate(layout, id)
  return unit ? `${channel.name}/${unit.name}` : channel.name
}

export function unusedName(wanted: string, taken: readonly { name: string }[]): string {
  let name = wanted
  for (let n = 2; taken.some((each) => each.name === name); n++) name = `${wanted}-${n}`
  return name
}

/** Its place in the channel's flow: the channel's inlet comes before all units, and its outlet after them. */
function placeIn({ units }: ChannelData, id: number, end: 'from' | 'to'): number {
  const at = units.findIndex((unit) => unit.id === id)
  return at >= 0 ? at : end === 'to' ? -1 : units.length
}

/** The id of a channel, and that of one which it feeds. */
export type Link = readonly [from: number, to: number]

/** A cable that leads back within one channel links that to itself. */
export function linksOf(layout: Layout): Link[] {
  return layout.cables.flatMap(({ from, to }): Link[] => {
    const [source, target] = [locate(layout, from).channel, locate(layout, to).channel]
    const forward = source === target && placeIn(source, from, 'from') < placeIn(target, to, 'to')
    return forward ? [] : [[source.id, target.id]]
  })
}

/** The ids, each after all that feed it, and otherwise as they were. Or else the first cycle. */
export function sorted(ids: Iterable<number>, links: readonly Link[]): { order: number[]; cycle?: number[] } {
  const order = new Set<number>()
  let cycle: number[] | undefined
  const visit = (id: number, path: readonly number[]): void => {
    if (order.has(id)) return
    if (path.includes(id)) {
      cycle ??= [...path.slice(path.indexOf(id)), id].reverse()
      return
    }
    for (const [from, to] of links) if (to === id) visit(from, [...path, id])
    order.add(id)
  }
  for (const id of ids) visit(id, [])
  return { order: [...order], cycle }
}

export const cycleIn = (layout: Layout): number[] | undefined =>
  sorted(
    layout.channels.map(({ id }) => id),
    linksOf(layout),
  ).cycle

export function refuseCycle(layout: Layout): void {
  const names = cycleIn(layout)?.map((id) => labelOf(layout, id))
  if (names)
    throw new TypeColliderError(
      'cycle',
      `That would make a cycle: ${names.join(' -> ')}. Disconnect one of them first.`,
    )
}

/** A value for a parameter of the unit with this id. */
export type Setting = readonly [id: number, name: string, value: unknown]
