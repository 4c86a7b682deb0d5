import { readFile } from 'node:fs/promises'
import { extname } from 'node:path'
import { didYouMean, TypeColliderError } from '@typecollider/common'
import { SynthDef } from '@typecollider/ge-core'
import type { Piece } from '@typecollider/patterns'
import { givenClasses } from './classes.ts'
import type { OnFile } from './imports.ts'

/** The defs that a file gives, and the piece that is its default export. */
export interface FileContent {
  readonly defs: readonly SynthDef[]
  readonly piece?: Piece
}

type Loader = (file: string, bytes: Buffer, onFile: OnFile) => Promise<FileContent>

const fromModule: Loader = async (...given) => (await import('./module.ts')).contentOfModule(...given)

const fromBinary: Loader = async (file, bytes) => {
  try {
    return { defs: SynthDef.fromBytes(bytes) }
  } catch (error) {
    throw new TypeColliderError('bad-file', `${file}: ${(error as Error).message}`, { cause: error })
  }
}

const fromSclang: Loader = async (file, bytes, onFile) => {
  const { compileScd } = await import('@typecollider/sclang')
  const defs = compileScd(bytes, { file, classes: await givenClasses(onFile) })
  // People keep several takes of a def in one file. Run from top to bottom, it leaves the last on the server.
  const last = new Map(defs.map((def) => [def.name, def]))
  for (const name of new Set(defs.filter((def) => last.get(def.name) !== def).map((def) => def.name))) {
    console.warn(`warning: ${file} makes the def ${JSON.stringify(name)} more than once. The last one is taken.`)
  }
  return { defs: [...last.values()] }
}

export type DefFileKind = 'module' | 'sclang' | 'binary'

const KINDS: Record<string, DefFileKind> = {
  '.ts': 'module',
  '.mts': 'module',
  '.js': 'module',
  '.mjs': 'module',
  '.scd': 'sclang',
  '.sc': 'sclang',
  '.scsyndef': 'binary',
}

const LOADERS: Record<DefFileKind, Loader> = { module: fromModule, sclang: fromSclang, binary: fromBinary }

const READ_FAULTS: Record<string, string> = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' }

/** The bytes of a file that should hold defs, and its kind, which its ending tells. */
export async function readDefFile(file: string): Promise<{ kind: DefFileKind; bytes: Buffer }> {
  const bytes = await readFile(file).catch((error) => {
    throw new TypeColliderError('bad-file', `Cannot read ${file}: ${READ_FAULTS[error.code] ?? error.message}.`)
  })
  const kind = KINDS[extname(file).toLowerCase()]
  if (!kind) {
    const endings = Object.keys(KINDS).join(', ')
    throw new TypeColliderError('bad-file', `${file} is of an unknown kind. Give a file that ends in ${endings}.`)
  }
  return { kind, bytes }
}

export async function loadContent(file: string, onFile: OnFile = () => {}): Promise<FileContent> {
  onFile(file)
  const { kind, bytes } = await readDefFile(file)
  const content = await LOADERS[kind](file, bytes, onFile)
  if (content.defs.length > 0 || content.piece) return content
  const remedy =
    kind === 'module'
      ? ` Export one: export const tone = synthDef('tone', ...). To play music, make one pattern, or piece((host, clock) => ...), the default export.`
      : ''
  throw new TypeColliderError('no-defs', `${file} gives no def.${remedy}`)
}

/** Each def once. Two different defs of one name are refused, as a server would keep only one. */
function distinct(found: readonly { def: SynthDef; file: string }[]): SynthDef[] {
  const byName = new Map<string, { def: SynthDef; file: string }>()
  for (const { def, file } of found) {
    const earlier = byName.get(def.name)
    if (!earlier) byName.set(def.name, { def, file })
    else if (Buffer.compare(earlier.def.toBytes(), def.toBytes()) !== 0) {
      const where = earlier.file === file ? file : `${earlier.file} and ${file}`
      throw new TypeColliderError(
        'duplicate-def',
        `Two different defs are named ${JSON.stringify(def.name)} in ${where}. Rename one.`,
      )
    }
  }
  return [...byName.values()].map(({ def }) => def)
}

/** The defs of these files, each once: those that they export, and those that their pieces play. */
export async function loadDefs(files: readonly string[]): Promise<SynthDef[]> {
  const found: { def: SynthDef; file: string }[] = []
  for (const file of files) {
    const { defs, piece } = await loadContent(file)
    const played = piece ? await (await import('@typecollider/studio')).surveyPiece(piece) : []
    for (const def of [...defs, ...played]) found.push({ def, file })
  }
  return distinct(found)
}

/** The def of this name, or the file's only one. */
export const loadDef = async (file: string, name: string | undefined): Promise<SynthDef> =>
  chooseDef(file, await loadDefs([file]), name)

export function chooseDef(file: string, all: readonly SynthDef[], name: string | undefined): SynthDef {
  const defs = distinct(all.map((def) => ({ def, file })))
  const chosen = name === undefined && defs.length === 1 ? defs[0] : defs.find((def) => def.name === name)
  if (chosen) return chosen
  const names = defs.map((def) => def.name)
  const list = names.map((each) => JSON.stringify(each)).join(', ')
  if (name === undefined) {
    throw new TypeColliderError('several-defs', `${file} has the defs ${list}. Choose one with --def NAME.`)
  }
  const remedy = didYouMean(name, names) || ` It has ${list || 'none that it exports'}.`
  throw new TypeColliderError('unknown-def', `${file} has no def ${JSON.stringify(name)}.${remedy}`)
}
