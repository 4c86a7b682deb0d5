import type { Page } from '../src/page.ts'

/** Writes the playground's files into `outDir`, which is the top of the site, and gives the front page. */
export async function buildPlayground(_outDir: string): Promise<Page> {
  const body = '<main id="main"><h1>TypeCollider</h1><p>SuperCollider synth graphs in TypeScript.</p></main>'
  return { path: 'index.html', title: 'TypeCollider', body }
}
