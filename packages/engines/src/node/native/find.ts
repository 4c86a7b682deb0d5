import { accessSync, constants, readdirSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { TypeColliderError } from '@typecollider/common'
import { installAdvice, type ProgramName } from '../install-advice.ts'

const variableFor = (name: ProgramName): string => `TYPECOLLIDER_${name.toUpperCase()}`

function isProgram(path: string): boolean {
  try {
    // Most paths do not exist, and an exception for each would cost more than a short render.
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false
    accessSync(path, constants.X_OK)
    return true
  } catch {
    return false
  }
}

/** Installers put the version in the folder's name. The newest comes first. */
function foldersIn(parent: string | undefined, pattern: RegExp): string[] {
  if (parent === undefined) return []
  try {
    return readdirSync(parent)
      .filter((name) => pattern.test(name))
      .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
      .map((name) => join(parent, name))
  } catch {
    return []
  }
}

function usualFolders(): string[] {
  const { env, platform } = process
  if (platform === 'win32') {
    const roots = [env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA && join(env.LOCALAPPDATA, 'Programs')]
    return roots.flatMap((root) => foldersIn(root, /^(SuperCollider|JACK2)/i))
  }
  if (platform === 'darwin') {
    const apps = ['/Applications', join(homedir(), 'Applications')]
      .flatMap((root) => foldersIn(root, /^SuperCollider/i))
      .flatMap((found) => (found.endsWith('.app') ? [found] : foldersIn(found, /^SuperCollider.*\.app$/i)))
    return [...apps.map((app) => join(app, 'Contents', 'Resources')), '/opt/homebrew/bin', '/usr/local/bin']
  }
  return ['/usr/local/bin', '/usr/bin', join(homedir(), '.local', 'bin'), join(homedir(), '.nix-profile', 'bin')]
}

/** The path of a program: from its environment variable, the PATH, or where installers put it. */
export function findProgram(name: ProgramName): string | undefined {
  const chosen = process.env[variableFor(name)]
  if (chosen) {
    if (isProgram(chosen)) return resolve(chosen)
    throw new TypeColliderError(
      'engine-not-found',
      `${variableFor(name)} is "${chosen}", which is not a program. Set it to the path of ${name}, or unset it.`,
    )
  }
  const file = process.platform === 'win32' ? `${name}.exe` : name
  const folders = [...(process.env.PATH ?? '').split(delimiter).filter(Boolean), ...usualFolders()]
  return folders.map((folder) => resolve(folder, file)).find(isProgram)
}

export function requireProgram(name: ProgramName): string {
  const path = findProgram(name)
  if (path !== undefined) return path
  throw new TypeColliderError(
    'engine-not-found',
    `${name} was not found. ${installAdvice(name)} If it is installed, set ${variableFor(name)} to its path.`,
  )
}
