// Compiles one .scd file to .scsyndef from the command line, here and with sclang. Start-up is counted on both sides.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { additive, voice } from './graphs.ts'
import { BUILT, median, range, report } from './support.ts'

const dir = mkdtempSync(join(tmpdir(), 'typecollider-bench-'))
const env = { ...process.env, QT_QPA_PLATFORM: 'offscreen', QTWEBENGINE_DISABLE_SANDBOX: '1' }
const file = join(dir, 'defs.scd')
writeFileSync(
  file,
  [voice, additive(200)].map(({ sclang }) => `${sclang}.writeDefFile(${JSON.stringify(dir)});\n`).join('') +
    '0.exit;\n',
)

const commands = [
  [process.execPath, join(BUILT, 'bin.js'), 'compile', file, '-o', join(dir, 'ours')],
  ['sclang', file],
]
const times = commands.map((): number[] => [])
for (let run = 0; run < 11; run++) {
  commands.forEach(([program, ...args], i) => {
    const start = performance.now()
    execFileSync(program, args, { env, stdio: 'ignore' })
    times[i].push(performance.now() - start)
  })
}
const written = [dir, join(dir, 'ours')].map(
  (each) => readdirSync(each).filter((name) => name.endsWith('.scsyndef')).length,
)
rmSync(dir, { recursive: true })
const [ours, theirs] = times.map(median)
const ratios = times[0].map((time, run) => times[1][run] / time)
report(
  'Compiling a file',
  ['ms', 'ms with sclang', 'times faster', 'in single runs'],
  [[ours, theirs, theirs / ours, range(ratios)]],
)
if (ours > theirs / 2 || written.some((count) => count !== 2)) process.exitCode = 1
