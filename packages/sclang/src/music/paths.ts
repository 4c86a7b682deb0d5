import { mistake, unsupported } from '../error.ts'
import { resultOf, textOf } from '../runtime/convert.ts'
import { methods } from '../runtime/methods.ts'
import { sized, step } from '../runtime/state.ts'
import { type ClassValue, Instance, Str, type Value } from '../runtime/values.ts'
import { playing } from './playing.ts'

const filesOf = () => playing().host.issuer.backend.platform.files

export const folderOf = (path: string): string => path.replace(/[/\\][^/\\]*$/, '') || '/'
const nameOf = (path: string): string => path.replace(/[/\\]$/, '').replace(/^.*[/\\]/, '')
const withSlash = (path: string): string => (/[/\\]$/.test(path) ? path : `${path}/`)
const slashed = (path: string): string => withSlash(/^[A-Z]:\\/i.test(path) ? path.replaceAll('\\', '/') : path)
const isInside = (path: string, folder: string): boolean => slashed(path).startsWith(slashed(folder))

function ownPath(): string {
  const { path } = playing()
  if (path !== undefined) return path
  throw mistake('This source has no path of its own. Give playScd the option file.')
}

/** A relative path starts at the folder of the source. */
function resolved(path: string): string {
  const own = playing().path
  return own === undefined || /^([/\\~]|[A-Z]:)/i.test(path) ? path : `${withSlash(folderOf(own))}${path}`
}

/** The path with its links followed, if that lies in a folder that source may read. */
export function readablePath(given: Value): string {
  const path = resolved(given instanceof PathName ? given.path : textOf(given))
  const files = filesOf()
  const { folders } = playing()
  const real = files.realPath?.(path)
  if (real !== undefined && folders.some((folder) => isInside(real, files.realPath?.(folder) ?? folder))) return real
  // Whether a file exists elsewhere is not told.
  if (
    real === undefined &&
    !path.startsWith('~') &&
    folders.some((folder) => isInside(files.absolutePath(path), folder))
  )
    throw mistake(`There is no file ${JSON.stringify(path)}.`)
  throw unsupported(
    `${JSON.stringify(path)} is not beside this source. Move it there, or allow its folder with the option allowFolders (--allow-folder on the command line).`,
  )
}

/** The paths in a folder, sorted. Those of folders end with a slash. */
function entriesOf(folder: string): string[] {
  const names = filesOf().namesIn?.(readablePath(new Str(folder))) ?? []
  sized(names.length)
  return names
    .filter((name) => !name.startsWith('.'))
    .sort()
    .map((name) => withSlash(folder) + name)
}

/** Whether a name fits a pattern with `*` and `?`. */
function fits(name: string, pattern: string): boolean {
  let [i, j, star, resume] = [0, 0, -1, 0]
  while (i < name.length) {
    step()
    if (pattern[j] === '*') [star, resume] = [j++, i]
    else if (pattern[j] === '?' || pattern[j] === name[i]) [i, j] = [i + 1, j + 1]
    else if (star < 0) return false
    else [i, j] = [++resume, star + 1]
  }
  return /^\**$/.test(pattern.slice(j))
}

export function matching(pattern: string): string[] {
  const folder = folderOf(resolved(pattern))
  const folders = /[*?]/.test(folder) ? matching(folder).filter((path) => path.endsWith('/')) : [folder]
  return folders.flatMap(entriesOf).filter((path) => fits(nameOf(path), nameOf(pattern)))
}

export const PATH_STRINGS = methods<Str>({
  resolveRelative: ({ text }) => new Str(ownPath() && resolved(text)),
  'standardizePath|absolutePath|asAbsolutePath': ({ text }) => new Str(resolved(text)),
  dirname: ({ text }) => new Str(/[/\\]/.test(text) ? folderOf(text.replace(/(.)\/$/, '$1')) : '.'),
  basename: ({ text }) => new Str(nameOf(text)),
  pathMatch: ({ text }) => matching(text).map((path) => new Str(path)),
  '+/+ path': ({ text }, other) =>
    new Str(withSlash(text) + (other instanceof PathName ? other.path : textOf(other)).replace(/^\//, '')),
  'load|loadRelative|loadPaths ...': () => {
    throw unsupported('A piece cannot run another file. Paste its source here.')
  },
})

class PathName extends Instance {
  readonly className = 'PathName'
  readonly path: string

  constructor(path: string) {
    super()
    this.path = path
  }
}

const entries = ({ path }: PathName, keep: (path: string) => boolean = () => true): PathName[] =>
  entriesOf(path)
    .filter(keep)
    .map((each) => new PathName(each))
const isFolder = (path: string): boolean => path.endsWith('/')
const fileName = ({ path }: PathName): string => (isFolder(path) ? '' : nameOf(path))

export const PATH_NAMES = methods<PathName>({
  'fullPath|absolutePath|asAbsolutePath': ({ path }) => new Str(path),
  pathOnly: ({ path }) => new Str(withSlash(folderOf(path))),
  parentPath: ({ path }) => new Str(withSlash(folderOf(path.replace(/\/$/, '')))),
  folderName: ({ path }) => new Str(nameOf(folderOf(path))),
  fileName: (self) => new Str(fileName(self)),
  fileNameWithoutExtension: (self) => new Str(fileName(self).replace(/\.[^.]*$/, '')),
  extension: (self) => new Str(/\.([^.]*)$/.exec(fileName(self))?.[1] ?? ''),
  '+/+ path': ({ path }, other) =>
    new PathName(withSlash(path) + (other instanceof PathName ? other.path : textOf(other))),
  entries: (self) => entries(self),
  files: (self) => entries(self, (path) => !isFolder(path)),
  folders: (self) => entries(self, isFolder),
  'filesDo func': function filesDo(self, fn): Value {
    for (const file of entries(self, (path) => !isFolder(path))) resultOf(fn, file)
    for (const folder of entries(self, isFolder)) filesDo(folder, fn)
    return self
  },
})

export const PATH_NAME_CLASS = methods<ClassValue>({ 'new path': (_, path) => new PathName(textOf(path)) })

export class ProcessValue extends Instance {
  readonly className = 'Main'
}

export const PROCESSES = methods<ProcessValue>({ nowExecutingPath: () => new Str(ownPath()) })
