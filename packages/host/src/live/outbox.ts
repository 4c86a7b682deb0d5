/** Runs steps in order. One that returns a promise, such as the loading of a def, makes all later ones wait. */
export class Outbox {
  #steps: (() => Promise<unknown> | undefined)[] = []
  /** Whether a step would have to wait. */
  blocked = false

  /** A step deals with its own failure. */
  add(step: () => Promise<unknown> | undefined): void {
    this.#steps.push(step)
    if (!this.blocked) void this.#run()
  }

  async #run(): Promise<void> {
    this.blocked = true
    while (this.#steps.length > 0) {
      const steps = this.#steps
      this.#steps = []
      for (const step of steps) {
        const waiting = step()
        if (waiting) await waiting
      }
    }
    this.blocked = false
  }
}
