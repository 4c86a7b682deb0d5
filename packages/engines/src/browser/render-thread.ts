import { notInBrowser, TypeColliderError } from '@typecollider/common'
import type { Chunks, RenderPlan } from '../render/plan.ts'
import type { RenderThread } from '../render/run-job.ts'
import type { Report, WorkerRender } from './render-worker.ts'
import workerScript from './render-worker.ts?script'
import { scriptUrl } from './script-url.ts'
import { fetchEngine } from './wasm.ts'

/** The collector is slow to free the shared memory of finished engines, and ending their Worker frees it at once. */
const RENDERS_PER_WORKER = 4

const cannotStart = (): TypeColliderError =>
  notInBrowser('start the Worker that renders here', 'Allow blob: in the worker-src of its Content-Security-Policy.')

let url: string | undefined

function startWorker(): Worker {
  url ??= scriptUrl(workerScript)
  try {
    return new Worker(url)
  } catch {
    throw cannotStart()
  }
}

/** Ends only by throwing: the signal's reason, or the Worker's failure. */
async function* reportsOf(worker: Worker, signal: AbortSignal | undefined): AsyncGenerator<Report> {
  const waiting: Report[] = []
  let failure: Error | undefined
  let wake = (): void => {}
  const onAbort = (): void => wake()
  worker.onmessage = ({ data }) => {
    waiting.push(data)
    wake()
  }
  worker.onerror = (event) => {
    event.preventDefault()
    // A script that could not be loaded gives an event with no message.
    failure = event.message
      ? new TypeColliderError('engine-crashed', `The embedded engine crashed (${event.message}).`)
      : cannotStart()
    wake()
  }
  signal?.addEventListener('abort', onAbort)
  try {
    while (true) {
      signal?.throwIfAborted()
      if (failure) throw failure
      const report = waiting.shift()
      if (report) yield report
      else
        await new Promise<void>((resolve) => {
          wake = resolve
        })
    }
  } finally {
    signal?.removeEventListener('abort', onAbort)
  }
}

/** Runs the embedded engine in a Worker, one render after another. The Worker starts when it is first needed. */
export class RenderWorker implements RenderThread {
  #worker: Worker | undefined
  /** The bytes of the engine that the Worker has compiled. */
  #engine: ArrayBuffer | undefined
  #renders = 0

  async *render({ events, frames, input, settings, wasm, signal, hear, onReply }: RenderPlan): Chunks {
    const bytes = await fetchEngine(wasm)
    const engine = bytes === this.#engine ? undefined : bytes
    this.#worker ??= startWorker()
    this.#engine = bytes
    let isDone = false
    try {
      const wantsReplies = onReply !== undefined
      this.#worker.postMessage({ events, frames, input, settings, engine, wantsReplies } satisfies WorkerRender)
      for await (const report of reportsOf(this.#worker, signal)) {
        if (report.kind === 'chunk') yield report.samples
        else if (report.kind === 'said') hear(report.said)
        else if (report.kind === 'reply') onReply?.(report.message)
        else if (report.kind === 'fault') throw new TypeColliderError(report.code, report.message)
        else break
      }
      isDone = true
    } finally {
      if (!isDone || ++this.#renders === RENDERS_PER_WORKER) await this.close()
    }
  }

  async close(): Promise<void> {
    this.#worker?.terminate()
    this.#worker = undefined
    this.#engine = undefined
    this.#renders = 0
  }
}
