import { randomBytes } from 'node:crypto'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { diagnoseLine, type EngineSettings, type OscMessage, type ScoreEvent } from '@typecollider/host'
import { chunksOf } from '@typecollider/sound-files'
import { ENGINES } from '../../../abilities.ts'
import { isChatter } from '../../../render/faults.ts'
import { inputPieces } from '../../../render/input.ts'
import type { RenderPlan } from '../../../render/plan.ts'
import { undoAtExit } from '../../files/leftovers.ts'
import { readSoundFile } from '../../files/read-sound.ts'
import { commandLine, endFrame } from '../command-line.ts'
import { NAMES_A_SOUND_FILE } from '../plain-names.ts'
import { makeWorkFolder, type WorkFolder } from '../work-folder.ts'
import { EngineFiles } from './files.ts'
import { BLOCK, type Needs } from './needs.ts'
import { linkPlugins } from './plugins.ts'
import { PipedProcess } from './process.ts'
import { command, FREE_DEFS, resetBlocks, resetDefs } from './reset.ts'
import { blocksFrom, FILE_FRAMES, LEAD_FRAMES, scoreFrom, stretchOf } from './timeline.ts'

const PLUGINS = 'plugins'
const POLL_MILLISECONDS = 20
/** A job that prints more runs alone, where its lines need not be held. */
const MOST_LINES = 10_000
const ABOUT_MEMORY = /alloc|memory/i

/**
 * Why a warm engine gave no sound: it did not start in silence, was spoilt by an earlier job, had too little memory
 * for this one, or met a fault or crashed in it. It has then ended.
 */
export type Setback = 'no-start' | 'spoilt' | 'no-memory' | 'fault'

/** The interleaved samples of a job, and the lines that the engine printed for it. */
export interface Take {
  readonly samples: Float32Array
  readonly lines: readonly string[]
}

/** The engine has a working folder of its own. */
const withAbsolutePath = (message: OscMessage): OscMessage =>
  NAMES_A_SOUND_FILE.test(message.address)
    ? { ...message, args: message.args.with(1, resolve(String(message.args[1]))) }
    : message

/** The engine prints a line for each bundle, so the events of one time become one. */
function bundled(events: readonly ScoreEvent[]): ScoreEvent[] {
  const bundles: { time: number; messages: OscMessage[] }[] = []
  for (const { time, messages } of events) {
    if (bundles.at(-1)?.time !== time) bundles.push({ time, messages: [] })
    for (const message of messages) bundles[bundles.length - 1].messages.push(withAbsolutePath(message))
  }
  return bundles
}

/** One `scsynth -N` that renders job after job. It reads its score from a pipe, and waits there for the next. */
export class WarmEngine {
  readonly settings: EngineSettings
  readonly #process: PipedProcess
  readonly #files: EngineFiles
  /** Undefined if it has loaded all. */
  readonly #plugins: ReadonlySet<string> | undefined
  /** The engine names a command that it does not know, so such commands mark the places in its output. */
  readonly #mark = `/${randomBytes(6).toString('hex')}`
  readonly #usedBuffers = new Set<number>()
  /** It is removed once the engine has opened its files. */
  #folder: WorkFolder | undefined
  /** Where the next job's stretch begins. */
  #frame = 0
  #isSeeded = false
  #reset: { readonly wires: number; readonly defs: Uint8Array } | undefined
  #usedWires = 0

  /** Starts the program with at least these plugins. */
  static async start(program: string, settings: EngineSettings, plugins: ReadonlySet<string>): Promise<WarmEngine> {
    const folder = await makeWorkFolder(tmpdir(), ENGINES.scsynth)
    let files: EngineFiles | undefined
    try {
      const linked = linkPlugins(program, plugins, join(folder.path, PLUGINS))
      files = new EngineFiles(folder.path, settings)
      const flags = { Z: FILE_FRAMES, ...(linked && { U: PLUGINS }) }
      const args = commandLine(settings, flags, { score: '_', hearsInput: (settings.inputs ?? 0) > 0 })
      const process = new PipedProcess(program, args, folder.path)
      return new WarmEngine(settings, process, files, folder, linked ? plugins : undefined)
    } catch (error) {
      files?.close()
      await folder.remove()
      throw error
    }
  }

  private constructor(
    settings: EngineSettings,
    process: PipedProcess,
    files: EngineFiles,
    folder: WorkFolder,
    plugins: ReadonlySet<string> | undefined,
  ) {
    this.settings = settings
    this.#process = process
    this.#files = files
    this.#folder = folder
    this.#plugins = plugins
  }

  /** Whether it could run another job of this length. */
  hasRoomFor(frames: number): boolean {
    return this.#process.running && this.#frame + stretchOf(frames) + FILE_FRAMES <= this.#files.frames
  }

