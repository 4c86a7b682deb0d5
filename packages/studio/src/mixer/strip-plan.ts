import type { Cable, ChannelData, Layout, UnitData } from './layout.ts'
import { isContinuous } from './parameters.ts'
import { endsAtControl } from './track-controls.ts'

// A run of the mixer knows each of its buses by one of these keys. `id` is that of a channel or a unit.
export const outletKey = (id: number): string => `from ${id}`
export const inletKey = (id: number, inlet: string): string => `to ${id} ${inlet}`
export const sourceKey = (id: number): string => `source ${id}`
export const spareKey = (id: number): string => `spare ${id}`

/** All that decides the def of a strip, which is the one synth that runs a channel with all its units. */
export interface StripPlan {
  readonly channel: ChannelData
  /** Equal for two plans only if one synth can serve both. */
  readonly signature: string
  /** The keys of the buses that the strip reads and writes, in the order of its controls `bus0`, `bus1` and so on. */
  readonly buses: readonly string[]
  /** The cables that both begin and end in the channel. */
  readonly innerCables: readonly Cable[]
  /** In a frozen mixer, the cables that leave the channel, whose work the strip does itself. Otherwise none. */
  readonly sends: readonly Cable[]
}

const processorIds = new WeakMap<object, number>()
let nextProcessorId = 0

/** Equal for two units if they have the same processor and the same values for all that its graph gets as constants. */
export function constantsKey({ processor, values }: UnitData): string {
  if (!processorIds.has(processor)) processorIds.set(processor, nextProcessorId++)
  const constants = Object.entries(values).filter(([name]) => !isContinuous(processor.parameters[name]))
  return JSON.stringify([processorIds.get(processor), constants])
}

/**
 * Equal for two plans if their graphs are, whatever their ids and whichever mixers they are of. It names a channel and
 * its units by their places, and all that lies outside the channel by the place of its bus.
 */
export function graphKey({ channel, buses, innerCables, sends }: StripPlan): string {
  const ids = [channel, ...channel.units].map(({ id }) => id)
  return JSON.stringify([
    channel.kind,
    channel.source?.numChannels,
    channel.units.map((unit) => [constantsKey(unit), unit.stopped]),
    buses.map((key) => key.replace(/\d+/, (id) => String(ids.indexOf(Number(id))))),
    innerCables.map(({ from, to, inlet, gain }) => [ids.indexOf(from), ids.indexOf(to), inlet, gain]),
    sends.map(({ from, to, inlet, gain }) => [ids.indexOf(from), buses.indexOf(inletKey(to, inlet)), gain === 0]),
  ])
}

export function planOf({ cables }: Layout, channel: ChannelData, frozen: boolean): StripPlan {
  const ids = new Set([channel.id, ...channel.units.map(({ id }) => id)])
  const innerCables = cables.filter(({ from, to }) => ids.has(from) && ids.has(to))
  const arriving = cables.filter(({ from, to }) => !ids.has(from) && ids.has(to))
  const leaving = cables.filter(({ from, to }) => ids.has(from) && !ids.has(to))
  const inletOf = ({ to, inlet }: Cable): string => inletKey(to, inlet)

  // An effect bus or the master reads its inlet even while nothing is sent to it. So it keeps its synth, and the tail
  // of its effect, when the sends to it change.
  const ownInlet = channel.source ? [] : [inletKey(channel.id, 'in')]
  const read = arriving
    .filter((cable) => !endsAtControl(cable, channel))
    .map(inletOf)
    .sort()
  const written = frozen ? leaving.map(inletOf) : leaving.map(({ from }) => outletKey(from)).sort()
  const buses = [...new Set([outletKey(channel.id), ...ownInlet, ...read, ...written])]

  const units = channel.units.map((unit) => [unit.id, constantsKey(unit), unit.stopped, unit.generation])
  const signature = JSON.stringify([units, buses, innerCables, channel.generation, channel.source?.numChannels])
  return { channel, signature, buses, innerCables, sends: frozen ? leaving : [] }
}
