import { stat } from 'node:fs/promises'
import { resolve } from 'node:path'
import { TypeColliderError } from '@typecollider/common'
import type { Turns } from '@typecollider/engines'
import type { Source } from '../job/pack.ts'
import { inputKey, type Store } from '../store/store.ts'
import { bytesOfFile, contentOf, verified } from '../store/transfer.ts'
import type { Board } from './board.ts'

/** How many files that no job is reading stay in the store, in case later jobs of the batch read them. */
const MOST_IDLE_FILES = 10_000
/** The same for data from memory, which seldom comes again. */
const MOST_IDLE_DATA = 16

interface Upload {
  /** How many unfinished jobs read it. */
  users: number
  /** It is unset after a failure, so that the next job tries again. */
  done: Promise<void> | undefined
  /** When it was begun, by `performance.now`. */
  began: number
}

const cannotRead = (path: string, cause: unknown): TypeColliderError =>
  new TypeColliderError('cannot-read', `Cannot read ${path}: ${(cause as Error).message}.`, { cause })

/** Puts what jobs read into the store, each content once, and takes it out when no submitter needs it. */
export class Uploads {
  readonly #store: Store
  readonly #board: Board
  readonly #transfers: Turns
  readonly #uploads = new Map<string, Upload>()
  /** The hashes that have no users, the oldest first. */
  readonly #idle = { files: new Set<string>(), data: new Set<string>() }
  /** By path, size and time, so that a file is read for its hash only once. */
  readonly #sources = new Map<string, Promise<Source>>()

  constructor(store: Store, board: Board, transfers: Turns) {
    this.#store = store
    this.#board = board
    this.#transfers = transfers
  }

  /** Gives nothing where there is no file, which the render reports if it comes to read it. */
  async sourceOfFile(given: string): Promise<Source | undefined> {
    const path = resolve(given)
    const stats = await stat(path).catch((cause) => {
      if (cause.code !== 'ENOENT' && cause.code !== 'ENOTDIR') throw cannotRead(given, cause)
    })
    if (!stats?.isFile()) return undefined
    const key = `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs} ${path}`
    const open = () => bytesOfFile(path, stats.size)
    const changed = (): Error =>
      new TypeColliderError('file-changed', `${given} was changed while its job was being sent. Render it again.`)
    const hashed = async (): Promise<Source> => {
      const content = await contentOf(open()).catch((cause) => Promise.reject(cannotRead(given, cause)))
      return { ...content, isFile: true, open: () => verified(open(), content, changed) }
    }
    const source = this.#sources.get(key) ?? this.#transfers.take(hashed)
    this.#sources.set(key, source)
    if (this.#sources.size > MOST_IDLE_FILES) this.#sources.delete(this.#sources.keys().next().value as string)
    return source
  }

  /** Keeps these in the store until `release`. */
  use(sources: readonly Source[]): void {
    for (const { hash } of sources) {
      const upload = this.#uploads.get(hash) ?? { users: 0, done: undefined, began: 0 }
      this.#uploads.set(hash, upload)
      upload.users++
      for (const idle of Object.values(this.#idle)) idle.delete(hash)
    }
  }

  /** Sees to it that sources in use are in the store. Those that were sent before `distrustedUntil` are sent again. */
  async send(sources: readonly Source[], distrustedUntil = 0): Promise<void> {
    const sent = sources.map((source) => {
      const upload = this.#uploads.get(source.hash) as Upload
      if (upload.done && upload.began >= distrustedUntil) return upload.done
      upload.began = performance.now()
      upload.done = this.#transfers.take(() => this.#put(source, distrustedUntil > 0))
      upload.done.catch(() => (upload.done = undefined))
      return upload.done
    })
    await Promise.all(sent)
  }

  async release(sources: readonly Source[]): Promise<void> {
    for (const { hash, isFile } of sources) {
      const upload = this.#uploads.get(hash) as Upload
      if (--upload.users === 0) this.#idle[isFile ? 'files' : 'data'].add(hash)
    }
    await this.#trim(MOST_IDLE_FILES, MOST_IDLE_DATA)
  }

  /** Removes all that no job is reading. */
  clear(): Promise<void> {
    return this.#trim(0, 0)
  }

  async #put({ hash, size, open }: Source, replaces: boolean): Promise<void> {
    await this.#board.hold(hash)
    if (replaces || !(await this.#store.has(inputKey(hash)))) await this.#store.put(inputKey(hash), size, open)
  }

  async #trim(mostFiles: number, mostData: number): Promise<void> {
    const removals: Promise<void>[] = []
    for (const [idle, most] of [
      [this.#idle.files, mostFiles],
      [this.#idle.data, mostData],
    ] as const) {
      for (const hash of idle) {
        if (idle.size <= most) break
        idle.delete(hash)
        removals.push(this.#remove(hash))
      }
    }
    await Promise.allSettled(removals)
  }

  async #remove(hash: string): Promise<void> {
    const { done } = this.#uploads.get(hash) as Upload
    this.#uploads.delete(hash)
    await done?.catch(() => {})
    await this.#transfers.take(async () => {
      const isWantedAgain = this.#uploads.has(hash)
      if (!isWantedAgain && (await this.#board.letGo(hash))) await this.#store.remove(inputKey(hash))
    })
  }
}
