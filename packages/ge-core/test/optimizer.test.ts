import * as T from 'typecollider'
import { decode, encode } from 'typecollider/scsyndef'
import { Server } from 'typecollider/server'
import { describe, expect, test } from 'vitest'
import { defsIn, SONIC_PI } from '../../../scripts/def-files.ts'
import { compareAll } from '../../../scripts/null-test/compare.ts'
import { compileInSclang } from '../../../scripts/run-sclang.ts'
import { countOf, inputsOf, recordOf, sound, ugenNames } from '../../../test/support/graphs.ts'
import { installed } from '../../../test/support/installed.ts'
import { canBoot } from '../../../test/support/live.ts'
import { during, peak, pitch } from '../../../test/support/measure.ts'
import { randomGraphs } from './random-graph.ts'

const { In, Mix, Out, Pan2, Saw, SinOsc, SynthDef, synthDef } = T
const def = (graph, options?) => synthDef('probe', graph, options)
const heard = (graph) => def(() => Out.ar(0, graph()))

describe('merging', () => {
  test('makes one of equal pure UGens, whichever way round a product is', () => {
    const merged = heard(() => [SinOsc.ar(1).mul(Saw.ar(2)), Saw.ar(2).mul(SinOsc.ar(1))])
    expect(ugenNames(merged).sort()).toEqual(['BinaryOpUGen', 'Out', 'Saw', 'SinOsc'])
  })

  test('leaves noise, streams and reads that a write divides', () => {
    expect(
      countOf(
        heard(() => [T.WhiteNoise.ar(), T.WhiteNoise.ar()]),
        'WhiteNoise',
      ),
    ).toBe(2)
    expect(
      countOf(
        heard(() => [0, 1].map(() => T.Duty.ar(1, T.Dseq([1, 2])))),
        'Dseq',
      ),
    ).toBe(2)
    expect(
      countOf(
        heard(() => [In.ar(9), In.ar(9)]),
        'In',
      ),
    ).toBe(1)
    expect(
      countOf(
        heard(() => [In.ar(9), Out.ar(9, Saw.ar()) ?? In.ar(9)]),
        'In',
      ),
    ).toBe(2)
  })
})

describe('fusion', () => {
  test('makes MulAdd, Sum3 and Sum4 where the rates allow', () => {
    const [a, k] = [(n) => SinOsc.ar(n), (n) => SinOsc.kr(n)]
    expect(
      inputsOf(
        heard(() => k(1).mul(a(2)).sub(3)),
        'MulAdd',
      ),
    ).toEqual(['SinOsc', 'SinOsc', -3])
    expect(
      countOf(
        heard(() => a(1).add(k(2)).add(a(3)).add(4)),
        'Sum4',
      ),
    ).toBe(1)
    expect(
      countOf(
        heard(() => k(1).mul(k(2)).add(a(3))),
        'MulAdd',
      ),
    ).toBe(0)
    expect(ugenNames(heard(() => Mix.fill(100, (i) => a(i).mul(0.01)))).length).toBe(201)
  })

  test('counts uses, so x + x is twice x', async () => {
    const [samples] = await sound(() => {
      const x = SinOsc.ar(1000).mul(0.1)
      return x.add(x)
    })
    expect(peak(samples)).toBeCloseTo(0.2, 4)
  })

  test('keeps the offset of a frequency that is a random value times an envelope', async () => {
    const [samples] = await sound(() =>
      SinOsc.ar(
        T.ExpRand(100, 200)
          .mul(T.Line.kr(1, 0, 0.05))
          .add(440),
      ),
    )
    expect(pitch(during(samples, 0.1, 0.25))).toBeCloseTo(440, 1)
  })
})

