import { HOLDS_CONTROLS, OBSERVABLE, PULLS, RANDOM, SEEDS } from '../graph/kind.ts'
import { DEMAND } from '../graph/rate.ts'
import { type Graph, setUnits, type Unit } from '../graph/unit.ts'
import { workArray } from './support.ts'

const [marks, readerCounts] = [workArray(), workArray()]

/** Drops the UGens that nothing observable depends on. */
export function removeDeadCode(graph: Graph): Graph {
  const { units, effects } = graph
  // In a graph that seeds its generator, every draw decides the ones after it.
  const kept = OBSERVABLE | HOLDS_CONTROLS | (effects & SEEDS ? RANDOM : 0)
  const live = marks(units.length)
  if (effects & PULLS) markSharedPullers(units, live)

  let count = 0
  for (let i = units.length - 1; i >= 0; i--) {
    const unit = units[i]
    if (live[i] === 0 && (unit.effects & kept) === 0) continue
    live[i] = 1
    count++
    const { inputs } = unit
    for (let k = 0; k < inputs.length; k++) {
      const input = inputs[k]
      if (typeof input !== 'number') live[input.unit.index] = 1
    }
  }
  return count === units.length
    ? graph
    : setUnits(
        graph,
        units.filter((unit) => live[unit.index] === 1),
      )
}

/** A UGen that pulls a stream takes values away from the stream's other readers, whether or not it is heard. */
function markSharedPullers(units: readonly Unit[], live: Int32Array): void {
  const streamsOf = (unit: Unit): Unit[] =>
    unit.inputs.flatMap((input) => (typeof input !== 'number' && input.rate === DEMAND ? input.unit : []))
  const readers = readerCounts(units.length)
  for (const unit of units) for (const stream of new Set(streamsOf(unit))) readers[stream.index]++
  for (const unit of units) {
    if (!streamsOf(unit).some((stream) => readers[stream.index] > 1)) continue
    if (unit.rate === DEMAND) readers[unit.index] = 2
    else live[unit.index] = 1
  }
}
