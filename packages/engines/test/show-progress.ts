import { setTimeout } from 'node:timers/promises'
import { progressBar } from '../src/node/progress.ts'

const [count, steps] = process.argv.slice(2).map(Number)
const bars = Array.from({ length: count }, () => progressBar(`$& :bar\n${'long '.repeat(40)}`, steps * 48000, 48000))
for (let step = 0; step < steps; step++) {
  for (const bar of bars) bar.advance(48000)
  if (step > 0) await setTimeout(100)
}
for (const bar of bars) bar.stop()
process.stdout.write('done')
