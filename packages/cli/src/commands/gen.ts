import { createReadStream } from 'node:fs'
import { join, parse } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { TypeColliderError } from '@typecollider/common'
import type { Command } from 'commander'

export function addGen(program: Command): void {
  program
    .command('gen')
    .description('write TypeScript bindings for your own UGens: one NAME.ts for each NAME.xml')
    .argument('<files...>', 'XML descriptions of UGens')
    .requiredOption('-o, --output <dir>', 'the folder to write to')
    .action(gen)
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder. Name the XML files in it',
  EACCES: 'permission is denied',
}

async function gen(files: string[], { output }: { output: string }): Promise<void> {
  const { generateBindings, MAX_XML_BYTES } = await import('@typecollider/ugens-gen')
  const { writeFileAtomic } = await import('@typecollider/engines')

  const targets = new Map<string, { file: string; path: string; code: string; count: number }>()
  for (const file of new Set(files)) {
    const path = join(output, `${parse(file).name}.ts`)
    // Bindings are checked in, and so reach file systems that ignore case.
    const key = path.normalize().toLowerCase()
    const rival = targets.get(key)
    if (rival) {
      throw new TypeColliderError('duplicate-file', `${rival.file} and ${file} would both give ${path}. Rename one.`)
    }
    // One byte past the limit is enough to have the file refused.
    const bytes = await buffer(createReadStream(file, { end: MAX_XML_BYTES })).catch((cause: NodeJS.ErrnoException) => {
      const why = CAUSES[cause.code ?? ''] ?? cause.message
      throw new TypeColliderError('bad-file', `Cannot read ${file}: ${why}.`, { cause })
    })
    const { code, ugens, passedOver, warnings } = generateBindings(bytes, file)
    for (const { message } of warnings) console.error(`warning: ${message}`)
    if (passedOver.length > 0) {
      console.error(`note: ${file}: passed over, as ScalaCollider writes them by hand: ${passedOver.join(', ')}`)
    }
    targets.set(key, { file, path, code, count: ugens.length })
  }

  for (const { path, code, count } of targets.values()) {
    await writeFileAtomic(path, Buffer.from(code))
    console.log(`${path}: ${count} ${count === 1 ? 'UGen' : 'UGens'}`)
  }
}
