// Eight tracks through the default console with every processor at work, against one def that does the same.
import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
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
import { type Rendered, Score, writeSoundFile } from 'typecollider/server'
import { Mixer } from 'typecollider/studio'
import { median, report } from './support.ts'

const [TRACKS, SECONDS, RATE, ROUNDS] = [8, 60, 48000, 7]
const MOST = 1.25
const LN_1000 = Math.log(1000)

const dir = fileURLToPath(new URL('../.cache/bench-mixer', import.meta.url))
const paths = Array.from({ length: TRACKS }, (_, i) => join(dir, `${i}.wav`))
const panOf = (track: number): number => (track + 0.5) / TRACKS

async function byConsole(): Promise<Rendered> {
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
  return mixer.render({ engine: 'scsynth' })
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
async function byHand(): Promise<Rendered> {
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
  return score.render({ engine: 'scsynth', duration: SECONDS })
}

/** They take turns, so that a busy machine slows both alike. */
async function measure(): Promise<number[]> {
  const times: number[][] = [[], []]
  const sounds: Float32Array[] = []
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, mix] of [byConsole, byHand].entries()) {
      const start = performance.now()
      sounds[i] = (await mix()).channels[0]
      times[i].push((performance.now() - start) / 1000)
    }
  }
  const differs = sounds[0].subarray(RATE, -64).findIndex((x, i) => !(Math.abs(x - sounds[1][RATE + i]) < 1e-4))
  if (differs >= 0) throw new Error(`The two mixes differ at sample ${RATE + differs}.`)
  const [ours, theirs] = times.map(median)
  return [SECONDS / ours, SECONDS / theirs, median(times[0].map((time, i) => time / times[1][i]))]
}

mkdirSync(dir, { recursive: true })
try {
  for (const path of paths) {
    const noise = new Float32Array(SECONDS * RATE).map((_, i) => (Math.random() - 0.5) * Math.sin(i / 9000))
    await writeSoundFile(path, { channels: [noise], sampleRate: RATE })
  }
  const row = await measure()
  report(
    `A mix of ${TRACKS} tracks of ${SECONDS} s on scsynth`,
    ['console, times real time', 'one def, times real time', 'ratio of times'],
    [row],
  )
  if (row[2] > MOST) {
    console.error(`The console takes more than ${MOST} times as long as the def.`)
    process.exitCode = 1
  }
} finally {
  rmSync(dir, { recursive: true })
}
