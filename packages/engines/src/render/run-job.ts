import { TypeColliderError } from '@typecollider/common'
import { ownDefsOf, type SynthDef } from '@typecollider/ge-core'
import {
  checkDefFits,
  type EngineSettings,
  eventsWithDefs,
  type Files,
  keptRateAdapter,
  needsDecoding,
  type OscMessage,
  type Platform,
  type ScoreContent,
  type ScoreEvent,
  type StagedFile,
  WarningLog,
  withDecodedFile,
} from '@typecollider/host'
import { type Audio, type RollNote, type SampleFormat, type SoundShape, soundFormatOf } from '@typecollider/sound-files'
import type { Engine, EngineName } from '../abilities.ts'
import { outputListener } from './faults.ts'
import { planInputOf } from './input.ts'
import { contentOf, type RenderJob } from './job.ts'
import { LevelMeter, type Levels } from './levels.ts'
import type { Chunks, Progress, Rendered, RenderPlan } from './plan.ts'
import { printable } from './print.ts'
import { Recent } from './recent.ts'
import type { JobRunner } from './runner.ts'
import { withSeed } from './seed.ts'
import { memorySink, type Sink, type Spool } from './sinks.ts'
import { TailMeter } from './tail.ts'

const UNTITLED = 'The render'

/** An engine that a batch keeps from one render to the next. */
export interface RenderThread {
  render(plan: RenderPlan): Chunks
  close(): Promise<void>
}

/** What differs between a render in Node and one in a page. */
export interface Renderer {
  readonly platform: Platform
  chooseEngine(name: EngineName): Engine
  chunksOf(plan: RenderPlan, thread: Pick<RenderThread, 'render'> | undefined): Chunks
  progressOf(job: RenderJob): Progress | undefined
  openSpool(target: string | undefined): Promise<Spool>
  fileSink(path: string, shape: SoundShape, sampleFormat?: SampleFormat, keptSamples?: number): Promise<Sink>
  writePlot(path: string, audio: Audio, options: { title: string; notes: readonly RollNote[] }): Promise<void>
}

/** What differs between a batch in Node and one in a page. */
export interface Batches extends Pick<Renderer, 'progressOf'> {
  cores(): number
  /** Runs jobs on this machine, at most `concurrency` at once. */
  openRunner(concurrency: number): JobRunner
}

/** What a render is given besides its job. None of it could be sent to another thread. */
export interface RenderContext {
  readonly signal?: AbortSignal
  /** Takes the replies of an engine that runs inside this program. */
  readonly onReply?: (message: OscMessage) => void
  /** What a batch gives to each of its jobs. */
  readonly batch?: { readonly thread: Pick<RenderThread, 'render'>; readonly progress: Progress | undefined }
}

