import { execFile } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { allocBuffer, decodePacket, encodeBundle, encodeMessage, NTP_TO_UNIX, setSampleRate } from '@typecollider/host'
import { build } from 'tsdown'
import * as sc from 'typecollider'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { peak } from '../../../test/support/measure.ts'
import { bootEmbedded } from '../src/node/embedded/boot.ts'
import { openSpeaker } from '../src/node/embedded/speaker.ts'

const m = (address, types = '', ...args) => ({ address, types, args })
const load = (name, graph) => m('/d_recv', 'b', sc.synthDef(name, {}, () => void graph()).toBytes())
const start = (name, id, group = 0) => m('/s_new', 'siii', name, id, 1, group)
const range = (length, make) => Array.from({ length }, (_, i) => make(i))

async function connect(options, open) {
  const engine = await bootEmbedded(options, open)
  const heard = []
  let synced
  engine.onOutput((line) => heard.push(m('line', 's', line)))
  engine.transport.listen(
    (packet) => {
      const [message] = decodePacket(packet)
      if (message.address === '/synced') synced(heard.splice(0))
      else heard.push(message)
    },
    () => {},
  )
  const send = (messages, when = 'now', epoch = 0) =>
    engine.transport.send(encodeBundle(when, messages.map(encodeMessage), epoch))
  /** All that is heard up to the /synced that follows the messages. */
  const ask = (...messages) =>
    new Promise((resolve) => {
      synced = resolve
      send([...messages, m('/sync', 'i', 1)])
    })
  await ask(m('/notify', 'i', 1))
  return { engine, heard, send, ask }
}

const argsOf = (messages, address) => messages.filter((each) => each.address === address).map(({ args }) => args)

describe('with no device', () => {
  let live
  const bus = async (index) => argsOf(await live.ask(m('/c_get', 'i', index)), '/c_set')[0][1]
  beforeAll(async () => {
    live = await connect({ device: 'none', sampleRate: 44100 })
  })
  afterAll(() => live.engine.stop(false))

  test('the status has the true sample rate', async () => {
    expect(argsOf(await live.ask(m('/status')), '/status.reply')[0].slice(7)).toEqual([44100, 44100])
  })

  test('a buffer has its own sample rate, for a synth in the same block too', async () => {
    const def = load('rate', () => sc.Out.kr(0, sc.BufSampleRate.ir(7)))
    const heard = await live.ask(
      def,
      allocBuffer(7, 100, 2),
      setSampleRate(7, 22050),
      start('rate', 10),
      m('/b_query', 'i', 7),
    )
    expect(argsOf(heard, '/b_info')).toEqual([[7, 100, 2, 22050]])
    expect(await bus(0)).toBe(22050)
  })

  test('it computes while the program is busy', async () => {
    await live.ask(
      load('timer', () => sc.Out.kr(1, sc.Sweep.kr(0, 1))),
      start('timer', 11),
    )
    live.send([m('/c_get', 'i', 1)])
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600)
    const [[, before], [, after]] = argsOf(await live.ask(), '/c_set').concat([[1, await bus(1)]])
    expect(after - before).toBeGreaterThan(0.2)
  })

  test('5,000 synths start in order, and all their ends are told', async () => {
    const ids = range(5000, (i) => 1000 + i)
    await live.ask(
      load('idle', () => sc.Out.kr(2, sc.DC.kr(0))),
      m('/g_new', 'iii', 20, 0, 0),
    )
    const started = await live.ask(...ids.map((id) => start('idle', id, 20)))
    expect(argsOf(started, '/n_go').map(([id]) => id)).toEqual(ids)
    const ended = await live.ask(m('/g_freeAll', 'i', 20))
    expect(
      argsOf(ended, '/n_end')
        .map(([id]) => id)
        .sort(),
    ).toEqual(ids)
    expect(argsOf(ended, '/fail')).toEqual([])
  })

  test('a flood of commands does not break a feedback loop', async () => {
    const loop = load('loop', () => {
      const count = sc.InFeedback.ar(30, 1).add(1)
      sc.Out.ar(30, count)
      sc.Out.kr(3, sc.A2K.kr(count).sub(sc.Integrator.kr(sc.DC.kr(1), 1)))
    })
    await live.ask(loop, start('loop', 12))
    const before = await bus(3)
    await live.ask(...range(3000, () => m('/c_set', 'if', 9, 1)))
    expect(await bus(3)).toBe(before)
  })

  test('large writes and many large replies are whole', async () => {
    const values = range(100_000, (i) => i)
    await live.ask(m('/b_alloc', 'iii', 1, 100_000, 1), {
      address: '/b_setn',
      types: `iii${'f'.repeat(values.length)}`,
      args: [1, 0, values.length, ...values],
    })
    const heard = await live.ask(...range(10, (i) => m('/b_getn', 'iii', 1, i * 10_000, 10_000)))
    expect(argsOf(heard, '/b_setn').flatMap((args) => args.slice(3))).toEqual(values)
  })

  test('1,000 timed synths each start on their sample', async () => {
    const click = load('click', () => {
      sc.OffsetOut.ar(20, sc.Impulse.ar(0))
      sc.Line.kr(0, 0, 0.01, 2)
    })
    const record = load('record', () => sc.RecordBuf.ar(sc.In.ar(20, 1), 2, 0, 1, 0, 1, 0))
    await live.ask(click, record, m('/b_alloc', 'iii', 2, 13_000, 1), m('/g_new', 'iii', 21, 0, 0))
    const now = Date.now() / 1000
    const [epoch, time] = [Math.floor(now) + NTP_TO_UNIX, (now % 1) + 1]
    live.send([start('record', 13)], time, epoch)
    for (let i = 999; i >= 0; i--) live.send([start('click', 10_000 + i, 21)], time + (200 + 11 * i) / 44100, epoch)
    await vi.waitFor(() => expect(argsOf(live.heard, '/n_end')).toHaveLength(1000), 10_000)
    const samples = argsOf(await live.ask(m('/b_getn', 'iii', 2, 0, 13_000)), '/b_setn')[0].slice(3)
    const onsets = samples.flatMap((value, i) => (value > 0.5 ? [i] : []))
    expect(onsets.map((at) => at - onsets[0])).toEqual(range(1000, (i) => 11 * i))
  })

  test('faults show as they do on scsynth', async () => {
    const refused = await live.ask(load('chaos', () => sc.Out.ar(0, sc.LorenzL.ar())))
    expect(argsOf(refused, 'line').flat()).toEqual(["exception in GraphDef_Recv: UGen 'LorenzL' not installed."])
    expect(argsOf(refused, '/fail')).toEqual([])
    expect(argsOf(await live.ask(m('/nothing')), '/fail')).toEqual([['/nothing', 'Command not found']])
    expect(argsOf(await live.ask(m('/b_write', 'is', 1, 'a.wav')), '/fail')[0][1]).toMatch(/Install SuperCollider/)
    expect(argsOf(await live.ask(m('/b_alloc', 'iii', 3, 1e8, 1)), 'line')[0][0]).toMatch(/memory allocation failed/)
  })

  test('the memory of a freed buffer can be used again', async () => {
    const heard = await live.ask(...range(8, () => [m('/b_alloc', 'iii', 4, 5e6, 1), m('/b_free', 'i', 4)]).flat())
    expect(argsOf(heard, 'line')).toEqual([])
    expect(argsOf(heard, '/done').map(([command]) => command)).toEqual(range(8, () => ['/b_alloc', '/b_free']).flat())
  })

  test('/quit is answered, and ends it', async () => {
    live.send([m('/quit')])
    expect((await live.engine.lost).code).toBe('server-lost')
    expect(argsOf(live.heard, '/done')).toEqual([['/quit']])
  })
})

