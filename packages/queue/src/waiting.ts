/** Settles as `work` does, or rejects with the signal's reason as soon as that is aborted. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason)
    if (signal.aborted) abort()
    else signal.addEventListener('abort', abort, { once: true })
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
  })
}

/** Waits for `work`, but no longer than `milliseconds`. It never fails, so it suits tidying up. */
export function atMost(milliseconds: number, work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer)
      resolve()
    }
    const timer = setTimeout(end, milliseconds)
    work.then(end, end)
  })
}

/** Lets tasks run in the order of their coming, as long as their weights add up to no more than a capacity. */
export class Turns {
  readonly #waiting: { readonly weight: number; readonly begin: () => void }[] = []
  #free: number

  constructor(capacity: number) {
    this.#free = capacity
  }

  async take<T>(task: () => Promise<T>, weight = 1): Promise<T> {
    await new Promise<void>((begin) => {
      this.#waiting.push({ weight, begin })
      this.#admit()
    })
    try {
      return await task()
    } finally {
      this.#free += weight
      this.#admit()
    }
  }

  #admit(): void {
    while (this.#waiting.length > 0 && this.#waiting[0].weight <= this.#free) {
      const [{ weight, begin }] = this.#waiting.splice(0, 1)
      this.#free -= weight
      begin()
    }
  }
}
