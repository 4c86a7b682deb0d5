import { randomInt } from 'node:crypto'
import { mkdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import type { Engine } from '../../abilities.ts'
import { clearAbandoned, workFolderName } from '../files/abandoned.ts'
import { cannotWrite } from '../files/atomic.ts'
import { removeAtExit } from '../files/leftovers.ts'

/** A private folder for one offline run of an engine. */
export interface WorkFolder {
  readonly path: string
  /**
   * Even offline, supernova makes shared memory that is named after its port, and two with one name corrupt each
   * other. It opens no socket, so this number lies beyond all real ports, where no live server has it.
   */
  readonly port: number
  /** Removes the folder and that shared memory. */
  remove(): Promise<void>
}

export async function makeWorkFolder(parent: string, engine: Engine): Promise<WorkFolder> {
  await clearAbandoned(parent)
  const path = join(parent, workFolderName())
  await mkdir(path, { mode: 0o700 }).catch((cause) => {
    throw cannotWrite(parent, cause)
  })
  const port = randomInt(2 ** 16, 2 ** 31)
  const leftovers = engine.threaded ? [path, `/dev/shm/SuperColliderServer_${port}`] : [path]
  const forgets = leftovers.map(removeAtExit)
  return {
    path,
    port,
    async remove() {
      // On Windows a virus scanner may hold a new file for a moment.
      for (const each of leftovers) await rm(each, { recursive: true, force: true, maxRetries: 5 })
      for (const forget of forgets) forget()
    },
  }
}
