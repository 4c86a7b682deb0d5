import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { buildForBrowser } from './support/builds.ts'
import { launchChromium, serve } from './support/chromium.ts'
import { installed } from './support/installed.ts'
import { LISTEN } from './support/listen.ts'
import { peak, pitch } from './support/measure.ts'
import { bytesLoaded, installEngine, PAGE_BUILDS } from './support/page-builds.ts'
import { scratchDir } from './support/scratch.ts'

// Gzipped. With no bundler, nothing drops the UGens that the page does not use.
const MOST_BYTES = { Vite: 100_000, esbuild: 100_000, 'no bundler': 250_000 }

describe.runIf(installed('chromium'))('a page that plays one def, under a sub-path', () => {
  const app = scratchDir()
  let browser

  beforeAll(async () => {
    cpSync(await buildForBrowser(), join(app, 'node_modules/typecollider/dist/browser'), { recursive: true })
    cpSync(new URL('../package.json', import.meta.url), join(app, 'node_modules/typecollider/package.json'))
    installEngine(app)
    browser = await launchChromium()
  })
  afterAll(() => browser?.close())

  test.for(Object.keys(PAGE_BUILDS))('sounds with %s, and loads the engine as a file of its own', async (name) => {
    const site = await serve({ folders: { '/deep/down/': await PAGE_BUILDS[name](app) } })
    const page = await browser.newPage()
    try {
      await page.goto(`${site.url}/deep/down/`)
      const { samples, sampleRate } = await page.evaluate(`${LISTEN}
        playing.then(async ({ server }) =>
          ({ samples: await (await listen(server.audioNode)).next(0.3), sampleRate: server.sampleRate }))`)
      expect(pitch(samples, sampleRate)).toBeCloseTo(330, 1)
      expect(peak(samples)).toBeCloseTo(0.2, 3)
      expect(bytesLoaded(site.served, '.wasm')).toBeGreaterThan(400_000)
      expect(bytesLoaded(site.served, '.js')).toBeLessThanOrEqual(MOST_BYTES[name])
    } finally {
      await page.close()
      site.close()
    }
  })
})
