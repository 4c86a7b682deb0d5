// Presses every play button of the manual in Chromium, and fails if one stays silent. Arguments name pages, as `graphs`.
// Run it with `npx tsx site/test/play-all.ts`.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { addMeter, listenTo } from './listen.ts'
import { builtSite, openSite } from './support.ts'

const folder = join(await builtSite(), 'manual')
const named = process.argv.slice(2).map((name) => `${name}.html`)
const files = (named.length > 0 ? named : readdirSync(folder)).filter(
  (file) => file.endsWith('.html') && readFileSync(join(folder, file), 'utf8').includes('data-playable'),
)

const site = await openSite([])
const page = await site.browser.newPage()
await addMeter(page)
for (const file of files) {
  await page.goto(`${site.url}manual/${file}`)
  for (const [i, example] of (await page.locator('.example').all()).entries()) {
    const heard = await listenTo(page, example).catch(() => ({ error: 'It stayed silent.' }))
    // An error may follow the first sound.
    await page.waitForTimeout(1000)
    const error = heard.error || (await example.locator('[role=status]').textContent())
    console.log(`${file} ${i + 1}: ${error || `peak ${(await page.evaluate<number>('window.peak')).toFixed(2)}`}`)
    if (error) process.exitCode = 1
    await page.keyboard.press('Escape')
    await page.waitForSelector('iframe', { state: 'detached' })
  }
}
await site.close()
