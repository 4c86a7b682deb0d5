import { statSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'

const POLL_MS = 60

/** Follows links and survives a save by rename, which a watch on the file itself does not. */
function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path)
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`
  } catch {
    return 'missing'
  }
}

/** The files that one compilation read. */
export class Saves {
  readonly #stamps = new Map<string, string>()

  /** Call it before the file is read, so that a save in between counts. */
  readonly add = (path: string): void => {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path))
  }

  /** Resolves when one of them has changed and all have come to rest, or at the abort. */
  async next(signal: AbortSignal): Promise<void> {
    const first = [...this.#stamps.values()].join()
    for (let last = first; !signal.aborted; ) {
      await setTimeout(POLL_MS)
      const now = [...this.#stamps.keys()].map(stampOf).join()
      if (now !== first && now === last) return
      last = now
    }
  }
}
