import { type Command, Option } from 'commander'
import { defOption, type Engine, engineOption, type Settings, setOption } from '../options.ts'

interface Options {
  engine: Engine
  device?: string
  def?: string
  set?: Settings
}

export function addPlay(program: Command): void {
  program
    .command('play')
    .description('play a def until it ends or you press Ctrl-C')
    .argument('<file>', 'a module that exports the def, or a .scsyndef file')
    .addOption(engineOption())
    .addOption(new Option('--device <name>', 'the sound device, or "none" on a machine without sound'))
    .addOption(defOption())
    .addOption(setOption())
    .action(play)
}

async function play(file: string, options: Options): Promise<void> {
  const { loadDef } = await import('../load/defs.ts')
  const { Server } = await import('@typecollider/client')
  const def = await loadDef(file, options.def)

  // Listening starts before the boot, so that an early Ctrl-C also ends in an orderly quit.
  const interrupted = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve))
  const server = await Server.boot({ engine: options.engine, device: options.device })
  try {
    await server.load(def)
    const synth = server.synth(def, options.set)
    console.log(`Playing ${def.name}. Press Ctrl-C to stop.`)
    await Promise.race([synth.ended, interrupted])
  } finally {
    await server.quit()
  }
}
