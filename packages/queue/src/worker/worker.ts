import { randomUUID } from 'node:crypto'
import { hostname, tmpdir } from 'node:os'
import { dirname } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { checkWhole, plural, TypeColliderError } from '@typecollider/common'
import { batches, clearAbandoned, type JobRunner, Turns } from '@typecollider/engines'
import type { Job, Queue, Worker } from 'bullmq'
import type { Outcome } from '../job/format.ts'
import { type RedisAddress, redisAddressOf } from '../redis/address.ts'
import { type Connections, type Libraries, loadLibraries, openConnections } from '../redis/connection.ts'
import { channelsOf, KEPT_SECONDS, QUEUE_NAME } from '../redis/names.ts'
import { openStore } from '../store/open.ts'
import { resultKey, type Store } from '../store/store.ts'
import type { QueueOptions } from '../submitter/runner.ts'
import { describeNetworkError } from '../url.ts'
import { atMost } from '../waiting.ts'
import { LOCK_MILLISECONDS, type Lock, Locks } from './locks.ts'
import { moveIntoWorkFolder } from './work-folder.ts'
import { Workshop } from './workshop.ts'

export interface WorkerOptions extends QueueOptions {
  /** How many jobs it renders at once. The default is the number of cores. */
  readonly concurrency?: number
  /** The folder in which it makes its work folder. The default is the system's for temporary files. */
  readonly work?: string
  /** In seconds: how long one job may take. */
  readonly timeLimit: number
  /** UGens that jobs may use besides the harmless ones of the catalogue. */
  readonly allowedUGens?: readonly string[]
  readonly log: (line: string) => void
}

const SETTINGS = {
  lockDuration: LOCK_MILLISECONDS,
  skipLockRenewal: true,
  stalledInterval: 1000,
  // This only catches what `DEATHS_ALONE` cannot, such as a worker that lives but never renews its lock.
  maxStalledCount: 10,
  runRetryDelay: 1000,
}
/** A job fails when this many workers have ended while they rendered nothing else. */
const DEATHS_ALONE = 2
const SWEEP_MILLISECONDS = 3_600_000
/** A worker whose disk or store fails rests this long after each job, or it would take the jobs of the sound ones. */
const REST_MILLISECONDS = 500
/** How long it waits for Redis to take note of a job's end, where it can go on without that. */
const REPORT_MILLISECONDS = 15_000
/** The longest that a timer can wait, in seconds. */
const LONGEST_TIME_LIMIT = 2_000_000

/** What a worker keeps in the `progress` of a job while it renders it alone. It stays there if the worker dies. */
interface Suspicion {
  readonly deaths?: number
  readonly host?: string
}

interface Running {
  readonly id: string
  readonly controller: AbortController
  readonly lock: Lock
}

interface Parts extends Connections {
  readonly libraries: Libraries
  readonly address: RedisAddress
  readonly store: Store
  readonly folder: string
}

const withdrawn = (): Error => new TypeColliderError('worker-failed', 'The job was withdrawn.')

/** Takes jobs from the queue until it is stopped. */
class QueueWorker {
  readonly #parts: Parts
  readonly #options: WorkerOptions & { readonly concurrency: number }
  readonly #runner: JobRunner
  readonly #workshop: Workshop
  readonly #turns: Turns
  readonly #queue: Queue
  readonly #worker: Worker
  readonly #running = new Map<Running, Promise<unknown>>()
  readonly #locks = new Locks()
  readonly #sweeper = setInterval(() => this.#sweep(), SWEEP_MILLISECONDS)
  #isStopping = false
  #lastTrouble = ''

