import { TypeColliderError } from '@typecollider/common'
import { SynthDef } from '@typecollider/ge-core'
import {
  checkDefFits,
  type EngineSettings,
  eventsWithDefs,
  keptRateAdapter,
  needsDecoding,
  type OscMessage,
  type ScoreEvent,
  type StagedFile,
  WarningLog,
  withDecodedFile,
} from '@typecollider/host'
import { soundFormatOf } from '@typecollider/sound-files'
import type { Engine } from '../abilities.ts'
import { outputListener } from '../render/faults.ts'
import { planInputOf } from '../render/input.ts'
import { contentOf, type RenderJob } from '../render/job.ts'
import { LevelMeter, type Levels } from '../render/levels.ts'
import type { Chunks, Rendered, RenderPlan } from '../render/plan.ts'
import { printable } from '../render/print.ts'
import { TailMeter } from '../render/tail.ts'
import { chooseEngine } from './choose-engine.ts'
import { renderEmbedded } from './embedded/render.ts'
import type { EmbeddedThread } from './embedded/render-thread.ts'
import { fileSink, memorySink, type Sink } from './files/sinks.ts'
import { openSpool, type Spool } from './files/spool.ts'
import { stageFile } from './files/staged.ts'
import { writePlot } from './files/write-plot.ts'
import { requireProgram } from './native/find.ts'
import { renderNative } from './native/render.ts'
import { platform } from './platform.ts'
import { type Progress, progressBar } from './progress.ts'
import { withSeed } from './seed.ts'

const UNTITLED = 'The render'

/** What a render is given besides its job. None of it could be sent to another thread. */
export interface RenderContext {
  readonly signal?: AbortSignal
  /** Takes the replies of an engine that runs inside this program. */
  readonly onReply?: (message: OscMessage) => void
  /** What a batch gives to each of its jobs. */
  readonly batch?: { readonly thread: EmbeddedThread; readonly progress: Progress | undefined }
}

/** A render has no deadline to meet, so it gets more room than a live server has by default. */
function settingsOf({ sizes, sampleRate, channels, defs, input }: RenderJob, engine: Engine): EngineSettings {
  const inputs = input?.numChannels ?? 0
  return {
    sampleRate,
    channels,
    inputs,
    maxDefs: Math.max(1024, 2 * defs.length),
    maxNodes: sizes.maxNodes ?? 16384,
    numBuffers: (sizes.numBuffers ?? 1024) + (input && !engine.hearsInputFile ? 1 : 0),
    numAudioBuses: Math.max(sizes.numAudioBuses ?? 1024, channels + inputs),
    numControlBuses: sizes.numControlBuses ?? 16384,
    numWireBufs: sizes.numWireBufs ?? 4096,
    memorySize: sizes.memorySize ?? engine.renderMemorySize,
    blockSize: sizes.blockSize ?? 64,
  }
}

