import { mkdir, rm } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { TypeColliderError } from '@typecollider/common'
import { clearAbandoned, temporaryFileName } from './abandoned.ts'
import { createFile } from './file-calls.ts'
import { removeAtExit } from './leftovers.ts'

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EEXIST: 'a part of that path is a file',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of that path is a file',
  EROFS: 'the disk is read-only',
}

export function cannotWrite(path: string, cause: unknown): TypeColliderError {
  const { code = '', message } = cause as NodeJS.ErrnoException
  const why = CAUSES[code] ?? message
  return new TypeColliderError('cannot-write', `Cannot write ${path}: ${why}. Choose another path.`, { cause })
}

async function explained<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (cause) {
    throw cannotWrite(path, cause)
  }
}

/** A file that appears under its name only when it is whole. */
export interface AtomicFile {
  append(bytes: Uint8Array): Promise<void>
  /** Replaces the first bytes. */
  rewriteStart(bytes: Uint8Array): Promise<void>
  commit(): Promise<void>
  /** Leaves whatever was at the path as it was. */
  discard(): Promise<void>
}

/** Begins a file of about `size` bytes, and makes its folder if need be. */
export async function openAtomic(path: string, size?: number): Promise<AtomicFile> {
  const target = resolve(path)
  const temporary = join(dirname(target), temporaryFileName())
  const file = await explained(path, async () => {
    await clearAbandoned(dirname(target))
    return createFile(temporary, size).catch(async () => {
      await mkdir(dirname(target), { recursive: true })
      return createFile(temporary, size)
    })
  })
  const forget = removeAtExit(temporary)
  return {
    append: (bytes) => explained(path, async () => void (await file.append(bytes))),
    rewriteStart: (bytes) => explained(path, async () => void (await file.rewriteStart(bytes))),
    commit: () =>
      explained(path, async () => {
        await file.close()
        await file.rename(target)
        forget()
      }),
    async discard() {
      await file.close()
      await rm(temporary, { force: true })
      forget()
    },
  }
}

export async function writeFileAtomic(path: string, bytes: Uint8Array): Promise<void> {
  const file = await openAtomic(path)
  try {
    await file.append(bytes)
    await file.commit()
  } catch (error) {
    await file.discard()
    throw error
  }
}
