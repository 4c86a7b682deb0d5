import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as core from 'typecollider'
import * as patterns from 'typecollider/patterns'
import * as server from 'typecollider/server'
import * as studio from 'typecollider/studio'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { openPage } from './support/chromium.ts'
import { installed } from './support/installed.ts'
import { amplitudeAt, peak } from './support/measure.ts'
import { scratchDir } from './support/scratch.ts'

const dir = scratchDir()
const AsyncFunction = (async () => {}).constructor
const tone = { channels: [Float32Array.from({ length: 4410 }, (_, i) => Math.sin(i / 10) / 2)], sampleRate: 44100 }

/** What each program below begins with, in Node and in a page. `t` holds all the library's exports. */
const START = `const { Out, SinOsc, WhiteNoise, synthDef, render, Score } = t
  const engine = 'embedded'
  const noise = synthDef('noise', () => { Out.ar(0, [WhiteNoise.ar().mul(0.1), SinOsc.ar(440).mul(0.2)]) })
  const note = synthDef('note', { freq: 440 }, ({ freq }) => {
    Out.ar(0, SinOsc.ar(freq).mul(t.Env.perc(0.01, 0.1).ar(t.DoneAction.freeSelf)).mul(0.2))
  })
  const plain = ({ channels, sampleRate, levels, warnings }) =>
    ({ channels: channels.map((each) => [...each]), sampleRate, levels, warnings: warnings.map(({ code }) => code) })
  const codeOf = (work) => work.then(() => 'no error', (error) => error.code ?? error)
`
const inPageAs = (
  body,
) => `const names = ['typecollider', 'typecollider/server', 'typecollider/patterns', 'typecollider/studio']
  const t = Object.assign({}, ...(await Promise.all(names.map(load)))), file = '/tone.flac'
  ${START}${body}`
const inNode = (body) =>
  AsyncFunction('t', 'file', START + body)({ ...core, ...server, ...patterns, ...studio }, join(dir, 'tone.flac'))

test.for(['wav', 'aiff', 'flac'])('encodeSoundFile gives the bytes of the %s file that Node writes', async (format) => {
  const path = join(dir, `written.${format}`)
  await server.writeSoundFile(path, tone, { sampleFormat: 'int16' })
  const bytes = await server.encodeSoundFile(tone, { format, sampleFormat: 'int16' })
  expect(readFileSync(path).equals(bytes)).toBe(true)
  expect(await server.readSoundFile(new Blob([bytes]))).toEqual(await server.readSoundFile(path))
})

test('encodeSoundFile refuses what it cannot write', async () => {
  await expect(server.encodeSoundFile(tone, { format: 'mp3' })).rejects.toThrow('one of wav, aiff, flac')
  await expect(server.encodeSoundFile(tone.channels[0])).rejects.toMatchObject({ code: 'bad-argument' })
})

