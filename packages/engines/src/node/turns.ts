/** A place in the line for one of a few things that can be used at once. */
export interface Turn {
  /** Resolves when the turn has come, or rejects with the signal's reason. */
  wait(signal: AbortSignal | undefined): Promise<void>
  /** Ends the turn, or leaves the line. Only the first call counts. */
  end(): void
}

/** Gives turns in the order in which they were asked for, as long as their weights add up to no more than `atOnce`. */
export class Turns {
  #free: number
  /** What begins each waiting turn, with its weight. */
  readonly #line = new Map<() => void, number>()

  constructor(atOnce: number) {
    this.#free = atOnce
  }

  join(weight = 1): Turn {
    let state: 'waiting' | 'begun' | 'ended' = 'waiting'
    let wake = (): void => {}
    const begin = (): void => {
      state = 'begun'
      wake()
    }
    this.#line.set(begin, weight)
    this.#serve()
    return {
      async wait(signal) {
        if (state === 'waiting' && !signal?.aborted) {
          await new Promise<void>((resolve) => {
            wake = resolve
            signal?.addEventListener('abort', wake)
          })
          signal?.removeEventListener('abort', wake)
        }
        signal?.throwIfAborted()
      },
      end: () => {
        if (state === 'begun') this.#free += weight
        state = 'ended'
        this.#line.delete(begin)
        this.#serve()
      },
    }
  }

  /** Runs `task` in a turn of its own. */
  async take<T>(task: () => Promise<T>, weight = 1): Promise<T> {
    const turn = this.join(weight)
    try {
      await turn.wait(undefined)
      return await task()
    } finally {
      turn.end()
    }
  }

  #serve(): void {
    for (const [begin, weight] of this.#line) {
      if (weight > this.#free) return
      this.#free -= weight
      this.#line.delete(begin)
      begin()
    }
  }
}
