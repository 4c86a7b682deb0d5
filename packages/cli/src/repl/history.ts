import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, isAbsolute, join } from 'node:path'
import { decodeText } from '@typecollider/common'

export const HISTORY_LINES = 1000
const PRIVATE = { mode: 0o600 }

function stateFolder(): string {
  const { XDG_STATE_HOME, LOCALAPPDATA } = process.env
  if (XDG_STATE_HOME && isAbsolute(XDG_STATE_HOME)) return XDG_STATE_HOME
  if (process.platform === 'win32') return LOCALAPPDATA ?? join(homedir(), 'AppData', 'Local')
  return join(homedir(), process.platform === 'darwin' ? 'Library/Application Support' : '.local/state')
}

/**
 * The lines that were typed, in a text file. Each is appended at once, so several REPLs can share the file. The file
 * holds nothing but those lines, so the version of its format is in its name.
 */
export class History {
  readonly #path = join(stateFolder(), 'typecollider', 'repl-history-v1')
  #hasFailed = false

  /** The latest lines, newest first. A file that has grown to twice as many is cut down to them. */
  read(): string[] {
    let latest: string[] = []
    this.#attempt(() => {
      mkdirSync(dirname(this.#path), { recursive: true, mode: 0o700 })
      const bytes = existsSync(this.#path) ? readFileSync(this.#path) : Buffer.alloc(0)
      const text = decodeText(bytes)
      const lines = text.split(/[\r\n]/).filter((line) => line.trim() !== '')
      latest = lines.slice(-HISTORY_LINES)
      // Lines are added in UTF-8, so a file that an editor has saved in another encoding is written again too.
      if (lines.length < 2 * HISTORY_LINES && bytes.equals(Buffer.from(text))) return
      const temporary = `${this.#path}.${process.pid}`
      writeFileSync(temporary, `${latest.join('\n')}\n`, PRIVATE)
      renameSync(temporary, this.#path)
    })
    return latest.reverse()
  }

  add(line: string): void {
    if (line.trim() !== '') this.#attempt(() => appendFileSync(this.#path, `${line}\n`, PRIVATE))
  }

  #attempt(work: () => void): void {
    try {
      if (!this.#hasFailed) work()
    } catch (error) {
      this.#hasFailed = true
      console.warn(`warning: The history is not kept: ${(error as Error).message}`)
    }
  }
}
