// A Pbind of four keys here and in sclang: to a saved score, at ten times the length, and live. Needs Linux.
// The argument `score` or `live` runs only that part.
import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { promisify } from 'node:util'
import {
  DoneAction,
  Env,
  EnvGen,
  Impulse,
  In,
  Out,
  onWarning,
  Pan2,
  ReplaceOut,
  SinOsc,
  type SynthDef,
  synthDef,
} from 'typecollider'
import { Pbind, Pseq, Pwhite, TempoClock } from 'typecollider/patterns'
import { Score, Server } from 'typecollider/server'
import { median, report } from './support.ts'

const [NOTES, DUR, ROUNDS, TIMES_FASTER, MOST_GROWTH] = [20_000, 0.125, 7, 10, 12]
const [LIVE_SECONDS, FIRST_RATE, COUNTER_BUS] = [2, 1000, 100]
const CONTROLS = { freq: 440, amp: 0.1, pan: 0, gate: 1 }

const voice = synthDef('voice', CONTROLS, ({ freq, amp, pan, gate }) => {
  Out.ar(0, Pan2.ar(SinOsc.ar(freq).mul(EnvGen.kr(Env.asr(), gate, amp, 0, 1, DoneAction.freeSelf)), pan))
})
/** Makes no sound, so that the server's own work is not what is measured. Each note adds 1 to a bus. */
const counter = synthDef('counter', CONTROLS, ({ gate }) => {
  EnvGen.kr(Env.asr(0, 1, 0), gate, 1, 0, 1, DoneAction.freeSelf)
  ReplaceOut.kr(COUNTER_BUS, In.kr(COUNTER_BUS).add(Impulse.kr(0)))
})

const pattern = (def: SynthDef<typeof CONTROLS>, notes: number, dur: number) =>
  Pbind(def, { degree: Pseq([0, 2, 4, 7], Infinity), dur, amp: Pwhite(0.05, 0.2, notes), pan: Pwhite(-1, 1) })

const folder = mkdtempSync(join(tmpdir(), 'typecollider-bench-'))

/** Runs code that has the same pattern in `~pattern` and ends sclang itself. Returns the lists that it gives to `~tell`. */
async function inSclang(name: string, notes: number, dur: number, code: string, seconds: number): Promise<number[][]> {
  const path = join(folder, 'bench.scd')
  writeFileSync(
    path,
    `SynthDef(\\${name}, { |freq = 440, amp = 0.1, pan = 0, gate = 1| Out.kr(0, gate) }).add;
    ~pattern = Pbind(\\instrument, \\${name}, \\degree, Pseq([0, 2, 4, 7], inf), \\dur, ${dur}, \\amp, Pwhite(0.05, 0.2, ${notes}), \\pan, Pwhite(-1.0, 1.0));
    ~tell = { |list| ("RESULT " ++ list.join(" ")).postln };
    ${code}`,
  )
  const { stdout } = await promisify(execFile)('sclang', ['-u', String(20000 + (process.pid % 20000)), path], {
    env: { ...process.env, QT_QPA_PLATFORM: 'offscreen', QTWEBENGINE_DISABLE_SANDBOX: '1' },
    timeout: seconds * 1000,
  })
  return [...stdout.matchAll(/^RESULT (.*)$/gm)].map(([, list]) => list.split(' ').map(Number))
}

const medians = (rounds: number[][]): number[] => rounds[0].map((_, i) => median(rounds.map((round) => round[i])))

/** The milliseconds that `work` takes on the wall clock, and those of the processor in all threads. */
async function timed(work: () => Promise<unknown>): Promise<number[]> {
  const [start, usage] = [performance.now(), process.cpuUsage()]
  await work()
  const { user, system } = process.cpuUsage(usage)
  return [performance.now() - start, (user + system) / 1000]
}

function fromPattern(notes: number): Promise<void> {
  const score = new Score()
  new TempoClock(score, { seed: 1 }).play(pattern(voice, notes, DUR))
  return score.save(join(folder, 'ours.osc'), { duration: notes * DUR + 1 })
}

function fromCalls(notes: number): Promise<void> {
  const score = new Score()
  for (let i = 0; i < notes; i++) {
    const synth = score.at(i * DUR, () => score.synth(voice, { freq: 200.5 + (i % 300), amp: 0.1, pan: 0.5 }))
    score.at((i + 0.8) * DUR, () => synth.release())
  }
  return score.save(join(folder, 'ours.osc'), { duration: notes * DUR + 1 })
}

async function rounds(count: number, work: () => Promise<unknown>): Promise<number[][]> {
  const times: number[][] = []
  for (let i = 0; i < count; i++) times.push(await timed(work))
  return times
}

function fail(problem: string): void {
  console.error(problem)
  process.exitCode = 1
}

