import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export interface CodeBlock {
  readonly language: string
  readonly code: string
  /** The line of the page on which the block's opening fence stands. */
  readonly line: number
}

export const readText = (path: string): string => readFileSync(path, 'utf8').replaceAll('\r\n', '\n')

/** The paths of the README and of the pages in docs/, from the project's root. */
export const pagesOfManual = (root: string): string[] => [
  'README.md',
  ...readdirSync(join(root, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
]

export const codeBlocksIn = (markdown: string): CodeBlock[] =>
  [...markdown.matchAll(/^( *)```(\w*)\n(.*?)^\1```/gms)].map(({ 2: language, 3: code, index }) => ({
    language: language.replace('typescript', 'ts'),
    code,
    line: markdown.slice(0, index).split('\n').length,
  }))
