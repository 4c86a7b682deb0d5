import type { Random } from './random.ts'

/** The keys of one note, or of one rest. */
export type PatternEvent = Readonly<Record<string, unknown>>

/**
 * What a stream can see while it is asked for a value. Whoever asks sets the fields first, so a pattern reads them anew
 * after each `yield`. A pattern that changes a field for its parts puts it back before it yields.
 */
export interface Context {
  /** The keys that the event has so far. sclang calls it the input event. */
  event: PatternEvent
  /** The generator that random patterns draw from. */
  random: Random
  /** The time in beats at which the value will be used. */
  beats: number
}

export const newContext = (random: Random): Context => ({ event: {}, random, beats: 0 })
