import { TypeColliderError } from '@typecollider/common'
import { decodePacket, type EngineSettings, RANDOM_GENERATORS, SET_SAMPLE_RATE } from '@typecollider/host'
import type { EngineExports, EngineInstance } from './instance.ts'
import { hearTriggers } from './triggers.ts'
import { World } from './world.ts'

const HEADER_BYTES = 16
const OPTIONS_OFFSET = 65536
const STATUS_WORD = 9
const OVERFLOWED = 1
const FAILED_TO_START = 4
const LIMITS = { channels: 128, inputs: 128, blockSize: 128, memorySize: 65536 } as const
const NOTHING: readonly never[] = []
const SETS_RATE = new TextEncoder().encode(`${SET_SAMPLE_RATE}\0`)

/** `head` is the index of its write position in the control block; its read position is the next word. */
interface Ring {
  readonly start: number
  readonly size: number
  readonly head: number
}

/** The WebAssembly scsynth: packets in; blocks, replies and log out. The caller owns the clock. */
export class EmbeddedDriver {
  /** What the inputs hear in the next `process`: one block of each channel, one after another. */
  readonly inputBlock: Float32Array
  readonly #exports: EngineExports
  readonly #settings: EngineSettings
  readonly #bytes: Uint8Array
  readonly #view: DataView
  readonly #control: Int32Array
  readonly #input: Ring
  readonly #replies: Ring
  readonly #log: Ring
  readonly #magic: number
  readonly #output: Float32Array
  readonly #memory: SharedArrayBuffer
  #world: World | undefined
  #sequence = 0

  static async start(settings: EngineSettings, instantiate: () => Promise<EngineInstance>): Promise<EmbeddedDriver> {
    for (const name of ['channels', 'inputs', 'blockSize', 'memorySize'] as const) {
      if ((settings[name] ?? 0) <= LIMITS[name]) continue
      throw new TypeColliderError(
        'embedded-limit',
        `The embedded engine takes ${name} up to ${LIMITS[name]}, but got ${settings[name]}. Lower it, or install SuperCollider.`,
      )
    }
    const { exports, memory } = await instantiate()
    return new EmbeddedDriver(exports, memory, settings)
  }

  private constructor(exports: EngineExports, memory: SharedArrayBuffer, settings: EngineSettings) {
    this.#exports = exports
    this.#settings = settings
    this.#memory = memory
    this.#bytes = new Uint8Array(memory)
    this.#view = new DataView(memory)
    const base = exports.get_ring_buffer_base()
    const layout = new Uint32Array(memory, exports.get_buffer_layout(), 36)
    const ring = (at: number): Ring => ({ start: base + layout[at], size: layout[at + 1], head: at })
    this.#input = ring(0)
    this.#replies = ring(2)
    this.#log = ring(4)
    this.#control = new Int32Array(memory, base + layout[6], STATUS_WORD + 1)
    this.#magic = layout[32]
    const { numBuffers, maxNodes, maxDefs, numWireBufs, numAudioBuses, numControlBuses } = settings
    const { channels, inputs = 0, blockSize, memorySize } = settings
    const options = new Uint32Array(memory, base + OPTIONS_OFFSET, 17).fill(0)
    // With any other size, a search of the engine's hash tables may never end.
    const [nodes, defs] = [maxNodes, maxDefs].map((size) => 2 ** Math.ceil(Math.log2(size)))
    options.set([numBuffers, nodes, defs, numWireBufs, numAudioBuses, inputs, channels, numControlBuses])
    options.set([blockSize, memorySize, RANDOM_GENERATORS], 8)
    exports.init_memory(settings.sampleRate)
    const banner = this.readLog()
    if (this.#control[STATUS_WORD] & FAILED_TO_START) {
      throw new TypeColliderError(
        'embedded-limit',
        `The embedded engine could not start ("${banner.at(-1)}"). Lower the server options, or install SuperCollider.`,
      )
    }
    this.inputBlock = new Float32Array(memory, exports.get_audio_input_bus(), inputs * blockSize)
    this.#output = new Float32Array(memory, exports.get_audio_output_bus(), channels * blockSize)
  }

  get world(): World {
    this.#world ??= new World(this.#memory, this.#settings)
    return this.#world
  }

  /** Gives `hear` each OSC packet that a UGen sends during `process`. Without this, UGens send nothing. */
  onTrigger(hear: (packet: Uint8Array) => void): void {
    hearTriggers(this.#exports.__indirect_function_table, this.#memory, this.world, hear)
  }

  /** Queues one OSC packet for the next `process`. False if there is no room for it until then. */
  send(packet: Uint8Array): boolean {
    if (SETS_RATE.every((byte, i) => packet[i] === byte)) {
      const [bufnum, rate] = decodePacket(packet)[0].args.map(Number)
      this.world.setSampleRate(bufnum, rate > 0 ? rate : this.#settings.sampleRate)
      return true
    }
    const { size, head } = this.#input
    const at = this.#control[head]
    const length = HEADER_BYTES + packet.length
    if (length > (this.#control[head + 1] - at - 1 + size) % size) return false
    const header = Uint32Array.of(this.#magic, length, this.#sequence++, 0)
    this.#control[head] = this.#append(this.#append(at, new Uint8Array(header.buffer)), packet)
    return true
  }

  /** Writes into the input ring at `at`, round its end if need be, and gives the position that follows. */
  #append(at: number, bytes: Uint8Array): number {
    const { start, size } = this.#input
    this.#bytes.set(bytes.subarray(0, size - at), start + at)
    this.#bytes.set(bytes.subarray(size - at), start)
    return (at + bytes.length) % size
  }

  /** Runs queued commands and computes the block that starts at `seconds`: channel after channel, until the next call. */
  process(seconds: number): Float32Array {
    try {
      this.#exports.process_audio(seconds, this.#settings.channels, this.#settings.inputs ?? 0)
    } catch (cause) {
      throw new TypeColliderError(
        'engine-crashed',
        `The embedded engine crashed at ${seconds.toFixed(3)} s (${cause}). Install SuperCollider to use scsynth.`,
        { cause },
      )
    }
    return this.#output
  }

  /** Whether replies or log lines were lost because they were not read in time. */
  get overflowed(): boolean {
    return (this.#control[STATUS_WORD] & OVERFLOWED) !== 0
  }

  forgetOverflow(): void {
    this.#control[STATUS_WORD] &= ~OVERFLOWED
  }

  readReplies(): readonly Uint8Array[] {
    return this.#drain(this.#replies)
  }

  readLog(): readonly string[] {
    const records = this.#drain(this.#log)
    if (records.length === 0) return NOTHING
    return records.flatMap((record) => new TextDecoder().decode(record).replaceAll('\0', '').trimEnd().split('\n'))
  }

  #drain({ start, size, head }: Ring): readonly Uint8Array[] {
    const end = this.#control[head]
    let at = this.#control[head + 1]
    if (at === end) return NOTHING
    const records: Uint8Array[] = []
    while (at !== end) {
      // These records never wrap: the writer pads the ring's end and starts again.
      if (size - at < HEADER_BYTES || this.#view.getUint32(start + at, true) !== this.#magic) {
        if (at === 0) throw new TypeColliderError('engine-crashed', 'The embedded engine corrupted its own output.')
        at = 0
        continue
      }
      const length = this.#view.getUint32(start + at + 4, true)
      records.push(this.#bytes.slice(start + at + HEADER_BYTES, start + at + length))
      at = (at + length) % size
    }
    this.#control[head + 1] = at
    return records
  }
}
