import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { SynthDef } from 'typecollider'
import { compileScd, playScd, readScd } from 'typecollider/sclang'
import { decode } from 'typecollider/scsyndef'
import { Score } from 'typecollider/server'
import { expect, onTestFinished, test } from 'vitest'
import { controlsOf, structureOf } from '../../../scripts/help-examples/compare.ts'
import { compileInSclang } from '../../../scripts/run-sclang.ts'
import { installed } from '../../../test/support/installed.ts'

const folder = fileURLToPath(new URL('classes', import.meta.url))
const classes = ['objects.sc', 'ugens.sc'].map((file) => ({ file, source: readFileSync(`${folder}/${file}`) }))

const def = (body, name = 'a') => `SynthDef(\\${name}, { ${body} });`
/** The numbers become the default of a control. */
const numbers = (list) => `Out.kr(0, \\x.kr([${list}].flat))`
const valuesOf = (list, more) => compileScd(def(numbers(list)), { classes: more })[0].controls[0].defaults
const names = (defs) => defs.map(({ name }) => name)

const BODIES = [
  numbers('TcShape(2).area, TcBox(width: 3).area, TcBox.new.half, TcShape.count, TcShape.sides, TcBox.unit'),
  numbers(
    '\\tcWide.asSpec.map(0.5), TcShape.table, TcShape.twice, TcBox.twice, TcShape(2).height_(10).area, TcShape.new.marks',
  ),
  numbers('TcShape.new.firstOver(2, 1, 5, 7), TcShape.new.firstOver(9, 1), TcShape.new.nested([4, 5])'),
  numbers('TcShape(1) + TcBox(1), TcShape(1) * 3, TcPair(1).right, TcPair(1).third, TcPair(1).whatever(2, 3)'),
  numbers('[1, 1.5, [2]].tcDouble, nil.tcOne, TcShape.tcOne, TcShape.new.tcOne, TcPair(1, 2).copy.left'),
  numbers(
    '[TcBox.new.isKindOf(TcShape), TcShape.new.isKindOf(TcBox), 1.isKindOf(TcBox), TcBox.new.respondsTo(\\area), TcBox.new.class == TcBox].collect(_.binaryValue)',
  ),
  'Out.ar(0, SinOsc.tcLow.tcDouble(3) * EnvGen.kr(Env.tcBlip) + Saw.ar(TcPair(100, 20)))',
  'Out.ar(0, TcOsc.ar([100, 200], TcOsc.kr, 0.5, 0.25) + TcOscChild.ar({ 7 }).scaled + TcSine.ar(3, mul: 0.5))',
  'Out.ar(0, TcSplit.ar(3, [TcFilter.ar(Saw.ar), 4]) ++ TcSplit.ar(1, Saw.ar(2)))',
  'Out.ar(0, TcStereo.ar(Saw.ar([1, 2])).flat.reverse)',
  'Out.kr(0, TcTagged.kr(Line.kr, [\\ab, \\c])); TcSink.ar([0, Saw.ar])',
  'Out.kr(0, Demand.kr(Impulse.kr(1), 0, TcCount([1, 2], 8)))',
  'var chain = FFT(LocalBuf(512), Saw.ar); Out.ar(0, IFFT(PV_TcBlur(chain, [0.1, 0.9])))',
  'Out.kr(0, EnvGen.kr(Control.names([\\env]).kr(Env.newClear(2))))',
  'Out.kr(0, BeatTrack.kr(Saw.ar))',
  numbers('\\TcBox.asClass.kind, [\\SinOsc, \\TcNone].collect { |name| name.asClass.isNil.binaryValue }'),
  'Out.kr(0, TcWide.band(Line.kr))',
  'Out.ar(0, TcWide.ar(Saw.ar) + TcWide.ar(Saw.ar([1, 2]), 0.5))',
]

test.skipIf(!installed('sclang'))(
  'classes give the values and the graphs that sclang gives',
  () => {
    const sources = BODIES.map((body) => def(body))
    const temporary = mkdtempSync(join(tmpdir(), 'typecollider-classes-'))
    onTestFinished(() => rmSync(temporary, { recursive: true }))
    const config = join(temporary, 'sclang.yaml')
    writeFileSync(config, `includePaths: ${JSON.stringify([folder])}\n`)
    const theirs = compileInSclang(sources, ['-l', config]).map((bytes) => SynthDef.fromBytes(bytes)[0])
    expect(theirs).toHaveLength(sources.length)
    for (const [i, source] of sources.entries()) {
      const [ours] = compileScd(source, { classes })
      expect.soft(controlsOf(ours, true), source).toBe(controlsOf(theirs[i], true))
      expect.soft(structureOf(ours), source).toEqual(structureOf(theirs[i]))
    }
  },
  60_000,
)

test('range goes by the signalRange of a class', () => {
  const bytes = (signal) => compileScd(def(`Out.ar(0, ${signal})`), { classes })[0].toBytes()
  expect(bytes('TcPulse.ar.range(10, 30)')).toEqual(bytes('TcPulse.ar.madd(20, 10)'))
  expect(bytes('TcOsc.ar.range(10, 30)')).toEqual(bytes('TcOsc.ar.madd(10, 20)'))
})

test('an unknown chain UGen gets its own copy of a shared chain', () => {
  const [made] = compileScd(def('Out.ar(0, IFFT(PV_TcBlur(FFT(LocalBuf(512), Saw.ar), [0, 1])))'), { classes })
  expect(names(decode(made.toBytes())[0].ugens)).toContain('PV_Copy')
})

test('an unknown UGen is neither dropped nor merged', () => {
  const [made] = compileScd(def('TcOsc.ar; TcOsc.ar'), { classes })
  const [{ ugens }] = decode(made.toBytes())
  expect(names(ugens)).toEqual(['TcOsc', 'TcOsc'])
})

