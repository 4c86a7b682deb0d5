import { readdir, readFile, stat } from 'node:fs/promises'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { hintAmong, TypeColliderError, textAt } from '@typecollider/common'
import { SHIPPED } from '../shipped/all.ts'
import { checkFileSize, readDescription } from './read.ts'
import type { ControllerDescription } from './types.ts'

/** A description that `Controller.open` finds by its name. */
export interface NamedDescription {
  readonly name: string
  /** Its file in the user's folder. One that comes with TypeCollider has none. */
  readonly path?: string
}

/** The folder in which `Controller.open('name')` looks for `name.json`. It need not exist. */
export function descriptionFolder(): string {
  const { env, platform } = process
  if (env.TYPECOLLIDER_CONTROLLERS) return env.TYPECOLLIDER_CONTROLLERS
  const below = ['typecollider', 'controllers']
  if (platform === 'win32') return join(env.APPDATA || join(homedir(), 'AppData', 'Roaming'), ...below)
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support', ...below)
  return join(env.XDG_CONFIG_HOME || join(homedir(), '.config'), ...below)
}

const sameName = (a: string, b: string): boolean => a.normalize().toLowerCase() === b.normalize().toLowerCase()

/** The descriptions in the user's folder, and then those of TypeCollider that they do not replace. */
export async function listDescriptions(): Promise<NamedDescription[]> {
  const folder = descriptionFolder()
  const files = await readdir(folder).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code === 'ENOENT') return []
    throw new TypeColliderError('cannot-read', `The folder of descriptions cannot be read: ${cause.message}`, { cause })
  })
  const own = files
    .filter((file) => /^[^.].*\.json$/i.test(file))
    .sort()
    .map((file) => ({ name: file.slice(0, -'.json'.length), path: join(folder, file) }))
  const shipped = [...SHIPPED.keys()].filter((name) => !own.some((each) => sameName(each.name, name)))
  return [...own, ...shipped.map((name) => ({ name }))]
}

async function load(path: string): Promise<Uint8Array> {
  checkFileSize((await stat(path)).size)
  return readFile(path)
}

/** The description in the file at a path (in a page, at a URL), or else the one with that name, as an object that may be changed. */
export async function findDescription(nameOrPath: string): Promise<ControllerDescription> {
  if (nameOrPath !== '') textAt('findDescription: the name', nameOrPath)
  const found = await stat(nameOrPath).catch(() => undefined)
  if (/[/\\]|\.json$/i.test(nameOrPath) || (found && !found.isDirectory())) return readDescription(nameOrPath, load)
  const all = await listDescriptions()
  const named = all.find(({ name }) => name === nameOrPath) ?? all.find(({ name }) => sameName(name, nameOrPath))
  if (named?.path) return readDescription(named.path, load)
  const make = named && SHIPPED.get(named.name)
  if (make) return make()
  const names = all.map(({ name }) => name)
  throw new TypeColliderError(
    'cannot-read',
    `${JSON.stringify(nameOrPath)} is no file, and no description in ${descriptionFolder()} or in TypeCollider has that name.${hintAmong(nameOrPath, names)}`,
  )
}
