import { once } from 'node:events'
import { Server } from '@typecollider/engines'
import { fixedOutputChannels, type SynthDef } from '@typecollider/ge-core'
import { DefSwitcher, repeatOnSave } from '@typecollider/studio'
import { describeFailure } from '../failure.ts'
import { loadDef } from '../load/defs.ts'
import type { Engine, Settings } from '../options.ts'

export interface PlayOptions {
  engine: Engine
  device?: string
  host?: string
  port?: number
  channels: number
  def?: string
  set?: Settings
  watch?: boolean
  fade: number
  record?: string
}

const complain = (error: unknown): void => console.error(describeFailure(error))

/** Warns of a def that writes past the outputs, except on a joined server, where another client may read any bus. */
function warnOfUnheard(def: SynthDef, { channels, host, port }: PlayOptions): void {
  const written = fixedOutputChannels(def) ?? 0
  if (written <= Math.max(channels, 2) || host !== undefined || port !== undefined) return
  console.warn(
    `warning: ${def.name} writes to bus ${written - 1}, but only the buses below ${channels} are heard. Write to bus 0, or pass --channels ${written}.`,
  )
}

function openServer({ host, port, engine, device, channels }: PlayOptions): Promise<Server> {
  if (host !== undefined || port !== undefined) return Server.connect({ host, port, onError: complain })
  return Server.boot({ engine, device, numOutputBusChannels: channels, onError: complain })
}

function playEachSave(file: string, options: PlayOptions, switcher: DefSwitcher, signal: AbortSignal): Promise<void> {
  const complainUnlessStopped = (error: unknown): void => {
    if (!signal.aborted) complain(error)
  }
  const playFile = async (watch: (path: string) => void): Promise<void> => {
    const def = await loadDef(file, options.def, watch)
    if (signal.aborted) return
    const synth = await switcher.play(def, options.set, options.fade)
    warnOfUnheard(def, options)
    console.log(`Playing ${def.name}.`)
    synth.ended.catch(complainUnlessStopped)
  }
  console.log(`Watching ${file}. Press Ctrl-C to stop.`)
  return repeatOnSave((watch) => playFile(watch).catch(complainUnlessStopped), signal)
}

export async function play(file: string, options: PlayOptions): Promise<void> {
  // A mistake that ends the command should not wait for a boot.
  const def = options.watch ? undefined : await loadDef(file, options.def)

  // Listening starts before the boot, so that an early Ctrl-C also ends in an orderly quit.
  const end = new AbortController()
  const interrupted = once(end.signal, 'abort')
  for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => end.abort())
  const server = await openServer(options)
  try {
    const switcher = new DefSwitcher(server, options.channels)
    const recording =
      options.record === undefined ? undefined : await server.record(options.record, { channels: options.channels })
    if (def) {
      const synth = await switcher.play(def, options.set, options.fade)
      warnOfUnheard(def, options)
      console.log(`Playing ${def.name}. Press Ctrl-C to stop.`)
      await Promise.race([synth.ended, interrupted])
    } else {
      await Promise.race([switcher.untilLost(), playEachSave(file, options, switcher, end.signal), interrupted])
    }
    await switcher.stop()
    await recording?.stop()
    if (recording) console.log(`Recorded ${options.record}.`)
  } finally {
    end.abort()
    await server.quit()
  }
}
