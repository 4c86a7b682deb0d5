import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { MISSED, READ, type SoundRing, WRITTEN } from '../../embedded/pace.ts'
import { deviceError, noDevice } from '../../no-device.ts'

const PACKAGE = 'node-web-audio-api'
export const AUDIO_ADVICE = `Run: npm install ${PACKAGE}@1`
const QUANTUM = 128
const DEFAULT_PERIOD = 512
const LEAST_LEAD = 2048
const CLOSE_WAIT_MS = 3000

/** The part of Web Audio that we use; its types come only with the DOM's. */
interface Context {
  readonly sampleRate: number
  readonly destination: { readonly maxChannelCount: number; channelCount: number; channelInterpretation: string }
  readonly audioWorklet: { addModule(url: string): Promise<void> }
  close(): Promise<void>
}

interface WorkletNode {
  readonly context: Context
  connect(to: object): void
}

type Sink = string | { type: 'none' }

interface WebAudio {
  AudioContext: new (options: { sinkId: Sink; sampleRate?: number; latencyHint: number }) => Context
  AudioWorkletNode: new (context: Context, name: string, options: object) => WorkletNode
  mediaDevices: { enumerateDevices(): Promise<{ kind: string; label: string; deviceId: string }[]> }
}

export interface SpeakerOptions {
  readonly device?: string | undefined
  readonly sampleRate?: number | undefined
  readonly hardwareBufferSize?: number | undefined
  readonly channels: number
}

export interface Speaker {
  readonly sampleRate: number
  readonly ring: SoundRing
  readonly node: WorkletNode
  close(): Promise<void>
}

/** Runs on the audio package's own thread, and only copies, so that no work of the engine can hold the device up. */
const PROCESSOR = `
registerProcessor('ring', class extends AudioWorkletProcessor {
  constructor({ processorOptions }) {
    super()
    this.ring = processorOptions
  }
  process(_, [output]) {
    const { samples, counts, lead } = this.ring
    const at = counts[${READ}]
    const frames = output[0].length
    if (((Atomics.load(counts, ${WRITTEN}) - at) | 0) < (at === 0 ? lead : frames)) {
      if (at !== 0) Atomics.add(counts, ${MISSED}, 1)
      for (const channel of output) channel.fill(0)
      return true
    }
    const mask = samples.length / output.length - 1
    for (let c = 0; c < output.length; c++) {
      for (let i = 0; i < frames; i++) output[c][i] = samples[((at + i) & mask) * output.length + c]
    }
    Atomics.add(counts, ${READ}, frames)
    return true
  }
})`

export function findAudioPackage(): string | undefined {
  try {
    return createRequire(import.meta.url).resolve(PACKAGE)
  } catch {
    return undefined
  }
}

async function loadPackage(): Promise<WebAudio> {
  const path = findAudioPackage()
  if (path === undefined) {
    throw deviceError(
      'audio-package-not-found',
      (none) =>
        `The embedded engine plays through the package ${PACKAGE}, which is not installed; for no sound pass ${none}. ${AUDIO_ADVICE}`,
    )
  }
  try {
    return (await import(pathToFileURL(path).href)).default
  } catch (cause) {
    throw noDevice(`${PACKAGE} could not be loaded (${cause}); on Linux it needs ALSA's libasound.`, cause)
  }
}

async function findSink({ mediaDevices }: WebAudio, device: string | undefined): Promise<Sink> {
  if (device === undefined) return ''
  const outputs = (await mediaDevices.enumerateDevices()).filter(({ kind }) => kind === 'audiooutput')
  const found = outputs.find(({ label }) => label === device)
  if (found) return found.deviceId
  const names = outputs.map(({ label }) => JSON.stringify(label)).join(', ')
  throw noDevice(`There is no audio device ${JSON.stringify(device)}; this machine has ${names || 'none'}.`)
}

/** Opens a device that plays what is written to the ring. `sink` goes before the device's name. */
export async function openSpeaker(options: SpeakerOptions, sink?: Sink): Promise<Speaker> {
  const { device, sampleRate, hardwareBufferSize: period = DEFAULT_PERIOD, channels } = options
  const audio = await loadPackage()
  const sinkId = sink ?? (await findSink(audio, device))
  let context: Context
  try {
    context = new audio.AudioContext({ sinkId, sampleRate, latencyHint: period / (sampleRate ?? 48000) })
  } catch (cause) {
    throw noDevice(`The audio device could not be opened (${(cause as Error).message}).`, cause)
  }
  // A device that has gone may never confirm that it is closed.
  const close = (): Promise<void> =>
    new Promise((done) => {
      setTimeout(done, CLOSE_WAIT_MS).unref()
      context.close().then(done, () => done())
    })
  const url = URL.createObjectURL(new Blob([PROCESSOR]))
  try {
    const { destination } = context
    if (channels > destination.maxChannelCount) {
      throw noDevice(
        `The audio device has ${destination.maxChannelCount} outputs, but numOutputBusChannels is ${channels}.`,
      )
    }
    if (channels > destination.channelCount) destination.channelCount = channels
    destination.channelInterpretation = 'discrete'
    const lead = Math.max(LEAST_LEAD, 2 * period)
    const frames = 2 ** Math.ceil(Math.log2(lead + 2 * QUANTUM))
    const samples = new Float32Array(new SharedArrayBuffer(4 * frames * channels))
    const ring = { samples, counts: new Int32Array(new SharedArrayBuffer(12)), lead }
    await context.audioWorklet.addModule(url)
    const shape = { numberOfInputs: 0, outputChannelCount: [channels], processorOptions: ring }
    const node = new audio.AudioWorkletNode(context, 'ring', shape)
    node.connect(destination)
    return { sampleRate: context.sampleRate, ring, node, close }
  } catch (error) {
    await close()
    throw error
  } finally {
    URL.revokeObjectURL(url)
  }
}
