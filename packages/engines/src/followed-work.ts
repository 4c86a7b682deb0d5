/** The work that a host has been told to `follow`, and that has not ended. It may still issue commands. */
export class FollowedWork {
  readonly #pending = new Set<Promise<unknown>>()

  add(work: Promise<unknown>): void {
    const settled: Promise<unknown> = Promise.allSettled([work]).then(() => this.#pending.delete(settled))
    this.#pending.add(settled)
  }

  get isPending(): boolean {
    return this.#pending.size > 0
  }

  /** Resolves when all has ended, well or badly, and so has what was added meanwhile. */
  async settled(): Promise<void> {
    for (const work of this.#pending) await work
  }
}
