import { randomFillSync } from 'node:crypto'
import { type EngineSettings, RANDOM_GENERATORS } from '@typecollider/host'
import type { EngineInstance } from '../../embedded/instance.ts'
import { World } from '../../embedded/world.ts'
import { Recent } from '../../render/recent.ts'
import { instantiate } from './module.ts'
import { Snapshot } from './render-memory.ts'

/** Each takes about 3 MiB. */
const KEPT_STARTS = 8
const WORDS_PER_GENERATOR = 3
/** A word of a generator that is below this would stay 0 for ever. */
const LEAST_WORD = 16

/** The engine just after it has started, and the state of its random generators within its memory. */
interface Start {
  readonly snapshot: Snapshot
  generators?: Uint32Array
}

/** The settings as the engine sees them: it gets its numbers of nodes and defs as powers of two. */
const keyOf = ({ maxNodes, maxDefs, ...rest }: EngineSettings): string =>
  JSON.stringify([rest, Math.ceil(Math.log2(maxNodes)), Math.ceil(Math.log2(maxDefs))])

/**
 * One instance of the embedded engine for render after render. All its state is in its memory, so putting that back
 * makes it the same as a new one. After a crash it is of no more use, since its stack is then not unwound.
 */
export class ReusedInstance {
  #made: { readonly instance: EngineInstance; readonly blank: Snapshot } | undefined
  readonly #starts = new Recent<Start>(KEPT_STARTS)
  #latest: Start | undefined
  /** Whether the memory is as the latest start left it. */
  #isTidy = false

  /** Does ahead of time the work of starting with the latest settings again. */
  tidy(): void {
    this.#latest?.snapshot.restore()
    this.#isTidy = true
  }

  /** Stands in for a new instance that is about to be started with these settings. */
  async fresh(settings: EngineSettings): Promise<EngineInstance> {
    const key = keyOf(settings)
    const start = this.#starts.get(key)
    const isReady = this.#isTidy && start === this.#latest
    this.#isTidy = false
    this.#latest = start
    if (!this.#made) {
      const instance = await instantiate()
      this.#made = { instance, blank: new Snapshot(instance.memory) }
    } else if (!start) this.#made.blank.restore()
    const { exports, memory } = this.#made.instance

    const startAnew = (sampleRate: number): void => {
      exports.init_memory(sampleRate)
      this.#latest = this.#starts.set(key, { snapshot: new Snapshot(memory) })
    }
    const startAgain = (again: Start): void => {
      if (!isReady) again.snapshot.restore()
      // A new engine seeds its generators from the clock.
      again.generators ??= new Uint32Array(
        memory,
        new World(memory, settings).generators,
        WORDS_PER_GENERATOR * RANDOM_GENERATORS,
      )
      again.generators.set(randomFillSync(new Uint32Array(again.generators.length)).map((word) => word | LEAST_WORD))
    }
    return { memory, exports: { ...exports, init_memory: start ? () => startAgain(start) : startAnew } }
  }
}
