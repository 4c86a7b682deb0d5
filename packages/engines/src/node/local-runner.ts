import type { Engine, EngineName } from '../abilities.ts'
import type { Chunks, RenderPlan } from '../render/plan.ts'
import { type Renderer, runJob } from '../render/run-job.ts'
import type { JobRunner } from '../render/runner.ts'
import { EmbeddedThread } from './embedded/render-thread.ts'
import { EncoderThreads } from './files/encoder-threads.ts'
import { fileSink } from './files/sinks.ts'
import type { ProgramName } from './install-advice.ts'
import { requireProgram } from './native/find.ts'
import { NativeEngines } from './native/warm/pool.ts'
import { renderer } from './render-job.ts'
import { type Turn, Turns } from './turns.ts'

/**
 * Runs jobs on this machine, with at most `concurrency` engines at work. As many jobs again are meanwhile being
 * prepared or written, so that no engine waits for that.
 */
export function localRunner(concurrency: number): JobRunner {
  const room = 2 * concurrency
  const jobs = new Turns(room)
  const engines = new Turns(concurrency)
  const native = new NativeEngines(concurrency)
  const idleThreads: EmbeddedThread[] = []
  const encoders = new EncoderThreads(concurrency)
  // Looking for scsynth takes a twentieth of the time of a short job, so it is done once.
  const chosen: Partial<Record<EngineName, Engine>> = {}
  const ofBatch: Renderer = {
    ...renderer,
    chooseEngine(name) {
      chosen[name] ??= renderer.chooseEngine(name)
      return chosen[name]
    },
    fileSink: (path, shape, format, kept) =>
      fileSink(path, shape, format, kept, (...file) => encoders.encoderFor(...file)),
  }

  const paths: Partial<Record<ProgramName, string>> = {}
  function pathOf(program: ProgramName): string {
    paths[program] ??= requireProgram(program)
    return paths[program]
  }

  async function* render(plan: RenderPlan, turn: Turn): Chunks {
    let thread: EmbeddedThread | undefined
    function free(): void {
      if (thread) idleThreads.push(thread)
      thread = undefined
      turn.end()
    }
    try {
      await turn.wait(plan.signal)
      const { program } = plan.engine
      if (program) return yield* native.render(pathOf(program), plan, free)
      thread = idleThreads.pop() ?? new EmbeddedThread()
      yield* thread.render(plan, free)
    } finally {
      free()
    }
  }

  return {
    room,
    async run(job, { signal, progress } = {}) {
      const [place, turn] = [jobs.join(), engines.join()]
      try {
        await place.wait(signal)
        return await runJob(ofBatch, job, {
          signal,
          batch: { thread: { render: (plan) => render(plan, turn) }, progress },
        })
      } finally {
        progress?.stop()
        turn.end()
        place.end()
      }
    },
    async close() {
      await Promise.all([native.close(), encoders.close(), ...idleThreads.splice(0).map((thread) => thread.close())])
    },
  }
}
