import { TypeColliderError } from '@typecollider/common'
import { type EngineSettings, type LiveEngine, RANDOM_GENERATORS } from '@typecollider/host'
import { ENGINES } from '../../abilities.ts'
import { type BootOptions, numberOf } from '../../boot-options.ts'
import type { WorkerNews, WorkerSetup } from './live-worker.ts'
import { requireEmbedded } from './module.ts'
import { openSpeaker, type Speaker } from './speaker.ts'
import { spawnThread } from './thread.ts'

const GATHER_BYTES = 60_000
const QUIT_GRACE_MS = 1000
/** In KiB. Buffers get what this leaves of the engine's fixed memory. */
const MEMORY_SIZE = 16384

function refuseWhatIsLacking({ port, ugenPluginsPath, numInputBusChannels = 0, numRGens = 0 }: BootOptions): void {
  const lacking = [
    port !== undefined && 'port',
    ugenPluginsPath !== undefined && 'ugenPluginsPath',
    numInputBusChannels > 0 && 'numInputBusChannels above 0',
    numRGens > RANDOM_GENERATORS && `numRGens above ${RANDOM_GENERATORS}`,
  ].find(Boolean)
  if (!lacking) return
  throw new TypeColliderError(
    'embedded-limit',
    `Server.boot: the embedded engine takes no ${lacking}. Leave it out, or install SuperCollider.`,
  )
}

const settingsOf = (options: BootOptions, sampleRate: number): EngineSettings => ({
  sampleRate,
  channels: numberOf(options, 'numOutputBusChannels'),
  blockSize: numberOf(options, 'blockSize'),
  maxNodes: numberOf(options, 'maxNodes'),
  maxDefs: numberOf(options, 'maxSynthDefs'),
  numBuffers: numberOf(options, 'numBuffers'),
  numAudioBuses: numberOf(options, 'numAudioBuses'),
  numControlBuses: numberOf(options, 'numControlBuses'),
  numWireBufs: numberOf(options, 'numWireBufs'),
  memorySize: options.memorySize ?? MEMORY_SIZE,
})

async function startThread(settings: EngineSettings, speaker: Speaker | undefined): Promise<LiveEngine> {
  const { thread } = await import('./live-worker.ts')
  const setup: WorkerSetup = { settings, ring: speaker?.ring }
  const worker = spawnThread(thread.url, setup)
  let onPacket: (packet: Uint8Array) => void = () => {}
  let onLine: (line: string) => void = () => {}
  let onClose: (cause?: Error) => void = () => {}
  let failure: Error | undefined
  worker.on('error', (cause) => {
    const message = `The embedded engine crashed (${cause.message}). Boot it again.`
    failure ??= new TypeColliderError('engine-crashed', message, { cause })
  })
  const exited = new Promise((resolve) => worker.once('exit', resolve))
  const lost = exited.then(
    () => failure ?? new TypeColliderError('server-lost', 'The embedded engine has quit. Boot it again.'),
  )
  exited.then(() => onClose(failure))
  const released = exited.then(() => speaker?.close())
  await new Promise<void>((resolve, reject) => {
    lost.then(reject)
    worker.on('message', (news: WorkerNews) => {
      if (news === 'ready') resolve()
      else if (!Array.isArray(news)) failure = new TypeColliderError(news.code, news.message)
      else for (const each of news) typeof each === 'string' ? onLine(each) : onPacket(each)
    })
  })
  const { blockSize, numBuffers, numAudioBuses, numControlBuses, numWireBufs, channels } = settings
  return {
    abilities: ENGINES.embedded,
    local: true,
    transport: {
      gatherBytes: GATHER_BYTES,
      maxBytes: Number.POSITIVE_INFINITY,
      window: { messages: Number.POSITIVE_INFINITY, bytes: Number.POSITIVE_INFINITY },
      send(packet) {
        // A view would take all the memory behind it along.
        const copy = new Uint8Array(packet)
        worker.postMessage(copy, [copy.buffer])
      },
      listen(listener, closeListener) {
        onPacket = listener
        onClose = closeListener
      },
      close: () => void worker.terminate(),
    },
    pid: undefined,
    sizes: { blockSize, numBuffers, numAudioBuses, numControlBuses, numInputs: 0, numOutputs: channels },
    numWireBufs,
    lost,
    onOutput(listener) {
      onLine = listener
    },
    async stop(askedToQuit) {
      const insist = setTimeout(() => worker.terminate(), askedToQuit ? QUIT_GRACE_MS : 0)
      await released
      clearTimeout(insist)
    },
  }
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
    return await startThread(settingsOf(options, speaker?.sampleRate ?? options.sampleRate ?? 48000), speaker)
  } catch (error) {
    await speaker?.close()
    throw error
  }
}
