import { readFileSync } from 'node:fs'
import { isAbsolute, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

interface SourceLine {
  path: string
  line: number
}

/** The absolute paths of the user's modules that have been run, the latest last. */
export const userModules = new Set<string>()

const LONGEST_QUOTE = 160

function linesOf(path: string): string[] {
  try {
    return readFileSync(path, 'utf8').split(/\r\n|[\r\n]/)
  } catch {
    return []
  }
}

function lineOnStack(error: Error): SourceLine | undefined {
  for (const [, inBrackets, bare, line] of String(error.stack).matchAll(
    /^\s+at (?:async )?(?:[^(/\\\n]*\((.+)|(.+)):(\d+):\d+\)?$/gm,
  )) {
    const file = inBrackets ?? bare
    const path = file.startsWith('file://') ? fileURLToPath(file) : file
    if (userModules.has(path)) return { path, line: Number(line) }
  }
  return undefined
}

/** Transpiling moves imports, so the stack cannot be trusted for their line. */
function lineOfImport(specifier: string): SourceLine | undefined {
  for (const path of [...userModules].reverse()) {
    const index = linesOf(path).findIndex((line) => line.includes(`'${specifier}'`) || line.includes(`"${specifier}"`))
    if (index >= 0) return { path, line: index + 1 }
  }
  return undefined
}

function at({ path, line }: SourceLine, message: string): string {
  const near = relative('.', path)
  const shown = near.startsWith(`..${sep}`) || isAbsolute(near) ? path : near
  const source = linesOf(path)[line - 1]?.trim()
  const quote = source && source.length <= LONGEST_QUOTE ? `\n  ${line} | ${source}` : ''
  return `${shown}:${line}: ${message}${quote}`
}

/** `file:line: message` and that line's text, or undefined if the error does not lead back to the user's code. */
export function describeMistake(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined
  const syntax = /^\w*Error: (.*?)\s*\n\s*(.+):(\d+):\d+$/s.exec(error.message)
  if (syntax && userModules.has(syntax[2])) return at({ path: syntax[2], line: Number(syntax[3]) }, syntax[1])

  const missing = /^Cannot find (?:module|package) '(.+?)'/.exec(error.message)?.[1]
  const place = (missing && lineOfImport(missing)) || lineOnStack(error)
  if (!place) return undefined
  return at(place, missing ? `Cannot find the module "${missing}". Check its name, or install it.` : error.message)
}
