import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { encodeSound } from '../packages/sound-files/src/index.ts'
import { launchChromium, openPage } from './support/chromium.ts'
import { installed } from './support/installed.ts'
import { LISTEN } from './support/listen.ts'
import { peak, pitch } from './support/measure.ts'

const sine = Float32Array.from({ length: 22050 }, (_, i) => 0.5 * Math.sin((2 * Math.PI * 300 * i) / 22050))
const PRELUDE = `
  const { DoneAction, BufRateScale, Impulse, Line, OffsetOut, Out, PlayBuf, SinOsc, SoundIn, synthDef } = await load('typecollider')
  const { Server } = await load('typecollider/server')
  const tone = synthDef('tône', { freq: 440 }, ({ freq }) => Out.ar(0, SinOsc.ar(freq).mul(0.2)))
  const click = synthDef('click', () => {
    Line.kr(0, 0, 0.01, DoneAction.freeSelf)
    OffsetOut.ar(0, Impulse.ar(0))
  })
  const onsets = (samples) => [...samples.keys()].filter((i) => samples[i] > 0.5)
  const failure = (work) => (async () => work())().then(() => 'none', (error) => error.code + ': ' + error.message)
  const boot = async (options) => (globalThis.server = await Server.boot({ sampleRate: 48000, ...options }))
`

