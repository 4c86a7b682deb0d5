// A thousand one-second files against the same sound as one score and against sclang, and one short render.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { builtEntry, median, ROOT, report } from './support.ts'

const ENGINES = ['scsynth', 'embedded']
const FILES = 1000
/** sclang takes as long for each file however many there are, so it gets fewer. */
const SCLANG_FILES = 100
const RUNS = 3
const MOST_RATIO = 4

const sounds = join(ROOT, '.cache/bench-sounds')

const prelude = `
import { execFileSync } from 'node:child_process'
import { Env, Out, Pan2, RLPF, Saw, SinOsc, synthDef, WhiteNoise } from ${builtEntry('index')}
import { render, renderAll, Score } from ${builtEntry('server')}
const sine = synthDef('sine', { freq: 440 }, ({ freq }) => Out.ar(0, SinOsc.ar(freq).mul(0.2)))
const voice = synthDef('voice', { freq: 440 }, ({ freq }) => {
  const source = Saw.ar(freq).add(Saw.ar(freq.mul(1.01))).add(WhiteNoise.ar().mul(0.1))
  const level = Env.perc(0.01, 0.9).kr()
  Out.ar(0, Pan2.ar(RLPF.ar(source, level.mul(3000).add(300), 0.4).mul(level).mul(0.2)))
})
const freqs = Array.from({ length: ${FILES} }, (_, i) => 100 + i)
async function time(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}`

function inEmptyFolder<T>(work: () => T): T {
  mkdirSync(sounds, { recursive: true })
  try {
    return work()
  } finally {
    rmSync(sounds, { recursive: true })
  }
}

/** Runs a program in a process of its own, and gives the numbers that it prints. */
function measure(program: string): number[] {
  const args = ['--input-type=module', '--eval', `${prelude}\n${program}`]
  return inEmptyFolder(() => JSON.parse(execFileSync(process.execPath, args, { cwd: sounds, encoding: 'utf8' })))
}

const asScore = (engine: string, def: string, ending: string): string => `
console.log([await time(() => {
  const score = new Score()
  for (const [i, freq] of freqs.entries()) {
    const synth = score.at(i, () => score.synth(${def}, { freq }))
    score.at(i + 1, () => synth.free())
  }
  return score.render({ engine: '${engine}', duration: ${FILES}, seed: 1, path: 'all.${ending}' })
})])`

const asBatch = (engine: string, def: string, ending: string): string => `
console.log([await time(async () => {
  const common = { def: ${def}, engine: '${engine}', duration: 1 }
  const jobs = freqs.map((freq, seed) => ({ ...common, controls: { freq }, seed, path: freq + '.${ending}' }))
  for (const { reason } of await renderAll(jobs)) if (reason) throw reason
})])`

/** The medians of runs of each program by turns. */
function medians(programs: readonly string[], runs: number): number[] {
  const rounds = Array.from({ length: runs }, () => programs.flatMap(measure))
  return rounds[0].map((_, i) => median(rounds.map((round) => round[i])))
}

/** The milliseconds for each file of the voice, with one `recordNRT` going on each core. sclang's start is left out. */
function sclangPerFile(): number {
  const program = `
var options = ServerOptions().numOutputBusChannels_(2).numInputBusChannels_(0).loadDefs_(false).verbosity_(-1);
var def = SynthDef(\\voice, { |freq = 440|
  var source = Saw.ar(freq) + Saw.ar(freq * 1.01) + (WhiteNoise.ar * 0.1), level = Env.perc(0.01, 0.9).kr;
  Out.ar(0, Pan2.ar(RLPF.ar(source, level * 3000 + 300, 0.4) * level * 0.2))
}).asBytes;
var begun = 0, done = 0, start = Main.elapsedTime, next;
next = {
  var i = begun;
  begun = begun + 1;
  if(i < ${SCLANG_FILES}) {
    Score([[0, [\\d_recv, def]], [0, [\\s_new, \\voice, 1000, 0, 0, \\freq, 100 + i]]]).recordNRT(
      "%.osc".format(i), "%.wav".format(i), nil, 48000, "WAV", "float", options, "", 1, {
        done = done + 1;
        if(done == ${SCLANG_FILES}) { "SECONDS %".format(Main.elapsedTime - start).postln; 0.exit } { next.value }
      })
  }
};
${availableParallelism()}.do(next);`
  return inEmptyFolder(() => {
    writeFileSync(join(sounds, 'race.scd'), program)
    const env = { ...process.env, QT_QPA_PLATFORM: 'offscreen', QTWEBENGINE_DISABLE_SANDBOX: '1' }
    const output = execFileSync('sclang', ['race.scd'], { cwd: sounds, env, encoding: 'utf8', timeout: 120_000 })
    const written = readdirSync(sounds).filter((name) => name.endsWith('.wav')).length
    if (written !== SCLANG_FILES) throw new Error(`sclang wrote ${written} files:\n${output.slice(-2000)}`)
    return (1000 * Number(/SECONDS (\S+)/.exec(output)?.[1])) / SCLANG_FILES
  })
}

const CASES = [
  ['sine', 'wav', RUNS],
  ['voice', 'wav', RUNS],
  ['sine', 'flac', 1],
] as const
const batches = ENGINES.flatMap((engine) =>
  CASES.map(([def, ending, runs]) => {
    const [score, batch] = medians([asScore(engine, def, ending), asBatch(engine, def, ending)], runs)
    return { engine, def, ending, score, batch }
  }),
)
report(
  `${FILES} files of one second`,
  ['engine', 'def', 'format', 's as one score', 's as a batch', 'ratio'],
  batches.map(({ engine, def, ending, score, batch }) => [
    engine,
    def,
    ending,
    score / 1000,
    batch / 1000,
    batch / score,
  ]),
)

const theirs = sclangPerFile()
report(
  "The voice against sclang's recordNRT",
  ['engine', 'ms for a file', 'ms in sclang', 'times faster'],
  batches
    .filter(({ def }) => def === 'voice')
    .map(({ engine, batch }) => [engine, batch / FILES, theirs, (theirs * FILES) / batch]),
)

const bare = `
const score = new Score()
score.synth(voice)
await score.save('a.osc', { duration: 1 })
console.log([await time(() => execFileSync('scsynth', '-D 0 -i 0 -o 2 -N a.osc _ a.wav 48000 WAV float'.split(' ')))])`
const single = (engine: string): string => `
const times = []
for (let i = 0; i < 12; i++) times.push(await time(() => render(voice, { engine: '${engine}', duration: 1, path: 'a.wav' })))
console.log([times[0], times.slice(1).sort((a, b) => a - b)[5]])`
const [bareTime, ...singles] = medians([bare, ...ENGINES.map(single)], 5)
report(
  'One render of one second of the voice, in ms',
  ['engine', "a program's first", 'a later one', 'scsynth -N by itself'],
  ENGINES.map((engine, i) => [engine, singles[2 * i], singles[2 * i + 1], bareTime]),
)

if (batches.some(({ score, batch }) => batch > MOST_RATIO * score)) {
  console.error(`A batch takes more than ${MOST_RATIO} times as long as one score.`)
  process.exitCode = 1
}
