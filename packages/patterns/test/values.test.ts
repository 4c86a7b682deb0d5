import fc from 'fast-check'
import { midiCps, Out, SinOsc, synthDef } from 'typecollider'
import { describe, expect, test } from 'vitest'
import { NUMBER_FUNCTIONS } from '../../ge-core/src/math/functions.ts'
import { newContext } from '../src/context.ts'
import { Pbind } from '../src/event-patterns/index.ts'
import { defsOf } from '../src/events/known-defs.ts'
import { Rest, RestValue } from '../src/events/rest.ts'
import { OPERAND_COUNTS } from '../src/generated/operators.ts'
import { Random } from '../src/random.ts'
import * as values from '../src/values/index.ts'
import { numberPatterns } from '../src/values/numbers.ts'

const { Pbjorklund, Pbjorklund2, Pbrown, Pclump, Pconst, Pdup, Pn, Pseq, Pseries, Pshuf, Pswitch1, Pwhite, Pxrand } =
  values
const scope = { ...values, Rest, inf: Infinity, empty: Pseq([1], 0) }
const evaluate = (source) => new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope))
const first = (count, pattern, seed = 1) => [...pattern.take(count).embed(newContext(new Random(seed)))]
const check = (...args) => fc.assert(fc.property(...args), { seed: 14, numRuns: 60 })
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0)
const failure = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) })

describe('a pattern never changes', () => {
  test('its lists and chords are copies, which a reader cannot change', () => {
    const chord = [2, 3]
    const list = [1, chord]
    const pattern = Pseq(list)
    list.push(4)
    chord.push(5)
    expect(() => [...pattern][1].push(6)).toThrow(TypeError)
    expect([...pattern]).toEqual([1, [2, 3]])
  })

  function* notes() {
    yield* [1, 2]
  }

  test('a generator function or a set can run again', () => {
    expect([...Pseq([notes, new Set([3]), 'text'], 2)]).toEqual([1, 2, 3, 'text', 1, 2, 3, 'text'])
  })

  test('a generator object says that it cannot', () => {
    expect([...Pseq([notes()])]).toEqual([1, 2])
    expect(() => [...Pn(notes(), 2)]).toThrow(failure('bad-argument', 'only once'))
  })
})

test.for([
  'Pseq([inner])',
  'Pdup(2, inner)',
  'Pwhite(inner, 9)',
  'Ptuple([inner, 1])',
  'Ppatlace([inner], inf)',
  'Pfin(1, inner)',
  'Pn(1).add(inner)',
  'Pn(inner).map(String).filter(Boolean).drop(1)',
])('%s closes what it reads when it is left early', (source) => {
  let open = 0
  function* inner() {
    open++
    try {
      for (;;) yield 1
    } finally {
      open--
    }
  }
  const stream = evaluate(`(inner) => ${source}`)(inner)[Symbol.iterator]()
  stream.next()
  expect(open).toBe(1)
  stream.return()
  expect(open).toBe(0)
})

test.for([
  'Pseq([empty, empty], inf)',
  'Pser([empty], inf)',
  'Pn(empty)',
  'Pn(Plazy(() => empty))',
  'Pn(Pseq([empty], 90000))',
  'Prand([empty], inf)',
  'Pxrand([empty, empty], inf)',
  'Pwrand([empty, 1], [1, 0], inf)',
  'Pshuf([empty], inf)',
  'Place([[empty]], inf)',
  'Ppatlace([Pfunc(() => empty)], inf)',
  'Pslide([1], inf, 0)',
  'Pwalk([empty])',
  'Pdup(0, 1)',
  'Ptuple([empty], inf)',
  'Pswitch([empty], 0)',
  'Pstep([1], 0, inf)',
  'Pstep(Pfunc(() => empty))',
  'Pseg([0, 1], 0, 0, inf)',
  'Pseg(Pwhite(), 0)',
  'Pn(1).filter(() => false)',
  'Pn(1).flatMap(() => [])',
])('%s is an error and not a hang', (source) => {
  expect(() => first(1, evaluate(source))).toThrow(failure('no-progress', 'no value'))
})

test('a pattern that is often empty is no error', () => {
  expect(first(30, Pn(Pseq([Pn(scope.empty, 5000), 1])))).toHaveLength(30)
})

