import type { Trace } from '../messages.ts'
import limiterScript from './limiter.ts?script'

/** The engine's first two outputs are heard. The next two carry what `.scope()` shows. */
export const HEARD_CHANNELS = 2
export const ALL_CHANNELS = 4

const FAST_FRAMES = 2048
const SLOW_FRAMES = 32768
const POINTS = 512
const FADE_SECONDS = 0.05

export type Scoped = 'audio' | 'control' | undefined

/** The way from the engine to the speakers: a limiter, and the analysers of the scope and the spectrum. */
export class Output {
  readonly context: AudioContext
  /** Connect an engine here. */
  readonly input: AudioNode
  readonly #level: GainNode
  readonly #lanes: AnalyserNode[]
  readonly #spectrum: AnalyserNode
  #limiting = false

  private constructor(context: AudioContext) {
    const discrete = { channelCountMode: 'explicit', channelInterpretation: 'discrete' } as const
    this.context = context
    this.input = new GainNode(context, { ...discrete, channelCount: ALL_CHANNELS })
    this.#level = new GainNode(context)
    this.#spectrum = new AnalyserNode(context, { fftSize: 4096, smoothingTimeConstant: 0.6 })
    this.#lanes = Array.from({ length: ALL_CHANNELS }, () => new AnalyserNode(context, { fftSize: SLOW_FRAMES }))
    const limiter = new AudioWorkletNode(context, 'limiter', { ...discrete, channelCount: 2, outputChannelCount: [2] })
    limiter.port.onmessage = ({ data }) => {
      this.#limiting = data
    }
    this.input.connect(limiter).connect(this.#level).connect(context.destination)
    limiter.connect(this.#spectrum)
    const splitter = this.input.connect(new ChannelSplitterNode(context, { numberOfOutputs: ALL_CHANNELS }))
    for (const [channel, lane] of this.#lanes.entries()) splitter.connect(lane, channel)
  }

  static async open(): Promise<Output> {
    if (!isSecureContext) throw new Error('Browsers allow this sound only on https or localhost. Serve the site there.')
    const context = new AudioContext({ latencyHint: 'balanced' })
    await context.audioWorklet.addModule(`data:text/javascript,${encodeURIComponent(limiterScript)}`)
    return new Output(context)
  }

  async mute(): Promise<void> {
    this.#level.gain.setTargetAtTime(0, this.context.currentTime, FADE_SECONDS / 5)
    await new Promise((resolve) => setTimeout(resolve, 2000 * FADE_SECONDS))
  }

  trace(scoped: Scoped): Trace {
    const lanes = scoped ? this.#lanes.slice(HEARD_CHANNELS) : this.#lanes.slice(0, HEARD_CHANNELS)
    const latest = lanes.map((lane) => {
      const samples = new Float32Array(SLOW_FRAMES)
      lane.getFloatTimeDomainData(samples)
      return scoped === 'control' ? samples : samples.subarray(-FAST_FRAMES)
    })
    const frames = scoped === 'control' ? SLOW_FRAMES : FAST_FRAMES / 2
    // Starting where the wave rises through zero makes a steady tone stand still.
    const rises = latest[0].subarray(0, latest[0].length - frames).findIndex((x, i, all) => x > 0 && all[i - 1] <= 0)
    const pointsOf = (samples: Float32Array) =>
      Float32Array.from({ length: POINTS }, (_, i) => samples[Math.max(0, rises) + (i * frames) / POINTS])
    const spectrum = new Float32Array(this.#spectrum.frequencyBinCount)
    this.#spectrum.getFloatFrequencyData(spectrum)
    const { sampleRate } = this.context
    const waves = latest.map(pointsOf)
    return { waves, seconds: frames / sampleRate, scoped: !!scoped, spectrum, sampleRate, limiting: this.#limiting }
  }
}
