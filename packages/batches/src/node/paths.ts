import { realpathSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { TypeColliderError } from '@typecollider/common'

/** One path for all the names that symbolic links give to a file, whether or not the file exists yet. */
function canonicalPath(path: string): string {
  const folder = dirname(path)
  if (folder === path) return path
  try {
    return join(realpathSync(folder), basename(path))
  } catch {
    return join(canonicalPath(folder), basename(path))
  }
}

export function refuseSharedPaths(jobs: readonly { readonly path?: string }[]): void {
  const ignoresCase = process.platform === 'darwin' || process.platform === 'win32'
  const owners = new Map<string, number>()
  for (const [index, job] of jobs.entries()) {
    if (typeof job?.path !== 'string' || job.path === '') continue
    const file = canonicalPath(resolve(job.path))
    const key = ignoresCase ? file.toLowerCase() : file
    if (owners.has(key)) {
      throw new TypeColliderError(
        'duplicate-path',
        `renderAll: jobs ${owners.get(key)} and ${index} would both write ${job.path}. Give each its own path.`,
      )
    }
    owners.set(key, index)
  }
}
