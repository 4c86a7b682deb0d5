import {
  Amplitude,
  BufWr,
  ControlDur,
  control,
  DC,
  Demand,
  DetectSilence,
  DoneAction,
  Dseq,
  Dust,
  Duty,
  Env,
  EnvGen,
  FreeSelfWhenDone,
  GrainBuf,
  IFFT,
  Impulse,
  In,
  K2A,
  Lag,
  Line,
  Linen,
  Mix,
  NamedControl,
  OffsetOut,
  Out,
  Pan2,
  Phasor,
  PlayBuf,
  ReplaceOut,
  SinOsc,
  SynthDef,
  synthDef,
  TDelay,
  TIRand,
  TRand,
  trigger,
  XLine,
  XOut,
} from 'typecollider'
import { compileScd } from 'typecollider/sclang'
import { Score } from 'typecollider/server'
import { beforeEach, describe, expect, test } from 'vitest'
import { casesOf, judge } from '../../../scripts/sweeps/envelopes/compare.ts'
import { settled, sound, ugenNames } from '../../../test/support/graphs.ts'
import { installed } from '../../../test/support/installed.ts'
import { peak } from '../../../test/support/measure.ts'
import { heardWarnings } from '../../../test/support/warnings.ts'

beforeEach(() => void heardWarnings())

const codesOf = (def) => def.warnings.map(({ code }) => code)
const reread = (def) => SynthDef.fromBytes(def.toBytes())[0]
const steps = (trig, first = 1) => Demand.kr(trig, Dseq([first, 0.5], Infinity))
const clock = () => Impulse.kr(4)
const heard = (signal) => Out.kr(0, signal)
const voices = () => Pan2.ar(SinOsc.ar([100, 400, 700]), -1)
const gate = () => NamedControl.kr('gate', 1)

