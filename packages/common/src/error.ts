/** Every error that TypeCollider raises on purpose. Match on `code`, which is stable; the message may improve. */
export class TypeColliderError extends Error {
  readonly code: string

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options)
    this.name = 'TypeColliderError'
    this.code = code
  }
}
