import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { defineConfig, type UserConfig } from 'tsdown'
import { browserBuild, CHUNKS } from './scripts/browser-build.ts'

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

/** The bundler drops `type` from exports, so a class that is exported only as a type would seem to be a value too. */
function markTypeExports(outDir: string, entry: string): void {
  const list = /^export \{(.*)\};$/m
  const itemsIn = (text: string): string[] => list.exec(text)?.[1].trim().split(', ') ?? []
  const nameOf = (item: string): string => item.slice(item.lastIndexOf(' ') + 1)
  const path = join(outDir, `${entry}.d.ts`)
  if (!existsSync(path)) return
  const values = itemsIn(readFileSync(join(outDir, `${entry}.js`), 'utf8')).map(nameOf)
  const text = readFileSync(path, 'utf8')
  const items = itemsIn(text).map((item) =>
    values.includes(nameOf(item)) || item.startsWith('type ') ? item : `type ${item}`,
  )
  writeFileSync(
    path,
    text.replace(list, () => `export { ${items.join(', ')} };`),
  )
}

// One build for all, so that the entry points share their classes.
const nodeBuild: UserConfig = {
  entry: { ...Object.fromEntries(entries), bin: 'packages/cli/src/bin.ts' },
  // chevrotain is some 700 files, which Node takes a third of a second to load. It goes into the chunk that needs it.
  deps: { onlyBundle: [/^(@?chevrotain|lodash-es)/] },
  hooks: {
    'build:done': ({ options: { outDir } }) => {
      writeFileSync(join(outDir, 'THIRD-PARTY-LICENSES.txt'), licences())
      for (const [entry] of entries) markTypeExports(outDir, entry)
    },
  },
  plugins: [
    {
      // The bundler's helper for `require` is unused and dropped, but leaves its import, which no browser can resolve.
      name: 'drop-unused-node-module',
      generateBundle(_, files) {
        for (const file of Object.values(files)) {
          if (file.type === 'chunk') file.code = file.code.replace(/^import "node:module";\n/m, '')
        }
      },
    },
  ],
  outputOptions: { codeSplitting: { groups: CHUNKS } },
  dts: true,
  fixedExtension: false,
  logLevel: 'warn',
}

// A build into another folder, as tests and benchmarks make it, is for Node alone.
export default defineConfig(({ outDir }) => (outDir === undefined ? [nodeBuild, browserBuild] : nodeBuild))
