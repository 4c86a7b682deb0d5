/**
 * Passes an abort on to the jobs that run. `AbortSignal.any` would do that too, but in Node a signal that lives long
 * keeps a trace of each signal that was ever made from it.
 */
export class Aborts {
  readonly #running = new Set<AbortController>()
  /** A signal has one listener here, however many jobs share it. */
  readonly #followed = new Map<AbortSignal, { readonly jobs: Set<AbortController>; readonly listener: () => void }>()
  #stopped: { readonly reason: unknown } | undefined

  /** Set once `abortAll` has been called. */
  get stopped(): { readonly reason: unknown } | undefined {
    return this.#stopped
  }

  abortAll(reason: unknown): void {
    this.#stopped ??= { reason }
    for (const job of this.#running) job.abort(reason)
  }

  /** Runs `work` with a signal that aborts with the batch, and with the job's `own` signal. */
  async run<T>(own: AbortSignal | undefined, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    if (this.#stopped) throw this.#stopped.reason
    own?.throwIfAborted()
    const job = new AbortController()
    this.#running.add(job)
    const unfollow = own && this.#follow(own, job)
    try {
      return await work(job.signal)
    } finally {
      this.#running.delete(job)
      unfollow?.()
    }
  }

  #follow(signal: AbortSignal, job: AbortController): () => void {
    const { jobs, listener } = this.#followed.get(signal) ?? this.#listenTo(signal)
    jobs.add(job)
    return () => {
      jobs.delete(job)
      if (jobs.size > 0) return
      signal.removeEventListener('abort', listener)
      this.#followed.delete(signal)
    }
  }

  #listenTo(signal: AbortSignal): { jobs: Set<AbortController>; listener: () => void } {
    const jobs = new Set<AbortController>()
    const listener = (): void => {
      for (const job of jobs) job.abort(signal.reason)
    }
    signal.addEventListener('abort', listener)
    this.#followed.set(signal, { jobs, listener })
    return { jobs, listener }
  }
}
