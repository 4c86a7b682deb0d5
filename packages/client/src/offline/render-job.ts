import { findProgram } from '../engines/find.ts'
import type { EngineSettings } from '../engines/settings.ts'
import { renderEmbedded } from './embedded.ts'
import { outputListener } from './faults.ts'
import type { Audio, RenderJob, RenderPlan } from './job.ts'
import { renderNative } from './native.ts'
import { withSeed } from './seed.ts'
import { fileSink, memorySink } from './sinks.ts'

/** A render has no deadline to meet, so it gets more room than a live server has by default. */
function settingsOf(job: RenderJob, engine: RenderPlan['engine']): EngineSettings {
  const { serverOptions: given = {}, sampleRate, channels } = job
  return {
    sampleRate,
    channels,
    maxDefs: Math.max(1024, 2 * job.defs.length),
    maxNodes: given.maxNodes ?? 16384,
    numBuffers: given.numBuffers ?? 1024,
    numAudioBuses: Math.max(given.numAudioBuses ?? 1024, channels),
    numControlBuses: given.numControlBuses ?? 16384,
    numWireBufs: given.numWireBufs ?? 4096,
    // The embedded engine's buffers share one fixed memory with this pool.
    memorySize: given.memorySize ?? (engine === 'embedded' ? 32768 : 131072),
    blockSize: given.blockSize ?? 64,
  }
}

function planOf(job: RenderJob): RenderPlan {
  const engine = job.engine !== 'auto' ? job.engine : findProgram('scsynth') ? 'scsynth' : 'embedded'
  const settings = settingsOf(job, engine)
  const events = job.events.filter(({ time }) => time <= job.duration)
  const records = job.defs.map(({ record }) => record)
  return {
    engine,
    settings,
    events: job.seed === undefined ? events : withSeed(events, job.seed, engine, settings),
    frames: Math.round(job.duration * job.sampleRate),
    signal: job.signal,
    hear: outputListener(engine, records, settings),
  }
}

/** Renders events that have been checked. An abort rejects with the signal's reason. */
export async function renderJob(job: RenderJob): Promise<Audio> {
  job.signal?.throwIfAborted()
  const plan = planOf(job)
  const shape = { frames: plan.frames, channels: job.channels, sampleRate: job.sampleRate }
  const sink = job.path === undefined ? memorySink(shape) : await fileSink(job.path, shape)
  try {
    for await (const chunk of plan.engine === 'embedded' ? renderEmbedded(plan) : renderNative(plan)) {
      await sink.write(chunk)
    }
    job.signal?.throwIfAborted()
    return await sink.finish()
  } catch (error) {
    await sink.discard()
    throw error
  }
}
