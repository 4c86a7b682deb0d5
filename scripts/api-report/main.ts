// Writes api/, the report of every export and flag. With --check it writes nothing, and fails if that is stale.
import { join } from 'node:path'
import type { Command } from 'commander'
import { build } from 'tsdown'
import manifest from '../../package.json' with { type: 'json' }
import { createProgram } from '../../packages/cli/src/program.ts'
import { ROOT, writeGenerated } from '../generated-files.ts'
import { declarationsOf } from './declarations.ts'

const NOTICE = 'Written by `npm run api`. Once released, nothing here may be removed or narrowed.'

const block = (language: string, lines: readonly string[]): string => `\`\`\`${language}\n${lines.join('\n')}\n\`\`\`\n`

function usageOf(command: Command): string {
  const args = command.registeredArguments.map((arg) => {
    const name = arg.name() + (arg.variadic ? '...' : '')
    return arg.required ? `<${name}>` : `[${name}]`
  })
  const options = command.options.map(({ flags, mandatory, argChoices, defaultValue }) =>
    [
      `    ${flags}`,
      mandatory && 'required',
      argChoices?.join(' | '),
      defaultValue !== undefined && `default ${JSON.stringify(defaultValue)}`,
    ]
      .filter(Boolean)
      .join('  '),
  )
  return [[command.parent?.name(), command.name(), ...args].filter(Boolean).join(' '), ...options].join('\n')
}

async function report(): Promise<Record<string, string>> {
  const outDir = join(ROOT, '.cache/api')
  await build({ cwd: ROOT, outDir, logLevel: 'error' })
  const entries = Object.entries(manifest.exports)
    .map(([path, target]) => [path, typeof target === 'string' ? target : target.default])
    .filter(([, file]) => file.endsWith('.js'))
  const all = declarationsOf(entries.map(([, file]) => join(outDir, file.replace(/^\.\/dist\/(.*)\.js$/, '$1.d.ts'))))
  const pages = entries.map(([path], i) => {
    const { exported, mentioned } = all[i]
    const more = mentioned.length === 0 ? '' : `\n## Mentioned above, and not exported\n\n${block('ts', mentioned)}`
    return [
      `api/${path.slice(2) || 'typecollider'}.md`,
      `# typecollider${path.slice(1)}\n\n${NOTICE}\n\n${block('ts', exported)}${more}`,
    ]
  })
  const program = createProgram()
  const commands = `# The command line\n\n${NOTICE}\n\n${block('text', [program, ...program.commands].map(usageOf))}`
  return { ...Object.fromEntries(pages), 'api/command-line.md': commands }
}

await writeGenerated('npm run api', report)
