import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { midiCps } from 'typecollider'
import { build } from 'vite'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { buildForBrowser } from '../support/builds.ts'
import { launchChromium, serve } from '../support/chromium.ts'
import { edited, programOf } from '../support/cookbook.ts'
import { installed } from '../support/installed.ts'
import { LISTEN } from '../support/listen.ts'
import { amplitudeAt } from '../support/measure.ts'
import { installEngine } from '../support/page-builds.ts'
import { scratchDir } from '../support/scratch.ts'

const app = scratchDir()
const text = readFileSync(new URL('../../docs/cookbook-web-page.md', import.meta.url), 'utf8')

function buildSite(program: string, options = {}) {
  writeFileSync(join(app, 'main.ts'), program)
  return build({ root: app, base: './', configFile: false, logLevel: 'silent', build: options })
}

beforeAll(async () => {
  cpSync(await buildForBrowser(), join(app, 'node_modules/typecollider/dist/browser'), { recursive: true })
  cpSync(new URL('../../package.json', import.meta.url), join(app, 'node_modules/typecollider/package.json'))
  installEngine(app)
  writeFileSync(join(app, 'index.html'), /```html\n(.*?)```/s.exec(text)[1])
})

describe.runIf(installed('chromium'))('in a browser that wants a click', () => {
  test('the button starts the chimes and stops them, and the slider sets the tempo', async () => {
    const program = edited(
      programOf('web-page'),
      'server.synth(room)',
      'globalThis.server = server; server.synth(room)',
    )
    await buildSite(`${program}\nglobalThis.bpm = () => clock.bpm`)
    const site = await serve({ folders: { '/chimes/': join(app, 'dist') } })
    const browser = await launchChromium({ autoplay: false })
    onTestFinished(() => browser.close().finally(site.close))
    const page = await browser.newPage()
    const errors = []
    page.on('pageerror', (error) => errors.push(error.message))
    await page.goto(`${site.url}/chimes/`)

    await page.click('text=Play')
    await page.waitForSelector('text=Stop')
    const { samples, sampleRate } = await page.evaluate(`${LISTEN}
      (async () => {
        for (;;) {
          const samples = await (await listen(server.audioNode)).next(0.3)
          if (samples.slice(0, samples.length / 2).some((x) => x > 0.02)) return { samples, sampleRate: server.sampleRate }
        }
      })()`)
    const notes = Array.from({ length: 13 }, (_, i) => 70 + i)
    const levels = notes.map((note) => amplitudeAt(samples, midiCps(note), sampleRate))
    expect([72, 74, 76, 79, 81]).toContain(notes[levels.indexOf(Math.max(...levels))])

    await page.fill('input', '200')
    await page.waitForFunction('Math.round(bpm()) === 200')
    await page.click('text=Stop')
    await page.waitForSelector('text=Play')
    // Only the reverb is left when the last chime has ended.
    await page.evaluate(
      '(async () => { while ((await server.status()).numSynths > 1) await new Promise((go) => setTimeout(go, 100)) })()',
    )
    expect([errors, await page.textContent('output')]).toEqual([[], ''])
  })
})

test('a page that plays a piece holds no UGens that it does not use', async () => {
  const program = `${programOf('web-page')}\nimport { playPiece } from 'typecollider/studio'\nglobalThis.play = playPiece`
  const { output } = await buildSite(program, { write: false, minify: false })
  const has = (ugen) => output.some(({ code }) => code?.includes(`${ugen}_SPEC`))
  expect([has('FreeVerb'), has('Gendy3')]).toEqual([true, false])
})
