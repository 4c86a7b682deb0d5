import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compileScd, readScd } from '../src/public.ts'

const def = (name, value = '1') => `SynthDef(\\${name}, { Out.kr(0, \\x.kr(${value})) }).add`

/** Each def with the default of its control, and then a `!` for each error. */
function summary(source, options?) {
  const { defs, errors } = readScd(source, options)
  return [...defs.map(({ name, controls }) => `${name}=${controls[0].defaults}`), ...errors.map(() => '!')].join(' ')
}

const NOISE = [
  "That's the second sound; it's louder.",
  'Run this (and listen',
  '1) boot the server :)',
  'He said "play it',
  'That is all.',
  'Done.',
  'Next:',
  '- a list of things, at last',
  'All of sounds/*.wav are needed',
  'See https://example.org/a for what a SynthDef(name, function) is',
  '=========',
  'Pbind(\\dur, Pseq([1, 2]).play;',
  'Synth(\\a, [x: 1]]);',
  '(\nPbind(\n  \\dur, 1 2\n).play\n)',
  '(\nvar n = 5;\nPbind(\\dur, n).play;',
  '(\n"never closed.postln;\n)',
  '}).play;',
  `// ${def('no')}\n/* ${def('no')} */ 1 2`,
]

describe('what has nothing to do with a def costs nothing', () => {
  const parts = ['~n = 2;', `(\nvar n = ~n + 1;\n${def('a', 'n')};\n)`, 'f = {\n  4\n};', `${def('b', 'f.()')};`]

  test.each(NOISE)('%s', (noise) => {
    for (let at = 0; at <= parts.length; at++) {
      // An unclosed block takes in the lines up to the next block.
      if (noise.startsWith('(') && !noise.endsWith(')') && at % 3 !== 1) continue
      expect(summary(parts.toSpliced(at, 0, noise).join('\n')), `at ${at}`).toBe('a=3 b=4')
    }
  })

  test('a long text is not read again for each of its lines', () => {
    const long = `${'Some more prose here.\n'.repeat(3000)}${'1 +\n'.repeat(3000)}1 1;`
    expect(summary(`${long}\n${def('a')}`)).toBe('a=1')
  })

  test('with any text between its blocks, a file keeps its defs', () => {
    const text = fc.array(fc.constantFrom(...'()[]{}"\'$;.,|#\\=\n ab1')).map((chars) => chars.join(''))
    const keeps = (before, between) => {
      const source = `${before}\n(\n${def('a')}\n)\n${between}\n(\n${def('b', '2')}\n)\n'\n`
      fc.pre(`${before}${between}`.split('"').length < 3)
      expect(summary(source)).toBe('a=1 b=2')
    }
    fc.assert(fc.property(text, text, keeps), { seed: 1, numRuns: 500 })
  })
})

test.each([
  [`${def('a', 'zork')};\n${def('b')}`, 'b=1 !'],
  [`${def('a', '1 2')};\n${def('b')};\n${def('c', '[1')};\n${def('d')}`, 'b=1 d=1 ! !'],
  [`(\n${def('a')};\n${def('b', '"1')};\n${def('c')};\n)`, 'a=1 c=1 !'],
  [`(\n${def('a')}\n${def('b')}\n)`, 'a=1 b=1'],
  [`~n = 1.asRect; ${def('a', '~n')}; ${def('b', '~n')}; ${def('c')}`, 'c=1 ! !'],
  [`s.waitForBoot { ${def('a')}; ${def('b', 'nil + 1')}; ${def('c')}.zork; ${def('d')} }`, 'a=1 c=1 d=1 !'],
  [`f = { |n| SynthDef(n, { \\x.kr(1) }) }; f.(1.asRect); f.(\\a); f.(2.asRect)`, 'a=1 ! !'],
  [`SynthDef("a" ++ ~none.size2, { }); ${def('b')}`, 'b=1 !'],
  [`${def('a').replace('SynthDef', 'Synthdef')}; ${def('b')}`, 'b=1 !'],
  [`b = Buffer.alloc(s, 8); { PlayBuf.ar(1, b) }.play; ${def('a')}`, 'a=1 !'],
  [`f = { f.() }; f.(); ${def('a')}`, 'a=1 !'],
  [`fork { loop { ${def('a')}; 1.wait } }; ${def('b')}`, 'a=1 b=1'],
  [
    `fork { loop { { Dust.kr }.play; { Saw.kr }.play; 1.wait } }; { Saw.ar }.play`,
    'temp__128=0 temp__129=0 temp__130=0',
  ],
  [`ProxySpace.push(s); ~a = { Saw.ar(~b.kr) }; ~a.play; ~n = 2; ${def('a')}; ${def('b', '~n')}`, 'a=1 !'],
  [`~n = 1; p = ProxySpace(s).push; ~n = 2; p.pop; ${def('a', '~n')}`, 'a=1'],
  ['SynthDef.writeOnce(\\a, { |x = 2| })', 'a=2'],
  ['Only prose here', '!'],
])('each def that cannot be built has one error: %s', (source, expected) => expect(summary(source)).toBe(expected))

