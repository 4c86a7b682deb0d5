import { TypeColliderError } from '@typecollider/common'
import {
  chooseEngine,
  type JobContext,
  type JobRunner,
  type Rendered,
  type RenderJob,
  Turns,
} from '@typecollider/engines'
import { type PackedJob, packJob } from '../job/pack.ts'
import { redisAddressOf } from '../redis/address.ts'
import { loadLibraries } from '../redis/connection.ts'
import { openStore } from '../store/open.ts'
import { resultKey, type Store } from '../store/store.ts'
import { atMost, unlessAborted } from '../waiting.ts'
import { Board } from './board.ts'
import { collect, errorOf } from './collect.ts'
import { Uploads } from './uploads.ts'

export interface QueueOptions {
  /** The URL of a Redis server. */
  readonly queue: string
  /** A folder or the URL of an S3 bucket, which the workers share. */
  readonly store: string
}

/** A submitter keeps this many jobs in the queue for each that the workers can render at once, but at least the least. */
const JOBS_PER_SLOT = 4
const LEAST_ROOM = 256
const TRANSFERS_AT_ONCE = 16
/** How often a job is sent when a worker or the store fails it. */
const ATTEMPTS = 3
/** Tidying up never holds a job for longer than this. What is left is taken up by a later run, or expires. */
const TIDY_MILLISECONDS = 20_000

const NEVER = new AbortController().signal

class QueueRunner implements JobRunner {
  readonly #board: Board
  readonly #store: Store
  readonly #transfers = new Turns(TRANSFERS_AT_ONCE)
  readonly #uploads: Uploads
  #autoEngine: RenderJob['engine'] | undefined

  constructor(board: Board, store: Store) {
    this.#board = board
    this.#store = store
    this.#uploads = new Uploads(store, board, this.#transfers)
  }

  get room(): number {
    return Math.max(LEAST_ROOM, JOBS_PER_SLOT * this.#board.slots)
  }

  async run(given: RenderJob, { signal = NEVER, progress }: JobContext = {}): Promise<Rendered> {
    try {
      signal.throwIfAborted()
      // The engine is the one that a local render would take, so that all workers make the same sound.
      if (given.engine === 'auto') this.#autoEngine ??= chooseEngine().name
      const job = given.engine === 'auto' ? { ...given, engine: this.#autoEngine ?? 'auto' } : given
      // Many jobs may share the caller's signal, and each listens to one of its own.
      const own = AbortSignal.any([signal])
      const packed = await unlessAborted(
        packJob(job, (path) => this.#uploads.sourceOfFile(path)),
        own,
      )
      this.#uploads.use(packed.sources)
      const rendered = await this.#render(job, packed, own).finally(() =>
        this.#tidy(this.#uploads.release(packed.sources)),
      )
      progress?.advance(Math.round(job.duration * job.sampleRate))
      return rendered
    } finally {
      progress?.stop()
    }
  }

  async close(): Promise<void> {
    await this.#tidy(this.#uploads.clear(), 10 * TIDY_MILLISECONDS)
    await this.#board.close()
    this.#store.close()
  }

  /** Sends a job until it has an outcome that stands. Any file of the store may vanish meanwhile, and so may the job. */
  async #render(job: RenderJob, packed: PackedJob, signal: AbortSignal): Promise<Rendered> {
    let distrustedUntil = 0
    for (let failures = 0; ; ) {
      await unlessAborted(this.#uploads.send(packed.sources, distrustedUntil), signal)
      const sentAt = performance.now()
      const claim = this.#board.claim(packed.digest)
      let failure: unknown
      try {
        const id = await unlessAborted(claim, signal)
        await unlessAborted(this.#board.add(id, packed.queued), signal)
        const outcome = await unlessAborted(this.#board.outcomeOf(id), signal)
        if (outcome === undefined) continue
        if (outcome.mayPass) failure = errorOf(outcome, packed)
        else return await this.#transfers.take(() => collect(this.#store, { id, job, packed }, outcome, signal))
      } catch (error) {
        signal.throwIfAborted()
        if (!(error instanceof TypeColliderError && error.code === 'store-failed')) throw error
        failure = error
      } finally {
        await this.#tidy(claim.then((id) => this.#remove(id, packed)))
      }
      if (++failures === ATTEMPTS) throw failure
      distrustedUntil = sentAt
    }
  }

  /** The job goes first, since a worker that finds its job gone removes its own files. The claim guards both. */
  async #remove(id: string, { writes }: PackedJob): Promise<void> {
    try {
      await this.#board.remove(id)
      await Promise.all(writes.map((_, index) => this.#transfers.take(() => this.#store.remove(resultKey(id, index)))))
    } finally {
      await this.#board.unclaim(id)
    }
  }

  /** While Redis is away, the work goes on behind the caller's back. */
  #tidy(work: Promise<void>, milliseconds = TIDY_MILLISECONDS): Promise<void> {
    return atMost(this.#board.isConnected ? milliseconds : 0, work)
  }
}

/** A runner whose jobs are rendered by `typecollider worker`. It throws if Redis or the store cannot be used. */
export async function openQueueRunner({ queue, store }: QueueOptions): Promise<JobRunner> {
  const address = redisAddressOf(queue)
  const board = await Board.open(await loadLibraries(), address)
  try {
    return new QueueRunner(board, await openStore(store))
  } catch (error) {
    await board.close()
    throw error
  }
}
