import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { run } from './run.mjs'

const PACKAGES = readFileSync(new URL('debian-packages.txt', import.meta.url), 'utf8')
  .trim()
  .split(/\s+/)

const isInstalled = (name) =>
  spawnSync('dpkg-query', ['--status', name], { encoding: 'utf8' }).stdout?.includes(' ok installed')

/** What to put before a command to run it as root, or undefined if there is no way. */
function asRoot() {
  if (process.getuid() === 0) return []
  const mayAsk = process.stdin.isTTY && process.env.CI !== 'true'
  const works = (args) => spawnSync('sudo', args, { stdio: mayAsk ? 'inherit' : 'ignore' }).status === 0
  return works(mayAsk ? ['true'] : ['-n', 'true']) ? ['sudo', '-n'] : undefined
}

/** On Debian or Ubuntu, installs whichever of these packages are missing. The default is those of `npm test`. */
export function installSystemPackages(packages = PACKAGES) {
  if (!existsSync('/etc/debian_version')) return
  const missing = packages.filter((name) => !isInstalled(name))
  if (missing.length === 0) return

  console.log(`The tests need these system packages: ${missing.join(' ')}`)
  const prefix = asRoot()
  const apt = (...args) => {
    const [program, ...rest] = [...prefix, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-q', ...args]
    return run(program, rest)
  }
  if (prefix) {
    // One unreachable source fails the update although the others may serve, so only the install decides.
    apt('update')
    if (apt('install', '-y', '--no-install-recommends', ...missing)) return
  }
  console.warn(`Could not install them${prefix ? '' : ' without root or sudo'}, so their tests will be skipped.`)
}