describe.runIf(installed('chromium'))('a server in a page', () => {
  let tab
  const run = (source) =>
    tab.run(`${PRELUDE} try { return await (async () => {${source}})() } finally { await globalThis.server?.quit() }`)
  const heard = async (source) => Float32Array.from(await run(source))

  beforeAll(async () => {
    const files = { '/sine.wav': encodeSound('sine.wav', { channels: [sine], sampleRate: 22050 }), '/junk.wav': 'junk' }
    tab = await openPage({ files })
    await tab.run(LISTEN)
  })
  afterAll(() => tab?.close())

  test.for([16, 64, 128])('plays the pitch and the level of a def, in blocks of %i', async (blockSize) => {
    const samples = await heard(`
      const server = await boot({ blockSize: ${blockSize} })
      server.synth(tone, { freq: 330 })
      await server.sync()
      return (await listen(server.audioNode)).next(0.3)`)
    expect(pitch(samples)).toBeCloseTo(330, 1)
    expect(peak(samples)).toBeCloseTo(0.2, 3)
    expect(await tab.run('return crossOriginIsolated')).toBe(false)
  })

  test("joins the page's context, and starts timed synths on their exact samples", async () => {
    const offsets = [0, 1001, 2047, 3072, 4099, 9000]
    const { found, state } = await run(`
      const context = new AudioContext({ sampleRate: 48000 })
      // While the context rests, the server's time and its own can be compared, and no command can be late.
      const server = await boot({ context })
      const ear = await listen(server.audioNode)
      await context.suspend()
      await server.load(click)
      const [start, first] = [server.now + 0.1, Math.round((context.currentTime + 0.1) * 48000)]
      for (const offset of ${JSON.stringify(offsets)}) server.at(start + offset / 48000, () => server.synth(click))
      await server.sync()
      await context.resume()
      const found = onsets(await ear.until(first / 48000 + 0.3)).map((frame) => frame - first)
      await server.quit()
      const { state } = context
      await context.close()
      return { found, state }`)
    expect({ found, state }).toEqual({ found: offsets, state: 'running' })
  })

  test("keeps a pattern in time when the page's own timers never come, as in a background tab", async () => {
    const found = await run(`
      const { Pbind, Pseq, TempoClock } = await load('typecollider/patterns')
      const server = await boot()
      await server.load(click)
      const ear = await listen(server.audioNode)
      const { setTimeout, setInterval } = globalThis
      globalThis.setTimeout = globalThis.setInterval = () => 0
      try {
        new TempoClock(server, { bpm: 60, lookAhead: 1 }).play(Pbind(click, { dur: Pseq([0.125], 12) }))
        return onsets(await ear.until(server.audioNode.context.currentTime + 3.5))
      } finally {
        Object.assign(globalThis, { setTimeout, setInterval })
      }`)
    expect(found.map((frame) => frame - found[0])).toEqual(Array.from({ length: 12 }, (_, i) => 6000 * i))
  })

  test.for([
    ['a URL', `'sine.wav'`],
    ['a File', `new File([await (await fetch('sine.wav')).blob()], 'mine.wav')`],
    [
      'an AudioBuffer',
      `await new OfflineAudioContext(1, 1, 22050).decodeAudioData(await (await fetch('sine.wav')).arrayBuffer())`,
    ],
  ])('plays a buffer from %s at its own rate', async ([, source]) => {
    const samples = await heard(`
      const server = await boot()
      const buf = await server.readBuffer(${source}, { startFrame: 147 })
      if (buf.numFrames !== 22050 - 147 || buf.sampleRate !== 22050) throw new Error(String(buf))
      const player = synthDef('player', { buf: 0 }, ({ buf }) =>
        Out.ar(0, PlayBuf.ar(1, buf, { speed: BufRateScale.kr(buf), loop: 1 })))
      server.synth(player, { buf })
      await server.sync()
      return (await listen(server.audioNode)).next(0.2)`)
    expect(pitch(samples)).toBeCloseTo(300, 0)
    expect(peak(samples)).toBeCloseTo(0.5, 2)
  })

  test('takes a def of more than 64 kB, and refuses one that cannot be made smaller', async () => {
    const [fitting, tooLarge] = await run(`
      const server = await boot()
      const chain = (length) => synthDef('chain', () =>
        Out.kr(0, Array.from({ length }).reduce((freq) => SinOsc.kr(freq), 1)), { optimize: false })
      return [await failure(() => server.load(chain(2200))), await failure(() => server.load(chain(5000)))]`)
    expect(fitting).toBe('none')
    expect(tooLarge).toMatch(/chain: .*too many for the embedded engine/)
  })

  test("hears the page's nodes on its inputs", async () => {
    const samples = await heard(`
      const context = new AudioContext({ sampleRate: 48000 })
      const server = await boot({ context, numInputBusChannels: 1 })
      const oscillator = new OscillatorNode(context, { frequency: 500 })
      oscillator.connect(server.audioNode)
      oscillator.start()
      server.synth(synthDef('through', () => Out.ar(0, SoundIn.ar(0).mul(0.25))))
      await server.sync()
      return (await listen(server.audioNode)).next(0.2).finally(() => server.quit().then(() => context.close()))`)
    expect(pitch(samples)).toBeCloseTo(500, 1)
    expect(peak(samples)).toBeCloseTo(0.25, 2)
  })

  test("hears the microphone, which is Chromium's beep", async () => {
    const loudest = await run(`
      const server = await boot({ inputDevice: 'default' })
      server.synth(synthDef('through', () => Out.ar(0, SoundIn.ar(0))))
      await server.sync()
      for (let tries = 0; tries < 20; tries++) {
        const loudest = Math.max(...(await (await listen(server.audioNode)).next(0.5)))
        if (loudest > 0.1) return loudest
      }`)
    expect(loudest).toBeGreaterThan(0.1)
  })

  test.for([
    ['Server.connect()', /^not-in-browser: A page cannot join a server/],
    [`boot({ engine: 'scsynth' })`, /^not-in-browser: A page cannot start scsynth/],
    ['boot({ port: 57110 })', /^not-in-browser: .* with port/],
    ['boot({ context: {} })', /^bad-option: .*context must be an AudioContext/],
    ['boot({ blockSize: 256 })', /^embedded-limit: .*blockSize up to 128/],
    [`boot({ wasm: '/nothing.wasm' })`, /^engine-not-found: .*\/nothing.wasm gave status 404.*option wasm/],
    [`boot({ wasm: '/' })`, /^engine-not-found: .*is not WebAssembly/],
    [`boot({ inputDevice: 'Theremin' })`, /^no-audio-device: .*no device "Theremin"/],
    [`boot().then((server) => server.record('take.wav'))`, /^not-in-browser: A page cannot write a file/],
    [`boot().then((server) => server.cueBuffer('sine.wav'))`, /^not-in-browser: .*readBuffer/],
    [`boot().then((server) => server.readBuffer('none.wav'))`, /^file-not-found: .*none.wav.*404/],
    [`boot().then((server) => server.readBuffer('junk.wav'))`, /sound-file: .*junk.wav/],
    ['boot().then((server) => server.readBuffer(7))', /^bad-argument: .*a URL, a File or an AudioBuffer/],
    [
      'boot().then((server) => Promise.all([server.synth(tone).ended, server.audioNode.context.close()]))',
      /^audio-stopped: .*AudioContext was closed/,
    ],
  ])('%s is a clear error', async ([call, message]) =>
    expect(await run(`return failure(() => ${call})`)).toMatch(message),
  )

  test('leaves no error uncaught', () => expect(tab.printed.filter((line) => /^uncaught/.test(line))).toEqual([]))

  test('says that it needs a click, and boots after one', async () => {
    const browser = await launchChromium({ autoplay: false })
    try {
      const page = await browser.newPage()
      // To the browser, a script that Playwright evaluates is a click. So the page itself makes the first try.
      await page.addInitScript(`addEventListener('DOMContentLoaded', async () => {
        const { Server } = await import('typecollider/server')
        const attempt = () => Server.boot().then((server) => console.log(server.engine), ({ code }) => console.log(code))
        addEventListener('click', attempt)
        attempt()
      })`)
      const said = async () => (await page.waitForEvent('console', (each) => each.type() === 'log')).text()
      expect((await Promise.all([said(), page.goto(tab.url)]))[0]).toBe('needs-click')
      expect((await Promise.all([said(), page.mouse.click(5, 5)]))[0]).toBe('embedded')
    } finally {
      await browser.close()
    }
  })
})
