import { DC, Dseq, type GE, type GEIn, ge, LFSaw, Line, Mix, PanAz, Panner, SinOsc } from 'typecollider'
import { describe, expect, test } from 'vitest'
import { refusal, settled, sound } from '../../../test/support/graphs.ts'
import { installed } from '../../../test/support/installed.ts'

const BLOCK = 64
const sin = (degrees: number) => Math.sin((degrees * Math.PI) / 180)
const cos = (degrees: number) => sin(degrees + 90)
const modulo = (x: number, by: number) => ((x % by) + by) % by
const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1))
const distance = (a: number[], b: number[]) =>
  a.length === b.length ? Math.max(...a.map((x, i) => Math.abs(x - b[i]))) : Number.NaN

function ringGains(count: number, pos: number, width = 2, orient = 0) {
  return Array.from({ length: count }, (_, i) => {
    const phase = modulo((pos / 2) * count + orient - i + width / 2, count) / width
    return phase < 1 ? sin(180 * phase) : 0
  })
}

function stereoGains(position: number) {
  const angle = (Math.min(100, Math.max(-100, position)) + 100) * 0.45
  return [cos(angle), sin(angle)]
}

const SPEAKERS = { '5.1': [30, -30, 0, null, 110, -110], '7.1': [30, -30, 0, null, 90, -90, 150, -150] }

function surroundGains(layout: keyof typeof SPEAKERS, azimuth: number, elevation = 0) {
  const real = SPEAKERS[layout].filter((speaker) => speaker !== null)
  const round = real.toSorted((a, b) => modulo(azimuth - a, 360) - modulo(azimuth - b, 360))
  const [from, to] = [round[0], round[round.length - 1]]
  const gains = SPEAKERS[layout].map((speaker) => {
    const weight = speaker === from ? sin(to - azimuth) : speaker === to ? sin(azimuth - from) : 0
    if (speaker === null) return 0
    return (weight / sin(to - from)) * cos(elevation) + Math.abs(sin(elevation)) / Math.sqrt(real.length)
  })
  return gains.map((gain) => gain / Math.hypot(...gains))
}

/** The associated Legendre function, without the Condon-Shortley phase. */
function legendre(l: number, m: number, x: number): number {
  if (l < m) return 0
  if (l === m) return m === 0 ? 1 : (2 * m - 1) * Math.sqrt(1 - x * x) * legendre(m - 1, m - 1, x)
  return ((2 * l - 1) * x * legendre(l - 1, m, x) - (l + m - 1) * legendre(l - 2, m, x)) / (l - m)
}

function ambisonicGains(order: number, azimuth: number, elevation: number) {
  return Array.from({ length: (order + 1) ** 2 }, (_, acn) => {
    const l = Math.floor(Math.sqrt(acn))
    const signed = acn - l * l - l
    const m = Math.abs(signed)
    const sn3d = Math.sqrt(((m === 0 ? 1 : 2) * factorial(l - m)) / factorial(l + m))
    return sn3d * legendre(l, m, sin(elevation)) * (signed < 0 ? sin(m * azimuth) : cos(m * azimuth))
  })
}

