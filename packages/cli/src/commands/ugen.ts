import { nearest, TypeColliderError } from '@typecollider/common'
import type { Command } from 'commander'

export function addUGen(program: Command): void {
  program
    .command('ugen')
    .description('describe a UGen, an operator or a helper element')
    .argument('<name>', 'such as SinOsc, midiCps or Mix')
    .option('--json', 'print what ugenInfo gives')
    .action(ugen)
}

async function ugen(given: string, { json }: { json?: boolean }): Promise<void> {
  const { infoNames, ugenInfo } = await import('@typecollider/ge-core')
  const name = given.replace(/^(\w+)\.\w+$/, '$1')
  const info = ugenInfo(name)
  if (info === undefined) {
    const near = nearest(name, infoNames())
    const hint =
      near.length === 0 ? 'For a plugin of your own, see "typecollider gen".' : `Nearest: ${near.join(', ')}.`
    throw new TypeColliderError('unknown-ugen', `There is no UGen or operator ${JSON.stringify(name)}. ${hint}`)
  }
  if (json) {
    // JSON has no infinity, and null would read as no default.
    const keepInfinity = (_: string, value: unknown): unknown =>
      typeof value === 'number' && !Number.isFinite(value) ? String(value) : value
    console.log(JSON.stringify(info, keepInfinity, 2))
  } else {
    const { ugenPage } = await import('../ugen-page.ts')
    console.log(ugenPage(info))
  }
}
