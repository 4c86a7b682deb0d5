import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export interface CodeBlock {
  readonly language: string
  readonly code: string
  /** The line of the page on which the block's opening fence stands. */
  readonly line: number
}

export const readText = (path: string): string => readFileSync(path, 'utf8').replaceAll('\r\n', '\n')

/** The pages of the manual that lie in the project's root, and not in docs/. */
export const ROOT_PAGES: readonly string[] = ['README.md', 'CHANGELOG.md', 'CONTRIBUTING.md']

/** The paths of all pages of the manual, from the project's root. */
export const pagesOfManual = (root: string): string[] => [
  ...ROOT_PAGES,
  ...readdirSync(join(root, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
]

export const codeBlocksIn = (markdown: string): CodeBlock[] =>
  [...markdown.matchAll(/^( *)```(\w*)\n(.*?)^\1```/gms)].map(({ 2: language, 3: code, index }) => ({
    language: language.replace('typescript', 'ts'),
    code,
    line: markdown.slice(0, index).split('\n').length,
  }))
