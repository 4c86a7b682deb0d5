import { checkOptions, checkWhole, describeValue, TypeColliderError } from '@typecollider/common'
import { BufWr, In, Phasor, ReplaceOut, type SynthDef, synthDef } from '@typecollider/ge-core'
import { deinterleave } from '@typecollider/sound-files'
import type { ServerBuffer } from '../buffers/buffer.ts'
import { begin } from '../buffers/create.ts'
import { Bus, ControlBus } from '../buses/bus.ts'
import { moveNode, ROOT, TAIL } from '../commands/nodes.ts'
import type { NodeState } from '../issuing/command.ts'
import type { Issuer } from '../issuing/issuer.ts'
import { Synth } from '../nodes/synth.ts'
import { wait } from '../platform.ts'
import type { Session } from './session.ts'

export interface TapOptions {
  /** The default is the width of the bus, or else the number of the server's outputs. */
  readonly channels?: number
  /** How far the program may fall behind before it misses samples. The default is 2, and the most is 60. */
  readonly bufferSeconds?: number
}

/** The samples that a bus has carried since the chunk before. */
export interface TapChunk {
  readonly channels: Float32Array[]
  /** A control bus has one frame for each block. */
  readonly sampleRate: number
  /** The number of its first frame, counted from the start of the tap. */
  readonly frame: number
  /** The frames that are missing before it, because the program fell behind or the server was away. */
  readonly missed: number
}

const DEF_PREFIX = 'typecollider-tap-'
const POLL_SECONDS = 0.02
const MOST_SECONDS = 60
/** The synth counts its blocks up to here and starts again, so that a 32-bit float holds the count exactly. */
const COUNT_WRAP = 2 ** 23

export const isTap = ({ slot }: NodeState): boolean => slot?.def.name.startsWith(DEF_PREFIX) === true

/** Writes a bus round and round a buffer, and the number of blocks that it has written to the control bus `count`. */
const tapDef = (rate: 'ar' | 'kr', channels: number): SynthDef =>
  synthDef(`${DEF_PREFIX}${rate}-${channels}`, { bus: 0, ring: 0, frames: 1, count: 0 }, (c) => {
    BufWr[rate](In[rate](c.bus, channels), c.ring, Phasor[rate](0, 1, 0, c.frames))
    ReplaceOut.kr(c.count, Phasor.kr(0, 1, 0, COUNT_WRAP).add(1))
  })

/**
 * The samples of a bus, as chunks for `for await`. They wait on the server until they are asked for, so a slow program
 * piles nothing up. Leaving the loop stops the tap.
 */
export class Tap implements AsyncIterable<TapChunk>, AsyncDisposable {
  /** Frames per second. A control bus has one frame for each block. */
  readonly sampleRate: number
  readonly numChannels: number
  readonly #issuer: Issuer
  readonly #session: Session
  readonly #framesPerBlock: number
  readonly #keptFrames: number
  readonly #ring: ServerBuffer
  readonly #count: ControlBus
  readonly #synth: Synth
  readonly #ready: Promise<unknown>
  readonly #forget: (() => void)[]
  /** The frames that the synth has written, as of the last look, and those of them that are dealt with. */
  #written = 0
  #read = 0
  /** The number of the synth's first frame, and that of the frame after the last chunk. */
  #firstFrame = 0
  #nextFrame = 0
  #lookedAt: number
  #isBeingRead = false
  #stopped: Promise<void> | undefined

