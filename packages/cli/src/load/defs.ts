import { readFile } from 'node:fs/promises'
import { extname } from 'node:path'
import { didYouMean, TypeColliderError } from '@typecollider/common'
import { SynthDef } from '@typecollider/ge-core'
import { branchingOf, partsOf } from '@typecollider/host'
import type { Piece } from '@typecollider/patterns'
import type { OnFile } from './imports.ts'
import { scdOptionsFor } from './session.ts'

/** The defs that a file gives, and the piece that is its default export. */
export interface FileContent {
  readonly defs: readonly SynthDef[]
  readonly piece?: Piece
  /** A default export that can be played as a piece, but is taken for one only if a flag asks for that. */
  readonly possiblePiece?: Piece
}

/** Takes the error of a def or a file that is left out. Whoever gives one gets the good defs, and not all or nothing. */
export type OnError = (error: Error) => void

type Loader = (file: string, bytes: Buffer, onFile: OnFile, onError?: OnError) => Promise<FileContent>

const fromModule: Loader = async (...given) => (await import('./module.ts')).contentOfModule(...given)

const fromBinary: Loader = async (file, bytes) => {
  try {
    return { defs: SynthDef.fromBytes(bytes) }
  } catch (error) {
    throw new TypeColliderError('bad-file', `${file}: ${(error as Error).message}`, { cause: error })
  }
}

const fromSclang: Loader = async (file, bytes, onFile, onError) => {
  const { compileScd, readScd } = await import('@typecollider/sclang')
  const options = await scdOptionsFor(file, onFile)
  const { defs, errors } = onError ? readScd(bytes, options) : { defs: compileScd(bytes, options), errors: [] }
  for (const error of errors) onError?.(error)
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

export async function loadContent(file: string, onFile: OnFile = () => {}, onError?: OnError): Promise<FileContent> {
  onFile(file)
  const { kind, bytes } = await readDefFile(file)
  const errors: Error[] = []
  const content = await LOADERS[kind](file, bytes, onFile, onError && ((error) => errors.push(error)))
  for (const error of errors) onError?.(error)
  if (content.defs.length > 0 || content.piece || errors.length > 0) return content
  const remedy =
    kind === 'module'
      ? ` Export one: export const tone = synthDef('tone', ...). To play music, make one pattern, or piece((host, clock) => ...), the default export.`
      : ''
  throw new TypeColliderError('no-defs', `${file} gives no def.${remedy}`)
}

const bytesOf = (def: SynthDef): Buffer => Buffer.concat(partsOf(def).map((part) => part.toBytes()))

/**
 * Each def once, with the branching ones last. Two different defs of one name are refused, as a server would keep only
 * one, but a branching def gives way to a plain one.
 */
function distinct(found: readonly { def: SynthDef; file: string }[], onError?: OnError): SynthDef[] {
  const byName = new Map<string, { def: SynthDef; file: string }>()
  const place = ({ def }: { def: SynthDef }): number => (branchingOf(def) ? 1 : 0)
  for (const { def, file } of found.toSorted((a, b) => place(a) - place(b))) {
    const earlier = byName.get(def.name)
    if (!earlier) byName.set(def.name, { def, file })
    else if (branchingOf(def) && !branchingOf(earlier.def))
      console.warn(`warning: ${file}: the branching def ${def.name} has the name of a plain def. It is left out.`)
    else if (!bytesOf(earlier.def).equals(bytesOf(def))) {
      const where = earlier.file === file ? file : `${earlier.file} and ${file}`
      const error = new TypeColliderError(
        'duplicate-def',
        `Two different defs are named ${JSON.stringify(def.name)} in ${where}. Rename one.`,
      )
      if (!onError) throw error
      onError(error)
    }
  }
  return [...byName.values()].map(({ def }) => def)
}

/** The defs that files export, and those that their pieces play. */
async function defsWithFiles(files: readonly string[], onError?: OnError): Promise<{ def: SynthDef; file: string }[]> {
  const found: { def: SynthDef; file: string }[] = []
  for (const file of files) {
    try {
      const { defs, piece } = await loadContent(file, undefined, onError)
      const played = piece ? await (await import('@typecollider/studio')).surveyPiece(piece) : []
      // A patch plays a branching def through parts of its own, the first of which has the name of the whole.
      const isPatched = (def: SynthDef): boolean =>
        branchingOf(def) !== undefined && played.some((each) => each.name === def.name && !branchingOf(each))
      for (const def of [...defs.filter((each) => !isPatched(each)), ...played]) found.push({ def, file })
    } catch (error) {
      if (!onError || !(error instanceof Error)) throw error
      onError(error)
    }
  }
  return found
}

/** The defs of these files, each once. */
export const loadDefs = async (files: readonly string[], onError?: OnError): Promise<SynthDef[]> =>
  distinct(await defsWithFiles(files, onError), onError)

/** The def of this name, whatever is wrong with the others, or without a name the only def. */
export async function loadDef(files: readonly string[], name: string | undefined): Promise<SynthDef> {
  const errors: Error[] = []
  const found = await defsWithFiles(files, name === undefined ? undefined : (error) => errors.push(error))
  const defs = found.map(({ def }) => def)
  return chooseDef(files.join(', '), defs, name, errors)
}

/** The only def, or else the only plain one among branching defs. */
function defaultAmong(file: string, defs: readonly SynthDef[]): SynthDef | undefined {
  if (defs.length === 1) return defs[0]
  const plain = defs.filter((def) => !branchingOf(def))
  if (plain.length !== 1) return undefined
  console.warn(`warning: ${file}: ${plain[0].name} is taken. Choose one of the branching defs with --def NAME.`)
  return plain[0]
}

/** `errors` are those of the file's other defs, one of which may be the def that is asked for. */
export function chooseDef(
  file: string,
  all: readonly SynthDef[],
  name: string | undefined,
  errors: readonly Error[] = [],
): SynthDef {
  const named = all.filter((def) => def.name === name)
  const errorsOf = (wanted: string | undefined): Error[] =>
    errors.filter((error) => (error as { defName?: string }).defName === wanted)
  const suspects = [...errorsOf(name), ...errorsOf(undefined)]
  if (named.length === 0 && suspects.length > 0) {
    // An error that names no def may still quote the line that does.
    throw errorsOf(name)[0] ?? suspects.find(({ message }) => message.includes(String(name))) ?? suspects[0]
  }
  for (const { message } of errorsOf(name)) console.warn(`warning: another def of that name is left out: ${message}`)
  const defs = distinct((named.length > 0 ? named : all).map((def) => ({ def, file })))
  const chosen = name === undefined ? defaultAmong(file, defs) : defs.find((def) => def.name === name)
  if (chosen) return chosen
  const names = defs.map((def) => def.name)
  const list = names.map((each) => JSON.stringify(each)).join(', ')
  if (name === undefined) {
    throw new TypeColliderError('several-defs', `${file} has the defs ${list}. Choose one with --def NAME.`)
  }
  const remedy = didYouMean(name, names) || ` It has ${list || 'none that it exports'}.`
  throw new TypeColliderError('unknown-def', `${file} has no def ${JSON.stringify(name)}.${remedy}`)
}
