import { PULLS, RANDOM, READS_BUF, READS_BUS, SEEDS, SIDE_EFFECT, WRITES_BUF, WRITES_BUS } from '../graph/kind.ts'
import type { Unit } from '../graph/unit.ts'
import { allEffects } from './support.ts'

/**
 * Calls `keep(before, after)` for pairs of UGens that must keep their order although no signal joins them.
 * Readers of a resource may swap among themselves, but nothing passes a writer.
 */
export function forEachEffectOrder(units: readonly Unit[], keep: (before: number, after: number) => void): void {
  const present = allEffects(units)
  const resource = (reads: number, writes: number): void => {
    if ((present & writes) === 0) return
    let writer = -1
    let readers: number[] = []
    for (let i = 0; i < units.length; i++) {
      const { effects } = units[i]
      if ((effects & (reads | writes)) === 0) continue
      if (writer >= 0) keep(writer, i)
      if ((effects & writes) === 0) readers.push(i)
      else {
        for (const reader of readers) keep(reader, i)
        readers = []
        writer = i
      }
    }
  }
  resource(READS_BUS, WRITES_BUS | SIDE_EFFECT)
  resource(READS_BUF, WRITES_BUF | SIDE_EFFECT)
  resource(0, PULLS)
  if (present & SEEDS) resource(0, RANDOM | SEEDS)
}
