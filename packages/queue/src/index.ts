export { openQueueRunner } from './submitter/runner.ts'
export { startWorker } from './worker/worker.ts'
