// What a page that plays one def loads from the packed package, and how soon it sounds.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { launchChromium, serve } from '../test/support/chromium.ts'
import { bytesLoaded, installEngine, PAGE_BUILDS } from '../test/support/page-builds.ts'
import { median, ROOT } from './support.ts'

const VISITS = 7
const app = mkdtempSync(join(tmpdir(), 'typecollider-bench-'))
const unpacked = join(app, 'node_modules/typecollider')
execFileSync('npm', ['pack', '--pack-destination', app], { cwd: ROOT, stdio: 'ignore' })
const [tarball] = readdirSync(app)
mkdirSync(unpacked, { recursive: true })
execFileSync('tar', ['-xzf', join(app, tarball), '--strip-components=1'], { cwd: unpacked })
installEngine(app)

const browser = await launchChromium()
console.log('| built with | kB of our code | kB of the engine | ms to first sound |\n|---|---|---|---|')
for (const [name, build] of Object.entries(PAGE_BUILDS)) {
  const site = await serve({ folders: { '/': await build(app) } })
  const times: number[] = []
  for (let visit = 0; visit < VISITS; visit++) {
    site.served.length = 0
    // Each new page has an empty cache.
    const page = await browser.newPage()
    await page.goto(site.url)
    times.push(await page.evaluate('playing.then(({ ms }) => ms)'))
    await page.close()
  }
  const sizes = ['.js', '.wasm'].map((ending) => (bytesLoaded(site.served, ending) / 1000).toFixed(1))
  console.log(`| ${name} | ${sizes.join(' | ')} | ${median(times).toFixed(0)} |`)
  site.close()
}
await browser.close()
rmSync(app, { recursive: true })
