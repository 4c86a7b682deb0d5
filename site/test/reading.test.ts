import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { BUILD_TIMEOUT, chromiumPath, type OpenSite, openSite } from './support.ts'

describe.runIf(chromiumPath)('the site in a browser', () => {
  let site: OpenSite
  beforeAll(async () => {
    site = await openSite()
  }, BUILD_TIMEOUT)
  afterAll(() => site?.close())

  /** A tab, and all that goes wrong in it: errors, missing files and requests that leave the site. */
  async function open(path: string, width = 1400) {
    const page = await site.browser.newPage({ viewport: { width, height: 800 } })
    onTestFinished(() => page.close())
    const faults: string[] = []
    page.on('pageerror', (error) => faults.push(error.message))
    page.on(
      'request',
      (request) => /^http/.test(request.url()) && !request.url().startsWith(site.url) && faults.push(request.url()),
    )
    page.on('response', (response) => response.ok() || faults.push(response.url()))
    await page.goto(site.url + path)
    return { page, faults }
  }

  test('each kind of page loads from the site alone, and fits a phone', async () => {
    const { page, faults } = await open('licences.html', 360)
    for (const path of ['licences', 'manual/index', 'manual/graphs', 'ugens', 'ugens/GrainBuf', 'api/server']) {
      await page.goto(`${site.url}${path}.html`)
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(360)
    }
    expect(faults).toEqual([])
  })

  test('the search finds UGens, exports and sections, by keyboard alone', async () => {
    const { page, faults } = await open('manual/glossary.html')
    await page.keyboard.press('/')
    for (const [query, path] of [
      ['sinosc', 'ugens/SinOsc.html'],
      ['Pbind', 'api/patterns.html#Pbind'],
      ['piano roll', 'manual/pieces.html#the-piano-roll'],
      ['MoogFG', 'ugens/MoogFF.html'],
    ]) {
      await page.fill('#search input', query)
      await expect
        .poll(() => page.locator('#search a').first().getAttribute('href'), { timeout: 30_000 })
        .toBe(site.url + path)
    }
    await page.fill('#search input', '<b>qqqqzzzz')
    await page.getByText('Nothing matches “<b>qqqqzzzz”.').waitFor()

    await page.fill('#search input', 'RLPF')
    await page.waitForSelector('#search a')
    await page.keyboard.press('ArrowDown')
    await page.keyboard.press('Enter')
    await page.waitForURL(`${site.url}ugens/RLPF.html`)
    expect(faults).toEqual([])
  })

  test('the keyboard skips to the content, and opens the contents on a phone', async () => {
    const { page } = await open('manual/glossary.html', 360)
    await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
    expect(await page.evaluate(() => document.activeElement.id)).toBe('main')
    expect(await page.isVisible('#menu')).toBe(false)
    for (const key of ['Shift+Tab', 'Enter', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
    await page.waitForURL(`${site.url}manual/getting-started.html`)
  })
})
