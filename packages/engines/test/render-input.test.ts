import { join } from 'node:path'
import { Out, SoundIn, synthDef } from 'typecollider'
import { render, renderAll, Score, writeSoundFile } from 'typecollider/server'
import { describe, expect, test } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { pitch } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { renderJob } from '../src/node/render-job.ts'

const dir = scratchDir()
const swap = synthDef('swap', () => Out.ar(0, [SoundIn.ar(1), SoundIn.ar(0)]))
const through = synthDef('through', () => Out.ar(0, SoundIn.ar(0)))
const sine = (freq, frames, rate) =>
  new Float32Array(frames).map((_, i) => Math.cos((2 * Math.PI * freq * i) / rate) / 2)
const padded = (samples, frames) => new Float32Array(frames).map((_, i) => samples[i] ?? 0)

for (const engine of ['embedded', 'scsynth', 'supernova']) {
  describe.runIf(engine === 'embedded' || installed(engine))(`the input of a render on ${engine}`, () => {
    test('samples arrive exactly, by way of JSON, and silence follows them', async () => {
      const input = [sine(440, 1000, 48000), sine(700, 1000, 48000)]
      const score = new Score()
      score.synth(swap)
      const job = JSON.parse(JSON.stringify(await score.job({ engine, duration: 0.05, input })))
      expect((await renderJob(job)).channels).toEqual([padded(input[1], 2400), padded(input[0], 2400)])
    })

    test('a def in a batch takes the sample rate of its file', async () => {
      const input = join(dir, `${engine}.flac`)
      await writeSoundFile(input, { channels: [sine(440, 44100, 44100)], sampleRate: 44100 })
      const [{ value, reason }] = await renderAll([{ def: through, engine, duration: 0.5, input }])
      expect([reason, value.sampleRate]).toEqual([undefined, 44100])
      expect(pitch(value.channels[0], 44100)).toBeCloseTo(440, 0)
    })
  })
}

test('an input that is read in several pieces has no seam', async () => {
  const input = Array.from({ length: 64 }, (_, i) => (i === 0 ? sine(441, 70_000, 48000) : new Float32Array(70_000)))
  const path = join(dir, 'wide.wav')
  await writeSoundFile(path, { channels: input, sampleRate: 48000 })
  const { channels } = await render(through, { engine: 'embedded', duration: 1.5, input: path })
  expect(channels[0].findIndex((x, i) => x !== (input[0][i] ?? 0))).toBe(-1)
})

test.each([
  [{ input: { channels: [sine(1, 9, 9)], sampleRate: 44100 }, sampleRate: 48000 }, /44100 Hz.*48000 Hz/],
  [{ input: [[1, 2], [1]] }, /lengths 2, 1/],
  [{ input: [] }, /lengths 0/],
  [{ input: [Number.NaN] }, /finite/],
  [{ input: 3 }, /input must be/],
  [{ input: 'no-such.wav' }, /no sound file/],
])('%j is refused', async (options, message) => {
  await expect(render(through, { duration: 1, ...options })).rejects.toThrow(message)
})
