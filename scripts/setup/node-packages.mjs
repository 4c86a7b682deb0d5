import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, run, stop } from './run.mjs'

const PNPM = 'pnpm@10.34.9'

/** Installs the locked dependencies, unless they are what node_modules already holds. */
export function installNodePackages() {
  const installedLock = join(root, 'node_modules/.pnpm/lock.yaml')
  if (existsSync(installedLock) && readFileSync(installedLock).equals(readFileSync(join(root, 'pnpm-lock.yaml'))))
    return

  console.log('Installing dependencies...')
  // Scripts are skipped because the only one builds dist/, and a clone runs from source.
  const args = ['-y', PNPM, 'install', '--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false']
  // On Windows npx is a batch file, which only a shell can start.
  if (!run('npx', args, { shell: process.platform === 'win32' })) stop('Could not install the dependencies; see above.')
}
