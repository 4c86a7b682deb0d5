import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { ROOT } from '../../scripts/generated-files.ts'
import { pagesOfManual, readText } from '../../scripts/releases/manual.ts'
import { codeBlock } from './highlight.ts'
import { escapeHtml } from './html.ts'
import { article, type Menu } from './layout.ts'
import { type Section, sectionsOf } from './markdown.ts'
import type { Page, Part, Topic } from './page.ts'

const pathOf = (name: string): string => `manual/${name}.html`

/** A page of the manual, which is named as its Markdown file without the ending. */
interface Entry {
  readonly name: string
  readonly title: string
  readonly path: string
}

interface Table extends Menu {
  readonly links: Entry[]
}

/**
 * The README's list of pages, as the menus of the side bar. Each table is a menu, whose title is the table's first
 * cell, and the heading above the table names its group.
 */
function menusIn(readme: string): Table[] {
  const tables: Table[] = []
  let group: string | undefined
  for (const line of readme.slice(readme.indexOf('\n## Manual\n')).split('\n')) {
    const firstCell = /^\| (.+?) \|/.exec(line)?.[1]
    const [, title, name] = /^\[(.+)\]\((?:docs\/)?([\w-]+)\.md\)$/.exec(firstCell ?? '') ?? []
    if (line.startsWith('### ')) group = line.slice('### '.length)
    else if (name) tables[tables.length - 1].links.push({ name, title: title.replaceAll('`', ''), path: pathOf(name) })
    else if (firstCell) tables.push({ group, title: firstCell, links: [] })
  }
  return tables
}

export interface Manual extends Part {
  /** The whole page around the HTML of one Markdown file, which is named without its ending. The README is `index`. */
  pageAround(name: string, content: string): Page
}

export function readManual(): Manual {
  const sections = new Map<string, Section[]>(
    pagesOfManual(ROOT).map((file) => [
      file === 'README.md' ? 'index' : basename(file, '.md'),
      sectionsOf(readText(join(ROOT, file))),
    ]),
  )
  const tables = menusIn(readText(join(ROOT, 'README.md')))
  tables[0].links.unshift({ name: 'index', title: 'Overview', path: pathOf('index') })
  const order = tables.flatMap(({ links }) => links)
  const examples = readdirSync(join(ROOT, 'examples')).map((file) => ({
    title: file,
    path: pathOf(`example-${basename(file, '.ts')}`),
  }))
  const menus: Menu[] = [...tables, { title: 'Whole programs', links: examples }]

  function pageAround(name: string, content: string): Page {
    const [first, ...rest] = sections.get(name) ?? []
    const links = rest
      .filter(({ level }) => level === 2)
      .map(({ id, title }) => ({ title, path: `${pathOf(name)}#${id}` }))
    const at = order.findIndex((entry) => entry.name === name)
    const step = (rel: string, words: string, to?: { name: string; title: string }): string =>
      to ? `<a rel="${rel}" href="${to.name}.html"><small>${words}</small>${escapeHtml(to.title)}</a>` : ''
    const steps = `<nav class="steps" aria-label="Pages">${step('prev', 'Previous', order[at - 1])}${step('next', 'Next', order[at + 1])}</nav>`
    return article(pathOf(name), first.title, content + steps, menus, { title: 'On this page', links })
  }

  const topics = [...sections].flatMap(([name, all]) =>
    all.map(({ id, title, text, level }): Topic => {
      const within = level === 1 ? 'Manual' : `Manual: ${all[0].title}`
      return { title, within, path: level === 1 ? pathOf(name) : `${pathOf(name)}#${id}`, text }
    }),
  )
  const pages = examples.map(({ title, path }) => {
    const source = readText(join(ROOT, 'examples', title))
    return article(path, title, `<h1>examples/${escapeHtml(title)}</h1>\n${codeBlock(source)}`, menus)
  })
  return { pages, topics, pageAround }
}
