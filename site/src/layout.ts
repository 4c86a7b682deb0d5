import { escapeHtml, topFrom } from './html.ts'
import type { Page } from './page.ts'

/** Each link of the header, with how the paths of its pages begin. */
const PARTS = [
  { title: 'Playground', path: 'index.html', prefix: 'index' },
  { title: 'Manual', path: 'manual/index.html', prefix: 'manual' },
  { title: 'UGens', path: 'ugens.html', prefix: 'ugens' },
  { title: 'API', path: 'api/typecollider.html', prefix: 'api' },
]

const WAVE =
  '<path d="M2 12C5 0 9 0 12 12s7 12 10 0" fill="none" stroke="#1a9aa3" stroke-width="3" stroke-linecap="round"/>'
const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" aria-hidden="true">${WAVE}</svg>`
const LENS =
  '<svg viewBox="0 0 24 24" aria-hidden="true" fill="none" stroke="currentColor" stroke-width="2.5"><circle cx="10" cy="10" r="7"/><path d="M15 15l7 7"/></svg>'

const FRONT_FOOTER =
  '<footer class="front-footer"><a href="licences.html">Licences, and the source of the engine</a></footer>'

/** A whole HTML file. */
export function layout({ path, title, body, head = '' }: Page): string {
  const top = topFrom(path)
  const links = PARTS.map(
    (part) =>
      `<a href="${top}${part.path}"${path.startsWith(part.prefix) ? ' aria-current="true"' : ''}>${part.title}</a>`,
  )
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title.includes('TypeCollider') ? title : `${title} · TypeCollider`)}</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(LOGO)}">
<link rel="stylesheet" href="${top}assets/site.css">
<script type="module" src="${top}assets/site.js"></script>
${head}
</head>
<body>
<a class="skip-link" href="#main">Skip to the content</a>
<header class="site-header">
<a class="site-name" href="${top}index.html" aria-label="TypeCollider">${LOGO}<span>TypeCollider</span></a>
<nav aria-label="Site">${links.join('')}<a class="site-licences" href="${top}licences.html">Licences</a></nav>
<button type="button" id="search-open" aria-label="Search" aria-keyshortcuts="/">${LENS}<span>Search <kbd>/</kbd></span></button>
</header>
<dialog id="search" aria-label="Search">
<form method="dialog"><input type="text" aria-label="Search the manual, the UGens and the API" placeholder="Search the manual, the UGens and the API" autocomplete="off" autocapitalize="off" spellcheck="false"><button type="submit">Close</button></form>
<p role="status"></p>
<ol></ol>
</dialog>
${body}
${path === 'index.html' ? FRONT_FOOTER : ''}
</body>
</html>
`
}

/** A titled list in a side bar. Paths are from the top of the site. */
export interface Menu {
  /** Menus that follow each other with the same group stand under one heading. */
  readonly group?: string
  readonly title: string
  readonly links: readonly { readonly title: string; readonly path: string }[]
}

/** A page for reading: `content` between a side bar of `menus` and, on a wide screen, its own `outline`. */
export function article(path: string, title: string, content: string, menus: readonly Menu[], outline?: Menu): Page {
  const top = topFrom(path)
  const list = (menu: Menu, before?: Menu): string => {
    const items = menu.links.map((each) => {
      const current = each.path === path ? ' aria-current="page"' : ''
      return `<li><a href="${escapeHtml(top + each.path)}"${current}>${escapeHtml(each.title)}</a></li>`
    })
    const opensGroup = menu.group !== undefined && menu.group !== before?.group
    const group = opensGroup ? `<h2 class="group">${escapeHtml(menu.group)}</h2>` : ''
    const tag = menu.group === undefined ? 'h2' : 'h3'
    return `${group}<${tag}>${escapeHtml(menu.title)}</${tag}><ul>${items.join('')}</ul>\n`
  }
  const lists = menus.map((menu, i) => list(menu, menus[i - 1]))
  const body = `<div class="article">
<button type="button" class="menu-open" popovertarget="menu">Contents</button>
<nav id="menu" class="menu" popover aria-label="Contents">${lists.join('')}</nav>
<main id="main" tabindex="-1">
${content}
<footer>TypeCollider is MIT. The engine that sounds in these pages is GPL: see the <a href="${top}licences.html">licences and its source</a>.</footer>
</main>
${outline?.links.length ? `<nav class="menu outline" aria-label="On this page">${list(outline)}</nav>` : ''}
</div>`
  return { path, title, body }
}
