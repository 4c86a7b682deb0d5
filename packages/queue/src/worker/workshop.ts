import { mkdir, readFile, rm, stat, writeFile } from 'node:fs/promises'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { type ErrorCode, TypeColliderError } from '@typecollider/common'
import { type JobRunner, probeSoundFile, type Rendered, type RenderJob } from '@typecollider/engines'
import type { Permissions } from '../job/allowed.ts'
import { type Outcome, placeholder } from '../job/format.ts'
import { type Paths, type UnpackedJob, unpackJob } from '../job/unpack.ts'
import { resultKey, type Store } from '../store/store.ts'
import { bytesOfFile, type Content, contentOf } from '../store/transfer.ts'
import { Downloads } from './downloads.ts'
import type { Lock } from './locks.ts'

/** Reading a large score and drawing a plot hold up all else. These allow several times what a slow machine needs. */
const BUSY_MILLISECONDS_PER_BYTE = 0.002
const BUSY_MILLISECONDS_PER_PLOTTED_SAMPLE = 0.0005

/** Stands for the user's line, which the submitter knows. */
const LOCATION = { file: 'job', line: 1, column: 1 }

/** Errors that lie with this machine or the store. */
const MAY_PASS: readonly ErrorCode[] = ['store-failed', 'cannot-write', 'render-incomplete', 'worker-failed']

/** Replaces the worker's paths in a message. */
function withPlaceholders(message: string, unpacked: UnpackedJob | undefined): string {
  const { reads = [], writes = [] } = unpacked ?? {}
  const pairs = [
    ...reads.map(({ path }, index) => [path, placeholder('reads', index)]),
    ...writes.map((path, index) => [path, placeholder('writes', index)]),
  ]
  return pairs.reduce((text, [path, name]) => text.replaceAll(path, name), message)
}

function failureOf(error: unknown, unpacked: UnpackedJob | undefined): Outcome {
  const code = error instanceof TypeColliderError ? error.code : 'worker-failed'
  const mayPass = MAY_PASS.includes(code)
  const place = mayPass || code === 'engine-not-found' ? `On the worker ${hostname()}: ` : ''
  return { error: { code, message: place + withPlaceholders((error as Error).message, unpacked) }, mayPass }
}

function framesOf(job: RenderJob, rendered: Rendered): number {
  if (job.path === undefined) return rendered.channels[0].length
  return job.tailFrom === undefined ? Math.round(job.duration * job.sampleRate) : probeSoundFile(job.path).numFrames
}

/** Turns a job of the queue into files in the store. All that it writes on the way is inside one folder. */
export class Workshop {
  readonly downloads: Downloads
  readonly #store: Store
  readonly #runner: JobRunner
  readonly #folder: string
  readonly #permissions: Permissions
  #jobs = 0

  constructor(store: Store, runner: JobRunner, folder: string, permissions: Permissions) {
    this.downloads = new Downloads(store, folder)
    this.#store = store
    this.#runner = runner
    this.#folder = folder
    this.#permissions = permissions
  }

  /** It never throws: a failure is an outcome too. */
  async render(id: string, queued: unknown, signal: AbortSignal, lock: Lock): Promise<Outcome> {
    const folder = join(this.#folder, `job-${this.#jobs++}`)
    const paths: Paths = {
      ofRead: ({ content, ending }, index) =>
        content ? this.downloads.pathOf(content, ending) : join(folder, `${index}-missing${ending}`),
      ofWrite: (ending, index) => join(folder, `${index}-output${ending}`),
    }
    const releases: (() => void)[] = []
    const load = async (part: Content): Promise<string> => {
      const path = await this.downloads.fetch(part, '.json', releases)
      await lock.expectBusy(part.size * BUSY_MILLISECONDS_PER_BYTE)
      return readFile(path, 'utf8')
    }
    let unpacked: UnpackedJob | undefined
    try {
      await mkdir(folder, { recursive: true, mode: 0o700 })
      unpacked = await unpackJob(queued, load, paths, this.#permissions)
      if (!/^[\w-]{1,64}$/.test(id))
        throw new TypeColliderError('job-refused', 'The worker refused the job: its id is not a plain name.')
      for (const { content, ending } of unpacked.reads) {
        signal.throwIfAborted()
        if (content) await this.downloads.fetch(content, ending, releases)
      }
      const { plot, duration, sampleRate, channels } = unpacked.job
      if (plot) await lock.expectBusy(duration * sampleRate * channels * BUSY_MILLISECONDS_PER_PLOTTED_SAMPLE)
      const outcome = await this.#run(unpacked, signal)
      const files: (Content | null)[] = []
      for (const [index, path] of unpacked.writes.entries()) files.push(await this.#publish(path, resultKey(id, index)))
      return { ...outcome, files }
    } catch (error) {
      return failureOf(error, unpacked)
    } finally {
      for (const release of releases) release()
      await rm(folder, { recursive: true, force: true, maxRetries: 5 })
        .then(() => this.downloads.trim())
        .catch(() => {})
    }
  }

  /** A render that fails may still have made files: its sound stays if only its plot cannot be drawn. */
  async #run(unpacked: UnpackedJob, signal: AbortSignal): Promise<Outcome> {
    const { job, writes } = unpacked
    try {
      const rendered = await this.#runner.run({ ...job, location: LOCATION }, { signal })
      if (job.path === undefined) {
        const channels = rendered.channels.map((each) => new Uint8Array(each.buffer, each.byteOffset, each.byteLength))
        await writeFile(writes[0], channels)
      }
      const warnings = (rendered.warnings ?? []).slice(job.warnings?.length).map(({ code, message, file }) => ({
        code,
        message: withPlaceholders(message, unpacked),
        isLocated: file !== undefined,
      }))
      return { sound: { numFrames: framesOf(job, rendered), levels: rendered.levels }, warnings }
    } catch (error) {
      return failureOf(error, unpacked)
    }
  }

  async #publish(path: string, key: string): Promise<Content | null> {
    const stats = await stat(path).catch(() => undefined)
    if (!stats) return null
    const open = () => bytesOfFile(path, stats.size)
    const [content] = await Promise.all([contentOf(open()), this.#store.put(key, stats.size, open)])
    return content
  }
}
