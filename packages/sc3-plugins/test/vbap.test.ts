import fc from 'fast-check'
import { DC, Out, PlayBuf, synthDef } from 'typecollider'
import { VBAP, VBAPSetup } from 'typecollider/plugins'
import { describe, expect, test } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { renderJob } from '../../engines/src/node/render-job.ts'
import { jobOf } from '../../engines/src/render/job.ts'
import { degreesBetween, plus, scaled, unitVector } from '../src/vbap/geometry.ts'

const BLOCK = 64
const steps = (from: number, to: number, by: number) =>
  Array.from({ length: Math.floor((to - from) / by) + 1 }, (_, i) => from + i * by)
const ring = (count: number, elevation: number, turn = 0) =>
  Array.from({ length: count }, (_, i) => [turn + (360 * i) / count, elevation])
const spiral = (count: number) =>
  Array.from({ length: count }, (_, i) => [i * 137.508, (Math.asin((2 * i + 1) / count - 1) * 180) / Math.PI])

const CIRCLE = steps(-180, 180, 0.25).map((azimuth) => [azimuth, 0])
const SPHERE = steps(-90, 90, 5).flatMap((elevation) => steps(-180, 180, 5).map((azimuth) => [azimuth, elevation]))

const fill = (buffer: number, values: number[], channels: number) => [
  { address: '/b_alloc', types: 'iii', args: [buffer, values.length / channels, channels] },
  { address: '/b_setn', types: `iii${'f'.repeat(values.length)}`, args: [buffer, 0, values.length, ...values] },
]

/** The gains of the real UGen for each direction. Each is held for two blocks, since gains ramp during the first. */
async function sweep(setup: VBAPSetup, path: number[][], spread = 0) {
  const def = synthDef('sweep', () => {
    const [azimuth, elevation] = PlayBuf.kr(2, 1)
    Out.ar(0, VBAP.ar(setup.numSpeakers, DC.ar(1), 0, azimuth, elevation, spread))
  })
  const held = path.flatMap((direction) => [...direction, ...direction])
  const messages = [
    ...fill(0, [...setup.bufferData], 1),
    ...fill(1, held, 2),
    { address: '/s_new', types: 'siii', args: ['sweep', -1, 0, 0] },
  ]
  const content = {
    defs: [{ name: def.name, bytes: def.toBytes() }],
    events: [{ time: 0, messages }],
    sampleRate: 48000,
    sizes: {},
  }
  const duration = (path.length * 2 * BLOCK) / 48000
  const { channels } = await renderJob(jobOf(content, { duration, channels: setup.numSpeakers, engine: 'scsynth' }))
  return path.map((_, i) => channels.map((channel) => channel[(2 * i + 1) * BLOCK]))
}

const vectorOf = ([azimuth, elevation]: number[]) => unitVector(azimuth, elevation)
const directionsOf = (setup: VBAPSetup) => setup.directions.map(({ azimuth, elevation }) => [azimuth, elevation])
const worst = (values: number[]) => Math.max(...values.map(Math.abs))

/** The degrees between a direction and where the gains put the sound. */
function miss(setup: VBAPSetup, gains: number[], direction: number[]) {
  const parts = directionsOf(setup).map((speaker, i) => scaled(vectorOf(speaker), gains[i]))
  return degreesBetween(parts.reduce(plus), vectorOf(direction))
}

/** Checks power and polarity everywhere, each speaker alone at its own place, and the aim wherever it is `covered`. */
async function check(setup: VBAPSetup, path: number[][], covered: (direction: number[]) => boolean) {
  const all = await sweep(setup, [...path, ...directionsOf(setup)])
  expect(worst(all.map((gains) => Math.hypot(...gains) - 1))).toBeLessThan(1e-5)
  expect(Math.min(...all.map((gains) => Math.min(...gains)))).toBeGreaterThan(-1e-3)
  expect(worst(all.slice(path.length).map((gains, i) => gains[i] - 1))).toBeLessThan(1e-4)
  expect(worst(path.map((to, i) => (covered(to) ? miss(setup, all[i], to) : 0)))).toBeLessThan(0.01)
  return all.slice(0, path.length)
}

const everywhere = () => true
const above = (least: number) => (direction: number[]) => direction[1] >= least
const within = (most: number) => (direction: number[]) => degreesBetween(vectorOf(direction), [1, 0, 0]) <= most
const HEMISPHERE = [...ring(8, 0), ...ring(4, 45, 45), [0, 90]]

const hasPlugin =
  installed('scsynth') &&
  (await sweep(VBAPSetup(2, [-30, 30]), [[0, 0]]).then(
    () => true,
    (error) => (error.code === 'ugen-not-installed' ? false : Promise.reject(error)),
  ))

