import * as T from 'typecollider'
import { describe, expect, test, vi } from 'vitest'
import { countOf, inputsOf, recordOf, refusal, settled, sound, ugenNames } from '../../../test/support/graphs.ts'
import { installed } from '../../../test/support/installed.ts'
import { amplitudeAt, during, onset, peak, pitch, rms } from '../../../test/support/measure.ts'

const { Demand, Dseq, Duty, DC, FFT, IFFT, Impulse, LocalBuf, LocalIn, LocalOut, Mix, Out, SinOsc, synthDef } = T

/** The first values of a stream, one a millisecond. */
async function firstValues(stream, count) {
  const [samples] = await sound(() => Duty.ar(0.001, stream()), 0.02)
  return Array.from({ length: count }, (_, i) => Number(samples[24 + 48 * i].toPrecision(5)))
}

describe('demand rate', () => {
  test.each([
    ['linExp', (x) => x.linExp(0, 2, 100, 400), [100, 200, 400]],
    ['linLin', (x) => x.linLin(0, 2, 10, 20), [10, 15, 20]],
    ['expLin', (x) => x.add(1).expLin(1, 9, 0, 2), [0, 0.63093, 1]],
    ['clip', (x) => x.clip(0.5, 1.5), [0.5, 1, 1.5]],
    ['wrap', (x) => x.wrap(1, 2.5), [1.5, 1, 2]],
    ['range', (x) => x.range(0, 2), [1, 2, 3]],
    ['if', (x) => x.if(10, 20), [20, 10, 0]],
    ['midiCps', (x) => x.mul(12).add(57).midiCps(), [220, 440, 880]],
  ])('%s takes one value for each that it gives', async (_, map, expected) => {
    expect(await firstValues(() => map(Dseq([0, 1, 2], Infinity)), 3)).toEqual(expected)
  })

  test('a mapping that has no demand rate is refused', () => {
    expect(refusal(() => Out.ar(0, Duty.ar(1, T.Dwhite(0, 7).degreeToKey([0, 2, 4])))).code).toBe('rate-mismatch')
  })

  test('one stream is both the duration and the level of TDuty', async () => {
    const graph = () => {
      const stream = Dseq([0.001, 0.5, 0.002, 0.25], Infinity)
      return T.TDuty.ar(stream, stream)
    }
    expect(
      countOf(
        synthDef('x', () => Out.ar(0, graph())),
        'Dseq',
      ),
    ).toBe(1)
    const [samples] = await sound(graph, 0.005)
    expect([...samples].filter((x) => x !== 0).slice(0, 3)).toEqual([0.5, 0.25, 0.5])
  })

  test('Dwrand follows its weights, and refuses wrong ones', async () => {
    expect(await firstValues(() => T.Dwrand([1, 2, 3], [0, 1, 0], Infinity), 4)).toEqual([2, 2, 2, 2])
    expect(refusal(() => T.Dwrand([1, 2, 3], [0.5, 0.5])).message).toMatch(/3 items but 2 weights/)
    expect(refusal(() => T.Dwrand([1, 2], [2, 1])).message).toMatch(/add up to 1/)
  })
})

