import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads'
import { type ErrorCode, TypeColliderError } from '@typecollider/common'
import { type EngineSettings, type OscMessage, ServerClock } from '@typecollider/host'
import { EmbeddedDriver } from '../../embedded/driver.ts'
import { readPacket, Waiting } from '../../embedded/inbox.ts'
import { LiveBlocks, type Told } from '../../embedded/live-blocks.ts'
import { clockPace, devicePace, type Pace, type SoundRing } from '../../embedded/pace.ts'
import type { DueMessages } from '../../embedded/rounds.ts'
import { clock } from '../clock.ts'
import { instantiate } from './module.ts'

export interface WorkerSetup {
  readonly settings: EngineSettings
  readonly ring: SoundRing | undefined
}

export type WorkerNews = 'ready' | Told[] | { readonly code: ErrorCode; readonly message: string }

/** In samples: how far a time may lie before a sample, by rounding, and still be on it. */
const TOLERANCE = 1e-3
/** Commands are read for this long between blocks, so that a flood of them does not starve the sound. */
const INTAKE_SECONDS = 0.002
const REST_MS = 1
const LOAD_SECONDS = 0.5

class LiveLoop {
  readonly #port: MessagePort
  readonly #settings: EngineSettings
  readonly #blocks: LiveBlocks
  readonly #pace: Pace
  readonly #clock = new ServerClock(clock)
  readonly #waiting = new Waiting()
  #due: DueMessages[] = []
  #frame = 0
  #quit = false
  #load = { since: 0, busy: 0, peak: 0 }

  constructor(port: MessagePort, driver: EmbeddedDriver, { settings, ring }: WorkerSetup) {
    this.#port = port
    this.#settings = settings
    this.#blocks = new LiveBlocks(driver)
    this.#blocks.vitals = [0, 0, settings.sampleRate, settings.sampleRate]
    const tell = (line: string): void => void this.#blocks.told.push(line)
    const start = this.#clock.now()
    this.#pace = ring ? devicePace(settings, ring, start, tell) : clockPace(settings, start, tell)
  }

  run(): void {
    const never = new Int32Array(new SharedArrayBuffer(4))
    while (!this.#quit) {
      const due = this.#pace.framesDue(this.#clock.now(), this.#frame)
      if (this.#frame >= due) {
        Atomics.wait(never, 0, 0, REST_MS)
        continue
      }
      this.#takeIn()
      do this.#computeBlock()
      while (this.#frame < due && this.#blocks.told.length === 0)
      if (this.#quit) this.#blocks.reply('/done', 's', '/quit')
      this.flush()
    }
  }

  flush(): void {
    if (this.#blocks.told.length > 0) this.#port.postMessage(this.#blocks.told.splice(0))
  }

  #takeIn(): void {
    const until = this.#clock.now() + INTAKE_SECONDS
    do {
      const received = receiveMessageOnPort(this.#port)
      if (!received) return
      try {
        this.#accept(received.message)
      } catch (error) {
        this.#blocks.told.push(`ERROR: ${(error as Error).message}`)
      }
    } while (!this.#quit && this.#clock.now() < until)
  }

  #accept(packet: Uint8Array): void {
    const { sampleRate, blockSize } = this.#settings
    for (const { when, messages } of readPacket(packet, this.#clock.epoch)) {
      if (when !== 'now') {
        const time = when - this.#clock.tagSeconds(0)
        const late = this.#pace.origin + this.#frame / sampleRate - time
        if (late <= 0) {
          this.#waiting.add({ time, messages })
          continue
        }
        if (late > blockSize / sampleRate) this.#blocks.told.push(`late ${late.toFixed(9)}`)
      }
      this.#add('now', messages)
    }
  }

  #add(when: DueMessages['when'], all: readonly OscMessage[]): void {
    const messages = all.flatMap((message) => {
      if (message.address === '/quit') this.#quit = true
      else if (message.address === '/clearSched') this.#waiting.clear()
      else return this.#blocks.admit(message)
      return []
    })
    this.#due.push({ when, messages })
  }

  #computeBlock(): void {
    const { sampleRate, blockSize } = this.#settings
    const began = this.#clock.now()
    const { origin } = this.#pace
    const end = origin + (this.#frame + blockSize - TOLERANCE) / sampleRate
    for (let next = this.#waiting.takeBefore(end); next; next = this.#waiting.takeBefore(end)) {
      const frame = Math.min(Math.floor((next.time - origin) * sampleRate + TOLERANCE), this.#frame + blockSize - 1)
      // A quarter into the sample, the engine's own rounding cannot move it to a neighbour.
      this.#add(frame <= this.#frame ? 'now' : (frame + 0.25) / sampleRate, next.messages)
    }
    this.#pace.play(this.#blocks.compute(this.#frame / sampleRate, this.#due))
    if (this.#due.length > 0) this.#due = []
    this.#frame += blockSize
    this.#measure(this.#clock.now() - began)
  }

  #measure(busy: number): void {
    const { sampleRate, blockSize } = this.#settings
    const load = this.#load
    load.busy += busy
    load.peak = Math.max(load.peak, busy)
    const seconds = (this.#frame - load.since) / sampleRate
    if (seconds < LOAD_SECONDS) return
    this.#blocks.vitals = [
      (100 * load.busy) / seconds,
      (100 * load.peak * sampleRate) / blockSize,
      sampleRate,
      sampleRate,
    ]
    this.#load = { since: this.#frame, busy: 0, peak: 0 }
  }
}

/** The whole life of the engine's thread. It ends at /quit or with a failure. */
async function run(port: MessagePort, setup: WorkerSetup): Promise<void> {
  let loop: LiveLoop | undefined
  try {
    const driver = await EmbeddedDriver.start(setup.settings, instantiate)
    // Looked for now, when the search can make no gap in the sound.
    void driver.world
    loop = new LiveLoop(port, driver, setup)
    port.postMessage('ready' satisfies WorkerNews)
    loop.run()
  } catch (error) {
    loop?.flush()
    const code = error instanceof TypeColliderError ? error.code : 'engine-crashed'
    port.postMessage({ code, message: (error as Error).message } satisfies WorkerNews)
  }
}

/**
 * What `spawnThread` needs: the URL of this module, whether it is source or a chunk of a bundle, and the function to
 * run. They are one value so that a bundler, which sees only `url` being read, does not drop `run` as unused.
 */
export const thread: { readonly url: string; readonly run: typeof run } = { url: import.meta.url, run }
