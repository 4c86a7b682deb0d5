import type { Worker } from 'node:worker_threads'
import { TypeColliderError } from '@typecollider/common'
import { type Chunks, chunkLength, type RenderPlan } from '../../render/plan.ts'
import { borrowSamples, returnSamples } from '../../render/spares.ts'
import { spoilsEngine } from './render.ts'
import type { Report, Shared, ThreadRender } from './render-worker.ts'
import { spawnThread } from './thread.ts'

/** The engine may run this many chunks ahead of their reader. */
const SLOTS = 4

const sharedFor = (bytes: number): Shared => ({
  slots: Array.from({ length: SLOTS }, () => new Float32Array(new SharedArrayBuffer(bytes))),
  taken: new Int32Array(new SharedArrayBuffer(4)),
})

/** The reports of a thread, in order. */
class Reports {
  readonly #unread: Report[] = []
  #failure: Error | undefined
  #wake = (): void => {}

  constructor(worker: Worker) {
    const fail = (error: Error): void => {
      this.#failure ??= error
      this.#wake()
    }
    worker.on('error', fail).on('exit', () => fail(new Error('its thread ended')))
    worker.on('message', (report: Report) => {
      this.#unread.push(report)
      this.#wake()
    })
  }

  /** Throws the signal's reason, or the thread's failure. */
  async next(signal: AbortSignal | undefined): Promise<Report> {
    if (this.#unread.length === 0 && !this.#failure && !signal?.aborted) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve
        signal?.addEventListener('abort', this.#wake)
      })
      signal?.removeEventListener('abort', this.#wake)
    }
    signal?.throwIfAborted()
    const report = this.#unread.shift()
    if (report) return report
    const message = `The embedded engine crashed (${this.#failure?.message}). Lower the concurrency, or install SuperCollider.`
    throw new TypeColliderError('engine-crashed', message, { cause: this.#failure })
  }
}

/**
 * Runs the embedded engine in a thread, one render after another. The thread starts when it is first needed, and keeps
 * the program from exiting only while it renders.
 */
export class EmbeddedThread {
  #thread: { readonly worker: Worker; readonly reports: Reports; shared?: Shared } | undefined

  /** `onFree` is called if the thread can take another render before the last of the sound has been read. */
  async *render({ events, frames, input, settings, signal, hear }: RenderPlan, onFree?: () => void): Chunks {
    if (!this.#thread) {
      const worker = spawnThread((await import('./render-worker.ts')).thread.url)
      this.#thread = { worker, reports: new Reports(worker) }
    }
    const { worker, reports, shared: old } = this.#thread
    const bytes = 4 * chunkLength(settings)
    const shared = old?.slots[0].byteLength === bytes ? old : sharedFor(bytes)
    this.#thread.shared = shared
    const { slots, taken } = shared
    Atomics.store(taken, 0, 0)
    let isUsable = false
    let last: Float32Array | undefined
    try {
      worker.ref()
      const render: ThreadRender = { events, frames, input, settings, shared: shared === old ? undefined : shared }
      worker.postMessage(render)
      while (!last) {
        const report = await reports.next(signal)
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
    if (last.length > 0) yield last
    returnSamples(last)
  }

  async close(): Promise<void> {
    const worker = this.#thread?.worker
    this.#thread = undefined
    await worker?.terminate()
  }
}
