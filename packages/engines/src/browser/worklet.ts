// The script of the AudioWorklet. Time tags count the seconds of its AudioContext.
import { TypeColliderError } from '@typecollider/common'
import { type EngineSettings, NTP_TO_UNIX } from '@typecollider/host'
import { EmbeddedDriver } from '../embedded/driver.ts'
import { readPacket } from '../embedded/inbox.ts'
import { instanceOf } from '../embedded/instance.ts'
import { LiveRun } from '../embedded/live-run.ts'
import { TOO_SLOW } from '../embedded/pace.ts'
import { type FromWorklet, PROCESSOR_NAME, type ToWorklet, type WorkletSetup } from './worklet-protocol.ts'

declare const currentFrame: number
declare class AudioWorkletProcessor {
  readonly port: MessagePort
}
declare function registerProcessor(name: string, processor: unknown): void

/** So much is read for each call of `process`, so that a long buffer on its way does not starve the sound. */
const INTAKE_BYTES = 32_768
const WARN_EVERY_SECONDS = 5
/** In percent. From this load on, the device has had to wait. */
const FULL_LOAD = 100

class EngineProcessor extends AudioWorkletProcessor {
  readonly #settings: EngineSettings
  readonly #inbox: Uint8Array[] = []
  /** Absent until the engine has started, and after its end, so that its memory can be collected. */
  #engine: { run: LiveRun; inputBlock: Float32Array } | undefined
  #suspended = false
  #ended = false
  #quietUntil = 0

  constructor({ processorOptions }: { processorOptions: WorkletSetup }) {
    super()
    this.#settings = processorOptions.settings
    this.port.onmessage = ({ data }: MessageEvent<ToWorklet>) => this.#hear(data)
    this.#start(processorOptions.wasm).catch((error) => this.#fail(error))
  }

  process([input]: Float32Array[][], [output]: Float32Array[][]): boolean {
    if (!this.#engine) return !this.#ended
    const { run, inputBlock } = this.#engine
    const { blockSize, inputs = 0 } = this.#settings
    try {
      // Now and then Chromium's currentFrame is that of the call before.
      run.frame = Math.max(run.frame, currentFrame)
      this.#takeIn(run, INTAKE_BYTES)
      for (let at = 0; at < output[0].length; at += blockSize) {
        inputBlock.fill(0)
        for (let channel = 0; channel < Math.min(input.length, inputs); channel++) {
          for (let i = 0; i < blockSize; i++) inputBlock[channel * blockSize + i] = input[channel][at + i]
        }
        const block = run.computeBlock(0)
        for (let channel = 0; channel < output.length; channel++) {
          for (let i = 0; i < blockSize; i++) output[channel][at + i] = block[channel * blockSize + i]
        }
      }
      this.#warnOfLoad(run)
      this.#answer(run)
    } catch (error) {
      this.#fail(error)
    }
    return !this.#ended
  }

  async #start(wasm: ArrayBuffer): Promise<void> {
    const driver = await EmbeddedDriver.start(this.#settings, async () => instanceOf(await WebAssembly.compile(wasm)))
    if (this.#ended) return
    const run = new LiveRun(driver, this.#settings, () => Date.now() / 1000)
    run.frame = currentFrame
    this.#engine = { run, inputBlock: driver.inputBlock }
    this.#tell('ready')
  }

  #hear(data: ToWorklet): void {
    if (data === 'end') return void this.#end()
    if (typeof data === 'string') this.#suspended = data === 'suspended'
    else this.#inbox.push(data)
    // A suspended context calls no `process`, yet the server must go on answering.
    if (!this.#suspended || !this.#engine) return
    const { run } = this.#engine
    try {
      this.#takeIn(run, Infinity)
      run.runCommands()
      this.#answer(run)
    } catch (error) {
      this.#fail(error)
    }
  }

  #takeIn(run: LiveRun, mostBytes: number): void {
    for (let bytes = 0; bytes < mostBytes && this.#inbox.length > 0 && !run.quit; ) {
      const packet = this.#inbox.shift() as Uint8Array
      bytes += packet.length
      try {
        for (const arrival of readPacket(packet, NTP_TO_UNIX)) run.accept(arrival, 0)
      } catch (error) {
        run.blocks.told.push(`ERROR: ${(error as Error).message}`)
      }
    }
  }

  #warnOfLoad({ blocks, frame }: LiveRun): void {
    if (blocks.vitals[0] < FULL_LOAD || frame < this.#quietUntil) return
    this.#quietUntil = frame + WARN_EVERY_SECONDS * this.#settings.sampleRate
    blocks.told.push(TOO_SLOW)
  }

  #answer({ blocks, quit }: LiveRun): void {
    if (quit) blocks.reply('/done', 's', '/quit')
    if (blocks.told.length > 0) this.#tell(blocks.told.splice(0))
    if (quit) this.#end()
  }

  #fail(error: unknown): void {
    if (this.#engine) this.#tell(this.#engine.run.blocks.told)
    if (error instanceof TypeColliderError) this.#tell({ code: error.code, message: error.message })
    else this.#tell({ code: 'engine-crashed', message: `The embedded engine failed (${error}). Boot it again.` })
    this.#end()
  }

  #end(): void {
    this.#ended = true
    this.#engine = undefined
    this.#tell('ended')
    this.port.onmessage = null
  }

  #tell(news: FromWorklet): void {
    this.port.postMessage(news)
  }
}

registerProcessor(PROCESSOR_NAME, EngineProcessor)
