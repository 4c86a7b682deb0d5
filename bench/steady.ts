// Usage: npx tsx bench/steady.ts [MINUTES] [EVENTS] [LOOK_AHEAD]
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

const click = synthDef('click', () => {
  OffsetOut.ar(0, Impulse.ar(0))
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

/** Plays the clicks, and gives their seconds in the recording. */
async function recordedOnsets(server: Server, count: number): Promise<number[]> {
  const folder = mkdtempSync(join(tmpdir(), 'steady-'))
  try {
    const path = join(folder, 'clicks.wav')
    const recording = await server.record(path, { channels: 1 })
    const clock = new TempoClock(server, { lookAhead })
    clock.play(function* () {
      for (let bar = 0; ; bar++) {
        clock.bpm = TEMPOS[bar % TEMPOS.length]
        yield BEATS_PER_TEMPO
      }
    })
    await clock.play(Pbind(click, { dur: Pseq([STEP], count) })).ended
    clock.stop()
    await recording.stop()
    const { channels, sampleRate } = await readSoundFile(path)
    const onsets: number[] = []
    for (let at = 0; at < channels[0].length; at++) if (channels[0][at] > 0.5) onsets.push(at / sampleRate)
    return onsets
  } finally {
    rmSync(folder, { recursive: true })
  }
}

async function measureOnsets(server: Server): Promise<void> {
  const expected = expectedOnsets()
  const onsets = await recordedOnsets(server, expected.length)
  // On a busy machine the clock drops clicks, so each onset is matched with the click that its interval fits best.
  let index = 0
  const errors = onsets.map((time, i) => {
    const wanted = expected[index] + time - onsets[Math.max(0, i - 1)]
    if (i > 0) index++
    while (Math.abs(expected[index + 1] - wanted) < Math.abs(expected[index] - wanted)) index++
    return 1000 * (time - onsets[0] - expected[index])
  })
  const steps = errors.slice(1).map((error, i) => Math.abs(error - errors[i]))
  const sorted = steps.toSorted((a, b) => a - b)
  const edge = Math.ceil(errors.length / 20)
  report(
    `Onsets in ${minutes} min on scsynth, with a new tempo in each bar`,
    [
      'clicks',
      'missing',
      'drift, ms',
      'median jitter, ms',
      '99% jitter, ms',
      'worst jitter, ms',
      'intervals off by over 1 ms',
    ],
    [
      [
        onsets.length,
        expected.length - onsets.length,
        median(errors.slice(-edge)) - median(errors.slice(0, edge)),
        median(steps),
        sorted[Math.floor(sorted.length * 0.99)],
        sorted[sorted.length - 1],
        steps.filter((step) => step > 1).length,
      ],
    ],
  )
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
