import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, dirname, join, resolve } from 'node:path'

/** The folder of the plugins that come with the engine at `program`, if it is in a usual place. */
export function ownPluginFolder(program: string): string | undefined {
  const bin = dirname(realpathSync(program))
  // The program may be a script that starts the engine of the system.
  const prefixes = process.platform === 'linux' ? [dirname(bin), '/usr/local', '/usr'] : [dirname(bin)]
  const installed = prefixes.flatMap((prefix) => ['lib', 'lib64'].map((lib) => join(prefix, lib, 'SuperCollider')))
  return [bin, ...installed].map((folder) => join(folder, 'plugins')).find(existsSync)
}

function dataFolders(ownPlugins: string | undefined): (string | undefined)[] {
  const { env, platform } = process
  if (platform === 'win32') return [env.ProgramData, env.LOCALAPPDATA]
  if (platform === 'darwin') return ['/Library/Application Support', join(homedir(), 'Library', 'Application Support')]
  const system = ownPlugins ? [join(ownPlugins, '..', '..', '..', 'share')] : ['/usr/local/share', '/usr/share']
  return [...system, env.XDG_DATA_HOME || join(homedir(), '.local', 'share')]
}

/** The folders that an engine loads plugins from unless it is told others, in its order. */
export function pluginFolders(program: string | undefined): string[] {
  const own = program && ownPluginFolder(program)
  const extensions = dataFolders(own).map((folder) => folder && join(folder, 'SuperCollider', 'Extensions'))
  const all = [own, ...extensions, ...(process.env.SC_PLUGIN_PATH ?? '').split(delimiter)]
  return all.flatMap((folder) => (folder && existsSync(folder) ? [resolve(folder)] : []))
}

/** The files in a folder and below it that are named like plugins. Links are followed, as the engines follow them. */
export function pluginFilesIn(folder: string, above: readonly string[] = []): string[] {
  try {
    const real = realpathSync(folder)
    if (above.includes(real)) return []
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      // The extensions hold a thousand files of classes and help, and a look at each would delay a render.
      const isNamedLikeOne = /\.(so|scx)$/.test(entry.name)
      if (entry.isFile() && !isNamedLikeOne) return []
      const path = join(folder, entry.name)
      const isFolder = entry.isDirectory() || (existsSync(path) && statSync(path).isDirectory())
      if (isFolder) return pluginFilesIn(path, [...above, real])
      return isNamedLikeOne ? [path] : []
    })
  } catch {
    // An engine cannot read this folder either.
    return []
  }
}
