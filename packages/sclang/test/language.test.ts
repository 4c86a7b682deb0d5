import { expect, test } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { EXPRESSIONS, ours, theirs } from './values.ts'

/** sclang refuses these, and here they have their plain meaning. */
const ACCEPTED = [
  '-3.min',
  '1.5 gcd: 3',
  '12.0 lcm: 18',
  '5.clip([1, 6], 7)',
  '0.5.range(1, 2)',
  '0.5.exprange(1, 2)',
  '0.5.unipolar',
  '5.prune(0, 1, \\max)',
  '#[1, 2].put(0, 3)',
]

/** sclang gives these a value, and here they are refused as unsupported. */
const UNSUPPORTED = [
  '-16 +>> 28',
  'max(*[1, 2])',
  '(a: 1, b: 2, c: 3, d: 4).values.asArray',
  '(a: 1, b: 2, c: 3, d: 4).asPairs',
  '(delta: 1, dur: 3).delta',
  '(release: 2).release',
  '(parent: (a: 1)).a',
  '(proto: (a: 1))[\\a]',
  '().parent_((a: 1)).a',
  'Dictionary[[1] -> 2][[1]]',
  '(a: 1).asString',
  '"é".size',
  '1.respondsTo(\\asRect)',
  'nil.respondsTo(\\neg)',
]

test.runIf(installed('sclang'))(
  "an expression has sclang's value and class, or is refused as unsupported",
  () => {
    const wanted = theirs(EXPRESSIONS)
    expect(wanted).toHaveLength(EXPRESSIONS.length)
    const results = EXPRESSIONS.map((text, i) => ({ text, got: ours(text), wanted: wanted[i] }))
    const different = results.filter(({ got, wanted }) => got !== wanted)
    const wrong = different.filter(({ text, got }) => got !== 'unsupported' && !ACCEPTED.includes(text))
    expect(wrong).toEqual([])
    const refused = different.filter(({ wanted }) => wanted !== 'error')
    expect(refused.map(({ text, got }) => [text, got])).toEqual(UNSUPPORTED.map((text) => [text, 'unsupported']))
  },
  40_000,
)
