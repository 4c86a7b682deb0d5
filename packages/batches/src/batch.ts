import type { Caller } from '@typecollider/common'
import { batches, type JobRunner, type Rendered, type RenderJob } from '@typecollider/engines'
import { Aborts } from './aborts.ts'
import { type AnyJob, type GivenJob, renderJobOf } from './job.ts'
import type { Manifest, ManifestJob } from './node/manifest/manifest.ts'
import type { BatchOptions } from './options.ts'
import { openManifest, openQueue, PathOwners } from './runtime.ts'
import { Tally } from './tally.ts'

/** How a job ended, as `Promise.allSettled` would tell it, and which job that was. */
export type BatchResult<J = AnyJob> = PromiseSettledResult<Rendered> & {
  /** The job's place among all, from 0. */
  readonly index: number
  readonly job: J
  /** Whether the manifest showed the job to be done, so that it was not rendered again. */
  readonly skipped: boolean
}

/** A call of `renderAll` or `renderEach`, whose arguments have been checked. */
export interface BatchCall {
  /** The name of the function, for messages. */
  readonly owner: string
  readonly caller: Caller
  readonly jobs: Iterable<GivenJob> | AsyncIterable<GivenJob>
  readonly options: BatchOptions
  /** Whether the scores and inputs of an array are taken at the start, so that the program may go on to change them. */
  readonly takesSoundAtOnce?: boolean
  /** Whether the program may print as it takes each result, for which the progress bar must make way. */
  readonly printsResults?: boolean
}

/** Jobs that need no engine, such as those that are done, would otherwise keep timers and Ctrl-C waiting. */
const MOST_BUSY_MILLISECONDS = 50

/** Jobs that were made into plain data before their turn, by their index. */
type EarlyJobs = Map<number, Promise<RenderJob>>

function refuseSharedPaths(owner: string, jobs: readonly GivenJob[]): void {
  const paths = new PathOwners(owner)
  try {
    for (const [index, job] of jobs.entries()) paths.claim(job?.path, index)
  } finally {
    paths.close()
  }
}

function earlyJobsOf({ owner, caller, jobs, takesSoundAtOnce }: BatchCall): EarlyJobs {
  const early: EarlyJobs = new Map()
  if (!takesSoundAtOnce || !Array.isArray(jobs)) return early
  for (const [index, job] of jobs.entries()) {
    const holdsSound = job?.score !== undefined || (job?.def !== undefined && typeof job.input === 'object')
    if (!holdsSound) continue
    const made = renderJobOf(job, `${owner}: job ${index}`, caller)
    // A mistake is reported when the job has its turn.
    made.catch(() => {})
    early.set(index, made)
  }
  return early
}

/** Wakes the one loop that waits for a change. */
class Bell {
  #wake: (() => void) | undefined

  ring(): void {
    this.#wake?.()
  }

  rung(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve
    })
  }
}

/** Takes jobs no faster than the runner renders them and the program takes their results. */
class Batch {
  readonly #call: BatchCall
  readonly #early: EarlyJobs
  readonly #runner: JobRunner
  readonly #manifest: Manifest | undefined
  readonly #tally: Tally
  readonly #aborts = new Aborts()
  /** The paths of an array have been checked before. */
  readonly #paths: PathOwners | undefined
  readonly #forFeeder = new Bell()
  readonly #forTaker = new Bell()
  #untaken: BatchResult<GivenJob>[] = []
  #running = 0
  /** `asking` is the wait for the program's next job, which may never end. */
  #feeder: 'asking' | 'busy' | 'done' = 'asking'
  /** Whether the program has left its loop, or gets an error in place of further results. */
  #abandoned = false
  #failure: { readonly error: unknown } | undefined

  constructor(call: BatchCall, early: EarlyJobs, runner: JobRunner, manifest: Manifest | undefined) {
    const { owner, jobs, options } = call
    this.#call = call
    this.#early = early
    this.#runner = runner
    this.#manifest = manifest
    this.#tally = new Tally(Array.isArray(jobs) ? jobs.length : options.total)
    this.#paths = Array.isArray(jobs) ? undefined : new PathOwners(owner)
  }

  async *results(): AsyncGenerator<BatchResult<GivenJob>, void> {
    const { options, printsResults } = this.#call
    const { signal } = options
    const onAbort = (): void => this.#stop(signal?.reason)
    signal?.addEventListener('abort', onAbort)
    if (signal?.aborted) onAbort()
    void this.#feed()
    try {
      while (this.#untaken.length > 0 || !this.#isOver) {
        const result = this.#untaken.shift()
        if (result === undefined) {
          await this.#forTaker.rung()
          continue
        }
        this.#forFeeder.ring()
        if (printsResults) this.#tally.hide()
        yield result
        this.#tally.show()
      }
      if (this.#failure) throw this.#failure.error
    } finally {
      signal?.removeEventListener('abort', onAbort)
      if (!this.#isOver) this.#abandon(new DOMException('The loop over the results was left.', 'AbortError'))
      while (!this.#isOver) await this.#forTaker.rung()
      this.#tally.stop()
      this.#paths?.close()
    }
  }

  /** After an abort an array still has a result for each job, but an iterable is asked for no more. */
  get #wantsJobs(): boolean {
    return !this.#abandoned && (!this.#aborts.stopped || Array.isArray(this.#call.jobs))
  }

  get #isOver(): boolean {
    return this.#running === 0 && (this.#feeder === 'done' || (this.#feeder === 'asking' && !this.#wantsJobs))
  }

  #stop(reason: unknown): void {
    this.#aborts.abortAll(reason)
    this.#forFeeder.ring()
    this.#forTaker.ring()
  }