test('dead code goes, and effects stay', () => {
  const polled = synthDef('x', { a: 1 }, ({ a }) => {
    const x = a.mul(2).neg()
    T.Poll.kr(T.Impulse.kr(1), x)
    Out.kr(0, x)
    T.Lag.kr(x.add(1)).mul(3)
  })
  expect(ugenNames(polled).sort()).toEqual(['BinaryOpUGen', 'Control', 'Impulse', 'Out', 'Poll', 'UnaryOpUGen'])
  const unused = synthDef('y', { a: 1, b: 2, c: 3, d: 4 }, ({ a, b, c, d }) => [
    a.add(b).add(c).add(77).add(d),
    Out.kr(0, a),
  ])
  expect(ugenNames(unused)).toEqual(['Control', 'Out'])
  expect(recordOf(unused).constants).toEqual([0])
})

describe('wires', () => {
  const series = (make) => Array.from({ length: 200 }, (_, i) => make(i))
  const sums = {
    Mix: (voices) => Mix(voices),
    'a reversed Mix': (voices) => Mix(voices.toReversed()),
    'a chain of add': (voices) => voices.reduce((a, b) => a.add(b)),
    'a chain from the right': (voices) => voices.reduceRight((a, b) => b.add(a)),
    'a Mix of each side': (voices) => [0, 1].map((side) => Mix(voices.map((voice) => voice.out(side)))),
    'sides in opposite orders': (voices) =>
      [voices, voices.toReversed()].map((all, side) => Mix(all.map((voice) => voice.out(side)))),
    'a balanced tree': function tree(voices) {
      const half = voices.length >> 1
      return half === 0 ? voices[0] : tree(voices.slice(0, half)).add(tree(voices.slice(half)))
    },
    'a Mix of Mixes': (voices) => Mix(Array.from({ length: 20 }, (_, i) => Mix(voices.slice(10 * i, 10 * i + 10)))),
  }

  test.each(Object.keys(sums))('200 panned sines with reversed LFOs need at most 12, through %s', (name) => {
    for (const lfo of [(i) => SinOsc.ar(i / 100), (i) => T.LFNoise1.ar(i + 1), (i) => SinOsc.kr(i / 100)]) {
      const voices = () => {
        const [lfos, sines] = [series(lfo), series((i) => SinOsc.ar(100 + i))]
        return sines.map((sine, i) => Pan2.ar(sine.mul(lfos[199 - i]), i / 100 - 1))
      }
      expect(heard(() => sums[name](voices())).numWires).toBeLessThanOrEqual(12)
    }
  })

  test('reads and writes of different buses pass each other', () => {
    const through = def(() => series((i) => In.ar(300 + i)).map((signal, i) => Out.ar(i, signal)))
    expect(through.numWires).toBe(1)
  })

  test.runIf(canBoot())('are counted as scsynth counts them, and too many are reported before sending', async () => {
    await using booted = await Server.boot({ device: 'none', numWireBufs: 6, onError: () => {} })
    // A client that joins does not know the limit, so there the server decides.
    await using joined = await Server.connect({ port: booted.port })
    const defs = randomGraphs(8, 3).map((graph) => def(graph, { optimize: false }))
    const loads = []
    for (const each of defs)
      loads.push(
        await joined.load(each).then(
          () => true,
          () => false,
        ),
      )
    expect(loads).toEqual(defs.map(({ numWires }) => numWires <= 6))
    expect(new Set(loads).size).toBe(2)
    await expect(booted.load(heard(() => SinOsc.ar([1, 2, 3, 4, 5, 6, 7])))).rejects.toThrow(
      /needs 7 wire buffers.*has 6/,
    )
  })
})

