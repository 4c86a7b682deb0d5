export { type BatchJob, type BatchOptions, renderAll } from './render-all.ts'
