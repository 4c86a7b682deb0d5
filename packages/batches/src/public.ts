// The entry point typecollider/server: all that the engines make public, and batches.
export * from '../../engines/src/public.ts'
export { type BatchJob, type BatchOptions, renderAll } from './render-all.ts'
