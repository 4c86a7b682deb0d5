import { checkFunction } from './arguments.ts'
import type { WarningCode } from './codes/types.ts'
import { describeValue } from './describe.ts'
import { TypeColliderError } from './error.ts'
import type { SourceLocation } from './location.ts'

/** A likely mistake that does not stop the program. `file`, `line` and `column` are left out where they are not known. */
export interface Warning extends Partial<SourceLocation> {
  /** Stable, so match on this. The message may improve. */
  readonly code: WarningCode
  /** The cause and the remedy. */
  readonly message: string
}

/** A program that runs for weeks forgets the oldest warnings beyond this many, and may then print one of them again. */
const MOST_REMEMBERED = 10_000

const told = new Set<string>()
const silencers = new Set<readonly WarningCode[]>()
const listeners = new Set<(warning: Warning) => void>()

export function checkWarningCodes(owner: string, codes: unknown): asserts codes is readonly WarningCode[] {
  if (Array.isArray(codes) && codes.every((code) => typeof code === 'string')) return
  throw new TypeColliderError('bad-argument', `${owner} takes the codes of warnings, but got ${describeValue(codes)}.`)
}

/** Keeps warnings of these codes from being printed or passed to `onWarning`. Returns a function that ends that. */
export function silenceWarnings(...codes: readonly WarningCode[]): () => void {
  checkWarningCodes('silenceWarnings', codes)
  silencers.add(codes)
  return () => void silencers.delete(codes)
}

/** Has `listener` take each warning, which is then not printed. Returns a function that ends that. */
export function onWarning(listener: (warning: Warning) => void): () => void {
  checkFunction('onWarning', listener)
  const own = (warning: Warning): void => listener(warning)
  listeners.add(own)
  return () => void listeners.delete(own)
}

/** Two warnings of one key are the same warning. */
export const warningKey = ({ code, message, file, line, column }: Warning): string =>
  JSON.stringify([code, message, file, line, column])

/** As it is printed: the message, the file's name and line, and the code by which it can be silenced. */
export function describeWarning({ code, message, file, line }: Warning): string {
  const name = file?.replace(/^.*[/\\]/, '')
  const where = name === undefined ? '' : ` (${name}${line === undefined ? '' : `:${line}`})`
  return `typecollider: ${message}${where} [${code}]`
}

/** Tells the user of a warning, unless it is silenced or has been told before. */
export function tellWarning(warning: Warning, print: (line: string) => void = (line) => console.warn(line)): void {
  for (const codes of silencers) if (codes.includes(warning.code)) return
  const key = warningKey(warning)
  if (told.has(key)) return
  told.add(key)
  if (told.size > MOST_REMEMBERED) told.delete(told.values().next().value as string)
  if (listeners.size === 0) print(describeWarning(warning))
  for (const listener of [...listeners]) listener(warning)
}