test.for([
  ['Pseq(1, 2)', 'list of Pseq'],
  ['Pseq([])', 'empty array'],
  ['Pseq([1, , 2])', 'Item 1'],
  ['Pseq([1], -1)', 'repeats of Pseq'],
  ['Pseq([1], "inf")', 'repeats of Pseq'],
  ['Pseq([1], 1, NaN)', 'offset of Pseq'],
  ['Pn()', 'pattern of Pn'],
  ['Pn(1, 2, "gate")', 'at most 2'],
  ['Place([1, []])', 'empty array'],
  ['Pwrand([1, 2], 4)', 'weights of Pwrand'],
  ['Pwrand([1, 2], [1])', 'an array of 2'],
  ['Pwrand([1, 2], [3, 1])', 'Divide each weight by 4'],
  ['Pwhite("0", 7)', 'lo of Pwhite'],
  ['Pwhite(0, Infinity)', 'finite'],
  ['Pwhite(0, () => 7)', 'hi of Pwhite'],
  ['Pexprand(0, 1)', 'above 0'],
  ['Pdup(Pseq([1]))', 'pattern of Pdup'],
  ['Pif(() => true, 1, 2)', 'Pfunc'],
  ['Pfunc(1)', 'function'],
  ['Pkey(1)', 'string'],
  ['Pseg([0, 1], -1)', 'duration of Pseg'],
  ['Pseg([0, 1], 1, "soft")', 'curve of Pseg'],
  ['Pbjorklund(9, 8)', 'no more than its 8 steps'],
  ['Pn(1).mul()', 'takes 1 argument'],
  ['Pn(1).mul("2")', 'works on numbers'],
  ['Pn(1).take(-1)', 'count of take'],
  ['Pn(1) * 2', '.mul(2)'],
])('%s is refused at the call', ([source, text]) => {
  expect(() => evaluate(source)).toThrow(text)
})

test.for([
  ['Pkey("freq")', 'cannot find "freq"'],
  ['Pseq(["a"]).add(1)', 'works on numbers'],
  ['Pseg([0, 1], 1, "exp")', 'same side of 0'],
  ['Pwhite.int(0.2, 0.8)', 'whole number'],
  ['Plazy(() => {})', 'function of Plazy'],
])('%s is refused when it runs', ([source, text]) => {
  const pattern = evaluate(source)
  expect(() => first(1, pattern)).toThrow(text)
})

test.for([
  ['Pwhite(0, 7)', true],
  ['Pwhite(-1, 1)', false],
  ['Pwhite(0, 1)', false],
  ['Pwhite(0.5, 7)', false],
  ['Pwhite.int(0, 1)', true],
  ['Pwhite.int(0.5, 7.5)', true],
  ['Pwhite.float(0, 7)', false],
  ['Pbrown(0, 7, 1)', true],
  ['Pbrown(0, 7)', false],
  ['Pbrown(-1, 1, 1)', false],
  ['Pbrown.int(-1, 1)', true],
])('%s gives whole numbers: %s', ([source, isWhole]) => {
  expect(new Set(first(50, evaluate(source)).map(Number.isInteger))).toEqual(new Set([isWhole]))
})

test('Pwhite(0, 1) is whole where it indexes or counts', () => {
  expect(new Set(first(50, Pswitch1(['a', 'b'], Pwhite(0, 1))))).toEqual(new Set(['a', 'b']))
  expect(new Set(first(50, Pn(Pclump(9, Pseq([0, Pn(1, Pwhite(0, 1))])))).map(String))).toEqual(new Set(['0', '0,1']))
})

test('Pwhite(-1, 1) is whole as a degree, and not as a position', () => {
  const events = first(30, Pbind({ degree: Pwhite(-1, 1), pan: Pwhite(-1, 1) }))
  expect(new Set(events.map(({ degree }) => degree))).toEqual(new Set([-1, 0, 1]))
  expect(new Set(events.map(({ pan }) => pan)).size).toBe(30)
})

test('another language can bring its own numbers', () => {
  const isWhole = (value) => typeof value === 'bigint'
  const either = (compute) => (a, b) => (isWhole(a) && isWhole(b) ? compute(a, b) : compute(Number(a), Number(b)))
  const theirs = numberPatterns({
    add: either((a, b) => a + b),
    sub: either((a, b) => a - b),
    mul: either((a, b) => a * b),
    isWholeRange: (lo, hi) => isWhole(lo) && isWhole(hi),
    isWholeStep: isWhole,
    fromWhole: BigInt,
    toNumber: (_, value) => Number(value),
    check() {},
  })
  expect([...theirs.Pseries(1n, 2n, 3n)]).toEqual([1n, 3n, 5n])
  expect(first(9, theirs.Pwhite(0n, 1n, 9n))).toEqual(first(9, Pwhite.int(0, 1)).map(BigInt))
  expect(first(9, theirs.Pwhite(0, 7, 9n))).toEqual(first(9, Pwhite.float(0, 7)))
  expect(first(9, theirs.Pbrown(0n, 7n, 2n, 9n))).toEqual(first(9, Pbrown(0, 7, 2)).map(BigInt))
  expect([...Pseq([1n, midiCps], 2n, 1n)]).toEqual([midiCps, 1n, midiCps, 1n])
})

