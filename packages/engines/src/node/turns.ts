/** A place in the line for one of a few things that can be used at once. */
export interface Turn {
  /** Resolves when the turn has come, or rejects with the signal's reason. */
  wait(signal: AbortSignal | undefined): Promise<void>
  /** Ends the turn, or leaves the line. Only the first call counts. */
  end(): void
}

/** Gives turns in the order in which they were asked for, at most `atOnce` at a time. */
export class Turns {
  #free: number
  readonly #line = new Set<() => void>()

  constructor(atOnce: number) {
    this.#free = atOnce
  }

  join(): Turn {
    let state: 'waiting' | 'begun' | 'ended' = 'waiting'
    let wake = (): void => {}
    const begin = (): void => {
      state = 'begun'
      wake()
    }
    this.#line.add(begin)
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
        if (state === 'begun') this.#free++
        state = 'ended'
        this.#line.delete(begin)
        this.#serve()
      },
    }
  }

  #serve(): void {
    for (const begin of this.#line) {
      if (this.#free === 0) return
      this.#free--
      this.#line.delete(begin)
      begin()
    }
  }
}
