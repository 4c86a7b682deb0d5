import { describeValue, TypeColliderError } from '@typecollider/common'
import { Voice } from '../players/voice.ts'
import type { Cable, ChannelData } from './layout.ts'
import { TrackPlayer } from './track.ts'

/** The controls of a track's player that are inlets, with their values: those that hold one number. */
export function controlsOf({ source }: ChannelData): Record<string, number> {
  if (!(source instanceof Voice) || source instanceof TrackPlayer) return {}
  const entries = Object.entries((source as Voice).values)
  return Object.fromEntries(entries.filter(([name, value]) => name !== 'in' && typeof value === 'number')) as never
}

export const hasControl = (channel: ChannelData, name: string): boolean => Object.hasOwn(controlsOf(channel), name)

export const endsAtControl = ({ to, inlet }: Cable, { id }: ChannelData): boolean => to === id && inlet !== 'in'

/** A control is a 32-bit float, so a number that is finite here may be too large for it. */
export function checkFinite(what: string, value: unknown): void {
  if (typeof value === 'number' && Number.isFinite(Math.fround(value))) return
  throw new TypeColliderError('out-of-range', `${what} must be a finite number, but got ${describeValue(value)}.`)
}
