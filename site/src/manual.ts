import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { ROOT } from '../../scripts/generated-files.ts'
import { pagesOfManual, readText } from '../../scripts/releases/manual.ts'
import { codeBlock } from './highlight.ts'
import { escapeHtml } from './html.ts'
import { article, type Menu } from './layout.ts'
import { type Section, sectionsOf } from './markdown.ts'
import type { Page, Part, Topic } from './page.ts'

/** The side bar has the order of the README's table. Each of these pages begins a group in it. */
const GROUPS: Record<string, string> = {
  index: 'First steps',
  graphs: 'Synths',
  patterns: 'Music',
  server: 'Engines',
  'scd-files': 'Other sources',
  studio: 'The studio',
  'midi-files': 'MIDI and controllers',
  'command-line': 'Reference',
}

const pathOf = (name: string): string => `manual/${name}.html`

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
  const listed = [...readText(join(ROOT, 'README.md')).matchAll(/^\| \[(.+?)\]\(docs\/([\w-]+)\.md\) \|/gm)]
  const order = [
    { name: 'index', title: 'Overview', path: pathOf('index') },
    ...listed.map(([, title, name]) => ({ name, title: title.replaceAll('`', ''), path: pathOf(name) })),
  ]
  const menus: { title: string; links: Menu['links'][number][] }[] = []
  for (const entry of order) {
    if (entry.name in GROUPS) menus.push({ title: GROUPS[entry.name], links: [] })
    menus[menus.length - 1].links.push(entry)
  }
  const examples = readdirSync(join(ROOT, 'examples')).map((file) => ({
    title: file,
    path: pathOf(`example-${basename(file, '.ts')}`),
  }))
  menus.push({ title: 'Whole programs', links: examples })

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
