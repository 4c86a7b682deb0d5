import { describeValue, notInBrowser, TypeColliderError } from '@typecollider/common'
import { type EngineSettings, type LiveEngine, wait } from '@typecollider/host'
import { type BootOptions, numberOf } from '../boot-options.ts'
import { lackedOption, liveEngineIn, liveSettingsOf } from '../embedded/live-engine.ts'
import { clockOf, timers } from './clock.ts'
import { openMicrophone, playOnDevice, whenRunning } from './devices.ts'
import { withSmallerDefs } from './large-defs.ts'
import { scriptUrl } from './script-url.ts'
import { fetchEngine } from './wasm.ts'
import workletScript from './worklet.ts?script'
import { type FromWorklet, PROCESSOR_NAME, type ToWorklet, type WorkletSetup } from './worklet-protocol.ts'

/** A node of Web Audio has no more. */
const MOST_CHANNELS = 32
const QUIT_GRACE_SECONDS = 1

const badOption = (text: string): TypeColliderError => new TypeColliderError('bad-option', `Server.boot: ${text}`)

function checkForPage(options: BootOptions): void {
  const { engine = 'auto', context, sampleRate, numInputBusChannels = 0, numOutputBusChannels = 0 } = options
  if (engine !== 'auto' && engine !== 'embedded') throw notInBrowser(`start ${engine}`, 'Leave out the option engine.')
  const isTooWide = Math.max(numInputBusChannels, numOutputBusChannels) > MOST_CHANNELS
  const lacked =
    lackedOption(options) ||
    (options.reboot && 'reboot') ||
    (isTooWide && `more than ${MOST_CHANNELS} inputs or outputs`)
  if (lacked) throw notInBrowser(`boot a server with ${lacked}`, 'Leave it out, or run this in Node.')
  if (typeof AudioWorkletNode === 'undefined') {
    throw notInBrowser('play sound in a Worker, or over plain http', 'Boot in a page on https or on localhost.')
  }
  if (context === undefined) return
  if (!(context instanceof AudioContext) || context.state === 'closed') {
    throw badOption(`context must be an AudioContext that is not closed, but got ${describeValue(context)}.`)
  }
  if (sampleRate !== undefined && sampleRate !== context.sampleRate) {
    throw badOption(`sampleRate is ${sampleRate}, but the context runs at ${context.sampleRate}. Leave it out.`)
  }
}

function newContext(options: BootOptions): AudioContext {
  const { sampleRate, hardwareBufferSize: frames } = options
  try {
    const context = new AudioContext({ sampleRate, latencyHint: frames && frames / (sampleRate ?? 48000) })
    const { destination } = context
    const channels = numberOf(options, 'numOutputBusChannels')
    if (channels > 2) {
      destination.channelCount = Math.min(channels, destination.maxChannelCount)
      destination.channelInterpretation = 'discrete'
    }
    return context
  } catch (cause) {
    const message = `The browser could not open its sound (${(cause as Error).message}). Check the options.`
    throw new TypeColliderError('no-audio-device', message, { cause })
  }
}

const worklets = new WeakMap<AudioContext, Promise<void>>()

/** A context takes the script once, however many servers it has. */
function addWorklet(context: AudioContext, script: string): Promise<void> {
  const add = (url: string): Promise<void> => context.audioWorklet.addModule(url)
  const added =
    worklets.get(context) ??
    add(scriptUrl(script))
      // A sandboxed frame has no origin, and its worklets cannot read its blobs.
      .catch(() => add(`data:text/javascript,${encodeURIComponent(script)}`))
      .catch(() => {
        const remedy = 'Allow blob: in the script-src of its Content-Security-Policy.'
        throw notInBrowser("load the engine's worklet here", remedy)
      })
  worklets.set(context, added)
  return added
}

function newNode(context: AudioContext, setup: WorkletSetup): AudioWorkletNode {
  const { channels, inputs = 0 } = setup.settings
  return new AudioWorkletNode(context, PROCESSOR_NAME, {
    numberOfInputs: 1,
    outputChannelCount: [channels],
    channelCount: Math.max(1, inputs),
    channelCountMode: 'explicit',
    channelInterpretation: inputs > 2 ? 'discrete' : 'speakers',
    processorOptions: setup,
  })
}

/** `release` gives back what was opened for the engine. It is called when the worklet has ended. */
async function engineIn(node: AudioWorkletNode, settings: EngineSettings, release: () => unknown): Promise<LiveEngine> {
  const { context, port } = node
  const post = (message: ToWorklet): void => port.postMessage(message)
  let end: (cause?: Error) => void = () => {}
  const ended = new Promise<Error | undefined>((resolve) => {
    end = resolve
  })
  function followState(): void {
    if (context.state !== 'closed') post(context.state === 'running' ? 'running' : 'suspended')
    else end(new TypeColliderError('audio-stopped', "The server's AudioContext was closed. Boot it again."))
  }
  context.addEventListener('statechange', followState)
  followState()
  node.onprocessorerror = () => end(new TypeColliderError('engine-crashed', 'The worklet crashed. Boot it again.'))
  const released = ended.then(async () => {
    context.removeEventListener('statechange', followState)
    post('end')
    port.onmessage = null
    node.disconnect()
    await release()
  })
  const engine = await liveEngineIn(
    {
      postMessage(packet) {
        for (const each of withSmallerDefs(packet)) post(each)
      },
      listen(listener) {
        port.onmessage = ({ data }: MessageEvent<FromWorklet>) => (data === 'ended' ? end() : listener(data))
      },
      ended,
      end: () => end(),
      async stop(askedToQuit) {
        if (askedToQuit) await Promise.race([ended, wait(timers, QUIT_GRACE_SECONDS)])
        end()
        await released
      },
    },
    settings,
  )
  return { ...engine, clock: clockOf(context), audioNode: node }
}

/** Starts the WebAssembly scsynth in an AudioWorklet. */
export async function bootEngine(options: BootOptions): Promise<LiveEngine> {
  checkForPage(options)
  // Some browsers let a context start only during the click itself, so this comes before anything is awaited.
  const context = options.context ?? newContext(options)
  context.resume().catch(() => {})
  let microphone: MediaStream | undefined
  async function release(): Promise<void> {
    for (const track of microphone?.getTracks() ?? []) track.stop()
    if (context !== options.context) await context.close().catch(() => {})
  }
  try {
    const { device, inputDevice, outputDevice = device, numInputBusChannels: inputs = inputDevice ? 2 : 0 } = options
    const [wasm] = await Promise.all([fetchEngine(options.wasm), addWorklet(context, workletScript)])
    // On a context of its own, a page may feed the inputs from its own nodes instead.
    const hearsMicrophone = inputs > 0 && device !== 'none' && (inputDevice !== undefined || !options.context)
    if (hearsMicrophone) microphone = await openMicrophone(inputDevice ?? 'default', inputs)
    if (outputDevice !== undefined && device !== 'none') await playOnDevice(context, outputDevice)
    await whenRunning(context)
    const settings = liveSettingsOf(options, context.sampleRate, inputs)
    const node = newNode(context, { settings, wasm })
    if (device !== 'none') node.connect(context.destination)
    if (microphone) context.createMediaStreamSource(microphone).connect(node)
    return await engineIn(node, settings, release)
  } catch (error) {
    await release()
    throw error
  }
}

export async function connectEngine(): Promise<LiveEngine> {
  throw notInBrowser('join a server over the network', 'Use Server.boot(), or run this in Node.')
}
