import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, run, stop } from './run.mjs'

const PNPM = 'pnpm@10.34.9'

/** Installs the locked dependencies of a folder, unless they are what its node_modules already holds. */
function install(folder, ...flags) {
  const installedLock = join(folder, 'node_modules/.pnpm/lock.yaml')
  if (existsSync(installedLock) && readFileSync(installedLock).equals(readFileSync(join(folder, 'pnpm-lock.yaml'))))
    return

  console.log('Installing dependencies...')
  // Scripts are skipped because the only one builds dist/, and a clone runs from source.
  const args = ['-y', PNPM, 'install', '--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false']
  // On Windows npx is a batch file, which only a shell can start.
  if (!run('npx', [...args, ...flags], { cwd: folder, shell: process.platform === 'win32' }))
    stop('Could not install the dependencies; see above.')
}

export const installNodePackages = () => install(root)

/** The site has a lock file of its own, so that installing TypeCollider from a git URL fetches nothing for it. */
export const installSitePackages = () => install(join(root, 'site'), '--ignore-workspace')
