import { type ErrorCode, TypeColliderError } from '@typecollider/common'
import { type EngineSettings, type LiveEngine, RANDOM_GENERATORS } from '@typecollider/host'
import { ENGINES } from '../abilities.ts'
import { type BootOptions, numberOf } from '../boot-options.ts'
import type { Told } from './live-blocks.ts'

const GATHER_BYTES = 60_000
/** In KiB. Buffers get what this leaves of the engine's fixed memory. */
const MEMORY_SIZE = 16384

/** What the engine's thread or worklet tells the program. */
export type EngineNews = 'ready' | Told[] | { readonly code: ErrorCode; readonly message: string }

/** The first option that the embedded engine cannot honour anywhere, in words. */
export const lackedOption = ({ port, ugenPluginsPath, numRGens = 0 }: BootOptions): string | false =>
  (port !== undefined && 'port') ||
  (ugenPluginsPath !== undefined && 'ugenPluginsPath') ||
  (numRGens > RANDOM_GENERATORS && `numRGens above ${RANDOM_GENERATORS}`)

export const liveSettingsOf = (options: BootOptions, sampleRate: number, inputs = 0): EngineSettings => ({
  sampleRate,
  inputs,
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

/** The thread or the worklet in which the engine runs. */
export interface EngineHome {
  postMessage(packet: Uint8Array, transfer: ArrayBuffer[]): void
  listen(listener: (news: EngineNews) => void): void
  /** Resolves when it has ended, with the cause if it crashed or was taken away. */
  readonly ended: Promise<Error | undefined>
  end(): void
  readonly stop: LiveEngine['stop']
}

/** Resolves when the engine is ready, and rejects if it ends before that. */
export async function liveEngineIn(home: EngineHome, settings: EngineSettings): Promise<LiveEngine> {
  let onPacket: (packet: Uint8Array) => void = () => {}
  let onLine: (line: string) => void = () => {}
  let onClose: (cause?: Error) => void = () => {}
  let failure: Error | undefined
  const lost = home.ended.then((cause) => {
    failure ??= cause
    return failure ?? new TypeColliderError('server-lost', 'The embedded engine has quit. Boot it again.')
  })
  home.ended.then(() => onClose(failure))
  await new Promise<void>((resolve, reject) => {
    lost.then(reject)
    home.listen((news) => {
      if (news === 'ready') resolve()
      else if (!Array.isArray(news)) failure = new TypeColliderError(news.code, news.message)
      else for (const each of news) typeof each === 'string' ? onLine(each) : onPacket(each)
    })
  })
  const { blockSize, numBuffers, numAudioBuses, numControlBuses, numWireBufs, channels, inputs = 0 } = settings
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
        home.postMessage(copy, [copy.buffer])
      },
      listen(listener, closeListener) {
        onPacket = listener
        onClose = closeListener
      },
      close: home.end,
    },
    pid: undefined,
    sizes: { blockSize, numBuffers, numAudioBuses, numControlBuses, numInputs: inputs, numOutputs: channels },
    numWireBufs,
    lost,
    onOutput(listener) {
      onLine = listener
    },
    stop: home.stop,
  }
}
