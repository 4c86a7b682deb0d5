import { TypeColliderError } from '@typecollider/common'
import type { EngineSettings, LiveEngine } from '@typecollider/host'
import { type BootOptions, numberOf } from '../../boot-options.ts'
import { lackedOption, liveEngineIn, liveSettingsOf } from '../../embedded/live-engine.ts'
import type { WorkerSetup } from './live-worker.ts'
import { requireEmbedded } from './module.ts'
import { openSpeaker, type Speaker } from './speaker.ts'
import { spawnThread } from './thread.ts'

const QUIT_GRACE_MS = 1000

function refuseWhatIsLacking(options: BootOptions): void {
  const lacking = lackedOption(options) || ((options.numInputBusChannels ?? 0) > 0 && 'numInputBusChannels above 0')
  if (!lacking) return
  throw new TypeColliderError(
    'embedded-limit',
    `Server.boot: the embedded engine takes no ${lacking}. Leave it out, or install SuperCollider.`,
  )
}

async function startThread(settings: EngineSettings, speaker: Speaker | undefined): Promise<LiveEngine> {
  const { thread } = await import('./live-worker.ts')
  const setup: WorkerSetup = { settings, ring: speaker?.ring }
  const worker = spawnThread(thread.url, setup)
  let crash: Error | undefined
  worker.on('error', (cause) => {
    const message = `The embedded engine crashed (${cause.message}). Boot it again.`
    crash ??= new TypeColliderError('engine-crashed', message, { cause })
  })
  const ended = new Promise<Error | undefined>((resolve) => worker.once('exit', () => resolve(crash)))
  const released = ended.then(() => speaker?.close())
  return liveEngineIn(
    {
      postMessage: (packet, transfer) => worker.postMessage(packet, transfer),
      listen: (listener) => void worker.on('message', listener),
      ended,
      end: () => void worker.terminate(),
      async stop(askedToQuit) {
        const insist = setTimeout(() => worker.terminate(), askedToQuit ? QUIT_GRACE_MS : 0)
        await released
        clearTimeout(insist)
      },
    },
    settings,
  )
}

/** Starts the WebAssembly scsynth on a thread of its own. */
export async function bootEmbedded(options: BootOptions, open = openSpeaker): Promise<LiveEngine> {
  requireEmbedded()
  refuseWhatIsLacking(options)
  const channels = numberOf(options, 'numOutputBusChannels')
  if (options.inputDevice !== undefined) {
    throw new TypeColliderError(
      'embedded-limit',
      'The embedded engine has no inputs. Leave out inputDevice, or install SuperCollider.',
    )
  }
  const device = options.outputDevice ?? options.device
  const speaker = device === 'none' ? undefined : await open({ ...options, device, channels })
  try {
    return await startThread(liveSettingsOf(options, speaker?.sampleRate ?? options.sampleRate ?? 48000), speaker)
  } catch (error) {
    await speaker?.close()
    throw error
  }
}
