import { readFileSync } from 'node:fs'
import { dirname, isAbsolute, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Jiti } from 'jiti'

/** Hears of each file on which the defs depend, before it is read. It may not exist. */
export type OnFile = (path: string) => void

type Import = (id: string, ...rest: unknown[]) => Promise<unknown>

export const IMPORT_HOOK = 'typecollider:import'

/** Sends a transpiled module's imports through the hook. It adds no line, so that errors keep theirs. */
export const withImportHook = (code: string): string =>
  code.replace(/^(?:"use strict";)?/, `$&jitiImport = require("${IMPORT_HOOK}").wrap(jitiImport, __filename);`)

const ENDINGS = ['', '.ts', '.mts', '.js', '.mjs', '.json', '/index.ts', '/index.js']

/** Reports the user's own imports, also those that are missing, and keeps them out of Node's cache of ES modules. */
export function hookImports(jiti: Jiti, load: Import, importer: string, onFile: OnFile): Import {
  return async (id, ...rest) => {
    if (!id.startsWith('.') && !isAbsolute(id)) return load(id, ...rest)
    const url = jiti.esmResolve(id, { parentURL: importer, try: true })
    if (url === undefined) {
      const stem = resolve(dirname(importer), id).replace(/\.m?js$/, '')
      for (const ending of ENDINGS) onFile(stem + ending)
      return load(id, ...rest)
    }
    const filename = fileURLToPath(url)
    onFile(filename)
    if (!/\.m?js$/.test(filename)) return load(id, ...rest)
    if (jiti.cache[filename]) return jiti.cache[filename].exports
    return jiti.evalModule(readFileSync(filename, 'utf8'), { filename, async: true, forceTranspile: true })
  }
}
