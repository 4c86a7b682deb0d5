/** A place in an XML file. */
export interface Place {
  readonly file: string
  readonly text: string
  /** In UTF-16 code units. */
  readonly offset: number
}

/** A mistake in an XML file. Its message begins with `file:line:column`. */
export class SpecError extends Error {
  override readonly name = 'SpecError'
  /** Stable and kebab-case, such as `unknown-attribute`. */
  readonly code: string
  readonly file: string
  /** Counted from 1. */
  readonly line: number
  /** In characters, counted from 1. */
  readonly column: number

  /** @internal */
  constructor(code: string, at: Place, message: string) {
    const lines = at.text.slice(0, at.offset).split(/\r\n|\r|\n/)
    const column = [...lines[lines.length - 1]].length + 1
    super(`${at.file}:${lines.length}:${column}: ${message}`)
    this.code = code
    this.file = at.file
    this.line = lines.length
    this.column = column
  }
}