describe('FFT', () => {
  const twoTones = () => FFT(LocalBuf(1024), Mix(SinOsc.ar([750, 18000])).mul(0.25))
  const levels = (samples) =>
    [750, 18000].map((freq) => Number(amplitudeAt(during(samples, 0.1, 0.25), freq).toFixed(2)) + 0)

  test('a chain that feeds two PV units is copied, and one that feeds one is not', async () => {
    const split = () => {
      const chain = twoTones()
      return [IFFT.ar(T.PV_BrickWall(chain, -0.5)), IFFT.ar(T.PV_BrickWall(chain, 0.5))]
    }
    expect(
      countOf(
        synthDef('two', () => Out.ar(0, split())),
        'PV_Copy',
      ),
    ).toBe(1)
    expect(
      countOf(
        synthDef('one', () => Out.ar(0, IFFT.ar(T.PV_BrickWall(twoTones(), 0.5)))),
        'PV_Copy',
      ),
    ).toBe(0)
    expect((await sound(split)).map(levels)).toEqual([
      [0.25, 0],
      [0, 0.25],
    ])
  })

  test('a chain stays as it was for an IFFT, a second input or an analyser that comes later', async () => {
    const channels = await sound(() => {
      const chain = twoTones()
      const dry = IFFT.ar(chain)
      const sum = IFFT.ar(T.PV_Add(T.PV_BrickWall(chain, -0.5), chain))
      return [dry, sum]
    })
    expect(channels.map(levels)).toEqual([
      [0.25, 0.25],
      [0.5, 0.25],
    ])
    const def = synthDef('x', () => {
      const chain = twoTones()
      Out.ar(0, IFFT.ar(T.PV_BrickWall(chain, -0.5)))
      Out.kr(0, T.SpecCentroid.kr(chain))
    })
    expect(countOf(def, 'PV_Copy')).toBe(1)
  })

  test('a stereo signal needs a buffer for each channel', () => {
    expect(refusal(() => FFT(LocalBuf(1024), SinOsc.ar([1, 2]))).message).toMatch(/one buffer for each channel/)
    expect(refusal(() => FFT(7, SinOsc.ar([1, 2]))).code).toBe('shared-fft-buffer')
    expect(refusal(() => FFT(LocalBuf(1000), SinOsc.ar())).message).toMatch(/power of two/)
    expect(
      countOf(
        synthDef('x', () => Out.ar(0, IFFT.ar(FFT(LocalBuf([512, 512]), SinOsc.ar([1, 2]))))),
        'FFT',
      ),
    ).toBe(2)
  })

  test('a chain that is heard nowhere is refused', () => {
    expect(refusal(() => IFFT.ar(twoTones())).code).toBe('no-effect')
  })

  test('unpacked bins give the same graph on an allocated buffer and on a LocalBuf', () => {
    const names = (buffer) =>
      ugenNames(
        synthDef('x', () => Out.ar(0, IFFT.ar(T.PV_Collect(FFT(buffer(), SinOsc.ar()), 16, (mag) => mag.mul(2))))),
      )
        .filter((name) => !name.includes('LocalBuf'))
        .sort()
    expect(names(() => LocalBuf(16))).toEqual(names(() => 3))
  })

  describe.runIf(installed('scsynth'))('per bin', () => {
    test('PV_Collect, PV_Calc and PV_Calc2 change the spectrum', async () => {
      const channels = await sound(() =>
        [
          T.PV_Collect(twoTones(), 1024, (mag) => mag.mul(2), 0, 100, true),
          T.PV_Calc(twoTones(), 1024, (mags, phases) => [mags.map((mag) => mag.mul(0.4)), phases], 0, 100),
          T.PV_Calc2(twoTones(), twoTones(), 1024, (a, phases, b) => [a.map((x, i) => x.sub(b[i])), phases], 0, 100),
        ].map((chain) => IFFT.ar(chain)),
      )
      expect(channels.map(levels)).toEqual([
        [0.5, 0],
        [0.1, 0.25],
        [0, 0.25],
      ])
    })

    test('UnpackFFT finds a tone in its bin', async () => {
      const channels = await sound(() => {
        const chain = twoTones()
        const [mags] = T.UnpackFFT(chain, 1024, 14, 18)
        return Demand.kr(chain.ge(0), mags)
      })
      const last = channels.map((samples) => samples.at(-1))
      expect(last.indexOf(Math.max(...last))).toBe(2)
    })

    test('Loudness runs on a LocalBuf, behind a MaxLocalBufs with the true count', async () => {
      const graph = () => {
        LocalBuf(8)
        return T.Loudness.kr(twoTones())
      }
      const def = synthDef('x', () => Out.kr(0, graph()))
      expect(ugenNames(def)[0]).toBe('MaxLocalBufs')
      expect(inputsOf(def, 'MaxLocalBufs')).toEqual([1])
      expect((await sound(graph))[0].at(-1)).toBeGreaterThan(1)
    })
  })
})

test('SetBuf, ClearBuf and LocalTable fill local buffers', async () => {
  const values = await settled(() => {
    const buffer = LocalBuf(4)
    T.ClearBuf(buffer)
    T.SetBuf(buffer, [5, 6], 1)
    return [
      ...T.Index.ar(buffer, [0, 1, 2, 3]),
      ...T.BufRd.ar(
        2,
        T.LocalTable([
          [1, 2],
          [3, 4],
        ]),
        1,
        0,
        1,
      ),
    ]
  })
  expect(values).toEqual([0, 5, 6, 0, 3, 4])
  expect(refusal(() => T.SetBuf(LocalBuf(2), [1, 2, 3])).message).toMatch(/3 values.*holds 2/)
})

describe('feedback', () => {
  test('comes back one block later', async () => {
    const [samples] = await sound(() => {
      const signal = LocalIn.ar().mul(0.5).add(Impulse.ar(0))
      LocalOut.ar(signal)
      return signal
    })
    expect([0, 1, 64, 128].map((i) => samples[i])).toEqual([1, 0, 0.5, 0.25])
  })

  test('has an input for each channel', () => {
    const def = synthDef('x', () => Out.ar(0, LocalIn.ar([0, 0, 0])))
    expect(inputsOf(def, 'LocalIn')).toEqual([0, 0, 0])
    expect(recordOf(def).ugens[0].outputs).toHaveLength(3)
  })

  test('is refused where the server would drop it', () => {
    const wrongCount = () => {
      Out.ar(0, LocalIn.ar(2))
      LocalOut.ar(SinOsc.ar([1, 2]))
    }
    expect(refusal(wrongCount).message).toContain('LocalIn.ar([0, 0])')
    expect(refusal(() => Out.ar(0, [LocalIn.ar(), LocalIn.ar()])).code).toBe('bad-feedback')
  })
})

