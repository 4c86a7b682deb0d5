import { didYouMean, keepNonFinite, nearest, TypeColliderError } from '@typecollider/common'
import type { Rate, UGenInfo } from '@typecollider/ge-core'
import { type Command, Option } from 'commander'

interface UGenOptions {
  readonly json?: boolean
  readonly list?: boolean
  readonly kind?: UGenInfo['kind']
  readonly rate?: Rate
  readonly plugin?: string
}

export function addUGen(program: Command): void {
  const filter = (flags: string, what: string): Option => new Option(flags, `list only ${what}`).implies({ list: true })
  program
    .command('ugen')
    .description('describe a UGen, an operator or a helper element, or list them')
    .argument('[name]', 'such as SinOsc, midiCps or Mix; with --list, a part of a name')
    .option('--json', 'print what ugenInfo gives')
    .option('--list', 'list the catalogue, with the kind, rates and plugin of each entry')
    .addOption(filter('--kind <kind>', 'this kind').choices(['ugen', 'operator', 'method', 'helper']))
    .addOption(filter('--rate <rate>', 'what runs at this rate').choices(['audio', 'control', 'scalar', 'demand']))
    .addOption(filter('--plugin <name>', 'the UGens of this server plugin'))
    .action((name: string | undefined, options: UGenOptions) =>
      name === undefined || options.list ? list(name ?? '', options) : describe(name, options),
    )
}

function printJson(value: unknown): void {
  console.log(JSON.stringify(value, keepNonFinite, 2))
}

async function describe(given: string, { json }: UGenOptions): Promise<void> {
  const { ugenInfo, ugenNames } = await import('@typecollider/ge-core')
  const name = given.replace(/^(\w+)\.\w+$/, '$1')
  const info = ugenInfo(name)
  if (info === undefined) {
    const near = nearest(name, ugenNames())
    const hint =
      near.length === 0 ? 'For a plugin of your own, see "typecollider gen".' : `Nearest: ${near.join(', ')}.`
    throw new TypeColliderError('unknown-ugen', `There is no UGen or operator ${JSON.stringify(name)}. ${hint}`)
  }
  if (json) return printJson(info)
  const { ugenPage } = await import('../ugen-page.ts')
  console.log(ugenPage(info))
}

async function list(part: string, { json, kind, rate, plugin }: UGenOptions): Promise<void> {
  const { ugenInfo, ugenNames } = await import('@typecollider/ge-core')
  const all = ugenNames().flatMap((name) => ugenInfo(name) ?? [])
  const plugins = new Set(all.flatMap((info) => info.plugin ?? []))
  if (plugin !== undefined && !plugins.has(plugin)) {
    const hint = didYouMean(plugin, plugins) || ' "typecollider ugen --list" shows the plugin of each UGen.'
    throw new TypeColliderError('bad-option', `The catalogue has no plugin ${JSON.stringify(plugin)}.${hint}`)
  }
  const found = all.filter(
    (info) =>
      info.name.toLowerCase().includes(part.toLowerCase()) &&
      (kind === undefined || info.kind === kind) &&
      (rate === undefined || info.rates.includes(rate)) &&
      (plugin === undefined || info.plugin === plugin),
  )
  if (json) return printJson(found)
  if (found.length === 0) throw new TypeColliderError('unknown-ugen', 'Nothing in the catalogue matches.')
  const rows = found.map((info) => [info.name, info.kind, info.rates.join(','), info.plugin ?? ''])
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  const lineOf = (row: string[]): string => row.map((cell, column) => cell.padEnd(widths[column])).join('  ')
  console.log(rows.map((row) => lineOf(row).trimEnd()).join('\n'))
}
