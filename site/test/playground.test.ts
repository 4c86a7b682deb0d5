import { readdirSync, readFileSync } from 'node:fs'
import { decodeSound, memorySource } from '@typecollider/sound-files'
import type { Page } from 'playwright-core'
import { SynthDef } from 'typecollider'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { clicksOf, installListener, listen, peakOf, pitchOf } from './listener.ts'
import { BUILD_TIMEOUT, chromiumPath, type OpenSite, openSite } from './support.ts'

const PATIENT = { timeout: 40_000 }
const FROM_A_BUSY_MACHINE = /dropped-notes|^embedded: late/
const IMPORTS = `import { DC, Impulse, Line, OffsetOut, Out, Saw, SinOsc, synthDef } from 'typecollider'
import { Pbind, piece } from 'typecollider/patterns'\n`
const tone = (signal = 'SinOsc.ar(freq).mul(0.2)') =>
  `${IMPORTS}export default synthDef('tone', { freq: 440 }, ({ freq }) => Out.ar(0, ${signal}))`
const clicks = (height: number) => `${IMPORTS}const click = synthDef('click', () => {
  Line.kr(0, 1, 0.05, 2)
  OffsetOut.ar(0, Impulse.ar(0).mul(${height}))
})
export default piece((_, clock) => clock.play(Pbind(click, { dur: 1 })), { bpm: 240 })`

