import { checkOptions, checkWhole, describeValue, TypeColliderError } from '@typecollider/common'
import {
  batches,
  checkRenderOptions,
  loadInput,
  type Rendered,
  type RenderJob,
  type RenderOptions,
  Score,
  scoreFor,
} from '@typecollider/engines'
import type { SynthDef } from '@typecollider/ge-core'
import { checkDef, type SynthValues } from '@typecollider/host'
import { openQueue, refuseSharedPaths } from './runtime.ts'

type ValuesOf<D> = D extends SynthDef<infer C> ? SynthValues<C> : never

/** One synth of `def`, or a score, with the options of its render. */
export type BatchJob<D = SynthDef> = RenderOptions &
  (
    | { readonly def: D & SynthDef; readonly controls?: NoInfer<ValuesOf<D>>; readonly score?: undefined }
    | { readonly score: Score; readonly def?: undefined; readonly controls?: undefined }
  )

export interface BatchOptions {
  /** How many jobs run at once. The default is the number of cores. */
  readonly concurrency?: number
  /** Stops the batch. Each job that is not finished is rejected with the signal's reason, and leaves no file. */
  readonly signal?: AbortSignal
  /** The URL of a Redis server, from which workers take the jobs. It needs `store`. */
  readonly queue?: string
  /** The folder or S3 URL that this machine shares with the workers of `queue`. */
  readonly store?: string
}

const MOST_AT_ONCE = 1024

const badArgument = (message: string): TypeColliderError => new TypeColliderError('bad-argument', message)

async function prepare(job: BatchJob, index: number): Promise<RenderJob> {
  const name = `renderAll: job ${index}`
  if (typeof job !== 'object' || job === null || (job.def === undefined) === (job.score === undefined)) {
    throw badArgument(`${name} must be an object with either a def or a score.`)
  }
  if (loadInput) job = await loadInput(job)
  checkRenderOptions(job, ['def', 'controls', 'score'])
  const { def, controls, score = scoreFor(job), ...options } = job
  if (!(score instanceof Score)) throw badArgument(`${name}: score must be a Score, but got ${describeValue(score)}.`)
  if (def !== undefined) {
    checkDef(name, def)
    score.synth(def, controls)
  } else if (controls !== undefined) throw badArgument(`${name} has controls but no def. Set them in the score.`)
  return score.job(options)
}

/** Renders many jobs on all cores. Resolves as `Promise.allSettled` does, so that one failure stops no other job. */
export function renderAll<D extends readonly unknown[]>(
  jobs: { readonly [K in keyof D]: BatchJob<D[K]> },
  options?: BatchOptions,
): Promise<PromiseSettledResult<Rendered>[]>
export async function renderAll(
  jobs: readonly BatchJob[],
  options: BatchOptions = {},
): Promise<PromiseSettledResult<Rendered>[]> {
  if (!Array.isArray(jobs)) throw badArgument(`renderAll takes an array of jobs, but got ${describeValue(jobs)}.`)
  checkOptions('renderAll', options, ['concurrency', 'signal', 'queue', 'store'])
  const { concurrency = batches.cores(), signal, queue, store } = options
  checkWhole('renderAll: concurrency', concurrency, 1, MOST_AT_ONCE)
  if (signal !== undefined && !(signal instanceof AbortSignal)) {
    const message = `renderAll: signal must be an AbortSignal, but got ${describeValue(signal)}.`
    throw new TypeColliderError('bad-option', message)
  }
  if ((queue === undefined) !== (store === undefined))
    throw new TypeColliderError('bad-option', 'renderAll: queue and store go together. Give both, or neither.')
  refuseSharedPaths(jobs)
  const runner =
    queue === undefined || store === undefined ? batches.openRunner(concurrency) : await openQueue({ queue, store })

  const prepared = await Promise.allSettled(Array.from(jobs, prepare))
  const results: PromiseSettledResult<Rendered>[] = new Array(prepared.length)
  // Jobs that wait count on the progress bar from the start.
  const waiting = prepared.flatMap((each, index) => {
    if (each.status === 'fulfilled')
      return [{ index, job: each.value, ownSignal: jobs[index].signal, progress: batches.progressOf(each.value) }]
    results[index] = each
    return []
  })
  const turns = waiting.values()

  async function work(): Promise<void> {
    for (const { index, job, ownSignal, progress } of turns) {
      const either = AbortSignal.any([signal, ownSignal].filter((each) => each !== undefined))
      const [result] = await Promise.allSettled([runner.run(job, { signal: either, progress })])
      results[index] = result
    }
  }

  await Promise.all(Array.from({ length: Math.min(runner.room, waiting.length) }, work))
  await runner.close()
  return results
}
