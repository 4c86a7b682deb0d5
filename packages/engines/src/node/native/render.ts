import { spawn } from 'node:child_process'
import { type FileHandle, open, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join, resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { TypeColliderError } from '@typecollider/common'
import { encodeScoreFile, type ScoreEvent } from '@typecollider/host'
import { CHUNK_SAMPLES } from '@typecollider/sound-files'
import type { Chunks, RenderPlan } from '../../render/plan.ts'
import { undoAtExit } from '../files/leftovers.ts'
import { writeInput } from '../render-input.ts'
import { guard } from './child.ts'
import { commandLine, endFrame, INPUT, SCORE, SOUND } from './command-line.ts'
import { hasCrashedOnPlugins, type SafePlugins, safePlugins } from './crashing-plugins.ts'
import { withInputPlayer } from './input-player.ts'
import { PlainNames } from './plain-names.ts'
import { PluginReport } from './plugin-report.ts'
import { makeWorkFolder, type WorkFolder } from './work-folder.ts'

const POLL_MILLISECONDS = 20

/**
 * For an engine that runs every bundle one block late, except those at time zero: those are moved a hair later, which
 * makes them late too, and the first block of the sound is skipped.
 */
function aligned({ engine, events, settings }: RenderPlan): { events: readonly ScoreEvent[]; skip: number } {
  if (!engine.rendersABlockLate) return { events, skip: 0 }
  const hair = 0.001 / settings.sampleRate
  return { events: events.map((event) => ({ ...event, time: Math.max(event.time, hair) })), skip: settings.blockSize }
}

/** Where the engine writes the whole sound: beside the target if there is one, as the temp folder may be in memory. */
const workFolder = ({ path }: RenderPlan): string => (path === undefined ? tmpdir() : dirname(resolve(path)))

function argumentsOf({ engine, settings, input }: RenderPlan, port: number, safe: SafePlugins | undefined): string[] {
  const flags = {
    // Threads would draw from a shared random generator in no fixed order.
    ...(engine.threaded && { T: 1, u: port }),
    ...(safe && { U: safe.folders.join(delimiter) }),
  }
  return commandLine(settings, flags, { score: SCORE, hearsInput: input !== undefined && engine.hearsInputFile })
}

/** Runs the engine. Its first fault stops it, and `check` then throws that fault. */
function launch(program: string, args: string[], cwd: string, hear: (line: string) => void) {
  const child = spawn(program, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true })
  const guardian = guard(child.pid)
  const kill = () => void child.kill('SIGKILL')
  const forget = undoAtExit(kill)
  let fault: unknown
  let running = true
  let crash: string | undefined
  let wake = () => {}
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input, crlfDelay: Infinity }).on('line', (line) => {
      try {
        if (fault === undefined) hear(line)
      } catch (error) {
        fault = error
        kill()
      }
    })
  }
  child.on('error', (cause) => {
    const message = `${program} could not be started (${cause.message}). Install SuperCollider again.`
    fault ??= new TypeColliderError('engine-not-found', message, { cause })
  })
  const closed = new Promise<void>((done) => {
    child.on('close', (code, signal) => {
      if (code !== 0) crash = signal ?? `exit code ${code}`
      guardian?.kill('SIGKILL')
      running = false
      forget()
      wake()
      done()
    })
  })
  return {
    /** Whether it still runs. */
    check(): boolean {
      if (fault !== undefined) throw fault
      return running
    },
    /** How it ended, if not in the normal way. */
    crash: () => crash,
    rest: () =>
      new Promise<void>((done) => {
        const timer = setTimeout(done, running ? POLL_MILLISECONDS : 0)
        wake = () => {
          clearTimeout(timer)
          done()
        }
      }),
    stop(): Promise<void> {
      kill()
      return closed
    },
  }
}

