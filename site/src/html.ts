const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }

/** Text as HTML that shows it, in an element or in an attribute. */
export const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (char) => ENTITIES[char])

/** The way from a page to the top of the site, such as `../`. */
export const topFrom = (path: string): string => '../'.repeat(path.split('/').length - 1)

export const link = (href: string, text: string): string => `<a href="${escapeHtml(href)}">${escapeHtml(text)}</a>`

/** Text in which only backticks mean something, as in the XML. */
export const prose = (text: string): string => escapeHtml(text).replace(/`([^`]+)`/g, '<code>$1</code>')

/** A heading that links to itself. `inner` is HTML. */
export const heading = (level: number, id: string, inner: string): string =>
  `<h${level} id="${escapeHtml(id)}"><a href="#${escapeHtml(id)}" tabindex="-1">${inner}</a></h${level}>\n`

/** A table of HTML cells. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const row = (tag: string, cells: readonly string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>\n`
  const body = rows.map((cells) => row('td', cells)).join('')
  return `<div class="table"><table class="names"><thead>${row('th', head)}</thead><tbody>${body}</tbody></table></div>\n`
}

export const firstSentence = (text: string): string => text.replace(/(?<=[.!?])\s+[A-Z`].*/s, '')
