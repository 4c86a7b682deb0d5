import hljs from 'highlight.js/lib/core'
import bash from 'highlight.js/lib/languages/bash'
import json from 'highlight.js/lib/languages/json'
import typescript from 'highlight.js/lib/languages/typescript'
import xml from 'highlight.js/lib/languages/xml'
import { escapeHtml } from './html.ts'

for (const [name, language] of Object.entries({ bash, json, typescript, xml })) hljs.registerLanguage(name, language)
hljs.registerAliases('js', { languageName: 'typescript' })

/** Code as HTML, in colour if its language is known. */
export function codeBlock(code: string, language = 'ts'): string {
  const text = code.trimEnd()
  const inner = hljs.getLanguage(language) ? hljs.highlight(text, { language }).value : escapeHtml(text)
  return `<pre><code>${inner}</code></pre>\n`
}
