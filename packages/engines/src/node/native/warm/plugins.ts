// Loading its plugins is a third of the time that scsynth takes to start, and most jobs need few of them.
import { existsSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { ownPluginFolder, pluginFilesIn, pluginFolders } from '../plugin-folders.ts'

/**
 * Makes the folder `links`, with links to the plugins of these names. It gives false, and the engine must then load
 * all that it finds, unless the plugins are surely the engine's own and no extension could take the place of one.
 */
export function linkPlugins(program: string, names: Iterable<string>, links: string): boolean {
  const own = ownPluginFolder(program)
  if (!own?.startsWith(join(dirname(dirname(realpathSync(program))), sep))) return false
  if (pluginFolders(program).some((folder) => folder !== own && pluginFilesIn(folder).length > 0)) return false
  const files = [...names].map((name) => `${name}${process.platform === 'darwin' ? '.scx' : '.so'}`)
  if (!files.every((file) => existsSync(join(own, file)))) return false
  mkdirSync(links)
  for (const file of files) symlinkSync(join(own, file), join(links, file))
  return true
}
