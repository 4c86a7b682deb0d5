// Files move in pieces, so that a long one takes no more memory than a short one, and are checked by their hash.
import { createHash } from 'node:crypto'
import { type FileHandle, open } from 'node:fs/promises'
import { TypeColliderError } from '@typecollider/common'
import type { Bytes, Store } from './store.ts'

const PIECE_BYTES = 2 ** 20

/** Names the content of a file. */
export interface Content {
  /** SHA-256, in hexadecimal. */
  readonly hash: string
  readonly size: number
}

/** The first `size` bytes of a file, which is closed when the iteration ends. */
export async function* bytesOfHandle(handle: FileHandle, size: number): AsyncGenerator<Uint8Array> {
  try {
    for (let left = size; left > 0; ) {
      const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(Math.min(left, PIECE_BYTES)))
      if (bytesRead === 0) return
      left -= bytesRead
      yield buffer.subarray(0, bytesRead)
    }
  } finally {
    await handle.close()
  }
}

export async function* bytesOfFile(path: string, size: number): AsyncGenerator<Uint8Array> {
  yield* bytesOfHandle(await open(path), size)
}

export async function contentOf(bytes: Bytes): Promise<Content> {
  const hash = createHash('sha256')
  let size = 0
  for await (const piece of bytes) {
    hash.update(piece)
    size += piece.length
  }
  return { hash: hash.digest('hex'), size }
}

/** The same bytes. If they are not `content`, it throws before the last piece, so that no wrong file is completed. */
export async function* verified(bytes: Bytes, content: Content, mismatch: () => Error): AsyncGenerator<Uint8Array> {
  const hash = createHash('sha256')
  let size = 0
  let last: Uint8Array | undefined
  for await (const piece of bytes) {
    size += piece.length
    if (size > content.size) throw mismatch()
    hash.update(piece)
    if (last) yield last
    last = piece
  }
  if (size !== content.size || hash.digest('hex') !== content.hash) throw mismatch()
  if (last) yield last
}

/** The bytes of a file of the store. It throws `store-failed` if the file is missing, damaged or cut off. */
export async function* download(store: Store, key: string, content: Content): AsyncGenerator<Uint8Array> {
  const fault = (what: string): TypeColliderError =>
    new TypeColliderError('store-failed', `The file ${key} in the store ${store.label} ${what}.`)
  const bytes = await store.get(key)
  if (!bytes) throw fault('is missing. Give the submitter and all workers the same store')
  try {
    yield* verified(bytes, content, () => fault('is damaged'))
  } catch (error) {
    throw error instanceof TypeColliderError ? error : fault(`cannot be read: ${(error as Error).message}`)
  }
}
