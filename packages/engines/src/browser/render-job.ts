import { notInBrowser } from '@typecollider/common'
import type { ScoreContent } from '@typecollider/host'
import { ENGINES } from '../abilities.ts'
import type { RenderJob } from '../render/job.ts'
import { type Peeked, peekByReplies } from '../render/peek.ts'
import type { Chunks, Rendered, RenderPlan } from '../render/plan.ts'
import { type RenderContext, type Renderer, runJob } from '../render/run-job.ts'
import type { Spool } from '../render/sinks.ts'
import { platform } from './platform.ts'
import { RenderWorker } from './render-thread.ts'

export { RenderWorker }

function refuseFile(): never {
  throw notInBrowser('render to a file', 'Leave out the option path, and give the result to encodeSoundFile.')
}

function refusePlot(): never {
  throw notInBrowser('write a plot to a file', 'Leave out the option plot.')
}

async function memorySpool(): Promise<Spool> {
  const chunks: Float32Array[] = []
  return {
    write: async (chunk) => void chunks.push(chunk.slice()),
    async *read(frames, channels) {
      let left = frames * channels
      for (const chunk of chunks) {
        if (left <= 0) return
        yield chunk.subarray(0, left)
        left -= chunk.length
      }
    },
    async remove() {},
  }
}

async function* inOwnWorker(plan: RenderPlan): Chunks {
  const worker = new RenderWorker()
  try {
    yield* worker.render(plan)
  } finally {
    await worker.close()
  }
}

const renderer: Renderer = {
  platform,
  chooseEngine(name) {
    if (name === 'auto' || name === 'embedded') return ENGINES.embedded
    throw notInBrowser(`render with ${name}`, 'Leave out the option engine.')
  },
  chunksOf: (plan, thread) => (thread ? thread.render(plan) : inOwnWorker(plan)),
  progressOf: () => undefined,
  openSpool: memorySpool,
  fileSink: refuseFile,
  writePlot: refusePlot,
}

export async function renderJob(job: RenderJob, context: RenderContext): Promise<Rendered> {
  // These are refused before the work, not after it.
  if (job.path !== undefined) refuseFile()
  if (job.plot !== undefined) refusePlot()
  return runJob(renderer, job, context)
}

export const peek = (score: ScoreContent, peeked: Peeked, wasm?: string): Promise<Float32Array> =>
  peekByReplies(score, peeked, ENGINES.embedded, (job, context) => renderJob({ ...job, wasm }, context))
