import { compileScd } from 'typecollider/sclang'
import { expect, test } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { ours, theirs } from './values.ts'

const RECEIVERS = ['10', '0', '1', '-7', '2.5', '0.4', '0.0', '-3.0', '[5, 2.0]']
const RANGES = ['1, 9', '9, 1', '4, 4', '-9, -2', '1.0, 9', '1, 9.0', '9.0, 1.0', '2.0, 2.0', '1, [5, 9.0]']

const DRAWS = [
  ...'rand rand2 linrand bilinrand sum3rand coin'
    .split(' ')
    .flatMap((method) => RECEIVERS.map((receiver) => `${receiver}.${method}`)),
  ...['rrand', 'exprand', 'gauss'].flatMap((method) => RANGES.map((range) => `${method}(${range})`)),
  ...['rand', 'exprand', 'linrand'].flatMap((method) =>
    ['3, 1, 9', '3, 1.0, 9.0', '3, 9.0, 2'].map((args) => `Array.${method}(${args})`),
  ),
  ...`Array.rand2(3, 5) ¦ Array.rand2(3, 5.0) ¦ 5.xrand ¦ 5.xrand(2) ¦ 3.xrand2 ¦ 3.xrand2(1) ¦ 3.0.xrand2
    (1..7).choose ¦ [].choose ¦ [1].choose ¦ (1..7).scramble ¦ [1].scramble ¦ [].scramble ¦ "abcdef".scramble ¦ "abc".choose
    [1, 2, 3].wchoose([0.2, 0.5, 0.3]) ¦ [1, 2, 3].wchoose([0.1, 0.1, 0.1]) ¦ [0.2, 0.5, 0.3].windex
    { 9.rand }.dup(3) ¦ { 9 }.rand.value ¦ List[1, 2, 3].choose ¦ FloatArray[1, 2, 3].choose`.split(/\n\s*| ¦ /),
]

test.runIf(installed('sclang'))(
  'after randSeed, each random method gives the numbers of sclang and takes as many draws',
  () => {
    const texts = DRAWS.map((draw, i) => `thisThread.randSeed = ${i * 977 - 5000}; [{ ${draw} } ! 6, 1000000.rand]`)
    const wanted = theirs(texts)
    expect(wanted).toHaveLength(texts.length)
    const results = texts.map((text, i) => ({ text, got: ours(text), wanted: wanted[i] }))
    expect(results.filter(({ got, wanted }) => got !== wanted)).toEqual([])
  },
  40_000,
)

test('the option seed means what randSeed means', () => {
  const def = 'SynthDef(\\a, { Out.ar(0, SinOsc.ar(exprand(100, 900))) })'
  const bytesOf = (source: string, seed: number) => compileScd(source, { seed })[0].toBytes()
  expect(bytesOf(def, 7)).toEqual(bytesOf(`thisThread.randSeed = 7; ${def}`, 0))
  expect(bytesOf(def, 7)).not.toEqual(bytesOf(def, 8))
})
