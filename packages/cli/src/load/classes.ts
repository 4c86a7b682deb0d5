import { readdir, readFile, realpath, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { TypeColliderError } from '@typecollider/common'
import type { ClassFile } from '@typecollider/sclang'
import type { OnFile } from './imports.ts'

let givenPaths: readonly string[] = []

/** Keeps the values of `--classes` for every `.scd` file that the command reads. */
export function useClasses(paths: readonly string[]): void {
  givenPaths = paths
}

/** The `.sc` files in a folder, at any depth. Links are followed, but each folder is read once. */
async function filesIn(folder: string, seen: Set<string>): Promise<string[]> {
  const real = await realpath(folder)
  if (seen.has(real)) return []
  seen.add(real)
  const files: string[] = []
  for (const name of (await readdir(folder)).filter((each) => !each.startsWith('.')).sort()) {
    const path = join(folder, name)
    const found = await stat(path).catch(() => undefined)
    if (found?.isDirectory()) files.push(...(await filesIn(path, seen)))
    else if (found?.isFile() && /\.sc$/i.test(name)) files.push(path)
  }
  return files
}

/** The class files that `--classes` names, as they are now. */
export async function givenClasses(onFile: OnFile = () => {}): Promise<ClassFile[]> {
  const classes: ClassFile[] = []
  for (const path of givenPaths) {
    try {
      const files = (await stat(path)).isDirectory() ? await filesIn(path, new Set()) : [path]
      if (files.length === 0) throw new Error('the folder holds no .sc file')
      for (const file of files) {
        onFile(file)
        classes.push({ file, source: await readFile(file) })
      }
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException
      const cause = code === 'ENOENT' ? 'there is no such file or folder' : message
      throw new TypeColliderError('bad-file', `Cannot read --classes ${path}: ${cause}.`)
    }
  }
  return classes
}
