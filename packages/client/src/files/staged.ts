import { randomBytes } from 'node:crypto'
import { closeSync, mkdirSync, openSync } from 'node:fs'
import { rename, rm } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import type { StagedFile } from '../host/port.ts'
import { cannotWrite } from './atomic.ts'

/** A name beside `path` for another program to write to. After a crash it stays, with all that was recorded. */
export function stageFile(path: string): StagedFile {
  const target = resolve(path)
  const partial = `${target}.${randomBytes(3).toString('hex')}.partial`
  try {
    mkdirSync(dirname(target), { recursive: true })
    closeSync(openSync(partial, 'wx'))
  } catch (cause) {
    throw cannotWrite(path, cause)
  }
  return {
    path: partial,
    commit: () => rename(partial, target).catch((cause) => Promise.reject(cannotWrite(path, cause))),
    discard: () => rm(partial, { force: true }),
  }
}

/** For a path that is not this program's to handle. */
export const unstaged = (path: string): StagedFile => ({ path, commit: async () => {}, discard: async () => {} })
