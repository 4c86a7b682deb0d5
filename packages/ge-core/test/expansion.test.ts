import fc from 'fast-check'
import { DC, Env, Flatten, type GE, ge, Mix, Out, Pan2, RepeatChannels, SinOsc, synthDef, WrapOut } from 'typecollider'
import { Score } from 'typecollider/server'
import { describe, expect, test } from 'vitest'
import { countOf, refusal, settled, sound } from '../../../test/support/graphs.ts'
import { amplitudeAt, during, peak } from '../../../test/support/measure.ts'

const values = (x: GE): number[] => [...x.flatten()].map((channel) => Number(String(channel)))

describe('multichannel expansion', () => {
  test('the shorter input wraps', () => {
    expect(values(ge([1, 2, 3]).mul([10, 20, 30, 40, 50]))).toEqual([10, 40, 90, 40, 100])
  })

  test('nests, and knows its size at once', () => {
    synthDef('shape', () => {
      const x = Pan2.ar(SinOsc.ar([400, 500, 600]))
      expect([x.numChannels, x.out(0).numChannels, Flatten(x).numChannels, Mix(x).numChannels]).toEqual([3, 2, 6, 2])
      expect([x.rate, Mix.mono(x).numChannels]).toEqual(['audio', 1])
      Out.ar(0, x)
    })
  })

  test('agrees with a plain recursive model', () => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 3 },
        fc.integer({ min: 1, max: 99 }),
        fc.array(tie('tree'), { minLength: 1, maxLength: 3 }),
      ),
    }))
    const at = (x, i) => (Array.isArray(x) ? x[i % x.length] : x)
    const model = (a, b) =>
      Array.isArray(a) || Array.isArray(b)
        ? Array.from({ length: Math.max(a.length ?? 1, b.length ?? 1) }, (_, i) => model(at(a, i), at(b, i)))
        : a - b
    fc.assert(
      fc.property(tree, tree, (a, b) => {
        expect(values(ge(a).sub(b))).toEqual([model(a, b)].flat(9))
      }),
      { seed: 1 },
    )
  })

  test('out wraps both ways', () => {
    const x = ge([1, 2, 3])
    expect(values(x.out([4, -1, 0]))).toEqual([2, 3, 1])
    expect(values(ge(7).out(3))).toEqual([7])
  })

  test('RepeatChannels multiplies the channel counts', () => {
    expect(values(RepeatChannels([1, 2], 3).mul([1, 10, 100]))).toEqual([1, 10, 100, 2, 20, 200])
  })

  test('each channel sounds at its own pitch', async () => {
    const [left, right] = await sound(() => Mix(Pan2.ar(SinOsc.ar([300, 700]), [-1, 1], 0.5)))
    expect(amplitudeAt(left, 300)).toBeCloseTo(0.5, 2)
    expect(amplitudeAt(right, 700)).toBeCloseTo(0.5, 2)
    expect(amplitudeAt(left, 700) + amplitudeAt(right, 300)).toBeLessThan(0.001)
  })

  test('a nested signal makes one Out for each inner channel', () => {
    expect(
      countOf(
        synthDef('outs', () => Out.ar(0, Pan2.ar(SinOsc.ar([1, 2, 3])))),
        'Out',
      ),
    ).toBe(2)
  })

  test('sizes past the limits are refused', () => {
    const doubled = (times) => Array.from({ length: times }).reduce((x) => [x, x], 1)
    const wide = Array.from({ length: 10_000 }, (_, i) => i)
    const loop = []
    loop.push(loop)
    expect(refusal(() => SinOsc.ar(doubled(31))).code).toBe('too-many-channels')
    expect(refusal(() => SinOsc.ar(wide, [wide])).code).toBe('too-many-channels')
    expect(refusal(() => SinOsc.ar(loop)).code).toBe('too-deeply-nested')
    expect(refusal(() => RepeatChannels(wide, 10_000)).code).toBe('too-many-channels')
    expect(refusal(() => Mix.fill(1e9, () => 1)).code).toBe('too-many-channels')
  })
})

describe('Mix', () => {
  test('adds any number of terms of mixed rates', async () => {
    const term = (i) => [DC.ar(i + 1), DC.kr(i + 1), i + 1][i % 3]
    const sums = await settled(() => Array.from({ length: 14 }, (_, n) => Mix.fill(n, term)))
    expect(sums).toEqual(sums.map((_, n) => (n * (n + 1)) / 2))
  })

  test('fold feeds each result to the next call', async () => {
    expect(await settled(() => Mix.fold(DC.ar(1), 3, (x, i) => x.mul(2).add(i)))).toEqual([12])
  })

  test('a function that returns nothing is refused', () => {
    expect(refusal(() => Mix.fill(2, () => undefined)).message).toMatch(/Mix.fill.*undefined/)
  })
})

test.for([0.05, [0.1, 0.2]])('WrapOut with the time %j is the graph of a sine-shaped Env.asr', (time) => {
  const byHand = synthDef('wrapped', { gate: 1, out: 0 }, ({ gate, out }) =>
    Out.ar(out, SinOsc.ar().mul(Env.asr(time, 1, time, 'sin').kr({ gate, doneAction: 2 }))),
  )
  expect(synthDef('wrapped', { gate: 1, out: 0 }, () => WrapOut(SinOsc.ar(), time)).toBytes()).toEqual(byHand.toBytes())
})

test('WrapOut fades in, writes to `out` and fades out on release', async () => {
  const def = synthDef('wrapped', () => WrapOut(DC.ar(0.5), 0.05))
  const score = new Score()
  const synth = score.synth(def, { out: 1 })
  score.at(0.2, () => synth.release())
  const [left, right] = (await score.render({ duration: 0.4, channels: 2 })).channels
  expect(peak(left)).toBe(0)
  expect(peak(during(right, 0, 0.01))).toBeLessThan(0.1)
  expect(peak(during(right, 0.1, 0.2))).toBeCloseTo(0.5, 5)
  expect(peak(during(right, 0.3, 0.4))).toBe(0)
})
