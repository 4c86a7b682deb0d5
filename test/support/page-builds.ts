// One small page that plays a def, made ready for a web server in each of the ways that docs/browser.md describes.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import * as esbuild from 'esbuild'
import * as vite from 'vite'
import { ENGINE_FILE } from './chromium.ts'

const LIBRARY = 'node_modules/typecollider'
const ENGINE = 'node_modules/supersonic-scsynth-core/wasm/scsynth-nrt.wasm'

const program = (options = '') => `import { Out, SinOsc, synthDef } from 'typecollider'
import { Server } from 'typecollider/server'
const tone = synthDef('tone', { freq: 440 }, ({ freq }) => Out.ar(0, SinOsc.ar(freq).mul(0.2)))
globalThis.playing = Server.boot(${options}).then(async (server) => {
  server.synth(tone, { freq: 330 })
  await server.sync()
  return { server, ms: performance.now() }
})
`
const html = (head = '') =>
  `<!doctype html><link rel="icon" href="data:,">${head}<script type="module" src="./main.js"></script>`

function write(folder: string, files: Record<string, string>) {
  mkdirSync(folder, { recursive: true })
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
}

/** Puts the engine beside the library in an app's node_modules, as npm does. */
export function installEngine(app: string) {
  mkdirSync(dirname(join(app, ENGINE)), { recursive: true })
  cpSync(ENGINE_FILE, join(app, ENGINE))
}

/** Each takes a folder in which both packages are installed, and gives the folder to serve. */
export const PAGE_BUILDS = {
  async Vite(app: string) {
    const root = join(app, 'vite')
    write(root, { 'index.html': html(), 'main.js': program() })
    await vite.build({ root, base: './', configFile: false, logLevel: 'silent' })
    return join(root, 'dist')
  },
  async esbuild(app: string) {
    const outdir = join(app, 'esbuild/dist')
    write(join(app, 'esbuild'), { 'main.js': program(`{ wasm: 'scsynth-nrt.wasm' }`) })
    write(outdir, { 'index.html': html() })
    cpSync(ENGINE_FILE, join(outdir, 'scsynth-nrt.wasm'))
    const options = { bundle: true, minify: true, splitting: true, format: 'esm', logLevel: 'silent' } as const
    await esbuild.build({ entryPoints: [join(app, 'esbuild/main.js')], outdir, ...options })
    return outdir
  },
  async 'no bundler'(app: string) {
    const files = `./${LIBRARY}/dist/browser`
    const imports = { typecollider: `${files}/index.js`, 'typecollider/server': `${files}/server.js` }
    write(app, {
      'index.html': html(`<script type="importmap">${JSON.stringify({ imports })}</script>`),
      'main.js': program(),
    })
    return app
  },
}

/** The gzipped bytes of the served files whose names have this ending. */
export const bytesLoaded = (served: { path: string; content: string | Uint8Array }[], ending: string): number =>
  served
    .filter(({ path }) => path.endsWith(ending))
    .reduce((sum, { content }) => sum + gzipSync(content, { level: 9 }).length, 0)
