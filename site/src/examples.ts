import { codeBlock } from './highlight.ts'
import { escapeHtml } from './html.ts'
import { playableOf } from './playable.ts'

/** A block of code in the manual, with a play button if it can sound. client/examples.ts brings that to life. */
export function exampleBlock(code: string, language: string, commands?: string): string {
  const playable = playableOf(code, language, commands)
  if (!playable) return codeBlock(code, language)
  return `<div class="example" data-playable="${escapeHtml(JSON.stringify(playable))}">
<div class="example-bar"><button type="button">Play</button><span class="level" aria-hidden="true"></span><a href="../index.html">Open in the playground</a></div>
<p role="status"></p>
${codeBlock(code, language)}</div>\n`
}
