import { readFileSync } from 'node:fs'
import { isAbsolute, relative, resolve, sep } from 'node:path'
import { decodeText, framesOf, type SourceLocation } from '@typecollider/common'

/** An error, traced back to a place in the user's code. */
export interface Mistake extends SourceLocation {
  readonly message: string
}

/** The absolute paths of the user's modules that have been run, the latest last. */
export const userModules = new Set<string>()

const LONGEST_QUOTE = 160
/** How the transpiler words a syntax error. On Windows it begins with the root of the drive, and its columns count from 0. */
const SYNTAX_ERROR = /^\w*Error: (?:[A-Za-z]:\\: |\\\\[^:\n]*: )?(.*?)\s*\n\s*(.+):(\d+):(\d+)$/s

function linesOf(path: string): string[] {
  try {
    return decodeText(readFileSync(path)).split(/\r\n|[\r\n]/)
  } catch {
    return []
  }
}

/** The user's module of this name. On Windows the transpiler writes some names with forward slashes. */
const userModuleAt = (file: string): string | undefined =>
  [...userModules].find((path) => resolve(path) === resolve(file))

function placeOnStack(error: Error): SourceLocation | undefined {
  // The failure of a part is made by its clock, so it carries the user's line apart from its stack.
  const { location } = error as { location?: SourceLocation }
  for (const frame of [...(typeof location?.file === 'string' ? [location] : []), ...framesOf(error)]) {
    const file = userModuleAt(frame.file)
    if (file !== undefined) return { ...frame, file }
  }
  return undefined
}

/** Transpiling moves imports, so the stack cannot be trusted for their line. */
function placeOfImport(specifier: string): SourceLocation | undefined {
  for (const file of [...userModules].reverse()) {
    for (const [index, text] of linesOf(file).entries()) {
      const start = Math.max(text.indexOf(`'${specifier}'`), text.indexOf(`"${specifier}"`))
      if (start >= 0) return { file, line: index + 1, column: start + 1 }
    }
  }
  return undefined
}

/** Where in the user's code an error arose, or undefined if it does not lead back there. `file` is absolute. */
export function findMistake(error: unknown): Mistake | undefined {
  if (!(error instanceof Error)) return undefined
  const syntax = SYNTAX_ERROR.exec(error.message)
  const file = syntax && userModuleAt(syntax[2])
  if (syntax && file) return { file, line: Number(syntax[3]), column: Number(syntax[4]) + 1, message: syntax[1] }

  const missing = /^Cannot find (?:module|package) '(.+?)'/.exec(error.message)?.[1]
  const place = (missing && placeOfImport(missing)) || placeOnStack(error)
  const message = missing ? `Cannot find the module "${missing}". Check its name, or install it.` : error.message
  return place && { ...place, message }
}

/** A path as messages show it: from the present folder, if it lies inside that. */
export function shownPath(file: string): string {
  const near = relative('.', file)
  return near.startsWith(`..${sep}`) || isAbsolute(near) ? file : near
}

/** `file:line: message` and that line's text, or undefined if the error does not lead back to the user's code. */
export function describeMistake(error: unknown): string | undefined {
  const mistake = findMistake(error)
  if (!mistake) return undefined
  const { file, line, message } = mistake
  const source = linesOf(file)[line - 1]?.trim()
  const quote = source && source.length <= LONGEST_QUOTE ? `\n  ${line} | ${source}` : ''
  return `${shownPath(file)}:${line}: ${message}${quote}`
}
