// Renders a job both on an engine that has run others and on a new one, to compare the two.
import { createHash } from 'node:crypto'
import { renderBlocks } from '../../packages/engines/src/embedded/render.ts'
import { instantiate } from '../../packages/engines/src/node/embedded/module.ts'
import { renderEmbedded, tidyEmbedded } from '../../packages/engines/src/node/embedded/render.ts'
import { readSoundFile } from '../../packages/engines/src/node/files/read-sound.ts'
import { requireProgram } from '../../packages/engines/src/node/native/find.ts'
import { renderNative } from '../../packages/engines/src/node/native/render.ts'
import { NativeEngines } from '../../packages/engines/src/node/native/warm/pool.ts'
import { renderer } from '../../packages/engines/src/node/render-job.ts'
import { runJob } from '../../packages/engines/src/render/run-job.ts'

export const message = (address, types = '', ...args) => ({ address, types, args })

/** What came of a job: a hash of its samples and the lines that it printed, or its error. */
async function outcomeOf(job, chunksOf) {
  const lines = []
  const print = (line) => void lines.push(line)
  const platform = { ...renderer.platform, printer: { poll: print, engineLine: print, warning: print, error: print } }
  try {
    const { channels, levels } = await runJob({ ...renderer, platform, chunksOf }, job, {
      signal: AbortSignal.timeout(60_000),
    })
    const sound = channels.reduce((hash, samples) => hash.update(samples), createHash('sha256')).digest('hex')
    return { sound, peak: levels.peak, lines }
  } catch (error) {
    return { error: `${error.code}: ${error.message}` }
  }
}

/** Renders on a process or an instance of its own. */
export const alone = (job) =>
  outcomeOf(job, (plan) =>
    plan.engine.program
      ? renderNative(requireProgram(plan.engine.program), plan)
      : renderBlocks({ instantiate, readSound: readSoundFile, rest: async () => {} }, plan),
  )

/** Renders job after job on warm engines. `wasShared` says whether scsynth ran the latest job on one. */
export class Warm extends NativeEngines {
  wasShared = false
  #runs = 0

  constructor() {
    super(8)
  }

  override async take(program, plan) {
    const take = await super.take(program, plan)
    this.wasShared = take !== undefined
    return take
  }

  run(job) {
    // A thread tidies its engine while it waits, and a program's own thread does not.
    if (this.#runs++ % 2 === 1) tidyEmbedded()
    this.wasShared = job.engine === 'embedded'
    return outcomeOf(job, (plan) =>
      plan.engine.program ? this.render(requireProgram(plan.engine.program), plan) : renderEmbedded(plan, true),
    )
  }
}
