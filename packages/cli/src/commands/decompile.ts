import { mkdir } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { TypeColliderError } from '@typecollider/common'
import type { SynthDef } from '@typecollider/ge-core'
import type { Command } from 'commander'
import type { Choice } from '../load/keep-going.ts'
import { defOption, keepGoingOption } from '../options.ts'

export function addDecompile(program: Command): void {
  program
    .command('decompile')
    .description('write the defs of a file as TypeScript')
    .argument('<file>', 'a .scd or .scsyndef file, or a module that exports defs')
    .option('-o, --output <file>', 'the file to write, instead of printing')
    .addOption(defOption())
    .addOption(keepGoingOption())
    .action(run)
}

async function run(file: string, { output, ...choice }: Choice & { output?: string }): Promise<void> {
  if (output !== undefined && resolve(output) === resolve(file)) {
    throw new TypeColliderError('bad-file', `${output} is the file to decompile. Write to another one.`)
  }
  const { withDefs } = await import('../load/keep-going.ts')
  await withDefs([file], choice, (defs) => write(defs, output))
}

async function write(defs: readonly SynthDef[], output: string | undefined): Promise<void> {
  const { decompile } = await import('@typecollider/inspect')
  const { writeFileAtomic } = await import('@typecollider/engines')

  const { source, warnings } = decompile(defs)
  for (const { message } of warnings) console.error(`warning: ${message}`)
  if (output === undefined) return void process.stdout.write(source)
  await mkdir(dirname(output), { recursive: true })
  await writeFileAtomic(output, new TextEncoder().encode(source))
  console.log(output)
}
