// Memory and processor time of a batch apart from its engines: taking jobs, checking paths, and writing and resuming a manifest.
// It takes the numbers of jobs, and by default compares 50,000 with 500,000.
import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'tsdown'
import { ROOT, report } from './support.ts'

const COUNTS = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [50_000, 500_000]
const MOST_GROWTH = 1.25

const outDir = join(ROOT, '.cache/bench-batch-memory')
const sounds = join(outDir, 'sounds')

// In place of an engine stands a runner that writes an empty file, and its time is taken off.
const program = `
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { batches } from '../../packages/engines/src/index.ts'
import { renderEach } from '../../packages/batches/src/public.ts'
import { Out, SinOsc, synthDef } from '../../packages/ge-core/src/public.ts'

const count = Number(process.argv[2])
const cpu = () => Object.values(process.cpuUsage()).reduce((a, b) => a + b)
let inRunner = 0
batches.openRunner = (room) => ({
  room,
  async run({ path }) {
    const began = cpu()
    writeFileSync(path, '')
    inRunner += cpu() - began
    return { channels: [], sampleRate: 48000, numChannels: 1, levels: { peak: 0.2, clippedSamples: 0 }, warnings: [] }
  },
  async close() {},
})
const def = synthDef('tone', { freq: 440 }, ({ freq }) => Out.ar(0, SinOsc.ar(freq).mul(0.2)))
function* jobs() {
  for (let i = 0; i < count; i++) {
    if (i % 1000 === 0) mkdirSync(String(i / 1000), { recursive: true })
    yield { def, controls: { freq: 100 + i / 100 }, seed: i, duration: 1, path: Math.floor(i / 1000) + '/' + i + '.wav' }
  }
}
const start = cpu()
let skipped = 0
for await (const result of renderEach(jobs(), { manifest: 'all.jsonl', signal: new AbortController().signal })) {
  if (result.reason) throw result.reason
  if (result.skipped) skipped++
}
const micros = (cpu() - start - inRunner) / count
const mebibytes = Math.round(/VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1] / 1024)
console.log(JSON.stringify({ mebibytes, micros, skipped }))`

mkdirSync(outDir, { recursive: true })
writeFileSync(join(outDir, 'program.js'), program)
const entry = [join(outDir, 'program.js')]
await build({ config: false, cwd: ROOT, entry, outDir: join(outDir, 'built'), dts: false, logLevel: 'error' })

function run(count: number): { mebibytes: number; micros: number; skipped: number } {
  const args = [join(outDir, 'built/program.mjs'), String(count)]
  return JSON.parse(execFileSync(process.execPath, args, { cwd: sounds, encoding: 'utf8' }))
}

const rows = COUNTS.map((count) => {
  mkdirSync(sounds, { recursive: true })
  try {
    const [first, resumed] = [run(count), run(count)]
    if (resumed.skipped !== count) throw new Error(`Only ${resumed.skipped} of ${count} jobs were passed over.`)
    return [count, first.mebibytes, first.micros, resumed.mebibytes, resumed.micros]
  } finally {
    rmSync(sounds, { recursive: true })
  }
})
report(
  'A batch with a manifest and no engine',
  ['jobs', 'peak MiB', 'µs a job', 'peak MiB, resumed', 'µs a job, resumed'],
  rows,
)
const [least, most] = [rows[0], rows[rows.length - 1]]
if (most[1] > MOST_GROWTH * least[1] || most[3] > MOST_GROWTH * least[3]) {
  console.error(`${most[0]} jobs take more than ${MOST_GROWTH} times the memory of ${least[0]}.`)
  process.exitCode = 1
}
