// A program that is killed outright cannot remove its temporary files. Their names say who made them, so that a later
// program can tell those that are abandoned from those that are in use.
import { createHash, randomUUID } from 'node:crypto'
import { readFileSync, readlinkSync } from 'node:fs'
import { lstat, readdir, rm } from 'node:fs/promises'
import { hostname } from 'node:os'
import { join } from 'node:path'

const OWNED = /^\.typecollider-(?:render-)?([0-9a-f]{8})-(\d+)-[0-9a-f]{8}(?:\.tmp)?$/
/** The names that release 0.1.0 gives, which name no owner. */
const UNOWNED = /^\.typecollider-(?:[0-9a-f]{12}\.tmp|render-[A-Za-z0-9]{6})$/
/** A file whose owner cannot be asked, such as one on another machine, is abandoned when it is this long unwritten. */
const WEEK_MS = 7 * 24 * 3600 * 1000
/** A folder of this many files is listed only now and then, or a batch would list it for each of its jobs. */
const LARGE_FOLDER = 32
/** The pause before such a folder is listed again grows with its files, up to a minute. */
const [PAUSE_MS_PER_FILE, LONGEST_PAUSE_MS] = [30, 60_000]

const largeFolders = new Set<string>()
let ownMachine: string | undefined

/** What `read` finds in /proc, which only Linux has. */
function fromProc(read: () => string): string {
  try {
    return read()
  } catch {
    return ''
  }
}

/** Stands for all processes whose ids mean the same as ours. Containers and cloned machines may share a host name. */
function machine(): string {
  ownMachine ??= createHash('sha256')
    .update(hostname())
    .update(fromProc(() => readFileSync('/proc/sys/kernel/random/boot_id', 'utf8')))
    .update(fromProc(() => readlinkSync('/proc/self/ns/pid')))
    .digest('hex')
    .slice(0, 8)
  return ownMachine
}

const uniqueTag = (): string => `${machine()}-${process.pid}-${randomUUID().slice(0, 8)}`

export const temporaryFileName = (): string => `.typecollider-${uniqueTag()}.tmp`
export const workFolderName = (): string => `.typecollider-render-${uniqueTag()}`

function hasEnded(pid: number): boolean {
  if (pid === process.pid) return false
  try {
    process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH'
  }
  // A process that has ended keeps its id until its parent asks after it. Its state is then Z.
  return /\) Z [^)]*$/.test(fromProc(() => readFileSync(`/proc/${pid}/stat`, 'utf8')))
}

async function lastWritten(path: string): Promise<number> {
  const stats = await lstat(path)
  const inside = stats.isDirectory() ? await readdir(path) : []
  const times = await Promise.all(inside.map(async (name) => (await lstat(join(path, name))).mtimeMs))
  return times.reduce((latest, time) => Math.max(latest, time), stats.mtimeMs)
}

async function isAbandoned(folder: string, name: string): Promise<boolean> {
  const owner = OWNED.exec(name)
  if (owner?.[1] === machine()) return hasEnded(Number(owner[2]))
  return (owner !== null || UNOWNED.test(name)) && Date.now() - (await lastWritten(join(folder, name))) > WEEK_MS
}

/** Removes the temporary files and work folders that ended programs left in `folder`. It never fails. */
export async function clearAbandoned(folder: string): Promise<void> {
  if (largeFolders.has(folder)) return
  const names = await readdir(folder).catch(() => [])
  if (names.length >= LARGE_FOLDER) {
    largeFolders.add(folder)
    setTimeout(() => largeFolders.delete(folder), Math.min(PAUSE_MS_PER_FILE * names.length, LONGEST_PAUSE_MS)).unref()
  }
  for (const name of names.filter((each) => each.startsWith('.typecollider-'))) {
    try {
      if (await isAbandoned(folder, name)) await rm(join(folder, name), { recursive: true, force: true })
    } catch {
      // It is another user's, or another program has just cleared it.
    }
  }
}
