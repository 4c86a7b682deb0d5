import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compileScd, ScdError } from '../src/public.ts'
import { EXPRESSIONS, ours } from './values.ts'

test.each(
  [
    'loop { }',
    'inf.do { |i| i * 2 }',
    'f = { f.() }; f.()',
    'a = "x"; loop { a = a ++ a }',
    'a = [1]; loop { a = a ++ a }',
    'a = [1]; 99.do { a = [a, a] }; a.flat',
    'a = [1]; a[0] = a; a.flat',
    'a = [1]; a[0] = a; a.asString',
    'a = List[]; loop { a.add(1) }',
    '1 ! 1e9',
    '0 ! 9999 ! 9999 ! 9999',
    '(1..500000).slide(250000)',
    'a = (1..99999); a +.t a',
    'a = (1..99999); loop { a.clump(99999) }',
    'a = (1..99999); loop { #b ...c = a }',
    'a = "x".padLeft(500000); loop { a.toUpper.asSymbol }',
    'loop { 1.zork; if(false) { SynthDef(\\a, { }) } }',
    'SynthDef(\\a, { loop { SinOsc.ar } })',
    `${'('.repeat(5000)}1${')'.repeat(5000)}`,
    `${'a = '.repeat(50000)}1`,
  ].map((source) => [source.slice(0, 60), source]),
)('a limit ends %s', (_, source) => {
  expect(() => compileScd(source)).toThrow(expect.objectContaining({ code: 'scd-limit' }))
})

test('a sum of 10,000 terms', () => expect(ours(Array(10000).fill('1').join(' + '))).toBe('Integer:10000'))

test('a file of 50,000 lines', () => {
  const source = `n = 0\n${'n = n + 1\nSynth(\\a, [n: n])\n'.repeat(25000)}SynthDef("a" ++ n, { Out.kr(0, 1) })`
  expect(compileScd(source)[0].name).toBe('a25000')
})

const WORDS = [...new Set(EXPRESSIONS.flatMap((text) => text.match(/\w+|[-+*/<>=!@|&%?]+|\S/g) ?? []))]
const SELECTORS = [...new Set(EXPRESSIONS.flatMap((text) => text.match(/(?<=\.)[a-z]\w+/g) ?? []))]
const VALUES =
  'nil 0 1 -2 2.5 (0/0) true \\a "ab" $a [] [1,2] [[1],[]] [nil] (a:1) {|x|x} Array (`1) s (1->2) \\freq.asSpec'.split(
    ' ',
  )

function endsWell(source) {
  try {
    compileScd(source)
  } catch (error) {
    if (!(error instanceof ScdError)) throw error
  }
}

test('any run of words compiles or gives a ScdError', () => {
  const edits = fc.tuple(
    fc.constantFrom(...EXPRESSIONS),
    fc.nat(),
    fc.nat(3),
    fc.oneof(fc.constantFrom(...WORDS), fc.string({ unit: 'binary', maxLength: 2 })),
  )
  const edited = edits.map(
    ([text, at, cut, word]) => text.slice(0, at % text.length) + word + text.slice((at % text.length) + cut),
  )
  const words = fc.array(fc.constantFrom(...WORDS)).map((list) => list.join(' '))
  fc.assert(fc.property(fc.oneof(edited, words), endsWell), { seed: 1, numRuns: 4000 })
})

test('any message to any value gives a value or a ScdError', () => {
  const value = fc.constantFrom(...VALUES, 'SinOsc.ar')
  const message = fc
    .tuple(fc.constantFrom(...SELECTORS), fc.array(value, { maxLength: 3 }))
    .map(([name, args]) => `.${name}(${args})`)
  const chain = fc.tuple(value, message).map((parts) => `SynthDef(\\a, { ${parts.join('')}.asArray.flat.asString })`)
  fc.assert(fc.property(chain, endsWell), { seed: 1, numRuns: 2000 })
})
