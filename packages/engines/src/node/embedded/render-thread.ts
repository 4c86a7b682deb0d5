import { on } from 'node:events'
import type { Worker } from 'node:worker_threads'
import { TypeColliderError } from '@typecollider/common'
import { type Chunks, chunkLength, type RenderPlan } from '../../render/plan.ts'
import { borrowSamples, returnSamples } from '../../render/spares.ts'
import { spoilsEngine } from './render.ts'
import type { Report, ThreadRender } from './render-worker.ts'
import { spawnThread } from './thread.ts'

/** The engine may run this many chunks ahead of their reader. */
const SLOTS = 4

/** Runs the embedded engine in a thread, one render after another. The thread starts when it is first needed. */
export class EmbeddedThread {
  #worker: Worker | undefined
  #slots: Float32Array[] = []

  /** `onFree` is called if the thread can take another render before the last of the sound has been read. */
  async *render({ events, frames, input, settings, signal, hear }: RenderPlan, onFree?: () => void): Chunks {
    this.#worker ??= spawnThread((await import('./render-worker.ts')).thread.url)
    const worker = this.#worker
    const bytes = 4 * chunkLength(settings)
    if (this.#slots[0]?.byteLength !== bytes) {
      this.#slots = Array.from({ length: SLOTS }, () => new Float32Array(new SharedArrayBuffer(bytes)))
    }
    const slots = this.#slots
    const taken = new Int32Array(new SharedArrayBuffer(4))
    let isUsable = false
    let last: Float32Array | undefined
    try {
      worker.ref()
      worker.postMessage({ events, frames, input, settings, slots, taken } satisfies ThreadRender)
      for await (const report of reportsOf(worker, signal)) {
        if (report.kind === 'said') hear(report.said)
        else if (report.kind === 'error') throw report.error
        else if (report.kind === 'fault') {
          const error = new TypeColliderError(report.code, report.message, report.cause ? { cause: report.cause } : {})
          // The collector is slow to free the shared memory of a spoilt engine, and ending its thread frees it at once.
          isUsable = !spoilsEngine(error)
          throw error
        } else if (report.isLast) {
          last = borrowSamples(report.length)
          last.set(slots[report.slot].subarray(0, report.length))
          isUsable = true
          break
        } else {
          yield slots[report.slot].subarray(0, report.length)
          Atomics.add(taken, 0, 1)
          Atomics.notify(taken, 0)
        }
      }
    } finally {
      if (isUsable) worker.unref()
      else await this.close()
    }
    onFree?.()
    if (!last?.length) return
    yield last
    returnSamples(last)
  }

  async close(): Promise<void> {
    const worker = this.#worker
    this.#worker = undefined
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
