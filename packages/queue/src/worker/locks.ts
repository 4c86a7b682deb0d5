import type { Job } from 'bullmq'

/** A job goes to another worker once its lock has not been renewed for this long. */
export const LOCK_MILLISECONDS = 15_000
const RENEW_MILLISECONDS = 2000

interface Held {
  readonly job: Job
  readonly onLost: () => void
  /** How long this job may keep the worker from doing anything else. */
  busyMilliseconds: number
}

export interface Lock {
  /** Lengthens all locks of the worker until `release`, ahead of work during which it cannot renew them. */
  expectBusy(milliseconds: number): Promise<void>
  release(): void
}

/** Renews the locks of a worker's jobs. BullMQ can do that too, but only by one fixed length. */
export class Locks {
  readonly #held = new Set<Held>()
  readonly #timer = setInterval(() => this.#tick(), RENEW_MILLISECONDS)
  #isRenewing = false

  /** `onLost` is called if Redis has lost the job, or has given it to another worker. */
  hold(job: Job, onLost: () => void): Lock {
    const held = { job, onLost, busyMilliseconds: 0 }
    this.#held.add(held)
    return {
      expectBusy: async (milliseconds) => {
        held.busyMilliseconds += milliseconds
        if (milliseconds > RENEW_MILLISECONDS) await this.#renew()
      },
      release: () => void this.#held.delete(held),
    }
  }

  close(): void {
    clearInterval(this.#timer)
  }

  /** While Redis is away one renewal waits for it, and no further ones pile up. */
  #tick(): void {
    if (this.#isRenewing) return
    this.#isRenewing = true
    void this.#renew().then(() => (this.#isRenewing = false))
  }

  async #renew(): Promise<void> {
    const all = [...this.#held]
    const length = Math.ceil(all.reduce((sum, { busyMilliseconds }) => sum + busyMilliseconds, LOCK_MILLISECONDS))
    await Promise.allSettled(
      all.map(async ({ job, onLost }) => (await job.extendLock(job.token ?? '', length)) || onLost()),
    )
  }
}
