import { once } from 'node:events'
import type { Server } from '@typecollider/engines'
import { fixedOutputChannels, type SynthDef } from '@typecollider/ge-core'
import { repeatOnSave, Switcher } from '@typecollider/studio'
import { describeFailure } from '../failure.ts'
import { loadSound, type Sound } from '../load/sound.ts'
import type { Settings } from '../options.ts'
import { openServer, type ServerOptions } from './server.ts'
import { showStatus } from './status-line.ts'

export interface PlayOptions extends ServerOptions {
  def?: string
  set?: Settings
  bpm?: number
  seed?: number
  watch?: boolean
  fade: number
}

const complain = (error: unknown): void => console.error(describeFailure(error))

/**
 * Warns of a def that writes past the outputs, except on a joined server, where another client may read any bus. The
 * server itself tells of channels that begin on the outputs and run past them.
 */
function warnOfUnheard(def: SynthDef, server: Server, { channels, host, port }: PlayOptions): void {
  if (server.warnings.some(({ code }) => code === 'missing-outputs')) return
  const written = fixedOutputChannels(def) ?? 0
  if (written <= Math.max(channels, 2) || host !== undefined || port !== undefined) return
  console.warn(
    `warning: ${def.name} writes to bus ${written - 1}, but only the buses below ${channels} are heard. Write to bus 0, or pass --channels ${written}.`,
  )
}

/** Starts the sound in place of the one that plays. */
async function start(
  sound: Sound,
  options: PlayOptions,
  switcher: Switcher,
): Promise<{ readonly ended: Promise<void> }> {
  const { set, fade, bpm, seed } = options
  if ('piece' in sound) return switcher.playPiece(sound.piece, { bpm, seed }, fade)
  const synth = await switcher.playDef(sound.def, set, fade)
  warnOfUnheard(sound.def, switcher.server, options)
  return synth
}

function playEachSave(file: string, options: PlayOptions, switcher: Switcher, signal: AbortSignal): Promise<void> {
  const complainUnlessStopped = (error: unknown): void => {
    if (!signal.aborted) complain(error)
  }
  const playFile = async (watch: (path: string) => void): Promise<void> => {
    const sound = await loadSound(file, options, watch)
    if (signal.aborted) return
    if ('def' in sound) (await start(sound, options, switcher)).ended.catch(complainUnlessStopped)
    // The music of a .scd file is a script that runs from its first line, on clocks of its own.
    else if (/\.scd$/i.test(file)) await start(sound, options, switcher)
    else await switcher.changePiece(sound.piece, { bpm: options.bpm, seed: options.seed }, options.fade)
    console.log(`Playing ${sound.name}.`)
  }
  console.log(`Watching ${file}. Press Ctrl-C to stop.`)
  return repeatOnSave((watch) => playFile(watch).catch(complainUnlessStopped), signal)
}

export async function play(file: string, options: PlayOptions): Promise<void> {
  // A mistake that ends the command should not wait for a boot.
  const sound = options.watch ? undefined : await loadSound(file, options)

  // Listening starts before the boot, so that an early Ctrl-C also ends in an orderly quit.
  const end = new AbortController()
  const interrupted = once(end.signal, 'abort')
  for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => end.abort())
  const server = await openServer(options, (error) => {
    complain(error)
    // A piece plays on without a part that has failed.
    if (sound && 'piece' in sound) process.exitCode = 1
  })
  try {
    const switcher = new Switcher(server, options.channels)
    const recording =
      options.record === undefined ? undefined : await server.record(options.record, { channels: options.channels })
    if (process.stdout.isTTY) void showStatus(server, switcher, options.channels, end.signal).catch(complain)
    if (sound) {
      const playToEnd = async (): Promise<void> => {
        const playing = await start(sound, options, switcher)
        console.log(`Playing ${sound.name}. Press Ctrl-C to stop.`)
        await playing.ended
      }
      await Promise.race([playToEnd(), interrupted])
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
