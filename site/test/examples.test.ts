import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { playableOf } from '../src/playable.ts'
import { AUDIBLE, addMeter, listenTo } from './listen.ts'
import { BUILD_TIMEOUT, chromiumPath, type OpenSite, openSite } from './support.ts'

const TONE = "const tone = synthDef('tone', () => Out.ar(0, SinOsc.ar()))\n"

test.for([
  ['a def', TONE, 'export default tone'],
  ['a render', `${TONE}await render(tone, { controls: { freq: 2 }, path: 'a.wav' })`, 'host.synth(tone, { freq: 2 })'],
  [
    'a score',
    `${TONE}const s = new Score()\ns.at(1, () => s.synth(tone))\nawait s.render()`,
    'host.at(start + 1, () => host.synth(tone))\n})',
  ],
  ['a pattern', `${TONE}export default Pbind(tone)`, 'export default piece(() => Pbind(tone), { bpm: 90 })'],
])('%s can sound in a page', ([, code, played]) => {
  expect(playableOf(code, 'ts', 'typecollider play a.ts --bpm 90').source).toContain(played)
})

test.for([
  ['an effect', "const room = synthDef('room', () => Out.ar(0, FreeVerb.ar(In.ar(0))))"],
  ['a def without its buffer', "const table = synthDef('table', () => Out.ar(0, Osc.ar(0)))"],
  ['a sound file', `${TONE}await render(tone, { input: 'voice.flac' })`],
  ['a module of Node', `import { readFileSync } from 'node:fs'\n${TONE}`],
  ['a pattern of values', 'const steps = Pseq([1, 2])'],
])('%s gets no button', ([, code]) => expect(playableOf(code, 'ts')).toBeUndefined())

describe.runIf(chromiumPath)('the play buttons', () => {
  let site: OpenSite
  beforeAll(async () => {
    // Without the flag that allows sound before a key or a click.
    site = await openSite([])
  }, BUILD_TIMEOUT)
  afterAll(() => site?.close())

  async function open(name: string) {
    const page = await site.browser.newPage()
    onTestFinished(() => page.close())
    const requests: string[] = []
    page.on('request', (request) => requests.push(request.url()))
    await addMeter(page)
    await page.goto(`${site.url}manual/${name}.html`)
    return { page, requests, example: page.locator('.example').first() }
  }

  test.for(['graphs', 'patterns', 'branches'])('the first example of %s sounds, and stops', async (name) => {
    const { page, requests, example } = await open(name)
    expect(requests.filter((url) => url.includes('/playground/'))).toEqual([])
    const { peak, error } = await listenTo(page, example)
    expect(error).toBe('')
    expect(peak).toBeGreaterThan(AUDIBLE)
    await page.keyboard.press('Escape')
    await page.waitForSelector('iframe', { state: 'detached' })
    expect(await example.locator('button').textContent()).toBe('Play')
    expect(requests.filter((url) => url.startsWith('http') && !url.startsWith(site.url))).toEqual([])
  })

  test('an example says so if the engine cannot be had', async () => {
    const { page, example } = await open('graphs')
    await page.route('**/*.wasm', (route) => route.fulfill({ status: 404 }))
    expect((await listenTo(page, example)).error).toContain('404')
    expect(await example.locator('button').textContent()).toBe('Play')
  })

  test('an example opens in the playground', async () => {
    const { page, example } = await open('graphs')
    await example.locator('a[href*="#"]').press('Enter')
    await page.locator('.cm-content', { hasText: "synthDef('pad'" }).waitFor()
    expect(page.url()).toContain(`${site.url}index.html`)
  })
})

test('a button keeps two imports from one module, and leaves out a batch', () => {
  const { source } = playableOf(
    `import { Out, synthDef } from 'typecollider'
import { SinOsc } from 'typecollider'
import { renderEach } from 'typecollider/server'
const tone = synthDef('tone', () => Out.ar(0, SinOsc.ar()))
for await (const result of renderEach([{ def: tone, duration: 1 }], { manifest: 'all.jsonl' })) console.log(result)`,
    'ts',
  )
  expect(source).toContain("import { Out, synthDef, SinOsc } from 'typecollider'")
  expect(source).not.toContain('renderEach')
})