for (const engine of ['embedded', 'scsynth'] as const) {
  describe.runIf(engine === 'embedded' || installed(engine))(engine, { timeout: 60_000 }, () => {
    const gainsOf = (channels: number, fn: () => GEIn) => settled(fn, { engine, channels })

    /** The largest error of a panner whose two coordinates move, against the formula for where they are. */
    async function movingError(
      rate: 'ar' | 'kr',
      reach: number,
      pan: (x: GE, a: GE, b: GE) => GE,
      formula: (a: number, b: number) => number[],
    ) {
      const graph = () => {
        const [a, b] = [Line[rate](-reach, reach, 0.5), SinOsc[rate](7).mul(90)]
        // A product with an audio signal lags a control signal just as the gains are lagged.
        return [...ge([a, b]).mul(DC.ar(1)), ...pan(DC.ar(0.5), a, b)]
      }
      const [a, b, ...outputs] = await sound(graph, 0.5, { engine, channels: formula(0, 0).length + 2 })
      expect(a[a.length - 1] - a[0]).toBeGreaterThan(1.9 * reach)
      let error = 0
      for (let i = 2 * BLOCK; i < a.length; i += rate === 'ar' ? 13 : BLOCK) {
        error = Math.max(
          error,
          distance(
            outputs.map((output) => output[i] * 2),
            formula(a[i], b[i]),
          ),
        )
      }
      return error
    }

    test('PanAz: position, wrapping, level, width and orient, at each rate of position', async () => {
      const cases = [
        { pos: 0, gains: [1, 0, 0] },
        { pos: 2 / 3, gains: [0, 1, 0] },
        { pos: 4 / 3, gains: [0, 0, 1] },
        { pos: 2, gains: [1, 0, 0] },
        { pos: -2 / 3, gains: [0, 0, 1] },
        { pos: 0, orient: 1, gains: [0, 1, 0] },
        { pos: 0, orient: 0.5, gains: [Math.SQRT1_2, Math.SQRT1_2, 0] },
        { pos: 0, level: 0.25, gains: [0.25, 0, 0] },
        { pos: 0, width: 3, gains: [1, 0.5, 0.5] },
        { pos: 1 / 3, width: 0.8, gains: [0, 0, 0] },
      ]
      const expected = cases.flatMap(({ gains }) => gains)
      for (const lift of [(x: number) => x, DC.kr, DC.ar]) {
        const got = await gainsOf(expected.length, () =>
          cases.flatMap(({ pos, gains, ...named }) => [...PanAz.ar(3, DC.ar(1), lift(pos), named)]),
        )
        expect(distance(got, expected)).toBeLessThan(2e-3)
      }
    })

    test('PanAz: spreads three channels from the first of five speakers to the last', async () => {
      const positions = [0, 1, 2].map((i) => ((i * 2) / 2) * (4 / 5))
      const got = await gainsOf(5, () => Mix(PanAz.ar(5, DC.ar(1).mul([0.1, 0.2, 0.3]), positions)))
      expect(distance(got, [0.1, 0, 0.2, 0, 0.3])).toBeLessThan(1e-3)
    })

    describe.each(['ar', 'kr'] as const)('moving at %s', (rate) => {
      test.each([
        [5, 2, 0],
        [8, 3, 0.5],
      ])('PanAz: %i speakers, width %i', async (count, width, orient) => {
        const pan = (x: GE, pos: GE) => PanAz.ar(count, x, pos.mul(0.5), 1, width, orient)
        expect(await movingError(rate, 6, pan, (pos) => ringGains(count, pos / 2, width, orient))).toBeLessThan(2e-3)
      })

      test('stereo', async () => {
        expect(await movingError(rate, 150, (x, a) => Panner.stereo(x, a), stereoGains)).toBeLessThan(1e-4)
      })

      test.each(['5.1', '7.1'] as const)('surround %s', async (layout) => {
        const level = (x: GE, a: GE) => Panner.surround(x, layout, a)
        expect(await movingError(rate, 400, level, (a) => surroundGains(layout, a))).toBeLessThan(1e-4)
        const raised = (x: GE, a: GE, e: GE) => Panner.surround(x, layout, a, e)
        expect(await movingError(rate, 400, raised, (a, e) => surroundGains(layout, a, e))).toBeLessThan(1e-4)
      })

      test.each([1, 2, 3])('ambisonic order %i', async (order) => {
        const pan = (x: GE, a: GE, e: GE) => Panner.ambisonic(x, order, a, e)
        expect(await movingError(rate, 400, pan, (a, e) => ambisonicGains(order, a, e))).toBeLessThan(1e-4)
      })
    })

    test('fixed positions, with left at -100 in stereo and at 90 degrees elsewhere', async () => {
      const expected = [
        [1, 0],
        [Math.SQRT1_2, Math.SQRT1_2],
        [0, 0, 1, 0, 0, 0],
        [0, 0, 0, 0, Math.SQRT1_2, Math.SQRT1_2],
        [0, 0, 0, 0, 1, 0, 0, 0],
        [1, 1, 0, 0],
        ambisonicGains(3, -50, 25),
      ].flat()
      const got = await gainsOf(expected.length, () => {
        const x = DC.ar(1)
        return ge([
          Panner.stereo(x, -100),
          Panner.stereo(x),
          Panner.surround(x, '5.1'),
          Panner.surround(x, '5.1', 180),
          Panner.surround(x, '7.1', { azimuth: 90 }),
          Panner.ambisonic(x, 1, 90),
          Panner.ambisonic(x, 3, -50, 25),
        ]).flatten()
      })
      expect(distance(got, expected)).toBeLessThan(1e-5)
    })

    test('several sources give one group each, which Mix adds speaker by speaker', async () => {
      const got = await gainsOf(2, () => Mix(Panner.stereo([DC.ar(0.25), DC.ar(0.5)], [-100, 100])))
      expect(distance(got, [0.25, 0.5])).toBeLessThan(1e-6)
    })
  })
}

test.each([
  [() => Panner.surround(LFSaw.ar(), '6.1' as never), 'bad-argument', /'5.1' or '7.1', but got "6.1"/],
  [() => Panner.ambisonic(LFSaw.ar(), 0), 'bad-argument', /order must be 1, 2 or 3/],
  [() => Panner.ambisonic(LFSaw.ar(), 4), 'bad-argument', /order must be 1, 2 or 3/],
  [() => Panner.ambisonic(LFSaw.ar(), 1.5), 'not-a-constant', /order/],
  [() => Panner.ambisonic(LFSaw.ar(), 1, 0, Number.POSITIVE_INFINITY), 'bad-argument', /elevation must be finite/],
  [() => Panner.stereo(LFSaw.ar(), Dseq([0, 1])), 'rate-mismatch', /position cannot pull a stream/],
])('Panner refusal %#', (graph, code, text) => {
  expect(refusal(graph)).toMatchObject({ code, message: expect.stringMatching(text) })
})
