import type { RenderJob } from './job.ts'
import type { Rendered } from './plan.ts'
import type { RenderContext, RenderThread } from './run-job.ts'
import type { JobRunner } from './runner.ts'

/** Gives each job that runs a thread of its own, and keeps the threads for later jobs. */
export function threadRunner(
  concurrency: number,
  newThread: () => Promise<RenderThread>,
  renderJob: (job: RenderJob, context: RenderContext) => Promise<Rendered>,
): JobRunner {
  const idle: RenderThread[] = []
  const waiting: ((thread: RenderThread) => void)[] = []
  let made = 0

  async function take(): Promise<RenderThread> {
    const thread = idle.pop()
    if (thread) return thread
    if (made === concurrency) return new Promise((resolve) => waiting.push(resolve))
    made++
    return newThread()
  }

  return {
    room: concurrency,
    async run(job, { signal, progress } = {}) {
      const thread = await take()
      try {
        return await renderJob(job, { signal, batch: { thread, progress } })
      } finally {
        const next = waiting.shift()
        if (next) next(thread)
        else idle.push(thread)
      }
    },
    async close() {
      await Promise.all(idle.splice(0).map((thread) => thread.close()))
    },
  }
}
