import { randomBytes } from 'node:crypto'
import { closeSync, mkdirSync, openSync } from 'node:fs'
import { rename, rm } from 'node:fs/promises'
import { basename, dirname, join, resolve } from 'node:path'
import type { StagedFile } from '@typecollider/host'
import { cannotWrite } from './atomic.ts'
import { preferPlainWav } from './write-sound.ts'

/** A file name holds 255 bytes. This many characters, at up to 4 bytes each, leave room for the ending that is added. */
const MAX_KEPT_CHARACTERS = 60

/** A name beside `path` for another program to write to. After a crash it stays, with all that was recorded. */
export function stageFile(path: string): StagedFile {
  const target = resolve(path)
  const stem = [...basename(target)].slice(0, MAX_KEPT_CHARACTERS).join('')
  const partial = join(dirname(target), `${stem}.${randomBytes(3).toString('hex')}.partial`)
  try {
    mkdirSync(dirname(target), { recursive: true })
    closeSync(openSync(partial, 'wx'))
  } catch (cause) {
    throw cannotWrite(path, cause)
  }
  return {
    path: partial,
    commit: () =>
      preferPlainWav(partial)
        .then(() => rename(partial, target))
        .catch((cause) => Promise.reject(cannotWrite(path, cause))),
    discard: () => rm(partial, { force: true }),
  }
}
