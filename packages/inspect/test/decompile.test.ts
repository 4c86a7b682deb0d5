import * as tc from 'typecollider'
import { decompile } from 'typecollider/inspect'
import { DFM1 } from 'typecollider/plugins'
import { encode } from 'typecollider/scsyndef'
import { expect, test } from 'vitest'
import { countOf, recordOf, ugenNames } from '../../../test/support/graphs.ts'
import { number } from '../src/decompile/syntax.ts'
import { defsOfSource, interfaceOf } from './round-trip.ts'

const { control, Env, EnvGen, In, Out, rawUGen, SinOsc, synthDef, trigger } = tc
const PLAIN = { optimize: false }
const sourceOf = (def) => decompile(def).source
const again = (def) => defsOfSource(sourceOf(def), PLAIN)[0]

const pad = synthDef(
  'soft-pad',
  { notes: [60, 64], cutoff: control(800, { lag: 0.1 }), bus: control(0, { rate: 'scalar' }), hit: trigger(1) },
  ({ notes, cutoff, bus, hit }) => {
    const env = EnvGen.kr(Env.perc(0.02, 0.7), { gate: hit, doneAction: 2 })
    const freq = notes.out(1).midiCps()
    Out.ar(bus, tc.Pan2.ar(DFM1.ar(tc.Pulse.ar(freq), cutoff.add(freq)), env, env))
  },
  { ...PLAIN, variants: { bright: { cutoff: 4000 } } },
)

test('writes what a person would', () => {
  expect(
    sourceOf(pad),
  ).toBe(`import { control, DoneAction, Env, Out, Pan2, Pulse, synthDef, trigger } from 'typecollider'
import { DFM1 } from 'typecollider/plugins'

export const softPad = synthDef(
  'soft-pad',
  { notes: [60, 64], cutoff: control(800, { lag: 0.1 }), bus: control(0, { rate: 'scalar' }), hit: trigger(1) },
  ({ notes, cutoff, bus, hit }) => {
    const env = Env.perc(0.02, 0.7).kr({ gate: hit, doneAction: DoneAction.freeSelf })
    const freq = notes.out(1).midiCps()
    Out.ar(bus, Pan2.ar(DFM1.ar(Pulse.ar(freq), cutoff.add(freq)), env, env))
  },
  { variants: { bright: { cutoff: 4000 } } },
)
`)
  expect(again(pad).toBytes()).toEqual(pad.toBytes())
})

test.each([
  ['Env.perc(0.01, 1).ar(DoneAction.freeSelf)', () => EnvGen.ar(Env.perc(), { doneAction: 2 })],
  ['Env.perc(0.01, 1).kr({ timeScale: 2 })', () => EnvGen.kr(Env.perc(), { timeScale: 2 })],
  ['SinOsc.kr(3).lag(0.5)', () => tc.Lag.kr(SinOsc.kr(3), 0.5)],
  ['SinOsc.kr(3).lagUD(1, 2)', () => tc.LagUD.kr(SinOsc.kr(3), 1, 2)],
  ['SinOsc.kr(3).varLag(2)', () => tc.VarLag.kr(SinOsc.kr(3), 2)],
  ['SinOsc.kr(3).unipolar(0.6)', () => SinOsc.kr(3).range(0, 0.6)],
  ['LFPulse.kr(3).bipolar()', () => tc.LFPulse.kr(3).mulAdd(2, -1)],
  ['LFPulse.kr(3).mulAdd(0.5, 0.5)', () => tc.LFPulse.kr(3).mulAdd(0.5, 0.5)],
])('writes the short form %s', (text, make) => {
  const def = synthDef('short', () => Out.ar(0, SinOsc.ar(make())), PLAIN)
  expect(sourceOf(def)).toContain(text)
  expect(again(def).toBytes()).toEqual(def.toBytes())
})

test('numbers are as short as their float allows', () => {
  const texts = [0.1, 1 / 3, 44100, 16777215, 1e-7, 3e38, -0, -Infinity].map((x) => number(Math.fround(x)).text)
  expect(texts).toEqual(['0.1', '0.33333334', '44100', '16777215', '1e-7', '3e38', '-0', '-Infinity'])
})

