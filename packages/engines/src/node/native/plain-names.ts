import { existsSync } from 'node:fs'
import { copyFile, link, symlink } from 'node:fs/promises'
import { extname, join, resolve } from 'node:path'
import type { OscMessage, ScoreEvent } from '@typecollider/host'
import { cannotWrite } from '../files/atomic.ts'

const PLAIN = /^[ -~]*$/
export const NAMES_A_SOUND_FILE: RegExp = /^\/b_(allocRead|read|write)/

/**
 * Names files for an engine that runs in a work folder. scsynth on Windows cannot open every path that has a letter
 * beyond ASCII, such as C:\Users\José, so such a file gets a plain name in that folder. All systems go this way, which
 * keeps it tested.
 */
export class PlainNames {
  readonly #folder: string
  readonly #nameOfPath = new Map<string, string>()
  /** The files that the engine writes in the work folder, because no link to their place could be made. */
  readonly #toCopyOut: string[] = []

  constructor(folder: string) {
    this.#folder = folder
  }

  /** The name by which the engine can open `file`. */
  async nameOf(file: string, use: 'read' | 'write'): Promise<string> {
    const path = resolve(file)
    if (PLAIN.test(path) || (use === 'read' && !existsSync(path))) return path
    const known = this.#nameOfPath.get(path)
    if (known !== undefined) return known
    const name = `linked-${this.#nameOfPath.size}-file${PLAIN.test(extname(path)) ? extname(path) : ''}`
    this.#nameOfPath.set(path, name)
    const alias = join(this.#folder, name)
    // Windows keeps symbolic links for administrators. A hard link cannot reach another drive.
    await (process.platform === 'win32' ? link : symlink)(path, alias).catch(async () => {
      if (use === 'write') this.#toCopyOut.push(path)
      else await copyFile(path, alias).catch((cause) => Promise.reject(cannotWrite(alias, cause)))
    })
    return name
  }

  async #inMessage(message: OscMessage): Promise<OscMessage> {
    const { address, args } = message
    const name = await this.nameOf(args[1] as string, address === '/b_write' ? 'write' : 'read')
    return { ...message, args: args.with(1, name) }
  }

  async inEvents(events: readonly ScoreEvent[]): Promise<ScoreEvent[]> {
    const renamed: ScoreEvent[] = []
    for (const event of events) {
      const messages: OscMessage[] = []
      for (const message of event.messages) {
        messages.push(NAMES_A_SOUND_FILE.test(message.address) ? await this.#inMessage(message) : message)
      }
      renamed.push({ ...event, messages })
    }
    return renamed
  }

  /** A line of the engine's output, with the true paths in place of the plain names. */
  withTruePaths(line: string): string {
    if (!line.includes('linked-')) return line
    return [...this.#nameOfPath].reduce((text, [path, name]) => text.replaceAll(name, () => path), line)
  }

  /** Brings what the engine wrote to its place. Call it when the engine has ended. */
  async finish(): Promise<void> {
    for (const path of this.#toCopyOut) {
      const written = join(this.#folder, this.#nameOfPath.get(path) as string)
      await copyFile(written, path).catch((cause) => Promise.reject(cannotWrite(path, cause)))
    }
  }
}
