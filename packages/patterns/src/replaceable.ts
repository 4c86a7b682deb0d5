import { AT_ONCE, type Grid, Meter, SAME_BEAT } from './clock/meter.ts'
import type { Context, PatternEvent } from './context.ts'
import { deltaOf, silenceAfter } from './events/event.ts'
import { Pattern, type Stream } from './pattern.ts'

/** A place for a pattern. Streams that play it go over to a new source on the next beat of the grid. */
export class Replaceable<T = unknown> {
  grid: Grid = AT_ONCE
  /** Plays the present source and those that take its place, and ends when one of them does. */
  readonly pattern: Pattern<T>
  readonly #holdsEvents: boolean
  #source: Pattern<T>
  #changes = 0

  /** With `holdsEvents`, the last event of an old source is cut short or followed by silence, so that the new one starts just on the grid. */
  constructor(source: Pattern<T>, holdsEvents: boolean) {
    this.#source = source
    this.#holdsEvents = holdsEvents
    this.pattern = new Pattern((context) => this.#values(context))
  }

  /** The source starts from its beginning, even if it is the one that is playing. */
  replace(source: Pattern<T>): void {
    this.#source = source
    this.#changes++
  }

  *#values(context: Context): Stream<T> {
    let stream = this.#source.embed(context)
    let seen = this.#changes
    let due: number | undefined
    try {
      for (;;) {
        // A stream learns of a change when it is next asked for a value.
        if (seen !== this.#changes) due = new Meter(1).nextOnGrid(context.beats, this.grid)
        seen = this.#changes
        const left = due === undefined ? Infinity : due - context.beats
        const next = left > SAME_BEAT ? stream.next() : undefined
        if (next && !next.done) {
          const isCut = this.#holdsEvents && due !== undefined && deltaOf(next.value as PatternEvent) > left
          yield isCut ? { ...next.value, delta: left } : next.value
        } else if (due === undefined) return
        else if (next && this.#holdsEvents) yield silenceAfter(context.event, left) as T
        else {
          stream.return()
          stream = this.#source.embed(context)
          due = undefined
        }
      }
    } finally {
      stream.return()
    }
  }
}
