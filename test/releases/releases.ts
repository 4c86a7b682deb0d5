import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { codeBlocksIn, readText } from '../../scripts/releases/manual.ts'

/** Each has a folder here, which `npm run freeze-release` wrote and nobody edits. */
export const RELEASES = ['0.1.0', '0.2.0']

export const root = fileURLToPath(new URL('../..', import.meta.url))
export const folderOf = (release) => join(root, 'test/releases', release)

/** The code blocks of a frozen file, each with the name, and perhaps the file name, that its heading gives it. */
export function frozenBlocks(release, file) {
  const text = readText(join(folderOf(release), file))
  const lines = text.split('\n')
  return codeBlocksIn(text).map(({ language, code, line }) => {
    const [, name, savedAs] = lines[line - 3].split(' ')
    return { name, file: savedAs, language, code }
  })
}

/** The API report in `folder`: the page of the command line, and those of the entry points by name. */
export function apiIn(folder) {
  const pages = readdirSync(join(folder, 'api')).map((file) => [
    basename(file, '.md'),
    readText(join(folder, 'api', file)),
  ])
  const { 'command-line': flags, ...types } = Object.fromEntries(pages)
  return { flags, types }
}
