import { mkdir } from 'node:fs/promises'
import { join } from 'node:path'
import { TypeColliderError } from '@typecollider/common'
import type { Command } from 'commander'
import { fileNameOf } from '../file-name.ts'

export function addCompile(program: Command): void {
  program
    .command('compile')
    .description('write one NAME.scsyndef for each def')
    .argument('<files...>', 'modules that export defs, or .scd or .scsyndef files')
    .requiredOption('-o, --output <dir>', 'the folder to write to')
    .action(compile)
}

async function compile(files: string[], { output }: { output: string }): Promise<void> {
  const { loadDefs } = await import('../load/defs.ts')
  const { writeFileAtomic } = await import('@typecollider/engines')

  const ignoresCase = process.platform === 'darwin' || process.platform === 'win32'
  const targets = new Map<string, { path: string; bytes: Uint8Array }>()
  for (const def of await loadDefs(files)) {
    const path = join(output, `${fileNameOf(def.name)}.scsyndef`)
    const key = ignoresCase ? path.normalize().toLowerCase() : path
    const rival = targets.get(key)
    if (rival) {
      throw new TypeColliderError('duplicate-def', `${rival.path} and ${path} are one file here. Rename one def.`)
    }
    targets.set(key, { path, bytes: def.toBytes() })
  }

  await mkdir(output, { recursive: true })
  for (const { path, bytes } of targets.values()) {
    await writeFileAtomic(path, bytes)
    console.log(path)
  }
}
