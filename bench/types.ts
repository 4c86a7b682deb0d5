// How long tsc takes over a user's file of 500 lines, against the built package. The runs alternate.
import { execFileSync } from 'node:child_process'
import { copyFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'tsdown'
import { median, ROOT, report } from './support.ts'

const LINES = 500
const RUNS = 3
const LIMIT_SECONDS = 5

// Beside this manifest, `typecollider` means the built package.
const dir = join(ROOT, '.cache/bench-types')
await build({ cwd: ROOT, outDir: join(dir, 'dist') })
copyFileSync(join(ROOT, 'package.json'), join(dir, 'package.json'))

const SOURCES = ['Saw', 'Pulse', 'SinOsc', 'LFTri', 'VarSaw', 'Blip', 'LFPar']
const FILTERS = ['RLPF', 'RHPF', 'BPF', 'Resonz', 'MoogFF']
const OTHERS = 'CombC, control, DoneAction, Env, EnvGen, LFNoise1, Mix, Out, Pan2, PinkNoise, synthDef'

const head = `import { ${[...SOURCES, ...FILTERS, OTHERS].join(', ')} } from 'typecollider'
import { DFM1 } from 'typecollider/plugins'
import { Score } from 'typecollider/server'
import { Patch } from 'typecollider/studio'
const score = new Score()`

const instrument = (i: number): string => `
export const def${i} = synthDef('def${i}', { out: 0, freq: 220, gate: 1, tone${i}: control(2000, { lag: 0.1 }), pans: [-1, 1] }, (c) => {
  const env = EnvGen.kr(Env.adsr(0.01, 0.${i + 1}), { gate: c.gate, doneAction: DoneAction.freeSelf })
  const drift = LFNoise1.kr([0.1, 0.2, 0.3]).range(-0.1, 0.1).midiRatio()
  const partials = [1, 2, 3].map((n) => ${SOURCES[i % SOURCES.length]}.ar(c.freq.mul(n).mul(drift)).div(n))
  const cutoff = env.linExp(0, 1, 200, c.tone${i}).clip(20, 18000).lag(0.05)
  const body = ${FILTERS[i % FILTERS.length]}.ar(Mix(partials).sum(), cutoff, 0.3).add(PinkNoise.ar().mul(0.01)).tanh()
  const [left, right] = Pan2.ar(DFM1.ar(body, cutoff).mul(env), c.pans.out(0))
  Out.ar(c.out, [left.add(CombC.ar(right, 0.5, 0.25, 2).mul(0.3)), right])
})
const synth${i} = score.at(${i}, () => score.synth(def${i}, { freq: ${110 + i}, pans: [0, 1] }))
score.at(${i}.5, () => synth${i}.set({ tone${i}: 800 }))
await new Patch(def${i}, { freq: 55 }).prepare(score)`

const arithmetic = (i: number): string => `\nexport const x${i} = Math.sin(${i}) * 2 + x${Math.max(i - 1, 0)} / 3`

function fileOf(start: string, part: (i: number) => string): string {
  let text = start
  for (let i = 1; text.split('\n').length < LINES; i++) text += part(i)
  return text
}

const files = { arithmetic: fileOf('const x0 = 1', arithmetic), synths: fileOf(head, instrument) }
for (const [name, text] of Object.entries(files)) {
  const compilerOptions = { strict: true, module: 'nodenext', target: 'esnext', skipLibCheck: true, noEmit: true }
  writeFileSync(join(dir, `${name}.ts`), text)
  writeFileSync(join(dir, `${name}.json`), JSON.stringify({ compilerOptions, files: [`${name}.ts`] }))
}

function secondsOf(name: string): number {
  const start = performance.now()
  const args = [join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', join(dir, `${name}.json`)]
  execFileSync(process.execPath, args, { stdio: 'inherit' })
  return (performance.now() - start) / 1000
}

const names = Object.keys(files)
const rounds = Array.from({ length: RUNS }, () => names.map(secondsOf))
const times = names.map((_, i) => median(rounds.map((round) => round[i])))
report(
  `Type-checking ${LINES} lines`,
  ['file', 'seconds', 'times plain arithmetic'],
  names.map((name, i) => [name, times[i], times[i] / times[0]]),
)
if (times[1] > LIMIT_SECONDS) {
  console.error(`Type-checking takes more than ${LIMIT_SECONDS} seconds.`)
  process.exitCode = 1
}
