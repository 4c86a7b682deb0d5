import { on } from 'node:events'
import type { Worker } from 'node:worker_threads'
import { TypeColliderError } from '@typecollider/common'
import { type Chunks, chunkLength, type RenderPlan } from '../../render/plan.ts'
import type { Report, ThreadRender } from './render-worker.ts'
import { spawnThread } from './thread.ts'

/** The engine may run this many chunks ahead of their reader. */
const SLOTS = 4
/** The collector is slow to free the shared memory of finished engines, and ending their thread frees it at once. */
const RENDERS_PER_THREAD = 16

/** Runs the embedded engine in a thread, one render after another. The thread starts when it is first needed. */
export class EmbeddedThread {
  #worker: Worker | undefined
  #renders = 0
  #slots: Float32Array[] = []

  async *render({ events, frames, input, settings, signal, hear }: RenderPlan): Chunks {
    this.#worker ??= spawnThread((await import('./render-worker.ts')).thread.url)
    const bytes = 4 * chunkLength(settings)
    if (this.#slots[0]?.byteLength !== bytes) {
      this.#slots = Array.from({ length: SLOTS }, () => new Float32Array(new SharedArrayBuffer(bytes)))
    }
    const slots = this.#slots
    const taken = new Int32Array(new SharedArrayBuffer(4))
    let idle = false
    try {
      this.#worker.postMessage({ events, frames, input, settings, slots, taken } satisfies ThreadRender)
      for await (const report of reportsOf(this.#worker, signal)) {
        if (report.kind === 'said') hear(report.said)
        else if (report.kind === 'chunk') {
          yield slots[report.slot].subarray(0, report.length)
          Atomics.add(taken, 0, 1)
          Atomics.notify(taken, 0)
        } else {
          idle = true
          if (report.kind === 'done') return
          if (report.kind === 'error') throw report.error
          throw new TypeColliderError(report.code, report.message, report.cause ? { cause: report.cause } : {})
        }
      }
    } finally {
      if (!idle || ++this.#renders === RENDERS_PER_THREAD) await this.close()
    }
  }

  async close(): Promise<void> {
    const worker = this.#worker
    this.#worker = undefined
    this.#renders = 0
    // A thread that is being ended has nobody left to tell of a failure.
    await worker?.on('error', () => {}).terminate()
  }
}

/** Ends only by throwing: the signal's reason, or the thread's failure. */
async function* reportsOf(worker: Worker, signal: AbortSignal | undefined): AsyncGenerator<Report> {
  try {
    for await (const [report] of on(worker, 'message', { signal, close: ['exit'] })) yield report
    throw new Error('its thread ended')
  } catch (cause) {
    signal?.throwIfAborted()
    const message = `The embedded engine crashed (${(cause as Error).message}). Lower the concurrency, or install SuperCollider.`
    throw new TypeColliderError('engine-crashed', message, { cause })
  }
}
