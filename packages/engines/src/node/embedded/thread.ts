import { Worker } from 'node:worker_threads'

/** Node 20 cannot load TypeScript by itself, so from source the thread does it with jiti. */
const BOOTSTRAP = `
import('node:worker_threads').then(async ({ parentPort, workerData: { url, setup } }) => {
  const load = async () => {
    if (!url.endsWith('.ts')) return import(url)
    const { createJiti } = (await import('node:module')).createRequire(url)('jiti')
    return createJiti(url, { tsconfigPaths: true, interopDefault: false }).import(url)
  }
  await (await load()).thread.run(parentPort, setup)
})`

/** Calls `thread.run(port, setup)` of the module at `url` in a new thread, without the program's flags and preloads. */
export const spawnThread = (url: string, setup?: unknown): Worker =>
  new Worker(BOOTSTRAP, { eval: true, execArgv: [], workerData: { url, setup } })
