import { realpathSync } from 'node:fs'
import { sep } from 'node:path'
import { TypeColliderError } from '@typecollider/common'
import { SynthDef } from '@typecollider/ge-core'
import { createJiti, type Jiti } from 'jiti'
import { hookImports, IMPORT_HOOK, type OnFile, withImportHook } from './imports.ts'
import { libraryModules } from './library.ts'
import { describeMistake, userModules } from './mistake.ts'

/** The user's files that Node's cache may hold from an earlier run. */
const cached = new Set<string>()

/** Runs a TypeScript or JavaScript module and gives the defs that it exports, singly or in an array or object. */
export async function defsOfModule(file: string, bytes: Buffer, onFile: OnFile): Promise<SynthDef[]> {
  const filename = realpathSync(file)
  const note: OnFile = (path) => {
    cached.add(path)
    onFile(path)
  }
  const wrap = (load: (id: string) => Promise<unknown>, importer: string) => hookImports(jiti, load, importer, note)
  const virtualModules = { ...(await libraryModules()), [IMPORT_HOOK]: { wrap } }
  const options = { fsCache: false, interopDefault: false, virtualModules }
  const transpiler = createJiti(filename, options)
  const jiti: Jiti = createJiti(filename, {
    ...options,
    transform(module) {
      if (!module.filename || module.filename.includes(`${sep}node_modules${sep}`))
        return { code: transpiler.transform(module) }
      userModules.add(module.filename)
      note(module.filename)
      return { code: withImportHook(transpiler.transform(module)) }
    },
  })
  for (const path of cached) delete jiti.cache[path]
  userModules.add(filename)
  try {
    // Node would run plain JavaScript itself, with whatever copy of the library it finds, or none.
    const exports = await jiti.evalModule(bytes.toString(), { filename, async: true, forceTranspile: true })
    const refusals = new Set<string>()
    const defs = defsIn(exports, 3, refusals)
    for (const refusal of refusals) {
      if (defs.length === 0) throw new TypeColliderError('bad-file', refusal)
      console.warn(`warning: ${file}: ${refusal} It is left out.`)
    }
    return defs
  } catch (error) {
    const message = describeMistake(error) ?? `${file}: ${error instanceof Error ? error.message : String(error)}`
    throw new TypeColliderError('bad-file', message, { cause: error })
  }
}

/** A branching def has no bytes, and its reason goes to `refusals`. */
function defsIn(value: unknown, depth: number, refusals: Set<string>): SynthDef[] {
  if (value instanceof SynthDef) return [value]
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return []
  // A module that Node ran itself may have made its defs with another copy of the library.
  if ('toBytes' in value && 'controls' in value) {
    try {
      return SynthDef.fromBytes((value as SynthDef).toBytes())
    } catch (error) {
      if (!('defs' in value)) throw error
      refusals.add((error as Error).message)
      return []
    }
  }
  return depth === 0 ? [] : Object.values(value).flatMap((item) => defsIn(item, depth - 1, refusals))
}
