// What visitors keep of the playground must open in every later release.
import { readFileSync } from 'node:fs'
import { afterEach, expect, test, vi } from 'vitest'
import { readDrafts } from '../playground/page/drafts.ts'
import { programIn } from '../playground/page/link.ts'

const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8'))
const links = fixture('links-version-1.json')

afterEach(() => vi.unstubAllGlobals())

test.for(links)('a link of version 1 gives its $language source', async ({ fragment, ...program }) => {
  expect(await programIn(fragment)).toEqual(program)
})

test('drafts of version 1 are read, the latest first', () => {
  const storage = fixture('drafts-version-1.json')
  vi.stubGlobal('localStorage', { getItem: (key) => storage[key] ?? null })
  expect(readDrafts()).toMatchObject(links.map(({ language, source }) => ({ language, source })))
})
