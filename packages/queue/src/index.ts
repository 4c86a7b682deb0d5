export { openQueueRunner, type QueueOptions } from './submitter/runner.ts'
export { startWorker, type WorkerOptions } from './worker/worker.ts'
