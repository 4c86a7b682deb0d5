import { TypeColliderError } from '@typecollider/common'
import type { EngineSettings } from '@typecollider/host'

// Offsets in 32-bit words from where the engine keeps its number of audio buses. They hold for the pinned version.
const PLUGIN_INTERFACE = -5
const BLOCK_COUNT = -1
const BUFFER_COUNT = 8
const BUFFER_TABLES = [9, 10]
const GENERATORS = 51
const BUFFER_BYTES = 48
// Offsets in words into the list of functions that the engine offers to UGens.
const SEND_TRIGGER = 19
const SEND_REPLY = 20

/** The few parts of the engine's state that no command reaches. It is found in memory by the sizes that it holds. */
export class World {
  readonly #words: Int32Array
  readonly #at: number

  constructor(
    memory: SharedArrayBuffer,
    { numAudioBuses, numControlBuses, channels, inputs = 0, numBuffers }: EngineSettings,
  ) {
    const words = new Int32Array(memory)
    const sizes = [numAudioBuses, numControlBuses, inputs, channels]
    const isWorld = (at: number): boolean =>
      sizes.every((size, i) => words[at + i] === size) && words[at + BUFFER_COUNT] === numBuffers
    let at = words.indexOf(numAudioBuses)
    while (at >= 0 && !isWorld(at)) at = words.indexOf(numAudioBuses, at + 1)
    if (at < 0) {
      throw new TypeColliderError(
        'engine-crashed',
        'The embedded engine is not the version that TypeCollider was made for. Install the dependencies again.',
      )
    }
    this.#words = words
    this.#at = at
  }

  /** By this count InFeedback and LocalIn tell the last block's signal from an older one. */
  get blockCount(): number {
    return this.#words[this.#at + BLOCK_COUNT]
  }

  set blockCount(count: number) {
    this.#words[this.#at + BLOCK_COUNT] = count
  }

  /** The address of the random generators. */
  get generators(): number {
    return this.#words[this.#at + GENERATORS]
  }

  /** The places, in the module's table, of the functions by which UGens send a trigger and a reply. */
  get senders(): { trigger: number; reply: number } {
    const functions = this.#words[this.#at + PLUGIN_INTERFACE] >> 2
    return { trigger: this.#words[functions + SEND_TRIGGER], reply: this.#words[functions + SEND_REPLY] }
  }

  /** A buffer number that is out of range is passed over, because its allocation has already reported that. */
  setSampleRate(bufnum: number, rate: number): void {
    if (!(Number.isInteger(bufnum) && bufnum >= 0 && bufnum < this.#words[this.#at + BUFFER_COUNT])) return
    for (const table of BUFFER_TABLES) {
      new Float64Array(this.#words.buffer, this.#words[this.#at + table] + bufnum * BUFFER_BYTES, 2).set([
        rate,
        1 / rate,
      ])
    }
  }
}
