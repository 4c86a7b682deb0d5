// Builds that several test files need. The first file of a run that asks for one makes it, and the others wait for it.
import { randomUUID } from 'node:crypto'
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('../..', import.meta.url))
// Inside the project, where a build finds its dependencies.
const runs = join(root, '.cache/runs')
const thisRun = join(runs, process.env.TEST_RUN ?? randomUUID())
/** No run takes this long, so an older folder belongs to none that is under way. */
const STALE_MILLISECONDS = 3_600_000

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

function removeStaleRuns(): void {
  for (const run of readdirSync(runs).map((name) => join(runs, name))) {
    const changed = statSync(run, { throwIfNoEntry: false })?.mtimeMs ?? 0
    if (changed < Date.now() - STALE_MILLISECONDS) rmSync(run, { recursive: true, force: true })
  }
}

/** Calls `make` with an empty folder, once in a run for each `name`. All callers get that folder, or the failure. */
export async function oncePerRun(name: string, make: (folder: string) => Promise<unknown>): Promise<string> {
  const folder = join(thisRun, name)
  const result = `${folder}.result`
  mkdirSync(runs, { recursive: true })
  if (claim(thisRun)) removeStaleRuns()
  if (claim(folder)) {
    writeFileSync(`${result}.tmp`, await make(folder).then(() => '', String))
    renameSync(`${result}.tmp`, result)
  }
  while (!existsSync(result)) await sleep(100)
  const failure = readFileSync(result, 'utf8')
  if (failure) throw new Error(`The ${name} did not build. ${failure}`)
  return folder
}

/** The folder that `buildPackage` fills. A program below it imports `typecollider` through `exports`, as users do. */
export const PACKAGE = join(thisRun, 'package')
export const DIST = join(PACKAGE, 'dist')
/** The command. It starts several times faster than its source. */
export const BIN = join(DIST, 'bin.js')

/** Builds the package for Node, without its types. */
export const buildPackage = () =>
  oncePerRun('package', async () => {
    const { build } = await import('tsdown')
    await build({ cwd: root, outDir: DIST, dts: false, logLevel: 'error' })
    copyFileSync(join(root, 'package.json'), join(PACKAGE, 'package.json'))
  })

/** Builds what the package has in `dist/browser/`, and gives its folder. */
export const buildForBrowser = () =>
  oncePerRun('browser-library', async (outDir) => {
    const [{ build }, { browserBuild }] = await Promise.all([
      import('tsdown'),
      import('../../scripts/browser-build.ts'),
    ])
    await build({ ...browserBuild, config: false, outDir })
  })