describe.skipIf(!chromiumPath)('the playground', { timeout: 90_000 }, () => {
  let site: OpenSite
  let page: Page

  beforeAll(async () => {
    // Without the flag for autoplay, sound must start from the key or the click alone.
    site = await openSite([])
    page = await site.browser.newPage()
    await page.addInitScript(installListener)
    await page.goto(site.url)
  }, BUILD_TIMEOUT)
  afterAll(() => site?.close())

  const editor = () => page.locator('.editor:visible .cm-content')
  const shows = (selector: string) =>
    expect.poll(async () => (await page.locator(selector).allTextContents()).join('\n'), PATIENT)
  async function write(source: string) {
    await editor().focus()
    await page.keyboard.press('Control+a')
    await page.keyboard.insertText(source)
  }
  async function run(source?: string, status = /^Playing/) {
    if (source) await write(source)
    await page.keyboard.press('Control+Enter')
    await shows('#status').toMatch(/^Playing|^That failed/)
    expect(await page.textContent('#status'), await page.textContent('#notes')).toMatch(status)
  }
  async function stop() {
    await page.keyboard.press('Control+.')
    await expect.poll(() => page.frames().length, PATIENT).toBe(1)
  }
  const pitchNow = () => expect.poll(async () => pitchOf(await listen(page, 0.2, { fresh: true })), PATIENT)
  async function downloaded(button: string) {
    const [download] = await Promise.all([page.waitForEvent('download'), page.press(button, 'Enter')])
    return new Uint8Array(readFileSync(await download.path()))
  }

  test('plays a def at its pitch, draws it, and follows its slider', async () => {
    await run(tone())
    await pitchNow().toBeCloseTo(440, 1)
    expect(peakOf(await listen(page, 0.1, { fresh: true }))).toBeCloseTo(0.2, 3)
    await expect.poll(() => page.getAttribute('#graph img', 'src'), PATIENT).toContain('SinOsc')
    await page.getByRole('slider', { name: 'freq' }).press('End')
    await pitchNow().toBeCloseTo(3520, 0)
    await page.getByRole('button', { name: 'Reset freq' }).press('Enter')
    await pitchNow().toBeCloseTo(440, 1)
  })

  test('shows errors and warnings at their lines, while the sound goes on', async () => {
    await run(`${IMPORTS}\nSinOsc.ar(440)`, /^That failed/)
    await shows('#notes').toMatch(/^Line 4.*outside a graph function/)
    await run(`${IMPORTS}\n\nwhile (true) try { for (;;); } catch {}`, /^That failed/)
    await shows('#notes').toMatch(/^Line 5This loop ran/)
    await pitchNow().toBeCloseTo(440, 1)
    await run(tone('SinOsc.kr(1).gt(0) ? SinOsc.ar(freq).mul(0.1) : Saw.ar()'))
    await shows('#notes').toMatch(/^Line 3.*unused-comparison/)
    await page.locator('.cm-lintRange-warning').first().waitFor()
  })

  test('limits a loud sound, and keeps what is scoped out of it', async () => {
    await run(tone('SinOsc.ar(freq).mul(50)'))
    await page.locator('#limiting').waitFor()
    expect(peakOf(await listen(page, 0.5, { fresh: true }))).toBeCloseTo(0.8, 3)
    await stop()
    await page.evaluate(() => {
      globalThis.labels = new Set()
      CanvasRenderingContext2D.prototype.fillText = (text) => void globalThis.labels.add(text)
    })
    await run(tone('SinOsc.ar(DC.kr(330).scope()).mul(0.2)'))
    await pitchNow().toBeCloseTo(330, 1)
    await expect.poll(() => page.evaluate(() => [...globalThis.labels].join()), PATIENT).toContain('.scope()  ±512')
  })

  test('downloads the sound and the def, without the taps of the scope', async () => {
    await write(tone('SinOsc.ar(freq).scope().mul(0.2)'))
    const { channels, sampleRate } = decodeSound(memorySource('sound.wav', await downloaded('#wav')))
    expect(pitchOf({ samples: [...channels[0]], sampleRate })).toBeCloseTo(440, 1)
    const [def] = SynthDef.fromBytes(await downloaded('#scsyndef'))
    expect(def.record.ugens.map(({ name }) => name)).toEqual(['Control', 'SinOsc', 'BinaryOpUGen', 'Out'])
    await stop()
  })

  test('downloads a piece with its onsets', async () => {
    await write(clicks(0.25))
    const { channels, sampleRate } = decodeSound(memorySource('sound.wav', await downloaded('#wav')))
    const times = clicksOf({ samples: [...channels[0]], sampleRate }).map(({ time }) => time.toFixed(3))
    expect(times).toEqual(Array.from({ length: 120 }, (_, i) => (i / 4).toFixed(3)))
  })

  test('puts a server that a script boots behind the limiter', async () => {
    await run(`${IMPORTS}import { Server } from 'typecollider/server'
      const server = await Server.boot()
      server.play(() => SinOsc.ar(550).mul(3))`)
    await pitchNow().toBeCloseTo(550, 0)
    expect(peakOf(await listen(page, 0.2, { fresh: true }))).toBeCloseTo(0.8, 3)
    await run(tone())
    await pitchNow().toBeCloseTo(440, 1)
  })

  // A machine that stalls for longer than the clock looks ahead makes a note late.
  test('changes a piece on the beat', { retry: 2 }, async () => {
    await stop()
    await run(clicks(0.25))
    await listen(page, 0.6)
    await run(clicks(0.5))
    let heard = []
    const hasChanged = async () => {
      heard = clicksOf(await listen(page, (heard.at(-1)?.time ?? 0) + 0.6)).slice(1)
      return heard.filter(({ height }) => height > 0.4).length > 1
    }
    await expect.poll(hasChanged, PATIENT).toBe(true)
    expect(heard[0].height).toBe(0.25)
    for (const [i, { time }] of heard.entries()) expect(time - heard[0].time).toBeCloseTo(i * 0.25, 4)
    await stop()
  })

  test('keeps a program from the storage of the page, and stops one that hangs', async () => {
    await run('localStorage.clear()', /^That failed/)
    await shows('#notes').toContain('sandboxed')
    // A loop that is made from text has no guard.
    await write(`console.log('hanging'); setTimeout(() => Function('for (;;);')(), 50)`)
    await page.keyboard.press('Control+Enter')
    await shows('#notes').toContain('hanging')
    await page.waitForTimeout(200)
    await stop()
    await run(tone())
    await pitchNow().toBeCloseTo(440, 1)
    await stop()
  })

  test('completes, imports, explains and finds type errors', async () => {
    await write(IMPORTS)
    await page.keyboard.type('PinkNoi')
    await shows('.cm-tooltip-autocomplete [aria-selected]').toContain('PinkNoise')
    await page.click('.cm-tooltip-autocomplete [aria-selected]')
    await shows('#editor-ts .cm-line:first-child').toContain('PinkNoise')
    await page.keyboard.type('.ar().mull(2)')
    await shows('.cm-lintRange-error').toBe('mull')
    await page.keyboard.press('Home')
    await page.keyboard.press('F1')
    await shows('.cm-tooltip-hover').toMatch(/PinkNoise.*octave/s)
  })

  test('plays every example without a note', async () => {
    const names = readdirSync(new URL('../playground/examples', import.meta.url)).map((file) =>
      file.replace(/^\d+-|\.\w+$/g, ''),
    )
    expect(names.length).toBeGreaterThanOrEqual(12)
    for (const name of names) {
      await page.selectOption('#open', `example=${name}`)
      await run()
      expect(peakOf(await listen(page, 0.3)), name).toBeGreaterThan(0.005)
      const notes = await page.locator('#notes li').allTextContents()
      expect(
        notes.filter((text) => !FROM_A_BUSY_MACHINE.test(text)),
        name,
      ).toEqual([])
      expect(await page.textContent('#sliders'), name).not.toMatch(/proxy|typecollider/)
      await stop()
    }
  })

  test('ports sclang to TypeScript that plays', async () => {
    await page.click('#tab-scd')
    await write('SynthDef(\\low, { |freq = 220| Out.ar(0, SinOsc.ar(freq) * 0.1) }).add')
    await page.click('#port')
    await shows('.editor:visible .cm-content').toContain('synthDef(')
    await run()
    await pitchNow().toBeCloseTo(220, 1)
    await stop()
  })

  test('keeps work over a reload, and runs a link only when told to', async () => {
    await write(`console.log('from the link ♪')`)
    await page.click('#link')
    await shows('#status').toContain('holds the code')
    const link = page.url()
    await write('// my work')
    await page.goto('about:blank')
    await page.goto(link)
    await shows('#status').toContain('came with the link')
    expect(await page.textContent('#notes')).toBe('')
    await page.click('#play')
    await shows('#notes .note-info').toBe('from the link ♪')
    // A link of version 1, which must open for ever.
    await page.goto(`${site.url}#v1.ts=eJxLzs8rzs9J1cvJT9cwMdIEAC48BRs`)
    await shows('#editor-ts .cm-content').toBe('console.log(42)')
    await page.goto(link.slice(0, -9))
    await shows('#status').toContain('cut short')
    await page.goto(site.url)
    await shows('#editor-ts .cm-content').toBe('// my work')
    await editor().press('Control+z')
    await page.reload()
    await shows('#editor-ts .cm-content').toBe('// my work')
  })
})
