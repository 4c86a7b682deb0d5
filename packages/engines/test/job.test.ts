import { join } from 'node:path'
import fc from 'fast-check'
import { Out, PlayBuf, synthDef, WhiteNoise } from 'typecollider'
import { Score } from 'typecollider/server'
import { expect, test } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { peak } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { renderJob } from '../src/node/render-job.ts'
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
