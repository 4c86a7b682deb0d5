const WIDTH = 116

/** A whole generated file, from blocks that blank lines separate. */
export function sourceFile(...blocks: string[]): string {
  return `${['// Generated from XML. Do not edit: change the XML and generate again.', ...blocks.filter(Boolean)].join('\n\n')}\n`
}

export function quote(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1)
  return `'${escaped.replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`
}

/** Plain data as one line of TypeScript, without the fields that are `undefined`. Keys must be identifiers. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value)
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  if (typeof value !== 'object' || value === null) return String(value)
  const fields = Object.entries(value).filter(([, field]) => field !== undefined)
  return `{ ${fields.map(([key, field]) => `${key}: ${literal(field)}`).join(', ')} }`
}

export const indent = (text: string): string => text.replace(/^(?=.)/gm, '  ')

export const block = (head: string, members: readonly string[], tail = ''): string =>
  `${head} {\n${indent(members.join('\n'))}\n}${tail}`

/** Neither ends the comment nor starts a tag: `@internal` in a doc would remove the declaration from the types. */
const inert = (text: string): string => text.replaceAll('*/', '*\\/').replaceAll('@', '&#64;')

function wrap(text: string): string[] {
  const lines: string[] = []
  for (const word of text.split(/\s+/).filter(Boolean)) {
    const last = lines.length - 1
    if (last >= 0 && lines[last].length + word.length < WIDTH - 4) lines[last] += ` ${word}`
    else lines.push(word)
  }
  return lines
}

/** `code` under a hover doc of paragraphs and `@param` tags. */
export function documented(
  code: string,
  paragraphs: readonly string[],
  params: readonly (readonly [name: string, text: string])[] = [],
): string {
  const tags = params.flatMap(([name, text]) => wrap(`@param ${name} ${inert(text)}`))
  const sections = [...paragraphs.map((text) => wrap(inert(text))), tags].filter((lines) => lines.length > 0)
  const lines = sections.flatMap((section, i) => (i === 0 ? section : ['', ...section]))
  if (lines.length === 0) return code
  if (lines.length === 1) return `/** ${lines[0]} */\n${code}`
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n${code}`
}

/** Type-only imports, from each module, of those of its names that `code` uses outside comments and strings. */
export function typeImports(code: string, modules: readonly (readonly [string, readonly string[]])[]): string[] {
  const words = new Set(code.replace(/'(?:\\.|[^'\\\n])*'|\/\*[\s\S]*?\*\//g, '').match(/\w+/g))
  return modules.flatMap(([from, names]) => {
    const used = names.filter((name) => words.has(name))
    return used.length === 0 ? [] : [`import type { ${used.join(', ')} } from ${quote(from)}`]
  })
}

/** Where the files of ge-core's `generated` folder find their types. */
export const CORE_TYPES = [
  ['../env/env.ts', ['Env']],
  ['../ge/argument-types.ts', ['Advice', 'MayHoldArgument', 'NamedArguments', 'NeedsArgument', 'RateUpTo']],
  ['../ge/either-rate.ts', ['OfEitherRate']],
  ['../ge/ge.ts', ['Faster', 'GE', 'GEIn', 'RateOf', 'RateOfChannels', 'WithNamed']],
  ['../ge/slower-rates.ts', ['MarkIfZero']],
  ['../spec/types.ts', ['CallSpec', 'OperatorSpec', 'Rate', 'UGenSpec']],
] as const
