import {
  DC,
  DoneAction,
  Dseq,
  Env,
  EnvGen,
  Impulse,
  In,
  Line,
  LPF,
  Mix,
  NamedControl,
  Out,
  Pan2,
  PlayBuf,
  Poll,
  ReplaceOut,
  SinOsc,
  type SynthDef,
  synthDef,
  WhiteNoise,
} from 'typecollider'
import { describe, expect, test } from 'vitest'
import { inputsOf, refusal, settled, sound, ugenNames } from '../../../test/support/graphs.ts'
import { amplitudeAt, peak } from '../../../test/support/measure.ts'

describe('dead code', () => {
  const graph = () => {
    LPF.ar(WhiteNoise.ar()).mul(2)
    Line.kr(0, 1, 1)
    EnvGen.kr(Env.perc(), { doneAction: DoneAction.freeSelf })
    Out.ar(0, SinOsc.ar())
  }

  test('goes, but a done action stays', () => {
    expect(ugenNames(synthDef('lean', graph)).sort()).toEqual(['EnvGen', 'Out', 'SinOsc'])
  })

  test('stays, in source order, when the optimiser is off', () => {
    const names = ['WhiteNoise', 'LPF', 'BinaryOpUGen', 'Line', 'EnvGen', 'SinOsc', 'Out']
    expect(ugenNames(synthDef('whole', graph, { optimize: false }))).toEqual(names)
  })
})

test('effects on a bus keep the order of the source', async () => {
  const heard = await settled(() => {
    const before = In.ar(20)
    Out.ar(20, DC.ar(1))
    const added = In.ar(20)
    ReplaceOut.ar(20, DC.ar(5))
    Out.ar(20, DC.ar(2))
    return [In.ar(20), added, before]
  })
  expect(heard.slice(0, 3)).toEqual([7, 1, 0])
})

test('a chain of 100,000 UGens compiles', () => {
  const def = synthDef('chain', () =>
    Out.ar(
      0,
      Mix.fold(SinOsc.ar(), 100_000, (x) => LPF.ar(x)),
    ),
  )
  expect(ugenNames(def)).toHaveLength(100_002)
})

test("500 panned partials fit into the server's wire buffers and all sound", async () => {
  const [left] = await sound(() => Mix.fill(500, (i) => Pan2.ar(SinOsc.ar(40 * (i + 1)), -1, 0.001)))
  for (const partial of [1, 250, 500]) expect(amplitudeAt(left, 40 * partial)).toBeCloseTo(0.001, 5)
})

describe('arguments', () => {
  test('go by position, by name or both, and have defaults', () => {
    const def = synthDef('args', () => Out.ar(0, PlayBuf.ar(2, 7, { offset: 9, doneAction: 2 })))
    expect(inputsOf(def, 'PlayBuf')).toEqual([7, 1, 1, 9, 1, 2])
  })

  test('the mul of a noise scales it, and makes one noise for each channel', async () => {
    const [left, right] = await sound(() => WhiteNoise.ar([0.1, 0.1]))
    expect(peak(left)).toBeCloseTo(0.1, 2)
    expect(left).not.toEqual(right)
  })

  test('text is sent as its UTF-8 bytes', () => {
    const def = synthDef('text', () => Poll.kr(Impulse.kr(1), 5, 'aé'))
    expect(inputsOf(def, 'Poll')).toEqual(['Impulse', 5, -1, 3, 97, -61, -87])
  })

  test('a slow input is converted where a block is read', () => {
    const def = synthDef('rates', () => Out.ar(0, [1, SinOsc.kr(), NamedControl.tr('t'), SinOsc.ar()]))
    expect(inputsOf(def, 'Out')).toEqual([0, 'DC', 'K2A', 'T2A', 'SinOsc'])
  })

  test('an error names the def, the UGen, the argument, the value and the remedy', () => {
    expect(refusal(() => PlayBuf.ar(NamedControl.kr('n', 2), 0)).message).toBe(
      'probe: PlayBuf.ar numChannels must be a whole number known at build time, but got the control "n". Make one def for each channel count.',
    )
  })

  test.each([
    ['unknown-argument', /Did you mean "freq"/, () => SinOsc.ar({ frq: 1 })],
    ['too-many-arguments', /\.mul\(x\)/, () => SinOsc.ar(440, 0, 0.1)],
    ['duplicate-argument', /freq/, () => SinOsc.ar(1, { freq: 2 })],
    ['missing-argument', /LPF.ar .* in/, () => LPF.ar()],
    ['bad-argument', /NaN/, () => SinOsc.ar(Number.NaN)],
    ['bad-argument', /empty array/, () => Out.ar(0, [])],
    ['bad-argument', /"440"/, () => SinOsc.ar('440')],
    ['bad-argument', /add \.ar\(\) or \.kr\(\)/, () => Out.ar(0, SinOsc)],
    ['bad-argument', /at least 1/, () => In.ar(0, 0)],
    ['rate-mismatch', /A2K/, () => LPF.kr(SinOsc.ar())],
    ['rate-mismatch', /Demand or Duty/, () => SinOsc.ar(Dseq([1, 2]))],
  ])('%s: %s', (code, message, fn) => {
    expect(refusal(fn)).toMatchObject({ code, message: expect.stringMatching(message) })
  })
})

describe('a graph function is refused', () => {
  test('when it is asynchronous', () => {
    const fn = async () => {
      await null
      Out.ar(0, SinOsc.ar())
    }
    expect(refusal(fn).code).toBe('async-graph')
  })

  test('when it has no effect, or forgets to write its sound', () => {
    expect(refusal(() => {}).code).toBe('no-effect')
    expect(refusal(() => SinOsc.ar()).message).toMatch(/Out.ar/)
    expect(refusal(() => SinOsc.ar().mul(Line.kr(1, 0, 1, DoneAction.freeSelf))).code).toBe('no-effect')
  })

  test("when it uses another def's signal", () => {
    const kept = []
    synthDef('first', { freq: 1 }, ({ freq }) => {
      kept.push(freq, SinOsc.ar(freq))
      Out.ar(0, kept[1])
    })
    for (const signal of kept) expect(refusal(() => Out.ar(0, signal)).message).toMatch(/belongs to the def "first"/)
    expect(() => SinOsc.ar()).toThrow(/SinOsc.ar was used outside a graph function/)
  })
})

test('a def may be built inside the function of another', () => {
  let inner: SynthDef
  const outer = synthDef('outer', () => {
    const x = SinOsc.ar()
    inner = synthDef('inner', () => Out.ar(0, WhiteNoise.ar()))
    Out.ar(0, x)
  })
  expect([ugenNames(outer), ugenNames(inner)]).toEqual([
    ['SinOsc', 'Out'],
    ['WhiteNoise', 'Out'],
  ])
})
