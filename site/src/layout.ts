import { escapeHtml, topFrom } from './html.ts'
import type { Page } from './page.ts'

/** A whole HTML file. */
export function layout({ path, title, body, head = '' }: Page): string {
  const top = topFrom(path)
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${top}assets/site.css">
${head}
</head>
<body>
<header class="site-header"><a class="site-name" href="${top}index.html">TypeCollider</a></header>
${body}
</body>
</html>
`
}
