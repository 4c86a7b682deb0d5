import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { decode } from 'fast-png'
import { expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { writePlot } from '../src/node/files/write-plot.ts'

const path = join(scratchDir(), 'plot.png')
const sine = (hz, amp, length = 4800) =>
  Float32Array.from({ length }, (_, i) => amp * Math.sin((2 * Math.PI * hz * i) / 48000))

test('writes a PNG', async () => {
  await writePlot(path, { channels: [sine(100, 1)], sampleRate: 48000 }, { title: 'Żó Звук', spectrogram: false })
  expect(decode(readFileSync(path))).toMatchObject({ width: 1200, height: 414 })
})

test('refuses no samples, and a name that is not a PNG', async () => {
  const empty = { channels: [new Float32Array(0)], sampleRate: 48000 }
  await expect(writePlot(path, empty, { title: '' })).rejects.toThrow(/no samples/)
  const audio = { channels: [sine(1, 1)], sampleRate: 48000 }
  await expect(writePlot(`${path}.svg`, audio, { title: '' })).rejects.toThrow(/\.png/)
})
