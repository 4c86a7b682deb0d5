/** Why bytes could not be read as a `.scsyndef` file, or records could not be written as one. */
export class ScsyndefError extends Error {
  override readonly name = 'ScsyndefError'
  /** Stable across releases, unlike the message. */
  readonly code: ScsyndefErrorCode
  /** The byte at which the fault lies: in the input for `decode`, in the would-be output for `encode`. */
  readonly offset: number

  constructor(code: ScsyndefErrorCode, offset: number, message: string) {
    super(message)
    this.code = code
    this.offset = offset
  }
}

export type ScsyndefErrorCode =
  | 'not-scsyndef'
  | 'unsupported-version'
  | 'truncated'
  | 'trailing-bytes'
  | 'bad-count'
  | 'bad-rate'
  | 'bad-input'
  | 'bad-parameter'
  | 'bad-name'
  | 'bad-record'
  | 'does-not-fit'
