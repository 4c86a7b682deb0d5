import type { RenderJob } from '../render/job.ts'
import type { Progress, Rendered } from '../render/plan.ts'
import { framesOf, type RenderContext, type Renderer, runJob } from '../render/run-job.ts'
import { chooseEngine } from './choose-engine.ts'
import { renderEmbedded } from './embedded/render.ts'
import { fileSink } from './files/sinks.ts'
import { openSpool } from './files/spool.ts'
import { writePlot } from './files/write-plot.ts'
import { requireProgram } from './native/find.ts'
import { NativeEngines } from './native/warm/pool.ts'
import { platform } from './platform.ts'
import { progressBar } from './progress.ts'

export const progressOf = (job: RenderJob): Progress | undefined =>
  job.progress === false ? undefined : progressBar(job.path ?? 'render', framesOf(job), job.sampleRate)

/** The engines of the renders that belong to no batch. */
const native = new NativeEngines(1)

export const renderer: Renderer = {
  platform,
  chooseEngine,
  chunksOf(plan, thread) {
    if (thread) return thread.render(plan)
    const { program } = plan.engine
    return program ? native.render(requireProgram(program), plan) : renderEmbedded(plan)
  },
  progressOf,
  openSpool,
  fileSink,
  writePlot,
}

/** Renders a job whose options have been checked. An abort rejects with the signal's reason. */
export const renderJob = (job: RenderJob, context: RenderContext = {}): Promise<Rendered> =>
  runJob(renderer, job, context)
