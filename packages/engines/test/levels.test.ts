import { expect, test } from 'vitest'
import { LevelMeter } from '../src/render/levels.ts'

test.each([
  [[[0, -0]], [0, 0, undefined]],
  [[[0.5, -1, 1, 0]], [1, 0, undefined]],
  [
    [
      [-3, 2],
      [1.5, 0.25],
    ],
    [3, 3, undefined],
  ],
  [
    [
      [0, 0.5],
      [0, 0, 0, Number.NaN],
      [Infinity, 0],
    ],
    [0.5, 0, 0.2],
  ],
  [[[-Infinity, 0]], [0, 0, 0]],
])('measures the chunks %j', (chunks, [peak, clippedSamples, firstNotFinite]) => {
  const meter = new LevelMeter(2, 10)
  for (const chunk of chunks) meter.add(Float32Array.from(chunk))
  expect(meter.result()).toEqual({ peak, clippedSamples, firstNotFinite })
})