test('an error has its place in the file, and the name of its def', () => {
  const { errors } = readScd(`Some prose\n${def('a', '1 2')};\n${def('b', 'zork')}`, { file: 'f.scd' })
  expect(errors).toMatchObject([
    { code: 'scd-syntax', file: 'f.scd', line: 2, column: 34 },
    { code: 'scd-mistake', line: 3, column: 32, defName: 'b' },
  ])
})

test.each([
  [`~later = { ${def('a')} }; ${def('b')}`, 'b=1 a=1'],
  [`~n = 2; ~later = { var m = 3; ${def('a', '~n * m')} }`, 'a=6'],
  [`if(true) { ${def('a', '1')} } { ${def('a', '2')} }`, 'a=2 a=1'],
  [`x = 1; ~later = { |x| ${def('a', 'x')} }`, '!'],
  [`~later = { var m = 3; m = 4; ${def('a', 'm')} }`, '!'],
  [`~n = 1; ~later = { ~n = 2; ${def('a', '~n')} }`, '!'],
  [`~n = 1; 1.asRect.do { ${def('a', '~n')} }; ~n = 2`, '!'],
])('a def that is never reached is built if it stands alone: %s', (source, expected) =>
  expect(summary(source)).toBe(expected),
)

test.each([
  ['~n = 1;\n~n = 2 2;', '~n'],
  ['~n = 1;\n~n = 2\n  * 3 3;', '~n'],
  ['~n = 1;\n(\n~n = 2;\noops oops\n)', '~n'],
  ['q = (n: 1);\nq.n = [2;', 'q.n'],
  ['a = [1];\na[0] = 2 2;', 'a[0]'],
  ['a = 1;\n#a, b = [2 2];', 'a'],
  ['~n = 1; ~set = { ~n = 2 };\n~set.(1 1);', '~n'],
  ['x = 1;\n~f = { |x|', 'x'],
  ['~n = 1; SynthDef(\\bad, { zork; ~n = 2 });', '~n'],
  ['Spec.add(\\mine, [0, 1.asRect]);', '\\mine.asSpec.default'],
])('no def gets an old value past %j', (before, value) => {
  expect(summary(`${before}\n${def('a', value)}`)).toMatch(/^!( !)?$/)
})

test('a variable of a broken block hides the outer one from its defs alone', () => {
  expect(summary(`x = 1;\n(\nvar x = 2;\n${def('a', 'x')};\n1 2\n)\n${def('b', 'x')}`)).toBe('b=1 !')
})

test('compileScd gives all or nothing', () => {
  for (const other of ['Some prose', def('b', 'zork'), `~later = { ${def('b')} }`])
    expect(() => compileScd(`${other};\n${def('a')}`)).toThrow(expect.objectContaining({ name: 'ScdError' }))
})