describe('optimized', () => {
  test('makes the Sonic Pi defs at least 8% smaller, and none larger', () => {
    let [before, after] = [0, 0]
    for (const given of defsIn(SONIC_PI)) {
      const [a, b] = [recordOf(given), recordOf(given.optimized())]
      expect([b.name, b.parameters, b.parameterNames, b.variants]).toEqual([
        a.name,
        a.parameters,
        a.parameterNames,
        a.variants,
      ])
      expect(b.ugens.length).toBeLessThanOrEqual(a.ugens.length)
      expect(given.optimized().numWires).toBeLessThanOrEqual(given.numWires)
      before += a.ugens.length
      after += b.ugens.length
    }
    expect(after / before).toBeLessThan(0.92)
  })

  test('keeps variants, and an unknown UGen with its place', () => {
    const graph = () => [Out.ar(0, Saw.ar()), SinOsc.ar(), SinOsc.ar(), Out.ar(1, T.NamedControl.ar('x'))]
    const record = recordOf(def(graph, { optimize: false }))
    for (const ugen of record.ugens) if (ugen.name === 'SinOsc') ugen.name = 'Unknown'
    const variants = [{ name: 'probe.loud', parameters: [2] }]
    const result = SynthDef.fromBytes(encode([{ ...record, variants }]))[0].optimized()
    expect(ugenNames(result).slice(-4)).toEqual(['Out', 'Unknown', 'Unknown', 'Out'])
    expect(decode(result.toBytes())[0].variants).toEqual(variants)
  })

  test.runIf(installed('sclang'))('is never behind sclang on the same graph', () => {
    const saws = () => Saw.ar([1, 2, 3, 4, 5, 6, 7])
    const cases = [
      ['Mix(Saw.ar((1..7)) * SinOsc.kr((1..7)))', () => Mix(saws().mul(SinOsc.kr([1, 2, 3, 4, 5, 6, 7])))],
      ['Splay.ar(Saw.ar((1..7)))', () => T.Splay.ar(saws())],
      ['Saw.ar((1..7)).sum.neg + (Saw.ar(9) * 2) - 1', () => saws().sum().neg().add(Saw.ar(9).mul(2)).sub(1)],
      [
        'SinOsc.ar(LFSaw.kr(1).exprange(100, 200)).range(0, 3)',
        () => SinOsc.ar(T.LFSaw.kr(1).expRange(100, 200)).range(0, 3),
      ],
    ]
    const compiled = compileInSclang(cases.map(([source]) => `SynthDef(\\x, { Out.ar(0, ${source}) })`))
    for (const [i, [source, graph]] of cases.entries()) {
      const [theirs, ours] = [SynthDef.fromBytes(compiled[i])[0], heard(graph)]
      expect(ugenNames(ours).length, source).toBeLessThanOrEqual(ugenNames(theirs).length)
      expect(ours.numWires, source).toBeLessThanOrEqual(theirs.numWires)
    }
  })
})

describe.runIf(installed('scsynth'))('the sound stays', () => {
  const failures = (results) => results.flatMap((result, i) => (result.verdict === 'same' ? [] : { i, ...result }))

  test('in random graphs, built with and without the optimiser or optimised afterwards', async () => {
    const pairs = randomGraphs(Number(process.env.GRAPHS ?? 100), 1).flatMap((graph) => {
      const reference = def(graph, { optimize: false })
      return [def(graph), SynthDef.fromBytes(reference.toBytes())[0].optimized()].map((candidate) => ({
        reference,
        candidate,
      }))
    })
    expect(failures(await compareAll(pairs, 0.1))).toEqual([])
  })

  test('in the Sonic Pi defs', async () => {
    const defs = defsIn(SONIC_PI)
    const results = await compareAll(
      defs.map((reference) => ({ reference, candidate: reference.optimized() })),
      0.2,
    )
    const exceptions = {}
    for (const { i, verdict } of failures(results)) {
      exceptions[verdict] = [...(exceptions[verdict] ?? []), defs[i].name.replace('sonic-pi-', '')].sort()
    }
    expect(exceptions).toEqual({
      'same with fixed noise': ['dark_ambience', 'hollow'],
      // These read the sound card, which a render lacks, or write to no bus. The autotuner is silent on the test signal.
      silent: [
        'amp_stereo_monitor',
        'fx_autotuner',
        'live_audio',
        'live_audio_mono',
        'live_audio_stereo',
        'recorder',
        'server-info',
        'sound_in',
        'sound_in_stereo',
      ],
      // A scope crashes a server that has no shared memory.
      unusable: ['fx_scope_out', 'scope'],
    })
  })
})