  #abandon(reason: unknown): void {
    this.#abandoned = true
    this.#stop(reason)
  }

  async #feed(): Promise<void> {
    let index = 0
    let rested = performance.now()
    try {
      if (!this.#wantsJobs) return
      for await (const given of this.#call.jobs) {
        if (!this.#wantsJobs) break
        this.#feeder = 'busy'
        await this.#start(given, index++)
        if (performance.now() - rested > MOST_BUSY_MILLISECONDS) {
          await new Promise((resolve) => setTimeout(resolve))
          rested = performance.now()
        }
        if (!this.#wantsJobs) break
        this.#feeder = 'asking'
      }
    } catch (error) {
      this.#failure ??= { error }
    } finally {
      this.#feeder = 'done'
      this.#forTaker.ring()
    }
  }

  /** Resolves when the job is plain data and under way. Only then may the program change a mixer for its next job. */
  async #start(given: GivenJob, index: number): Promise<void> {
    let listed: ManifestJob | undefined
    let outcome: PromiseSettledResult<Rendered>
    let skipped = false
    try {
      if (this.#aborts.stopped) throw this.#aborts.stopped.reason
      // A job that is refused its path gets no line, since the last line of a path speaks for the file.
      this.#paths?.claim(given?.path, index)
      listed = this.#manifest?.jobOf(given, index)
      const job = await this.#renderJobOf(given, index, listed)
      this.#tally.showFor(job)
      const value = listed?.earlierResult(job)
      if (value === undefined) {
        await this.#waitForRoom(this.#runner.room)
        return void this.#run(job, given, index, listed)
      }
      outcome = { status: 'fulfilled', value }
      skipped = true
    } catch (reason) {
      outcome = { status: 'rejected', reason }
    }
    await this.#waitForRoom(Infinity)
    this.#end({ ...outcome, index, job: given, skipped }, listed)
  }

  #renderJobOf(given: GivenJob, index: number, listed: ManifestJob | undefined): Promise<RenderJob> {
    const { owner, caller } = this.#call
    const early = this.#early.get(index)
    if (!early) return renderJobOf(given, `${owner}: job ${index}`, caller, listed && (() => listed.drawSeed()))
    this.#early.delete(index)
    return early
  }

  async #waitForRoom(mostRunning: number): Promise<void> {
    while (!this.#abandoned && (this.#running >= mostRunning || this.#untaken.length >= this.#runner.room))
      await this.#forFeeder.rung()
  }

  async #run(job: RenderJob, given: GivenJob, index: number, listed: ManifestJob | undefined): Promise<void> {
    this.#running++
    const own = given.signal
    const progress = this.#tally.progressOf(job)
    const [outcome] = await Promise.allSettled([
      this.#aborts.run(own, (signal) => this.#runner.run(job, { signal, progress })),
    ])
    progress.stop()
    this.#running--
    const wasAborted = outcome.status === 'rejected' && (this.#aborts.stopped || own?.aborted)
    this.#end({ ...outcome, index, job: given, skipped: false }, wasAborted ? undefined : listed)
    this.#forFeeder.ring()
  }

  #end(result: BatchResult<GivenJob>, listed: ManifestJob | undefined): void {
    try {
      if (!result.skipped) listed?.record(result)
    } catch (error) {
      this.#failure ??= { error }
      this.#abandon(error)
    }
    this.#tally.count(result.status === 'rejected', result.skipped)
    if (!this.#abandoned) this.#untaken.push(result)
    this.#forTaker.ring()
  }
}

/** Gives the results in the order in which the jobs end. When it ends, in whatever way, no job runs any more. */
export async function* runBatch(call: BatchCall): AsyncGenerator<BatchResult<GivenJob>, void> {
  const { concurrency = batches.cores(), manifest: path, queue, store } = call.options
  if (Array.isArray(call.jobs)) refuseSharedPaths(call.owner, call.jobs)
  const early = earlyJobsOf(call)
  const manifest = path === undefined ? undefined : await openManifest(path)
  try {
    const runner =
      queue === undefined || store === undefined ? batches.openRunner(concurrency) : await openQueue({ queue, store })
    try {
      yield* new Batch(call, early, runner, manifest).results()
    } finally {
      await runner.close()
    }
  } finally {
    await manifest?.close()
  }
}