test('names stay text', () => {
  const names = [
    '__proto__',
    "it's",
    '*/ "a" \\',
    'a\nb\u2028',
    'Out',
    'class',
    'in',
    'ge',
    'é',
    '音',
    'a b',
    'aB',
    'toString',
  ]
  const controls = Object.fromEntries(names.map((name, i) => [name, i]))
  const variants = Object.fromEntries(names.map((name) => [name, Object.fromEntries([[name, 0.5]])]))
  const graph = (signals) => tc.SendReply.kr(tc.Impulse.kr(1), Object.values(signals), "/'é\n")
  const defs = ["');\n//", 'default', '1', '2'].map((name) => synthDef(name, controls, graph, { ...PLAIN, variants }))
  const rebuilt = defsOfSource(decompile(defs).source, PLAIN)
  expect(rebuilt.map(interfaceOf)).toEqual(defs.map(interfaceOf))
  expect(rebuilt.map(recordOf)).toEqual(defs.map(recordOf))
})

test('a read is not moved past a write', () => {
  const def = synthDef(
    'swap',
    () => {
      const before = In.ar(0)
      tc.ReplaceOut.ar(0, SinOsc.ar())
      const [first, second] = [tc.WhiteNoise.ar(), tc.PinkNoise.ar()]
      Out.ar(1, [before, second, first])
    },
    PLAIN,
  )
  expect(ugenNames(again(def))).toEqual(ugenNames(def))
})

test.each([
  ['an unknown UGen', () => Out.ar(0, rawUGen('Novel', 'audio', [1, Number.NaN], { outputs: 2, specialIndex: 3 }))],
  ['a slow input', () => Out.ar(0, rawUGen('LPF', 'audio', [SinOsc.kr(), 300]))],
  ['a refused envelope', () => Out.kr(0, rawUGen('EnvGen', 'control', [1, 1, 0, 1, 0, 0, 1, -99, -99, 1, 1, 2, 0]))],
  [
    'an operator on a stream',
    () => Out.kr(0, tc.Duty.kr(1, { level: rawUGen('UnaryOpUGen', 'demand', [tc.Dwhite()]) })),
  ],
  [
    'feedback that does not fit',
    () => {
      const back = tc.LocalIn.ar([0, 0])
      rawUGen('LocalOut', 'audio', [back.out(0)], { outputs: 0 })
      Out.ar(0, back)
    },
  ],
  [
    'a chain that is changed in place',
    () => {
      const chain = tc.FFT(tc.LocalBuf(512), In.ar(2))
      rawUGen('PV_MagAbove', 'control', [chain, 3])
      Out.ar(0, tc.IFFT.ar(chain))
    },
  ],
])('%s stays exactly as it is', (_, fn) => {
  const def = synthDef('exact', fn, PLAIN)
  expect(sourceOf(def)).toContain('rawUGen(')
  expect(countOf(def, 'PV_Copy') + countOf(def, 'K2A') + countOf(def, 'Dseq')).toBe(0)
  expect(recordOf(again(def))).toEqual(recordOf(def))
})

test('a chain of 100,000 UGens, each used twice, overflows no stack', () => {
  const def = synthDef(
    'long',
    () =>
      Out.ar(
        0,
        tc.Mix.fold(SinOsc.ar(), 100_000, (x) => x.max(x)),
      ),
    PLAIN,
  )
  expect(Buffer.compare(again(def).toBytes(), def.toBytes())).toBe(0)
})

test('nor does one that could be a single expression', () => {
  const def = synthDef(
    'long',
    () =>
      Out.ar(
        0,
        tc.Mix.fold(SinOsc.ar(), 100_000, (x) => x.tanh()),
      ),
    PLAIN,
  )
  expect(Buffer.compare(again(def).toBytes(), def.toBytes())).toBe(0)
})

test('warns of each name that it has to change', () => {
  const record = recordOf(pad)
  const { parameters, parameterNames } = record
  const [first, ...others] = parameterNames
  const odd = {
    ...record,
    parameterNames: [first, { ...first, name: 'alias' }, ...others.filter(({ name }) => name !== 'hit')],
    variants: ['soft-pad.a', 'a'].map((name) => ({ name, parameters })),
  }
  const { warnings } = decompile(tc.SynthDef.fromBytes(encode([odd])))
  expect(warnings.map(({ code }) => code)).toEqual([
    'control-name-dropped',
    'control-renamed',
    'variant-renamed',
    'variant-dropped',
  ])
  expect(warnings[0].message).toMatch(/^soft-pad: the second name 'alias' /)
})
