import { mkdir } from 'node:fs/promises'
import { join } from 'node:path'
import { TypeColliderError } from '@typecollider/common'
import type { SynthDef } from '@typecollider/ge-core'
import type { Command } from 'commander'
import { fileNameOf } from '../file-name.ts'
import type { Choice } from '../load/keep-going.ts'
import { defOption, keepGoingOption } from '../options.ts'

export function addCompile(program: Command): void {
  program
    .command('compile')
    .description('write one NAME.scsyndef for each def')
    .argument('<files...>', 'modules that export defs, or .scd or .scsyndef files')
    .requiredOption('-o, --output <dir>', 'the folder to write to')
    .addOption(defOption())
    .addOption(keepGoingOption())
    .action(compile)
}

async function compile(files: string[], options: Choice & { output: string }): Promise<void> {
  const { withDefs } = await import('../load/keep-going.ts')
  await withDefs(files, options, (defs, fail) => write(defs, options.output, fail))
}

async function write(defs: readonly SynthDef[], output: string, fail: (error: Error) => void): Promise<void> {
  const { writeFileAtomic } = await import('@typecollider/engines')

  const ignoresCase = process.platform === 'darwin' || process.platform === 'win32'
  const targets = new Map<string, { path: string; bytes: Uint8Array }>()
  for (const def of defs) {
    const path = join(output, `${fileNameOf(def.name)}.scsyndef`)
    const key = ignoresCase ? path.normalize().toLowerCase() : path
    const rival = targets.get(key)
    if (rival) {
      fail(new TypeColliderError('duplicate-def', `${rival.path} and ${path} are one file here. Rename one def.`))
    } else targets.set(key, { path, bytes: def.toBytes() })
  }

  await mkdir(output, { recursive: true })
  for (const { path, bytes } of targets.values()) {
    await writeFileAtomic(path, bytes)
    console.log(path)
  }
}
