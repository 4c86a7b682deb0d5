import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { decode } from 'fast-png'
import { expect, test } from 'vitest'
import { drawPlot } from '../src/index.ts'
import { frequencyTicks, timeTicks } from '../src/plot/axes.ts'
import { spectrogramOf } from '../src/plot/spectrum.ts'
import { traceOf } from '../src/plot/waveform.ts'

const readFont = (specifier) => readFileSync(createRequire(import.meta.url).resolve(specifier))
const sine = (hz, amp, length = 4800) =>
  Float32Array.from({ length }, (_, i) => amp * Math.sin((2 * Math.PI * hz * i) / 48000))

async function plot(channels, { title = 'a', spectrogram = true } = {}) {
  const { data, height } = decode(await drawPlot({ channels, sampleRate: 48000 }, title, spectrogram, readFont))
  const pixels = Buffer.from(data)
  return { pixels, height, has: (...colour) => pixels.includes(Buffer.from([...colour, ...colour])) }
}

test('a sine in any channel lies at its mark on the axis, at its level', () => {
  const { low, high, columns } = spectrogramOf([sine(0, 0), sine(2000, 0.1)], 48000, 10, 360)
  const [place] = frequencyTicks(low, high).find(([, label]) => label === '2k')
  for (const column of columns.slice(3, 7)) {
    const level = Math.max(...column)
    expect(Math.abs(level + 20)).toBeLessThan(1.2)
    expect(Math.abs(column.indexOf(level) - place * 360)).toBeLessThan(2)
  }
})

test('one click in a long sound shows in its column', () => {
  const samples = new Float32Array(2_000_000)
  samples[1_234_567] = -0.5
  expect(traceOf(samples, 100).columns.findIndex(({ low }) => low === -0.5)).toBe(61)
  expect(spectrogramOf([samples], 48000, 100, 10).columns.findIndex((column) => column[5] > -70)).toBe(61)
})

test('a click in the first sample shows', () => {
  const samples = new Float32Array(48000).fill(1, 0, 1)
  expect(spectrogramOf([samples], 48000, 100, 10).columns[0][5]).toBeGreaterThan(-60)
})

test('time has round marks', () => {
  expect(timeTicks(0.3).map(([, label]) => label)).toEqual(['0', '0.05', '0.1', '0.15', '0.2', '0.25', '0.3'])
})

test.each([
  ['one sample', [Float32Array.of(0.5)]],
  ['eight samples', [sine(6000, 1, 8)]],
  ['silence', [sine(0, 0)]],
  ['huge values', [Float32Array.of(3e38, -3e38, 0, 0)]],
  ['64 channels', Array.from({ length: 64 }, (_, i) => sine(100 * i, 0.5, 100))],
])('draws %s', async (_, channels) => {
  const { pixels } = await plot(channels)
  const blue = pixels.filter((red, i) => i % 3 === 0 && pixels[i + 2] > red + 40 && pixels[i + 1] > red + 20)
  expect(blue.length).toBeGreaterThan(0)
})

test('marks NaN and clipping, and only those', async () => {
  const marks = async (samples) => {
    const { has } = await plot([samples], { spectrogram: false })
    return [has(255, 205, 205), has(...Array(4).fill([214, 40, 40]).flat())]
  }
  expect(await marks(sine(9000, 1))).toEqual([false, false])
  expect(await marks(sine(9000, 2))).toEqual([false, true])
  expect((await marks(sine(100, 1).fill(Number.NaN)))[0]).toBe(true)
})

test('different titles look different, in any script', async () => {
  const seen = new Set()
  for (const title of ['', '音', '楽', 'Żó', 'Звук', '<a>\n'.repeat(10_000)]) {
    seen.add((await plot([sine(100, 1, 8)], { title, spectrogram: false })).pixels.toString('latin1'))
  }
  expect(seen.size).toBe(6)
})

test('a font file is read once, when a character first needs it', async () => {
  const alphabets = []
  function noting(specifier) {
    alphabets.push(/pt-sans-(.*)-400/.exec(specifier)[1])
    return readFont(specifier)
  }
  const audio = { channels: [sine(100, 1, 8)], sampleRate: 48000 }
  await drawPlot(audio, 'a', false, noting)
  expect(alphabets).toEqual(['latin'])
  await drawPlot(audio, 'Звук', false, noting)
  expect(alphabets).toEqual(['latin', 'latin-ext', 'cyrillic'])
})
