// The script of the Worker that computes a page's renders.
import { type ErrorCode, notInBrowser, TypeColliderError } from '@typecollider/common'
import type { OscMessage } from '@typecollider/host'
import { instanceOf } from '../embedded/instance.ts'
import { renderBlocks, type Surroundings } from '../embedded/render.ts'
import type { RenderPlan, Said } from '../render/plan.ts'

export interface WorkerRender extends Pick<RenderPlan, 'events' | 'frames' | 'input' | 'settings'> {
  /** The bytes of the engine. Without them, the Worker uses those of its last render. */
  readonly engine: ArrayBuffer | undefined
  readonly wantsReplies: boolean
}

export type Report =
  | { readonly kind: 'chunk'; readonly samples: Float32Array }
  | { readonly kind: 'said'; readonly said: Said }
  | { readonly kind: 'reply'; readonly message: OscMessage }
  | { readonly kind: 'done' }
  /** An error that crosses threads loses its class and its code. */
  | { readonly kind: 'fault'; readonly code: ErrorCode; readonly message: string }

const tell = (report: Report, transfer: Transferable[] = []): void => self.postMessage(report, { transfer })

let compiled: Promise<WebAssembly.Module>

const surroundings: Surroundings = {
  instantiate: async () => instanceOf(await compiled),
  readSound: () => Promise.reject(notInBrowser('read a file by its path')),
  // The Worker has no other work, and the page stops a render by ending the Worker.
  async rest() {},
}

self.onmessage = async ({ data: { engine, wantsReplies, ...plan } }: MessageEvent<WorkerRender>) => {
  if (engine) compiled = WebAssembly.compile(engine)
  const hear = (said: Said): void => tell({ kind: 'said', said })
  const onReply = wantsReplies ? (message: OscMessage) => tell({ kind: 'reply', message }) : undefined
  try {
    for await (const chunk of renderBlocks(surroundings, { ...plan, hear, onReply })) {
      const samples = chunk.slice()
      tell({ kind: 'chunk', samples }, [samples.buffer])
    }
    tell({ kind: 'done' })
  } catch (error) {
    if (error instanceof TypeColliderError) tell({ kind: 'fault', code: error.code, message: error.message })
    else tell({ kind: 'fault', code: 'engine-crashed', message: `The embedded engine crashed (${error}).` })
  }
}
