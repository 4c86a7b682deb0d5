import type { OscMessage } from '../osc/message.ts'
import type { SlotReader } from './formula.ts'

/** Where the pairs of a slot and its value begin among the arguments of a /s_new or a /n_set. */
export const firstPairOf = ({ address }: OscMessage): number => (address === '/s_new' ? 4 : 1)

/** The position of the value that a /s_new or a /n_set gives to a slot, or -1. */
export function positionOf(message: OscMessage, slot: number): number {
  const { args } = message
  for (let at = firstPairOf(message); at < args.length; at += 2) if (args[at] === slot) return at + 1
  return -1
}

/** The values of a synth's slots after a /s_new or a /n_set. Text in place of a value maps the slot to a bus. */
export function valuesAfter(message: OscMessage, before: readonly number[]): SlotReader {
  return (slot) => {
    const at = positionOf(message, slot)
    const value = at < 0 ? before[slot] : message.args[at]
    return typeof value === 'number' ? value : Number.NaN
  }
}

const isMapping = ({ address }: OscMessage): boolean => address === '/n_mapn' || address === '/n_mapan'

/** Brings the values of all of a synth's slots up to date with a message. A slot that follows a bus becomes NaN. */
export function applyTo(values: number[], message: OscMessage): void {
  const { address, args } = message
  if (isMapping(message)) values.fill(Number.NaN, args[1] as number, (args[1] as number) + (args[3] as number))
  if (address !== '/s_new' && address !== '/n_set') return
  for (let at = firstPairOf(message); at < args.length; at += 2) {
    const value = args[at + 1]
    values[args[at] as number] = typeof value === 'number' ? value : Number.NaN
  }
}

/** The audio channels that a message has controls follow, if there are any. */
export function audioChannelsMappedBy(message: OscMessage): number[] | undefined {
  const { address, args } = message
  if (address === '/n_mapan') return Array.from({ length: args[3] as number }, (_, i) => (args[2] as number) + i)
  let channels: number[] | undefined
  for (let at = firstPairOf(message) + 1; at < args.length; at += 2) {
    const value = args[at]
    if (typeof value === 'string' && value[0] === 'a') channels = [...(channels ?? []), Number(value.slice(1))]
  }
  return channels
}
