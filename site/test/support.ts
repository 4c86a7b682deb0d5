import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { type Browser, chromium } from 'playwright-core'
import { ROOT } from '../../scripts/generated-files.ts'
import { oncePerRun } from '../../test/support/builds.ts'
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
  const args = ['node_modules/tsx/dist/cli.mjs', 'site/src/main.ts', '--no-serve']
  await oncePerRun('site', () => promisify(execFile)(process.execPath, args, { cwd: ROOT }))
  return dist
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
