// Sorts the triggers of all audio-rate UGens, and the values beside them, by when scsynth reads them.
// Usage: npm run sweep -- triggers   A star follows each input that the XML marks `per-block`.
import type { ArgSpec } from '@typecollider/ge-core'
import { RUN } from '../../test/catalogue/probe.ts'
import { triggerVerdicts, valueVerdicts } from '../../test/catalogue/timing.ts'

function report(title: string, results: readonly { id: string; arg: ArgSpec; verdict: string }[]): void {
  console.log(`${results.length} ${title}`)
  for (const verdict of new Set(results.map((result) => result.verdict))) {
    const ids = results
      .filter((result) => result.verdict === verdict)
      .map(({ id, arg }) => (arg.perBlock ? `${id}*` : id))
    console.log(`  ${verdict} (${ids.length}): ${ids.join(', ')}`)
  }
}

const cases = RUN.filter(({ rate }) => rate === 'audio')
report('triggers and gates', triggerVerdicts(cases))
report('values that change with a trigger', valueVerdicts(cases))
