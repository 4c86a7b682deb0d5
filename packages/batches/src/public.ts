// The entry point typecollider/server: all that the engines make public, and batches.
export * from '../../engines/src/public.ts'
export type { BatchResult } from './batch.ts'
export type { AnyJob, BatchJob, MixerJob, PatternJob } from './job.ts'
export type { BatchOptions } from './options.ts'
export { renderAll, renderEach } from './render-all.ts'