async function scores(): Promise<void> {
  const [first, ...later] = await rounds(1 + ROUNDS, () => fromPattern(NOTES))
  const ours = medians(later)
  const long = medians(await rounds(3, () => fromPattern(10 * NOTES)))
  const bare = medians(await rounds(ROUNDS, () => fromCalls(NOTES)))
  const [wall, cpu, wallSaved, cpuSaved] = medians(
    await inSclang(
      'voice',
      NOTES,
      DUR,
      `~now = { [Main.elapsedTime * 1000, File.use("/proc/self/stat", "r", _.getLine).split($ )[13..14].sum(_.asInteger) * 10] };
      3.do {
        var start = ~now.(), score = ~pattern.asScore(${NOTES * DUR + 1}), made = ~now.() - start;
        score.writeOSCFile(${JSON.stringify(join(folder, 'theirs.osc'))});
        ~tell.(made ++ (~now.() - start));
      };
      0.exit;`,
      300,
    ),
  )
  const rows = Object.entries({
    'sclang, saved': [wallSaved, cpuSaved],
    'sclang, before writing': [wall, cpu],
    'Pbind, saved': ours,
    'Pbind, saved, first run of the process': first,
    'bare Score, saved': bare,
  }).map(([name, times]) => [name, ...times, wallSaved / times[0], cpuSaved / times[1]])
  report(`${NOTES} notes`, ['way', 'ms', 'ms of CPU', 'times faster', 'by CPU'], rows)
  const growth = long.map((time, i) => time / ours[i])
  report(`${10 * NOTES} notes`, ['ms', 'ms of CPU', 'times the time', 'by CPU'], [[...long, ...growth]])
  if (wallSaved / ours[0] < TIMES_FASTER) fail(`A saved score is less than ${TIMES_FASTER} times as fast as in sclang.`)
  if (growth[0] > MOST_GROWTH) fail(`Ten times the notes take more than ${MOST_GROWTH} times the time.`)
}

type Play = (server: Server, notes: number, dur: number) => Promise<unknown>

const playHere: Play = (server, notes, dur) => new TempoClock(server).play(pattern(counter, notes, dur)).ended

const playInSclang: Play = (server, notes, dur) =>
  inSclang(
    'counter',
    notes,
    dur,
    `~server = Server(\\bench, NetAddr("127.0.0.1", ${server.port}));
    fork { 0.2.wait; ~pattern.play(protoEvent: (server: ~server, group: 0)); ${LIVE_SECONDS + 0.5}.wait; 0.exit };`,
    30,
  )

/** What went wrong when notes were played at this rate on a fresh scsynth, if anything did. */
async function troubleAt(rate: number, play: Play): Promise<string | undefined> {
  let trouble: string | undefined
  const note = (what: string): void => {
    trouble ??= what
  }
  const server = await Server.boot({
    engine: 'scsynth',
    device: 'none',
    onError: ({ message }) => note(message),
  })
  const stopHearing = onWarning(({ code }) => note(code))
  try {
    await server.load(counter)
    server.session.engine.onOutput((line) => {
      if (/^late|queue is full|FIFO full/i.test(line)) note(`scsynth: ${line}`)
    })
    const notes = rate * LIVE_SECONDS
    await play(server, notes, 1 / rate)
    await setTimeout(300)
    const heard = await new Promise((resolve) => {
      server.on('/c_set', ([, count]) => resolve(count))
      server.send('/c_get', COUNTER_BUS)
    })
    return trouble ?? (heard === notes ? undefined : `${heard} of ${notes} notes played`)
  } finally {
    stopHearing()
    await server.quit()
  }
}

/** Doubles the rate until it fails twice, and then halves the gap two times. */
async function highestRate(play: Play): Promise<[number, string]> {
  let [good, bad, why] = [0, Infinity, '']
  for (let halvings = 0; halvings < 2; ) {
    if (bad < Infinity) halvings++
    const rate = bad < Infinity ? (good + bad) / 2 : 2 * good || FIRST_RATE
    const trouble = (await troubleAt(rate, play)) && (await troubleAt(rate, play))
    console.error(`${rate} notes a second: ${trouble ?? 'none late'}`)
    if (trouble) [bad, why] = [rate, `${rate}: ${trouble}`]
    else good = rate
  }
  return [good, why]
}

try {
  if (process.argv[2] !== 'live') await scores()
  if (process.argv[2] !== 'score') {
    const rows = [
      ['typecollider', ...(await highestRate(playHere))],
      ['sclang', ...(await highestRate(playInSclang))],
    ]
    report('Live', ['client', 'notes a second with none late', 'what failed above that'], rows)
  }
} finally {
  rmSync(folder, { recursive: true, force: true })
}
