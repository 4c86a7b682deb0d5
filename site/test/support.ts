import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { type Browser, chromium } from 'playwright-core'
import { ROOT } from '../../scripts/generated-files.ts'
import { serve } from '../src/serve.ts'

/** Give this to the `beforeAll` that waits for the site. */
export const BUILD_TIMEOUT = 300_000

export const chromiumPath = (process.env.PATH ?? '')
  .split(delimiter)
  .map((folder) => join(folder, 'chromium'))
  .find((path) => existsSync(path))

/**
 * The folder of the built site. The first test file of a run builds it, and the others wait for that one.
 * With SITE_BUILT=1, the tests take site/dist as it is.
 */
export async function builtSite(): Promise<string> {
  const dist = join(ROOT, 'site/dist')
  if (process.env.SITE_BUILT) return dist
  const runs = join(ROOT, '.cache/site-runs')
  const run = join(runs, `${process.env.TEST_RUN}`)
  const result = join(run, 'result')
  mkdirSync(runs, { recursive: true })
  if (claim(run)) {
    for (const old of readdirSync(runs)) if (join(runs, old) !== run) rmSync(join(runs, old), { recursive: true })
    const args = ['node_modules/tsx/dist/cli.mjs', 'site/src/main.ts', '--no-serve']
    const failure = await promisify(execFile)(process.execPath, args, { cwd: ROOT }).then(() => '', String)
    writeFileSync(`${result}.tmp`, failure)
    renameSync(`${result}.tmp`, result)
  }
  while (!existsSync(result)) await sleep(200)
  const failure = readFileSync(result, 'utf8')
  if (failure) throw new Error(`The site did not build. ${failure}`)
  return dist
}

/** Makes a folder, and says whether this process was the first to do so. */
function claim(folder: string): boolean {
  try {
    mkdirSync(folder)
    return true
  } catch (error) {
    if (error.code !== 'EEXIST') throw error
    return false
  }
}

export interface OpenSite {
  /** The top of the site, which is under a sub-path and ends in a slash. */
  readonly url: string
  readonly browser: Browser
  close(): Promise<void>
}

/** Serves the built site and starts a browser. One test file needs one. */
export async function openSite(flags = ['--autoplay-policy=no-user-gesture-required']): Promise<OpenSite> {
  const served = await serve(await builtSite(), { base: '/some/path/' })
  const quiet = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update']
  const browser = await chromium.launch({ executablePath: chromiumPath, args: [...quiet, ...flags] })
  return { url: served.url, browser, close: () => browser.close().finally(served.close) }
}
