import { execFile } from 'node:child_process'
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { encodeScoreFile } from '@typecollider/host'
import { ClearBuf, In, LocalBuf, Mix, Out, RandSeed, Saw, type SynthDef, synthDef } from 'typecollider'
import { decode, encode } from 'typecollider/scsyndef'

const SAMPLE_RATE = 48000
const BLOCK = 64
const CHANNELS = 3
const BUFFERS = 4
/** Where effects find something to work on, if they have a control named `in_bus`. */
const INPUT_BUS = 100

const message = (address: string, types: string, ...args: (number | string | Uint8Array)[]) => ({
  address,
  types,
  args,
})

/** Some UGens start from whatever lies in real-time memory and in the wires. */
const scrub = synthDef('scrub', () => {
  ClearBuf(LocalBuf(2 ** 20))
  Out.ar(200, In.ar(300, 64))
})
const before = synthDef('before', { seed: 0 }, ({ seed }) => {
  RandSeed.ir(1, seed)
  Out.ar(INPUT_BUS, Saw.ar([110, 167]).mul(0.3))
})
/** Folds further outputs and the first control buses into the last channel, each with its own weight. */
const after = synthDef('after', () => {
  const others = [...In.ar(CHANNELS, 21), ...In.kr(0, 8)]
  Out.ar(CHANNELS - 1, Mix(others.map((signal, i) => signal.mul(1 + i / 7))))
})

export interface Take {
  readonly def: SynthDef
  readonly seed: number
}

/** Interleaved samples, or why there are none. */
export type Outcome = Float32Array | 'refused' | 'crashed'

function eventsOf({ def, seed }: Take, index: number, frames: number) {
  const name = `take-${index}`
  const [record] = decode(def.toBytes())
  const at = (frame: number): number => (index * (frames + BLOCK) + frame + 0.5) / SAMPLE_RATE
  const fills = Array.from({ length: BUFFERS }, (_, id) => [
    message('/b_alloc', 'iii', id, 8192, 1),
    message('/b_gen', 'isiffff', id, 'sine2', 5, 37 + id, 1, 211, 0.5),
  ])
  return [
    { time: at(0), messages: [message('/g_freeAll', 'i', 0), message('/s_new', 'siii', scrub.name, 10, 0, 0)] },
    {
      time: at(BLOCK),
      messages: [
        message('/g_freeAll', 'i', 0),
        message('/c_fill', 'iif', 0, 1024, 0),
        ...fills.flat(),
        message('/d_recv', 'b', encode([{ ...record, name, variants: [] }])),
        message('/s_new', 'siiisf', before.name, 11, 1, 0, 'seed', seed),
        message('/g_new', 'iii', 1, 1, 0),
        message('/s_new', 'siiisf', name, 1000, 1, 1, 'in_bus', INPUT_BUS),
        message('/s_new', 'siii', after.name, 12, 1, 0),
      ],
    },
  ]
}

/** Renders one def after another in a single run of scsynth, which is far quicker than a run for each. */
export async function renderMany(takes: readonly Take[], seconds: number): Promise<Outcome[]> {
  if (takes.length === 0) return []
  const frames = Math.ceil((seconds * SAMPLE_RATE) / BLOCK) * BLOCK
  const dir = await mkdtemp(join(tmpdir(), 'typecollider-null-'))
  const outcomes: Outcome[] = []
  try {
    const loads = [scrub, before, after].map((def) => message('/d_recv', 'b', def.toBytes()))
    const events = [{ time: 0, messages: loads }, ...takes.flatMap((take, i) => eventsOf(take, i, frames))]
    await writeFile(
      join(dir, 'score.osc'),
      encodeScoreFile(events, (takes.length * (frames + BLOCK)) / SAMPLE_RATE + 0.01),
    )
    const args = `-D 0 -V -1 -w 1024 -m 262144 -Z ${BLOCK} -i 0 -o ${CHANNELS} -N score.osc _ out.raw ${SAMPLE_RATE} RAW float`
    const log = await new Promise<string>((resolve) => {
      execFile('scsynth', args.split(' '), { cwd: dir, maxBuffer: 2 ** 29, timeout: 120_000 }, (_, out) => resolve(out))
    })
    const samples = new Float32Array(new Uint8Array(await readFile(join(dir, 'out.raw'))).buffer)
    for (let i = 0, end = (frames + BLOCK) * CHANNELS; i < takes.length && end <= samples.length; i++) {
      outcomes.push(
        log.includes(`SynthDef take-${i} not found`) ? 'refused' : samples.slice(end - frames * CHANNELS, end),
      )
      end += (frames + BLOCK) * CHANNELS
    }
  } finally {
    await rm(dir, { recursive: true, force: true })
  }
  if (outcomes.length === takes.length) return outcomes
  return [...outcomes, 'crashed', ...(await renderMany(takes.slice(outcomes.length + 1), seconds))]
}
