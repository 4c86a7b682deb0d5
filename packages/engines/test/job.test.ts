import { join } from 'node:path'
import fc from 'fast-check'
import { Out, PlayBuf, synthDef, WhiteNoise } from 'typecollider'
import { Score } from 'typecollider/server'
import { expect, test } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { peak } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { renderJob } from '../src/node/render-job.ts'
import { planInputOf } from '../src/render/input.ts'
import { contentOf, jobOf } from '../src/render/job.ts'

const dir = scratchDir()

const sampler = synthDef('sampler', { buf: 0 }, ({ buf }) => Out.ar(0, [PlayBuf.ar(1, buf), WhiteNoise.ar(0.1)]))
const table = Float32Array.from({ length: 20_001 }, (_, i) => Math.sin(i / 7) / 2)

const copies = { JSON: (job) => JSON.parse(JSON.stringify(job)), structuredClone }

for (const engine of ['embedded', 'scsynth'] as const) {
  test.skipIf(engine === 'scsynth' && !installed('scsynth')).for(Object.keys(copies))(
    `a job that went through %s renders the same samples on ${engine}`,
    async (way) => {
      const score = new Score()
      score.synth(sampler, { buf: await score.bufferFrom(table) })
      const options = { duration: 0.2, seed: 7, engine, signal: new AbortController().signal }
      const direct = await score.render(options)
      const job = await score.job({ ...options, path: join(dir, `${engine}-${way}.wav`) })
      const copied = await renderJob(copies[way](job))
      expect(copied.channels).toEqual(direct.channels)
      expect(copied.channels[0].subarray(0, 5000)).toEqual(table.subarray(0, 5000))
      expect(peak(copied.channels[1])).toBeGreaterThan(0.09)
    },
  )
}

test('every argument of a message survives JSON, NaN and blobs too', () => {
  const argument = fc.oneof(
    fc.integer().map((value) => ['i', value]),
    fc.oneof(fc.double(), fc.constantFrom(Number.NaN, -0, Infinity, -Infinity)).map((value) => ['f', value]),
    fc.oneof(fc.string(), fc.constantFrom('NaN', '-0')).map((value) => ['s', value]),
    fc.uint8Array().map((value) => ['b', value]),
  )
  const survives = fc.property(fc.array(argument), fc.float32Array(), (pairs, samples) => {
    const types = pairs.map(([tag]) => tag).join('')
    const message = { address: '/x', types, args: pairs.map(([, value]) => value), floats: samples.subarray(1) }
    const content = { defs: [], events: [{ time: 0.1, messages: [message] }], sampleRate: 48000, sizes: {} }
    expect(contentOf(copies.JSON(jobOf(content, { duration: 1, channels: 1, engine: 'auto' })))).toEqual(content)
  })
  fc.assert(survives, { seed: 1 })
})

test('the samples of a job are text to JSON and to a clone, and stay as they were given', async () => {
  const samples = Float32Array.of(1, -2, 0.5)
  const score = new Score()
  await score.bufferFrom(samples)
  const job = await score.job({ duration: 2 / 48000, input: samples })
  samples.fill(0)
  const textOf = (...values) => Buffer.from(Float32Array.from(values).buffer).toString('base64')
  for (const each of [job, copies.JSON(job), copies.JSON(structuredClone(job))]) {
    const setn = ({ events }) => events.flatMap(({ messages }) => messages).find(({ address }) => address === '/b_setn')
    expect(setn(each).floats).toBe(textOf(1, -2, 0.5))
    expect(setn(contentOf(each)).floats).toEqual(Float32Array.of(1, -2, 0.5))
    expect(each.input).toEqual({ numChannels: 1, numFrames: 2, channels: [textOf(1, -2)] })
    expect(planInputOf(each.input).channels).toEqual([Float32Array.of(1, -2)])
  }
})

test('a job that stays in its thread gives its samples back without a copy', () => {
  const messages = [{ address: '/b_setn', types: 'iii', args: [0, 0, table.length], floats: table }]
  const content = { defs: [], events: [{ time: 0, messages }], sampleRate: 48000, sizes: {} }
  const job = jobOf(content, { duration: 1, channels: 1, engine: 'auto' })
  expect(contentOf(job).events[0].messages[0].floats).toBe(table)
})
