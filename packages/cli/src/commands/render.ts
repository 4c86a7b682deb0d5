import { mkdir } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import type { Command } from 'commander'
import { defOption, type Engine, engineOption, positiveNumber, type Settings, setOption } from '../options.ts'

interface Options {
  output: string
  duration: number
  engine: Engine
  def?: string
  set?: Settings
}

export function addRender(program: Command): void {
  program
    .command('render')
    .description('render a def to a sound file')
    .argument('<file>', 'a module that exports the def, or a .scsyndef file')
    .requiredOption('-o, --output <out.wav>', 'the file to write')
    .requiredOption('--duration <seconds>', 'how long the sound is', positiveNumber)
    .addOption(engineOption())
    .addOption(defOption())
    .addOption(setOption())
    .action(renderFile)
}

async function renderFile(file: string, options: Options, command: Command): Promise<void> {
  const { output, duration, engine } = options
  if (resolve(output) === resolve(file)) command.error(`error: -o would overwrite ${file}. Name another file.`)
  const { loadDef } = await import('../load/defs.ts')
  const { render } = await import('@typecollider/client')
  const def = await loadDef(file, options.def)
  await mkdir(dirname(output), { recursive: true })
  const { channels } = await render(def, { duration, engine, controls: options.set, path: output })

  let peak = 0
  for (const samples of channels) for (const sample of samples) peak = Math.max(peak, Math.abs(sample))
  const level = peak > 0 ? `, peak ${(20 * Math.log10(peak)).toFixed(1)} dBFS` : ''
  console.log(`${output}: ${duration} s, ${channels.length} channel${channels.length === 1 ? '' : 's'}${level}`)
  if (peak === 0) console.warn(`warning: ${def.name} is silent. Check its gate, its level and the bus of its Out.`)
  if (!Number.isFinite(peak)) console.warn(`warning: ${def.name} gave NaN or infinity. Check divisions and filters.`)
}
