// Peak memory of a five-minute and a fifty-minute render to a file, and a batch against one render at a time.
import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { builtEntry, ROOT, report } from './support.ts'

const ENGINES = ['scsynth', 'embedded']
const JOBS = 8
const MOST_GROWTH = 1.25

const sounds = join(ROOT, '.cache/bench-sounds')

const prelude = `
import { readFileSync } from 'node:fs'
import { Mix, Out, SinOsc, synthDef } from ${builtEntry('index')}
import { render, renderAll } from ${builtEntry('server')}
const drone = (partials) => synthDef('drone', () => {
  const freqs = Array.from({ length: partials }, (_, i) => 110 * (i + 1))
  Out.ar(0, Mix(SinOsc.ar(freqs)).mul([0.5 / partials, 0.4 / partials]))
})`

/** Runs a program in a process of its own, and gives the numbers that it prints. */
function measure(program: string): number[] {
  mkdirSync(sounds, { recursive: true })
  try {
    const args = ['--input-type=module', '--eval', `${prelude}\n${program}`]
    return JSON.parse(execFileSync(process.execPath, args, { cwd: sounds, encoding: 'utf8' }))
  } finally {
    rmSync(sounds, { recursive: true })
  }
}

/** In MiB: the peaks of Node and of its child. They come from Linux's /proc, since maxRSS counts the parent's too. */
const memoryOf = (engine: string, minutes: number): number[] =>
  measure(`
const peakOf = (pid) => Math.round(/VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/' + pid + '/status', 'utf8'))[1] / 1024)
let child = 0
const watch = setInterval(() => {
  const pids = readFileSync('/proc/self/task/' + process.pid + '/children', 'utf8').match(/\\d+/g) ?? []
  const isEngine = (pid) => readFileSync('/proc/' + pid + '/comm', 'utf8').trim() === 'scsynth'
  try {
    child = Math.max(child, ...pids.filter(isEngine).map(peakOf))
  } catch {} // The child has just ended.
}, 20)
await render(drone(4), { engine: '${engine}', duration: ${minutes * 60}, path: 'long.wav' })
clearInterval(watch)
if (child === 0 && ${engine === 'scsynth'}) throw new Error('The process of scsynth was not found.')
console.log(JSON.stringify([peakOf('self'), child]))`)

const secondsOf = (engine: string): number[] =>
  measure(`
const def = drone(100)
const jobs = Array.from({ length: ${JOBS} }, (_, i) => ({ engine: '${engine}', duration: 60, path: i + '.wav' }))
const start = performance.now()
for (const job of jobs) await render(def, job)
const middle = performance.now()
for (const { reason } of await renderAll(jobs.map((job) => ({ def, ...job })))) if (reason) throw reason
console.log(JSON.stringify([(middle - start) / 1000, (performance.now() - middle) / 1000]))`)

const memory = ENGINES.map((engine) => {
  const [short, long] = [5, 50].map((minutes) => memoryOf(engine, minutes))
  return { engine, short, long, growth: (long[0] + long[1]) / (short[0] + short[1]) }
})
report(
  'Peak memory of a render to a file, in MiB',
  ['engine', 'Node, 5 min', 'child, 5 min', 'Node, 50 min', 'child, 50 min', 'growth'],
  memory.map(({ engine, short, long, growth }) => [engine, ...short, ...long, growth]),
)
report(
  `${JOBS} renders of a minute`,
  ['engine', 's one at a time', 's as a batch', 'times faster'],
  ENGINES.map((engine) => {
    const [single, batch] = secondsOf(engine)
    return [engine, single, batch, single / batch]
  }),
)
if (memory.some(({ growth }) => growth > MOST_GROWTH)) {
  console.error(`A render ten times as long takes more than ${MOST_GROWTH} times the memory.`)
  process.exitCode = 1
}
