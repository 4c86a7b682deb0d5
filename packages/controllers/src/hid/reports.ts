import { clip } from '@typecollider/ge-core'
import type { Field, Place } from './descriptor.ts'
import { LAST_KEYBOARD_ERROR, PAGE } from './usages.ts'

/** Clockwise, as a hat switch counts. */
export const HAT_SIDES = ['up', 'right', 'down', 'left'] as const
export type HatSide = (typeof HAT_SIDES)[number]

/** The bytes that a report needs to hold this place. */
export const sizeFor = ({ start, bits, array }: Place): number => Math.ceil((start + bits * (array?.slots ?? 1)) / 8)

function numberIn(bytes: ArrayLike<number>, { start, bits, least }: Place, slot = 0): number {
  let raw = 0
  for (let i = 0, at = start + slot * bits; i < bits; i++, at++) raw += ((bytes[at >> 3] >> (at & 7)) & 1) * 2 ** i
  return least < 0 && raw >= 2 ** (bits - 1) ? raw - 2 ** bits : raw
}

const slotsIn = (bytes: ArrayLike<number>, place: Place): number[] =>
  Array.from({ length: place.array?.slots ?? 1 }, (_, slot) => numberIn(bytes, place, slot))

/** The value at a place in a report, or undefined if the report does not tell. */
export function readValue(bytes: Uint8Array, place: Place | Field, side?: HatSide): number | undefined {
  const { least, most, array, nullable } = place
  if (array) {
    const codes = slotsIn(bytes, place)
    if ('page' in place && place.page === PAGE.keyboard) {
      const firstUsage = codes[0] - array.code + place.usage
      if (firstUsage >= 1 && firstUsage <= LAST_KEYBOARD_ERROR) return undefined
    }
    return Number(codes.includes(array.code))
  }
  const value = numberIn(bytes, place)
  const inRange = value >= least && value <= most
  if (side === undefined) return inRange || !nullable ? value : undefined
  const turns = Math.abs((value - least) / (most - least + 1) - HAT_SIDES.indexOf(side) / 4)
  return Number(inRange && Math.min(turns, 1 - turns) < 1 / 4)
}

function writeNumber(bytes: number[], { start, bits }: Place, value: number, slot = 0): void {
  for (let i = 0, at = start + slot * bits; i < bits; i++, at++)
    bytes[at >> 3] = (bytes[at >> 3] & ~(1 << (at & 7))) | (((value >>> i) & 1) << (at & 7))
}

/** Puts a value into an output report. In a full array, it takes the first slot. */
export function writeValue(bytes: number[], place: Place, value: number): void {
  const { least, most, array } = place
  if (!array) {
    writeNumber(bytes, place, clip(Math.round(value), least, most))
    return
  }
  const codes = slotsIn(bytes, place)
  const held = codes.indexOf(array.code)
  if (value < 0.5 && held >= 0) writeNumber(bytes, place, 0, held)
  if (value >= 0.5 && held < 0) writeNumber(bytes, place, array.code, Math.max(0, codes.indexOf(0)))
}
