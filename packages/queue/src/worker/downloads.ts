import { randomUUID } from 'node:crypto'
import { rmSync } from 'node:fs'
import { rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { inputKey, type Store } from '../store/store.ts'
import { type Content, download } from '../store/transfer.ts'

/** Files that no job is reading are kept up to these sizes, for the later jobs of a batch. */
const MOST_IDLE_BYTES = 2 ** 30
const MOST_IDLE_FILES = 1000

interface Copy {
  readonly size: number
  readonly done: Promise<void>
  users: number
}

/** The worker's own copies of files of the store. An engine never reads the store, which others can write to. */
export class Downloads {
  readonly #store: Store
  readonly #folder: string
  /** By path. The one that was used last comes last. */
  readonly #copies = new Map<string, Copy>()

  constructor(store: Store, folder: string) {
    this.#store = store
    this.#folder = folder
  }

  pathOf({ hash }: Content, ending: string): string {
    return join(this.#folder, `${hash}-input${ending}`)
  }

  /** Copies a file to its `pathOf` unless it is there, and keeps it until the function added to `releases` is called. */
  async fetch(content: Content, ending: string, releases: (() => void)[]): Promise<string> {
    const path = this.pathOf(content, ending)
    const copy = this.#copies.get(path) ?? { size: content.size, done: this.#copy(content, path), users: 0 }
    this.#copies.delete(path)
    this.#copies.set(path, copy)
    copy.users++
    releases.push(() => copy.users--)
    await copy.done
    return path
  }

  /** Removes the copies that have been idle for longest, until the rest are within the limits. */
  trim(mostFiles = MOST_IDLE_FILES): void {
    const idle = [...this.#copies].filter(([, { users }]) => users === 0)
    let bytes = idle.reduce((sum, [, { size }]) => sum + size, 0)
    for (const [index, [path, { size }]] of idle.entries()) {
      if (bytes <= MOST_IDLE_BYTES && idle.length - index <= mostFiles) return
      bytes -= size
      this.#copies.delete(path)
      // A removal that went on in the background could hit a new copy of the same file.
      rmSync(path, { force: true })
    }
  }

  async #copy(content: Content, path: string): Promise<void> {
    const partial = join(this.#folder, randomUUID())
    try {
      await writeFile(partial, download(this.#store, inputKey(content.hash), content), { flag: 'wx' })
      await rename(partial, path)
    } catch (error) {
      this.#copies.delete(path)
      await rm(partial, { force: true })
      throw error
    }
  }
}
