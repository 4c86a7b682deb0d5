import {
  type Pattern,
  Pbjorklund2,
  Pclump,
  Pconst,
  Pdup,
  Pfunc,
  Pif,
  Pkey,
  Place,
  Plazy,
  Pn,
  Prand,
  Pseg,
  Pseq,
  Pseries,
  Pstep,
  Ptuple,
  Pwhite,
  Pwrand,
  Rest,
} from 'typecollider/patterns'
import { expectTypeOf, test } from 'vitest'

const one = <T>(pattern: Pattern<T>): T => [...pattern][0]

function* words() {
  yield 'word'
}

test('a list gives its plain items, and the values of its patterns', () => {
  expectTypeOf(one(Pseq([1, Prand([2, 3])]))).toEqualTypeOf<number>()
  expectTypeOf(one(Pseq([0, [4, 6], Rest()]))).toEqualTypeOf<number | number[] | Rest>()
  expectTypeOf(one(Pseq(['a', words]))).toEqualTypeOf<string>()
  expectTypeOf(one(Pn(1))).toEqualTypeOf<number>()
  expectTypeOf(one(Place([1, [2, Pwhite()]]))).toEqualTypeOf<number>()
  expectTypeOf(one(Pwrand([1, 2], [0.5, 0.5]))).toEqualTypeOf<number>()
  expectTypeOf(one(Ptuple([1, Pseq(['a'])]))).toEqualTypeOf<[number, string]>()
  expectTypeOf(one(Pclump(2, Pdup(2, Pseries())))).toEqualTypeOf<number[]>()
  expectTypeOf(one(Pif(Pwhite().gt(0.5), Pwhite(), Rest()))).toEqualTypeOf<number | Rest>()
  expectTypeOf(one(Plazy(() => Pseq(['a'])))).toEqualTypeOf<string>()
  expectTypeOf(one(Pfunc((): number | undefined => 1))).toEqualTypeOf<number>()
  expectTypeOf(one(Pstep([1, 2], [1, 2]))).toEqualTypeOf<number>()
  expectTypeOf(one(Pseg([1, 2], [1], ['exp', -2]))).toEqualTypeOf<number>()
  expectTypeOf(one(Pconst(4, Pbjorklund2(3, 8)))).toEqualTypeOf<number>()
})

test('operators keep chords and rests', () => {
  expectTypeOf(one(Pwhite(0, Pseries()).linExp(0, 1, Pkey('low'), 2))).toEqualTypeOf<number>()
  expectTypeOf(one(Pseq([0, [4, 6], Rest()]).midiCps())).toEqualTypeOf<number | number[] | Rest>()
  expectTypeOf(one(Pseries().add([0, 2]))).toEqualTypeOf<number | number[]>()
  expectTypeOf(one(Pseq([1, 'a']).filter((x) => typeof x === 'string'))).toEqualTypeOf<string>()
  expectTypeOf(Pseq([1])).toExtend<Pattern<number | string>>()
})

test('mistakes', () => {
  // @ts-expect-error Text has no operators.
  Pseq(['a']).mul(2)
  // @ts-expect-error An operand is missing.
  Pseq([1]).clip(2)
  // @ts-expect-error The list is an array.
  Pseq(1, 2)
  // @ts-expect-error A bound is a number.
  Pwhite('0', 7)
  // @ts-expect-error There is no such curve.
  Pseg([0, 1], 1, 'soft')
})
