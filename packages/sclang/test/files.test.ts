import { describe, expect, test } from 'vitest'
import { compileScd, ScdError } from '../src/public.ts'

const def = (name = '\\a', value = '1') => `SynthDef(${name}, { Out.kr(0, \\x.kr(${value})) }).add`
const names = (source) => compileScd(source).map(({ name }) => name)
const bytes = (source) => compileScd(source).map((made) => made.toBytes())

function failure(source) {
  try {
    compileScd(source, { file: 'f.scd' })
  } catch (error) {
    if (error instanceof ScdError) return error
    throw error
  }
  throw new Error('It compiled.')
}

describe('the defs of a file', () => {
  test.each([
    [`(\n${def()}\n)\n\n(\n${def('\\b')}\n)\nSynth(\\a)\nx.free`, 'a b'],
    [`s.boot\n(\nvar n = 2;\n${def('\\a', 'n')};\n)\n(\nvar n = 3;\n${def('"b"', 'n')}\n)`, 'a b'],
    [`s.options.memSize = 2 ** 16; s.waitForBoot { ${def()}; s.sync; 1.wait; ${def('\\b')}; Synth(\\a) }`, 'a b'],
    [`Server.default.waitForBoot(onComplete: { ${def()} })`, 'a'],
    [`Routine({ ${def()}; 0.5.wait; loop { Synth(\\a); 1.wait } }).play`, 'a'],
    [`fork { ${def()}; s.sync; inf.do { |i| Synth(\\a, [x: i]); 0.1.wait } }`, 'a'],
    [`(1..2).do { |n| ${def('"p" ++ n', 'n')} }`, 'p1 p2'],
    [`(lo: 1, hi: 2).keysValuesDo { |k, v| ${def('k', 'v')} }`, 'lo hi'],
    [`~make = { |name| ${def('name')} }; ~make.(\\a); Task { ~make.(\\b) }.play; fork { ~make.(\\c) }`, 'a b c'],
    [`q = (); q.n = 2; q.buf = Buffer.read(s, "a.wav"); q.bad = 1.asRect; ${def('\\a', 'q.n')}`, 'a'],
    [`~f = [1, 2]; ~f.plot; ~f.histo; Pbind(\\x, Pseq(~f, inf) * 2).play; ${def('\\a', '~f')}`, 'a'],
    [`Ndef(\\n, { |f = 1| var x; x = SinOsc.ar(f) }).play; Pdef(\\p).stop; ${def()}`, 'a'],
    [`x = 1; w = Window("w", Rect(0, 0, 9, 9)).front; Slider(w).action_({ |x| x = x.value }); ${def('\\a', 'x')}`, 'a'],
    [`b = Buffer.read(s, Platform.resourceDir +/+ "a.wav", action: { |b| ${def()} })`, 'a'],
    ['{ SinOsc.ar }.play\n{ Saw.ar }.play(s, 0, 1);\nx = play { Pulse.ar };\nx.release', 'temp__0 temp__1 temp__2'],
    [`\uFEFF/* a /* b */ ${def('\\no')} */\r\n// é\r\n${def()}\r\n`, 'a'],
  ])('%s', (source, expected) => expect(names(source).join(' ')).toBe(expected))

  test('Latin-1 and UTF-16 give what UTF-8 gives', () => {
    const source = `// é\n${def()}`
    for (const file of [Buffer.from(source, 'latin1'), Buffer.from(`\uFEFF${source}`, 'utf16le')])
      expect(bytes(file)).toEqual(bytes(source))
  })

  test.each([
    `~unused = { ${def()} }`,
    `if(false) { ${def()} }`,
    `if(s.serverRunning) { ${def('\\a', '1')} } { ${def('\\a', '2')} }`,
    `~make = { |n| ${def('n')} }; ~make.(\\a); ~make.(1.asRect)`,
    `Buffer.read(s, "a", action: { |b| ${def('\\a', 'b ? 2')} })`,
    `n = 0; SoundFile.collect("*").do { n = n + 1; ${def('"a" ++ n')} }`,
    `(a: 1, b: 2).keysValuesDo { |k, v, i| ${def('k', 'i')} }`,
    def().replace('SynthDef', 'Synthdef'),
  ])('is an error, not a file with fewer defs: %s', (source) => expect(failure(source).line).toBe(1))
})

