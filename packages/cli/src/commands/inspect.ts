import { TypeColliderError } from '@typecollider/common'
import type { Command } from 'commander'
import { defOption } from '../options.ts'

interface Options {
  json?: boolean
  svg?: string
  def?: string
  optimize?: boolean
}

export function addInspect(program: Command): void {
  program
    .command('inspect')
    .description('show the controls, UGens, wire count and plugins of defs')
    .argument('<file>', 'a module that exports defs, or a .scd or .scsyndef file')
    .option('--json', 'print the same as data')
    .option('--svg <out.svg>', "draw one def's graph instead of listing it")
    .addOption(defOption())
    .option('--optimize', 'run the optimiser first')
    .action(inspect)
}

async function inspect(file: string, { json, svg, def: name, optimize }: Options): Promise<void> {
  const { loadDef, loadDefs } = await import('../load/defs.ts')
  const { reportOf, svgOf, textOf, toJson, wireWarnings } = await import('@typecollider/inspect')
  const loaded = name === undefined && svg === undefined ? await loadDefs([file]) : [await loadDef([file], name)]
  const { partsOf } = await import('@typecollider/host')
  // A branching def is listed as the synths that the server runs, and drawn as one graph.
  const shown = svg === undefined ? loaded.flatMap(partsOf) : loaded
  const defs = optimize ? shown.map((def) => def.optimized()) : shown
  for (const warning of wireWarnings(defs)) console.error(`warning: ${warning}`)

  if (svg !== undefined) {
    const picture = await svgOf(defs[0]).catch(adviseListing)
    const { writeFileAtomic } = await import('@typecollider/engines')
    await writeFileAtomic(svg, Buffer.from(picture))
  }
  console.log(json ? toJson(defs.map(reportOf)) : (svg ?? defs.map(textOf).join('\n\n')))
}

/** Throws `error` on. For a def that is too large to draw, it adds the command line's remedy. */
function adviseListing(error: unknown): never {
  if (!(error instanceof TypeColliderError) || error.code !== 'too-large-to-draw') throw error
  throw new TypeColliderError(error.code, `${error.message} Leave out --svg to list it.`)
}
