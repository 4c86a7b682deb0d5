import { availableParallelism } from 'node:os'
import type { Batches } from '../render/run-job.ts'
import { threadRunner } from '../render/thread-runner.ts'
import { EmbeddedThread } from './embedded/render-thread.ts'
import { progressOf, renderJob } from './render-job.ts'

export const batches: Batches = {
  cores: availableParallelism,
  progressOf,
  openRunner: (concurrency) => threadRunner(concurrency, async () => new EmbeddedThread(), renderJob),
}