describe('a mistake in a graph', () => {
  const IN_BYTES_TOO = [
    ['control-prefix', () => heard(NamedControl.kr('t_trig'))],
    ['control-prefix', () => heard(NamedControl.kr('i_freq'))],
    ['control-prefix', () => heard(NamedControl.kr('a_in'))],
    ['unused-gate', () => [gate(), heard(EnvGen.kr(Env.adsr()))]],
    ['unused-gate', () => [EnvGen.kr(Env.adsr(), gate()), heard(1)]],
    ['nested-channels', () => Out.ar(0, voices())],
    ['nested-channels', () => OffsetOut.ar(NamedControl.kr('out'), Pan2.ar(SinOsc.ar([1, 2])).mul(Line.kr()))],
    ['nested-channels', () => XOut.ar(0, voices(), 0.5)],
    ['audio-as-number', () => Out.ar(SinOsc.ar(), 0)],
    ['audio-as-number', () => Out.ar(0, In.ar(SinOsc.ar().mul(2)))],
    ['audio-as-number', () => Out.ar(0, PlayBuf.ar(1, SinOsc.ar()))],
    ['audio-as-number', () => Out.ar(0, IFFT.ar(SinOsc.ar()))],
    ['zero-at-start', () => heard(EnvGen.kr(Env.perc(), clock(), steps(clock())))],
    ['zero-at-start', () => heard(EnvGen.kr(Env.perc(steps(clock())), gate()))],
    ['zero-at-start', () => heard(Line.kr(steps(Dust.kr())))],
    ['zero-at-start', () => heard(XLine.kr(1, 2, steps(clock()).midiCps().clip(0, 9)))],
    ['zero-at-start', () => heard(Lag.kr(steps(clock())))],
    ['zero-at-start', () => heard(steps(clock().add(Dust.kr())).lag2(1))],
    ['zero-at-start', () => heard(TRand.kr(0, steps(clock()), clock()))],
    ['early-done-action', () => heard(EnvGen.kr(Env.perc(), { gate: 0, doneAction: DoneAction.freeGroup }))],
    ['early-done-action', () => heard(FreeSelfWhenDone.kr(EnvGen.kr(Env.perc(), Dust.kr())))],
    ['envelope-shape', () => heard(EnvGen.kr(new Env([0, 1], 1, 'cub'), { levelBias: -1 }))],
  ]
  const IN_SOURCE_ONLY = [
    ['nested-channels', () => Out.ar(0, [Pan2.ar(SinOsc.ar())])],
    [
      'nested-channels',
      () =>
        Out.ar(
          0,
          [1, 2].map((freq) => SinOsc.ar(freq).dup()),
        ),
    ],
    [
      'nested-channels',
      () =>
        Out.ar(
          0,
          [1, 2, 3].map((freq) => SinOsc.ar([freq, freq + 9])),
        ),
    ],
    ['nested-channels', () => ReplaceOut.ar(0, [SinOsc.ar([1, 2]), SinOsc.ar([3, 4])])],
    ['nested-channels', () => BufWr.ar([SinOsc.ar([1, 2])], 0, Phasor.ar())],
  ]

  test.each([...IN_BYTES_TOO, ...IN_SOURCE_ONLY])('is told as %s, with its file: %s', (code, fn) => {
    const file = expect.stringMatching(/mistakes\.test\.ts$/)
    expect(synthDef('wrong', fn).warnings).toMatchObject([{ code, file, line: expect.any(Number) }])
  })

  test.each(IN_BYTES_TOO)('is found as %s in the compiled def: %s', (code, fn) => {
    expect(codesOf(reread(synthDef('wrong', fn)))).toEqual([code])
  })

  test.each([
    () => heard([NamedControl.tr('t_trig'), NamedControl.ir('i_freq'), NamedControl.kr('a_x'), NamedControl.kr('b_x')]),
    () => [EnvGen.kr(Env.adsr(), { gate: gate(), doneAction: DoneAction.freeSelf }), heard(1)],
    () => Out.ar(0, Mix(voices())),
    () => Out.ar(0, voices().flatten()),
    () => Out.ar([0, 2], Pan2.ar(SinOsc.ar([1, 2]))),
    () => Out.ar(0, [SinOsc.ar([1, 2, 3]), SinOsc.ar([4, 5, 6])]),
    () => Out.ar(0, SinOsc.ar([1, 2]).dup(4)),
    () => Out.ar(K2A.ar(NamedControl.kr('out')), SinOsc.ar()),
    () => Out.ar(0, GrainBuf.ar({ numChannels: 1, trig: Impulse.ar(9), buf: TIRand.ar(0, 3, Impulse.ar(9)) })),
    () => heard(EnvGen.kr(Env.perc(0.01, steps(clock())), clock())),
    () => heard(EnvGen.kr(Env.perc(), Dust.kr(), steps(clock()))),
    () =>
      heard(
        Lag.kr([steps(Dust.kr()), steps(clock(), 0), steps(Impulse.kr(4, 0.5)), Duty.kr({ dur: 1, level: Dseq([1]) })]),
      ),
    () => heard(EnvGen.kr(Env.perc(), { gate: Dust.kr(), doneAction: DoneAction.freeGroup })),
  ])('is not seen in %s', (fn) => {
    const def = synthDef('right', fn)
    expect([...def.warnings, ...reread(def).warnings]).toEqual([])
  })

  test('is seen in the controls of the second argument', () => {
    const controls = { t_a: 0, t_b: trigger(), i_c: control(1, { lag: 1 }) }
    const { warnings } = synthDef('prefixes', controls, ({ t_a, t_b, i_c }) => heard([t_a, t_b, i_c]))
    expect(warnings.map(({ message }) => /"(\w+)"/.exec(message)[1])).toEqual(['t_a', 'i_c'])
  })

  test('has its line in sclang source, where prefixes work and nothing is corrected', () => {
    const [def] = compileScd(`// voices
      SynthDef(\\a, { |gate = 1, t_trig, a_in|
        var t = Impulse.kr(4);
        var freq = Demand.kr(t, 0, Dseq([1, 2])).lag(1);
        EnvGen.kr(Env.perc, t_trig, doneAction: 14);
        Out.kr(0, IEnvGen.kr(Env([0, 1], [1], 2.5), freq));
        Out.ar(0, Pan2.ar(SinOsc.ar([1, 2])));
        Out.ar(SinOsc.ar, a_in);
      })`)
    expect(def.warnings.map(({ line, code }) => `${line} ${code}`)).toEqual([
      '4 zero-at-start',
      '5 early-done-action',
      '6 envelope-shape',
      '7 nested-channels',
      '8 audio-as-number',
      '2 unused-gate',
    ])
    expect(ugenNames(def)).not.toContain('Latch')
  })
})

