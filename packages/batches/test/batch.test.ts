import { existsSync, mkdtempSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { CombC, Out, SinOsc, SynthDef, synthDef, TypeColliderError, WhiteNoise } from 'typecollider'
import { decode, encode } from 'typecollider/scsyndef'
import { readSoundFile, render, renderAll, Score } from 'typecollider/server'
import { describe, expect, test } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { onset, pitch } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'

const dir = scratchDir()
const tone = synthDef('tone', { freq: 440 }, ({ freq }) => Out.ar(0, SinOsc.ar(freq).mul(0.5)))
const noise = synthDef('noise', () => Out.ar(0, CombC.ar(WhiteNoise.ar().mul([0.1, 0.2]))))
const [record] = decode(tone.toBytes())
record.name = 'odd'
for (const ugen of record.ugens) if (ugen.name === 'SinOsc') ugen.name = 'NoSuchOsc'
const [odd] = SynthDef.fromBytes(encode([record]))

function unwrap<T>(result: PromiseSettledResult<T>): T {
  if (result.status === 'rejected') throw result.reason
  return result.value
}
const reasonOf = (result: PromiseSettledResult<unknown>) => (result.status === 'rejected' ? result.reason : undefined)

for (const engine of ['embedded', 'scsynth', 'supernova'] as const) {
  describe.runIf(engine === 'embedded' || installed(engine))(engine, () => {
    test('each job has its own result, in order, and sounds as it does alone', async () => {
      const folder = mkdtempSync(join(dir, 'batch-'))
      const score = new Score()
      score.at(0.25, () => score.synth(tone))
      const long = { engine, duration: 8, seed: 3 }
      const results = await renderAll(
        [
          { def: noise, ...long },
          { def: odd, engine, duration: 1, path: join(folder, 'odd.wav') },
          { def: tone, controls: { freq: 660 }, engine, duration: 1, path: join(folder, 'tone.wav') },
          { def: tone, engine, duration: -1 },
          { score, engine, duration: 0.5 },
        ],
        { concurrency: 2 },
      )
      const alone = await render(noise, long)
      for (const [c, samples] of unwrap(results[0]).channels.entries()) {
        expect(Buffer.from(samples.buffer).equals(Buffer.from(alone.channels[c].buffer))).toBe(true)
      }
      expect(reasonOf(results[1])).toBeInstanceOf(TypeColliderError)
      expect(reasonOf(results[1])).toMatchObject({
        code: 'ugen-not-installed',
        message: expect.stringMatching(/^odd: .*NoSuchOsc/),
      })
      expect(pitch(unwrap(results[2]).channels[0], 48000)).toBeCloseTo(660, 0)
      expect((await readSoundFile(join(folder, 'tone.wav'))).channels[0]).toHaveLength(48000)
      expect(reasonOf(results[3]).code).toBe('bad-option')
      expect(onset(unwrap(results[4]).channels[0]) / 48000).toBeCloseTo(0.25, 2)
      expect(readdirSync(folder)).toEqual(['tone.wav'])
    }, 30_000)

    test('an abort keeps what is finished and rejects the rest', async () => {
      const folder = mkdtempSync(join(dir, 'abort-'))
      const stop = new AbortController()
      const jobs = [0.1, 5000, 5000].map((duration, i) => ({
        def: tone,
        engine,
        duration,
        path: join(folder, `${i}.wav`),
      }))
      const batch = renderAll(jobs, { concurrency: 1, signal: stop.signal })
      await expect
        .poll(() => existsSync(jobs[0].path) && readdirSync(folder).length > 1, { timeout: 25_000 })
        .toBe(true)
      stop.abort('enough')
      expect((await batch).map(reasonOf)).toEqual([undefined, 'enough', 'enough'])
      expect(readdirSync(folder)).toEqual(['0.wav'])
    }, 30_000)
  })
}

test("an error from the embedded engine's thread is the one that a single render gives", async () => {
  const options = { engine: 'embedded', duration: 0.1, channels: 200 } as const
  const alone = await render(tone, options).catch((error) => error)
  const [failed, next] = await renderAll(
    [
      { def: tone, ...options },
      { def: tone, ...options, channels: 1 },
    ],
    { concurrency: 1 },
  )
  expect(reasonOf(failed)).toBeInstanceOf(TypeColliderError)
  expect(reasonOf(failed)).toMatchObject({ code: 'embedded-limit', message: alone.message })
  expect(unwrap(next).levels.peak).toBeCloseTo(0.5)
}, 30_000)

test('two names of one file are refused before anything is rendered', async () => {
  const folder = mkdtempSync(join(dir, 'twice-'))
  symlinkSync(folder, join(dir, 'link'), 'junction')
  const jobs = [join(folder, 'new/a.wav'), join(dir, 'link/new/a.wav')].map((path) => ({
    def: tone,
    duration: 1,
    path,
  }))
  await expect(renderAll(jobs)).rejects.toMatchObject({ code: 'duplicate-path' })
  expect(readdirSync(folder)).toEqual([])
})

test('a malformed job fails by itself, and malformed arguments fail the batch', async () => {
  const score = new Score()
  const jobs = [null, {}, { def: tone, score }, { score: 1, duration: 1 }, { score, controls: {}, duration: 1 }]
  expect((await renderAll(jobs as never)).map((each) => reasonOf(each).code)).toEqual(jobs.map(() => 'bad-argument'))
  // @ts-expect-error: the def has no such control
  const [misspelt] = await renderAll([{ def: tone, controls: { frq: 1 }, duration: 1 }])
  expect(reasonOf(misspelt).message).toContain('freq')
  expect(await renderAll([])).toEqual([])
  await expect(renderAll([], { concurrency: 0 })).rejects.toThrow('concurrency')
  await expect(renderAll(tone as never)).rejects.toThrow('array of jobs')
})
