import { readFileSync, realpathSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { sep } from 'node:path'
import { decodeText, type SourceLocation, TypeColliderError } from '@typecollider/common'
import { SynthDef } from '@typecollider/ge-core'
import { Pattern, Piece } from '@typecollider/patterns'
import { asPiece } from '@typecollider/studio'
import { createJiti, type Jiti } from 'jiti'
import type { FileContent, OnError } from './defs.ts'
import { hookImports, IMPORT_HOOK, type OnFile, withImportHook } from './imports.ts'
import { libraryModules, STAND_IN } from './library.ts'
import { describeMistake, userModules } from './mistake.ts'

/** The user's files that Node's cache may hold from an earlier run. */
const cached = new Set<string>()

/** By the path of each module that was run, what leads from its transpiled code back to its source. */
const sourceMaps = new Map<string, SourceMap>()

export interface RunOptions {
  readonly onFile?: OnFile
  /** Takes the error of each def that cannot be built. The module then goes on, with a silent def in its place. */
  readonly onBadDef?: (error: unknown) => void
}

function keepSourceMap(filename: string, code: string): void {
  const [, map] = /sourceMappingURL=data:[^,]*base64,(\S+)\s*$/.exec(code) ?? []
  if (map) sourceMaps.set(filename, new SourceMap(JSON.parse(Buffer.from(map, 'base64').toString())))
}

/** The column in the source, for a place on the stack of a module that was run with `onBadDef`. Lines are the same. */
export function inSource({ file, line, column }: Partial<SourceLocation>): { column?: number } {
  if (file === undefined || line === undefined || column === undefined) return {}
  const entry = sourceMaps.get(file)?.findEntry(line - 1, column - 1)
  if (entry === undefined) return {}
  return { column: 'originalLine' in entry && entry.originalLine === line - 1 ? entry.originalColumn + 1 : 1 }
}

/** Runs a TypeScript or JavaScript module, and gives its exports. */
export async function runModule(file: string, bytes: Buffer, { onFile, onBadDef }: RunOptions): Promise<unknown> {
  const filename = realpathSync(file)
  const note: OnFile = (path) => {
    cached.add(path)
    onFile?.(path)
  }
  const wrap = (load: (id: string) => Promise<unknown>, importer: string) => hookImports(jiti, load, importer, note)
  const virtualModules = { ...(await libraryModules(onBadDef)), [IMPORT_HOOK]: { wrap } }
  const options = { fsCache: false, interopDefault: false, virtualModules, sourceMaps: onBadDef !== undefined }
  const transpiler = createJiti(filename, options)
  const jiti: Jiti = createJiti(filename, {
    ...options,
    transform(module) {
      if (!module.filename || module.filename.includes(`${sep}node_modules${sep}`))
        return { code: transpiler.transform(module) }
      userModules.add(module.filename)
      note(module.filename)
      // jiti takes every file for UTF-8, which leaves replacement characters in one that is not.
      const source = module.source.includes('\uFFFD') ? decodeText(readFileSync(module.filename)) : module.source
      const code = transpiler.transform({ ...module, source })
      keepSourceMap(module.filename, code)
      return { code: withImportHook(code) }
    },
  })
  for (const path of cached) delete jiti.cache[path]
  userModules.add(filename)
  // Node would run plain JavaScript itself, with whatever copy of the library it finds, or none.
  return jiti.evalModule(bytes.toString(), { filename, async: true, forceTranspile: true })
}

/**
 * The piece that a module's default export is. A Map or a Set can be iterated, but is not meant as one. Nor need a
 * generator or an iterable of the user's own be, so in a module that exports defs it is only a `possiblePiece`.
 */
export function pieceIn(exports: unknown): Omit<FileContent, 'defs'> {
  const value = (exports as { default?: unknown } | undefined)?.default
  const piece = value instanceof Map || value instanceof Set ? undefined : asPiece(value)
  const isSure = value instanceof Piece || value instanceof Pattern || defsIn(exports, 3, new Set()).length === 0
  return isSure ? { piece } : { possiblePiece: piece }
}

function inFile(file: string, error: unknown): TypeColliderError {
  const message = describeMistake(error) ?? `${file}: ${error instanceof Error ? error.message : String(error)}`
  return new TypeColliderError('bad-file', message, { cause: error })
}

/** Runs a module and gives its piece, and the defs that it exports, singly or in an array or object. */
export async function contentOfModule(
  file: string,
  bytes: Buffer,
  onFile: OnFile,
  onError?: OnError,
): Promise<FileContent> {
  const bad: unknown[] = []
  try {
    const exports = await runModule(file, bytes, { onFile, onBadDef: onError && ((error) => bad.push(error)) })
    for (const error of bad) onError?.(inFile(file, error))
    // A piece would stumble on the stand-in of a def that could not be built.
    const { piece, possiblePiece } = bad.length === 0 ? pieceIn(exports) : {}
    const refusals = new Set<string>()
    const defs = defsIn(exports, 3, refusals).filter(({ name }) => name !== STAND_IN)
    for (const refusal of piece ? [] : refusals) {
      if (defs.length === 0) throw new TypeColliderError('bad-file', refusal)
      console.warn(`warning: ${file}: ${refusal} It is left out.`)
    }
    return { defs, piece, possiblePiece }
  } catch (error) {
    // What a module does with a stand-in may fail in turn, and then the def's own error is the one to read.
    throw inFile(file, bad[0] ?? error)
  }
}

/** A branching def of another copy of the library cannot be taken over, and the reason goes to `refusals`. */
function defsIn(value: unknown, depth: number, refusals: Set<string>): SynthDef[] {
  if (value instanceof SynthDef) return [value]
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || value instanceof Pattern) return []
  // A module that Node ran itself may have made its defs with another copy of the library.
  if ('toBytes' in value && 'controls' in value) {
    try {
      return SynthDef.fromBytes((value as SynthDef).toBytes())
    } catch (error) {
      if (!('defs' in value)) throw error
      refusals.add(
        `${(value as { name?: string }).name} is a branching def that was made by another copy of the library.`,
      )
      return []
    }
  }
  return depth === 0 ? [] : Object.values(value).flatMap((item) => defsIn(item, depth - 1, refusals))
}