/** Follows the engine's headerless output file as it grows. */
async function* follow(file: FileHandle, run: ReturnType<typeof launch>, plan: RenderPlan, skip: number): Chunks {
  const { channels } = plan.settings
  const chunkFrames = Math.ceil(CHUNK_SAMPLES / channels)
  const chunk = new Float32Array(chunkFrames * channels)
  const frameBytes = channels * 4
  let done = 0
  // The loop runs until the engine ends, and not only until the last frame, because it may still report a fault.
  for (;;) {
    plan.signal?.throwIfAborted()
    const running = run.check()
    const wanted = Math.min(chunkFrames, plan.frames - done) * frameBytes
    const { bytesRead } = await file.read(new Uint8Array(chunk.buffer), 0, wanted, (skip + done) * frameBytes)
    const count = Math.floor(bytesRead / frameBytes)
    done += count
    if (count > 0) yield chunk.subarray(0, count * channels)
    else if (running) await run.rest()
    else break
  }
  // scsynth 3.12 and 3.13 on Windows crash as they exit, with all their work done. That is no failure. But an engine
  // that has files to write must have come to the end of the score, which lies past the last frame.
  const writesFiles = plan.events.some(({ messages }) => messages.some(({ address }) => address === '/b_write'))
  const needed = (writesFiles ? endFrame(plan, skip) : skip + plan.frames) * frameBytes
  if (run.crash() !== undefined && (await file.stat()).size < needed) {
    const message = `${plan.engine.name} stopped with ${run.crash()} before the render was done. Check the defs' buffer and bus numbers, or try another engine.`
    throw new TypeColliderError('engine-crashed', message)
  }
  if (done < plan.frames) {
    throw new TypeColliderError(
      'render-incomplete',
      `${plan.engine.name} wrote only ${done} of ${plan.frames} frames. Check that ${workFolder(plan)} has room.`,
    )
  }
}

/** Runs the engine once: with its usual plugins, or with `safe` in their place. */
async function* renderWith(program: string, plan: RenderPlan, plugins: PluginReport, safe?: SafePlugins): Chunks {
  let folder: WorkFolder | undefined
  let file: FileHandle | undefined
  let run: ReturnType<typeof launch> | undefined
  try {
    for (const [path, reason] of safe?.leftOut ?? []) plugins.add(path, reason)
    folder = await makeWorkFolder(workFolder(plan), plan.engine)
    const names = new PlainNames(folder.path)
    const inputFile = join(folder.path, INPUT)
    if (plan.input) await writeInput(inputFile, plan.input, plan)
    const playsInput = plan.input && !plan.engine.hearsInputFile
    const { events, skip } = aligned(
      playsInput ? { ...plan, events: withInputPlayer(plan.events, inputFile, plan.settings) } : plan,
    )
    const end = endFrame(plan, skip) / plan.settings.sampleRate
    await writeFile(join(folder.path, SCORE), encodeScoreFile(await names.inEvents(events), end))
    file = await open(join(folder.path, SOUND), 'w+')
    run = launch(program, argumentsOf(plan, folder.port, safe), folder.path, (line) => {
      if (!plugins.hear(safe?.withTruePaths(line) ?? line)) plan.hear(names.withTruePaths(line))
    })
    yield* follow(file, run, plan, skip)
    await names.finish()
  } finally {
    await run?.stop()
    await file?.close()
    await folder?.remove()
    await safe?.remove()
  }
}

/** Renders with the program at the path `program`. If plugins crash it as it starts, it runs again without them. */
export async function* renderNative(program: string, plan: RenderPlan): Chunks {
  const plugins = new PluginReport()
  const known = (await hasCrashedOnPlugins(program)) ? await safePlugins(plan.engine, program) : undefined
  let begun = false
  try {
    for await (const chunk of renderWith(program, plan, plugins, known)) {
      begun = true
      yield chunk
    }
  } catch (error) {
    const crashedAtStart = !begun && error instanceof TypeColliderError && error.code === 'engine-crashed'
    const safe = crashedAtStart && !known && (await safePlugins(plan.engine, program))
    if (!safe) throw error
    yield* renderWith(program, plan, plugins, safe)
  } finally {
    const notLoaded = plugins.message(plan.engine.name)
    if (notLoaded) plan.warn?.('plugin-not-loaded', notLoaded)
  }
}
