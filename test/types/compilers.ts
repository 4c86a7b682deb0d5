// Type-checks code as a user does: against declaration files, under the settings that `tsc --init` writes.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('../..', import.meta.url))
const home = join(root, '.cache', `types-${process.pid}`)

/** The package of each major version of TypeScript. */
export const COMPILERS = { 5: 'typescript-5', 6: 'typescript', 7: 'typescript-7' }

function tsc(version, cwd, ...args) {
  const program = join(root, 'node_modules', COMPILERS[version], 'bin/tsc')
  const { stdout, stderr, error } = spawnSync(process.execPath, [program, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  if (error || stderr) throw error ?? new Error(stderr)
  return stdout
}

/** Writes the declaration files that `errorsOf` checks against. Returns a function that removes them. */
export function writeDeclarations() {
  mkdirSync(home, { recursive: true })
  const config = {
    extends: '../../tsconfig.json',
    compilerOptions: { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: '../..', outDir: '.' },
    include: ['../../packages/ge-core/src/public.ts', '../../packages/sc3-plugins/src/public.ts'],
  }
  writeFileSync(join(home, 'tsconfig.json'), JSON.stringify(config))
  const output = tsc(7, home)
  if (output !== '') throw new Error(output)
  return () => rmSync(home, { recursive: true })
}

/** Each type error in `files`, which maps names to source text. */
export function errorsOf(version, files) {
  const dir = join(home, `user-${version}`)
  rmSync(dir, { recursive: true, force: true })
  mkdirSync(dir)
  tsc(version, dir, '--init')
  const { paths } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8')).compilerOptions
  const declared = Object.entries(paths).map(([name, [path]]) => [name, [`.${path.replace(/\.ts$/, '.d.ts')}`]])
  const config = {
    extends: './tsconfig.json',
    compilerOptions: { noEmit: true, paths: Object.fromEntries(declared) },
    files: Object.keys(files),
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text)
  writeFileSync(join(dir, 'check.json'), JSON.stringify(config))
  const lines = tsc(version, dir, '-p', 'check.json', '--pretty', 'false').match(/^\S.*(?:\r?\n .*)*/gm) ?? []
  return lines.map((text) => {
    const found = /^(.+?)\((\d+),\d+\): error TS\d+: (.*)/s.exec(text)
    if (!found) throw new Error(text)
    return { file: found[1], line: Number(found[2]), message: found[3] }
  })
}
