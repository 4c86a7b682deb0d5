import { execFile } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { build } from 'tsdown'
import { expect, test } from 'vitest'
import { installed } from './support/installed.ts'
import { compiled, inspected } from './support/page.ts'
import { scratchDir } from './support/scratch.ts'

const root = fileURLToPath(new URL('..', import.meta.url))
const dir = scratchDir()

async function bundle(name, entry) {
  const outputOptions = { entryFileNames: `${name}.js`, name }
  const options = { platform: 'browser', format: 'iife', deps: { alwaysBundle: [/./] }, dts: false, clean: false }
  await build({ config: false, cwd: root, entry: [entry], outDir: dir, logLevel: 'error', outputOptions, ...options })
  return readFileSync(join(dir, `${name}.js`), 'utf8')
}

test('the main entry point holds nothing of Node or of chevrotain', async () => {
  expect(await bundle('core', 'packages/ge-core/src/public.ts')).not.toMatch(/["']node:|chevrotain/)
})

test.runIf(installed('chromium'))('a page compiles the same bytes as Node, and inspects them alike', async () => {
  await bundle('page', 'test/support/page.ts')
  const script = 'page.inspected.then((text) => document.body.append(page.compiled, text))'
  const html = `<meta charset="utf-8"><body><script src="page.js"></script><script>${script}</script>`
  writeFileSync(join(dir, 'page.html'), html)
  const { stdout } = await promisify(execFile)('chromium', [
    ...'--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking'.split(' '),
    ...'--disable-component-update --disable-sync --dump-dom'.split(' '),
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    `--user-data-dir=${join(dir, 'profile')}`,
    pathToFileURL(join(dir, 'page.html')).href,
  ])
  expect(compiled.length).toBeGreaterThan(1000)
  expect(stdout).toContain(compiled + (await inspected))
})