describe.each(['embedded', 'scsynth', 'supernova'])('on %s', (engine) => {
  const onEngine = test.skipIf(engine !== 'embedded' && !installed(engine))

  onEngine('a done action waits for a gate that starts closed, and then runs', async () => {
    const cases = [
      [0, DoneAction.freeGroup, (x) => x],
      [1, DoneAction.freeGroup, (x) => x],
      [0, DoneAction.freeSelf, (x) => x],
      [0, DoneAction.pauseSelf, (x) => K2A.ar(x)],
    ]
    const score = new Score()
    for (const [bus, [preset, doneAction, convert]] of cases.entries()) {
      const def = synthDef(`waits${bus}`, { gate: preset }, ({ gate }) => {
        EnvGen.ar(Env.perc(0.01, 0.01), { gate: convert(gate), doneAction })
        Out.ar(bus, DC.ar(1))
      })
      const synth = score.synth(def, { gate: 0 }, { target: score.group() })
      score.at(0.1, () => synth.set({ gate: 1 }))
    }
    const { channels } = await score.render({ duration: 0.2, engine, channels: cases.length })
    expect(channels.map((samples) => [samples[5000], samples[9000]])).toEqual(cases.map(() => [1, 0]))
  })

  onEngine('values that are 0 at the start spoil the first event, and the remedies mend it', async () => {
    const strike = (trig, level) => EnvGen.ar(Env.perc(0.01, 0.1), trig, level)
    const channels = await sound(
      () => [
        strike(clock(), steps(clock())),
        K2A.ar(TRand.kr(steps(clock()), steps(clock()), clock())),
        strike(TDelay.kr(clock(), ControlDur.ir()), steps(clock())),
        strike(clock(), Duty.kr({ dur: 0.25, level: Dseq([1, 0.5]) })),
      ],
      0.2,
      { engine },
    )
    // The embedded engine is of version 3.14, whose EnvGen reads its first segment again in the first block.
    const spoilt = engine === 'embedded' ? 1 : 0
    expect(channels.map((samples) => Math.round(peak(samples)))).toEqual([spoilt, 0, 1, 1])
  })

  onEngine('envelopes follow env.at, or say that they cannot', async () => {
    const cases = [...casesOf('IEnvGen', 'ar'), ...casesOf('DemandEnvGen', 'kr'), ...casesOf('VarLag', 'ar')]
      .filter(({ levels }) => (levels[1] === 1 && levels[0] < 0) || levels[0] === 0.1)
      .filter(({ shape }) => !['lin', 'sin', 'wel', 0, 3].includes(shape))
    const verdicts = await judge(cases, engine)
    const told = cases.filter((_, i) => verdicts[i] === 'told').map(({ player, shape }) => `${player} ${shape}`)
    expect(new Set(verdicts)).toEqual(new Set(['agrees', 'told']))
    expect([...new Set(told)]).toEqual([
      ...['exp', 'sqr', 'cub'].map((shape) => `IEnvGen ${shape}`),
      ...['exp', 'sqr', 'cub', 'hold'].map((shape) => `DemandEnvGen ${shape}`),
    ])
  })
})

test('an ordinary envelope gets no extra UGens', () => {
  const def = synthDef('plain', () => heard(EnvGen.kr(Env.adsr(), { gate: gate(), doneAction: DoneAction.freeSelf })))
  expect(ugenNames(def)).toEqual(['Control', 'EnvGen', 'Out'])
})

test('range knows the UGens that never go below 0', async () => {
  const silence = () => DC.ar(0)
  const bottoms = () => [DetectSilence.ar(silence()), Amplitude.ar(silence()), Linen.kr(0)].map((x) => x.range(2, 3))
  expect(await settled(bottoms)).toEqual([2, 2, 2])
})

describe('a call of a method that is not there', () => {
  const [map, number] = [new Map(), 60]

  test.each([
    () => new Map().add(1),
    () => map.add(1),
    () => ({}).mul(2),
    () => 'x'.midiCps(),
    () => Math.mul(1),
    () => map.push(1),
  ])("keeps JavaScript's own error in %s", (fn) => expect(() => synthDef('own', fn)).toThrow(TypeError))

  test.each([() => [1, 2].add(1), () => (1).add(1), () => number.midiCps()])('gets a hint in %s', (fn) => {
    expect(() => synthDef('hinted', fn)).toThrow(/ake a signal first/)
  })
})
