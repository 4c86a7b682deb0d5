import { refuseNames, TypeColliderError } from '@typecollider/common'

/** Makes it an error to use a promise as if it were what it resolves to, which has these `names`. */
export const needsAwait = <T extends object>(promise: T, names: Iterable<string>, example: string): T =>
  refuseNames(
    promise,
    names,
    (name) => new TypeColliderError('missing-await', `"${name}" was read from a promise. Await it first: ${example}.`),
  )
