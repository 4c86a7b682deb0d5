import { buildGraph, graphOf } from '@typecollider/ge-core'
import { SynthDef } from 'typecollider'
import { decompile } from 'typecollider/inspect'
import { compileScd } from 'typecollider/sclang'
import { expect, test } from 'vitest'
import { compareAll } from '../../../scripts/null-test/compare.ts'
import { compileInSclang } from '../../../scripts/run-sclang.ts'
import { installed } from '../../../test/support/installed.ts'
import { defsOfSource } from '../../inspect/test/round-trip.ts'
import { callWithControls } from '../src/graph/controls.ts'
import { inSclangOrder } from '../src/graph/order.ts'
import { topScope } from '../src/library/library.ts'
import { runProgram } from '../src/runtime/evaluate.ts'
import { Evaluation, withEvaluation } from '../src/runtime/state.ts'
import { parse } from '../src/syntax/parser.ts'
import { randomGraph } from './random-graphs.ts'
import { ours, theirs } from './values.ts'

const asDef = (fn: string): string => `SynthDef(\\g, ${fn})`

/** The graph of a function as the optimiser gets it. */
const sorted = (fn: string) =>
  withEvaluation(Object.assign(new Evaluation(0), { inGraph: true }), () =>
    inSclangOrder(buildGraph('g', () => callWithControls(runProgram(parse(fn, false), topScope()), null, null), false)),
  )

/** The UGens in order, each with the numbers that tell it from its like, but for those that only join others. */
const orderOf = ({ vertices }: ReturnType<typeof sorted>): string[] =>
  vertices
    .filter(({ kind }) => !/OpUGen|Control|^(MulAdd|Sum[34]|DC|K2A|MaxLocalBufs)$/.test(kind.name))
    .map(({ kind, inputs }) => `${kind.name} ${inputs.filter((input) => typeof input === 'number' && input >= 10)}`)

test.runIf(installed('sclang'))(
  'random graphs are sorted as sclang sorts them, and need no more wires',
  () => {
    const functions = Array.from({ length: 240 }, (_, seed) => randomGraph(seed))
    const references = compileInSclang(functions.map(asDef)).map((bytes) => SynthDef.fromBytes(bytes)[0])
    expect(references).toHaveLength(functions.length)
    for (const [i, fn] of functions.entries()) {
      expect(orderOf(sorted(fn)), fn).toEqual(orderOf(graphOf(references[i].record)))
      expect(compileScd(asDef(fn))[0].numWires, fn).toBeLessThanOrEqual(references[i].numWires)
    }
  },
  60_000,
)

/** In each of these, the written order would give another sound. */
const REORDERED = [
  `{ var buffer = LocalBuf(900).clear, head = Phasor.ar(0, 1, 0, 900);
    BufWr.ar(Saw.ar(70), buffer, head); Out.ar(0, BufRd.ar(1, buffer, head, 1, 1)) }`,
  '{ var early = Saw.ar(90), late = SinOsc.ar(300); Out.ar(0, late); ReplaceOut.ar(0, early) }',
  '{ var sig = Saw.ar(90); Out.ar(1, SinOsc.ar(300)); Out.ar(0, sig * 0.1); Out.ar(0, In.ar(1)); ReplaceOut.ar(1, sig) }',
  `{ var stream = Dseries(100, 50), first = Impulse.kr(40), second = Impulse.kr(40, 0);
    Out.ar(0, SinOsc.ar([Demand.kr(second, 0, stream), Demand.kr(first, 0, stream)])) }`,
  '{ var rate; RandSeed.ir(1, 5); rate = Line.kr(900, 2000); Out.ar(0, [WhiteNoise.ar, LFNoise0.ar(rate)]) }',
  '{ var sig = Saw.ar(90), back = LocalIn.ar(1); LocalOut.ar(sig); Out.ar(0, back) }',
].map(asDef)

test.runIf(installed('sclang', 'scsynth'))(
  "buffers, buses, shared streams and seeded noise sound as in sclang's def, and so do they when decompiled",
  async () => {
    const pairs = compileInSclang(REORDERED).flatMap((bytes, i) => {
      const [[reference], [def]] = [SynthDef.fromBytes(bytes), compileScd(REORDERED[i])]
      return [def, defsOfSource(decompile(def).source)[0]].map((candidate) => ({ reference, candidate }))
    })
    expect((await compareAll(pairs, 0.25)).map(({ verdict }) => verdict)).toEqual(pairs.map(() => 'same'))
  },
  60_000,
)

test('an unread UGen that may end the synth stays', () => {
  const [def] = compileScd(asDef('{ var sig = Saw.ar; DetectSilence.ar(sig, doneAction: 2); Out.ar(0, sig) }'))
  expect(def.record.ugens.map(({ name }) => name)).toContain('DetectSilence')
})

/** `s` is a signal, and `f` a function that gives one. */
const WITH_FUNCTIONS =
  `s*f f*s s+f s.max(f) s<f [s,s]*f f*[s,s] s*[f,f] [f,f]*s 2*f f*2 [1,2]*f f.neg f.neg*s s*f.neg f*f s*(f*f)
  s*{[f.(),f.()]} SinOsc.ar([1,2],mul:f) SinOsc.ar([1,2],add:f) SinOsc.ar([1,2],mul:[f,f,f]) SinOsc.ar(f,[1,2])
  WhiteNoise.ar(f,[1,2]) s.madd(f,[1,2]) [s,s].madd(f,1) s.range(f,[1,2]) s.exprange(f,[1,2]) s.linlin(0,1,f,[1,2])
  s.clip(f,[1,2]) [s,s].lag(f) f.linlin(0,1,2,3) Mix([f,f]) Mix([f,s,f]) [s,f].sum [f,s].sum Splay.ar([f,f])`.split(
    /\s+/,
  )

test.runIf(installed('sclang'))(
  'a function among signals is called as often and as early as in sclang',
  () => {
    const texts = WITH_FUNCTIONS.map(
      (text) => `var calls = 0, atOnce; SynthDef(\\g, { var s = Saw.ar, f = { calls = calls + 1; PinkNoise.ar };
        var result = ${text}; atOnce = calls; Out.ar(0, (result ! 2).flat) }); [atOnce, calls]`,
    ).map((text) => text.replace(/\s+/g, ' '))
    const wanted = theirs(texts)
    expect(wanted).not.toContain('error')
    expect(texts.map((text, i) => [WITH_FUNCTIONS[i], ours(text)])).toEqual(
      WITH_FUNCTIONS.map((text, i) => [text, wanted[i]]),
    )
  },
  40_000,
)
