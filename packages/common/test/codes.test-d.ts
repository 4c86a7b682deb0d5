import { type ErrorCode, TypeColliderError } from 'typecollider'
import type { ScdErrorCode } from 'typecollider/sclang'
import type { ScsyndefError } from 'typecollider/scsyndef'
import { expectTypeOf, test } from 'vitest'

/** The members of a union that an editor offers: all but the one that stands for any string. */
type Completed<Code> = Code extends unknown ? (string extends Code ? never : Code) : never

declare const error: TypeColliderError
declare const text: string

test('editors complete the listed codes', () => {
  expectTypeOf<'js-operator' | 'server-lost'>().toExtend<Completed<TypeColliderError['code']>>()
  expectTypeOf<ScdErrorCode | ScsyndefError['code']>().toExtend<Completed<ErrorCode>>()
  expectTypeOf<'channel-count'>().not.toExtend<Completed<ErrorCode>>()
})

test('a code is used as any string is', () => {
  expectTypeOf(error.code === 'from-a-later-release' || error.code === text).toBeBoolean()
  expectTypeOf(error.code).toExtend<string>()
  expectTypeOf(text).toExtend<ErrorCode>()
  const counts: Record<string, number> = {}
  expectTypeOf(counts[error.code]).toBeNumber()
})

test('a program makes errors with codes of its own', () => {
  class Narrow extends TypeColliderError {
    declare readonly code: 'mine'
    constructor() {
      super('mine', 'A message.')
    }
  }
  class Wide extends TypeColliderError {
    override readonly code: string = text
  }
  expectTypeOf(new Narrow()).toExtend<TypeColliderError>()
  expectTypeOf(new Wide(text, 'A message.', { cause: error })).toExtend<TypeColliderError>()
  // @ts-expect-error: a code is a string
  new TypeColliderError(404, 'A message.')
})
