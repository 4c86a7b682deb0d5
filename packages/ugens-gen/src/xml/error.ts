import { type ErrorCode, TypeColliderError, type WarningCode } from '@typecollider/common'

/** A position in an XML file. */
export interface XmlPosition {
  readonly file: string
  readonly text: string
  /** In UTF-16 code units. */
  readonly offset: number
}

/** Something in an XML file that is allowed, but is probably a mistake. */
export interface SpecWarning {
  /** Stable and kebab-case, such as `channel-count`. */
  readonly code: string
  /** It begins with `file:line:column`. */
  readonly message: string
  readonly file: string
  /** Counted from 1. */
  readonly line: number
  /** In characters, counted from 1. */
  readonly column: number
}

export function locate(code: WarningCode, at: XmlPosition, message: string): SpecWarning {
  return { code, ...positioned(at, message) }
}

function positioned(at: XmlPosition, message: string): Omit<SpecWarning, 'code'> {
  const lines = at.text.slice(0, at.offset).split(/\r\n|\r|\n/)
  const column = [...lines[lines.length - 1]].length + 1
  return {
    message: `${at.file}:${lines.length}:${column}: ${message}`,
    file: at.file,
    line: lines.length,
    column,
  }
}

/** A mistake in an XML file. Its message begins with `file:line:column`. */
export class SpecError extends TypeColliderError {
  override readonly name = 'SpecError'
  readonly file: string
  /** Counted from 1. */
  readonly line: number
  /** In characters, counted from 1. */
  readonly column: number

  /** @internal */
  constructor(code: ErrorCode, at: XmlPosition, message: string) {
    const located = positioned(at, message)
    super(code, located.message)
    this.file = at.file
    this.line = located.line
    this.column = located.column
  }
}