describe('banks', () => {
  test.each(['Klang', 'DynKlang'])('%s sounds each partial', async (name) => {
    const channels = await sound(() => [
      T[name].ar([
        [400, 0.5, 0],
        [1000, 0.25, 0],
      ]),
      T[name].ar(T.KlangSpec([200, 500], [0.5, 0.25]), 2),
    ])
    for (const samples of channels) {
      expect(amplitudeAt(samples, 400)).toBeCloseTo(0.5, 2)
      expect(amplitudeAt(samples, 1000)).toBeCloseTo(0.25, 2)
    }
    expect(
      refusal(() =>
        T[name].ar([
          [400, 1000],
          [0.5, 0.25],
          [0, 0],
        ]),
      ).message,
    ).toMatch(/groups of 3/)
  })

  test.each(['Klank', 'DynKlank'])('%s rings for its decay time', async (name) => {
    const [samples] = await sound(() => T[name].ar(T.KlankSpec(1000, 1, 0.2), Impulse.ar(0)))
    expect(pitch(samples)).toBeCloseTo(1000, 0)
    expect(rms(during(samples, 0.11, 0.12)) / rms(during(samples, 0.01, 0.02))).toBeCloseTo(10 ** -1.5, 3)
  })

  test('a dynamic bank follows its inputs', async () => {
    const [samples] = await sound(() => T.DynKlang.ar(T.KlangSpec(T.Line.kr(200, 800, 0.1))))
    expect(pitch(during(samples, 0.15, 0.25))).toBeCloseTo(800, 0)
  })
})

test('IEnvGen looks levels up', async () => {
  const env = new T.Env([0, 1, 0.2], [1, 2], ['lin', -3])
  const times = [0.25, 1, 2, 5]
  const values = await settled(() => T.IEnvGen.ar(env, DC.ar(times).flatten()))
  for (const [i, time] of times.entries()) expect(values[i]).toBeCloseTo(env.at(time), 4)
})

test('Poll, Dpoll and poll print under their labels', async () => {
  const write = vi.spyOn(process.stdout, 'write').mockImplementation(() => true)
  await sound(() => {
    T.Poll.kr(Impulse.kr(0), 1.5, 'größe')
    DC.kr(7).poll(1)
    return Duty.ar(1, T.Dpoll(Dseq([3], Infinity), 'step'))
  })
  const printed = write.mock.calls.join('')
  write.mockRestore()
  for (const line of ['größe: 1.5', 'DC.kr: 7', 'step: 3']) expect(printed).toContain(line)
})

test('SendReply carries its address as text', () => {
  const def = synthDef('x', () => T.SendReply.kr(Impulse.kr(1), [5, 6], '/ab', 9))
  expect(inputsOf(def, 'SendReply')).toEqual(['Impulse', 9, 3, 47, 97, 98, 5, 6])
})

test('grains last their duration, at their pitch and place', async () => {
  const table = () => T.LocalTable(Array.from({ length: 48 }, (_, i) => Math.sin((2 * Math.PI * i) / 48)))
  const channels = await sound(() => [
    ...T.GrainSin.ar(2, Impulse.ar(0), 0.1, 1000, -1),
    T.GrainIn.ar(1, Impulse.ar(0), 0.1, SinOsc.ar(1000)),
    T.GrainBuf.ar(1, Impulse.ar(0), 0.1, table()),
  ])
  expect(peak(channels.splice(1, 1)[0])).toBeLessThan(1e-6)
  for (const samples of channels) {
    expect(pitch(during(samples, 0.01, 0.09))).toBeCloseTo(1000, -1)
    expect(peak(during(samples, 0.045, 0.055))).toBeCloseTo(1, 1)
    expect(onset(during(samples, 0.102, 0.25))).toBe(-1)
  }
})

test('ToggleFF and Clip at audio rate convert a control-rate input', async () => {
  const [toggled, clipped] = await sound(() => [T.ToggleFF.ar(Impulse.kr(100)), T.Clip.ar(DC.kr(0.7), 0, 0.5)], 0.1)
  expect(toggled.filter((x, i) => i > 0 && x !== toggled[i - 1]).length).toBeOneOf([9, 10])
  expect(new Set(clipped)).toEqual(new Set([0.5]))
})

test('LinExp converts its bounds only when one of them is audio rate', async () => {
  expect(
    countOf(
      synthDef('x', () => Out.ar(0, SinOsc.ar().expRange(1, 2))),
      'DC',
    ),
  ).toBe(0)
  expect((await settled(() => DC.ar(0.5).linExp(0, 1, DC.ar(2), 8)))[0]).toBeCloseTo(4, 5)
})
