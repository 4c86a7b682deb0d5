export type ProgramName = 'scsynth' | 'supernova' | 'jackd'

const DEBIAN_PACKAGES = {
  scsynth: 'supercollider-server',
  supernova: 'supercollider-supernova',
  jackd: 'jackd2',
  'sc3-plugins': 'sc3-plugins-server',
}

/** One sentence on how to get `name` on this operating system. */
export function installAdvice(name: ProgramName | 'sc3-plugins'): string {
  const product = name === 'jackd' ? 'JACK' : name === 'sc3-plugins' ? name : 'SuperCollider'
  if (process.platform === 'linux') {
    return `Install ${product} (on Debian or Ubuntu: sudo apt install ${DEBIAN_PACKAGES[name]}).`
  }
  if (name === 'jackd') return 'Install JACK from https://jackaudio.org/downloads/.'
  if (name === 'sc3-plugins') return 'Install sc3-plugins from https://supercollider.github.io/sc3-plugins/.'
  const brew = process.platform === 'darwin' ? ' (or: brew install --cask supercollider)' : ''
  return `Install SuperCollider from https://supercollider.github.io/downloads${brew}.`
}
