import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { encodeScoreFile } from '@typecollider/host'
import { encode } from 'typecollider/scsyndef'
import { AUDIO, newDef, SCALAR } from './raw-def.ts'

const FRAMES = 4096
export const BUFFER_FRAMES = 1024
const CHANNELS = ['sound', 'noise', 'bufferChange', 'done']
/** Buffers below this number are filled afresh for each probe, with what this one always holds. */
export const PRISTINE = 10
const BLOCK = 64
const SAMPLE_RATE = 32768

const message = (address, types, ...args) => ({ address, types, args })
const refill = (buf) => message('/b_gen', 'isiiii', buf, 'copy', 0, PRISTINE, 0, -1)
export const receive = (def) => message('/d_recv', 'b', encode([def]))

/** Runs scsynth on a score, in a folder of its own. It writes short blocks, so a crash leaves all that came before. */
export function runScore(events, end) {
  const dir = mkdtempSync(join(tmpdir(), 'typecollider-catalogue-'))
  try {
    writeFileSync(join(dir, 'score.osc'), encodeScoreFile(events, end))
    const options = `-D 0 -V -1 -d 8192 -w 256 -m 131072 -Z 1024 -i 0 -o ${CHANNELS.length}`
    const args = `${options} -N score.osc _ out.raw ${SAMPLE_RATE} RAW float`.split(' ')
    const run = spawnSync('scsynth', args, { cwd: dir, encoding: 'utf8', maxBuffer: 1 << 28, timeout: 30_000 })
    if (!existsSync(join(dir, 'out.raw'))) throw new Error(`scsynth wrote nothing:\n${run.stdout}${run.stderr}`)
    return { log: run.stdout, samples: new Float32Array(new Uint8Array(readFileSync(join(dir, 'out.raw'))).buffer) }
  } finally {
    rmSync(dir, { recursive: true, force: true })
  }
}

/** Clears real-time memory and wires. Many UGens start from whatever lies there, and would never render twice alike. */
function scrubDef() {
  const { def, many, one } = newDef('scrub')
  one('ClearBuf', SCALAR, one('LocalBuf', SCALAR, 1, 1 << 17, one('MaxLocalBufs', SCALAR, 1)))
  many('Out', AUDIO, [64, ...many('In', AUDIO, [32], 32)], 0)
  return def
}

function renderUntilCrash(probes) {
  const buffers = Array.from({ length: PRISTINE + 1 }, (_, buf) => buf)
  const setUp = [
    ...buffers.map((buf) => message('/b_alloc', 'iii', buf, BUFFER_FRAMES, 1)),
    message('/b_gen', 'isifff', PRISTINE, 'sine1', 5, 1, 0.5, 0.25),
    receive(scrubDef()),
  ]
  const events = probes.flatMap(({ def, seed = 1, stray = 0 }, i) => [
    {
      time: (i * FRAMES + 1) / SAMPLE_RATE,
      messages: [message('/g_freeAll', 'i', 0), message('/s_new', 'siii', 'scrub', 999, 0, 0)],
    },
    {
      time: (i * FRAMES + BLOCK + 1) / SAMPLE_RATE,
      messages: [
        message('/g_freeAll', 'i', 0),
        ...buffers.slice(0, PRISTINE).map(refill),
        ...(def === probes[i - 1]?.def ? [] : [receive(def)]),
        message('/s_new', 'siiiif', def.name, 1000, 0, 0, 0, seed),
        message('/n_setn', 'iiiffffffff', 1000, 1, 8, ...Array(8).fill(stray)),
      ],
    },
  ])
  const { samples } = runScore([{ time: 0, messages: setUp }, ...events], ((probes.length + 1) * FRAMES) / SAMPLE_RATE)
  const size = FRAMES * CHANNELS.length
  return probes.slice(0, Math.floor(samples.length / size)).map((_, i) => {
    const channels = CHANNELS.map((name, c) => {
      const channel = new Float32Array(FRAMES)
      for (let f = 0; f < FRAMES; f++) channel[f] = samples[i * size + f * CHANNELS.length + c]
      return [name, channel]
    })
    return Object.fromEntries(channels)
  })
}

/** Renders probes one after another. One that crashes or hangs the server, even as its first, gives `undefined`. */
export function renderProbes(probes) {
  const results = []
  while (results.length < probes.length) {
    const rendered = renderUntilCrash(probes.slice(results.length, results.length + 600))
    results.push(...(rendered.length > 0 ? rendered : [undefined]))
  }
  return results
}

export const same = (a, b) => a.every((x, i) => x === b[i] || Object.is(x, b[i]))

const alike = (a, b) => a && b && same(a.sound, b.sound) && same(a.bufferChange, b.bufferChange)

/**
 * The items whose `def` renders otherwise with these settings, or crashes. Each suspect is rendered again, several times both ways, which
 * clears those that never render twice alike.
 */
export function changedBy(items, settings) {
  const rounds = (list, count) => {
    const rendered = renderProbes(
      list.flatMap(({ def }) =>
        Array(count)
          .fill([{ def }, { def, ...settings }])
          .flat(),
      ),
    )
    return list.map((_, i) => rendered.slice(2 * count * i, 2 * count * (i + 1)))
  }
  const first = rounds(items, 1)
  const suspects = items.filter((_, i) => !alike(first[i][0], first[i][1]))
  const second = rounds(suspects, 3)
  return suspects.filter((_, i) => {
    // The first round starts from what another def left.
    const [a, b, again, bAgain] = second[i].slice(2)
    return second[i].includes(undefined) || (!alike(a, b) && alike(a, again) && alike(b, bAgain))
  })
}
