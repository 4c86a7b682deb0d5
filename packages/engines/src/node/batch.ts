import { availableParallelism } from 'node:os'
import type { Batches } from '../render/run-job.ts'
import { localRunner } from './local-runner.ts'
import { progressOf } from './render-job.ts'

export const batches: Batches = {
  cores: availableParallelism,
  progressOf,
  openRunner: localRunner,
}
