import type { EngineSettings, OscMessage } from '@typecollider/host'
import type { EmbeddedDriver } from './driver.ts'
import { type Arrival, Waiting } from './inbox.ts'
import { LiveBlocks } from './live-blocks.ts'
import type { DueMessages } from './rounds.ts'

/** In samples: how far a time may lie before a sample, by rounding, and still be on it. */
const TOLERANCE = 1e-3
const LOAD_SECONDS = 0.5

/**
 * The running of a live engine, in a thread or in a worklet: it keeps each command until its block, and computes blocks
 * when it is told to. Wherever a method takes `origin`, that is the time of frame 0 on the clock of the commands.
 */
export class LiveRun {
  readonly blocks: LiveBlocks
  /** The first frame of the next block. */
  frame = 0
  /** Whether a /quit has come due. */
  quit = false
  readonly #settings: EngineSettings
  readonly #now: () => number
  readonly #waiting = new Waiting()
  #due: DueMessages[] = []
  #load = { since: 0, busy: 0, peak: 0 }

  /** `now` gives seconds, by which the load is measured. */
  constructor(driver: EmbeddedDriver, settings: EngineSettings, now: () => number) {
    this.#settings = settings
    this.#now = now
    // Looked for now, when the search can make no gap in the sound.
    void driver.world
    this.blocks = new LiveBlocks(driver)
    this.blocks.vitals = [0, 0, settings.sampleRate, settings.sampleRate]
  }

  accept({ when, messages }: Arrival, origin: number): void {
    const { sampleRate, blockSize } = this.#settings
    if (when !== 'now') {
      const late = origin + this.frame / sampleRate - when
      if (late <= 0) return void this.#waiting.add({ time: when, messages })
      if (late > blockSize / sampleRate) this.blocks.told.push(`late ${late.toFixed(9)}`)
    }
    this.#add('now', messages)
  }

  /** The next block, channel after channel. It is valid until the next call. */
  computeBlock(origin: number): Float32Array {
    const { sampleRate, blockSize } = this.#settings
    const began = this.#now()
    const end = origin + (this.frame + blockSize - TOLERANCE) / sampleRate
    for (let next = this.#waiting.takeBefore(end); next; next = this.#waiting.takeBefore(end)) {
      const frame = Math.min(Math.floor((next.time - origin) * sampleRate + TOLERANCE), this.frame + blockSize - 1)
      // A quarter into the sample, the engine's own rounding cannot move it to a neighbour.
      this.#add(frame <= this.frame ? 'now' : (frame + 0.25) / sampleRate, next.messages)
    }
    const block = this.blocks.compute(this.frame / sampleRate, this.#due)
    if (this.#due.length > 0) this.#due = []
    this.frame += blockSize
    this.#measure(this.#now() - began)
    return block
  }

  /** Runs the commands that are due, and lets no time pass. */
  runCommands(): void {
    this.blocks.runPaused(this.frame / this.#settings.sampleRate, this.#due.splice(0))
  }

  #add(when: DueMessages['when'], all: readonly OscMessage[]): void {
    const messages = all.flatMap((message) => {
      if (message.address === '/quit') this.quit = true
      else if (message.address === '/clearSched') this.#waiting.clear()
      else return this.blocks.admit(message)
      return []
    })
    this.#due.push({ when, messages })
  }

  #measure(busy: number): void {
    const { sampleRate, blockSize } = this.#settings
    const load = this.#load
    load.busy += busy
    load.peak = Math.max(load.peak, busy)
    const seconds = (this.frame - load.since) / sampleRate
    if (seconds < LOAD_SECONDS) return
    this.blocks.vitals = [
      (100 * load.busy) / seconds,
      (100 * load.peak * sampleRate) / blockSize,
      sampleRate,
      sampleRate,
    ]
    this.#load = { since: this.frame, busy: 0, peak: 0 }
  }
}
