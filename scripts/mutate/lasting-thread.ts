// Vitest starts a new thread for each run, and so for each mutant, which takes far longer than the tests do.
// This pool keeps one thread for all runs. thread.mjs, which runs in it, loads our modules afresh for each.
import { Worker } from 'node:worker_threads'
import type { Plugin } from 'vitest/config'
import type { PoolOptions, PoolWorker } from 'vitest/node'

const NAME = 'lasting-thread'
let lasting: Worker | undefined

function startThread({ env, execArgv }: PoolOptions): Worker {
  const thread = new Worker(new URL('thread.mjs', import.meta.url), { env, execArgv })
  // A mutant may use up the thread's memory. The next one then gets a new thread.
  thread.once('exit', () => {
    lasting = undefined
  })
  return thread
}

function createPoolWorker(options: PoolOptions): PoolWorker {
  lasting ??= startThread(options)
  const thread = lasting
  const listeners: Parameters<PoolWorker['on']>[] = []
  return {
    name: NAME,
    on(event, listener) {
      listeners.push([event, listener])
      thread.on(event, listener)
    },
    off: (event, listener) => thread.off(event, listener),
    send: (message) => thread.postMessage(message),
    deserialize: (message) => message,
    start: async () => thread.ref(),
    async stop() {
      for (const [event, listener] of listeners) thread.off(event, listener)
      thread.unref()
    },
  }
}

/** Stryker overrides the `pool` option, so a plugin sets it afterwards. */
export const lastingThread: Plugin = {
  name: NAME,
  configureVitest({ project }) {
    Object.assign(project.config, { pool: NAME, poolRunner: { name: NAME, createPoolWorker } })
  },
}
