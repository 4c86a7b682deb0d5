// Eight tracks through the default console: with fixed settings against one def that does the same, and with random
// settings alone and in a batch. `--python PATH` adds pymixconsole, from a Python in which it is installed already.
import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import {
  BHiShelf,
  BLowShelf,
  BPeakEQ,
  CombN,
  FreeVerb2,
  type GE,
  LagUD,
  Mix,
  Out,
  PlayBuf,
  Reduce,
  synthDef,
} from 'typecollider'
import { type Rendered, renderAll, Score, writeSoundFile } from 'typecollider/server'
import { Mixer } from 'typecollider/studio'
import { median, report } from './support.ts'

const [TRACKS, RATE, SHORT, LONG] = [8, 48000, 3, 60]
/** How many times as long as the def the console may take for the long tracks. */
const MOST = 1.25
const QUIET = { progress: false, warn: false }
const LN_1000 = Math.log(1000)

const { python } = parseArgs({ options: { python: { type: 'string' } } }).values
const dir = fileURLToPath(new URL('../.cache/bench-mixer', import.meta.url))
const panOf = (track: number): number => (track + 0.5) / TRACKS

const noiseTracks = (seconds: number): Float32Array[] =>
  Array.from({ length: TRACKS }, () =>
    new Float32Array(seconds * RATE).map((_, i) => (Math.random() - 0.5) * Math.sin(i / 9000)),
  )

async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now()
  await work()
  return performance.now() - start
}

async function byConsole(paths: readonly string[]): Promise<Rendered> {
  const mixer = new Mixer(paths)
  const set = (name: string, values: Record<string, number | boolean>) => mixer.units.where({ name }).set(values)
  await set('gain', { gain: 3 })
  await set('polarity', { invert: true })
  await set('eq', { lowShelfGain: 2, firstBandGain: -3, secondBandGain: 4, thirdBandGain: -2, highShelfGain: 1 })
  await set('compressor', { threshold: -24, ratio: 4, makeupGain: 3 })
  await set('fader', { gain: -2 })
  for (const [i, track] of [...mixer.tracks].entries()) {
    await track.unit('panner').set({ pan: panOf(i) })
    await track.send('delay', 0.2)
    await track.send('reverb', 0.3)
  }
  return mixer.render({ engine: 'scsynth', ...QUIET })
}

function equalized(input: GE): GE {
  const low = BPeakEQ.ar(BLowShelf.ar(input, 80, 1, 2), 400, 1 / 0.7, -3)
  return BHiShelf.ar(BPeakEQ.ar(BPeakEQ.ar(low, 1000, 1 / 0.7, 4), 5000, 1 / 0.7, -2), 10000, 1, 1)
}

const amp = (decibels: number): number => 10 ** (decibels / 20)

function compressed(input: GE): GE {
  const over = Reduce.max(input.abs()).mul(amp(24)).max(1).log()
  return input.mul(
    LagUD.ar(over, 0.01 * LN_1000, 0.1 * LN_1000)
      .mulAdd(1 / 4 - 1, Math.log(amp(3)))
      .exp(),
  )
}

/** All its values are constants, and it uses no bus. */
async function byHand(paths: readonly string[], duration: number): Promise<Rendered> {
  const score = new Score()
  const buffers = await Promise.all(paths.map((path) => score.readBuffer(path)))
  const def = synthDef('console', () => {
    const tracks = buffers.map(({ id }, i) => {
      const sides = [1 - panOf(i), panOf(i)].map((x) => amp(-2) * Math.sqrt(x * Math.sin((x * Math.PI) / 2)))
      return compressed(equalized(PlayBuf.ar(1, id).mul(-amp(3)))).mul(sides)
    })
    const [dry, toDelay, toReverb] = [1, 0.2, 0.3].map((send) => Mix(tracks.map((track) => track.mul(send))))
    const seconds = 5000.5 / RATE
    const delay = CombN.ar(toDelay, seconds, seconds, (-seconds * LN_1000) / Math.log(0.3))
    const reverb = FreeVerb2.ar(toReverb.out(0), toReverb.out(1), 1, 0.5, 1)
    Out.ar(0, compressed(equalized(dry.add(delay.add(reverb).mul(amp(-2))))).mul(amp(-2)))
  })
  score.synth(def)
  return score.render({ engine: 'scsynth', duration, ...QUIET })
}

