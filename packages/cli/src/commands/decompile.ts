import { mkdir } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { TypeColliderError } from '@typecollider/common'
import type { Command } from 'commander'

export function addDecompile(program: Command): void {
  program
    .command('decompile')
    .description('write the defs of a file as TypeScript')
    .argument('<file>', 'a .scd or .scsyndef file, or a module that exports defs')
    .option('-o, --output <file>', 'the file to write, instead of printing')
    .action(run)
}

async function run(file: string, { output }: { output?: string }): Promise<void> {
  const { loadDefs } = await import('../load/defs.ts')
  const { decompile } = await import('@typecollider/inspect')
  const { writeFileAtomic } = await import('@typecollider/engines')

  if (output !== undefined && resolve(output) === resolve(file)) {
    throw new TypeColliderError('bad-file', `${output} is the file to decompile. Write to another one.`)
  }
  const { source, warnings } = decompile(await loadDefs([file]))
  for (const { message } of warnings) console.error(`warning: ${message}`)
  if (output === undefined) return void process.stdout.write(source)
  await mkdir(dirname(output), { recursive: true })
  await writeFileAtomic(output, new TextEncoder().encode(source))
  console.log(output)
}