async function withDecodedFiles(engine: Engine, events: readonly ScoreEvent[]): Promise<ScoreEvent[]> {
  const decoded: ScoreEvent[] = []
  for (const event of events) {
    const messages: OscMessage[] = []
    for (const message of event.messages) {
      const parts = needsDecoding(engine, platform.files, message)
        ? await withDecodedFile(engine, platform.files, message)
        : [message]
      for (const part of parts) messages.push(part)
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

async function planOf(
  job: RenderJob,
  { signal, onReply }: RenderContext,
  files: StagedFile[],
  warnings: WarningLog,
): Promise<RenderPlan> {
  const engine = chooseEngine(job.engine)
  const settings = settingsOf(job, engine)
  const content = contentOf(job)
  const records = content.defs.flatMap(({ name, bytes }) =>
    SynthDef.fromBytes(bytes).map((def) => {
      checkDefFits(def, engine, settings.numWireBufs, name)
      return { ...def.record, name }
    }),
  )
  const due = eventsWithDefs(content).filter(({ time }) => time <= job.duration + settings.blockSize / job.sampleRate)
  const adapt = keptRateAdapter(job.sampleRate, platform.files, job.warn === false ? undefined : warnings, job.location)
  const adapted = engine.readKeepsRate
    ? due.map(({ time, messages }) => ({ time, messages: messages.map(adapt) }))
    : due
  const events = withStagedFiles(await withDecodedFiles(engine, adapted), files)
  return {
    engine,
    settings,
    events: job.seed === undefined ? events : withSeed(events, job.seed, engine, settings),
    frames: framesOf(job),
    input: job.input && planInputOf(job.input),
    path: job.path,
    signal,
    hear: outputListener(engine, records, platform.printer, warnings, job),
    onReply,
  }
}

function chunksOf(plan: RenderPlan, { batch }: RenderContext): Chunks {
  const { program } = plan.engine
  if (program) return renderNative(requireProgram(program), plan)
  return batch ? batch.thread.render(plan) : renderEmbedded(plan)
}

function warnAbout(job: RenderJob, { peak, firstNotFinite }: Levels, warnings: WarningLog): void {
  const { warn, whySilent, path = 'the render', location = {} } = job
  if (warn && firstNotFinite !== undefined) {
    const message = `${path} holds NaN or infinity, first at ${firstNotFinite.toFixed(3)} s. Look for a division by zero, or a filter that is out of range.`
    warnings.add('not-finite-render', message, location)
  } else if (warn && peak === 0 && whySilent) warnings.add('silent-render', `${path} is silent. ${whySilent}`, location)
}

async function* advancing(chunks: Chunks, channels: number, progress: Progress | undefined): Chunks {
  for await (const chunk of chunks) {
    progress?.advance(chunk.length / channels)
    yield chunk
  }
}

/** Writes all the chunks to the spool, and gives the number of frames after which the sound has died away. */
async function framesWithTail(job: RenderJob, chunks: Chunks, spool: Spool, warnings: WarningLog): Promise<number> {
  const { tailFrom = 0, duration, channels, sampleRate, title = UNTITLED, location = {} } = job
  const meter = new TailMeter(channels, sampleRate)
  for await (const chunk of chunks) {
    meter.add(chunk)
    await spool.write(chunk)
  }
  const { frames, diedAway } = meter.result()
  if (diedAway) return Math.max(frames, Math.round(tailFrom * sampleRate), 1)
  if (tailFrom === 0) {
    const reason = `${title} has no end: it plays no pattern, and still sounds after ${duration} s. Give it a duration (--duration on the command line).`
    throw new TypeColliderError('endless-score', reason)
  }
  const message = `${title} still sounds ${Math.round(duration - tailFrom)} s after the end of its piece, and is cut there. Release the synths that play on, or give a duration.`
  warnings.add('tail-cut', message, location)
  return framesOf(job)
}

/** Renders a job whose options have been checked. An abort rejects with the signal's reason. */
export async function renderJob(job: RenderJob, context: RenderContext = {}): Promise<Rendered> {
  const { signal, batch } = context
  const { channels, sampleRate, path } = job
  const files: StagedFile[] = []
  const warnings = new WarningLog(platform.printer)
  const warn: RenderPlan['warn'] = (code, message) => warnings.add(code, message, {})
  let sink: Sink | undefined
  let spool: Spool | undefined
  let progress = batch?.progress
  try {
    signal?.throwIfAborted()
    const plan = await planOf(job, context, files, warnings)
    progress ??= progressOf(job)
    let chunks = advancing(chunksOf({ ...plan, warn }, context), channels, progress)
    let numFrames = plan.frames
    if (job.tailFrom !== undefined) {
      // A name that no sound file can have is refused before the work.
      if (path !== undefined) soundFormatOf(path, job.sampleFormat)
      spool = await openSpool(path)
      numFrames = await framesWithTail(job, chunks, spool, warnings)
      chunks = spool.read(numFrames, channels)
    }
    const shape = { numFrames, numChannels: channels, sampleRate }
    const meter = new LevelMeter(channels, sampleRate)
    // The results of a batch are all held at once, so they keep no copy of their files.
    sink = path === undefined ? memorySink(shape) : await fileSink(path, shape, job.sampleFormat, batch && 0)
    for await (const chunk of chunks) {
      meter.add(chunk)
      await sink.write(chunk)
    }
    signal?.throwIfAborted()
    for (const file of files) await file.commit()
    const audio = await sink.finish()
    // The sound file is whole, and stays even if its plot cannot be written.
    sink = undefined
    files.length = 0
    if (job.plot) await writePlot(job.plot.path, audio, { title: job.title ?? UNTITLED, notes: job.plot.notes })
    const levels = meter.result()
    warnAbout(job, levels, warnings)
    if (levels.peak === 0) Object.defineProperty(audio, 'whySilent', { value: job.whySilent })
    const result = Object.assign(audio, {
      numChannels: channels,
      levels,
      warnings: [...(job.warnings ?? []), ...warnings.all],
    })
    return printable(result, numFrames)
  } catch (error) {
    await Promise.all([sink, ...files].map((each) => each?.discard()))
    throw error
  } finally {
    progress?.stop()
    await spool?.remove()
  }
}
