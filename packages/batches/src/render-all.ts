import {
  callerLocation,
  describeValue,
  isPlainObject,
  plural,
  TypeColliderError,
  takeStack,
  tellWarning,
} from '@typecollider/common'
import type { Rendered } from '@typecollider/engines'
import type { BatchCall, BatchResult } from './batch.ts'
import type { AnyJob, GivenJob, ValuesOf } from './job.ts'
import { loadBatch } from './load-batch.ts'
import { type BatchOptions, checkBatchOptions } from './options.ts'
import { warnUnlessRead } from './unread.ts'

/** What the job `J` must be besides: one whose controls are those of its def. */
type WithKnownControls<J> = J extends { readonly def: infer D extends object; readonly controls: infer Given }
  ? {
      readonly def: D
      readonly controls: ValuesOf<D> & { readonly [K in Exclude<keyof Given, keyof ValuesOf<D>>]?: undefined }
    }
  : J

type Jobs<J> =
  | (Iterable<J> & Iterable<NoInfer<WithKnownControls<J>>>)
  | (AsyncIterable<J> & AsyncIterable<NoInfer<WithKnownControls<J>>>)

type GivenJobs = BatchCall['jobs']

function callOf(owner: string, jobs: GivenJobs, options: BatchOptions): BatchCall {
  const stack = takeStack()
  if (typeof jobs !== 'object' || jobs === null || !(Symbol.iterator in jobs || Symbol.asyncIterator in jobs)) {
    const hint = typeof jobs === 'function' ? ' Call the generator function, and pass what it returns.' : ''
    const message = `${owner} takes an array of jobs or an iterable of them, but got ${describeValue(jobs)}.${hint}`
    throw new TypeColliderError('bad-argument', message)
  }
  checkBatchOptions(owner, options)
  const caller = { stack, location: callerLocation(stack) }
  return { owner, caller, jobs: Array.isArray(jobs) ? [...jobs] : jobs, options: { ...options } }
}

/** The job and its controls as they stand, so that the program may go on to change them. */
function copyOf(job: GivenJob): GivenJob {
  if (!isPlainObject(job)) return job
  if (!isPlainObject(job.controls)) return { ...job }
  const values = Object.entries(job.controls).map(([name, value]) => [name, Array.isArray(value) ? [...value] : value])
  return { ...job, controls: Object.fromEntries(values) }
}

async function* resultsOf(call: BatchCall, onStart?: () => void): AsyncGenerator<BatchResult<GivenJob>, void> {
  onStart?.()
  yield* (await loadBatch()).runBatch(call)
}

type Failure = BatchResult<GivenJob> & PromiseRejectedResult

/** Whether a job failed by itself, as opposed to being stopped, and has not asked for no warnings. */
const isFailureToTell = (result: BatchResult<GivenJob>, { options }: BatchCall): result is Failure =>
  result.status === 'rejected' &&
  result.job?.warn !== false &&
  ![options.signal, result.job?.signal].some((signal) => signal?.aborted && signal.reason === result.reason)

/** A failure is not thrown, so a program that does not look at its results would lack files without a word. */
function warnOfFailures(failures: Failure[], total: number, { caller }: BatchCall): void {
  if (failures.length === 0) return
  const { index, job, reason } = failures.reduce((first, each) => (each.index < first.index ? each : first))
  const which = typeof job?.path === 'string' ? job.path : `job ${index}`
  const message = `${failures.length} of ${plural(total, 'job')} failed, and each result has its reason. The first is ${which}: ${reason?.message ?? reason}`
  tellWarning({ code: 'failed-jobs', message, ...caller.location })
}

/**
 * Renders many jobs on all cores. Resolves as `Promise.allSettled` does, so that one failure stops no other job. The
 * jobs of an iterable are taken as they are needed.
 */
export function renderAll<D extends readonly unknown[], J extends AnyJob = never>(
  jobs: { readonly [K in keyof D]: AnyJob<D[K]> } | (Jobs<J> & { readonly length?: undefined }),
  options?: BatchOptions,
): Promise<PromiseSettledResult<Rendered>[]>
export async function renderAll(
  jobs: GivenJobs,
  options: BatchOptions = {},
): Promise<PromiseSettledResult<Rendered>[]> {
  const call = callOf('renderAll', Array.isArray(jobs) ? jobs.map(copyOf) : jobs, options)
  const results: PromiseSettledResult<Rendered>[] = []
  const failures: Failure[] = []
  for await (const result of resultsOf({ ...call, takesSoundAtOnce: true })) {
    const { index, job, skipped, ...outcome } = result
    results[index] = outcome
    if (isFailureToTell(result, call)) failures.push(result)
  }
  warnOfFailures(failures, results.length, call)
  return results
}

/**
 * Renders jobs as `renderAll` does, and gives each result as soon as it is there. Jobs are taken only as they are
 * needed, so any number of them takes the same memory. Leaving the loop stops the batch.
 */
export function renderEach<J extends AnyJob>(
  jobs: Jobs<J>,
  options?: BatchOptions,
): AsyncGenerator<BatchResult<J>, void>
export function renderEach(jobs: GivenJobs, options: BatchOptions = {}): AsyncGenerator<BatchResult<GivenJob>, void> {
  const call = callOf('renderEach', jobs, options)
  return resultsOf({ ...call, printsResults: true }, warnUnlessRead(call.caller.location))
}
