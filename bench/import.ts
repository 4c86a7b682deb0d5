// What importing the built package adds to Node's start. The runs alternate, so that all meet the same load.
import { execFileSync } from 'node:child_process'
import { builtEntry, median, report } from './support.ts'

const RUNS = 31
const LIMIT_MS = 50

const importing = (entry: string): string => `import ${builtEntry(entry)}`
const programs = {
  nothing: '',
  typecollider: importing('index'),
  'typecollider/plugins': importing('plugins'),
  'typecollider/server': importing('server'),
}

function timeOfStart(program: string): number {
  const start = performance.now()
  execFileSync(process.execPath, ['--input-type=module', '--eval', program])
  return performance.now() - start
}

const rounds = Array.from({ length: RUNS }, () => Object.values(programs).map(timeOfStart))
const times = Object.keys(programs).map((_, i) => median(rounds.map((round) => round[i])))
report(
  'Importing',
  ['import', 'ms to start and exit', 'ms added', 'times an empty start'],
  Object.keys(programs).map((name, i) => [name, times[i], times[i] - times[0], times[i] / times[0]]),
)
if (times[1] - times[0] > LIMIT_MS) {
  console.error(`Importing typecollider adds more than ${LIMIT_MS} ms.`)
  process.exitCode = 1
}
