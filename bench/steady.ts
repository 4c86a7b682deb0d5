// Usage: npm run bench -- steady [MINUTES] [EVENTS] [LOOK_AHEAD]
// Records a clock on a real scsynth while its tempo changes, and then watches the heap over EVENTS live notes.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { DoneAction, Env, EnvGen, FreeSelf, Impulse, OffsetOut, Out, synthDef } from 'typecollider'
import { Pbind, Pseq, Pwhite, TempoClock } from 'typecollider/patterns'
import { readSoundFile, Server } from 'typecollider/server'
import { median, report } from './support.ts'

const [minutes = 0.5, events = 1_000_000, lookAhead] = process.argv.slice(2).map(Number)
/** Each tempo lasts for one bar of sixteenths. */
const TEMPOS = [120, 93, 171, 140.5, 77]
const [BEATS_PER_TEMPO, STEP] = [4, 0.25]
const NOTES_PER_SECOND = 4000

const click = synthDef('click', { out: 0 }, ({ out }) => {
  OffsetOut.ar(out, Impulse.ar(0))
  FreeSelf.kr(Impulse.kr(0))
})
const blip = synthDef('blip', { amp: 0.1, gate: 1 }, ({ amp, gate }) => {
  Out.kr(0, EnvGen.kr(Env.asr(0, amp, 0.001), { gate, doneAction: DoneAction.freeSelf }))
})

function fail(problem: unknown): void {
  console.error(String(problem))
  process.exitCode = 1
}

/** The second of each click, worked out here and not by the clock. */
function expectedOnsets(): number[] {
  const times: number[] = []
  for (let bar = 0, start = 0; start < minutes * 60; bar++) {
    const secondsPerBeat = 60 / TEMPOS[bar % TEMPOS.length]
    for (let beat = 0; beat < BEATS_PER_TEMPO; beat += STEP) times.push(start + beat * secondsPerBeat)
    start += BEATS_PER_TEMPO * secondsPerBeat
  }
  return times
}

/** The clock plays on the left. On the right, `at` places a click at each expected time, as a reference. */
async function record(server: Server, expected: readonly number[], path: string): Promise<void> {
  const recording = await server.record(path, { channels: 2 })
  const start = server.now + 1
  const part = server.at(start, () => {
    const clock = new TempoClock(server, { lookAhead })
    clock.play(function* () {
      for (let bar = 0; bar * BEATS_PER_TEMPO < expected.length * STEP; bar++) {
        clock.bpm = TEMPOS[bar % TEMPOS.length]
        yield BEATS_PER_TEMPO
      }
    })
    return clock.play(Pbind(click, { dur: Pseq([STEP], expected.length) }))
  })
  for (const time of expected) server.at(start + time, () => server.synth(click, { out: 1 }))
  await part.ended
  await recording.stop()
}

/** In milliseconds. */
function onsetsOf(samples: Float32Array, sampleRate: number): number[] {
  const onsets: number[] = []
  for (let at = 0; at < samples.length; at++) if (samples[at] > 0.5) onsets.push((1000 * at) / sampleRate)
  return onsets
}

const nearest = (times: readonly number[], time: number): number =>
  times.reduce((best, each) => (Math.abs(each - time) < Math.abs(best - time) ? each : best))

/** Drift is how far the errors have moved from the first twentieth to the last, and jitter how far from one to the next. */
function summaryOf(errors: readonly number[]): number[] {
  const edge = Math.ceil(errors.length / 20)
  const steps = errors.slice(1).map((error, i) => Math.abs(error - errors[i]))
  const drift = median(errors.slice(-edge)) - median(errors.slice(0, edge))
  return [drift, median(steps), Math.max(...steps), steps.filter((step) => step > 1).length]
}

/** The error of each onset against the expected times. Clicks may be missing, so each interval takes its best fit. */
function errorsOf(onsets: readonly number[], expected: readonly number[]): number[] {
  let index = 0
  return onsets.map((time, i) => {
    const wanted = expected[index] + time - onsets[Math.max(0, i - 1)]
    if (i > 0 && index + 1 < expected.length) index++
    while (Math.abs(expected[index + 1] - wanted) < Math.abs(expected[index] - wanted)) index++
    return time - onsets[0] - expected[index]
  })
}

/** A busy machine makes the sound device lose samples. That shows in both channels alike, and not in their difference. */
async function measureOnsets(server: Server): Promise<void> {
  const expected = expectedOnsets()
  const folder = mkdtempSync(join(tmpdir(), 'steady-'))
  try {
    const path = join(folder, 'clicks.wav')
    await record(server, expected, path)
    const { channels, sampleRate } = await readSoundFile(path)
    const [played, reference] = channels.map((samples) => onsetsOf(samples, sampleRate))
    const inMilliseconds = expected.map((time) => 1000 * time)
    const differences = played.map((time) => time - nearest(reference, time))
    report(
      `${expected.length} onsets in ${minutes} min on scsynth, with a new tempo in each bar`,
      ['', 'clicks', 'drift, ms', 'median jitter, ms', 'worst jitter, ms', 'jitter over 1 ms'],
      [
        ['the clock, by the samples', played.length, ...summaryOf(errorsOf(played, inMilliseconds))],
        ['the reference, by the samples', reference.length, ...summaryOf(errorsOf(reference, inMilliseconds))],
        ['the clock, by the reference', played.length, ...summaryOf(differences)],
      ],
    )
  } finally {
    rmSync(folder, { recursive: true })
  }
}

async function measureMemory(server: Server): Promise<void> {
  setFlagsFromString('--expose-gc')
  const collect: () => void = runInNewContext('gc')
  const clock = new TempoClock(server, { seed: 1, lookAhead })
  const CHORD = 10
  let played = 0
  const amp = Pwhite(0.1, 0.2).map((value) => {
    played += CHORD
    return Array.from({ length: CHORD }, () => value)
  })
  clock.play(Pbind(blip, { amp, dur: CHORD / NOTES_PER_SECOND, sustain: 0.01, tempo: Pwhite(0.99, 1.01) }))
  const rows: number[][] = []
  for (let tenth = 1; tenth <= 10; tenth++) {
    while (played < (events * tenth) / 10 && clock.parts.length > 0) await setTimeout(50)
    collect()
    rows.push([played, process.memoryUsage().heapUsed / 2 ** 20])
  }
  const [part] = clock.parts
  part.stop()
  await part.ended
  report(`The heap of a live clock at ${NOTES_PER_SECOND} notes a second`, ['notes', 'heap, MiB'], rows)
  const { numSynths } = await server.status()
  if (numSynths > 0) fail(`${numSynths} synths are left.`)
}

const server = await Server.boot({ engine: 'scsynth', device: 'none', onError: fail })
try {
  if (minutes > 0) await measureOnsets(server)
  if (events > 0) await measureMemory(server)
} finally {
  await server.quit()
}
