import { TypeColliderError } from '@typecollider/common'
import {
  type Command,
  checkDefFits,
  type DefSlot,
  type EngineSettings,
  eventsWithDefs,
  FIRST_PRIVATE_BUS,
  Host,
  isOrphaned,
  NodeTiming,
  needsDecoding,
  newGroup,
  ScoreLog,
  withDecodedFile,
} from '@typecollider/host'
import { ENGINES } from '../abilities.ts'
import { FollowedWork } from '../followed-work.ts'
import { outputListener } from '../render/faults.ts'
import { instantiate, platform } from '../runtime.ts'
import { blockRunner } from './block-runner.ts'
import { EmbeddedDriver } from './driver.ts'
import { Waiting } from './inbox.ts'

const ENGINE = ENGINES.embedded

export type SteppedSettings = Pick<EngineSettings, 'sampleRate' | 'channels' | 'blockSize'> & {
  readonly inputs: number
}

/** As in a score, no number is used twice, so there is room for many edits. */
const SIZES = {
  maxDefs: 4096,
  maxNodes: 16384,
  numBuffers: 4096,
  numAudioBuses: 8192,
  numControlBuses: 16384,
  numWireBufs: 4096,
  memorySize: ENGINE.renderMemorySize,
}

const cannotPeek = (): Promise<never> =>
  Promise.reject(new TypeColliderError('not-live', 'A buffer cannot be read back while sound is made block by block.'))

/** The backend of a score whose present time moves on, and which keeps commands only until they are taken. */
class SteppedLog extends ScoreLog {
  /** The frames that have been computed. */
  position = 0
  /** The commands since the last step, each with the time at which it is to run. */
  readonly issued: { command: Command; time: number }[] = []
  /** Those of all its defs, by which the engine's complaints are explained. */
  readonly records: DefSlot['def']['record'][] = []
  failure: unknown
  readonly #timing: NodeTiming

  constructor({ sampleRate, blockSize }: SteppedSettings) {
    super(platform, sampleRate, cannotPeek)
    this.#timing = new NodeTiming((blockSize + 1) / sampleRate, 0)
    this.deliver([{ message: newGroup(this.defaultGroup, 0, 0), time: undefined }])
  }

  override now(): number {
    return this.position / this.sampleRate
  }

  override report(error: Error): void {
    this.failure ??= error
  }

  override async load({ def, bytes }: DefSlot): Promise<void> {
    checkDefFits(def, ENGINE, SIZES.numWireBufs, def.name)
    this.records.push(def.record)
    const [{ messages }] = eventsWithDefs({ defs: [{ name: def.name, bytes }], events: [] })
    this.deliver(messages.map((message) => ({ message, time: undefined })))
  }

  override deliver(commands: readonly Command[]): void {
    for (const command of commands) {
      // A score refuses a command that asks for a reply, and keeps nothing of it.
      if (command.task?.reply) super.deliver([command])
      else {
        this.issued.push({ command, time: Math.max(this.now(), this.#timing.timeOf(command) ?? 0) })
        command.task?.resolve()
      }
    }
  }
}

/**
 * A host on the embedded engine whose time passes only in `step`. Like a score, it cannot be asked anything, and is
 * not told when nodes end. Calls outside `at` take effect on the first frame of the next step.
 */
export class SteppedHost extends Host {
  readonly #log: SteppedLog
  readonly #settings: EngineSettings
  readonly #waiting = new Waiting()
  readonly #followed = new FollowedWork()
  readonly #runBlock: ReturnType<typeof blockRunner>
  /** The input of the step that is being computed, and the frame of it at which the present block begins. */
  #input: readonly Float32Array[] = []
  #offset = 0

  static async start(given: SteppedSettings, wasm?: string | URL): Promise<SteppedHost> {
    const most = FIRST_PRIVATE_BUS - given.channels
    if (given.inputs > most) {
      const reason = `The embedded engine takes up to ${most} channels of input block by block, but got ${given.inputs}.`
      throw new TypeColliderError('embedded-limit', reason)
    }
    const settings = { ...SIZES, ...given }
    return new SteppedHost(
      new SteppedLog(given),
      settings,
      await EmbeddedDriver.start(settings, () => instantiate(wasm)),
    )
  }

  private constructor(log: SteppedLog, settings: EngineSettings, driver: EmbeddedDriver) {
    super(log)
    this.#log = log
    this.#settings = settings
    const { blockSize } = settings
    const { inputBlock } = driver
    const fillInput = (): void => {
      const [input, offset] = [this.#input, this.#offset]
      for (let channel = 0; channel < input.length; channel++)
        for (let i = 0; i < blockSize; i++) inputBlock[channel * blockSize + i] = input[channel][offset + i]
    }
    const hear = outputListener(ENGINE, log.records, platform.printer, log.warnings, {})
    this.#runBlock = blockRunner(driver, { settings, hear, fillInput })
  }

  /** The frames that the engine computes at a time. */
  get blockSize(): number {
    return this.#settings.blockSize
  }

  override follow<T>(work: Promise<T>): Promise<T> {
    this.#followed.add(work)
    return super.follow(work)
  }

  /**
   * Computes the next `frames`, a multiple of the block size, from as many of each input channel. One step must have
   * ended before the next begins. After a failure of the engine, every step throws that failure.
   */
  async step(input: readonly Float32Array[], frames: number): Promise<Float32Array[]> {
    const log = this.#log
    while (this.#followed.isPending) {
      await this.#followed.settled()
      // A failure that nobody awaits takes a turn of the event loop to be reported.
      await log.throwFailure()
    }
    if (log.failure) throw log.failure
    try {
      await this.#schedule()
      return this.#compute(input, frames)
    } catch (error) {
      log.failure = error
      throw error
    }
  }

  /** Puts the commands that were issued in the order of their times, with sound files decoded for the engine. */
  async #schedule(): Promise<void> {
    const { issued } = this.#log
    for (const { command, time } of issued) {
      const { message, node } = command
      const decodes = needsDecoding(ENGINE, platform.files, message)
      const messages = decodes ? await withDecodedFile(ENGINE, platform.files, message) : [message]
      this.#waiting.add({
        time,
        // The group of a node may be freed before the node's time comes, which cancels the node.
        get messages() {
          return node && isOrphaned(node) ? [] : messages
        },
      })
    }
    issued.length = 0
  }

  #compute(input: readonly Float32Array[], frames: number): Float32Array[] {
    const { blockSize, channels } = this.#settings
    const output = Array.from({ length: channels }, () => new Float32Array(frames))
    const takeBefore = (seconds: number) => this.#waiting.takeBefore(seconds)
    this.#input = input
    for (let offset = 0; offset < frames; offset += blockSize) {
      this.#offset = offset
      const block = this.#runBlock(this.#log.position, takeBefore)
      this.#log.position += blockSize
      for (let channel = 0; channel < channels; channel++)
        for (let i = 0; i < blockSize; i++) output[channel][offset + i] = block[channel * blockSize + i]
    }
    return output
  }
}
