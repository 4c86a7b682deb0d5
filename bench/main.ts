// `npm run bench -- NAME ARGUMENTS...` builds the package, and runs bench/NAME.ts against that build, which is what users
// run. The source is slower under tsx, and its threads take long to start.
import { spawnSync } from 'node:child_process'
import { readdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { build } from 'tsdown'
import tsconfig from '../tsconfig.json' with { type: 'json' }
import { BUILT, ROOT } from './support.ts'

const SHARED = ['main', 'support', 'graphs']
const names = readdirSync(join(ROOT, 'bench'))
  .flatMap((file) => (file.endsWith('.ts') ? basename(file, '.ts') : []))
  .filter((name) => !SHARED.includes(name))

const [name, ...args] = process.argv.slice(2)
if (!names.includes(name)) {
  console.error(`Name a benchmark, as in npm run bench -- compile. They are: ${names.join(', ')}.`)
  process.exit(1)
}

await build({ cwd: ROOT, outDir: BUILT, dts: false, logLevel: 'error' })
const paths = Object.entries(tsconfig.compilerOptions.paths).map(([specifier, [source]]) => [
  specifier,
  [specifier.startsWith('typecollider') ? join(BUILT, `${specifier.split('/')[1] ?? 'index'}.js`) : join(ROOT, source)],
])
const config = join(BUILT, 'tsconfig.json')
const compilerOptions = { ...tsconfig.compilerOptions, paths: Object.fromEntries(paths) }
writeFileSync(config, JSON.stringify({ compilerOptions, include: [ROOT] }))

const { status } = spawnSync(process.execPath, ['--import', 'tsx', join(ROOT, 'bench', `${name}.ts`), ...args], {
  env: { ...process.env, TSX_TSCONFIG_PATH: config },
  stdio: 'inherit',
})
process.exitCode = status ?? 1
