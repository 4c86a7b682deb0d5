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
  const { reportOf, toJson, warningsOf } = await import('../inspect/report.ts')
  const defs = name === undefined && svg === undefined ? await loadDefs([file]) : [await loadDef(file, name)]
  const reports = defs.map((def) => reportOf(optimize ? def.optimized() : def))
  for (const warning of reports.flatMap(warningsOf)) console.error(`warning: ${warning}`)

  if (svg !== undefined) {
    const { draw } = await import('../inspect/svg.ts')
    const { writeFileAtomic } = await import('@typecollider/client')
    await writeFileAtomic(svg, Buffer.from(await draw(reports[0])))
  }
  const { listing } = await import('../inspect/listing.ts')
  console.log(json ? toJson(reports) : (svg ?? reports.map(listing).join('\n\n')))
}
