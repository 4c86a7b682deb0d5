import { statSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'

// Files are polled, since that follows links and survives a save by rename, which a watch on the file itself does not.
const POLL_MS = 15

/** A text that changes whenever the file is saved, made or deleted. */
function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path)
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`
  } catch {
    return 'missing'
  }
}

/** Resolves when a file differs from its stamp and none has changed since the last poll, or at the abort. */
async function nextSave(stamps: ReadonlyMap<string, string>, signal: AbortSignal): Promise<void> {
  const original = [...stamps.values()].join()
  let previous = original
  while (!signal.aborted) {
    await setTimeout(POLL_MS)
    const current = [...stamps.keys()].map(stampOf).join()
    if (current !== original && current === previous) return
    previous = current
  }
}

/**
 * Calls `work` at once, and again each time that a file which its last call gave to `watch` is saved, until the abort.
 * `work` must call `watch` before it reads a file, so that a save during the reading counts.
 */
export async function repeatOnSave(
  work: (watch: (path: string) => void) => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  while (!signal.aborted) {
    const stamps = new Map<string, string>()
    await work((path) => {
      if (!stamps.has(path)) stamps.set(path, stampOf(path))
    })
    await nextSave(stamps, signal)
  }
}
