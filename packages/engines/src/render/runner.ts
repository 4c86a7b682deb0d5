import type { RenderJob } from './job.ts'
import type { Progress, Rendered } from './plan.ts'

/** What a job of a batch is given besides its data. */
export interface JobContext {
  /** Stops the job, which then rejects with the signal's reason and leaves no file. */
  readonly signal?: AbortSignal
  /** The runner advances it as far as it knows, and stops it when the job ends. */
  readonly progress?: Progress
}

/** Runs the jobs of a batch, on this machine or on others. */
export interface JobRunner {
  /** How many unfinished jobs keep it busy. It takes more, but they only wait. */
  readonly room: number
  /** A job fails alone. The result of one with a `path` keeps no samples in memory. */
  run(job: RenderJob, context?: JobContext): Promise<Rendered>
  /** Lets go of its engines and connections, once no job is unfinished. */
  close(): Promise<void>
}
