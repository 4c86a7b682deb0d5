import { checkWhole, describeValue, plural, TypeColliderError } from '@typecollider/common'
import { SteppedHost } from '@typecollider/engines'
import type { Player } from '../players/player.ts'
import { type BlockInput, inputBuses } from './block-input.ts'
import { USUAL_BLOCK_SIZE } from './block-size.ts'

export interface MixerStreamOptions {
  /** The default is the mixer's option `sampleRate`. */
  readonly sampleRate?: number
  /**
   * A promise that the length of every block is a multiple of this. The default of 1 allows any length, and a multiple
   * of 64 is much the fastest.
   */
  readonly blockSize?: number
  /** In a page, the URL of the engine's file, where the bundler cannot find it by itself. Node ignores it. */
  readonly wasm?: string | URL
}

/** The samples of one input: an array for each channel, or just the array if it has one channel. */
export type Block = Float32Array | readonly Float32Array[]

const OUTPUTS = 2

const refusal = (message: string): TypeColliderError => new TypeColliderError('bad-argument', `process: ${message}`)

/** A mixer that makes its sound block by block, as the program asks for it, and keeps its state in between. */
export class MixerStream implements AsyncDisposable {
  readonly #mixer: Player
  readonly #inputs: readonly BlockInput[]
  readonly #blockSize: number
  /** It is dropped on closing, which gives back the engine's memory. */
  #host: SteppedHost | undefined
  #processing = false
  #time = 0

  /** @internal */
  static async open(mixer: Player, inputs: readonly BlockInput[], options: MixerStreamOptions): Promise<MixerStream> {
    const { sampleRate = 48000, blockSize = 1 } = options
    checkWhole('stream: sampleRate', sampleRate, 1000, 768000)
    checkWhole('stream: blockSize', blockSize, 1)
    // The engine's block must divide every block of the program's, or else the sound would have to come late.
    let engineBlockSize = USUAL_BLOCK_SIZE
    while (blockSize % engineBlockSize !== 0) engineBlockSize /= 2
    const buses = new Map<BlockInput, number>()
    let channels = 0
    for (const input of inputs) {
      buses.set(input, OUTPUTS + channels)
      channels += input.numChannels
    }
    const host = await SteppedHost.start(
      {
        sampleRate,
        blockSize: engineBlockSize,
        channels: OUTPUTS,
        inputs: channels,
      },
      options.wasm,
    )
    inputBuses.set(host, buses)
    await mixer.prepare(host)
    try {
      mixer.play()
    } catch (error) {
      await mixer.free()
      throw error
    }
    return new MixerStream(mixer, inputs, blockSize, host)
  }

  private constructor(mixer: Player, inputs: readonly BlockInput[], blockSize: number, host: SteppedHost) {
    this.#mixer = mixer
    this.#inputs = inputs
    this.#blockSize = blockSize
    this.#host = host
  }

  /** The seconds of sound that it has made. */
  get time(): number {
    return this.#time
  }

  /**
   * Takes a block for each `BlockInput` of the mixer, all of one length, and gives as many frames of the left and the
   * right channel. A number stands for so many frames of silence at every input.
   */
  async process(blocks: readonly Block[] | number): Promise<[left: Float32Array, right: Float32Array]> {
    const host = this.#host
    if (!host || this.#mixer.host !== host)
      throw new TypeColliderError('not-prepared', 'process: the stream is closed. Open another with mixer.stream().')
    if (this.#processing)
      throw new TypeColliderError('player-busy', 'process: the block before this one is not done. Await each call.')
    const input = typeof blocks === 'number' ? this.#silence(blocks) : this.#channelsOf(blocks)
    const frames = typeof blocks === 'number' ? blocks : input[0].length
    if (frames % this.#blockSize !== 0) {
      throw refusal(
        `the block has ${plural(frames, 'frame')}, which is no multiple of the blockSize ${this.#blockSize}. Pad it with zeros, or leave that option out.`,
      )
    }
    this.#processing = true
    try {
      const [left, right] = await host.step(input, frames)
      this.#time = host.now
      return [left, right]
    } finally {
      this.#processing = false
    }
  }

  /** Frees the mixer, which can then be played, rendered or streamed afresh. */
  async close(): Promise<void> {
    const host = this.#host
    this.#host = undefined
    if (host && this.#mixer.host === host) await this.#mixer.free()
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  #silence(frames: number): Float32Array[] {
    checkWhole('process: the number of frames', frames, 0)
    const zeros = new Float32Array(frames)
    return this.#inputs.flatMap(({ numChannels }) => Array.from({ length: numChannels }, () => zeros))
  }

  /** The channels of all the blocks, once they are checked against the inputs. */
  #channelsOf(blocks: readonly Block[]): Float32Array[] {
    const inputs = this.#inputs
    if (inputs.length === 0) throw refusal('the mixer has no BlockInput among its tracks, so give a number of frames.')
    if (!Array.isArray(blocks) || blocks.length !== inputs.length) {
      const got = Array.isArray(blocks) ? blocks.length : describeValue(blocks)
      throw refusal(`it takes an array of ${plural(inputs.length, 'block')}, one for each BlockInput, but got ${got}.`)
    }
    let frames: number | undefined
    return inputs.flatMap(({ numChannels }, i) => {
      const channels: Float32Array[] = Array.isArray(blocks[i]) ? blocks[i] : [blocks[i]]
      if (channels.length !== numChannels || !channels.every((each) => each instanceof Float32Array))
        throw refusal(`block ${i} must be ${plural(numChannels, 'Float32Array')}, but is ${describeValue(blocks[i])}.`)
      for (const samples of channels) {
        frames ??= samples.length
        if (samples.length !== frames)
          throw refusal(`block ${i} has ${samples.length} frames, but the first has ${frames}.`)
        // One such sample would stay in the filters and reverbs for ever.
        if (!samples.every(Number.isFinite)) throw refusal(`block ${i} holds NaN or infinity.`)
      }
      return channels
    })
  }
}