describe.runIf(hasPlugin)('on the VBAP UGen', { timeout: 60_000 }, () => {
  test.each([
    ['eight', [0, 45, 90, 135, 180, -135, -90, -45], everywhere],
    ['5.0', [30, -30, 0, 110, -110], everywhere],
    ['the most speakers', ring(55, 0).map(([azimuth]) => azimuth), everywhere],
    ['a stereo pair', [-30, 30], within(30)],
    ['a half circle', [-90, 0, 90], within(90)],
  ])('ring: %s', async (_, azimuths, covered) => {
    const gains = await check(VBAPSetup(2, azimuths), CIRCLE, covered)
    const jumps = gains.slice(1).map((now, i) => worst(now.map((gain, speaker) => gain - gains[i][speaker])))
    expect(worst(jumps)).toBeLessThan(0.1)
  })

  test.each([
    ['a cube', [...ring(4, 35.264, 45), ...ring(4, -35.264, 45)], everywhere],
    ['an octahedron', [...ring(4, 0), [0, 90], [0, -90]], everywhere],
    ['three stacked rings', [...ring(6, -30), ...ring(6, 0), ...ring(6, 30)], everywhere],
    ['the most speakers', spiral(52), everywhere],
    ['a hemisphere', HEMISPHERE, above(0)],
    ['two rings with no top', [...ring(8, 0), ...ring(8, 40)], above(0)],
    ['one raised ring', ring(6, 30), above(35)],
    [
      'a quarter sphere',
      [...ring(4, 0).filter(([azimuth]) => azimuth !== 180), [0, 90]],
      (to: number[]) => above(0)(to) && within(90)(to),
    ],
    [
      'a triangle in front',
      [
        [-40, -20],
        [40, -20],
        [0, 40],
      ],
      within(15),
    ],
  ])('dome: %s', async (_, directions, covered) => {
    await check(VBAPSetup(3, directions), SPHERE, covered)
  })

  test('irregular domes', async () => {
    const direction = fc.tuple(fc.integer({ min: -11, max: 12 }), fc.integer({ min: -5, max: 5 }))
    const layout = fc.uniqueArray(direction, { minLength: 5, maxLength: 12, selector: String })
    for (const grid of fc.sample(layout, { seed: 1, numRuns: 6 })) {
      await check(
        VBAPSetup(
          3,
          grid.map((pair) => pair.map((step) => step * 15)),
        ),
        spiral(600),
        () => false,
      )
    }
  })

  test('below a hemisphere the sound stays on the rim, at its azimuth', async () => {
    const setup = VBAPSetup(3, HEMISPHERE)
    const path = SPHERE.filter(([, elevation]) => elevation < 0 && elevation >= -80)
    const gains = await sweep(setup, path)
    expect(worst(path.map(([azimuth], i) => miss(setup, gains[i], [azimuth, 0])))).toBeLessThan(0.5)
  })

  test('spread keeps the power and reaches more speakers', async () => {
    for (const setup of [VBAPSetup(2, [-60, -20, 20, 60]), VBAPSetup(3, HEMISPHERE)]) {
      const all = await sweep(setup, spiral(300), 50)
      expect(worst(all.map((gains) => Math.hypot(...gains) - 1))).toBeLessThan(1e-5)
      expect(Math.max(...all.map((gains) => gains.filter((gain) => gain > 0.05).length))).toBeGreaterThan(3)
    }
  })
})

test('describes its layout', () => {
  const setup = VBAPSetup(2, [0, 90, 180, -90])
  expect(setup).toMatchObject({ dimensions: 2, numSpeakers: 4, bufferData: expect.any(Float32Array) })
  expect(setup.directions[3]).toEqual({ azimuth: -90, elevation: 0 })
})

test.each([
  [2, [0, 180, 90, -180], 'duplicate-speaker', /directions\[1\] \(180\) and directions\[3\] \(-180\)/],
  [3, [...ring(3, 0), [0, 90], [45, 90]], 'duplicate-speaker', /directions\[3\].*directions\[4\]/],
  [2, [0], 'degenerate-layout', /at least 2/],
  [2, [90, -90], 'degenerate-layout', /face each other/],
  [3, ring(2, 10), 'degenerate-layout', /at least 3/],
  [3, ring(8, 0), 'degenerate-layout', /one plane.*VBAPSetup\(2/],
  [
    3,
    [
      [20, 0],
      [20, 50],
      [200, 30],
      [200, -60],
    ],
    'degenerate-layout',
    /one plane/,
  ],
  [
    3,
    [
      [0, 0],
      [30, 0],
      [60, 0],
    ],
    'degenerate-layout',
    /one plane/,
  ],
  [2, steps(0, 55, 1), 'too-many-speakers', /at most 55/],
  [3, spiral(53), 'too-many-speakers', /102 triangles.*at most 52/],
  [4, [0, 90], 'bad-argument', /dimensions must be 2/],
  [2, 'ring', 'bad-argument', /must be an array/],
  [2, [0, Number.NaN], 'bad-argument', /directions\[1\].*NaN/],
  [2, ring(4, 0), 'bad-argument', /pass 3/],
  [3, [0, 120, 240], 'bad-argument', /pass 2/],
  [3, [...ring(3, 0), [0, 100]], 'bad-argument', /\[0, 100\]/],
])('refusal %#', (dimensions, directions, code, text) => {
  expect(() => VBAPSetup(dimensions as never, directions as never)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(text) }),
  )
})