describe.runIf(installed('chromium'))('a page', { timeout: 60_000 }, () => {
  let open
  const inPage = (body) => open.run(inPageAs(body))
  beforeAll(async () => {
    await server.writeSoundFile(join(dir, 'tone.flac'), tone)
    open = await openPage({ files: { '/tone.flac': readFileSync(join(dir, 'tone.flac')) } })
  }, 120_000)
  afterAll(() => open?.close())

  test('loads the code that renders only when it renders', async () => {
    const hasIt = () => open.served.some(({ path }) => path.includes('render-job'))
    await inPage('new Score().synth(noise)')
    expect(hasIt()).toBe(false)
    const { channels } = await inPage('return plain(await render(noise, { duration: 0.1 }))')
    expect(amplitudeAt(Float32Array.from(channels[1]), 440)).toBeCloseTo(0.2, 2)
    expect(hasIt()).toBe(true)
  })

  test.for(
    Object.entries({
      'a seeded def': 'return plain(await render(noise, { duration: 0.2, seed: 7, engine }))',
      'a score with a sound file': `const score = new Score()
        const buffer = await score.readBuffer(file)
        score.at(0.05, () => score.synth(synthDef('play', () => { Out.ar(0, t.PlayBuf.ar(1, buffer.id, t.BufRateScale.kr(buffer.id))) })))
        return plain(await score.render({ duration: 0.2, engine }))`,
      'an input': `const through = synthDef('through', () => { Out.ar(0, t.SoundIn.ar(0)) })
        return plain(await render(through, { duration: 0.2, input: file, engine }))`,
      'a batch': `const jobs = [1, 2, 3, 4, 5, 6].map((seed) => ({ def: noise, seed, duration: 0.02, engine }))
        return plain((await t.renderAll([{}, ...jobs], { concurrency: 1 }))[6].value)`,
      'a pattern in a batch': `const pattern = t.Pbind(note, { degree: t.Pwhite(0, 7, 3), dur: 0.1 })
        for await (const { value } of t.renderEach([{ pattern, seed: 3, engine, sampleRate: 8000 }].values())) return plain(value)`,
      'a piece with its tail': `const notes = t.Pbind(note, { degree: t.Pwhite(0, 7, 3), dur: 0.1 })
        return plain(await t.renderPiece(notes, { seed: 3, engine, sampleRate: 8000 }))`,
      'a mix': `const mixer = new t.Mixer([file])
        await mixer.channel('tone').send('delay', 0.3)
        return plain(await mixer.render({ tail: 0.1, seed: 1, engine }))`,
      'a stream': `const stream = await new t.Mixer([new t.BlockInput()]).stream({ blockSize: 64 })
        const channels = await stream.process([Float32Array.from({ length: 1024 }, (_, i) => (i % 50) / 100)])
        await stream.close()
        return plain({ channels, warnings: [] })`,
    }),
  )('gives the samples that Node gives for %s', async ([, body]) => {
    const [got, wanted] = await Promise.all([inPage(body), inNode(body)])
    expect(peak(Float32Array.from(got.channels[0]))).toBeGreaterThan(0.05)
    expect(got).toEqual(wanted)
  })

  test('takes a File and an AudioBuffer, reads a buffer back, and encodes as Node does', async () => {
    const got = await inPage(`const upload = new File([await (await fetch(file)).blob()], 'upload.flac')
      const made = new AudioBuffer({ length: 3, sampleRate: 48000 })
      made.copyToChannel(Float32Array.of(0.25, 0.5, -1), 0)
      const score = new Score()
      const buffers = [await score.readBuffer(upload), await score.readBuffer(made)]
      const through = synthDef('through', () => { Out.ar(0, t.SoundIn.ar(0)) })
      return {
        frames: buffers[0].numFrames,
        data: [...(await buffers[1].getData())],
        heard: [...(await render(through, { duration: 0.01, input: made })).channels[0].slice(0, 4)],
        bytes: [...(await t.encodeSoundFile(await t.readSoundFile(upload), { format: 'flac' }))],
      }`)
    const bytes = [...readFileSync(join(dir, 'tone.flac'))]
    expect(got).toEqual({ frames: 4410, data: [0.25, 0.5, -1], heard: [0.25, 0.5, -1, 0], bytes })
  })

  test('warns, stops at a signal, and says what it cannot do', async () => {
    const got = await inPage(`const stopper = new AbortController()
      const slow = synthDef('slow', () => { Out.ar(0, SinOsc.ar(Array.from({ length: 500 }, (_, i) => i)).sum()) })
      setTimeout(() => stopper.abort('stopped'), 300)
      const refused = [{ path: 'a.wav' }, { plot: 'a.png' }, { engine: 'scsynth' }, { wasm: '/none.wasm' }, { channels: 200 }]
      return Promise.all([
        render(synthDef('mute', () => { Out.ar(0, t.DC.ar(0)) }), { duration: 0.01 }).then((audio) => audio.warnings[0].code),
        codeOf(render(slow, { duration: 1000, signal: stopper.signal })),
        ...refused.map((options) => codeOf(render(noise, { duration: 0.01, ...options }))),
        codeOf(t.savePiece(t.Pbind(note, { degree: t.Pseq([0]) }), 'a.osc')),
      ])`)
    const no = 'not-in-browser'
    expect(got).toEqual(['silent-render', 'stopped', no, no, no, 'engine-not-found', 'embedded-limit', no])
  })

  test('renders in a sandboxed frame that has no origin', async () => {
    await open.page.route('**/*', async (route) => {
      const response = await route.fetch()
      await route.fulfill({ response, headers: { ...response.headers(), 'access-control-allow-origin': '*' } })
    })
    await open.run(`const frame = Object.assign(document.createElement('iframe'), { sandbox: 'allow-scripts', src: '/' })
      await new Promise((resolve) => { frame.onload = resolve; document.body.append(frame) })`)
    const body = 'return plain(await render(noise, { duration: 0.05, seed: 7, engine }))'
    const [, frame] = open.page.frames()
    expect(await frame.evaluate('[origin, crossOriginIsolated]')).toEqual(['null', false])
    expect(await frame.evaluate(`(async () => {${inPageAs(body)}})()`)).toEqual(await inNode(body))
    await open.page.unrouteAll()
  })

  test.for(
    Object.entries({
      'a proxy space': `new t.ProxySpace(server).node('tone', () => SinOsc.ar(441).mul(0.2)).play()`,
      'a piece': `const held = synthDef('held', { freq: 100 }, ({ freq }) => { Out.ar(0, SinOsc.ar(freq).mul(0.2)) })
        await t.playPiece(server, t.Pbind(held, { freq: t.Pseq([441]) }))`,
      'a mixer': `const channels = [Float32Array.from({ length: 44100 }, (_, i) => Math.sin((2 * Math.PI * i) / 100) / 5)]
        const url = URL.createObjectURL(new Blob([await t.encodeSoundFile({ channels, sampleRate: 44100 })]))
        const mixer = new t.Mixer([new t.SoundFilePlayer(url, { loop: true })])
        await mixer.prepare(server)
        mixer.play()`,
    }),
  )('plays %s', async ([, body]) => {
    const strongest = await inPage(`const context = new AudioContext({ sampleRate: 48000 })
      const server = await t.Server.boot({ context })
      const analyser = new AnalyserNode(context, { fftSize: 8192, smoothingTimeConstant: 0 })
      server.audioNode.connect(analyser)
      ${body}
      const bins = new Float32Array(4096)
      do {
        await new Promise((resolve) => setTimeout(resolve, 50))
        analyser.getFloatFrequencyData(bins)
      } while (Math.max(...bins) < -42)
      await server.quit()
      await context.close()
      return (bins.indexOf(Math.max(...bins)) * 48000) / 8192`)
    expect(Math.abs(strongest - 441)).toBeLessThan(12)
    expect(open.printed.filter((line) => line.startsWith('uncaught'))).toEqual([])
  })
})