test('every function on numbers is an operator, with the same result', () => {
  expect(Object.keys(OPERAND_COUNTS).sort()).toEqual(Object.keys(NUMBER_FUNCTIONS).sort())
  for (const [name, [, count]] of Object.entries(OPERAND_COUNTS)) {
    const operands = [2, 3, 5, 7].slice(0, count)
    const expected = NUMBER_FUNCTIONS[name](0.3, ...operands)
    const pattern = Pseq([0.3, [0.3], Rest(0.3)])[name](...operands.map((operand) => Pn(operand)))
    expect([...pattern], name).toEqual([expected, [expected], new RestValue(expected)])
  }
})

test('the methods of an iterable', () => {
  const pattern = Pseries(1).flatMap((n) => (n % 2 ? [n, n] : Pn(0, 1)))
  expect([...pattern.takeWhile((n) => n < 5).map((n, index) => `${index}:${n}`)]).toEqual([
    '0:1',
    '1:1',
    '2:0',
    '3:3',
    '4:3',
    '5:0',
  ])
})

test('the defs in a pattern are found before it runs', () => {
  const def = synthDef('beep', {}, () => Out.ar(0, SinOsc.ar()))
  expect(defsOf(Pdup(2, Pn(Pshuf([Pseq([def])]))).take(3))).toEqual([def])
})

describe('Euclidean rhythms', () => {
  test.for([
    [3, 8, '10010010'],
    [5, 8, '10110110'],
    [2, 5, '10100'],
    [7, 12, '101101011010'],
    [5, 16, '1001001001001000'],
    [0, 3, '000'],
    [3, 3, '111'],
  ])('%i hits in %i steps', ([hits, steps, expected]) => {
    expect([...Pbjorklund(hits, steps, 1)].join('')).toBe(expected)
  })

  test('offsets, and a cycle without hits', () => {
    expect([...Pbjorklund(3, 8, 1, 1)].join('')).toBe('00100101')
    expect([...Pbjorklund2(Pseq([3, 0]), 8, Infinity, 1)]).toEqual([3, 2, 3, Rest(8)])
  })

  test('the gaps fill the cycle, and differ by one step at most', () => {
    check(fc.integer({ min: 1, max: 40 }), fc.nat(40), (hits, gaps) => {
      const distances = [...Pbjorklund2(hits, hits + gaps, 1)]
      expect([distances.length, sum(distances)]).toEqual([hits, hits + gaps])
      expect(Math.max(...distances) - Math.min(...distances)).toBeLessThanOrEqual(1)
    })
  })
})

describe('for any seed', () => {
  const seeds = fc.integer()
  const lists = fc.uniqueArray(fc.integer(), { minLength: 2, maxLength: 9 })
  const bounds = fc.integer({ min: -50, max: 50 })

  test('Pshuf repeats one order of all the items', () => {
    check(seeds, lists, (seed, list) => {
      const [once, again] = first(2, Pclump(list.length, Pshuf(list, 2)), seed)
      expect([once.toSorted(), again]).toEqual([list.toSorted(), once])
    })
  })

  test('Pxrand never repeats an item', () => {
    check(seeds, lists, (seed, list) => first(40, Pxrand(list, Infinity), seed).every((x, i, all) => x !== all[i - 1]))
  })

  test('Pwhite and Pbrown keep to their bounds', () => {
    check(
      seeds,
      bounds,
      bounds,
      fc.constantFrom(Pwhite, Pwhite.int, Pbrown, Pbrown.int, Pbrown.float),
      (seed, a, b, make) => first(40, make(a, b), seed).every((x) => x >= Math.min(a, b) && x <= Math.max(a, b)),
    )
  })

  test('Pconst adds up to its sum', () => {
    check(seeds, fc.integer({ min: 1, max: 9 }), fc.nat(30), (seed, total, length) => {
      expect(sum(first(99, Pconst(total, Pwhite(0.2, 0.9, length)), seed))).toBeCloseTo(total, 9)
    })
  })
})
