import { kindNamed, PULLS } from '../graph/kind.ts'
import { AUDIO, CONTROL, DEMAND } from '../graph/rate.ts'
import { type Graph, type Port, setUnits, Unit } from '../graph/unit.ts'
import { runTimes } from './support.ts'

/**
 * A stream reads an audio input when it is pulled, but the server reuses that wire as soon as it has passed the stream.
 * Where another signal could get the wire in between, this adds a reader after the last UGen that pulls.
 */
export function holdStreamInputs(graph: Graph): Graph {
  const { units } = graph
  if ((graph.effects & PULLS) === 0) return graph
  const times = runTimes(units)
  const needs = new Map<string, { port: Port; read: number; needed: number }>()
  const audioBefore = [0]
  for (const { inputs, index, rate, numOutputs } of units) {
    audioBefore.push(audioBefore[index] + (rate === AUDIO ? numOutputs : 0))
    for (const port of inputs) {
      if (typeof port === 'number' || port.rate !== AUDIO) continue
      const key = `${port.unit.index} ${port.output}`
      needs.set(key, {
        port,
        read: index,
        needed: Math.max(needs.get(key)?.needed ?? 0, rate === DEMAND ? times[index] : 0),
      })
    }
  }
  const holders = units.map((): Unit[] => [])
  for (const { port, read, needed } of needs.values()) {
    if (needed <= read || audioBefore[needed] === audioBefore[read]) continue
    holders[needed].push(new Unit(graph, kindNamed('A2K'), CONTROL, [port], 1, 0))
  }
  return setUnits(
    graph,
    units.flatMap((unit, i) => [unit, ...holders[i]]),
  )
}
