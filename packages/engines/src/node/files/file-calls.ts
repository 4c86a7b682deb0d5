import { closeSync, openSync, renameSync, writeFileSync, writeSync } from 'node:fs'
import { open, rename } from 'node:fs/promises'

/** A new file that is being written. */
export interface OpenFile {
  append(bytes: Uint8Array): unknown
  rewriteStart(bytes: Uint8Array): unknown
  /** It may be called twice. */
  close(): unknown
  rename(to: string): unknown
}

/** Handing a call to another thread costs more than writing this much to a local disk. */
const SMALL_BYTES = 2 ** 21
/** A disk on which file after file takes this long is slow, as on a network, and the program should not wait for it. */
const [SLOW_MILLISECONDS, SLOW_IN_A_ROW] = [5, 4]
const SLOW_REMEMBERED_MILLISECONDS = 10_000

let slowFiles = 0
let slowUntil = 0

function openBlocking(path: string): OpenFile {
  let spent = 0
  function timed<T>(call: () => T): T {
    const start = performance.now()
    const result = call()
    spent += performance.now() - start
    return result
  }
  const file = timed(() => openSync(path, 'wx'))
  let isOpen = true
  return {
    append: (bytes) => timed(() => writeFileSync(file, bytes)),
    rewriteStart: (bytes) => writeSync(file, bytes, 0, bytes.length, 0),
    close() {
      if (!isOpen) return
      isOpen = false
      timed(() => closeSync(file))
    },
    rename(to) {
      timed(() => renameSync(path, to))
      slowFiles = spent > SLOW_MILLISECONDS ? slowFiles + 1 : 0
      if (slowFiles >= SLOW_IN_A_ROW) slowUntil = performance.now() + SLOW_REMEMBERED_MILLISECONDS
    },
  }
}

/** Makes a file that will hold about `size` bytes. A small one is written without leaving this thread. */
export async function createFile(path: string, size = Infinity): Promise<OpenFile> {
  if (size <= SMALL_BYTES && performance.now() >= slowUntil) return openBlocking(path)
  const handle = await open(path, 'wx')
  return {
    append: (bytes) => handle.writeFile(bytes),
    rewriteStart: (bytes) => handle.write(bytes, 0, bytes.length, 0),
    close: () => handle.close(),
    rename: (to) => rename(path, to),
  }
}