test.each([
  ['TcWide.ar(Saw.ar ! 3)', /^ugens\.sc:\d+:\d+: mistake: TcWide takes two channels at most\. \(Called from source:1/],
  ['TcFilter.ar(Line.kr)', /^ugens\.sc:11:.*TcFilter: input 0 must be audio rate/],
  ['TcSplit.ar(2, 1)', /TcSplit: input 0 must be audio rate/],
  ['TcOsc.ar(nil)', /TcOsc input 0 must be a signal or a number, but got nil/],
  ['TcOsc.ir', /^source:1:.*no method "ir"/],
  ['TcShape.new.aera', /Did you mean "area"/],
  ['TcShape.new.width = 3', /no method "width_"/],
  ['DirtPan.ar', /option classes \(--classes PATH\)/],
  ['^1', /only in a method/],
  ['TcShape.new.constructor', /no method "constructor"/],
  ['TcShape.prototype', /no method "prototype"/],
  ['TcShape.new.perform(\\__proto__)', /no method "__proto__"/],
])('%s is refused', (body, message) => expect(() => compileScd(def(body), { classes })).toThrow(message))

test('what is wrong in a class file costs only the defs that use it', () => {
  const source = `Part {
  *good { ^1 }
  *typo { ^1 + * }
  *window { ^Window.new }
  *native {
    _Native
  }
}
Unclosed { var 1;
Late { classvar <bad, <fine; *initClass { bad = File.exists("x").not; fine = 2 } }
Child : Unclosed { *one { ^1 } }
Round : Round { *one { ^1 } }`
  const uses = ['Part.good', 'Late.fine', 'Part.typo', 'Part.window', 'Part.native', 'Child.one', 'Round.one']
  const { defs, errors } = readScd(uses.map((use, i) => def(`Out.kr(0, ${use})`, `d${i}`)).join('\n'), {
    classes: [{ file: 'part.sc', source }],
  })
  expect(names(defs)).toEqual(['d0', 'd1'])
  expect(errors.map(({ file, line }) => `${file}:${line}`)).toEqual([3, 4, 5, 9, 12].map((n) => `part.sc:${n}`))
})

test.each([
  'Level.gain = File.exists("x").nope',
  'Level.gain = 1.nope',
  'Level.set(1.nope)',
  'Level.load',
  'Level.gain = Level.chosen',
  'Level.chosen',
  'Level.gain = [1]; Level.gain.put(0, 1.nope)',
])('a class variable is unknown after %s', (statement) => {
  const level =
    'Level { classvar <>gain = 1; *set { |x| this.gain = x } *load { 1.nope; gain = 2 } *chosen { if(Server.default.serverRunning) { ^8 }; gain = 3; ^2 } }'
  const { defs, errors } = readScd(`${statement}; ${def('Out.kr(0, Level.gain)')}`, { classes: [level] })
  expect([defs.length, errors.length]).toEqual([0, 1])
})

test('a compilation leaves nothing in the classes of the next', () => {
  for (const _ of [1, 2]) expect(valuesOf('TcShape.new.area, TcShape.count', classes)).toEqual([21, 1])
})

test.each([
  'Loop { *go { ^this.go } }',
  'Loop { *go { loop { 1 } } }',
  'Loop { *go { ^this.new.a } a { ^this.b } b { ^this.a } }',
  'Loop : UGen { *go { ^this.multiNew(\\audio) } *new1 { ^this.multiNew(\\audio) } }',
])('the limits stop %s', (source) =>
  expect(() => compileScd(def('Loop.go'), { classes: [source] })).toThrow(/limit reached: .* more than/),
)

test('the defs of an engine are found if they stand alone', () => {
  const { defs, errors } = readScd(
    `Engine_Test : CroneEngine {
      classvar voices = 3;
      var synth, level = 1, spread = 0.5;
      *new { |context, done| ^super.new(context, done) }
      voice { |name| SynthDef(name, { Out.ar(0, this.tone) }).add }
      tone { ^Splay.ar(Saw.ar((1..voices) * 100), spread) }
      alloc {
        var bus = Bus.audio(context.server, 2);
        this.voice(\\one);
        context.server.sync;
        synth = SynthDef(\\two, { |out| Out.ar(out, Saw.ar) }).play(context.xg, [\\out, context.out_b]);
        SynthDef(\\needsBus, { Out.ar(bus, Saw.ar) }).add;
        SynthDef(\\needsLevel, { Out.ar(0, Saw.ar * level) }).add;
        this.addCommand("level", "f", { |msg| level = msg[1] });
      }
      *more { StartUp.add { SynthDef(\\three, { Out.ar(0, Saw.ar) }).add } }
    }`,
  )
  expect(names(defs)).toEqual(['one', 'two', 'three'])
  expect(errors.map(({ line }) => line)).toEqual([12, 13])
})

test('a piece can use classes', async () => {
  const tone = `Tone { classvar level; *initClass { level = 0.25 } *play { ^{ DC.ar(level) }.play(fadeTime: 0) } }`
  const score = new Score()
  await playScd(score, 'Tone.play', { classes: [tone] })
  const { channels } = await score.render({ duration: 0.1 })
  expect(channels[0].at(-1)).toBeCloseTo(0.25)
})

test('a script that begins like a class is still a script', () =>
  expect(names(compileScd(`Routine { fork { ${def('Out.ar(0, Saw.ar)')} } }`))).toEqual(['a']))

test.each([['A {}'], [[1]], [[null]], [['quark/A.sc']]])('classes cannot be %j', (given) =>
  expect(() => compileScd('', { classes: given })).toThrow(expect.objectContaining({ code: 'bad-option' })),
)
