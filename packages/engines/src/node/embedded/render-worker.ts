import type { MessagePort } from 'node:worker_threads'
import { type ErrorCode, TypeColliderError } from '@typecollider/common'
import type { RenderPlan, Said } from '../../render/plan.ts'
import { renderEmbedded, tidyEmbedded } from './render.ts'

/** The memory that a thread shares with the reader of its sound. */
export interface Shared {
  /** They take the chunks in turn. */
  readonly slots: readonly Float32Array[]
  /** One number, which counts the chunks that the reader is done with. */
  readonly taken: Int32Array
}

export interface ThreadRender extends Pick<RenderPlan, 'events' | 'frames' | 'input' | 'settings'> {
  /** Without it, the thread uses that of its last render. */
  readonly shared: Shared | undefined
}

export type Report =
  | { readonly kind: 'chunk'; readonly slot: number; readonly length: number; readonly isLast: boolean }
  | { readonly kind: 'said'; readonly said: Said }
  /** An error that crosses threads loses its class and its code. */
  | { readonly kind: 'fault'; readonly code: ErrorCode; readonly message: string; readonly cause: unknown }
  | { readonly kind: 'error'; readonly error: unknown }

async function carryOut(plan: ThreadRender, { slots, taken }: Shared, tell: (report: Report) => void): Promise<void> {
  let sent = 0
  let left = plan.frames * plan.settings.channels
  let last: Report = { kind: 'chunk', slot: 0, length: 0, isLast: true }
  try {
    const hear = (said: Said): void => tell({ kind: 'said', said })
    for await (const chunk of renderEmbedded({ ...plan, hear }, true)) {
      const full = sent - slots.length
      while (Atomics.load(taken, 0) === full) Atomics.wait(taken, 0, full)
      const slot = sent++ % slots.length
      slots[slot].set(chunk)
      left -= chunk.length
      const report = { kind: 'chunk', slot, length: chunk.length, isLast: left === 0 } as const
      if (report.isLast) last = report
      else tell(report)
    }
    tell(last)
    tidyEmbedded()
  } catch (error) {
    if (!(error instanceof TypeColliderError)) tell({ kind: 'error', error })
    else tell({ kind: 'fault', code: error.code, message: error.message, cause: error.cause })
  }
}

function run(port: MessagePort): void {
  let shared: Shared
  port.on('message', (render: ThreadRender) => {
    shared = render.shared ?? shared
    void carryOut(render, shared, (report) => port.postMessage(report))
  })
}

/**
 * What `spawnThread` needs: the URL of this module, whether it is source or a chunk of a bundle, and the function to
 * run. They are one value so that a bundler, which sees only `url` being read, does not drop `run` as unused.
 */
export const thread: { readonly url: string; readonly run: typeof run } = { url: import.meta.url, run }
