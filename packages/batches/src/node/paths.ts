import { realpathSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { TypeColliderError } from '@typecollider/common'
import { Table } from './table.ts'

const MOST_FOLDERS_REMEMBERED = 1000

/** One path for all the names that symbolic links give to a folder, whether or not the folder exists yet. */
function canonicalFolder(path: string): string {
  const parent = dirname(path)
  if (parent === path) return path
  try {
    return realpathSync(path)
  } catch {
    return join(canonicalFolder(parent), basename(path))
  }
}

/** Knows which job writes each file. */
export class PathOwners {
  readonly #name: string
  readonly #owners = new Table()
  readonly #folders = new Map<string, string>()

  /** `name` begins the message of the error. */
  constructor(name: string) {
    this.#name = name
  }

  /** Gives the file to the job of this index, and throws if another has it. What is no path is left to the job's check. */
  claim(path: unknown, index: number): void {
    const owner = this.ownerOf(path, index)
    if (owner === index) return
    const message = `${this.#name}: jobs ${owner} and ${index} would both write ${path}. Give each its own path.`
    throw new TypeColliderError('duplicate-path', message)
  }

  /** The index of the first job that asked for the file. */
  ownerOf(path: unknown, index: number): number {
    if (typeof path !== 'string' || path === '') return index
    const whole = resolve(path)
    const file = join(this.#folderOf(dirname(whole)), basename(whole))
    const ignoresCase = process.platform === 'darwin' || process.platform === 'win32'
    return this.#owners.set(ignoresCase ? file.toLowerCase() : file, index, false) ?? index
  }

  close(): void {
    this.#owners.close()
  }

  #folderOf(path: string): string {
    const folder = this.#folders.get(path) ?? canonicalFolder(path)
    if (this.#folders.size === MOST_FOLDERS_REMEMBERED) this.#folders.clear()
    this.#folders.set(path, folder)
    return folder
  }
}
