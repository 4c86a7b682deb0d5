const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }

/** Text as HTML that shows it, in an element or in an attribute. */
export const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (char) => ENTITIES[char])

/** The way from a page to the top of the site, such as `../`. */
export const topFrom = (path: string): string => '../'.repeat(path.split('/').length - 1)
