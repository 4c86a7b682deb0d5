import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import Eleventy, { type Config } from '@11ty/eleventy'
import { build } from 'esbuild'
import { ROOT } from '../../scripts/generated-files.ts'
import { ROOT_PAGES, readText } from '../../scripts/releases/manual.ts'
import { buildPlayground } from '../playground/build.ts'
import { apiPages } from './api.ts'
import { layout } from './layout.ts'
import { licencesPage } from './licences.ts'
import { type Manual, readManual } from './manual.ts'
import { markdown } from './markdown.ts'
import type { Page } from './page.ts'
import { ugenPages } from './ugens.ts'

/** What Eleventy tells a template about a Markdown file. The slug of `index.md` is empty. */
interface MarkdownData {
  readonly page: { readonly fileSlug: string }
  readonly content: string
}

const nameOf = ({ page }: MarkdownData): string => page.fileSlug || 'index'

/** Eleventy takes paths from the working folder, with forward slashes. */
const fromHere = (path: string): string => relative('.', path).replaceAll('\\', '/')

/** Has Eleventy write the Markdown files of the manual, and beside them the pages that are already HTML. */
async function writePages(outDir: string, manual: Manual, pages: readonly Page[]): Promise<void> {
  const docs = fromHere(join(ROOT, 'docs'))
  const configPath = fromHere(join(ROOT, 'site/eleventy.config.js'))
  function config(eleventy: Config): void {
    eleventy.setUseGitIgnore(false)
    eleventy.setLibrary('md', markdown)
    eleventy.addGlobalData('playButtons', true)
    eleventy.addGlobalData('layout', 'manual.11ty.js')
    eleventy.addGlobalData('permalink', () => (data: MarkdownData) => `manual/${nameOf(data)}.html`)
    eleventy.addTemplate('_includes/manual.11ty.js', {
      render: (data: MarkdownData) => layout(manual.pageAround(nameOf(data), data.content)),
    })
    for (const page of ROOT_PAGES) eleventy.addTemplate(page.replace('README', 'index'), readText(join(ROOT, page)))
    eleventy.addTemplate(
      'pages.11ty.js',
      { render: ({ at }: { at: number }) => layout(pages[at]) },
      {
        layout: false,
        indexes: [...pages.keys()],
        pagination: { data: 'indexes', size: 1, alias: 'at' },
        permalink: ({ at }: { at: number }) => pages[at].path,
      },
    )
    eleventy.addPassthroughCopy({ [`${docs}/*.{svg,png}`]: 'manual' })
  }
  await new Eleventy(docs, fromHere(outDir), { quietMode: true, configPath, config }).write()
}

/** Replaces the folder `outDir` with the whole site. */
export async function buildSite(outDir: string): Promise<void> {
  rmSync(outDir, { recursive: true, force: true })
  mkdirSync(join(outDir, 'assets'), { recursive: true })
  const front = await buildPlayground(outDir)
  await build({
    entryPoints: ['site.ts', 'site.css'].map((name) => join(ROOT, 'site/client', name)),
    outdir: join(outDir, 'assets'),
    bundle: true,
    format: 'esm',
    minify: true,
  })
  const manual = readManual()
  const parts = [manual, ugenPages(), apiPages()]
  writeFileSync(join(outDir, 'assets/search.json'), JSON.stringify(parts.flatMap(({ topics }) => topics)))
  await writePages(outDir, manual, [front, licencesPage(), ...parts.flatMap(({ pages }) => pages)])
}
