// The programs and commands of a manual, which a release promises to keep running.
import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { type CodeBlock, codeBlocksIn, pagesOfManual, readText } from './manual.ts'

export interface Block {
  /** The page and the line, such as `README-18`. */
  readonly name: string
  readonly language: string
  readonly code: string
  /** The name under which the page has its reader save the block. */
  readonly file?: string
}

/** The ending of the files that hold each language. */
const ENDINGS: Record<string, string> = {
  ts: 'ts',
  js: 'm?js',
  supercollider: '(?:scd|sc)',
  xml: 'xml',
  json: 'json',
}

export const isProgram = ({ language }: Block): boolean => language === 'ts' || language === 'js'

/** The words after `npx typecollider` on each line of a shell block that has them. */
export function commandsIn({ language, code }: Block): string[][] {
  if (language !== 'sh') return []
  return [...code.replaceAll('\\\n', ' ').matchAll(/^npx typecollider (.*)/gm)].map(([, line]) => {
    const words = line.match(/(?:'[^']*'|"[^"]*"|\S)+/g) ?? []
    const end = words.findIndex((word) => /^[#|>&]/.test(word))
    return (end === -1 ? words : words.slice(0, end)).map((word) => word.replace(/(['"])(.*?)\1/g, '$2'))
  })
}

/** A file's name stands in a comment on the block's first line, or else in backticks in the paragraph above it. */
function fileOf(language: string, code: string, textAbove: string): string | undefined {
  if (!(language in ENDINGS)) return undefined
  const name = `([\\w./-]+\\.${ENDINGS[language]})`
  const paragraph = textAbove.trimEnd().split('\n\n').at(-1) as string
  const inProse = [...paragraph.matchAll(new RegExp(`\`${name}\``, 'g'))].at(-1)
  return (new RegExp(`^// ${name}\\b`).exec(code) ?? inProse)?.[1]
}

/** Commands that a page sets off by indenting them, as the shell blocks that they stand for. */
function indentedCommandsIn(markdown: string): CodeBlock[] {
  const prose = markdown.replace(/^( *)```.*?^\1```/gms, (fenced) => fenced.replace(/.+/g, ''))
  return [...prose.matchAll(/(?:^ {4}(?:npx )?typecollider .*\n)+/gm)].map(({ 0: text, index }) => ({
    language: 'sh',
    code: text.replace(/^ {4}(npx )?/gm, 'npx '),
    line: prose.slice(0, index).split('\n').length,
  }))
}

/** The programs, the commands, and the files in other languages that commands may name. */
export const blocksOfManual = (root: string): Block[] =>
  pagesOfManual(root).flatMap((page) => {
    const text = readText(join(root, page))
    const lines = text.split('\n')
    return [...codeBlocksIn(text), ...indentedCommandsIn(text)]
      .sort((a, b) => a.line - b.line)
      .map(({ language, code, line }) => {
        const file = fileOf(language, code, lines.slice(0, line - 1).join('\n'))
        return { name: `${basename(page, '.md')}-${line}`, language, code, file }
      })
      .filter((block) => isProgram(block) || block.file !== undefined || commandsIn(block).length > 0)
  })

export const blocksOfExamples = (root: string): Block[] =>
  readdirSync(join(root, 'examples')).map((file) => ({
    name: `example-${basename(file, '.ts')}`,
    language: 'ts',
    code: readText(join(root, 'examples', file)),
  }))