/** The milliseconds of the console and of the def. They take turns, so that a busy machine slows both alike. */
async function againstDef(seconds: number, rounds: number): Promise<number[]> {
  const paths = Array.from({ length: TRACKS }, (_, i) => join(dir, `${seconds}-${i}.wav`))
  for (const [i, noise] of noiseTracks(seconds).entries())
    await writeSoundFile(paths[i], { channels: [noise], sampleRate: RATE })
  const [ours, theirs] = [(await byConsole(paths)).channels[0], (await byHand(paths, seconds)).channels[0]]
  const differs = ours.subarray(RATE, -64).findIndex((x, i) => !(Math.abs(x - theirs[RATE + i]) < 1e-4))
  if (differs >= 0) throw new Error(`The two mixes differ at sample ${RATE + differs}.`)
  const times: number[][] = [[], []]
  for (let round = 0; round < rounds; round++) {
    times[0].push(await millisecondsOf(() => byConsole(paths)))
    times[1].push(await millisecondsOf(() => byHand(paths, seconds)))
  }
  return times.map((each) => Math.round(median(each)))
}

let nextSeed = 1

/** The milliseconds for each of `count` mixes of tracks in memory: one after another, and in a batch. */
async function withRandomSettings(engine: 'scsynth' | 'embedded', seconds: number, count: number): Promise<number[]> {
  const mixer = new Mixer(noiseTracks(seconds))
  // Each way has seeds of its own, so that neither finds the other's defs compiled.
  async function* jobs(firstSeed: number, mixes: number) {
    for (let seed = firstSeed; seed < firstSeed + mixes; seed++) {
      await mixer.randomize(seed)
      yield { mixer, engine, ...QUIET }
    }
  }
  const alone = async (firstSeed: number, mixes: number): Promise<void> => {
    for await (const { mixer, ...options } of jobs(firstSeed, mixes)) await mixer.render(options)
  }
  const batch = async (firstSeed: number, mixes: number): Promise<void> => {
    for (const result of await renderAll(jobs(firstSeed, mixes))) if (result.status === 'rejected') throw result.reason
  }
  const times: number[] = []
  await alone(0, 1)
  for (const way of [alone, batch]) {
    times.push(Math.round((await millisecondsOf(() => way(nextSeed, count))) / count))
    nextSeed += count
  }
  return times
}

/** The milliseconds of pymixconsole for one mix with random settings, at the block size that suits it best. */
function inPymixconsole(program: string, seconds: number, count: number): { ms: number; blockSize: number } {
  const script = fileURLToPath(new URL('mixer-peer.py', import.meta.url))
  const args = [script, ...[TRACKS, RATE, seconds, count].map(String)]
  const printed = execFileSync(program, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] })
  return JSON.parse(printed.trim().split('\n').at(-1) as string)
}

mkdirSync(dir, { recursive: true })
try {
  const peers = new Map(
    python
      ? [
          [SHORT, inPymixconsole(python, SHORT, 5)],
          [LONG, inPymixconsole(python, LONG, 1)],
        ]
      : [],
  )

  const [short, long] = [await againstDef(SHORT, 9), await againstDef(LONG, 3)]
  report(
    `${TRACKS} files with fixed settings on scsynth`,
    ['seconds', 'console, ms', 'one def, ms', 'times as long'],
    [
      [SHORT, ...short, short[0] / short[1]],
      [LONG, ...long, long[0] / long[1]],
    ],
  )

  const rows: (string | number)[][] = []
  // The embedded engine has no room for the long tracks.
  for (const [engine, seconds, count] of [
    ['scsynth', SHORT, 20],
    ['embedded', SHORT, 20],
    ['scsynth', LONG, 2],
  ] as const) {
    const [alone, batch] = await withRandomSettings(engine, seconds, count)
    const peer = peers.get(seconds)
    const race = peer ? [peer.ms, peer.blockSize, peer.ms / alone, peer.ms / batch] : []
    rows.push([engine, seconds, alone, batch, alone / batch, ...race])
  }
  const ofRace = python ? ['pymixconsole, ms', 'its block', 'times faster alone', 'times faster in a batch'] : []
  report(
    `${TRACKS} tracks in memory with random settings, for each mix`,
    ['engine', 'seconds', 'alone, ms', 'in a batch, ms', 'gain of the batch', ...ofRace],
    rows,
  )

  if (long[0] / long[1] > MOST) {
    console.error(`The console takes more than ${MOST} times as long as the def.`)
    process.exitCode = 1
  }
} finally {
  rmSync(dir, { recursive: true })
}