  constructor(parts: Parts, options: WorkerOptions & { readonly concurrency: number }) {
    const { libraries, address, redis, listener, store, folder } = parts
    const { concurrency, allowedUGens } = options
    this.#parts = parts
    this.#options = options
    this.#runner = batches.openRunner(concurrency)
    this.#workshop = new Workshop(store, this.#runner, folder, { ugens: new Set(allowedUGens) })
    this.#turns = new Turns(concurrency)
    this.#queue = new libraries.bullmq.Queue(QUEUE_NAME, { connection: redis, skipMetasUpdate: true })
    const settings = { ...SETTINGS, connection: redis, concurrency }
    this.#worker = new libraries.bullmq.Worker(QUEUE_NAME, (job) => this.#take(job), settings)
    const announce = (job: Job | undefined): void =>
      void redis.publish(channelsOf(address.database).finished, job?.id ?? '').catch(() => {})
    this.#worker.on('completed', announce).on('failed', announce)
    this.#worker.on('error', (error) => this.#complain(error))
    this.#queue.on('error', () => {})
    listener.on('message', (_channel, withdrawnId) => this.#abort(({ id }) => id === withdrawnId))
    redis.on('ready', () => {
      this.#lastTrouble = ''
      this.#log(`The queue at ${address.label} is back.`)
    })
    this.#sweep()
  }

  /** Takes no more jobs, and resolves when those that it has are done. */
  async stop(): Promise<void> {
    const { redis, listener, store } = this.#parts
    this.#isStopping = true
    clearInterval(this.#sweeper)
    const closed = this.#worker.close()
    do {
      await Promise.allSettled(this.#running.values())
      // Without Redis, BullMQ would wait for ever to report them.
      await atMost(redis.status === 'ready' ? REPORT_MILLISECONDS : 0, closed)
    } while (this.#running.size > 0)
    this.#locks.close()
    await this.#runner.close()
    listener.disconnect()
    redis.disconnect()
    store.close()
  }

  /** After `stop`: breaks off its jobs, and hands them back to the queue. */
  hurry(): void {
    this.#abort(() => true)
  }

  /** A job's text must not be able to forge a line of the log, or to steer a terminal. */
  #log(line: string): void {
    this.#options.log(line.replace(/\p{Cc}+/gu, ' '))
  }

  #complain(error: unknown): void {
    const { label, password } = this.#parts.address
    const why = describeNetworkError(error, password)
    const trouble = error instanceof TypeColliderError ? error.message : `Trouble with the queue at ${label}: ${why}.`
    if (trouble !== this.#lastTrouble && !this.#isStopping) this.#log(trouble)
    this.#lastTrouble = trouble
  }

  #abort(isMeant: (running: Running) => boolean): void {
    for (const running of this.#running.keys()) if (isMeant(running)) running.controller.abort(withdrawn())
  }

  async #take(job: Job): Promise<Outcome> {
    const controller = new AbortController()
    const lock = this.#locks.hold(job, () => controller.abort(withdrawn()))
    const running = { id: job.id ?? '', controller, lock }
    // A job whose worker has died may have killed it. It is rendered alone, so that it takes no other job with it again.
    const work =
      job.stalledCounter > 0
        ? this.#turns.take(() => this.#renderSuspect(job, running), this.#options.concurrency)
        : this.#turns.take(() => this.#render(job, running))
    this.#running.set(running, work)
    const outcome = await work.finally(() => {
      this.#running.delete(running)
      lock.release()
    })
    // Ctrl-C in a terminal ends the engines too, which is no fault of their jobs.
    if (this.#isStopping && (outcome.mayPass || outcome.error?.code === 'engine-crashed')) {
      await job.moveToWait(job.token)
      throw new this.#parts.libraries.bullmq.WaitingError()
    }
    if (outcome.mayPass && !running.controller.signal.aborted) await sleep(REST_MILLISECONDS)
    await this.#removeIfUnwanted(running.id, outcome).catch((error) => this.#complain(error))
    return outcome
  }

  async #renderSuspect(job: Job, running: Running): Promise<Outcome> {
    await this.#clearLeftovers()
    const { deaths = 0, host }: Suspicion = typeof job.progress === 'object' ? { ...job.progress } : {}
    if (deaths >= DEATHS_ALONE) {
      const message = `The job has ended ${deaths + 1} workers, and the last ${deaths} were rendering nothing else. The last ran on ${host}. It most likely needs more memory than a worker has; see that machine's log.`
      this.#log(`${running.id} failed: ${message}`)
      return { error: { code: 'job-kills-workers', message } }
    }
    await job.updateProgress({ deaths: deaths + 1, host: hostname() })
    const outcome = await this.#render(job, running)
    await atMost(REPORT_MILLISECONDS, job.updateProgress({ deaths, host }))
    return outcome
  }

  async #render(job: Job, { id, controller, lock }: Running): Promise<Outcome> {
    const { timeLimit } = this.#options
    const began = performance.now()
    const message = `The job took longer than the ${timeLimit} s that a worker gives it. Raise the workers' --time-limit.`
    const timer = setTimeout(() => controller.abort(new TypeColliderError('job-too-slow', message)), timeLimit * 1000)
    const outcome = await this.#workshop.render(id, job.data, controller.signal, lock)
    clearTimeout(timer)
    const seconds = ((performance.now() - began) / 1000).toFixed(2)
    this.#log(outcome.error ? `${id} failed: ${outcome.error.message}` : `${id} rendered in ${seconds} s`)
    return outcome
  }

  /** Another worker may have finished the job meanwhile, and its submitter tidied up before these files came. */
  async #removeIfUnwanted(id: string, { files = [] }: Outcome): Promise<void> {
    const { redis, store } = this.#parts
    if (!files.some(Boolean) || (await redis.exists(this.#queue.toKey(id)))) return
    for (const [index, file] of files.entries()) if (file) await store.remove(resultKey(id, index))
  }

  async #clearLeftovers(): Promise<void> {
    await clearAbandoned(dirname(this.#parts.folder))
    await this.#parts.store.removePartial()
  }

  /** Removes what killed workers left, and what submitters have not come back for. */
  #sweep(): void {
    const kept = KEPT_SECONDS * 1000
    const sweep = async (): Promise<void> => {
      this.#workshop.downloads.trim(0)
      await this.#clearLeftovers()
      for (const state of ['completed', 'failed'] as const) await this.#queue.clean(kept, 0, state)
      await this.#parts.store.removeOlder(Date.now() - kept)
    }
    sweep().catch((error) => this.#complain(error))
  }
}

/** Makes this process a worker. It throws if Redis, the store or the work folder cannot be used. */
export async function startWorker(options: WorkerOptions): Promise<Pick<QueueWorker, 'stop' | 'hurry'>> {
  const { concurrency = batches.cores(), work = tmpdir(), timeLimit, log } = options
  checkWhole('worker: concurrency', concurrency, 1, 1024)
  checkWhole('worker: the time limit', timeLimit, 1, LONGEST_TIME_LIMIT)
  const address = redisAddressOf(options.queue)
  const libraries = await loadLibraries()
  const store = await openStore(options.store)
  const folder = await moveIntoWorkFolder(work)
  const channels = channelsOf(address.database)
  const presence = `${channels.worker}${randomUUID()}:${concurrency}`
  const connections = await openConnections(libraries, address, [channels.withdrawn, presence])
  log(`Ready for ${plural(concurrency, 'job')} at once from ${address.label}, with the store ${store.label}.`)
  return new QueueWorker({ ...connections, libraries, address, store, folder }, { ...options, concurrency })
}
