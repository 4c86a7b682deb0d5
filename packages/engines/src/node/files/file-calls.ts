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
/** A call that takes this long shows a slow disk, such as one on a network, for which the program should not wait. */
const SLOW_MILLISECONDS = 10
const SLOW_REMEMBERED_MILLISECONDS = 1000

let slowUntil = 0

function timed<T>(call: () => T): T {
  const start = performance.now()
  const result = call()
  const end = performance.now()
  if (end - start > SLOW_MILLISECONDS) slowUntil = end + SLOW_REMEMBERED_MILLISECONDS
  return result
}

function openBlocking(path: string): OpenFile {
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
    rename: (to) => timed(() => renameSync(path, to)),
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
