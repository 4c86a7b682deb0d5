import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, posix } from 'node:path'
import { ROOT } from '../../../scripts/generated-files.ts'
import type { Declarations } from './worker.ts'

const ENTRIES = ['', '/inspect', '/patterns', '/plugins', '/sclang', '/scsyndef', '/server', '/studio']

/** The frame has no page to work on, so these few names stand in for the two megabytes of the DOM's types. */
const GLOBALS = `declare const console: Record<'log' | 'warn' | 'error', (...values: unknown[]) => void>
declare function setTimeout(run: (value?: any) => void, milliseconds?: number): number
declare function setInterval(run: () => void, milliseconds?: number): number
declare function clearTimeout(timer: number): void
declare function clearInterval(timer: number): void
declare module 'node:timers/promises' { export function setTimeout(milliseconds: number): Promise<void> }`

function addLibrary(name: string, files: Record<string, string>): void {
  const path = `/lib.${name}.d.ts`
  if (path in files) return
  files[path] = readFileSync(join(ROOT, 'node_modules/typescript/lib', path), 'utf8')
  for (const [, other] of files[path].matchAll(/<reference lib="(.+?)"/g)) addLibrary(other, files)
}

/** The declarations that the editor needs: those of the language, and all that our entry points reach. */
export function declarations(): Declarations {
  const sources: Record<string, [string]> = JSON.parse(readFileSync(join(ROOT, 'tsconfig.json'), 'utf8'))
    .compilerOptions.paths
  const names = ENTRIES.map((entry) => `typecollider${entry}`)
  const declarationOf = (source: string): string => source.replace(/^\.?\/?/, '/').replace(/\.ts$/, '.d.ts')
  const files: Record<string, string> = { '/globals.d.ts': GLOBALS }
  for (const name of ['es2023', 'esnext.disposable']) addLibrary(name, files)

  const folder = mkdtempSync(join(tmpdir(), 'typecollider-'))
  function add(path: string): void {
    if (path in files) return
    // With relative paths between the packages, completion offers to import only from the public entry points.
    const toPackage = (_: string, name: string): string =>
      `'${'../'.repeat(path.split('/').length - 3)}${name}/src/index.ts'`
    files[path] = readFileSync(join(folder, path), 'utf8').replace(/['"]@typecollider\/([\w-]+)['"]/g, toPackage)
    for (const [, other] of files[path].matchAll(/(?:from |import\()['"](\.[^'"]+\.ts)['"]/g))
      add(declarationOf(posix.join(path, '..', other)))
  }
  try {
    const emit = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, types: [] }
    const config = {
      extends: join(ROOT, 'tsconfig.json'),
      compilerOptions: { ...emit, rootDir: ROOT, outDir: folder },
      include: [],
      files: names.map((name) => join(ROOT, sources[name][0])),
    }
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
    execFileSync(process.execPath, [join(ROOT, 'node_modules/typescript-7/bin/tsc'), '-p', folder], {
      stdio: 'inherit',
    })
    for (const name of names) add(declarationOf(sources[name][0]))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
  return { files, paths: Object.fromEntries(names.map((name) => [name, [declarationOf(sources[name][0])]])) }
}
