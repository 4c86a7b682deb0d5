import { TypeColliderError } from '@typecollider/common'

export const MAX_MESSAGE_BYTES = 65_400

export const beyond = (what: string): TypeColliderError =>
  new TypeColliderError('embedded-limit', `${what}. Install SuperCollider to use scsynth, which has no such limit.`)
