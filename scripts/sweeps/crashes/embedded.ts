// Plays probes one after another on the embedded engine, in this process, and finds those that trap or hang it.
import { runInNewContext } from 'node:vm'
import { EmbeddedDriver } from '../../../packages/engines/src/embedded/driver.ts'
import { packRounds } from '../../../packages/engines/src/embedded/rounds.ts'
import { instantiate } from '../../../packages/engines/src/node/embedded/module.ts'
import { BUFFER_FRAMES, type Probe } from './cases.ts'
import { BUFFERS, type Fault, message, SAMPLE_RATE } from './engine.ts'

const HANG_MILLISECONDS = 3000
/** A render on this engine refuses a UGen with more outputs before it sends the def. */
const MOST_OUTPUTS = 32767
const SETTINGS = {
  sampleRate: SAMPLE_RATE,
  channels: 1,
  blockSize: 64,
  maxDefs: 16,
  maxNodes: 16,
  numBuffers: 16,
  numAudioBuses: 1024,
  numControlBuses: 16384,
  numWireBufs: 2048,
  memorySize: 8192,
}

/** Starts an engine, and gives a function that plays one probe on it. */
async function startPlayer(): Promise<(probe: Probe) => void> {
  const driver = await EmbeddedDriver.start(SETTINGS, instantiate)
  let frame = 0
  function run(frames: number, ...messages: ReturnType<typeof message>[]): void {
    for (const packet of packRounds([{ when: 'now', messages }]).flat()) driver.send(packet)
    for (const end = frame + frames; frame < end; frame += SETTINGS.blockSize) driver.process(frame / SAMPLE_RATE)
    Array.from(driver.readLog())
    Array.from(driver.readReplies())
  }
  run(1, ...BUFFERS.map((buffer) => message('/b_alloc', 'iii', buffer, BUFFER_FRAMES, 1)))
  return ({ bytes, frames }) => {
    run(1, ...BUFFERS.map((buffer) => message('/b_gen', 'isif', buffer, 'sine1', 5, 1)), message('/d_recv', 'b', bytes))
    run(frames, message('/s_new', 'siii', 'probe', 1000, 0, 0))
    run(1, message('/g_freeAll', 'i', 0), message('/d_free', 's', 'probe'))
  }
}

function faultOf(play: (probe: Probe) => void, probe: Probe): Fault | undefined {
  try {
    runInNewContext('play(probe)', { play, probe }, { timeout: HANG_MILLISECONDS })
    return undefined
  } catch (error) {
    return (error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? 'hang' : 'crash'
  }
}

/** A probe that fails after others, but not on a fresh engine, is listed as `corruption`: it is the victim. */
export async function embeddedFaultsOf(probes: readonly Probe[]): Promise<Map<Probe, Fault>> {
  const faults = new Map<Probe, Fault>()
  let play = await startPlayer()
  for (const probe of probes) {
    const isRefused = probe.change?.arg.type === 'int' && probe.change.value > MOST_OUTPUTS
    if (isRefused || faultOf(play, probe) === undefined) continue
    faults.set(probe, faultOf(await startPlayer(), probe) ?? 'corruption')
    play = await startPlayer()
  }
  return faults
}
