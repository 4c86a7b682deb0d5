import { appendFileSync, statSync } from 'node:fs'
import { type FileHandle, mkdir, open, realpath, truncate } from 'node:fs/promises'
import { dirname, normalize } from 'node:path'
import { cannotWrite, openAtomic } from '@typecollider/engines'
import type { GivenJob } from '../../job.ts'
import { Table } from '../table.ts'
import { type Entry, lineOf, notAManifest } from './entry.ts'
import { entryAt, type Line, linesOf } from './lines.ts'
import { ManifestJob } from './manifest-job.ts'

export type { ManifestJob }

const BYTES_PER_WRITE = 2 ** 16

interface Survey {
  /** Where the last line of each path begins. */
  readonly offsets: Table
  /** Whether some path has more than one line. */
  readonly hasOutdated: boolean
  readonly last: Line | undefined
}

async function survey(file: FileHandle, path: string): Promise<Survey> {
  const offsets = new Table()
  let hasOutdated = false
  let last: Line | undefined
  try {
    for await (last of linesOf(file, path)) {
      const sound = last.entry?.path
      if (sound !== undefined && offsets.set(normalize(sound), last.offset) !== undefined) hasOutdated = true
    }
  } catch (error) {
    offsets.close()
    throw error
  }
  return { offsets, hasOutdated, last }
}

/** Writes the file again with only the last line of each path, unless another program adds to it meanwhile. */
async function dropOutdated(path: string): Promise<void> {
  const { size } = statSync(path)
  const copy = await openAtomic(path)
  let file: FileHandle | undefined
  let offsets: Table | undefined
  try {
    file = await open(path)
    offsets = (await survey(file, path)).offsets
    let kept: Buffer[] = []
    let writtenTo = 0
    for await (const { entry, offset, bytes } of linesOf(file, path)) {
      if (entry?.path === undefined || offsets.get(normalize(entry.path)) === offset) kept.push(bytes)
      if (offset - writtenTo < BYTES_PER_WRITE) continue
      await copy.append(Buffer.concat(kept))
      kept = []
      writtenTo = offset
    }
    await copy.append(Buffer.concat(kept))
    // Windows does not replace a file that is open.
    await file.close()
    await (statSync(path).size === size ? copy.commit() : copy.discard())
  } catch (error) {
    await Promise.all([file?.close(), copy.discard()])
    throw error
  } finally {
    offsets?.close()
  }
}

/** The manifest of a batch that runs. Each line is added as its job ends, so a kill loses no more than that line. */
export class Manifest {
  /** As the user gave it. */
  readonly #name: string
  readonly #path: string
  readonly #file: FileHandle
  readonly #offsets: Table
  #hasOutdated: boolean

  private constructor(name: string, path: string, file: FileHandle, { offsets, hasOutdated }: Survey) {
    this.#name = name
    this.#path = path
    this.#file = file
    this.#offsets = offsets
    this.#hasOutdated = hasOutdated
  }

  /** Makes the file if there is none. One that is there is checked to its end before a byte of it is changed. */
  static async open(name: string): Promise<Manifest> {
    const explain = (cause: unknown): never => {
      throw cannotWrite(name, cause)
    }
    await mkdir(dirname(name), { recursive: true }).catch(explain)
    const file = await open(name, 'a+').catch(explain)
    let found: Survey | undefined
    try {
      if (!(await file.stat()).isFile()) throw notAManifest(name)
      const path = await realpath(name)
      found = await survey(file, name)
      const { last } = found
      if (last && !last.entry) await truncate(path, last.offset).catch(explain)
      else if (last && !last.bytes.includes('\n')) await file.appendFile('\n').catch(explain)
      return new Manifest(name, path, file, found)
    } catch (error) {
      found?.offsets.close()
      await file.close()
      throw error
    }
  }

  jobOf(given: GivenJob, index: number): ManifestJob {
    const offset = typeof given?.path === 'string' ? this.#offsets.get(normalize(given.path)) : undefined
    const earlier = offset === undefined ? undefined : entryAt(this.#file, offset)
    return new ManifestJob(given, index, earlier, (entry) => {
      this.#add(entry)
      if (earlier) this.#hasOutdated = true
    })
  }

  async close(): Promise<void> {
    this.#offsets.close()
    await this.#file.close()
    // A manifest that cannot be tidied is still whole, and the next batch tries again.
    if (this.#hasOutdated) await dropOutdated(this.#path).catch(() => {})
  }

  /** The file is opened by its name each time, since another batch that shares it may have replaced it. */
  #add(entry: Entry): void {
    try {
      appendFileSync(this.#path, lineOf(entry))
    } catch (cause) {
      throw cannotWrite(this.#name, cause)
    }
  }
}