describe('a statement that is passed over leaves no old value behind', () => {
  test.each([
    ['~n = 1; ~n = 1.asRect', '~n'],
    ['~n = 1; ~set = { |v| ~n = v }; ~set.(1.asRect)', '~n'],
    ['~n = 1; ~set = { 1.asRect; ~n = 2 }; ~outer = { ~set.() }; ~outer.()', '~n'],
    ['~n = 1; if(s.serverRunning) { ~n = 2 }', '~n'],
    ['~n = 1; fork { ~n = 2 }', '~n'],
    ['~n = 1; Buffer.read(s, "a", action: { |b| ~n = b.numFrames })', '~n'],
    ['Routine { ~n = 2 }.play', '~n ? 1'],
    ['a = [1, 2, 3]; b = a; b.add(1.asRect)', 'a.size'],
    ['a = [[1], [2]]; a[0][0] = 1.asRect', 'a[0][0]'],
    ['a = [1]; f = { |list| 1.asRect; list[0] = 2 }; f.(a)', 'a[0]'],
    ['q = (n: 1); r = q; r.n = 1.asRect', 'q.n'],
    ['q = (n: 1, set: { |self| 1.asRect; self.n = 2 }); q[\\set].(q)', 'q.n'],
    ['f = { var n = 1; [{ n }, { 1.asRect; n = 2 }] }.(); f[1].()', 'f[0].()'],
    ['"setup.scd".loadRelative', '~n ? 1'],
    ['~n = 1; (n: 2).push', '~n'],
    ['b = Buffer.alloc(s, 8)', 'if(b.isNil, 1, 2)'],
    ['b = Buffer.alloc(s, 8)', 'if(1 == b, 1, 2)'],
  ])('%s; %s', (before, value) => expect(failure(`${before};\n${def('\\a', value)}`).code).toBe('scd-unsupported'))
})

describe('errors', () => {
  test.each(['Engine_Hum : CroneEngine'])('%s cannot follow a script', (head) => {
    const error = failure(`s.boot;\n${head} {\n  alloc { ${def()} }\n}`)
    expect(error).toMatchObject({ code: 'scd-unsupported', line: 2, column: 1 })
    expect(error.message).toContain('class definition')
  })

  test.each([
    ['SinOsc.ar(1 2)', 'scd-syntax', 13],
    ['SinOsc.ar("a)', 'scd-syntax', 11],
    ['SinOsc.ar(frq)', 'scd-mistake', 11],
    ['SinOsc.ar.tanhh', 'scd-mistake', 11],
    ['SinOsc.ar(1.asRect)', 'scd-unsupported', 13],
    ['SinOsc.ar(Pseq([1]))', 'scd-unsupported', 11],
  ])('%s', (line, code, column) => {
    const error = failure(`SynthDef(\\a, {\r\n${line}\r\n})`)
    expect(error).toMatchObject({ code, column, line: 2, file: 'f.scd', sourceLine: line })
  })

  test.each(['constructor', 'toString', 'valueOf', 'hasOwnProperty', 'prototype', '__proto__'])(
    '%s is only a name',
    (name) => {
      for (const receiver of ['1', '[1]', '"a"', '{ 1 }', 'nil', 'Array', 'SinOsc', 'SinOsc.ar', 'Env.perc', '\\a'])
        expect(failure(def('\\a', `${receiver}.perform('${name}')`)).code).toBe('scd-mistake')
      for (const use of [`()['${name}'] ? 1`, `('${name}': 1)['${name}']`])
        expect(bytes(def('\\a', use))).toEqual(bytes(def()))
      for (const use of [
        `'${name}'.asSpec.default`,
        `Env([0, 1], [1], '${name}').kr`,
        `[1].perform('+', [1], '${name}')`,
      ])
        expect(failure(def('\\a', use))).toBeInstanceOf(ScdError)
      expect(names(`SynthDef('${name}', { Out.kr(0, '${name}'.kr(1)) })`)).toEqual([name])
    },
  )
})
