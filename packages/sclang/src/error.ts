import { type SourceLocation, TypeColliderError } from '@typecollider/common'

/** The text that is being compiled. */
export interface Source {
  readonly file: string
  readonly text: string
  /** The class files that it may use. Each has offsets of its own, which begin at `from`. */
  readonly classFiles?: readonly (Source & { readonly from: number })[]
}

/** Offsets from here on are in class files. No source is this long. */
export const FIRST_CLASS_OFFSET = 2 ** 24

/** The file that an offset is in, and the offset within that file. */
function placeOf(source: Source, offset: number): Source & { readonly offset: number } {
  const holder = source.classFiles?.filter(({ from }) => from <= offset).at(-1)
  return holder ? { ...holder, offset: offset - holder.from } : { ...source, offset }
}

/**
 * `scd-syntax` and `scd-mistake` would be errors in sclang too. `scd-unsupported` is sclang that we cannot compile,
 * and `scd-limit` is source that takes too long or grows too large.
 */
export type ScdErrorCode = 'scd-syntax' | 'scd-mistake' | 'scd-unsupported' | 'scd-limit'

const LABELS: Record<ScdErrorCode, string> = {
  'scd-syntax': 'syntax error',
  'scd-mistake': 'mistake',
  'scd-unsupported': 'not supported',
  'scd-limit': 'limit reached',
}

const EXCERPT = 60

/** The line and column of an offset in the source. Columns count characters. */
export function locationIn(source: Source, at: number): SourceLocation {
  const { file, text, offset } = placeOf(source, at)
  const before = text.slice(0, offset).split('\n')
  return { file, line: before.length, column: [...before[before.length - 1]].length + 1 }
}

/** Something in sclang source that cannot be compiled. Its message has the place, the cause and the source line. */
export class ScdError extends TypeColliderError {
  declare readonly code: ScdErrorCode
  readonly file: string
  /** Counted from 1. */
  readonly line: number
  /** In characters, counted from 1. */
  readonly column: number
  readonly sourceLine: string
  /** The name of the def that could not be built, if `readScd` got as far as that name. */
  readonly defName: string | undefined
  /** @internal The cause alone, without the place and the source line. */
  readonly reason: string

  /** @internal */
  constructor(code: ScdErrorCode, source: Source, at: number, reason: string, defName?: string) {
    const { file, text, offset } = placeOf(source, at)
    const before = text.slice(0, offset).split('\n')
    const head = [...before[before.length - 1]]
    const tail = [...(/^.*/.exec(text.slice(offset))?.[0] ?? '')]
    const show = (chars: string[]): string => chars.join('').replace(/\p{Cc}/gu, ' ')
    const [left, right] = [show(head.slice(-EXCERPT)), show(tail.slice(0, EXCERPT))]
    const margin = `  ${before.length} | `
    const excerpt = `${margin}${left}${right}\n${' '.repeat(margin.length + [...left].length)}^`
    super(code, `${file}:${before.length}:${head.length + 1}: ${LABELS[code]}: ${reason}\n${excerpt}`)
    this.name = 'ScdError'
    this.reason = reason
    this.defName = defName
    this.file = file
    this.line = before.length
    this.column = head.length + 1
    this.sourceLine = head.join('') + tail.join('')
  }
}

/** A function puts off the search for a hint, since many faults are never shown. */
type Reason = string | (() => string)

/** An error on its way up. The innermost expression that it passes gives it its place. */
export class Fault {
  readonly code: ScdErrorCode
  #reason: Reason
  at: number | undefined
  /** It concerns a def, so the statement that it passes cannot be passed over. */
  fatal: boolean
  /** The def that it has cost. */
  defName: string | undefined

  constructor(code: ScdErrorCode, reason: Reason, at?: number) {
    this.code = code
    this.#reason = reason
    this.at = at
    this.fatal = code === 'scd-limit'
  }

  get reason(): string {
    return typeof this.#reason === 'string' ? this.#reason : this.#reason()
  }

  set reason(reason: string) {
    this.#reason = reason
  }
}

export const mistake = (reason: Reason): Fault => new Fault('scd-mistake', reason)
export const unsupported = (reason: string): Fault => new Fault('scd-unsupported', reason)
export const pastLimit = (reason: string): Fault => new Fault('scd-limit', reason)

/** Whatever was thrown while source ran, as a fault. A bug of ours is thrown on. */
export function asFault(error: unknown): Fault {
  if (error instanceof Fault) return error
  if (error instanceof TypeColliderError) {
    return new Fault(
      /^too-(many|deeply)-(ugens|channels|nested|controls)/.test(error.code) ? 'scd-limit' : 'scd-mistake',
      error.message,
    )
  }
  // Firefox has a class of its own for a full stack. V8 may abort if it compiles a regular expression on one.
  if (error instanceof Error && (error.message.includes('call stack') || error.message.includes('recursion')))
    return pastLimit('Calls or arrays are nested too deeply.')
  throw error
}
