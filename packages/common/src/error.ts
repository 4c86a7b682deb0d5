import type { ErrorCode } from './codes/types.ts'

/** Every error that TypeCollider raises on purpose. Match on `code`, which is stable; the message may improve. */
export class TypeColliderError extends Error {
  readonly code: ErrorCode

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.name = 'TypeColliderError'
    this.code = code
  }
}
