import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { OscMessage, ScoreEvent } from '@typecollider/host'
import {
  CombC,
  DC,
  Impulse,
  Mix,
  OffsetOut,
  Out,
  PlayBuf,
  Poll,
  Rand,
  SinOsc,
  SynthDef,
  synthDef,
  WhiteNoise,
} from 'typecollider'
import { decode, encode } from 'typecollider/scsyndef'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { amplitudeAt, onset, peak, pitch } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { renderJob } from '../src/node/render-job.ts'
import { jobOf } from '../src/render/job.ts'

const message = (address: string, types: string, ...args: OscMessage['args']): OscMessage => ({ address, types, args })
const start = ({ name }: { name: string }, id = -1) => message('/s_new', 'siii', name, id, 0, 0)
const at = (time: number, ...messages: OscMessage[]): ScoreEvent => ({ time, messages })

const tones = synthDef('tones', () => Out.ar(0, SinOsc.ar([440, 660]).mul([0.5, 0.25])))
const step = synthDef('step', { level: 1 }, ({ level }) => OffsetOut.ar(0, DC.ar(1).mul(level)))
const dir = scratchDir()

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

function renderer(engine) {
  return (defs, { events = [at(0, ...defs.map((def) => start(def)))], sizes = {}, signal, ...options } = {}) => {
    const content = {
      defs: defs.map((def) => ({ name: def.name, bytes: def.toBytes() })),
      events,
      sampleRate: options.sampleRate ?? 48000,
      sizes,
    }
    return renderJob(jobOf(content, { duration: 0.1, channels: 2, engine, ...options }), { signal })
  }
}

const fault = (code: string, text: RegExp) => ({ code, message: expect.stringMatching(text) })

for (const engine of ['embedded', 'scsynth', 'supernova'] as const) {
  describe.runIf(engine === 'embedded' || installed(engine))(engine, { timeout: 60_000 }, () => {
    const render = renderer(engine)

    test('renders pitch, level and channel to exactly the length asked for, in memory and on disk', async () => {
      const path = join(dir, engine, 'tönes.wav')
      const { channels } = await render([tones], { duration: 0.7777, sampleRate: 44100, path })
      expect(channels.map(({ length }) => length)).toEqual([34297, 34297])
      expect(channels.map((each) => Math.round(pitch(each, 44100)))).toEqual([440, 660])
      expect(peak(channels[1])).toBeCloseTo(0.25, 3)
      expect(onset(channels[0])).toBe(1)
      const file = readFileSync(path)
      expect(file.length - file.indexOf('data') - 8).toBe(34297 * 8)
      expect(file.readFloatLE(file.length - 4)).toBe(channels[1][34296])
      expect(readdirSync(join(dir, engine))).toEqual(['tönes.wav'])
    })

    test('a seed repeats noise and Rand, even of a synth inside the first block, and seeds differ', async () => {
      const noise = synthDef('noise', () => Out.ar(0, [WhiteNoise.ar(), DC.ar(1).mul(Rand(0, 1))]))
      const events = [at(0, start(noise)), at(0.0005, start(noise)), at(0.05, start(noise))]
      const [a, b, c] = await Promise.all([0, 0, 1].map((offset) => render([noise], { events, seed: 1e12 + offset })))
      expect(a.channels).toEqual(b.channels)
      expect(a.channels[0]).not.toEqual(c.channels[0])
      expect(a.channels[1][1000]).not.toBe(c.channels[1][1000])
    })

    test('starts on the sample, prints Poll whatever its label, and forgives a command to a freed node', async () => {
      const label = '*** ERROR: alloc failed'
      const polled = synthDef('polled', () => Poll.kr(Impulse.kr(0), DC.kr(0.5), label))
      const out = vi.spyOn(process.stdout, 'write').mockReturnValue(true)
      const err = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
      const free = message('/n_free', 'i', 1000)
      const events = [
        at(0, start(polled)),
        at(1001 / 48000, start(step, 1000)),
        at(0.05, free),
        at(0.06, free, message('/n_set', 'isf', 1000, 'level', 2)),
      ]
      const { channels } = await render([polled, step], { events })
      expect(onset(channels[0])).toBe(1001)
      expect(out.mock.calls).toEqual([[`${label}: 0.5\n`]])
      expect(err.mock.calls).toEqual([])
    })

    test('names the def and the UGen that is missing, and leaves no file', async () => {
      const [record] = decode(tones.toBytes())
      record.name = 'odd'
      record.ugens[0].name = 'NoSuchOsc'
      const folder = mkdtempSync(join(dir, 'failed-'))
      vi.stubEnv('TMPDIR', folder)
      const advice = engine === 'embedded' ? /^odd: .*NoSuchOsc.*Install SuperCollider/ : /^odd: .*NoSuchOsc/
      await expect(
        render([tones, ...SynthDef.fromBytes(encode([record]))], { path: join(folder, 'x.wav') }),
      ).rejects.toMatchObject(fault('ugen-not-installed', advice))
      expect(readdirSync(folder)).toEqual([])
    })

    test('reports a def that was never loaded', async () => {
      await expect(render([tones], { events: [at(0, start({ name: 'ghost' }))] })).rejects.toMatchObject(
        fault('def-not-found', /ghost/),
      )
    })

    test('an abort stops a long render and keeps the old file', async () => {
      const folder = mkdtempSync(join(dir, 'aborted-'))
      vi.stubEnv('TMPDIR', folder)
      const path = join(folder, 'x.wav')
      writeFileSync(path, 'old')
      const events = [at(0, ...Array.from({ length: 200 }, () => start(tones)))]
      await expect(
        render([tones], { events, duration: 5000, path, signal: AbortSignal.timeout(150) }),
      ).rejects.toMatchObject({ name: 'TimeoutError' })
      expect(readdirSync(folder)).toEqual(['x.wav'])
      expect(readFileSync(path, 'utf8')).toBe('old')
    })

    test('3,000 synths and a large buffer arrive inside one block, and a running tone does not skip', async () => {
      const player = synthDef('player', () => Out.ar(2, PlayBuf.ar(1, 0)))
      const tone = synthDef('tone', () => Out.ar(1, SinOsc.ar(440)))
      const values = Array.from({ length: 200_000 }, (_, i) => i)
      const padding = Array.from({ length: 100 }, () => ['level', 2]).flat()
      const events = [
        at(0, start(tone), message('/b_alloc', 'iii', 0, values.length, 1)),
        at(650 / 48000, ...Array.from({ length: 3000 }, () => start(step))),
        at(660 / 48000, {
          address: '/b_setn',
          types: `iii${'f'.repeat(values.length)}`,
          args: [0, 0, values.length, ...values],
        }),
        at(670 / 48000, message('/s_new', `siii${'sf'.repeat(100)}`, 'step', 1000, 0, 0, ...padding), start(player)),
      ]
      const { channels } = await render([step, player, tone], { events, channels: 3, duration: 0.5 })
      expect([649, 650, 669, 670].map((i) => channels[0][i])).toEqual([0, 3000, 3000, 3002])
      expect(amplitudeAt(channels[1].subarray(0, 1280), 440)).toBeCloseTo(1, 2)
      expect(channels[2][640 + 20_000]).toBe(20_000)
    })

    // supernova has no fixed pool of memory, wire buffers or nodes.
    if (engine === 'supernova') return

    test('reports exhausted memory', async () => {
      const echo = synthDef('echo', () => Out.ar(0, CombC.ar(SinOsc.ar(), 2000, 1, 1)))
      await expect(render([tones, echo])).rejects.toMatchObject(fault('out-of-memory', /echo: .*memorySize/))
    })

    test('reports exhausted wire buffers and nodes', async () => {
      const wide = synthDef('wide', () => Out.ar(0, SinOsc.ar(Array.from({ length: 80 }, (_, i) => 100 + i))))
      await expect(render([tones, wide], { sizes: { numWireBufs: 64 } })).rejects.toMatchObject(
        fault('too-many-wires', /^wide: .*numWireBufs/),
      )
      const events = [at(0, ...Array.from({ length: 40 }, () => start(tones)))]
      await expect(render([tones], { events, sizes: { maxNodes: 16 } })).rejects.toMatchObject(
        fault('too-many-nodes', /^tones: .*maxNodes/),
      )
    })
  })
}