  suits({ plugins, readsBufferRates, earlyBuffers }: Needs): boolean {
    if (readsBufferRates && ![...this.#usedBuffers].every((id) => earlyBuffers.has(id))) return false
    return plugins.every((name) => this.#plugins?.has(name) ?? true)
  }

  /** An abort ends the engine, and rejects with the signal's reason. */
  async render(plan: RenderPlan, needs: Needs): Promise<Take | Setback> {
    const forget = undoAtExit(() => this.#process.kill())
    let outcome: Take | Setback = 'fault'
    this.#process.hold()
    try {
      outcome = await this.#take(plan, needs)
    } catch {
      // A full disk or a bad command is met again, and explained, when the job runs alone.
    }
    if (typeof outcome === 'string' || plan.signal?.aborted) await this.close()
    else {
      await this.#removeFolder()
      this.#process.letGo()
    }
    forget()
    plan.signal?.throwIfAborted()
    return outcome
  }

  async close(): Promise<void> {
    this.#process.hold()
    this.#process.kill()
    await this.#process.ended
    this.#files.close()
    await this.#removeFolder()
  }

  async #removeFolder(): Promise<void> {
    const folder = this.#folder
    this.#folder = undefined
    await folder?.remove()
  }

  async #take(plan: RenderPlan, needs: Needs): Promise<Take | Setback> {
    const { sampleRate } = this.settings
    const start = this.#frame + LEAD_FRAMES
    const next = this.#frame + stretchOf(plan.frames)
    await this.#writeInput(plan, start)
    const freeBuffers = [...needs.buffers].map((id) => command('/b_free', 'i', id))
    const score = Buffer.concat([
      blocksFrom(this.#frame, sampleRate, this.#preparation(plan)),
      scoreFrom(start, sampleRate, bundled(plan.events), endFrame(plan, 0) / sampleRate),
      // The engine writes out the whole stretch before it comes to this bundle.
      blocksFrom(next, sampleRate, [[...freeBuffers, FREE_DEFS, command(this.#mark)]]),
    ])
    const lines = await this.#run(score, plan, start)
    if (typeof lines === 'string') return lines
    if (this.#files.framesWritten() !== next) return 'fault'
    const samples = this.#files.readSound(start, plan.frames)
    this.#files.forget(next)
    this.#frame = next
    this.#usedWires = needs.wires
    this.#isSeeded = needs.seeds
    for (const id of needs.buffers) this.#usedBuffers.add(id)
    return { samples, lines }
  }

  /** The commands that come before a job, block by block. The mark is among them. */
  #preparation({ seeded }: RenderPlan): OscMessage[][] {
    const mark = command(this.#mark)
    if (this.#frame === 0) return [[mark]]
    // Some UGens write a little past their wire buffers.
    const wires = Math.min(16 * Math.ceil(this.#usedWires / 16 + 0.5), this.settings.numWireBufs)
    if (this.#reset?.wires !== wires) this.#reset = { wires, defs: resetDefs(this.settings, wires) }
    // Without new seeds, two unseeded jobs that each follow the same seeded one would have the same noise.
    return resetBlocks(this.#reset.defs, this.settings, this.#isSeeded && !seeded, mark)
  }

  async #writeInput({ input, frames }: RenderPlan, start: number): Promise<void> {
    if (!input) return
    let frame = start
    for await (const piece of inputPieces(input, frames + 4 * BLOCK, BLOCK, readSoundFile)) {
      for (const chunk of chunksOf(piece)) {
        this.#files.writeInput(frame, chunk)
        frame += chunk.length / input.numChannels
      }
    }
  }

  /** Sends the score, and gives the lines that lie between its two marks. */
  #run(score: Uint8Array, { signal, frames, reached }: RenderPlan, start: number): Promise<string[] | Setback> {
    const process = this.#process
    const beforeJob = this.#frame === 0 ? 'no-start' : 'spoilt'
    if (!process.running || signal?.aborted) return Promise.resolve(beforeJob)
    return new Promise((resolve) => {
      let lines: string[] | undefined
      // The signal is polled, since Node warns of a leak where many renders listen to one.
      const timer = setInterval(() => {
        reached?.(Math.min(this.#files.framesWritten() - start, frames))
        if (signal?.aborted) stop()
      }, POLL_MILLISECONDS)
      const stop = (): void => end(lines ? 'fault' : beforeJob)
      function end(outcome: string[] | Setback): void {
        clearInterval(timer)
        process.onLine = process.onEnd = () => {}
        resolve(outcome)
      }
      process.onEnd = stop
      process.onLine = (line) => {
        if (line.includes(this.#mark)) {
          if (lines) end(lines)
          else lines = []
        } else if (isChatter(line)) return
        else if (lines && ABOUT_MEMORY.test(line)) end('no-memory')
        else if (!lines || diagnoseLine(line) || lines.push(line) > MOST_LINES) stop()
      }
      process.write(score)
    })
  }
}
