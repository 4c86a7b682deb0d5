import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { Rolldown } from 'tsdown'
import { PAGE_PLUGINS } from '../../scripts/browser-build.ts'
import { ROOT } from '../../scripts/generated-files.ts'
import type { Page } from '../src/page.ts'
import { declarations } from './language/declarations.ts'
import type { Example } from './page/documents.ts'

const HERE = join(ROOT, 'site/playground')
const read = (path: string): string => readFileSync(join(HERE, path), 'utf8')

/** The files of examples/, whose numbers give their order. */
function examples(): Example[] {
  return readdirSync(join(HERE, 'examples'))
    .sort()
    .map((file) => ({
      name: file.replace(/^\d+-|\.\w+$/g, ''),
      language: file.endsWith('.scd') ? 'scd' : 'ts',
      source: read(`examples/${file}`),
    }))
}

/** The whole library as one plain script: a frame with an origin of its own may load no module from a plain host. */
async function buildFrame(folder: string): Promise<void> {
  const { output } = await Rolldown.build({
    input: join(HERE, 'frame/main.ts'),
    platform: 'browser',
    tsconfig: join(ROOT, 'tsconfig.json'),
    plugins: PAGE_PLUGINS,
    transform: { target: 'es2022', define: { 'import.meta.url': 'document.baseURI' } },
    checks: { pluginTimings: false },
    write: false,
    output: { format: 'iife', minify: true, keepNames: true, codeSplitting: false },
  })
  // A script takes the encoding of its page unless it begins with this mark.
  writeFileSync(join(folder, 'frame.js'), `\ufeff${output[0].code}`)
}

/** Writes the playground's files into `outDir`, which is the top of the site, and gives the front page. */
export async function buildPlayground(outDir: string): Promise<Page> {
  const folder = join(outDir, 'playground')
  mkdirSync(folder, { recursive: true })
  const entries = {
    main: 'page/main.ts',
    style: 'page/playground.css',
    picture: 'page/picture-worker.ts',
    language: 'language/worker.ts',
  }
  await Promise.all([
    buildFrame(folder),
    build({
      entryPoints: Object.entries(entries).map(([out, path]) => ({ out, in: join(HERE, path) })),
      outdir: folder,
      bundle: true,
      minify: true,
      define: { EXAMPLES: JSON.stringify(examples()) },
    }),
  ])
  writeFileSync(join(folder, 'types.json'), JSON.stringify(declarations()))
  copyFileSync(
    join(ROOT, 'node_modules/supersonic-scsynth-core/wasm/scsynth-nrt.wasm'),
    join(folder, 'scsynth-nrt.wasm'),
  )
  const head = '<link rel="stylesheet" href="playground/style.css">\n<script defer src="playground/main.js"></script>'
  return { path: 'index.html', title: 'TypeCollider', body: read('page/body.html'), head }
}