/** A render has no deadline to meet, so it gets more room than a live server has by default. */
function renderSettingsOf({ sizes, sampleRate, channels, defs, input }: RenderJob, engine: Engine): EngineSettings {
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

async function withDecodedFiles(engine: Engine, files: Files, events: readonly ScoreEvent[]): Promise<ScoreEvent[]> {
  const decoded: ScoreEvent[] = []
  for (const event of events) {
    const messages: OscMessage[] = []
    for (const message of event.messages) {
      const parts = needsDecoding(engine, files, message) ? await withDecodedFile(engine, files, message) : [message]
      for (const part of parts) messages.push(part)
    }
    decoded.push({ time: event.time, messages })
  }
  return decoded
}

/** Has the files that the events write go under other names, and adds those to `files`. */
function withStagedFiles(platform: Platform, events: readonly ScoreEvent[], files: StagedFile[]): ScoreEvent[] {
  const stage = (message: OscMessage): OscMessage => {
    if (message.address !== '/b_write') return message
    const file = platform.files.stage(message.args[1] as string)
    files.push(file)
    return { ...message, args: message.args.with(1, file.path) }
  }
  return events.map(({ time, messages }) => ({ time, messages: messages.map(stage) }))
}

export const framesOf = ({ duration, sampleRate }: RenderJob): number => Math.round(duration * sampleRate)

/** The defs that have been decoded and checked. The jobs of a batch mostly have the same ones. */
const fitting = new Recent<readonly SynthDef[]>(64)

function fittingDefs(
  { name, bytes }: ScoreContent['defs'][number],
  engine: Engine,
  settings: EngineSettings,
): SynthDef[] {
  const defs = ownDefsOf(bytes)
  for (const def of defs) checkDefFits(def, engine, settings.numWireBufs, name)
  return defs
}

async function planOf(
  { platform, chooseEngine }: Renderer,
  job: RenderJob,
  { signal, onReply }: RenderContext,
  files: StagedFile[],
  warnings: WarningLog,
): Promise<RenderPlan> {
  const engine = chooseEngine(job.engine)
  const settings = renderSettingsOf(job, engine)
  const content = contentOf(job)
  const defs = job.defs.map(({ name, bytes }, at) => {
    const key = `${engine.name} ${settings.numWireBufs} ${bytes}`
    return { name, parts: fitting.get(key) ?? fitting.set(key, fittingDefs(content.defs[at], engine, settings)) }
  })
  const records = defs.flatMap(({ name, parts }) => parts.map(({ record }) => ({ ...record, name })))
  const due = eventsWithDefs(content).filter(({ time }) => time <= job.duration + settings.blockSize / job.sampleRate)
  const adapt = keptRateAdapter(job.sampleRate, platform.files, job.warn === false ? undefined : warnings, job.location)
  const adapted = engine.readKeepsRate
    ? due.map(({ time, messages }) => ({ time, messages: messages.map(adapt) }))
    : due
  const events = withStagedFiles(platform, await withDecodedFiles(engine, platform.files, adapted), files)
  return {
    engine,
    settings,
    events: job.seed === undefined ? events : withSeed(events, job.seed, engine, settings),
    defs: defs.flatMap(({ parts }) => parts),
    onlyOwnDefs: !content.events.some(({ messages }) => messages.some(({ address }) => address === '/d_recv')),
    seeded: job.seed !== undefined,
    frames: framesOf(job),
    input: job.input && planInputOf(job.input),
    path: job.path,
    wasm: job.wasm,
    signal,
    hear: outputListener(engine, records, platform.printer, warnings, job),
    onReply,
  }
}

function warnAbout(job: RenderJob, { peak, firstNotFinite }: Levels, warnings: WarningLog): void {
  const { warn, whySilent, path = 'the render', location = {} } = job
  if (warn && firstNotFinite !== undefined) {
    const message = `${path} holds NaN or infinity, first at ${firstNotFinite.toFixed(3)} s. Look for a division by zero, or a filter that is out of range.`
    warnings.add('not-finite-render', message, location)
  } else if (warn && peak === 0 && whySilent) warnings.add('silent-render', `${path} is silent. ${whySilent}`, location)
  else if (
    warn &&
    peak > 1 &&
    job.path !== undefined &&
    soundFormatOf(path, job.sampleFormat).sampleFormat !== 'float'
  ) {
    const message = `${path} is clipped, since its sound peaks at ${peak.toPrecision(3)} and the file holds at most 1. Lower the level, or pass the sound through Limiter.`
    warnings.add('clipped-render', message, location)
  }
}

/** Advances the progress to a number of frames, unless it has come that far already. */
function reaching(progress: Progress | undefined): (frames: number) => void {
  let shown = 0
  return (frames) => {
    if (frames <= shown) return
    progress?.advance(frames - shown)
    shown = frames
  }
}

async function* advancing(chunks: Chunks, channels: number, reached: (frames: number) => void): Chunks {
  let frames = 0
  for await (const chunk of chunks) {
    frames += chunk.length / channels
    reached(frames)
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
    throw new TypeColliderError('endless-music', reason)
  }
  const message = `${title} still sounds ${Math.round(duration - tailFrom)} s after the end of its piece, and is cut there. Release the synths that play on, or give a duration.`
  warnings.add('tail-cut', message, location)
  return framesOf(job)
}

/** Renders a job whose options have been checked. An abort rejects with the signal's reason. */
export async function runJob(renderer: Renderer, job: RenderJob, context: RenderContext): Promise<Rendered> {
  const { signal, batch } = context
  const { channels, sampleRate, path } = job
  const files: StagedFile[] = []
  const warnings = new WarningLog(renderer.platform.printer)
  const warn: RenderPlan['warn'] = (code, message) => warnings.add(code, message, {})
  let sink: Sink | undefined
  let spool: Spool | undefined
  let progress = batch?.progress
  try {
    signal?.throwIfAborted()
    const plan = await planOf(renderer, job, context, files, warnings)
    progress ??= renderer.progressOf(job)
    const reached = reaching(progress)
    let chunks = advancing(renderer.chunksOf({ ...plan, warn, reached }, batch?.thread), channels, reached)
    let numFrames = plan.frames
    if (job.tailFrom !== undefined) {
      // A name that no sound file can have is refused before the work.
      if (path !== undefined) soundFormatOf(path, job.sampleFormat)
      spool = await renderer.openSpool(path)
      numFrames = await framesWithTail(job, chunks, spool, warnings)
      chunks = spool.read(numFrames, channels)
    }
    const shape = { numFrames, numChannels: channels, sampleRate }
    const meter = new LevelMeter(channels, sampleRate)
    // The results of a batch are all held at once, so they keep no copy of their files.
    sink = path === undefined ? memorySink(shape) : await renderer.fileSink(path, shape, job.sampleFormat, batch && 0)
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
    if (job.plot)
      await renderer.writePlot(job.plot.path, audio, { title: job.title ?? UNTITLED, notes: job.plot.notes })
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
