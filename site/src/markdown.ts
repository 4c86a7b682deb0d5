import { posix } from 'node:path'
import MarkdownIt, { type Token } from 'markdown-it'
import { exampleBlock } from './examples.ts'
import { codeBlock } from './highlight.ts'
import { escapeHtml } from './html.ts'

/** The anchor of a heading, as GitHub makes it, so that the links of docs/ work in both places. */
const slugOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .trim()
    .replaceAll(' ', '-')

/** Where a link of the README or of docs/ leads from a page in `manual/`. */
function hrefOnSite(href: string): string {
  if (/^(#|[a-z]+:)/.test(href)) return href
  const [, file, anchor] = /^([^#]*)(.*)$/.exec(href) as string[]
  const name = posix.basename(file).replace(/^README\.md$/, 'index.md')
  return (file.includes('examples/') ? `example-${name}` : name).replace(/\.(md|ts)$/, '.html') + anchor
}

const plainText = (inline: Token): string =>
  (inline.children ?? []).map((child) => (child.type === 'softbreak' ? ' ' : child.content)).join('')

/** HTML in the source is shown as text. */
export const markdown = new MarkdownIt({ html: false })

markdown.core.ruler.push('anchors-and-links', ({ tokens }) => {
  const seen = new Map<string, number>()
  for (const [i, token] of tokens.entries()) {
    if (token.type === 'heading_open') {
      const slug = slugOf(plainText(tokens[i + 1]))
      const count = seen.get(slug) ?? 0
      seen.set(slug, count + 1)
      token.attrSet('id', count === 0 ? slug : `${slug}-${count}`)
    }
    for (const child of token.children ?? []) {
      const attribute = child.type === 'image' ? 'src' : 'href'
      const target = child.attrGet(attribute)
      if (target !== null) child.attrSet(attribute, hrefOnSite(target))
    }
  }
})

const { rules } = markdown.renderer
rules.heading_open = (tokens, i) => {
  const id = escapeHtml(tokens[i].attrGet('id') ?? '')
  return `<${tokens[i].tag} id="${id}"><a href="#${id}" tabindex="-1">`
}
rules.heading_close = (tokens, i) => `</a></${tokens[i].tag}>\n`
rules.table_open = () => '<div class="table"><table>\n'
rules.table_close = () => '</table></div>\n'
rules.fence = (tokens, i, _, env: { playButtons?: boolean }) => {
  const { content, info } = tokens[i]
  const commands = tokens[i + 1]?.info === 'sh' ? tokens[i + 1].content : undefined
  return env.playButtons ? exampleBlock(content, info, commands) : codeBlock(content, info)
}

export interface Section {
  readonly level: number
  readonly id: string
  readonly title: string
  /** Its prose and tables, without markup. */
  text: string
}

/** A page, cut at each heading. */
export function sectionsOf(source: string): Section[] {
  const sections: Section[] = []
  const tokens = markdown.parse(source, {})
  for (const [i, token] of tokens.entries()) {
    if (token.type !== 'inline') continue
    const opening = tokens[i - 1]
    const text = plainText(token)
    if (opening.type === 'heading_open') {
      sections.push({ level: Number(opening.tag[1]), id: opening.attrGet('id') ?? '', title: text, text: '' })
    } else if (sections.length > 0) sections[sections.length - 1].text += `${text} `
  }
  return sections
}
