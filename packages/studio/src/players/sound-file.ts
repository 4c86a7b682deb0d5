import { checkOptions, describeValue } from '@typecollider/common'
import {
  BufFrames,
  control,
  Done,
  DoneAction,
  Out,
  Phasor,
  PlayBuf,
  SampleRate,
  Select,
  synthDef,
} from '@typecollider/ge-core'
import type { Host, ServerBuffer } from '@typecollider/host'
import { cachedDefs, PRIVATE_BUS } from '@typecollider/proxies'
import type { Audio } from '@typecollider/sound-files'
import type { Kit } from './kit.ts'
import type { Run } from './run.ts'
import { Voice } from './voice.ts'

export type SoundFileValues = {
  /** The gain. */
  amp: number
  /** 1 is its own speed and pitch. Below 0 it plays backwards, from the end if `start` is 0. */
  rate: number
  /** 1 repeats it, and 0 ends the player with the sound. */
  loop: number
  /** The seconds into the sound at which it begins. */
  start: number
}

const playerDef = cachedDefs((channels: number) => {
  const fixed = control(0, { rate: 'scalar' })
  const controls = {
    buf: fixed,
    out: PRIVATE_BUS,
    ownRate: fixed,
    start: fixed,
    amp: control(1, { lag: 0.02 }),
    rate: 1,
    loop: 0,
  }
  return synthDef(`studio-file-${channels}`, controls, ({ buf, out, ownRate, start, amp, rate, loop }) => {
    const speed = rate.mul(ownRate.div(SampleRate.ir()))
    const firstFrame = start.mul(ownRate)
    const sound = PlayBuf.ar(channels, buf, speed, 1, firstFrame, loop, DoneAction.freeGroup)
    // When it is done, PlayBuf holds its last sample to the end of the block. We count the frames to cut that off.
    const framesToPlay = Select.kr(rate.lt(0), [BufFrames.ir(buf).sub(firstFrame), firstFrame.add(1)])
    const hasFramesLeft = Phasor.ar(0, speed.abs(), framesToPlay.neg(), 1e12).lt(-0.5)
    Out.ar(out, Select.ar(Done.kr(sound.out(0)), [sound, sound.mul(hasFramesLeft)]).mul(amp))
  })
})

/** Plays a sound file, or samples, at their own sample rate. */
export class SoundFilePlayer extends Voice<SoundFileValues> {
  readonly name: string
  readonly #source: string | Audio
  #buffer: ServerBuffer | undefined
  #sampleRate = 1

  constructor(
    source: string | Audio,
    values: Partial<Omit<SoundFileValues, 'loop'>> & { readonly loop?: boolean } = {},
  ) {
    super({ amp: 1, rate: 1, loop: 0, start: 0 })
    this.name = typeof source === 'string' ? source : 'samples'
    this.#source = source
    if (typeof source !== 'string' && !(Array.isArray(source?.channels) && source.sampleRate > 0)) {
      throw this.refusal(
        'bad-argument',
        `a SoundFilePlayer takes a path or { channels, sampleRate }, but got ${describeValue(source)}.`,
      )
    }
    checkOptions('SoundFilePlayer', values, Object.keys(this.values))
    this.set({ ...values, loop: Number(values.loop ?? false) })
  }

  get numChannels(): number {
    return this.#buffer?.numChannels ?? 0
  }

  /** The length of the sound in seconds, known once it is prepared. */
  get duration(): number {
    return (this.#buffer?.numFrames ?? 0) / this.#sampleRate
  }

  /** @internal The sound that goes into its buffer, which a subclass may convert first. */
  protected async soundFor(_host: Host, source: string | Audio): Promise<string | Audio> {
    return source
  }

  protected override async setUp(kit: Kit): Promise<void> {
    const source = await this.soundFor(kit.host, this.#source)
    this.#buffer = await (typeof source === 'string' ? kit.readBuffer(source) : kit.bufferFrom(source.channels))
    this.#sampleRate = (typeof source === 'string' ? this.#buffer : source).sampleRate
    await kit.load(playerDef(this.numChannels))
  }

  protected override start(run: Run): void {
    const { start, rate } = this.values
    if (start < 0 || start >= this.duration)
      throw this.refusal('out-of-range', `start is ${start} s, but the sound lasts ${this.duration} s.`)
    // Playing backwards starts a little before the end. PlayBuf would be done at once if it began on the last frame,
    // whose position it computes in single precision.
    const from = rate < 0 && start === 0 ? this.duration * (1 - 1e-6) - 2 / this.#sampleRate : start
    run.head = run.host.synth(
      playerDef(this.numChannels),
      { ...this.values, start: from, buf: this.#buffer, out: run.out, ownRate: this.#sampleRate },
      run.next,
    )
  }
}
