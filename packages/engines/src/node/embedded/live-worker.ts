import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads'
import { TypeColliderError } from '@typecollider/common'
import { type EngineSettings, ServerClock } from '@typecollider/host'
import { EmbeddedDriver } from '../../embedded/driver.ts'
import { readPacket } from '../../embedded/inbox.ts'
import type { EngineNews } from '../../embedded/live-engine.ts'
import { LiveRun } from '../../embedded/live-run.ts'
import { clockPace, devicePace, type Pace, type SoundRing } from '../../embedded/pace.ts'
import { clock } from '../../system-clock.ts'
import { instantiate } from './module.ts'

export interface WorkerSetup {
  readonly settings: EngineSettings
  readonly ring: SoundRing | undefined
}

/** Commands are read for this long between blocks, so that a flood of them does not starve the sound. */
const INTAKE_SECONDS = 0.002
const REST_MS = 1

class LiveLoop {
  readonly #port: MessagePort
  readonly #run: LiveRun
  readonly #pace: Pace
  readonly #clock = new ServerClock(clock)

  constructor(port: MessagePort, driver: EmbeddedDriver, { settings, ring }: WorkerSetup) {
    this.#port = port
    this.#run = new LiveRun(driver, settings, () => this.#clock.now())
    const tell = (line: string): void => void this.#run.blocks.told.push(line)
    const start = this.#clock.now()
    this.#pace = ring ? devicePace(settings, ring, start, tell) : clockPace(settings, start, tell)
  }

  run(): void {
    const never = new Int32Array(new SharedArrayBuffer(4))
    const run = this.#run
    while (!run.quit) {
      const due = this.#pace.framesDue(this.#clock.now(), run.frame)
      if (run.frame >= due) {
        Atomics.wait(never, 0, 0, REST_MS)
        continue
      }
      this.#takeIn()
      do this.#pace.play(run.computeBlock(this.#pace.origin))
      while (run.frame < due && run.blocks.told.length === 0)
      if (run.quit) run.blocks.reply('/done', 's', '/quit')
      this.flush()
    }
  }

  flush(): void {
    const { told } = this.#run.blocks
    if (told.length > 0) this.#port.postMessage(told.splice(0))
  }

  #takeIn(): void {
    const until = this.#clock.now() + INTAKE_SECONDS
    do {
      const received = receiveMessageOnPort(this.#port)
      if (!received) return
      try {
        this.#accept(received.message)
      } catch (error) {
        this.#run.blocks.told.push(`ERROR: ${(error as Error).message}`)
      }
    } while (!this.#run.quit && this.#clock.now() < until)
  }

  #accept(packet: Uint8Array): void {
    for (const { when, messages } of readPacket(packet, this.#clock.epoch)) {
      const time = when === 'now' ? when : when - this.#clock.tagSeconds(0)
      this.#run.accept({ when: time, messages }, this.#pace.origin)
    }
  }
}

/** The whole life of the engine's thread. It ends at /quit or with a failure. */
async function run(port: MessagePort, setup: WorkerSetup): Promise<void> {
  let loop: LiveLoop | undefined
  try {
    const driver = await EmbeddedDriver.start(setup.settings, instantiate)
    loop = new LiveLoop(port, driver, setup)
    port.postMessage('ready' satisfies EngineNews)
    loop.run()
  } catch (error) {
    loop?.flush()
    const code = error instanceof TypeColliderError ? error.code : 'engine-crashed'
    port.postMessage({ code, message: (error as Error).message } satisfies EngineNews)
  }
}

/**
 * What `spawnThread` needs: the URL of this module, whether it is source or a chunk of a bundle, and the function to
 * run. They are one value so that a bundler, which sees only `url` being read, does not drop `run` as unused.
 */
export const thread: { readonly url: string; readonly run: typeof run } = { url: import.meta.url, run }