test('a crash is told', async () => {
  const live = await connect({ device: 'none' })
  live.send([m('/b_allocPtr', 'iiiifs', 0, 0x7ffffff0, 1000, 1, 48000, 'outside'), m('/b_get', 'ii', 0, 500)])
  expect(await live.engine.lost).toMatchObject({
    code: 'engine-crashed',
    message: expect.stringMatching(/out of bounds/),
  })
})

test('what it lacks is refused at the start', async () => {
  await expect(bootEmbedded({ device: 'none', port: 57110 })).rejects.toMatchObject({ code: 'embedded-limit' })
  await expect(bootEmbedded({ device: 'none', blockSize: 256 })).rejects.toThrow(/blockSize up to 128/)
  await expect(bootEmbedded({ device: 'No such device' })).rejects.toMatchObject({ code: 'no-audio-device' })
})

test('the sound reaches the audio package', async () => {
  let speaker
  const live = await connect({}, async (options) => (speaker = await openSpeaker(options, { type: 'none' })))
  try {
    const splitter = speaker.node.context.createChannelSplitter(2)
    const analyser = speaker.node.context.createAnalyser()
    speaker.node.connect(splitter)
    splitter.connect(analyser, 1)
    await live.ask(
      load('tone', () => sc.Out.ar(1, sc.SinOsc.ar(750).mul(0.25))),
      start('tone', 10),
    )
    await setTimeout(100)
    await vi.waitFor(() => {
      const samples = new Float32Array(2048)
      analyser.getFloatTimeDomainData(samples)
      expect(peak(samples)).toBeCloseTo(0.25, 2)
      expect(peak(samples.subarray(64).map((value, i) => value - samples[i]))).toBeLessThan(0.001)
    }, 10_000)
  } finally {
    await live.engine.stop(false)
  }
})

test('in a bundle it boots, and lets the program end', async () => {
  const root = fileURLToPath(new URL('../../..', import.meta.url))
  const outDir = join(root, '.cache/embedded-test/out')
  const entry = join(outDir, '../program.ts')
  mkdirSync(outDir, { recursive: true })
  writeFileSync(
    entry,
    `import { bootEmbedded } from '../../packages/engines/src/node/embedded/boot.ts'
    import { openSpeaker } from '../../packages/engines/src/node/embedded/speaker.ts'
    console.log('once')
    await (await bootEmbedded({ device: 'none' })).stop(false)
    await (await bootEmbedded({}, (options) => openSpeaker(options, { type: 'none' }))).stop(false)`,
  )
  await build({ config: false, cwd: root, entry, outDir, dts: false, fixedExtension: false, logLevel: 'error' })
  const { stdout } = await promisify(execFile)(process.execPath, [join(outDir, 'program.js')], { timeout: 30_000 })
  expect(stdout).toBe('once\n')
})
