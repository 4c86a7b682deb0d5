import { once } from 'node:events'
import { TypeColliderError } from '@typecollider/common'
import { Server } from '@typecollider/engines'
import { fixedOutputChannels, type SynthDef } from '@typecollider/ge-core'
import { describeFailure } from '../failure.ts'
import { loadDef } from '../load/defs.ts'
import type { Engine, Settings } from '../options.ts'
import { Deck } from './deck.ts'
import { Saves } from './saves.ts'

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

/** Another client may be listening to any bus of a server that was joined. */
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

async function playEachSave(file: string, options: PlayOptions, deck: Deck, signal: AbortSignal): Promise<void> {
  console.log(`Watching ${file}. Press Ctrl-C to stop.`)
  while (!signal.aborted) {
    const saves = new Saves()
    try {
      const def = await loadDef(file, options.def, saves.add)
      if (signal.aborted) return
      const synth = await deck.play(def, options.set, options.fade)
      warnOfUnheard(def, options)
      console.log(`Playing ${def.name}.`)
      synth.ended.catch((error) => signal.aborted || complain(error))
    } catch (error) {
      if (!signal.aborted) complain(error)
    }
    await saves.next(signal)
  }
}

/** Rejects when the server is lost, also while nothing plays. */
async function lossOf(server: Server): Promise<never> {
  await server.group().ended
  throw new TypeColliderError('node-freed', 'Another client has freed all nodes on the server. Start play again.')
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
    const deck = new Deck(server, options.channels)
    const recording =
      options.record === undefined ? undefined : await server.record(options.record, { channels: options.channels })
    if (def) {
      const synth = await deck.play(def, options.set, options.fade)
      warnOfUnheard(def, options)
      console.log(`Playing ${def.name}. Press Ctrl-C to stop.`)
      await Promise.race([synth.ended, interrupted])
    } else await Promise.race([lossOf(server), playEachSave(file, options, deck, end.signal), interrupted])
    await deck.stop()
    await recording?.stop()
    if (recording) console.log(`Recorded ${options.record}.`)
  } finally {
    end.abort()
    await server.quit()
  }
}
