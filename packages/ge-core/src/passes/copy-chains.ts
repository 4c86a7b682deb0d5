import { bufferInputs, bufferOf, changedInput, isChain } from '../graph/buffers.ts'
import { ugen } from '../graph/instantiate.ts'
import { WRITES_BUF } from '../graph/kind.ts'
import { CONTROL, SCALAR } from '../graph/rate.ts'
import { RAW_UNITS } from '../graph/raw.ts'
import { type Graph, type Input, type Port, setUnits, type Unit } from '../graph/unit.ts'
import { runTimes } from './support.ts'

const changesChain = ({ kind: { spec } }: Unit): boolean =>
  spec?.fftOutput === true || spec?.effects?.includes('writes-fft') === true

/** Each output of a UGen is a chain of its own. */
const keyOf = ({ unit, output }: Port): string => `${unit.index} ${output}`

/**
 * FFT UGens work in place. This gives a copy of its chain to each one that would spoil it for a later user, so that
 * a chain behaves as a value. sclang, and so a graph that is not `strict`, copies only for the sake of a later UGen that
 * changes the chain too. It runs while the def is still under construction.
 */
export function copySharedChains(graph: Graph, strict = true): Graph {
  const counts = (user: Unit): boolean => strict || (changesChain(user) && user.kind.name !== 'PV_Copy')
  const { units } = graph
  if ((graph.effects & WRITES_BUF) === 0) return graph
  const times = runTimes(units)
  const lastUse = new Map<string, number>()
  for (const user of units.filter(counts)) {
    for (const chain of user.inputs.filter(
      (input, at) => isChain(input) && bufferInputs(user).includes(at),
    ) as Port[]) {
      lastUse.set(keyOf(chain), Math.max(lastUse.get(keyOf(chain)) ?? 0, times[user.index]))
    }
  }

  graph.units = []
  for (const unit of units) {
    const at = changesChain(unit) && counts(unit) && !RAW_UNITS.has(unit) ? changedInput(unit) : undefined
    const chain = at === undefined ? 0 : unit.inputs[at]
    if (at !== undefined && isChain(chain) && (lastUse.get(keyOf(chain)) ?? 0) > unit.index) {
      const buffer = ugen('LocalBuf', SCALAR, ugen('BufFrames', SCALAR, bufferOf(chain)))
      unit.inputs[at] = ugen('PV_Copy', CONTROL, chain, buffer) as Input
    }
    graph.units.push(unit)
  }
  return setUnits(graph, graph.units)
}
