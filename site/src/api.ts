import { type Declared, type EntryPoint, readEntryPoints } from './declarations.ts'
import { codeBlock } from './highlight.ts'
import { escapeHtml, heading, link } from './html.ts'
import { article, type Menu } from './layout.ts'
import { markdown } from './markdown.ts'
import type { Part, Topic } from './page.ts'
import { ugenPath } from './ugens.ts'

const KINDS = { class: 'Classes', function: 'Functions', constant: 'Constants', type: 'Types' }

const pathOf = ({ name }: EntryPoint): string => `api/${name.replace(/.*\//, '')}.html`

/** A page for each entry point, from the declarations and doc comments of its exports. */
export function apiPages(): Part {
  const entryPoints = readEntryPoints()
  const types = new Map(
    entryPoints
      .toReversed()
      .flatMap((entryPoint) =>
        entryPoint.exports
          .filter(({ kind }) => kind === 'class' || kind === 'type')
          .map(({ name }) => [name, `../${pathOf(entryPoint)}#${name}`] as const),
      ),
  )

  /** The declaration, in which the names of other types are links, and its doc comment. */
  function about({ code, doc }: Declared, owner: string): string {
    const linked = codeBlock(code).replace(/(?<=<span class="hljs-title[^"]*">)\w+(?=<\/span>)/g, (name) => {
      const href = name === owner ? undefined : types.get(name)
      return href === undefined ? name : link(href, name)
    })
    return linked + markdown.render(doc)
  }

  function section(each: Declared): string {
    const ids = new Set<string>()
    const members = each.members.map((member) => {
      // A static member and one of instances may have the same name.
      const id = `${each.name}.${member.name}`
      const attribute = ids.has(id) ? '' : ` id="${escapeHtml(id)}"`
      ids.add(id)
      return `<div class="member"${attribute}>${about(member, each.name)}</div>\n`
    })
    return `<section class="export">${heading(3, each.name, escapeHtml(each.name))}${about(each, each.name)}${members.join('')}</section>\n`
  }

  const menu: Menu = {
    title: 'Entry points',
    links: entryPoints.map((each) => ({ title: each.name, path: pathOf(each) })),
  }
  const pages = entryPoints.map((entryPoint) => {
    const { name, exports, ugens } = entryPoint
    const path = pathOf(entryPoint)
    const groups = Object.entries(KINDS)
      .map(([kind, title]) => ({ title, all: exports.filter((each) => each.kind === kind) }))
      .filter(({ all }) => all.length > 0)
    const names = ugens.map((ugen) => `<li>${link(`../${ugenPath(ugen)}`, ugen)}</li>`)
    const content = [
      `<p class="kind">API reference</p><h1>${escapeHtml(name)}</h1>\n`,
      ...groups.map(({ title, all }) => heading(2, `all-${title.toLowerCase()}`, title) + all.map(section).join('')),
      names.length === 0
        ? ''
        : `${heading(2, 'all-ugens', 'UGens and helper elements')}<ul class="columns">${names.join('')}</ul>`,
    ]
    const menus = groups.map(({ title, all }) => ({
      title,
      links: all.map((each) => ({ title: each.name, path: `${path}#${each.name}` })),
    }))
    return article(path, name, content.join(''), [menu, ...menus])
  })

  const topics = entryPoints.flatMap((entryPoint) => {
    const topic = (title: string, { doc }: Declared): Topic => ({
      title,
      within: entryPoint.name,
      path: `${pathOf(entryPoint)}#${title}`,
      text: doc.replace(/\s+/g, ' '),
    })
    return entryPoint.exports.flatMap((each) => [
      topic(each.name, each),
      ...each.members.map((member) => topic(`${each.name}.${member.name}`, member)),
    ])
  })
  return { pages, topics }
}
