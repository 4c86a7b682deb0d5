import { constants } from 'node:fs'
import { lstat, mkdir, open, opendir, rename, rm, unlink, writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { TypeColliderError } from '@typecollider/common'
import { clearAbandoned, temporaryFileName } from '@typecollider/engines'
import { checkKey, isKey, type Store, storeError } from './store.ts'
import { bytesOfHandle } from './transfer.ts'

/** A symbolic link is not followed, and a named pipe is not waited for. */
const READ_FLAGS = constants.O_RDONLY | (constants.O_NOFOLLOW ?? 0) | (constants.O_NONBLOCK ?? 0)

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT' && error.code !== 'ELOOP') throw error
}

/** A store in a folder that all machines have mounted. A link in it counts as no file, and is replaced by a new one. */
export async function folderStore(given: string): Promise<Store> {
  const folder = resolve(given)
  const pathOf = (key: string): string => join(folder, checkKey(key))
  const isFile = async (path: string): Promise<boolean> => (await lstat(path).catch(unlessMissing))?.isFile() === true

  async function explained<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work()
    } catch (error) {
      throw error instanceof TypeColliderError ? error : storeError(folder, (error as Error).message)
    }
  }

  await explained(() => mkdir(folder, { recursive: true }))
  return {
    label: folder,
    put: (key, _size, bytes) =>
      explained(async () => {
        const partial = join(folder, temporaryFileName())
        try {
          await writeFile(partial, bytes(), { flag: 'wx' })
          await rename(partial, pathOf(key))
        } catch (error) {
          await rm(partial, { force: true })
          throw error
        }
      }),
    get: (key) =>
      explained(async () => {
        // Windows has no flag against following a link, so there it is looked for first.
        if (constants.O_NOFOLLOW === undefined && !(await isFile(pathOf(key)))) return undefined
        const handle = await open(pathOf(key), READ_FLAGS).catch(unlessMissing)
        const stats = await handle?.stat()
        if (handle && stats?.isFile()) return bytesOfHandle(handle, stats.size)
        await handle?.close()
        return undefined
      }),
    has: (key) => explained(() => isFile(pathOf(key))),
    remove: (key) => explained(() => unlink(pathOf(key)).catch(unlessMissing)),
    removePartial: () => clearAbandoned(folder),
    removeOlder: (time) =>
      explained(async () => {
        for await (const { name } of await opendir(folder)) {
          const stats = isKey(name) ? await lstat(pathOf(name)).catch(unlessMissing) : undefined
          if (stats && !stats.isDirectory() && stats.mtimeMs < time) await unlink(pathOf(name)).catch(unlessMissing)
        }
      }),
    close() {},
  }
}
