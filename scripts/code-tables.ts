// Reads the lists of error and warning codes in packages/common, and writes them as a page of the manual.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './generated-files.ts'

export interface Code {
  readonly code: string
  readonly meaning: string
}

const ENTRY = /^ {2}'?([a-z0-9]+(?:-[a-z0-9]+)*)'?: true \/\/ (\S.*\.)$/

/** The members of the interface in `source`, in alphabetical order. Each must be a line with a code and its meaning. */
export function parseCodes(source: string, file: string): Code[] {
  const lines = source.split(/\r?\n/)
  const first = lines.findIndex((line) => line.startsWith('export interface ')) + 1
  const codes = lines.slice(first, lines.lastIndexOf('}')).map((line, i) => {
    const [, code, meaning] = ENTRY.exec(line) ?? []
    if (code !== undefined) return { code, meaning }
    throw new Error(`${file}:${first + i + 1}: write each code on one line, as 'kebab-case': true // One sentence.`)
  })
  return codes.sort((a, b) => (a.code < b.code ? -1 : 1))
}

export function readCodes(list: 'errors' | 'warnings'): Code[] {
  const file = `packages/common/src/codes/${list}.ts`
  return parseCodes(readFileSync(join(ROOT, file), 'utf8'), file)
}

function table(codes: readonly Code[]): string {
  const rows = codes.map(({ code, meaning }) => `| \`${code}\` | ${meaning.replaceAll('|', '\\|')} |`)
  return ['| code | meaning |', '|---|---|', ...rows].join('\n')
}

export const codesPage = (): string => `# Error and warning codes

<!-- Written by \`npm run generate\` from packages/common/src/codes/. Do not edit. -->

Every error and warning from TypeCollider has a field \`code\`, by which your program can tell what went wrong without
reading the message. This page lists all the codes. [Errors and limits](errors-and-limits.md) says how to catch errors
and what to do about the common ones, and [Warnings](warnings.md) says how to hear or silence warnings.

## Errors

${table(readCodes('errors'))}

## Warnings

${table(readCodes('warnings'))}
`
