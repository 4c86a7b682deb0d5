// Plays probes one after another on an offline scsynth, and finds those that end it. It needs Linux's `prlimit`.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, mkdtempSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { encodeScoreFile } from '@typecollider/host'
import { BUFFER_FRAMES, NUM_BUFFERS, type Probe } from './cases.ts'

export type Fault = 'crash' | 'hang' | 'corruption'
type Program = 'scsynth' | 'supernova'

const PLUGIN_FOLDER = process.env.SC_PLUGIN_PATH ?? '/usr/lib/SuperCollider/plugins'
/** The plugins of the UGens that surround the one under test. OscUGens fills the buffers. */
const SUPPORT =
  'IOUGens OscUGens LFUGens DelayUGens DemandUGens FFT_UGens TriggerUGens BinaryOpUGens UnaryOpUGens MulAddUGens'
export const SAMPLE_RATE = 48000
/** scsynth writes this many frames at a time, so the length of its output tells how far it came. */
const WRITE_FRAMES = 256
/** A probe lasts under half a second, so one that takes a whole second of processor time counts as a hang. */
const LIMITS = ['--cpu=1:2', '--core=0', `--as=${2 ** 31}`]
/** supernova takes more time and memory to boot. */
const COMMANDS = {
  scsynth: [...LIMITS, 'scsynth'],
  supernova: ['--cpu=3:4', '--core=0', `--as=${2 ** 32}`, 'supernova', '-T', '1'],
}
const OPTIONS = `-D 0 -V -2 -w 2048 -m 131072 -Z ${WRITE_FRAMES} -i 0 -o 1 -U plugins`

export const message = (address: string, types: string, ...args: (string | number | Uint8Array)[]) => ({
  address,
  types,
  args,
})
export const BUFFERS = Array.from({ length: NUM_BUFFERS }, (_, buffer) => buffer)

/** The score, and for each probe the frame by which it has been played and freed. */
function scoreOf(probes: readonly Probe[]): { score: Uint8Array; ends: number[] } {
  const at = (frame: number, ...messages: ReturnType<typeof message>[]) => ({
    time: (frame + 1) / SAMPLE_RATE,
    messages,
  })
  const events = [at(0, ...BUFFERS.map((buffer) => message('/b_alloc', 'iii', buffer, BUFFER_FRAMES, 1)))]
  const refill = BUFFERS.map((buffer) => message('/b_gen', 'isif', buffer, 'sine1', 5, 1))
  const ends: number[] = []
  for (const { bytes, frames } of probes) {
    const start = ends.at(-1) ?? 0
    events.push(
      at(start, ...refill, message('/d_recv', 'b', bytes), message('/s_new', 'siii', 'probe', 1000, 0, 0)),
      at(start + frames, message('/g_freeAll', 'i', 0), message('/d_free', 's', 'probe')),
    )
    ends.push(start + frames + WRITE_FRAMES)
  }
  return { score: encodeScoreFile(events, ((ends.at(-1) ?? 0) + WRITE_FRAMES) / SAMPLE_RATE), ends }
}

/** Plays the probes in one process. If it dies, the result says how, and in which probe. */
async function play(probes: readonly Probe[], program: Program): Promise<{ fault: Fault; index: number } | undefined> {
  const folder = mkdtempSync(join(tmpdir(), 'typecollider-sweep-'))
  try {
    mkdirSync(join(folder, 'plugins'))
    for (const name of new Set([...SUPPORT.split(' '), ...probes.map(({ spec }) => spec.plugin)])) {
      const base = program === 'supernova' ? `${name}_supernova.so` : `${name}.so`
      const file = join(PLUGIN_FOLDER, base)
      if (!existsSync(file)) throw new Error(`${file} is missing. Set SC_PLUGIN_PATH to the folder that holds it.`)
      symlinkSync(file, join(folder, 'plugins', base))
    }
    const { score, ends } = scoreOf(probes)
    writeFileSync(join(folder, 'score.osc'), score)
    const args = `${OPTIONS} -N score.osc _ out.raw ${SAMPLE_RATE} RAW float`.split(' ')
    const engine = spawn('prlimit', [...COMMANDS[program], ...args], {
      cwd: folder,
      stdio: 'ignore',
      timeout: 20_000,
      killSignal: 'SIGKILL',
    })
    const [status, signal] = await once(engine, 'exit')
    if (status === 0) return undefined
    const written = statSync(join(folder, 'out.raw')).size / Float32Array.BYTES_PER_ELEMENT
    const index = Math.min(ends.filter((end) => end <= written).length, probes.length - 1)
    return { fault: signal === 'SIGXCPU' || signal === 'SIGKILL' ? 'hang' : 'crash', index }
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** The last of the probes pass alone, but all together crash. Finds the latest one from which on they still do. */
async function corrupter(probes: readonly Probe[], program: Program): Promise<Probe> {
  let [crashes, passes] = [0, probes.length - 1]
  while (passes - crashes > 1) {
    const middle = (crashes + passes) >> 1
    if (await play(probes.slice(middle), program)) crashes = middle
    else passes = middle
  }
  return probes[crashes]
}

/** The probes that crash or hang a fresh server, or that make a later probe crash it. */
export async function faultsOf(probes: readonly Probe[], program: Program = 'scsynth'): Promise<Map<Probe, Fault>> {
  const faults = new Map<Probe, Fault>()
  let rest = probes
  /** The run that crashed in what is now the first of `rest`. */
  let crashed: readonly Probe[] | undefined
  while (rest.length > 0) {
    const end = await play(rest, program)
    if (crashed && end?.index !== 0) faults.set(await corrupter(crashed, program), 'corruption')
    if (end === undefined) break
    if (end.index === 0) faults.set(rest[0], end.fault)
    crashed = end.index > 0 && end.fault === 'crash' ? rest.slice(0, end.index + 1) : undefined
    rest = rest.slice(Math.max(end.index, 1))
  }
  return faults
}
