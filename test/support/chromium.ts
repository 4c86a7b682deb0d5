// Opens pages that use the browser build in a real Chromium. Guard a suite with `installed('chromium')`.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { delimiter, extname, join } from 'node:path'
import { chromium } from 'playwright-core'
import { browserBuild } from '../../scripts/browser-build.ts'
import { buildForBrowser } from './builds.ts'

export const ENGINE_FILE = createRequire(import.meta.url).resolve('supersonic-scsynth-core/wasm/scsynth-nrt.wasm')
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.wasm': 'application/wasm' }
const QUIET = '--disable-gpu --disable-quic --disable-background-networking --disable-component-update --disable-sync'

/** Serves on loopback. `files` maps a path to its content, and `folders` the start of a path to a folder. */
export async function serve({ files = {}, folders = {} }) {
  function contentOf(path: string) {
    if (Object.hasOwn(files, path)) return files[path]
    const start = Object.keys(folders).find((each) => path.startsWith(each))
    const file = start && join(folders[start], path.slice(start.length))
    return file && existsSync(file) && statSync(file).isFile() ? readFileSync(file) : undefined
  }
  const served: { path: string; content: string | Uint8Array }[] = []
  const server = createServer((request, response) => {
    const path = new URL(request.url, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html')
    const content = contentOf(path)
    if (content !== undefined) served.push({ path, content })
    response.writeHead(content === undefined ? 404 : 200, { 'content-type': TYPES[extname(path)] ?? 'text/plain' })
    response.end(content)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return { url: `http://127.0.0.1:${server.address().port}`, served, close: () => server.close().closeAllConnections() }
}

/** Sound starts without a click unless `autoplay` is false, and the microphone is Chromium's fake one. */
export function launchChromium({ autoplay = true, args = [], ...options } = {}) {
  const executablePath = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync)
  const policy = `--autoplay-policy=${autoplay ? 'no-user-gesture-required' : 'document-user-activation-required'}`
  const microphone = ['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream']
  return chromium.launch({ executablePath, args: [...QUIET.split(' '), policy, ...microphone, ...args], ...options })
}

/**
 * Builds the library, and opens a page that has an import map for it and the engine where the library looks for it.
 * `files` are served beside the page; the other options are those of `launchChromium`. `run(source)` runs the body of
 * an async function there, in which `await load('typecollider/server')` imports.
 */
export async function openPage({ files = {}, ...options } = {}) {
  const folder = await buildForBrowser()
  const library = '/node_modules/typecollider/dist/browser/'
  const imports = Object.fromEntries(
    Object.keys(browserBuild.entry).map((name) => [
      name === 'index' ? 'typecollider' : `typecollider/${name}`,
      `${library}${name}.js`,
    ]),
  )
  const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
    <script type="importmap">${JSON.stringify({ imports })}</script>
    <script>window.load = (name) => import(name)</script><body>`
  const engine = { '/node_modules/supersonic-scsynth-core/wasm/scsynth-nrt.wasm': readFileSync(ENGINE_FILE) }
  const site = await serve({ files: { '/index.html': html, ...engine, ...files }, folders: { [library]: folder } })
  const browser = await launchChromium(options)
  const page = await browser.newPage()
  /** What the page has printed, and the errors that nothing caught. */
  const printed: string[] = []
  page.on('console', (message) => printed.push(message.text()))
  page.on('pageerror', (error) => printed.push(`uncaught: ${error.message}`))
  await page.goto(site.url)
  return {
    browser,
    page,
    printed,
    folder,
    url: site.url,
    served: site.served,
    run: (source: string) => page.evaluate(`(async () => {${source}\n})()`),
    async close() {
      await browser.close()
      site.close()
    },
  }
}
