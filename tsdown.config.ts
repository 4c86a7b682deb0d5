import { readFileSync } from 'node:fs'
import { defineConfig } from 'tsdown'

const paths: Record<string, [string]> = JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions.paths

// Each `typecollider/NAME` in tsconfig's `paths` becomes dist/NAME.js, which package.json exports.
const entries = Object.entries(paths)
  .filter(([name]) => name.startsWith('typecollider'))
  .map(([name, [source]]) => [name.split('/')[1] ?? 'index', source])

// One build for all, so that the entry points share their classes.
export default defineConfig({
  entry: { ...Object.fromEntries(entries), bin: 'packages/cli/src/bin.ts' },
  dts: true,
  fixedExtension: false,
  logLevel: 'warn',
})
