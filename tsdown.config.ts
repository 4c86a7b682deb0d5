import { readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { defineConfig } from 'tsdown'

const paths: Record<string, [string]> = JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions.paths

// Each `typecollider/NAME` in tsconfig's `paths` becomes dist/NAME.js, which package.json exports.
const entries = Object.entries(paths)
  .filter(([name]) => name.startsWith('typecollider'))
  .map(([name, [source]]) => [name.split('/')[1] ?? 'index', source])

/** The terms of the packages that are bundled. */
function licences(): string {
  const parser = realpathSync('node_modules/chevrotain')
  const files = { chevrotain: join(parser, 'LICENSE.txt'), 'lodash-es': join(parser, '../lodash-es/LICENSE') }
  return Object.entries(files)
    .map(([name, file]) => `This build holds ${name}, under these terms:\n\n${readFileSync(file, 'utf8')}`)
    .join('\n\n')
}

// One build for all, so that the entry points share their classes.
export default defineConfig({
  entry: { ...Object.fromEntries(entries), bin: 'packages/cli/src/bin.ts' },
  // chevrotain is some 700 files, which Node takes a third of a second to load. It goes into the chunk that needs it.
  deps: { onlyBundle: [/^(@?chevrotain|lodash-es)/] },
  hooks: { 'build:done': ({ options }) => writeFileSync(join(options.outDir, 'THIRD-PARTY-LICENSES.txt'), licences()) },
  dts: true,
  fixedExtension: false,
  logLevel: 'warn',
})
