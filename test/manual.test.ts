import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { readSoundFile } from 'typecollider/server'
import { describe, expect, test } from 'vitest'
import { codeBlocksIn, pagesOfManual, readText } from '../scripts/releases/manual.ts'
import { canBoot } from './support/live.ts'
import { scratchDir } from './support/scratch.ts'

const root = fileURLToPath(new URL('..', import.meta.url))
const pages = pagesOfManual(root)
const manual = pages.filter((page) => page !== 'README.md')
const read = (page) => readText(join(root, page))
const node = (args, options) => promisify(execFile)(process.execPath, args, options)

test('every TypeScript block type-checks as a file of its own', { timeout: 180_000 }, async () => {
  // Inside the project, where Node's types are found.
  const dir = join(root, '.cache/manual')
  rmSync(dir, { recursive: true, force: true })
  mkdirSync(dir, { recursive: true })
  for (const page of pages) {
    for (const { code, line } of codeBlocksIn(read(page)).filter(({ language }) => language === 'ts')) {
      // The padding makes an error's line that of the page.
      writeFileSync(join(dir, `${page.replace('docs/', '')}-${line}.ts`), `${'\n'.repeat(line)}${code}export {}\n`)
    }
  }
  expect(readdirSync(dir).length).toBeGreaterThan(20)
  writeFileSync(join(dir, 'tsconfig.json'), JSON.stringify({ extends: '../../tsconfig.json', include: ['*.ts'] }))
  const { stdout } = await node([join(root, 'node_modules/typescript/bin/tsc'), '-p', dir]).catch((error) => error)
  expect(stdout).toBe('')
})

test.for(pages)('the links of %s lead somewhere', (page) => {
  const prose = read(page).replace(/```.*?```|`[^`\n]*`/gs, '')
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
    const target = file === '' ? page : join(dirname(page), file)
    if (!existsSync(join(root, target))) return true
    const slug = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .trim()
        .replaceAll(' ', '-')
    return (
      anchor !== undefined &&
      !read(target)
        .match(/^#+ .*/gm)
        .map(slug)
        .includes(anchor)
    )
  })
  expect(broken.map(([link]) => link)).toEqual([])
})

test('the README lists every page', () => {
  expect(manual.filter((page) => !read('README.md').includes(`](${page}) |`))).toEqual([])
})

describe.runIf(canBoot())('the examples', () => {
  const dir = scratchDir()
  const loader = pathToFileURL(join(root, 'node_modules/tsx/dist/loader.mjs')).href
  const env = { ...process.env, TSX_TSCONFIG_PATH: join(root, 'tsconfig.json') }

  test.concurrent.for(readdirSync(join(root, 'examples')))(
    '%s runs',
    { timeout: 120_000 },
    async (name, { expect }) => {
      const cwd = join(dir, name)
      mkdirSync(cwd)
      // One that plays live takes the audio device as its argument.
      const { stdout } = await node(['--import', loader, join(root, 'examples', name), 'none'], { cwd, env })
      expect(stdout).not.toBe('')
      for (const [path] of stdout.matchAll(/\/\S+\.wav/g)) {
        const [samples] = (await readSoundFile(path)).channels
        const peak = samples.reduce((most, x) => Math.max(most, Math.abs(x)), 0)
        expect(peak).toBeGreaterThan(0.05)
        expect(peak).toBeLessThan(1)
      }
    },
  )
})
