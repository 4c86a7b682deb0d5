import type { Context } from '../context.ts'
import { asPattern, Pattern, type PatternIn, type Progress, type Stream } from '../pattern.ts'
import { checkProgress } from './progress.ts'

/** What a reader gives when it has no more values. */
export const END: unique symbol = Symbol('end')
export type Reader<T = unknown> = () => T | typeof END

const noProgress = (): Progress => ({ endBeat: Infinity, emptyTurns: 0 })

/** One run through a pattern, with the streams of its arguments, which are closed when the run ends. */
export class Run {
  readonly context: Context
  readonly progress: Progress
  readonly #streams: Stream<unknown>[] = []

  constructor(context: Context, progress = noProgress()) {
    this.context = context
    this.progress = progress
  }

  /** Reads an argument: the values of a pattern, or a plain value for ever. */
  read<T>(argument: PatternIn<T>): Reader<T> {
    const stream = asPattern(argument)?.embed(this.context)
    if (stream === undefined) return () => argument as T
    this.#streams.push(stream)
    return () => {
      const next = stream.next()
      return next.done ? END : next.value
    }
  }

  /** Closes the streams that have been opened so far. */
  close(): void {
    for (const stream of this.#streams.splice(0)) stream.return()
  }
}

/**
 * A pattern that gives what the reader from `start` gives. Each run calls `start` when its first value is wanted.
 * `parts` are the items and patterns that its values come from, in which a clock looks for defs to load.
 */
export function patternOfValues<T>(owner: string, parts: readonly unknown[], start: (run: Run) => Reader): Pattern<T> {
  return new Pattern<T>(function* (context, progress = noProgress()) {
    const run = new Run(context, progress)
    try {
      const next = start(run)
      for (let value = next(); value !== END; value = next()) yield value as T
    } finally {
      run.close()
    }
  }, parts).named(owner)
}

/** Like `patternOfValues`, but an item that is itself a pattern is played to its end. */
export function patternOfItems<T>(owner: string, parts: readonly unknown[], start: (run: Run) => Reader): Pattern<T> {
  return new Pattern<T>(function* (context, progress = noProgress()) {
    const run = new Run(context, progress)
    try {
      const next = start(run)
      for (let item = next(); item !== END; item = next()) {
        const pattern = asPattern(item)
        if (pattern === undefined) {
          progress.emptyTurns = 0
          yield item as T
          continue
        }
        checkProgress(owner, progress.emptyTurns++)
        for (const value of pattern.embed(context, progress)) {
          progress.emptyTurns = 0
          yield value as T
        }
      }
    } finally {
      run.close()
    }
  }, parts).named(owner)
}

/** A reader that calls `next` with 0, 1, 2 and so on, `count` times at most. */
export function counted<T>(count: number, next: (index: number) => T | typeof END): Reader<T> {
  let index = 0
  return () => (index < count ? next(index++) : END)
}

/** A reader that gives all of one reader from `nextPart` after another. */
export function inParts<T>(owner: string, nextPart: Reader<Reader<T>>): Reader<T> {
  let part: Reader<T> | typeof END = () => END
  return () => {
    for (let emptyTurns = 0; part !== END; part = nextPart()) {
      const value = part()
      if (value !== END) return value
      checkProgress(owner, emptyTurns++)
    }
    return END
  }
}