// The values are those of sclang 3.13.
test.each([
  ['1\u2003+\u200B2 é \uFFFD 😀', '3'],
  ['[\\lin, 2]', '0,2'],
  ["'3'", '3'],
  ['(numChannels: 2).numChannels', '1'],
  ['all {: x * z, x <- (1..4), var z = x + 1, x.odd }', '2,12'],
  ['{: [x, i], x i <- [5, 6] }.all.flat', '5,0,6,1'],
  ['{: x + y, x <- 2, y <- [10] ++ [20] }.all', '10,20,11,21'],
  ['{: x * 10 + y, x <- (1..3), y <- (1..3), :while y < 3 }.all', '11,12'],
  ['{: x, x <- (1..), x.even }.nextN(2)', '2,4'],
  ['a = 0; {; a = a + x, x <- (1..3), :: a = a * 2 }; a', '11'],
  ['(:1, 3..).nextN(3)', '1,3,5'],
  ['(:3..1).all', '3,2,1'],
  ['[(+)(1, 2), (max:)(1, 5), (-1), (a: 4).a]', '3,5,-1,4'],
  ['#[Array[1]].size', '1'],
  ['block { |stop| (1, 3..).do { |n| if(n > 4) { stop.(n) } } }', '5'],
])('sclang takes %s', (value, expected) => {
  expect(String(compileScd(`${def('a', value)} /* never closed`)[0].controls[0].defaults)).toBe(expected)
})

test('a keyword that a class does not have is ignored, with a warning', () => {
  const [plain, odd] = ['', ', doneAction: 2'].map(
    (more) => compileScd(`SynthDef(\\a, { Out.ar(0, Saw.ar(9${more})) })`)[0],
  )
  expect(odd.toBytes()).toEqual(plain.toBytes())
  expect(odd.warnings).toMatchObject([{ code: 'unknown-keyword', line: 1 }])
})

test('a spec that is unknown gives the default 0, and one that the file adds gives its own', () => {
  const source = 'SynthDef(\\a, { |x| }, metadata: (specs: (x: \\mine)))'
  expect(summary(source)).toBe('a=0')
  expect(summary(`Spec.add(\\mine, [1, 9, \\lin, 0, 4]); ${source}`)).toBe('a=4')
})

describe('what a running session would supply', () => {
  const options = { sampleRate: 48000, globals: { rig: { numChannels: 4, gains: [0.5, 2], mode: '\\soft' }, n: 7 } }

  test.each([
    ['', '~rig.numChannels', 'a=4'],
    ['', '~rig.gains * ~rig[\\numChannels]', 'a=2,8'],
    ['', '(~rig.mode == \\soft).binaryValue', 'a=1'],
    ['', '~rig.absent ? 1', '!'],
    ['~n = ~n + 1', '~n', 'a=8'],
    ['~n = 1.asRect', '~n', '!'],
    ['~rig = Rig(4, s); ~rig.start', '~rig.numChannels', 'a=4'],
    ['~rig.orbits[0].set(\\a, 1.asRect); "more.scd".load', '~rig.numChannels', 'a=4'],
    ['r = s.sampleRate', '[r, s.sampleRate, Server.default.sampleRate] / 1000', 'a=48,48,48'],
    ['b = Buffer.read(s, "a.wav")', 'b.sampleRate', '!'],
  ])('%s; %s', (before, value, expected) => expect(summary(`${before};${def('a', value)}`, options)).toBe(expected))

  test('without it, the error names the option', () => {
    expect(() => compileScd(def('a', 's.sampleRate'))).toThrow('sampleRate')
    expect(() => compileScd(def('a', '~rig.numChannels'))).toThrow('globals')
  })

  test.each([{ sampleRate: 0 }, { sampleRate: '1' }, { globals: [] }, { globals: { A: 1 } }, { globals: { f() {} } }])(
    '%o is refused',
    (bad) => expect(() => readScd('', bad)).toThrow(expect.objectContaining({ code: 'bad-option' })),
  )
})