  /** @internal */
  constructor(issuer: Issuer, session: Session, bus: Bus | number, options: TapOptions) {
    checkOptions('tap', options, ['channels', 'bufferSeconds'])
    const { blockSize, numOutputs, numAudioBuses } = session.sizes
    if (!(bus instanceof Bus)) checkWhole('tap takes a bus, or a channel whose number', bus, 0, numAudioBuses - 1)
    const room = bus instanceof Bus ? bus.numChannels : numAudioBuses - bus
    const { channels = bus instanceof Bus ? room : Math.max(1, numOutputs - bus), bufferSeconds = 2 } = options
    checkWhole('tap: channels', channels, 1, room)
    if (typeof bufferSeconds !== 'number' || !(bufferSeconds >= 0.1 && bufferSeconds <= MOST_SECONDS)) {
      const message = `tap: bufferSeconds must be from 0.1 to ${MOST_SECONDS}, but got ${describeValue(bufferSeconds)}.`
      throw new TypeColliderError('bad-option', message)
    }
    const isControl = bus instanceof ControlBus
    this.#issuer = issuer
    this.#session = session
    this.numChannels = channels
    this.sampleRate = session.sampleRate / (isControl ? blockSize : 1)
    this.#framesPerBlock = isControl ? 1 : blockSize
    this.#keptFrames = Math.ceil(bufferSeconds * this.sampleRate)
    // The synth writes on while a chunk is fetched, so the ring has a second to spare.
    const frames = Math.min(2 ** 24, Math.ceil((bufferSeconds + 1) * this.sampleRate))
    const count = new ControlBus(issuer, 1)
    let ring: ServerBuffer | undefined
    try {
      const { buffer, done } = begin(issuer, (each) => [() => each.alloc(frames, channels)])
      ring = buffer
      // The loop that reads the tap is told of a failure.
      done.catch(() => {})
      this.#ready = done
      this.#synth = issuer.together(issuer.time, () => {
        const def = tapDef(isControl ? 'kr' : 'ar', channels)
        const synth = Synth.start(issuer, def, { bus, ring, frames, count }, { addAction: 'tail' })
        synth.command('move', moveNode(synth.id, TAIL, ROOT))
        return synth
      })
    } catch (error) {
      count.free()
      void ring?.free()
      throw error
    }
    this.#ring = ring
    this.#count = count
    this.#lookedAt = session.now()
    session.keep(this.#synth.state)
    this.#forget = [session.beforeEnd(() => this.stop()), session.onReboot(() => this.#startAgain())]
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<TapChunk, void, undefined> {
    if (this.#isBeingRead) {
      throw new TypeColliderError('bad-argument', 'A tap is read by one loop only. Call server.tap again for another.')
    }
    this.#isBeingRead = true
    try {
      await this.#ready
      while (!this.#stopped) {
        const pause = wait(this.#session.platform.timers, POLL_SECONDS)
        const chunk = await this.#fetch()
        if (chunk && !this.#stopped) yield chunk
        await pause
      }
    } catch (error) {
      if (!this.#stopped && !this.#session.hasQuit) throw error
    } finally {
      await this.stop()
    }
  }

  /** Ends the loop that reads it, and frees its synth, buffer and bus. It may be called again. */
  stop(): Promise<void> {
    this.#stopped ??= this.#issuer.attempt(async () => {
      for (const forget of this.#forget) forget()
      if (this.#session.isClosed) return
      await this.#issuer.together(undefined, () => {
        this.#synth.free()
        this.#count.free()
        return this.#ring.free()
      })
    })
    return this.#stopped
  }

  /** Stops at the end of the block of an `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.stop()
  }

  /** The synth on a new server counts from 0. How many frames lie between is known only by the clock. */
  #startAgain(): void {
    const now = this.#session.now()
    this.#firstFrame += this.#written + Math.ceil((now - this.#lookedAt) * this.sampleRate)
    this.#written = this.#read = 0
    this.#lookedAt = now
  }

  async #look(): Promise<void> {
    const count = await this.#count.get()
    const blocks = (count - ((this.#written / this.#framesPerBlock) % COUNT_WRAP) + COUNT_WRAP) % COUNT_WRAP
    this.#written += blocks * this.#framesPerBlock
    this.#lookedAt = this.#session.now()
  }

  async #fetch(): Promise<TapChunk | undefined> {
    const { numChannels, sampleRate } = this
    const { numFrames } = this.#ring
    const { outcome } = this.#synth.state
    if (outcome instanceof Error) throw outcome
    if (outcome) throw new TypeColliderError('node-ended', 'The synth of a tap was freed. Call server.tap again.')
    await this.#look()
    const [end, firstFrame] = [this.#written, this.#firstFrame]
    const start = Math.max(this.#read, end - this.#keptFrames)
    if (start >= end) return undefined
    const at = start % numFrames
    const beforeWrap = Math.min(end - start, numFrames - at)
    const [first, second] = await this.#ring.getn(
      [at * numChannels, beforeWrap * numChannels],
      [0, (end - start - beforeWrap) * numChannels],
    )
    await this.#look()
    if (firstFrame !== this.#firstFrame) return undefined
    this.#read = end
    // What the synth has written over in the meantime is left out.
    const sound = Math.max(start, this.#written + this.#framesPerBlock - numFrames)
    if (sound >= end) return undefined
    const samples = new Float32Array(first.length + second.length)
    samples.set(first)
    samples.set(second, first.length)
    const frame = this.#firstFrame + sound
    const missed = frame - this.#nextFrame
    this.#nextFrame = this.#firstFrame + end
    if (sound > 0 && missed > 0) {
      const message = `The program fell more than ${(this.#keptFrames / sampleRate).toFixed(1)} s behind a tap, and missed samples. Do less for each chunk, or raise the option bufferSeconds.`
      this.#session.warnings.add('tap-behind', message, {})
    }
    const channels = deinterleave(samples.subarray((sound - start) * numChannels), numChannels)
    return { channels, sampleRate, frame, missed }
  }
}
