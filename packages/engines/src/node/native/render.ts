import { spawn } from 'node:child_process'
import { randomInt } from 'node:crypto'
import { type FileHandle, mkdtemp, open, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { TypeColliderError } from '@typecollider/common'
import { encodeScoreFile, RANDOM_GENERATORS, type ScoreEvent } from '@typecollider/host'
import { CHUNK_SAMPLES } from '@typecollider/sound-files'
import type { Chunks, RenderPlan } from '../../render/plan.ts'
import { cannotWrite } from '../files/atomic.ts'
import { removeAtExit, undoAtExit } from '../files/leftovers.ts'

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

/**
 * Even offline, supernova makes shared memory that is named after its port, and two with one name corrupt each other.
 * It opens no socket, so the number may lie beyond all real ports, where no live server has it.
 */
function unusedPort(): { port: number; sharedMemory: string } {
  const port = randomInt(2 ** 16, 2 ** 31)
  return { port, sharedMemory: `/dev/shm/SuperColliderServer_${port}` }
}

/** Where the engine writes the whole sound: beside the target if there is one, as the temp folder may be in memory. */
const workFolder = ({ path }: RenderPlan): string => (path === undefined ? tmpdir() : dirname(resolve(path)))

function commandLine({ engine, settings }: RenderPlan, score: string, sound: string, port: number): string[] {
  const flags = {
    i: 0,
    o: settings.channels,
    D: 0,
    n: settings.maxNodes,
    d: settings.maxDefs,
    b: settings.numBuffers,
    a: settings.numAudioBuses,
    c: settings.numControlBuses,
    w: settings.numWireBufs,
    m: settings.memorySize,
    z: settings.blockSize,
    r: RANDOM_GENERATORS,
    // Threads would draw from a shared random generator in no fixed order.
    ...(engine.threaded && { T: 1, u: port }),
  }
  const options = Object.entries(flags).flatMap(([flag, value]) => [`-${flag}`, String(value)])
  return [...options, '-N', score, '_', sound, String(settings.sampleRate), 'RAW', 'float']
}

/** Runs the engine. Its first fault stops it, and `check` then throws that fault. */
function launch(program: string, args: string[], { engine, hear }: RenderPlan) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true })
  const kill = () => void child.kill('SIGKILL')
  const forget = undoAtExit(kill)
  let fault: unknown
  let running = true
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
      if (code !== 0) {
        const how = signal === null ? `exit code ${code}` : signal
        const message = `${engine.name} stopped with ${how} before the render was done. Check the defs' buffer and bus numbers, or try another engine.`
        fault ??= new TypeColliderError('engine-crashed', message)
      }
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
  if (done < plan.frames) {
    throw new TypeColliderError(
      'render-incomplete',
      `${plan.engine.name} wrote only ${done} of ${plan.frames} frames. Check that ${workFolder(plan)} has room.`,
    )
  }
}

/** Renders with the program at the path `program`. */
export async function* renderNative(program: string, plan: RenderPlan): Chunks {
  const folder = await mkdtemp(join(workFolder(plan), '.typecollider-render-')).catch((cause) => {
    throw cannotWrite(workFolder(plan), cause)
  })
  const { port, sharedMemory } = unusedPort()
  const leftovers = plan.engine.threaded ? [folder, sharedMemory] : [folder]
  const forgets = leftovers.map(removeAtExit)
  let file: FileHandle | undefined
  let run: ReturnType<typeof launch> | undefined
  try {
    const score = join(folder, 'score.osc')
    const sound = join(folder, 'sound.raw')
    const { events, skip } = aligned(plan)
    // The engines round the end to a block in different ways, so they get a margin.
    const end = (skip + plan.frames + 2 * plan.settings.blockSize) / plan.settings.sampleRate
    await writeFile(score, encodeScoreFile(events, end))
    file = await open(sound, 'w+')
    run = launch(program, commandLine(plan, score, sound, port), plan)
    yield* follow(file, run, plan, skip)
  } finally {
    await run?.stop()
    await file?.close()
    for (const path of leftovers) await rm(path, { recursive: true, force: true })
    for (const forget of forgets) forget()
  }
}
