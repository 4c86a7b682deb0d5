import { readdirSync, readFileSync } from 'node:fs'
import { join, posix, sep } from 'node:path'
import { readUGens } from '@typecollider/ugens-gen'
import * as core from 'typecollider'
import * as patterns from 'typecollider/patterns'
import * as server from 'typecollider/server'
import * as studio from 'typecollider/studio'
import { beforeAll, expect, test } from 'vitest'
import { ROOT } from '../../scripts/generated-files.ts'
import { markdown } from '../src/markdown.ts'
import { ugenHtml } from '../src/ugens.ts'
import { BUILD_TIMEOUT, builtSite } from './support.ts'

let folder: string
let files: Set<string>
let pages: Map<string, string>

beforeAll(async () => {
  folder = await builtSite()
  files = new Set(readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => name.replaceAll(sep, '/')))
  const names = [...files].filter((name) => name.endsWith('.html'))
  pages = new Map(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]))
}, BUILD_TIMEOUT)

const textOf = (path: string) =>
  pages
    .get(path)
    .replace(/<[^>]*>/g, '')
    .replaceAll('&#39;', "'")
const valuesOf = (html: string, attribute: string) =>
  [...html.matchAll(new RegExp(`<[^<>]* (?:${attribute})="([^"]*)"`, 'g'))].map(([, value]) => value)

test('every link and every result of a search leads to a file and an anchor, by a relative address', () => {
  const ids = new Map([...pages].map(([path, html]) => [path, new Set(valuesOf(html, 'id'))]))
  const topics = JSON.parse(readFileSync(join(folder, 'assets/search.json'), 'utf8'))
  const links = [
    ...[...pages].flatMap(([from, html]) => valuesOf(html, 'href|src').map((href) => ({ from, href }))),
    ...topics.map(({ path }) => ({ from: 'search', href: path })),
  ].filter(({ href }) => !/^(https?|data):/.test(href))
  const broken = links.filter(({ from, href }) => {
    const [file, anchor] = href.split('#')
    const target = file === '' ? from : posix.join(posix.dirname(from), file)
    // The playground's anchor holds code.
    const needsAnchor = anchor !== undefined && target !== 'index.html'
    return file.startsWith('/') || !files.has(target) || (needsAnchor && !ids.get(target).has(anchor))
  })
  expect(links.length).toBeGreaterThan(10_000)
  expect(broken).toEqual([])
})

test('no page names a script, a picture or a style sheet on another host', () => {
  const foreign = [...pages].filter(([, html]) => /<(?!a )[^<>]* (src|href)="(https?:)?\/\//.test(html))
  expect(foreign.map(([path]) => path)).toEqual([])
})

test('no two files differ only in case, which some disks ignore', () => {
  expect(new Set([...files].map((name) => name.toLowerCase())).size).toBe(files.size)
})

test('each page of docs/ is in the manual and in its side bar', () => {
  const names = readdirSync(join(ROOT, 'docs')).flatMap((name) => /^(.*)\.md$/.exec(name)?.[1] ?? [])
  const menu = /<nav id="menu".*?<\/nav>/s.exec(pages.get('manual/index.html'))[0]
  expect(names.filter((name) => !pages.has(`manual/${name}.html`) || !menu.includes(`/${name}.html"`))).toEqual([])
})

test("the side bar has the README's groups, with a list for each of their tables", () => {
  const menu = /<nav id="menu".*?<\/nav>/s.exec(pages.get('manual/graphs.html'))[0]
  const groups = [...menu.matchAll(/<h2 class="group">(.*?)<\/h2>/g)].map(([, title]) => title)
  expect(groups).toEqual(['Learning', 'Tasks', 'Reference'])
  expect(menu).toMatch(/Tasks<\/h2><h3>Playing live<\/h3><ul><li><a href="[^"]*live-coding.html"/)
  expect(menu).not.toContain('<ul></ul>')
})

test('each UGen and helper element of the XML has a page', () => {
  const described = core
    .ugenNames()
    .map(core.ugenInfo)
    .filter(({ kind, plugin }) => plugin || kind === 'helper')
  expect(described.length).toBeGreaterThan(742)
  expect(described.filter(({ name }) => !pages.has(`ugens/${name}.html`))).toEqual([])
  expect(textOf('ugens/Blip.html')).toContain('Blip.ar(freq = 440, numHarm = 200)')
  expect(textOf('ugens/Blip.html')).toContain('Frequency in Hz. Default: 440.')
  expect(textOf('ugens/MdaPiano.html')).toContain('typecollider/plugins')
})

test.for(Object.entries({ typecollider: core, patterns, server, studio }))(
  'the reference has every export of %s',
  ([name, module]) => {
    const html = pages.get(`api/${name}.html`)
    const isThere = (key: string) => html.includes(` id="${key}"`) || html.includes(`/ugens/${key}.html"`)
    expect(Object.keys(module).filter((key) => !isThere(key))).toEqual([])
  },
)

test('the reference has signatures and doc comments, and nothing private', () => {
  expect(textOf('api/server.html')).toMatch(/static boot\(options: BootOptions.*\s+Starts a server/)
  expect(pages.get('api/typecollider.html')).toContain('id="GE.mul"')
  expect(pages.get('api/typecollider.html')).toContain('id="Env.perc"')
  for (const name of ['typecollider', 'server', 'studio'])
    expect(textOf(`api/${name}.html`)).not.toMatch(/@internal|^(private |(readonly )?#\w)/m)
})

test("the site carries the engine's licence, and points to its source", () => {
  expect(textOf('licences.html')).toContain('Copyright (c) 2025 Sam Aaron')
  expect(textOf('licences.html')).toContain('END OF TERMS AND CONDITIONS')
  expect(pages.get('licences.html')).toContain('href="https://github.com/samaaron/supersonic"')
})

test('markup in the XML or in Markdown stays text', () => {
  const doc = '<doc>&lt;img src="x"&gt; and `&lt;img&gt;`</doc>'
  const xml = `<ugens><ugen name="Odd">${doc}<rate name="audio"/><arg name="a" type="ge-string" default="&lt;img&gt;">${doc}</arg></ugen></ugens>`
  const page = '# <img>\n\n<img src="x">\n\n```"><img>\n<img>\n```\n\n```ts\n"<img>"\n```'
  for (const html of [ugenHtml(readUGens(xml, 'odd.xml').ugens[0]), markdown.render(page)]) {
    expect(html).toContain('&lt;img src=&quot;x&quot;&gt;')
    expect(html).not.toContain('<img')
  }
})

test("the site's lock file names no registry", () => {
  expect(readFileSync(join(ROOT, 'site/pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball: /)
})
