import { type EngineName, findProgram } from '../engines/find.ts'
import { checkFits } from '../engines/fits.ts'
import type { EngineSettings } from '../engines/settings.ts'
import { cannotRun, withoutFiles } from '../engines/without-files.ts'
import { stageFile } from '../files/staged.ts'
import type { StagedFile } from '../host/port.ts'
import type { OscMessage } from '../osc/message.ts'
import { renderEmbedded } from './embedded.ts'
import type { EmbeddedThread } from './embedded-thread.ts'
import { outputListener } from './faults.ts'
import type { Chunks, Rendered, RenderJob, RenderPlan, ScoreEvent } from './job.ts'
import { LevelMeter, type Levels } from './levels.ts'
import { renderNative } from './native.ts'
import { type Progress, progressBar } from './progress.ts'
import { withSeed } from './seed.ts'
import { fileSink, memorySink, type Sink } from './sinks.ts'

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

export const engineFor = (engine: EngineName): RenderPlan['engine'] =>
  engine !== 'auto' ? engine : findProgram('scsynth') ? 'scsynth' : 'embedded'

async function withDecodedFiles(engine: RenderPlan['engine'], events: readonly ScoreEvent[]): Promise<ScoreEvent[]> {
  const decoded: ScoreEvent[] = []
  for (const event of events) {
    const messages: OscMessage[] = []
    for (const message of event.messages) {
      for (const part of cannotRun(engine, message) ? await withoutFiles(engine, message) : [message])
        messages.push(part)
    }
    decoded.push({ time: event.time, messages })
  }
  return decoded
}

/** Has the files that the events write go under other names, and adds those to `files`. */
function withStagedFiles(events: readonly ScoreEvent[], files: StagedFile[]): ScoreEvent[] {
  const stage = (message: OscMessage): OscMessage => {
    if (message.address !== '/b_write') return message
    const file = stageFile(message.args[1] as string)
    files.push(file)
    return { ...message, args: message.args.with(1, file.path) }
  }
  return events.map(({ time, messages }) => ({ time, messages: messages.map(stage) }))
}

const framesOf = ({ duration, sampleRate }: RenderJob): number => Math.round(duration * sampleRate)

export const progressOf = (job: RenderJob): Progress | undefined =>
  job.progress === false ? undefined : progressBar(job.path ?? 'render', framesOf(job), job.sampleRate)

async function planOf(job: RenderJob, files: StagedFile[]): Promise<RenderPlan> {
  const engine = engineFor(job.engine)
  const settings = settingsOf(job, engine)
  for (const def of job.defs) checkFits(def, engine, settings.numWireBufs)
  const due = job.events.filter(({ time }) => time <= job.duration + settings.blockSize / job.sampleRate)
  const events = withStagedFiles(await withDecodedFiles(engine, due), files)
  return {
    engine,
    settings,
    events: job.seed === undefined ? events : withSeed(events, job.seed, engine, settings),
    frames: framesOf(job),
    path: job.path,
    signal: job.signal,
    hear: outputListener(
      engine,
      job.defs.map(({ record }) => record),
    ),
    onReply: job.onReply,
  }
}

/** What a batch gives to each of its jobs. */
export interface BatchSlot {
  readonly thread: EmbeddedThread
  readonly progress: Progress | undefined
}

function chunksOf(plan: RenderPlan, batch: BatchSlot | undefined): Chunks {
  if (plan.engine !== 'embedded') return renderNative(plan)
  return batch ? batch.thread.render(plan) : renderEmbedded(plan)
}

function warnAbout({ whySilent, path = 'the render' }: RenderJob, { peak, firstNotFinite }: Levels): void {
  if (!whySilent) return
  const cause = peak === 0 ? whySilent() : undefined
  if (firstNotFinite !== undefined) {
    console.warn(
      `typecollider: ${path} holds NaN or infinity, first at ${firstNotFinite.toFixed(3)} s. Look for a division by zero, or a filter that is out of range.`,
    )
  } else if (cause) console.warn(`typecollider: ${path} is silent. ${cause}`)
}

/** Renders events that have been checked. An abort rejects with the signal's reason. */
export async function renderJob(job: RenderJob, batch?: BatchSlot): Promise<Rendered> {
  const { channels, sampleRate, path } = job
  const files: StagedFile[] = []
  let sink: Sink | undefined
  let progress = batch?.progress
  try {
    job.signal?.throwIfAborted()
    const plan = await planOf(job, files)
    const shape = { numFrames: plan.frames, numChannels: channels, sampleRate }
    const meter = new LevelMeter(channels, sampleRate)
    // The results of a batch are all held at once, so they keep no copy of their files.
    sink = path === undefined ? memorySink(shape) : await fileSink(path, shape, job.sampleFormat, batch && 0)
    progress ??= progressOf(job)
    for await (const chunk of chunksOf(plan, batch)) {
      meter.add(chunk)
      progress?.advance(chunk.length / channels)
      await sink.write(chunk)
    }
    job.signal?.throwIfAborted()
    for (const file of files) await file.commit()
    const rendered = Object.assign(await sink.finish(), { numChannels: channels, levels: meter.result() })
    warnAbout(job, rendered.levels)
    return rendered
  } catch (error) {
    await Promise.all([sink, ...files].map((each) => each?.discard()))
    throw error
  } finally {
    progress?.stop()
  }
}
