import { mkdir } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { cannotWrite, clearAbandoned, removeAtExit, workFolderName } from '@typecollider/engines'
import { PASSWORD_VARIABLE } from '../redis/address.ts'

const SECRETS = [
  'TYPECOLLIDER_QUEUE',
  'TYPECOLLIDER_STORE',
  PASSWORD_VARIABLE,
  'AWS_SECRET_ACCESS_KEY',
  'AWS_SESSION_TOKEN',
]

/**
 * Makes this process a private folder in `parent`, which is removed when it ends, and clears those of killed workers.
 * From here on the temporary files of this process and its engines go there, and the engines inherit no password.
 */
export async function moveIntoWorkFolder(parent: string): Promise<string> {
  const folder = join(resolve(parent), workFolderName())
  try {
    await mkdir(parent, { recursive: true })
    await mkdir(folder, { mode: 0o700 })
  } catch (cause) {
    throw cannotWrite(parent, cause)
  }
  removeAtExit(folder)
  await clearAbandoned(parent)
  for (const name of ['TMPDIR', 'TMP', 'TEMP']) process.env[name] = folder
  for (const name of SECRETS) delete process.env[name]
  return folder
}
