import type { Worker } from 'node:worker_threads'
import { type SampleFormat, type SoundShape, soundFormatOf } from '@typecollider/sound-files'
import { spawnThread } from '../embedded/thread.ts'
import { cannotWrite } from './atomic.ts'
import type { Request } from './encoder-worker.ts'
import { type Encoder, soundEncoder } from './write-sound.ts'

/** Encoding this much FLAC takes about as long as starting a thread. */
const SAMPLES_BEFORE_THREADS = 2 ** 22

/** A thread that encodes several files by turns. It keeps the program from exiting only while it owes an answer. */
class EncoderThread {
  /** How many files it is encoding. */
  files = 0
  failure: unknown
  readonly #worker: Worker
  readonly #waiting: { resolve(answer: unknown): void; reject(error: unknown): void }[] = []

  constructor(url: string) {
    this.#worker = spawnThread(url)
    this.#worker.on('message', (answer) => {
      this.#waiting.shift()?.resolve(answer)
      if (this.#waiting.length === 0) this.#worker.unref()
    })
    this.#worker.on('error', (error) => {
      this.failure = error
      for (const { reject } of this.#waiting.splice(0)) reject(error)
    })
    this.#worker.unref()
  }

  tell(request: Request): void {
    this.#worker.postMessage(request)
  }

  ask<T>(request: Request, moved: ArrayBuffer[] = []): Promise<T> {
    if (this.failure) return Promise.reject(this.failure)
    this.#worker.ref()
    this.#worker.postMessage(request, moved)
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }))
  }

  async close(): Promise<void> {
    await this.#worker.terminate()
  }
}

/** Encodes the FLAC files of a batch on other threads. The other formats take less time to encode than to hand over. */
export class EncoderThreads {
  readonly #most: number
  #threads: EncoderThread[] = []
  #samples = 0
  #files = 0

  constructor(most: number) {
    this.#most = most
  }

  async encoderFor(path: string, shape: SoundShape, format?: SampleFormat): Promise<Encoder> {
    // This refuses what the format cannot hold, with an error that keeps its class.
    const local = soundEncoder(path, shape, format)
    if (soundFormatOf(path, format).header !== 'flac') return local
    this.#samples += shape.numFrames * shape.numChannels
    if (this.#samples < SAMPLES_BEFORE_THREADS) return local
    const thread = this.#leastBusy((await import('./encoder-worker.ts')).thread.url)
    const file = this.#files++
    const explain = (cause: unknown): Promise<never> => Promise.reject(cannotWrite(path, cause))
    thread.files++
    thread.tell({ kind: 'open', file, path, shape, format })
    return {
      header: local.header,
      encode(samples) {
        const chunk = samples.slice()
        return thread.ask<Uint8Array>({ kind: 'encode', file, chunk }, [chunk.buffer]).catch(explain)
      },
      finish: () => thread.ask<ReturnType<typeof local.finish>>({ kind: 'finish', file }).catch(explain),
      close() {
        thread.files--
        thread.tell({ kind: 'forget', file })
      },
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.#threads.splice(0).map((thread) => thread.close()))
  }

  #leastBusy(url: string): EncoderThread {
    const threads = this.#threads.filter(({ failure }) => !failure)
    if (threads.length < this.#most && threads.every(({ files }) => files > 0)) threads.push(new EncoderThread(url))
    this.#threads = threads
    return threads.reduce((best, thread) => (thread.files < best.files ? thread : best))
  }
}
