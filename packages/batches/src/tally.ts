import type { JobContext, RenderJob } from '@typecollider/engines'
import { batchBar } from './runtime.ts'

/** Counts the jobs of a batch, and keeps its progress bar. It holds nothing for a job that has ended. */
export class Tally {
  readonly total: number | undefined
  ended = 0
  failed = 0
  skipped = 0
  partly = 0
  #bar: ReturnType<typeof batchBar>

  constructor(total: number | undefined) {
    this.total = total
  }

  /** The bar appears with the first job that does not refuse it. */
  showFor(job: RenderJob): void {
    if (job.progress !== false) this.#bar ??= batchBar(this)
  }

  progressOf({ duration, sampleRate }: RenderJob): NonNullable<JobContext['progress']> {
    let fraction = 0
    let stopped = false
    return {
      advance: (frames) => {
        if (stopped) return
        const more = Math.min(frames / (duration * sampleRate), 1 - fraction)
        fraction += more
        this.partly += more
        this.#bar?.draw()
      },
      stop: () => {
        if (!stopped) this.partly = Math.max(0, this.partly - fraction)
        stopped = true
      },
    }
  }

  count(failed: boolean, skipped: boolean): void {
    this.ended++
    if (failed) this.failed++
    if (skipped) this.skipped++
    this.#bar?.draw()
  }

  hide(): void {
    this.#bar?.hide()
  }

  show(): void {
    this.#bar?.draw()
  }

  stop(): void {
    this.#bar?.stop()
  }
}
