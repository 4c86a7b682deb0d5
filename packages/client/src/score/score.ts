import { fixedOutputChannels } from '@typecollider/ge-core'
import { Host } from '../host/host.ts'
import type { Audio } from '../offline/job.ts'
import { renderJob } from '../offline/render-job.ts'
import { checkRenderOptions, type RenderOptions } from './options.ts'
import { Recorder } from './recorder.ts'

const BLOCK_SIZE = 64
const SPARE_NODES = 1024
/** Few of a long score's notes sound at once, and the engine sets memory aside for every node that it allows. */
const MAX_NODES = 2 ** 17

/** Takes the same calls as a `Server`, and renders them offline. Calls outside `at` are for time 0. */
export class Score extends Host {
  readonly #recorder: Recorder

  constructor() {
    const recorder = new Recorder()
    super(recorder)
    this.#recorder = recorder
  }

  /** Renders the score as it stands. It can be added to and rendered again. */
  async render(options: RenderOptions): Promise<Audio> {
    checkRenderOptions(options)
    const defs = [...this.#recorder.slots.values()].map(({ def }) => def)
    const written = defs.reduce((most, def) => Math.max(most, fixedOutputChannels(def) ?? 0), 0)
    const { sampleRate = 48000, channels = written || 2, engine = 'auto' } = options
    checkRenderOptions({ ...options, channels })
    return renderJob({
      ...options,
      events: this.#recorder.events(BLOCK_SIZE, sampleRate),
      defs,
      sampleRate,
      channels,
      engine,
      serverOptions: { blockSize: BLOCK_SIZE, maxNodes: Math.min(this.#recorder.nodeCount + SPARE_NODES, MAX_NODES) },
    })
  }
}