describe('limits of the embedded engine', () => {
  const render = renderer('embedded')
  const partials = (count: number) =>
    synthDef('partials', () =>
      Out.ar(
        0,
        Mix.fill(count, (i) => SinOsc.ar(100 + 10 * i)),
      ),
    )

  test('a def a little over 64 KiB plays, and a far larger one is refused', async () => {
    expect(partials(1300).toBytes().length).toBeGreaterThan(66_000)
    expect(peak((await render([partials(1300)])).channels[0])).toBeGreaterThan(100)
    await expect(render([partials(5000)])).rejects.toMatchObject(fault('embedded-limit', /^partials: .*Install Super/))
  })

  test('a buffer that does not fit is reported', async () => {
    const events = [at(0, message('/b_alloc', 'iii', 0, 40_000_000, 1))]
    await expect(render([], { events })).rejects.toMatchObject(fault('out-of-buffer-memory', /install SuperCollider/))
  })
})

test.runIf(installed('soxi'))('sox finds every frame of a long render', async () => {
  const path = join(dir, 'long-for-sox.wav')
  await renderer('embedded')([tones], { duration: 45, path })
  expect(execFileSync('soxi', ['-s', path], { encoding: 'utf8' })).toBe(`${45 * 48000}\n`)
})

test('a long render is read from its file on first use, and says so if the file is gone', async () => {
  const render = renderer('embedded')
  const path = join(dir, 'long.wav')
  const audio = await render([tones], { duration: 45, path })
  expect(pitch(audio.channels[1].subarray(44 * 48000))).toBeCloseTo(660, 1)
  const unread = await render([tones], { duration: 45, path })
  rmSync(path)
  expect(() => unread.channels).toThrow(/changed or removed/)
})
